"""The user's own hourly table, or a municipality's monthly report (月報), in any layout that the machinery reads."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from generator.readers.machinery.columns import Label, Schema
from generator.readers.machinery.faults import Faults
from generator.readers.machinery.framing import find_frames
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import Heading
from generator.readers.machinery.options import HourLabel, ReadOptions
from generator.readers.machinery.strips import Frame
from generator.readers.machinery.table import laid_out, table_of
from generator.readers.machinery.text import fold, narrow
from generator.readers.subjects.hourly.block import Block, Format, blocks_of
from generator.readers.subjects.hourly.elements import ELEMENT_COLUMNS, ELEMENTS, UNNEEDED
from generator.readers.subjects.hourly.timing import TIME_COLUMNS
from generator.readers.subjects.labels import PLACE_NAMES, is_place

_NO_STATION = re.compile(r"(?:環境|保全|整備|事務|測定).*局$|^(?:調査|測定|観測)地点$|^no", re.IGNORECASE)


def _stations_in(title: str) -> list[str]:
    """What follows 測定局, or else a title or a sheet's name that begins as 中央局 or 地点1 do."""
    stated = re.findall(rf"(?:{'|'.join(PLACE_NAMES)}|station)(?:\s*:|(?<![a-z])\s)\s*([^\s、,]+)", narrow(title))
    first = narrow(title).split()[:1]
    return stated or [word for word in first if is_place(word) and not _NO_STATION.search(word)]


STATION = Label("station", PLACE_NAMES, required=False, holds=is_place, in_title=_stations_in)
STATION_CODE = Label("station_code", ("測定局コード", "局コード", "局番"), required=False)
SCHEMA = Schema(*TIME_COLUMNS, STATION, STATION_CODE, *ELEMENT_COLUMNS, unneeded=UNNEEDED)


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    return read_as(SCHEMA, grid, options)


def read_as(schema: Schema, grid: Grid, options: ReadOptions, label: HourLabel | None = None) -> list[Block]:
    """Every table of the sheet that holds an element."""
    frames, blocks = find_frames(grid, schema, options), []
    with Faults() as faults:
        for frame in frames:
            with faults.catch():
                blocks += _read_frame(frame, label)
    return blocks


def _read_frame(frame: Frame, label: HourLabel | None) -> list[Block]:
    frame.strips = [
        replace(strip, heading=Heading(("番号",), strip.heading.parts))
        if _counts_rows(strip.heading, strip.cells)
        else strip
        for strip in frame.strips
    ]
    others = _keep_wanted_station(frame)
    if not frame.lines:
        return others
    is_long = bool(frame.strips_of(frame.schema.item))
    laid_out(frame)
    named = [column.key for strip in frame.strips if (column := frame.column(strip))]
    if set(named).isdisjoint(ELEMENTS) and not (is_long and "hour" in named):
        return []
    table = table_of(frame)
    if table.fields.keys().isdisjoint(ELEMENTS):
        return [Block(table.file, "", account=table.account, named_in_file=False)]
    return [*blocks_of(table, label), *others]


def _keep_wanted_station(frame: Frame) -> list[Block]:
    """A file may hold a whole prefecture. The stations that are not wanted are left unread, faults and all."""
    wanted = frame.options.station
    strips = frame.strips_of(STATION) or frame.strips_of(STATION_CODE)
    if wanted is None or len(strips) != 1:
        return []
    at = frame.strips.index(strips[0])
    frame.strips[at] = strip = strips[0].filled_down()
    others = [name for name in dict.fromkeys(strip.cells) if name and fold(name) != fold(wanted)]
    if others:
        unwanted = set(others)
        frame.keep([row for row, name in enumerate(strip.cells) if name not in unwanted])
    return [Block(frame.account.file, name) for name in others if not STATION.is_summary(name)]


def _counts_rows(heading: Heading, cells: Sequence[str]) -> bool:
    """A column headed No. that counts the rows is not nitrogen monoxide."""
    if fold(heading.text) != "no" or heading.replaced is not None:
        return False
    steps = [int(b) - int(a) for a, b in pairwise(cell for cell in cells if cell.isdecimal() and len(cell) < 10)]
    return narrow(heading.text).endswith(".") or 2 * steps.count(1) > len(steps) > 0


FORMAT = Format("hourly table", read)
