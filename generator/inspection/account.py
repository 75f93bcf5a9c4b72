"""What the account of every kind of file is made of."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.header import HeaderFinder
from generator.readers.machinery.options import NO_OPTIONS, ReadOptions
from generator.readers.machinery.strips import Renames
from generator.readers.subjects.hourly import Source, timing
from generator.readers.subjects.hourly.formats import own_table
from generator.readers.subjects.traffic.words import Vocabulary
from models.common.arrays import FloatArray

Account = dict[str, Any]
"""What JSON can hold. It always has a `format`."""

DIGITS = 10  # drops the binary noise of sums


@dataclass(frozen=True)
class Settings:
    """What a project would write beside the files. `census` is the code and the number of a section."""

    options: ReadOptions = NO_OPTIONS
    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    census: tuple[int, int] | None = None


@dataclass(frozen=True)
class Kind:
    """Files of a kind that `joins` are read together, and the others one by one."""

    recognises: Callable[[Grid, Settings], object]
    describe: Callable[[Files, Sequence[Source], Settings], Account]
    joins: bool = False


def is_timed(grid: Grid, settings: Settings) -> bool:
    """Whether a table has a column of hours, or one of dates that the title does not stand in for."""
    finder = HeaderFinder(own_table.SCHEMA, Renames(settings.options))
    return any(finder.column(cell) in (timing.HOUR, timing.DATE) for row in grid.top for cell in row)


def tidy(value: float) -> float | None:
    return float(f"{value:.{DIGITS}g}") if math.isfinite(value) else None


def spread(values: FloatArray) -> Account:
    """Of the values that are known."""
    known = values[np.isfinite(values)]
    statistics: dict[str, Callable[[FloatArray], float]] = {"mean": np.mean, "lowest": np.min, "highest": np.max}
    return {name: tidy(float(of(known))) if known.size else None for name, of in statistics.items()}


def one_or_several(format_name: str, key: str, named: dict[str, Account]) -> Account:
    return {"format": format_name} | (next(iter(named.values())) if len(named) == 1 else {key: named})
