"""A sheet read as a table: the stages of the machinery, one after another."""

import math
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery import units
from generator.readers.machinery.account import Account, ColumnEntry
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.choosing import Use, choose, unit_remedy
from generator.readers.machinery.columns import Column, Schema
from generator.readers.machinery.faults import CellError, Faults, quoted
from generator.readers.machinery.fields import Field
from generator.readers.machinery.files import Document, Files
from generator.readers.machinery.framing import find_frames
from generator.readers.machinery.grid import Grid, read_grids
from generator.readers.machinery.header import HeaderFinder
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.remarks import apply_remarks, gather_remarks
from generator.readers.machinery.reshape import reshape
from generator.readers.machinery.strips import Frame, Renames
from generator.readers.machinery.text import fold
from generator.readers.machinery.title import take_from_title

ROWS_TO_RECOGNISE = 120


@dataclass(frozen=True)
class Table:
    """`fields` are by their column's key, but for the columns that repeat. All are as long as `lines`."""

    lines: Sequence[int]
    fields: Mapping[str, Field]
    repeated: Sequence[Field]
    account: Account

    @property
    def file(self) -> str:
        return self.account.file

    def error(self, message: str, field: str = "") -> InputError:
        return InputError(Problem(self.file, None, message, field))


def laid_out(frame: Frame) -> Frame:
    """The frame with a row for each set of labels and a strip for each value, whatever its layout was."""
    reshape(frame)
    gather_remarks(frame)
    take_from_title(frame)
    return frame


def table_of(frame: Frame, faults: Faults | None = None) -> Table:
    """Reads a frame that is laid out. Raises unless every word that bears on its numbers is understood.

    A reader that gives its own `faults` gets the sound columns all the same, to find what is wrong in their cells too.
    """
    if faults is None:
        with Faults() as own:
            return table_of(frame, own)
    uses = choose(frame, faults)
    _check_unit_keys(frame)
    if not frame.lines:
        raise frame.error(frame.header_line, "has only totals and means under its headings. Add the rows.")
    faults.add(*apply_remarks(frame, uses))
    fields = []
    for use in uses:
        with faults.catch():
            fields.append(_field(frame, use))
    if not {column for column in frame.schema.columns if column.required} <= {field.column for field in fields}:
        raise InputError()  # `faults` holds why.
    frame.account.renames_met = frame.renames.met
    by_key = {field.column.key: field for field in fields if not field.column.repeats}
    return Table(frame.lines, by_key, [field for field in fields if field.column.repeats], frame.account)


def _field(frame: Frame, use: Use) -> Field:
    column, strip, factor = use.column, use.strip, 1.0
    unit = use.unit or ("" if column.needs_unit and any(strip.cells) else column.unit or "")
    if column.unit:
        if not (found := units.factor(unit, column.unit)):
            cause = f"{quoted(unit)} is not a unit that this column can have" if unit else "the heading gives no unit"
            raise frame.error(strip.line, f"{cause}. {unit_remedy(column)}", strip.heading.text)
        factor = found
    how = [f"unit from {use.unit_from}" if use.unit else "no unit is stated"] if column.unit and use.has_numbers else []
    how += [f"× {factor:.6g} to {column.unit}"] if factor != 1 else []
    how += [f"{fact} {value}" for fact, value in use.facts.items()]
    how += ["named by `columns`"] if frame.renames and strip.heading.replaced is not None else []
    frame.account.columns.append(ColumnEntry(strip.place, strip.heading.text, column.key, unit, "; ".join(how)))
    notation = Notation(frame.decimal_mark, unit, factor, tuple(frame.options.missing))
    return Field(frame.account.file, column, strip, notation, bool(use.unit), use.facts, use.facts_from, frame.options)


def _check_unit_keys(frame: Frame) -> None:
    """A mistyped key in `units` would leave its column in the wrong unit."""
    for key in frame.options.units:
        is_heading = any(fold(strip.heading.text) == fold(key) for strip in frame.strips)
        if not is_heading and fold(key) not in frame.schema.by_name:
            known = (column.key for column in frame.schema.columns if column.unit)
            raise frame.error(None, f"{key} is no column. {suggest(key, known)}", "units")


def implausible(column: Column, mean: float) -> str | None:
    """The warning for a mean that a wrong unit would explain better than nature does."""
    if column.usual is None or not math.isfinite(mean) or column.usual[0] <= mean <= column.usual[1]:
        return None
    low, high = column.usual
    return f"the mean, {mean:.4g} {column.unit}, is outside the usual {low:g} to {high:g}. It is used: check the unit."


def _check_means(table: Table) -> None:
    for field in table.fields.values():
        numbers = []
        for cell in field.cells if field.column.usual else ():
            with suppress(CellError):
                numbers += [] if field.notation.is_blank(cell) else [field.notation.number(cell)]
        if any(numbers) and (message := implausible(field.column, math.fsum(numbers) / len(numbers))):
            table.account.warnings.append(field.problem(None, message))


def keys_in(grid: Grid, schema: Schema, options: ReadOptions) -> set[str]:
    """The keys of the columns that a sheet seems to have, to tell which reader it is for."""
    top = replace(grid, rows=grid.rows[:ROWS_TO_RECOGNISE], lines=grid.lines[:ROWS_TO_RECOGNISE])
    try:
        frames = find_frames(top, schema, options)[:1]
    except InputError:
        finder = HeaderFinder(schema, Renames(options))
        columns = [finder.column(cell) for cell in top.rows[finder.best_row(top.top) or 0]]
    else:
        with suppress(InputError):
            frames = list(map(laid_out, frames))
        columns = [frame.column(strip) for frame in frames for strip in frame.strips]
    return {column.key for column in columns if column and not schema.is_layout(column)}


def read_table(files: Files, path: Path, schema: Schema, options: ReadOptions, faults: Faults | None = None) -> Table:
    """The one table at `path`."""
    return table_in(files, only_grid(only_document(files, path), schema, options), schema, options, faults)


def table_in(files: Files, grid: Grid, schema: Schema, options: ReadOptions, faults: Faults | None = None) -> Table:
    frames = find_frames(grid, schema, options)
    if not frames:
        raise _no_headings(grid, schema)
    if len(frames) > 1:
        message = "a second table begins here, under a title of its own. Give each table a file or a sheet."
        raise frames[1].error(frames[1].header_line, message)
    table = table_of(laid_out(frames[0]), faults)
    files.check_renames(grid.name, options, [table.account])
    _check_means(table)
    files.record(table.account)
    return table


def only_document(files: Files, path: Path) -> Document:
    document, *others = islice(files.documents(path), 2)
    if others:
        raise InputError(
            Problem(files.name(path), None, "holds several files, but one table is needed. Name its file.")
        )
    return document


def several_sheets(document: Document, grids: Iterable[Grid]) -> InputError:
    sheets = ", ".join(grid.name.removeprefix(document.name) for grid in grids)
    remedy = "Set `sheet`. If they are parts of one, as two directions are, bring them together on one sheet."
    return InputError(Problem(document.name, None, f"several sheets hold such a table: {sheets}. {remedy}"))


def only_grid(document: Document, schema: Schema, options: ReadOptions) -> Grid:
    """The sheet that has the required columns or, to report what it lacks, the one that comes nearest."""
    grids = read_grids(document, options)
    if len(grids) == 1:
        return grids[0]
    named = [(grid, keys_in(grid, schema, options)) for grid in grids]
    required = {column.key for column in schema.columns if column.required}
    complete = [grid for grid, keys in named if len(keys) > 1 and required <= keys]
    if len(complete) > 1:
        raise several_sheets(document, complete)
    return complete[0] if complete else max(named, key=lambda pair: len(pair[1]))[0]


def _no_headings(grid: Grid, schema: Schema) -> InputError:
    keys = ", ".join([column.key for column in schema.columns][:8])
    return grid.error(None, f"no row has the headings {keys}. Add the headings, or say what each is in `columns`.")
