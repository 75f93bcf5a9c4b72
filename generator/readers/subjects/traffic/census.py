"""The hourly table (時間帯別交通量表) of the road census, in the layout of FY2021: zkntrf13.csv for Tokyo."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from generator.errors import InputError
from generator.readers.machinery.columns import Column, Schema
from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.rows import Row, collect, rows_of
from generator.readers.machinery.table import table_in
from models.common.units import HOURS_IN_DAY
from models.traffic.counts import DAYTIME, MOTOR_VEHICLES, WHOLE_DAY, Traffic, Vehicle

KEYS = (Column("code", ("都道府県指定市コード",)), Column("section", ("交通量調査単位区間番号",)))
SCHEMA = Schema(
    *KEYS,
    Column("observed", ("令和3年度調査交通量観測・非観測の別",)),
    Column("borrowed", ("個別調査観測値活用の別",)),
    Column("date", ("交通量観測年月日",)),
    Column("direction", ("上り・下りの別",)),
    Column("class", ("車種区分",)),
    *(Column(f"h{hour}", (f"時間帯別自動車類交通量(台/時)/{hour}時台",)) for hour in range(HOURS_IN_DAY)),
    Column("daytime", ("昼間12時間自動車類交通量(台)",)),
    Column("daily", ("24時間自動車類交通量(台)",)),
    quiet=True,
)
DIRECTIONS = {"1": "up", "2": "down"}
CLASSES = {"1": Vehicle.LIGHT, "2": Vehicle.HEAVY}


class Basis(StrEnum):
    """How the census came by the figures of a section."""

    OBSERVED = "observed"
    BORROWED = "borrowed"  # not observed by the census, which took another survey's count
    ESTIMATED = "estimated"


@dataclass(frozen=True)
class Section:
    """交通量調査単位区間. Most have the 12 daytime hours only.

    `observed_on` is an ISO date or, for a section of which the census gives only that, a month.
    """

    traffic: Traffic
    basis: Basis
    observed_on: str | None


def is_census(grid: Grid) -> bool:
    return grid.has_row_with([column.aliases[0] for column in KEYS])


def census_rows(files: Files, grid: Grid, options: ReadOptions) -> dict[tuple[int, int], list[Row]]:
    """The rows of each section, by its code and number. Neither is unique alone."""
    rows = rows_of(table_in(files, grid, SCHEMA, options))
    keys = collect(rows, lambda row: (row.number("code"), row.number("section")))
    sections = defaultdict(list)
    for (code, number), row in zip(keys, rows, strict=True):
        sections[int(code), int(number)].append(row)
    return dict(sections)


def why_no_section(sections: Collection[tuple[int, int]], code: int, number: int) -> str:
    if numbers := sorted((other for known, other in sections if known == code), key=lambda n: abs(n - number)):
        nearest = ", ".join(map(str, sorted(numbers[:3])))
        return f"has no section {number} under {code}. Check the code; the nearest sections are {nearest}."
    return f"has no code {code}. Use one of: {', '.join(map(str, sorted({known for known, _ in sections})))}."


def read_section(rows: Sequence[Row]) -> Section:
    """A direction without rows is left out, as on a one-way road."""
    hourly: dict[tuple[str, Vehicle], list[float]] = {}
    parsed = collect(rows, lambda row: (row.choice("direction", DIRECTIONS), row.choice("class", CLASSES), _hours(row)))
    for row, (direction, vehicle, counts) in zip(rows, parsed, strict=True):
        if hourly.setdefault((direction, vehicle), counts) is not counts:
            raise InputError(row.problem("class", "this direction and class are given twice. Download the file again."))
    directions = tuple(known for known in DIRECTIONS.values() if any(known == direction for direction, _ in hourly))
    if len(hourly) < len(directions) * len(MOTOR_VEHICLES):
        raise InputError(rows[0].problem("class", "the section lacks the row of a class. Download the file again."))
    table = np.array([[hourly[direction, vehicle] for vehicle in MOTOR_VEHICLES] for direction in directions])
    basis = max(collect(rows, _basis), key=list(Basis).index)
    return Section(Traffic(directions, MOTOR_VEHICLES, table), basis, _when(rows[0]))


def _when(row: Row) -> str | None:
    if month := re.fullmatch(r"(\d{4})(0[1-9]|1[0-2])00", row.raw("date")):
        return f"{month[1]}-{month[2]}"
    return row.date("date").isoformat() if row.has("date") else None


def _hours(row: Row) -> list[float]:
    counts = [
        row.number(f"h{hour}", at_least=0) if hour in DAYTIME or row.has(f"h{hour}") else np.nan
        for hour in range(HOURS_IN_DAY)
    ]
    for key, hours in (("daytime", DAYTIME), ("daily", WHOLE_DAY)):
        if row.has(key) and row.number(key) != sum(counts[hour] for hour in hours):
            raise InputError(row.problem(key, "is not the sum of its hours. Download the file again."))
    return counts


def _basis(row: Row) -> Basis:
    if row.choice("observed", {"1": True, "2": False}):
        return Basis.OBSERVED
    return Basis.BORROWED if row.optional_number("borrowed") == 1 else Basis.ESTIMATED
