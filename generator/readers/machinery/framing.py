"""A sheet cut into its title, its columns and its notes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from generator.errors import InputError, Problem
from generator.readers.machinery.account import Account
from generator.readers.machinery.columns import Label, Schema
from generator.readers.machinery.faults import Faults, counted
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.header import HeaderFinder, holds, is_note
from generator.readers.machinery.headings import Heading
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.strips import Frame, Remark, Renames, Strip
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import fold, is_numeric, narrow

SHORTEST_SENTENCE = 12
MOST_ROWS_ON_ITS_SIDE = 150


class NoRows(InputError):
    """A table that has its headings and nothing under them."""


@dataclass
class _Section:
    """The rows under one header. A monthly report stacks several, each under a title of its own."""

    title: list[Remark]
    header_line: int | None
    lines: list[int] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)


def find_frames(grid: Grid, schema: Schema, options: ReadOptions) -> list[Frame]:
    """Each table of a sheet. There is none if no row names a column."""
    finder = HeaderFinder(schema, Renames(options))
    if (turned := _turned(grid, finder)) is not None:
        return [_turned_frame(grid, turned, finder, options)]
    header = finder.find(grid)
    if header is None:
        return []
    return frames_under(grid, header, finder.joined(grid.rows[header.start : header.stop]), schema, options)


def frames_under(
    grid: Grid, header: range, headings: Sequence[tuple[str, ...]], schema: Schema, options: ReadOptions
) -> list[Frame]:
    """For a publisher's format, which knows its own header."""
    if header.stop < len(grid.lines):
        grid = grid.with_dittos(grid.lines[header.stop])
    sections, notes = _sections(grid, header)
    if not any(section.rows for section in sections):
        raise NoRows(Problem(grid.name, sections[0].header_line, "there is no data under the headings. Add the rows."))
    if grid.sheet:
        notes.append(Remark(None, grid.sheet, is_title=True, borrowed=True))
    earlier = [replace(remark, borrowed=True) for remark in sections[0].title]
    frames = []
    for section in sections:
        if not section.rows:
            continue
        renames, account = Renames(options), Account(grid.name)
        account.warnings += _check_widths(grid.name, section, headings)
        if len(header) > 1:
            account.layout.append(f"{len(header)} rows of headings are joined")
        strips = []
        columns = zip_longest(*section.rows, fillvalue="")
        for index, (parts, cells) in enumerate(zip_longest(headings, columns)):
            place = f"column {column_letters(index)}"
            heading = renames.applied_to(Heading(parts or ()), place)
            strips.append(Strip(heading, place, section.header_line, cells or [""] * len(section.rows), section.lines))
        remarks = [*section.title, *notes, *(() if section is sections[0] else earlier)]
        line, mark = section.header_line, grid.decimal_mark
        frames.append(Frame(schema, options, renames, mark, line, section.lines, strips, remarks, account))
    return frames


def column_letters(index: int) -> str:
    """As a spreadsheet names its columns: A, …, Z, AA."""
    rest, letter = divmod(index, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)


def _remark(line: int, row: Sequence[str], *, is_title: bool = False) -> Remark:
    return Remark(line, " ".join(" ".join(row).split()), is_title)


def _sections(grid: Grid, header: range) -> tuple[list[_Section], list[Remark]]:
    """The rows of data, parted wherever the header stands again under a new title; and the notes."""
    title = [_remark(grid.lines[index], grid.rows[index], is_title=True) for index in range(header.start)]
    sections = [_Section(title, grid.lines[header.start] if header else None)]
    header_rows = grid.rows[header.start : header.stop]
    notes: list[Remark] = []
    is_after_note = False
    for line, row in zip(grid.lines[header.stop :], grid.rows[header.stop :], strict=True):
        section = sections[-1]
        if row[0][:1].isdigit() and not is_after_note:
            pass
        elif row in header_rows:
            own = _take_title(section, notes) if row == header_rows[0] else []
            if own and [remark.text for remark in own] != [remark.text for remark in section.title]:
                sections.append(_Section(own, line))
            is_after_note = False
            continue
        elif is_note(row) or _is_sentence(row, is_after_note):
            notes.append(_remark(line, row))
            is_after_note = True
            continue
        is_after_note = False
        section.lines.append(line)
        section.rows.append(row)
    return sections, notes


def _is_sentence(row: Sequence[str], is_after_note: bool) -> bool:
    first, *others = filter(None, row)
    is_statement = re.search(r"\D:", narrow(first)) is not None  # 測定者：山田
    return not others and not is_numeric(first) and (is_after_note or is_statement or len(first) >= SHORTEST_SENTENCE)


def _take_title(section: _Section, notes: list[Remark]) -> list[Remark]:
    """Takes back, from the data and the notes, the lines that stand just above a repeat of the header."""
    title = []
    while section.rows:
        first, *others = filter(None, section.rows[-1])
        if any(map(is_numeric, others)) or (is_numeric(first) and (others or first.isdecimal())):
            break
        if len(others) > 1 and 2 * len(others) >= len(section.rows[0]):
            break
        title.append(_remark(section.lines.pop(), section.rows.pop(), is_title=True))
    last = section.lines[-1] if section.lines else 0
    for note in [note for note in notes if (note.line or 0) > last and note.text[0] not in "注※*備出資"]:
        notes.remove(note)
        title.append(replace(note, is_title=True))
    return sorted(title, key=lambda remark: remark.line or 0)


def _check_widths(name: str, section: _Section, headings: Sequence[tuple[str, ...]]) -> list[Problem]:
    """A row too long has slipped sideways, which is a fault. One too short may only lack its last, empty cells."""
    if not headings or set(map(len, section.rows)) == {len(headings)}:
        return []
    named = max((index + 1 for index, heading in enumerate(headings) if heading), default=0)
    numbered = list(zip(section.lines, section.rows, strict=True))
    with Faults() as faults:
        for line, row in numbered:
            if len(row) > len(headings) and any(row[named:]):
                message = f"has {len(row)} cells under {named} headings. Quote any cell that holds a comma."
                faults.add(Problem(name, line, message))
    short = [line for line, row in numbered if len(row) < named and not is_summary(next(filter(None, row)))]
    message = f"fewer cells than headings in {counted(len(short), 'row')}, from here. The last cells are read as blank."
    return [Problem(name, short[0], message)] if short else []


def _turned(grid: Grid, finder: HeaderFinder) -> int | None:
    """The row at which a table on its side begins: its labels and values are all named down the first column."""
    schema = finder.schema
    if len(grid.rows) > MOST_ROWS_ON_ITS_SIDE:
        return None
    side = min(next(index for index, cell in enumerate(row) if cell) for row in grid.rows)
    widest = max(sum(map(bool, row)) for row in grid.rows)
    # A title such as 測定局,中央 is shorter than the rows of the table.
    down = {
        index: column
        for index, row in enumerate(grid.rows)
        if sum(map(bool, row)) >= min(3, widest) and (column := finder.column(row[side]))
    }
    labels = {index: column for index, column in down.items() if isinstance(column, Label)}
    named = set(labels.values())
    has_labels = all(label in named for label in schema.labels if label.required) and bool(named or not schema.labels)
    has_values = any(map(schema.is_value, down.values())) or labels == down
    if len(down) < 2 or len(named) < len(labels) or schema.item in named or not (has_labels and has_values):
        return None
    for index, label in labels.items():
        first = next(filter(fold, grid.rows[index][side + 1 :]), "")
        if label.holds and finder.column(first) and not holds(label, first):  # 時間帯,小型車,… over a row 合計
            return None
    across = {column for row in grid.rows for cell in row[side + 1 :] if (column := finder.column(cell))}
    if across & {schema.item, schema.value} or any(schema.is_value(one) and not one.repeats for one in across):
        return None
    return min(down)


def _turned_frame(grid: Grid, start: int, finder: HeaderFinder, options: ReadOptions) -> Frame:
    """Reads the rows from `start` on as columns."""
    numbered = list(zip(grid.lines, grid.with_dittos(grid.lines[start]).rows, strict=True))
    is_prose = [
        index < start
        or (sum(map(bool, row)) == 1 and is_note(row))
        or (_is_sentence(row, False) and not finder.column(row[0]))
        for index, row in enumerate(grid.rows)
    ]
    body = [pair for pair, prose in zip(numbered, is_prose, strict=True) if not prose]
    rows = [list(column) for column in zip_longest(*(row for _, row in body), fillvalue="") if any(column)]
    upright = Grid(grid.name, [grid.lines[start]] * len(rows), rows, grid.decimal_mark, grid.sheet)
    header = finder.find(upright) or range(1)
    frame, *_ = frames_under(upright, header, finder.joined(rows[header.start : header.stop]), finder.schema, options)
    frame.strips = [
        replace(strip, place=f"line {line}", line=line, lines=[line] * len(strip.cells))
        for strip, (line, _) in zip(frame.strips, body, strict=True)
    ]
    frame.remarks += [
        _remark(line, row, is_title=line < grid.lines[start])
        for (line, row), prose in zip(numbered, is_prose, strict=True)
        if prose
    ]
    frame.account.layout.append("the headings run down the side")
    return frame
