"""A day of hourly levels of noise or vibration at one point."""

from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from generator.errors import InputError
from generator.readers.machinery.fields import TOTALS, Body
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Reading, Row, collect, only_document, only_grid, rows_of
from generator.readers.subjects.traffic.layout import HOUR, starting_hours
from generator.readers.subjects.traffic.words import parse_hour

HourlyLevels = dict[str, dict[int, Reading]]
"""By statistic and starting hour. An hour that was not measured is absent, and so is a statistic."""

NOISE = (
    Column("LAeq", ("Leq", "等価騒音レベル")),
    *(Column(f"LA{percent}", (f"L{percent}", f"LA{percent:02}"), required=False) for percent in (5, 10, 50, 90, 95)),
    Column("LAmax", ("Lmax", "最大値"), required=False),
)
VIBRATION = (
    Column("L10", ("LV10", "80%レンジの上端値")),
    *(Column(f"L{percent}", (f"LV{percent}",), required=False) for percent in (50, 90)),
    Column("Lmax", ("LVmax", "最大値"), required=False),
)
DESCENDING = ("LAmax", "LA5", "LA10", "LA50", "LA90", "LA95", "Lmax", "L10", "L50", "L90")
LOUDEST_DB = 140


def read_levels(files: Files, path: Path, statistics: Sequence[Column], options: ReadOptions) -> HourlyLevels:
    """Rows that sum up a time band are passed over."""
    columns = (Column(HOUR.key, HOUR.aliases), *statistics)
    body = Body.find(only_grid(only_document(files, path), columns, options), columns, options, TOTALS)
    field = body.fields(columns)[HOUR.key]
    labelled = [pair for pair in zip(rows_of(files, body, columns), field.parse(parse_hour), strict=True) if pair[1]]
    starts = starting_hours(files, [hour for _, hour in labelled if hour], field, options)
    hours = {row.line: start for (row, _), start in zip(labelled, starts, strict=True)}
    levels: HourlyLevels = {column.key: {} for column in statistics}
    lines: dict[int, int] = {}

    def take(row: Row) -> None:
        hour = hours[row.line]
        if (first := lines.setdefault(hour, row.line)) != row.line:
            raise InputError(row.problem(HOUR.key, f"{hour}:00 is on line {first} too. Give one day at one point."))
        for key, reading in _readings(row, statistics).items():
            levels[key][hour] = reading

    collect((row for row, _ in labelled), take)
    if not levels[main := statistics[0].key]:
        raise InputError(field.problem(None, f"no hour has a level under {main}. Give one row for each hour."))
    return {key: by_hour for key, by_hour in levels.items() if by_hour}


def _readings(row: Row, statistics: Sequence[Column]) -> dict[str, Reading]:
    readings = {column.key: row.reading(column.key) for column in statistics if row.has(column.key)}
    for key, reading in readings.items():
        if reading.value is None:
            raise InputError(row.problem(key, "does not say what the level lies below. Write it as <30 or 30未満."))
        if not 0 < reading.value <= LOUDEST_DB:
            message = f"{row.raw(key)} is no level from 0 to {LOUDEST_DB} dB. Correct it, or list it under `missing`."
            raise InputError(row.problem(key, message))
    for upper, lower in pairwise(key for key in DESCENDING if key in readings):
        if not readings[lower].below_limit and (readings[lower].value or 0) > (readings[upper].value or 0):
            raise InputError(row.problem(lower, f"cannot be above {upper}. Check the row and the headings."))
    return readings
