"""Tables of how often each wind occurred: a row for each direction or speed class, a column for each year."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

import numpy as np

from generator.errors import InputError, Problem
from generator.readers.machinery.dates import parse_year
from generator.readers.machinery.faults import CellError, Faults, quoted
from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import read_grids
from generator.readers.machinery.headings import best_header, split_unit
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Row, collect, read_table
from generator.readers.subjects import joint_frequency
from models.arrays import IntArray
from models.weather.classes import SpeedClass
from models.weather.compass import POINTS, sector_of

T = TypeVar("T")

DIRECTION = Column("direction", ("風向", "wind_direction"))
SPEED = next(column for column in joint_frequency.COLUMNS if column.key == joint_frequency.SPEED)
DIRECTIONS = (*POINTS, "calm")
MOST_HOURS = 366 * 24


@dataclass(frozen=True)
class YearlyCounts(Generic[T]):
    """For each year, a count for each of the `classes`."""

    classes: tuple[T, ...]
    counts: dict[int, IntArray]


def read_direction_counts(files: Files, path: Path, options: ReadOptions) -> YearlyCounts[str]:
    def point(row: Row) -> str:
        degrees = row.direction(DIRECTION.key)
        return "calm" if degrees is None else POINTS[sector_of(np.nan_to_num(degrees))]

    return _read(files, path, options, DIRECTION, point, lambda _: DIRECTIONS)


def read_speed_counts(
    files: Files, path: Path, options: ReadOptions, known: tuple[SpeedClass, ...]
) -> YearlyCounts[SpeedClass]:
    def up_to_the_open_one(given: Sequence[SpeedClass]) -> tuple[SpeedClass, ...]:
        last = next((speed_class for speed_class in given if speed_class.high_m_s is None), known[-1])
        return (joint_frequency.CALM_CLASS, *(below for below in known if below.low_m_s < last.low_m_s), last)

    return _read(
        files, path, options, SPEED, lambda row: joint_frequency.read_speed_class(row, known), up_to_the_open_one
    )


def _read(
    files: Files,
    path: Path,
    options: ReadOptions,
    label: Column,
    class_of: Callable[[Row], T],
    expected: Callable[[Sequence[T]], tuple[T, ...]],
) -> YearlyCounts[T]:
    years = _year_columns(files, path, options, label)
    rows = read_table(files, path, [label, *years.values()], options)
    if not years:
        message = "no column is headed with a year. Put years such as 2015 or 平成27年度 in the row of headings."
        raise InputError(Problem(rows[0].file, None, message))
    read = collect(rows, lambda row: ([_count(row, column.key) for column in years.values()], class_of(row)))
    given = [one for _, one in read]
    classes = expected(given)
    with Faults() as faults:
        for index, (row, one) in enumerate(zip(rows, given, strict=True)):
            if one in given[:index] or one not in classes:
                faults.add(row.problem(label.key, f"{one} repeats or overlaps another row. Give each class once."))
        if lacking := ", ".join(str(one) for one in classes if one not in given):
            faults.add(Problem(rows[0].file, None, f"has no row for {lacking}. Add it, with 0 if it never occurs."))
    by_year = np.array([read[given.index(one)][0] for one in classes]).T
    return YearlyCounts(classes, dict(sorted(zip(years, by_year, strict=True), key=lambda pair: pair[0])))


def _count(row: Row, key: str) -> int:
    count = row.number(key, at_least=0, at_most=MOST_HOURS)
    if count % 1 > 0:
        raise InputError(row.problem(key, f"{quoted(row.raw(key))} is not a count. Give numbers of hours, not shares."))
    return int(np.nan_to_num(count))


def _year_columns(files: Files, path: Path, options: ReadOptions, label: Column) -> dict[int, Column]:
    """The headings beside `label` that are years. Others, such as a printed mean, are passed over with a warning."""
    years: dict[int, Column] = {}
    for grid in read_grids(next(iter(files.documents(path))), options):
        start, named = best_header(grid.top, (label,))
        if not named or years:
            continue
        spare = []
        for heading in filter(None, grid.rows[start]):
            if (year := _year(heading)) in years:
                raise grid.error(start, f"{year} heads two columns. Keep one of them.", heading)
            if year:
                years[year] = Column(heading)
            elif not best_header([[heading]], (label,))[1]:
                spare.append(quoted(heading))
        if years and spare:
            message = f"passed over {', '.join(spare)}, not being years. Write a year as 2015 or 平成27年度."
            files.warn(Problem(grid.name, grid.lines[start], message))
    return years


def _year(heading: str) -> int | None:
    with suppress(CellError):
        return parse_year(re.sub(r"(?i)^(?:fy|ｆｙ)\s*", "", split_unit(heading)[0]))
    return None
