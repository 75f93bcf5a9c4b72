"""Folders and files that hold unfinished work.

`tempfile` does not make them. On Windows its folders admit their owner alone, which a file keeps when it is moved out,
and it takes a refusal to write for a name in use and tries another, some two thousand million times.
"""

import atexit
import os
import secrets
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import cache
from pathlib import Path

STAGING_PREFIX = ".asesu-staging-"
SCRATCH_PREFIX = "asesu-"
OWNER_ONLY, INHERITED = 0o700, 0o777


def staging_folder(parent: Path) -> AbstractContextManager[Path]:
    """For files that will be moved into `parent`. They get the permissions of any file that is made there."""
    return _removed_after(_new_folder(parent, STAGING_PREFIX, INHERITED))


def scratch_folder() -> AbstractContextManager[Path]:
    """A private folder for files that never leave it. Its path is ASCII wherever such a place can be written.

    Fontconfig gets a font's path once in UTF-8 and once in the locale's encoding, and loses the font if they differ.
    """
    usual = Path(tempfile.gettempdir())
    for parent in (usual, *_common_folders()):
        if str(parent).isascii():
            try:
                return _removed_after(_new_folder(parent, SCRATCH_PREFIX, OWNER_ONLY))
            except OSError:
                continue
    return _removed_after(_new_folder(usual, SCRATCH_PREFIX, OWNER_ONLY))


@cache
def lasting_scratch_folder() -> Path:
    """A scratch folder that stays until this process exits."""
    stack = ExitStack()
    atexit.register(stack.close)
    return stack.enter_context(scratch_folder())


def write_whole(path: Path, data: bytes) -> None:
    """A reader finds the old content or the new, and never a part."""
    staged = _unused_path(path.parent, STAGING_PREFIX)
    try:
        staged.write_bytes(data)
        staged.replace(path)
    finally:
        staged.unlink(missing_ok=True)


def _common_folders() -> list[Path]:
    """Places that any user may write to, and whose path holds no user's name."""
    if os.name == "nt":
        return [Path(os.environ[name]) for name in ("PROGRAMDATA", "PUBLIC") if name in os.environ]
    return [Path("/tmp"), Path("/var/tmp")]


def _unused_path(parent: Path, prefix: str) -> Path:
    return parent / f"{prefix}{secrets.token_hex(8)}"


def _new_folder(parent: Path, prefix: str, mode: int) -> Path:
    folder = _unused_path(parent, prefix)
    try:
        folder.mkdir(mode)
    except OSError as error:  # the user knows the parent, and not the name that was made up
        raise OSError(error.errno, error.strerror, str(parent)) from None
    return folder


@contextmanager
def _removed_after(folder: Path) -> Iterator[Path]:
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
