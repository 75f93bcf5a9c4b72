"""Tables of television reception: a row for each survey point, and a column for each channel.

調査地点,27ch,26ch        point,ch27,ch26
1,38.4,39.3               1,C,B
"""

import re
from collections.abc import Callable, Collection
from pathlib import Path
from typing import TypeVar

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.qualifiers import harmless
from generator.readers.machinery.rows import Row, collect, read_rows
from generator.readers.machinery.text import narrow
from models.shadow.television import CHANNELS, GRADES

T = TypeVar("T")
ByPoint = dict[str, dict[int, T]]

HIGHEST_DBUV = 140
_OF_A_CHANNEL = (harmless("端子電圧|品質評価|チャンネル|受信|nhk(?:総合|教育)?|eテレ"),)
SCHEMA = Schema(
    Label("point", ("地点", "調査地点", "測定地点", "地点番号")),
    *(
        Column(f"ch{n}", (f"{n}ch", f"{n}チャンネル", f"channel {n}"), False, "dBµV", False, _OF_A_CHANNEL)
        for n in CHANNELS
    ),
    items=("チャンネル", "channel", "ch"),
    values=("端子電圧", "品質評価", "voltage", "grade"),
)


def read_voltages(files: Files, path: Path, options: ReadOptions, points: Collection[str] = ()) -> ByPoint[float]:
    """Terminal voltages (端子電圧) in dBµV. If `points` are given, each row must be one of them."""
    return _read(files, path, options, points, lambda row, key: row.number(key, at_least=0, at_most=HIGHEST_DBUV))


def read_grades(files: Files, path: Path, options: ReadOptions, points: Collection[str] = ()) -> ByPoint[str]:
    """Grades of reception (品質評価), A to E."""
    return _read(files, path, options, points, lambda row, key: row.choice(key, {grade: grade for grade in GRADES}))


def _read(
    files: Files, path: Path, options: ReadOptions, points: Collection[str], cell: Callable[[Row, str], T]
) -> ByPoint[T]:
    """A blank cell was not measured."""
    seen: dict[str, Row] = {}

    def measured(row: Row) -> tuple[str, dict[int, T]]:
        cells, point = {n: cell(row, f"ch{n}") for n in CHANNELS if row.has(f"ch{n}")}, narrow(row.text("point"))
        if not re.fullmatch(r"[\w-]{1,64}", point):
            raise InputError(row.problem("point", f'"{point}" cannot be an id. Use letters, digits, - and _.'))
        if points and point not in points:
            raise InputError(
                row.problem("point", f'"{point}" is not among the survey points. {suggest(point, points)}')
            )
        if seen.setdefault(point, row) is not row:
            raise InputError(row.problem("point", f"line {seen[point].line} has this point too. Keep one of them."))
        return point, cells

    found = {point: cells for point, cells in collect(read_rows(files, path, SCHEMA, options), measured) if cells}
    if not found:
        raise InputError(Problem(files.name(path), None, "holds no result. Head a column for each channel: ch27."))
    return found
