"""What a format makes of one table: the hours of one station, before files are joined."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from generator.errors import InputError, Problem
from generator.readers.machinery.account import Account
from generator.readers.machinery.clock import HOUR_MIN
from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import Field
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import HourLabel, ReadOptions
from generator.readers.machinery.qualifiers import HEIGHT
from generator.readers.machinery.table import Table
from generator.readers.machinery.title import TITLE
from generator.readers.subjects.hourly import sub_hourly
from generator.readers.subjects.hourly.elements import ELEMENTS
from generator.readers.subjects.hourly.timing import date_and_time, read_timing
from generator.readers.subjects.hourly.values import POLLUTANT_NAMES, read_below_limit, read_values, wind_warnings


@dataclass(frozen=True)
class Block:
    """Parallel sequences in the order of the file. `hours` count from 1970 to the end of each hour.

    `values` are by element, in its unit. `station` is empty if unknown, and `named_in_file` false if it is a guess.
    `below_limit` marks the values of pollutants that are limits of detection. A station that the option `station`
    does not ask for has a block with its name alone.
    """

    file: str
    station: str
    lines: Sequence[int] = ()
    hours: Sequence[int] = ()
    values: Mapping[str, Sequence[float]] = field(default_factory=dict)
    account: Account | None = None
    named_in_file: bool = True
    below_limit: Mapping[str, Sequence[bool]] = field(default_factory=dict)
    heights_m: Mapping[str, float] = field(default_factory=dict)
    lines_of: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """Where an element's values are, if not on the `lines` of their hours."""


@dataclass(frozen=True)
class Format:
    """A layout of hourly files. `read` returns None for a grid that is not in this layout."""

    name: str
    read: Callable[[Grid, ReadOptions], list[Block] | None]


def blocks_of(table: Table, label: HourLabel | None = None) -> list[Block]:
    """A block for each station of a table."""
    fields = dict(table.fields)
    fields["date"], fields["hour"] = date_and_time(table.file, fields)
    elements = [name for name in fields if name in ELEMENTS]
    fields = _without_padding(fields, elements)
    station = fields.get("station") or fields.get("station_code")
    if station and station.strip.place == TITLE:
        station = fields.get("station_code") or station
    values = {}
    with Faults() as faults:
        with faults.catch():
            names = station.parse(_station) if station else []
        try:
            timing = read_timing(fields["date"], fields["hour"], label)
        except InputError as error:
            faults.absorb(error)
            timing = None
        for name in elements:
            with faults.catch():
                values[name] = read_values(fields[name], timing.step if timing else HOUR_MIN)
    assert timing
    warnings = table.account.warnings
    warnings += [*timing.warnings, *(warning for name in elements for warning in wind_warnings(fields[name]))]
    lines = fields["date"].lines if fields["date"].strip.place.startswith("column") else fields[elements[0]].lines
    whole = Block(
        table.file,
        "",
        lines,
        timing.ends,
        values,
        table.account,
        named_in_file=station is not None and station.strip.place != TITLE,
        below_limit={name: read_below_limit(fields[name]) for name in elements if name in POLLUTANT_NAMES},
        heights_m={name: float(fields[name].facts[HEIGHT]) for name in elements if HEIGHT in fields[name].facts},
        lines_of={name: fields[name].lines for name in elements if fields[name].lines is not lines},
    )
    if timing.step < HOUR_MIN:
        warnings.append(Problem(table.file, None, f"has a row for each {timing.step} minutes. {sub_hourly.HOW}"))
    return [_in_hours(block, timing.step) for block in _by_station(whole, names)]


def _without_padding(fields: dict[str, Field], elements: Sequence[str]) -> dict[str, Field]:
    """A monthly sheet has 31 rows in every month. Those of days that do not exist are blank."""
    days = fields["date"]

    def is_day(text: str) -> bool:
        try:
            return not text.endswith(("29", "30", "31")) or bool(days.date(text))
        except CellError:
            return False

    if not (impossible := {text for text in set(days.cells) if not is_day(text)}):
        return fields
    rows = [
        row
        for row, text in enumerate(days.cells)
        if text not in impossible or not all(fields[key].notation.is_blank(fields[key].cells[row]) for key in elements)
    ]
    return {key: field.take(rows) for key, field in fields.items()} if rows else fields


def _station(text: str) -> str:
    if not text:
        raise CellError(text, "has no value. Name the station in the first row.")
    return text


def _by_station(whole: Block, names: Sequence[str]) -> list[Block]:
    if len(set(names)) <= 1:
        return [replace(whole, station=names[0] if names else "")]
    rows_of = defaultdict(list)
    for row, name in enumerate(names):
        rows_of[name].append(row)
    return [replace(_taking(whole, rows), station=name) for name, rows in rows_of.items()]


def _taking(block: Block, rows: Sequence[int]) -> Block:
    return replace(
        block,
        lines=[block.lines[row] for row in rows],
        hours=[block.hours[row] for row in rows],
        values={name: [series[row] for row in rows] for name, series in block.values.items()},
        below_limit={name: [marks[row] for row in rows] for name, marks in block.below_limit.items()},
        lines_of={name: [lines[row] for row in rows] for name, lines in block.lines_of.items()},
    )


def _in_hours(block: Block, step: int) -> Block:
    """Until here, a block's `hours` have been minutes."""
    if step == HOUR_MIN:
        return replace(block, hours=[end // HOUR_MIN for end in block.hours])
    first_rows: dict[int, int] = {}
    for row, end in enumerate(block.hours):
        if (first := first_rows.setdefault(end, row)) != row:
            message = f"has the same time as line {block.lines[first]}. Keep one, or add a column 地点."
            raise InputError(Problem(block.file, block.lines[row], message))
    hours = sub_hourly.by_hour(block.hours)
    return replace(
        _taking(block, [rows[min(rows)] for rows in hours.values()]),
        hours=list(hours),
        values={name: sub_hourly.hourly_values(name, series, hours, step) for name, series in block.values.items()},
        below_limit={
            name: [all(marks[row] for row in rows.values()) for rows in hours.values()]
            for name, marks in block.below_limit.items()
        },
    )
