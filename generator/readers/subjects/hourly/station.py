"""The hourly record of one station, joined from any number of files."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from generator.errors import Problem
from generator.readers.machinery.directions import CALM
from generator.readers.machinery.faults import Faults, counted
from generator.readers.subjects.hourly.block import Block
from generator.readers.subjects.hourly.elements import ELEMENTS, WIND_DIRECTION, Element
from generator.readers.subjects.hourly.values import REJECTED
from models.common.arrays import BoolArray, FloatArray, IntArray, TimeArray


@dataclass(frozen=True)
class Origins:
    """The rows of all of a station's files, numbered one after another."""

    files: tuple[str, ...]
    file_index: IntArray
    lines: IntArray
    lines_of: Mapping[str, IntArray]

    def of(self, row: int, name: str = "") -> tuple[str, int]:
        """The file and line of a row or, given an element's name, of its value in that row."""
        return self.files[self.file_index[row]], int(self.lines_of.get(name, self.lines)[row])

    def problem(self, row: int, message: str, name: str = "") -> Problem:
        return Problem(*self.of(row, name), message, name)


@dataclass(frozen=True)
class Series:
    """One value for each of the station's hours, NaN where there is none. `rows` index the station's `Origins`.

    Where `below_limit` is set, the value is the limit of detection, or 0 if the file gives none (ND).
    `heights_m` are those that the headings give.
    """

    unit: str
    values: FloatArray
    rows: IntArray
    below_limit: BoolArray
    heights_m: tuple[float, ...] = ()


@dataclass(frozen=True)
class Station:
    """`hour_ending` is sorted, in Japan Standard Time, and holds only hours that some file has a row for.

    `name` is empty if neither the files nor the options give one. `calm` marks the hours whose direction is 静穏.
    """

    name: str
    format: str
    hour_ending: TimeArray
    series: Mapping[str, Series]
    calm: BoolArray
    origins: Origins
    rows: IntArray

    def values(self, name: str) -> FloatArray:
        """The values of an element; all NaN if the files do not have it."""
        return self.series[name].values if name in self.series else np.full(len(self.hour_ending), np.nan)

    def origin(self, index: int, name: str = "") -> tuple[str, int]:
        """The file and line of an hour or, given an element's name, of its value in that hour."""
        return self.origins.of((self.series[name].rows if name in self.series else self.rows)[index], name)

    def problem(self, index: int, message: str, name: str = "") -> Problem:
        return Problem(*self.origin(index, name), message, name)


def spell_hour(hour_ending: np.datetime64) -> str:
    """An hour as Japanese records label it, from 1:00 to 24:00."""
    day, hour = str((hour_ending - np.timedelta64(1, "h")).astype("datetime64[h]")).split("T")
    return f"{day} {int(hour) + 1}:00"


def join(name: str, format_name: str, blocks: Sequence[Block]) -> tuple[Station, list[Problem]]:
    """One station from its blocks, with warnings. An hour may be given twice only if its values agree."""
    sizes = [len(block.lines) for block in blocks]
    origins = Origins(
        tuple(block.file for block in blocks),
        np.repeat(np.arange(len(blocks)), sizes),
        np.fromiter(chain.from_iterable(block.lines for block in blocks), np.intp),
        {
            name: np.fromiter(chain.from_iterable(b.lines_of.get(name, b.lines) for b in blocks), np.intp)
            for name in {name for block in blocks for name in block.lines_of}
        },
    )
    stamps = np.fromiter(chain.from_iterable(block.hours for block in blocks), np.int64)
    times = stamps.astype("datetime64[h]").astype("datetime64[m]")
    hour_ending, first_rows, slots = np.unique(times, return_index=True, return_inverse=True)

    series: dict[str, Series] = {}
    warnings: list[Problem] = []
    calm = np.zeros(len(hour_ending), dtype=bool)
    repeated = np.ones(len(times), dtype=bool)  # Files may share an hour for different elements; one file may not.
    repeated[np.unique(origins.file_index * len(times) + slots, return_index=True)[1]] = False
    with Faults() as faults:
        for element in ELEMENTS.values():
            if not any(element.name in block.values for block in blocks):
                continue
            parts = (b.values.get(element.name) or [np.nan] * size for b, size in zip(blocks, sizes, strict=True))
            given = np.fromiter(chain.from_iterable(parts), float)
            marks = (b.below_limit.get(element.name) or [False] * len(b.lines) for b in blocks)
            below = np.fromiter(chain.from_iterable(marks), bool)
            warnings += _drop_rejected(element, given, origins)
            filled = np.flatnonzero(~np.isnan(given))
            rows = first_rows.copy()
            filled_slots, first_filled = np.unique(slots[filled], return_index=True)
            rows[filled_slots] = filled[first_filled]

            again = filled[rows[slots[filled]] != filled]
            repeated[again] = True
            first = rows[slots[again]]
            agree = np.isclose(given[again], given[first], rtol=1e-9, atol=0) & (below[again] == below[first])
            for row in again[~agree]:
                faults.add(_conflict(element, times[row], given, below, origins, row, rows[slots[row]]))

            values = given[rows]
            if element is WIND_DIRECTION:
                calm = values == CALM
                values[calm] = np.nan
            heights = sorted({block.heights_m[element.name] for block in blocks if element.name in block.heights_m})
            series[element.name] = Series(element.unit, values, rows, below[rows], tuple(heights))

    if (repeats := np.flatnonzero(repeated)).size:
        message = (
            f"{counted(len(repeats), 'row')} from {spell_hour(times[repeats[0]])} on "
            "repeated an hour without contradicting it. Each hour is counted once."
        )
        warnings.append(origins.problem(repeats[0], message))
    return Station(name, format_name, hour_ending, series, calm, origins, first_rows), warnings


def _drop_rejected(element: Element, given: FloatArray, origins: Origins) -> list[Problem]:
    """Blank out, in place, the values that their publisher rejects, and say so."""
    rejected = np.flatnonzero(given == REJECTED)
    given[rejected] = np.nan
    message = f"left out {counted(len(rejected), 'value')} marked as doubtful or incomplete, from here."
    return [origins.problem(row, message, element.name) for row in rejected[:1]]


def _conflict(
    element: Element,
    hour_ending: np.datetime64,
    given: FloatArray,
    below: BoolArray,
    origins: Origins,
    row: int,
    first: int,
) -> Problem:
    here, there = ("calm" if given[at] == CALM else f"{'<' if below[at] else ''}{given[at]:g}" for at in (row, first))
    file, line = origins.of(first, element.name)
    message = (
        f"{spell_hour(hour_ending)} is {here} here but {there} at {file}:{line}. "
        "Remove one of them or, if they are different places, give each file its `station`."
    )
    return origins.problem(row, message, element.name)
