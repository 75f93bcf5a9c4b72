"""Hourly values from the National Institute for Environmental Studies (大気汚染常時監視データ 時間値).

    測定年度,測定局コード,市町村コード,測定項目コード,測定単位コード,測定月,測定日,01h,02h,…,24h
    2023,13101010,13101,NO2 ,PPB , 4, 1,  12,  11,…,9999

A row is one day of one item at one station. The year is fiscal, and every month has 31 rows.
"""

from calendar import monthrange
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date

from generator.errors import InputError
from generator.readers.machinery import dates, units
from generator.readers.machinery.faults import Faults, quoted
from generator.readers.machinery.fields import Body, Field
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import Column, best_header
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly.block import Block, Format, read_below_limit, read_elements
from generator.readers.subjects.hourly.elements import ELEMENTS, WIND_DIRECTION
from generator.readers.subjects.hourly.timing import EPOCH, FIRST_FISCAL_MONTH, parse_count

HOURS = tuple(f"{hour:02}h" for hour in range(1, 25))
KEYS = {
    "fiscal_year": "測定年度",
    "station": "測定局コード",
    "item": "測定項目コード",
    "unit_code": "測定単位コード",
    "month": "測定月",
    "day": "測定日",
}
COLUMNS = (*(Column(key, (heading,)) for key, heading in KEYS.items()), *map(Column, HOURS))
NO_VALUE_CODES = (9997, 9998, 9999)  # in error, not measured, missing
ITEM_CODES = {
    "NO": "NO",
    "NO2": "NO2",
    "NOx": "NOX",
    "SO2": "SO2",
    "SPM": "SPM SPMB SPMP",
    "PM2.5": "PM25 PMFL PMBH",
    "Ox": "OX",
    "CO": "CO",
    "wind_direction": "WD",
    "wind_speed": "WS",
    "temperature": "TEMP",
    "humidity": "HUM",
    "solar_radiation": "SUN",
}
_BY_CODE = {fold(code): name for name, codes in ITEM_CODES.items() for code in codes.split()}


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    if not {"station", "item", HOURS[0]} <= best_header(grid.top, COLUMNS)[1]:
        return None
    own = ReadOptions(
        direction_coding=options.direction_coding or "north_is_16", missing=(*options.missing, *NO_VALUE_CODES)
    )
    fields = Body.find(grid, COLUMNS, own).fields(COLUMNS)
    days = _days(fields)
    groups: dict[tuple[str, ...], dict[int, int]] = defaultdict(dict)
    labels = zip(*(fields[key].cells for key in ("station", "item", "unit_code")), strict=True)
    for row, (label, day) in enumerate(zip(labels, days, strict=True)):
        if day is not None:
            groups[label][row] = day
    # A file holds a whole prefecture, so the stations that are not wanted are left unparsed.
    wanted = [label for label in groups if fold(label[0]) == fold(options.station or "")] or groups
    blocks = []
    with Faults() as faults:
        for label in wanted:
            with faults.catch():
                blocks.append(_block(fields, label, groups[label]))
    return blocks


def _days(fields: Mapping[str, Field]) -> list[int | None]:
    """Each row's day from 1970, or None for the rows that pad a short month."""
    years = fields["fiscal_year"].parse(dates.parse_year)
    months, days = (fields[key].parse(parse_count) for key in ("month", "day"))
    found: list[int | None] = []
    for row, (fiscal_year, month, day) in enumerate(zip(years, months, days, strict=True)):
        year = fiscal_year + (month < FIRST_FISCAL_MONTH)
        if 1 <= month <= 12 and 1 <= day <= monthrange(year, month)[1]:
            found.append(date(year, month, day).toordinal() - EPOCH)
        elif all(fields[hour].notation.is_blank(fields[hour].cells[row]) for hour in HOURS):
            found.append(None)
        else:
            raise InputError(fields["day"].problem(row, f"{year}/{month}/{day} has values but is no day. Correct it."))
    return found


def _block(fields: Mapping[str, Field], label: Sequence[str], days: Mapping[int, int]) -> Block:
    """One item of one station. An item that is no element, such as NMHC, gives hours without values."""
    station, item, unit = label
    first, columns = fields[HOURS[0]], [fields[hour].cells for hour in HOURS]
    lines = [first.lines[row] for row in days for _ in HOURS]
    hours = [24 * day + hour for day in days.values() for hour in range(1, 25)]
    if (name := _BY_CODE.get(fold(item))) is None:
        return Block(first.file, station, lines, hours, {})
    factor = 1 if name == WIND_DIRECTION.name else units.factor(unit.replace("'", ""), ELEMENTS[name].unit)
    if factor is None:
        message = f"{quoted(unit)} is not a unit of {item}. Download the file again."
        raise InputError(fields["unit_code"].problem(next(iter(days)), message))
    cells = [column[row] for row in days for column in columns]
    series = {
        name: replace(first, heading=item, lines=lines, cells=cells, notation=replace(first.notation, factor=factor))
    }
    with Faults() as faults:
        values = read_elements(series, faults)
    return Block(first.file, station, lines, hours, values, below_limit=read_below_limit(series))


FORMAT = Format("NIES hourly", read)
