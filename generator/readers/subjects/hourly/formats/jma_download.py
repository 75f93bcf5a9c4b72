"""Hourly values from JMA's 過去の気象データ・ダウンロード.

    ダウンロードした時刻：2021/07/08 17:40:44

    ,旭川,旭川,旭川,旭川                                 stations, perhaps under a row of prefectures
    年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s)     elements
    ,,,風向,風向                                         only with wind
    ,,品質情報,,品質情報                                 only with flags
    2021/3/10 1:00:00,5.4,8,南,8

A column is known by all of these together: the direction, too, is headed 風速(m/s).
"""

import math
from dataclasses import dataclass, replace
from itertools import takewhile, zip_longest

from generator.readers.machinery.account import Account
from generator.readers.machinery.columns import Schema
from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.framing import frames_under
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import pieces
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.strips import Frame
from generator.readers.machinery.table import laid_out, table_of
from generator.readers.machinery.text import fold, narrow
from generator.readers.subjects.hourly.block import Block, Format, blocks_of
from generator.readers.subjects.hourly.elements import ELEMENT_COLUMNS, ELEMENTS, UNNEEDED
from generator.readers.subjects.hourly.timing import NOT_HOURLY, TIME_COLUMNS
from generator.readers.subjects.hourly.values import REJECTED

SCHEMA = Schema(*TIME_COLUMNS, *ELEMENT_COLUMNS, unneeded=UNNEEDED, quiet=True)
FIRST_WORDS = "ダウンロードした時刻"
DIRECTION, QUALITY = "風向", "品質情報"
FLAGS = (QUALITY, "均質番号", "現象なし情報")
TIME_HEADINGS = ("", "年月日時", "年月日", "年月", "年", "月", "日", "時")
# What stands in for the value under each quality flag; None keeps it. 8 normal, 5 nearly normal, 4 and 3 too few
# observations, 2 doubtful, 1 missing, 0 not observed.
BY_QUALITY = {"8": None, "5": None, "": None, "4": REJECTED, "3": REJECTED, "2": REJECTED, "1": math.nan, "0": math.nan}


@dataclass(frozen=True)
class _Header:
    """The rows of the header, and what they say of each column."""

    rows: range
    stations: list[str]
    headings: list[str]
    flags: list[str]


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    header = _header(grid)
    if header is None:
        return None
    if header.headings[0] == "年月" or (header.headings[0] == "年" and "時" not in header.headings):
        raise grid.error(None, NOT_HOURLY)
    headings = [tuple(filter(None, parts)) for parts in zip(header.headings, header.flags, strict=True)]
    stations = [station for station in dict.fromkeys(header.stations) if station]
    wanted = [station for station in stations if fold(station) == fold(options.station or "")] or stations
    blocks = [Block(grid.name, station) for station in stations if station not in wanted]
    with Faults() as faults:
        for frame in frames_under(grid, header.rows, headings, SCHEMA, options):
            for station in wanted:
                with faults.catch():
                    blocks += _station_blocks(frame, header, station)
    return blocks


def _station_blocks(whole: Frame, header: _Header, station: str) -> list[Block]:
    """The station's values are read as any table's are, and then screened by their quality flags."""
    account = Account(whole.account.file, warnings=list(whole.account.warnings))
    frame = replace(whole, strips=[], remarks=list(whole.remarks), account=account, aside=[])
    qualities = {}
    for strip, own, flag in zip(whole.strips, header.stations, header.flags, strict=False):
        if own not in ("", station):
            continue
        column = whole.column(strip)
        if not flag:
            frame.strips.append(strip)
        elif flag == QUALITY and column:
            qualities[column.key] = dict(zip(strip.lines, strip.cells, strict=True))
            account.pass_over(strip.place, strip.heading.text, f"it screens {column.key}")
        else:
            account.pass_over(strip.place, strip.heading.text, "it is not needed")
    table = table_of(laid_out(frame))
    if table.fields.keys().isdisjoint(ELEMENTS):
        message = "holds no wind, temperature, humidity, radiation or cloud. Leave the file out."
        raise frame.error(frame.header_line, message)
    (block,) = blocks_of(table, "end")
    values = dict(block.values)
    for name in values.keys() & qualities.keys():
        field = table.fields[name]
        stand_ins = field.with_cells([qualities[name][line] for line in field.lines]).parse(_stand_in)
        pairs = zip(values[name], stand_ins, strict=True)
        values[name] = [value if stand_in is None else stand_in for value, stand_in in pairs]
    return [replace(block, station=station, values=values, named_in_file=True)]


def _header(grid: Grid) -> _Header | None:
    """Found by its shape, since the first line is often deleted: stations over elements, but not over the time."""
    top = grid.top
    start = next((index for index in range(1, len(top)) if _is_element_row(top[index], top[index - 1])), None)
    if start is None:
        return None
    below = list(takewhile(lambda row: {"", DIRECTION, *FLAGS}.issuperset(row), top[start + 1 :]))
    columns = list(zip_longest(top[start - 1], top[start], *below, fillvalue=""))
    stations = [column[0] for column in columns]
    headings = [DIRECTION if DIRECTION in column[2:] else column[1] for column in columns]
    flags = [next((label for label in column[2:] if label in FLAGS), "") for column in columns]
    if not (below or top[0][0].startswith(FIRST_WORDS)):
        return None
    return _Header(range(start, start + 1 + len(below)), stations, [headings[0] or "年月日時", *headings[1:]], flags)


def _is_element_row(row: list[str], above: list[str]) -> bool:
    if above[0] or row[0] not in TIME_HEADINGS:
        return False
    stations = [station for name, station in zip_longest(row, above, fillvalue="") if any(pieces(name)[1:])]
    return bool(stations) and all(stations)


def _stand_in(text: str) -> float | None:
    flag = narrow(text).removesuffix(".0")
    if flag not in BY_QUALITY:
        raise CellError(text, "is not one of JMA's quality flags. Download the file again.")
    return BY_QUALITY[flag]


FORMAT = Format("JMA download", read)
