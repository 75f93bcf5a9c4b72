"""The hourly page of one day from JMA's 過去の気象データ検索, saved as a table with a date column.

    date,時,気温 (℃),風向・風速(m/s),風向・風速(m/s).1,全天 日射量 (MJ/㎡),雲量
    2023-03-17,時,気温 (℃),風速,風向,全天 日射量 (MJ/㎡),雲量
    2023-03-17,1,2.2,3.2 ),南南西 ),,10-

The page does not name its station, so the file's name does: tokyo_20230317.csv.
"""

import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise, zip_longest

from generator.errors import InputError
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.framing import frames_under
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import NO_OPTIONS, ReadOptions
from generator.readers.machinery.table import Table, laid_out, table_of
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly.block import Block, Format, blocks_of
from generator.readers.subjects.hourly.formats.jma_download import SCHEMA

WIND_HEADINGS = {fold("風向・風速(m/s)"), fold("風速・風向(m/s)")}
SPEEDS = ("風速", "平均風速")
_STATION_AND_DAY = re.compile(r"(?:^|/)([^/\d][^/]*?)[-_ ]?\d{4}[-_]?\d\d[-_]?\d\d(?!\d)[^/]*$")

Headings = tuple[tuple[str, ...], ...]


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    for start, (upper, lower) in enumerate(pairwise(grid.top)):
        if "風向" in lower and not WIND_HEADINGS.isdisjoint(map(fold, upper)):
            headings = tuple(map(_heading, zip_longest(upper, lower, fillvalue="")))
            is_plain = start == 0 and _is_as_saved(grid) and not (options.units or options.columns)
            if is_plain and (understood := _understood(headings)):
                tables = [_filled_in(understood, grid, options)]
            else:
                frames = frames_under(grid, range(start, start + 2), headings, SCHEMA, options)
                tables = [table_of(laid_out(frame)) for frame in frames]
            named = _STATION_AND_DAY.search(grid.name)
            blocks = (block for table in tables for block in blocks_of(table, "end"))
            return [replace(block, station=named[1] if named else "", named_in_file=False) for block in blocks]
    return None


def _heading(cells: tuple[str, str]) -> tuple[str, ...]:
    upper, lower = cells
    if lower in SPEEDS:
        return lower, "(m/s)"
    return (lower if lower == "風向" else upper,)


def _is_as_saved(grid: Grid) -> bool:
    """With whole rows of hours, and no note or total that someone has added."""
    width = len(grid.rows[0])
    return len(grid.rows) > 2 and all(
        len(row) == width and row[0][:1].isdigit() and row[1].isdecimal() for row in grid.rows[2:]
    )


@lru_cache(16)
def _understood(headings: Headings) -> Table | None:
    """Thousands of pages have the same headings, which are worked out once, on a row that holds each column's index."""
    indices = [str(index) for index in range(len(headings))]
    sample = Grid("", [1, 2, 3], [["upper"], ["lower"], indices], "point")
    with suppress(InputError):  # The page itself then says what is wrong.
        return table_of(laid_out(frames_under(sample, range(2), headings, SCHEMA, NO_OPTIONS)[0]))
    return None


def _filled_in(understood: Table, grid: Grid, options: ReadOptions) -> Table:
    lines, columns = grid.lines[2:], list(zip(*grid.rows[2:], strict=True))
    fields = {}
    for key, field in understood.fields.items():
        strip = replace(field.strip, cells=columns[int(field.cells[0])], lines=lines)
        notation = Notation(grid.decimal_mark, field.notation.unit, field.notation.factor, tuple(options.missing))
        fields[key] = replace(field, file=grid.name, strip=strip, notation=notation, options=options)
    warnings = [replace(warning, file=grid.name) for warning in understood.account.warnings]
    return Table(lines, fields, (), replace(understood.account, file=grid.name, warnings=warnings))


FORMAT = Format("JMA daily pages", read)
