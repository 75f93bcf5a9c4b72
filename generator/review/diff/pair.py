"""Getting both sides. Two projects are assessed at once, the old one in a process of its own."""

import os
from concurrent.futures import BrokenExecutor
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from generator.errors import InputError, Problem
from generator.processes import usable_cores, worker_pool

if TYPE_CHECKING:
    from generator.study.source import Obtained


def obtain_both(old: Path, new: Path) -> "tuple[Obtained, Obtained]":
    """Raises `InputError` with the faults of both."""
    if old == new:
        before = after = _attempt(new)
    elif _is_project(old) and _is_project(new) and usable_cores() > 1:
        before, after = _at_once(old, new)
    else:
        before, after = _attempt(old), _attempt(new)
    if isinstance(before, InputError) or isinstance(after, InputError):
        raise InputError(
            *(fault for side in (before, after) if isinstance(side, InputError) for fault in side.problems)
        )
    return before, after


def _at_once(old: Path, new: Path) -> "tuple[Obtained | InputError, Obtained | InputError]":
    """Spawned, as Windows must, and before anything heavy is imported, so that both processes import together."""
    try:
        with worker_pool(1) as pool:
            before = pool.submit(_attempt, old)
            after = _attempt(new)
            return before.result(), after
    except (BrokenExecutor, NotImplementedError, OSError):  # no second process is to be had here
        return _attempt(old), _attempt(new)


def _attempt(path: Path) -> "Obtained | InputError":
    from generator.study.source import obtain, stored_file

    def placed(problem: Problem) -> Problem:
        """Both projects may have a project.yaml, so a file is named with its folder."""
        if stored_file(path) or problem.file in (str(path), str(path / "project.yaml")):
            return problem
        return replace(problem, file=os.path.normpath((path if path.is_dir() else path.parent) / problem.file))

    try:
        side = obtain(path)
    except InputError as error:
        return InputError(*map(placed, error.problems))
    return replace(side, warnings=list(map(placed, side.warnings)))


def _is_project(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml") or (path / "project.yaml").exists()
