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
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import takewhile, zip_longest

from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import Body, Field
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import match_headings, split_unit
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import narrow
from generator.readers.subjects.hourly.block import REJECTED, Block, Format, read_elements
from generator.readers.subjects.hourly.elements import ELEMENT_COLUMNS
from generator.readers.subjects.hourly.timing import NOT_HOURLY, TIME_COLUMNS, read_labels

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
    body = Body.under(grid, header.rows, header.headings, options)
    if header.headings[0] == "年月" or (header.headings[0] == "年" and "時" not in header.headings):
        raise grid.error(None, NOT_HOURLY)
    hours = read_labels(grid.name, body.fields(TIME_COLUMNS)).hours_ending()
    values, qualities = _fields(body, header)
    if not values:
        raise grid.error(body.header, "holds no wind, temperature, humidity, radiation or cloud. Leave the file out.")
    blocks = []
    with Faults() as faults:
        for station, fields in values.items():
            series = read_elements(fields, faults)
            for name in sorted(series.keys() & qualities[station].keys()):
                with faults.catch():
                    series[name] = _screened(series[name], qualities[station][name])
            blocks.append(Block(grid.name, station, body.lines, hours, series, body.warnings))
    return blocks


def _header(grid: Grid) -> _Header | None:
    """Found by its shape, since the first line is often deleted: stations over elements, but not over the time."""
    top = grid.top
    start = next((index for index in range(1, len(top)) if _is_element_row(top[index], top[index - 1])), None)
    if start is None:
        return None
    below = list(takewhile(lambda row: not row[0] and not {DIRECTION, *FLAGS}.isdisjoint(row), top[start + 1 :]))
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
    stations = [station for name, station in zip_longest(row, above, fillvalue="") if split_unit(name)[1]]
    return bool(stations) and all(stations)


def _fields(body: Body, header: _Header) -> tuple[dict[str, dict[str, Field]], dict[str, dict[str, Field]]]:
    """The value columns and the quality columns, by station and element."""
    values: dict[str, dict[str, Field]] = defaultdict(dict)
    qualities: dict[str, dict[str, Field]] = defaultdict(dict)
    for match in match_headings(body.headings, ELEMENT_COLUMNS):
        station, flag, field = header.stations[match.index], header.flags[match.index], body.field(match)
        if flag == QUALITY:
            qualities[station][match.column.key] = replace(field, heading=f"{field.heading} {QUALITY}")
        elif not flag and values[station].setdefault(match.column.key, field) is not field:
            message = f"{station} has two such columns. Download one station of that name, and keep every header row."
            raise body.grid.error(body.header, message, field.heading)
    return values, qualities


def _screened(values: list[float], quality: Field) -> list[float]:
    stand_ins = quality.parse(_stand_in)
    return [value if stand_in is None else stand_in for value, stand_in in zip(values, stand_ins, strict=True)]


def _stand_in(text: str) -> float | None:
    flag = narrow(text).removesuffix(".0")
    if flag not in BY_QUALITY:
        raise CellError(text, "is not one of JMA's quality flags. Download the file again.")
    return BY_QUALITY[flag]


FORMAT = Format("JMA download", read)
