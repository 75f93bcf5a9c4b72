"""The schedule of construction machines: a row for each machine at each source, a column for each month."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Literal

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery import dates
from generator.readers.machinery.faults import CellError, Faults, quoted
from generator.readers.machinery.fields import TOTALS
from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import Grid, read_grids
from generator.readers.machinery.headings import best_header, match_headings, split_unit
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Row, collect, only_document, read_table
from generator.readers.machinery.text import fold, narrow

Shift = Literal["day", "night"]
SHIFTS: dict[Shift, tuple[str, ...]] = {"day": ("day", "昼間", "昼"), "night": ("night", "夜間", "夜")}
MACHINE = Column("machine", ("建設機械", "機械", "機種", "機械名"))
LABELS = (
    MACHINE,
    Column("source", ("排出源", "施工区域", "工区", "煙源"), required=False),
    Column("shift", ("時間帯", "昼夜"), required=False),
    Column("hours_per_day", ("稼働時間", "日稼働時間"), required=False),
)
IDLE = ("", "-", "--", "ー")
MOST = 1e6

_COUNTED = re.compile(r"(?:month ?)?(\d{1,3})(?:[.,]0+)?(?:[かヶケカヵ箇]?月目)?")
_YEAR_AND_MONTH = re.compile(r"(.+?)[-/.年] ?(\d\d?)月?")


@dataclass(frozen=True)
class Work:
    """One row. `amounts` are in whatever the project says that the schedule counts."""

    machine: str
    source: str
    shift: Shift
    hours_per_day: float | None
    amounts: tuple[float, ...]
    row: Row


@dataclass(frozen=True)
class Schedule:
    """`start` is the first month, if the columns are headed by the calendar."""

    works: list[Work]
    start: date | None

    @property
    def months(self) -> int:
        return len(self.works[0].amounts)


def read_schedule(
    files: Files,
    path: Path,
    options: ReadOptions,
    machines: Mapping[str, tuple[str, ...]],
    sources: Mapping[str, tuple[str, ...]],
    shifts: list[Shift],
) -> Schedule:
    """`machines` and `sources` give the names of each id. Where there is one source or shift, its column can go."""
    grids = read_grids(only_document(files, path), options)
    months, start = _month_columns(files, max(grids, key=lambda grid: len(best_header(grid.top, LABELS)[1])))
    rows = read_table(files, path, [*LABELS, *months], options)
    if not months:
        message = "no column is headed with a month. Head them 1, 2, 3 … or 2027-04, 2027-05 …"
        raise InputError(Problem(rows[0].file, None, message))

    worked: dict[str, tuple[str, ...]] = {shift: SHIFTS[shift] for shift in shifts}
    known = {"machine": machines, "source": sources, "shift": worked}

    def work(row: Row) -> Work:
        amounts = tuple(
            0.0 if narrow(row.raw(month.key)) in IDLE else row.number(month.key, at_least=0, at_most=MOST)
            for month in months
        )
        hours = row.optional_number("hours_per_day", at_least=0.1, at_most=24)
        with Faults() as faults:
            ids = {}
            for key, names in known.items():
                with faults.catch():
                    ids[key] = _id_in(row, key, names)
        return Work(ids["machine"], ids["source"], "day" if ids["shift"] == "day" else "night", hours, amounts, row)

    works = collect(rows, work)
    if not any(any(work.amounts) for work in works):
        raise InputError(Problem(rows[0].file, None, "no machine works in any month. Fill in the numbers."))
    return Schedule(sorted(works, key=lambda w: (w.machine, w.source, w.shift, w.hours_per_day or 0, w.amounts)), start)


def _id_in(row: Row, key: str, names: Mapping[str, tuple[str, ...]]) -> str:
    """The id that a cell gives, as itself or by a name."""
    cell = row.raw(key)
    if cell in names:
        return cell
    if not cell and len(names) == 1 and key != MACHINE.key:
        return next(iter(names))
    found = [one for one, own in names.items() if cell and fold(cell) in map(fold, (one, *own))]
    if len(found) == 1:
        return found[0]
    cause = f"{quoted(cell)} {'is the name of several' if found else 'is not in the project file'}"
    raise InputError(row.problem(key, f"{cause if cell else 'is not given'}. {suggest(cell, found or names)}"))


def _month_columns(files: Files, grid: Grid) -> tuple[list[Column], date | None]:
    """The headings that are months. They run on without a gap, or a month would be lost unseen."""
    header, named = best_header(grid.top, LABELS)
    if MACHINE.key not in named:
        return [], None
    headings = tuple(grid.rows[header])
    labels = {match.index for match in match_headings(headings, LABELS)}
    others = [text for index, text in enumerate(headings) if text and index not in labels and fold(text) not in TOTALS]
    months = [(heading, month) for heading in others if (month := _month(heading)) is not None]
    if not months:
        return [], None
    first = months[0][1]
    for offset, (heading, month) in enumerate(months):
        if month != (1 + offset if isinstance(first, int) else _later(first, offset)):
            remedy = "Head the months 1, 2, 3 … or 2027-04, 2027-05 …, each once and in order, idle ones too."
            raise grid.error(header, f"is not month {1 + offset} of the works. {remedy}", heading)
    if spare := [heading for heading in others if _month(heading) is None]:
        if slips := [heading for heading in spare if re.search(r"\d", narrow(heading))]:
            raise grid.error(header, "is not a month. Head it as the others are, or remove the column.", slips[0])
        message = f"passed over {', '.join(map(quoted, spare))}, not being months. Remove such columns."
        files.warn(Problem(grid.name, grid.lines[header], message))
    return [Column(heading) for heading, _ in months], None if isinstance(first, int) else first


def _month(heading: str) -> int | date | None:
    word = narrow(split_unit(heading)[0]).lower().removeprefix("'")
    if counted := _COUNTED.fullmatch(word):
        return int(counted[1])
    with suppress(CellError):
        return dates.parse_date(dates.split_moment(word)[0]).replace(day=1)
    with suppress(CellError, ValueError):
        if parts := _YEAR_AND_MONTH.fullmatch(word):
            return date(dates.parse_year(parts[1]), int(parts[2]), 1)
    return None


def _later(month: date, by: int) -> date:
    years, index = divmod(month.month - 1 + by, 12)
    return date(month.year + years, index + 1, 1)
