"""Putting finished files in place, so that a failure leaves the earlier ones whole."""

import os
import shutil
import signal
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from generator.errors import InputError, Problem
from generator.staging import STAGING_PREFIX, staging_folder

ABANDONED_AFTER_S = 3600


def publish(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    """Write every file or none. All are staged first and then renamed into place; other files are left alone."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _clear_abandoned(folder)
        with staging_folder(folder) as staging:
            moves = [_stage(staging / str(n), folder / name, data) for n, (name, data) in enumerate(contents.items())]
            with _uninterrupted():
                _move_all(moves)
    except OSError as error:
        where = error.filename2 or error.filename or folder
        remedy = "Close any program that has it open, or choose another folder with -o."
        raise InputError(Problem(str(where), None, f"cannot be written ({error.strerror}). {remedy}")) from None
    return [target for _, target in moves]


def _stage(staged: Path, target: Path, data: bytes) -> tuple[Path, Path]:
    """Write the new file, and beside it a copy of the old one to fall back on."""
    with staged.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    target.parent.mkdir(parents=True, exist_ok=True)
    if target.exists():
        shutil.copy2(target, staged.with_suffix(".old"))
    return staged, target


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    for done, (staged, target) in enumerate(moves):
        try:
            staged.replace(target)
        except OSError:
            for moved, replaced in moves[:done]:
                if (old := moved.with_suffix(".old")).exists():
                    old.replace(replaced)
                else:
                    replaced.unlink()
            raise


def _clear_abandoned(folder: Path) -> None:
    for staging in folder.glob(f"{STAGING_PREFIX}*"):
        if time.time() - staging.stat().st_mtime > ABANDONED_AFTER_S:
            shutil.rmtree(staging, ignore_errors=True)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold back Ctrl-C and a request to terminate until the block is done."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    held: list[int] = []
    before = {
        kind: signal.signal(kind, lambda number, _: held.append(number)) for kind in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for kind, handler in before.items():
            signal.signal(kind, handler)
        for number in held:
            signal.raise_signal(number)
