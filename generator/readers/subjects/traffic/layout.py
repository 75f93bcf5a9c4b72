"""The numbers of a traffic table, each with what it is of, whether its row or its heading says so."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import zip_longest

from generator.errors import InputError, Problem
from generator.readers.machinery.faults import CellError, Faults, quoted
from generator.readers.machinery.fields import Body, Field
from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import LONGEST_HEADING, Column, Match, match_headings
from generator.readers.machinery.options import HourLabel, ReadOptions
from generator.readers.machinery.text import fold, narrow
from generator.readers.subjects.hourly.timing import END_HEADINGS, START_HEADINGS
from generator.readers.subjects.traffic.words import (
    COUNT_UNIT,
    SPEED_UNIT,
    Hour,
    Subject,
    Vocabulary,
    is_summary,
    parse_hour,
)
from models.traffic import HOURS_IN_DAY

HOUR = Column(
    "hour", ("時間帯", "時間", "時刻", "時", "調査時間", "観測時間", "time", *START_HEADINGS, *END_HEADINGS), False
)
DIRECTION = Column("direction", ("方向", "進行方向", "上下", "上り下り", "上下別", "方面"), False)
KIND = Column("class", ("車種", "車種区分", "車種分類", "vehicle_class", "vehicle_type", "type"), False)
TAGS = (
    Column("site", ("地点", "調査地点", "地点名", "路線", "路線名", "station", "road"), False),
    Column("day_type", ("平休", "平日休日", "曜日"), False),
    Column("group", ("区分", "種別"), False),
)
LABELS = (HOUR, DIRECTION, KIND, *TAGS)
UNUSED = Column("date", ("日付", "調査日", "年月日", "no", "番号", "備考", "note"))
COUNT, SPEED = Column("count", unit="台"), Column("speed", unit="km/h")
COUNT_RANGE, SPEED_RANGE_KM_H = (0, 20_000), (1, 200)  # a lane carries some 2,000 vehicles an hour
MOST_HEADER_ROWS = 3


@dataclass(frozen=True)
class Cell:
    """A count or a speed, NaN if it is blank. `hour` is the start, from 0 to 23."""

    hour: int
    subject: Subject
    value: float
    field: Field
    row: int

    @property
    def line(self) -> int:
        return self.field.lines[self.row]

    def problem(self, message: str) -> Problem:
        return self.field.problem(self.row, message)


def find_header(grid: Grid, vocabulary: Vocabulary) -> range | None:
    """The row that names the classes, with the rows of merged cells above it and a row of units below it."""
    for last, row in enumerate(grid.top):
        labels = _labels_in(row)
        kinds = sum(bool((vocabulary.describe(cell[:LONGEST_HEADING]) or Subject()).kind) for cell in row if cell)
        if kinds + (HOUR in labels) > 1 or (KIND in labels and (HOUR in labels or any(map(_hour_in, row)))):
            first = last
            while first > max(0, last + 1 - MOST_HEADER_ROWS) and _continues_above(grid.rows[first - 1 : last + 1]):
                first -= 1
            has_units = any(map(_is_units, grid.rows[last + 1 : last + 2]))
            return range(first, last + 1 + has_units)
    return None


def read_cells(files: Files, grid: Grid, header: range, options: ReadOptions, vocabulary: Vocabulary) -> list[Cell]:
    body = Body.under(grid, header, _joined(grid.rows[header.start : header.stop]), options, skip=())
    labels = body.fields(LABELS)
    columns = list(_number_columns(files, body, vocabulary, by_row=KIND.key in labels))
    across = {index: hour for index, _, _ in columns if (hour := _hour_in(body.headings[index]))}
    with Faults() as faults:
        if across:
            hours = dict(zip(across, starting_hours(files, list(across.values()), columns[0][2], options), strict=True))
            columns = [(index, Subject(), field) for index, _, field in columns if index in across]
            rows = dict.fromkeys(range(len(body.lines)), 0)
        else:
            hours, rows = {}, _hours_of_rows(files, body, labels)
        of_row = _row_subjects(labels, vocabulary, len(body.lines))
        cells = []
        for index, of_column, field in columns:
            for row, start in rows.items():
                if subject := _together(of_row[row], of_column):
                    try:
                        value = _number(field, field.cells[row], subject)
                        cells.append(Cell(hours.get(index, start), subject, value, field, row))
                    except CellError as error:
                        faults.add(field.fault(row, error))
    files.warn(*body.warnings)
    return cells


def _labels_in(row: Sequence[str]) -> set[Column]:
    return {match.column for match in match_headings(tuple(row), LABELS)}


def _hour_in(heading: str) -> Hour | None:
    with suppress(CellError):
        return parse_hour(heading[:LONGEST_HEADING])
    return None


def _is_units(row: Sequence[str]) -> bool:
    units = [narrow(cell).lower().strip("()[]") for cell in row if fold(cell) not in ("", "単位", "unit")]
    return all(unit == "%" or COUNT_UNIT.fullmatch(unit) or SPEED_UNIT.fullmatch(unit) for unit in units)


def _continues_above(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the first row belongs to the header under it, as that repeats itself or lacks the labels' headings."""
    named = [heading for heading in _joined(rows[1:]) if heading]
    return len(set(named)) < len(named) or bool(_labels_in(rows[0]) - _labels_in(named) and sum(map(bool, rows[0])) > 1)


def _joined(rows: Sequence[Sequence[str]]) -> list[str]:
    """One heading for each column. A blank above a heading is part of the merged cell to its left."""
    if has_units := len(rows) > 1 and _is_units(rows[-1]):
        rows = [*rows[:-1], [cell and f"({narrow(cell).strip('()[]')})" for cell in rows[-1]]]
    merged = len(rows) - 1 - has_units
    headings: list[str] = []
    left = [""] * len(rows)
    for column in zip_longest(*rows, fillvalue=""):
        parts = list(column)
        if labels := [part for part in parts if _labels_in([part])]:
            headings.append(labels[-1])
            left = [""] * len(rows)
            continue
        for level in range(merged):
            if parts[level] or not any(parts):
                break
            parts[level] = left[level]
        headings.append(" ".join(filter(None, parts))[:LONGEST_HEADING])
        left = parts
    return headings


def _number_columns(
    files: Files, body: Body, vocabulary: Vocabulary, *, by_row: bool
) -> Iterator[tuple[int, Subject, Field]]:
    """The columns of counts and speeds. Other numbers may be vehicles that we would lose, so they are pointed out."""
    others = {match.index for match in match_headings(body.headings, (*LABELS, UNUSED))}
    for index, heading in enumerate(body.headings):
        subject = vocabulary.describe(heading)
        if index in others or not heading or subject is None:
            continue
        known = subject.kind or subject.is_speed or subject.is_count or subject.direction
        if known or (by_row and _hour_in(heading)):
            yield index, subject, body.field(Match(SPEED if subject.is_speed else COUNT, index, subject.unit))
        elif not is_summary(heading) and any(narrow(cell).isdigit() for cell in body.cells[index]):
            message = "passed over, as it names no class that is known. If it counts vehicles, list it under `classes`."
            files.warn(Problem(body.grid.name, body.grid.lines[body.header], message, heading))


def _hours_of_rows(files: Files, body: Body, labels: dict[str, Field]) -> dict[int, int]:
    """The starting hour of each row that is not a total."""
    if HOUR.key not in labels:
        raise body.grid.error(body.header, "no column gives the hour. Head one 時間帯 or hour.")
    field = labels[HOUR.key]
    totals = {row for row, cells in enumerate(zip(*body.cells, strict=True)) if any(map(is_summary, cells))}
    if len(labels) > 1:
        field = field.filled_down()
    typed = labels[HOUR.key].cells
    field = replace(field, cells=["計" if row in totals and not typed[row] else c for row, c in enumerate(field.cells)])
    hours = {row: hour for row, hour in enumerate(field.parse(parse_hour)) if hour}
    if not hours:
        raise InputError(field.problem(None, "no row is for a single hour. Give one row for each hour."))
    return dict(zip(hours, starting_hours(files, list(hours.values()), field, body.options), strict=True))


def starting_hours(files: Files, hours: Sequence[Hour], field: Field, options: ReadOptions) -> list[int]:
    """Traffic is labelled by the start of its hour, unlike weather, so a bare 1 to 24 could be either."""
    bare = {hour.number for hour in hours if not hour.is_start}
    by_heading: dict[str, HourLabel] = {fold(heading): "start" for heading in START_HEADINGS}
    by_heading |= {fold(heading): "end" for heading in END_HEADINGS}
    label = options.hour_label or by_heading.get(fold(field.heading))
    remedy = "Write them as 7時台, or set `hour_label` to start (7 is 7:00 to 8:00) or end (6:00 to 7:00)."
    if not label and HOURS_IN_DAY in bare:
        raise InputError(field.problem(None, f"the hours run to 24, and could be starts or ends. {remedy}"))
    if not label and bare and 0 not in bare:
        files.warn(field.problem(None, f"the hours are read as starts. {remedy}"))
    return [(hour.number - (label == "end" and not hour.is_start)) % HOURS_IN_DAY for hour in hours]


def _row_subjects(labels: dict[str, Field], vocabulary: Vocabulary, rows: int) -> list[Subject | None]:
    """What the labels of each row say. A blank one repeats the one above."""
    filled = {key: field.filled_down() for key, field in labels.items()}
    kinds: list[Subject | None] = [Subject()] * rows
    if KIND.key in filled:
        kinds = filled[KIND.key].parse(partial(_kind, vocabulary))
    directions = filled[DIRECTION.key].parse(_direction) if DIRECTION.key in filled else [""] * rows
    tags = [filled[column.key].cells for column in TAGS if column.key in filled]
    return [
        kind and replace(kind, direction=direction, tags=(*_tags(words), *kind.tags))
        for kind, direction, *words in zip(kinds, directions, *tags, strict=True)
    ]


def _tags(words: Sequence[str]) -> Iterator[str]:
    """昼間 and 夜間 part the hours of one count, not one count from another."""
    return (" ".join(word.split()) for word in words if word and not re.match("昼間|夜間|day$|night$", fold(word)))


def _kind(vocabulary: Vocabulary, text: str) -> Subject | None:
    subject = vocabulary.describe(text[:LONGEST_HEADING])
    if subject and not (subject.kind or subject.is_count or subject.is_speed):
        raise CellError(text, "is not a class of vehicle. Use 小型車, 大型車 or 二輪車, or list it under `classes`.")
    if subject and subject.unit and fold(subject.unit) != fold("km/h"):
        raise CellError(text, f"is in {quoted(subject.unit)}. Give vehicles an hour, and speeds in km/h.")
    return subject


def _direction(text: str) -> str:
    if not fold(text):
        raise CellError(text, "gives no direction. Write one, such as 上り, or 断面 for both together.")
    return " ".join(text.split())


def _together(row: Subject | None, column: Subject) -> Subject | None:
    return row and Subject(
        direction=row.direction or column.direction,
        kind=row.kind or column.kind,
        is_speed=row.is_speed or column.is_speed,
        tags=(*row.tags, *column.tags),
    )


def _number(field: Field, text: str, subject: Subject) -> float:
    if field.notation.is_blank(text):
        return math.nan
    value = field.notation.number(text)
    if subject.is_speed and value == 0:  # written for an hour in which nothing passed
        return math.nan
    (low, high), unit = (SPEED_RANGE_KM_H, "km/h") if subject.is_speed else (COUNT_RANGE, "vehicles an hour")
    if not low <= value <= high:
        raise CellError(text, f"is outside {low} to {high:,} {unit}. Correct it, or list it under `missing`.")
    return value
