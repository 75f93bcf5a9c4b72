"""The data under a header, column by column."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import zip_longest
from typing import TypeVar

from generator.errors import InputError, Problem, closest, suggest
from generator.readers.machinery import dates, directions, units
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.faults import Ambiguity, CellError, Faults, counted, quoted
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import Column, Match, best_header, match_headings, split_unit
from generator.readers.machinery.options import DateOrder, DirectionCoding, ReadOptions
from generator.readers.machinery.text import fold, narrow

T = TypeVar("T")

TOTALS = ("合計", "計", "総計", "小計", "total", "sum", "subtotal")
_NOTE = re.compile(
    r"[#※*]|\(?(?:注|注記|注意|備考|出典|資料|単位)(?:[\d\W]|$)|(?:notes?|source|units?)\b", re.IGNORECASE
)
_UNIT_IN_TITLE = re.compile(r"(?:単位|\bunits?)\s*[:=]\s*([^\s()\[\],、]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Field:
    """The cells of one column, and how to read them."""

    file: str
    heading: str
    lines: Sequence[int]
    cells: Sequence[str]
    notation: Notation
    options: ReadOptions

    def problem(self, row: int | None, message: str) -> Problem:
        return Problem(self.file, None if row is None else self.lines[row], message, self.heading)

    def fault(self, row: int, error: CellError) -> Problem:
        return self.problem(None if isinstance(error, Ambiguity) else row, str(error))

    def parse(self, parser: Callable[[str], T]) -> list[T]:
        """Every cell through the parser, which sees each spelling once. Raises all the faults of the column."""
        parsed: dict[str, T] = {}
        errors: dict[str, CellError] = {}
        for text in set(self.cells):
            try:
                parsed[text] = parser(text)
            except CellError as error:
                errors[text] = error
        if errors:
            with Faults() as faults:
                faults.add(*(self.fault(row, errors[text]) for row, text in enumerate(self.cells) if text in errors))
        return list(map(parsed.__getitem__, self.cells))

    def direction(self, text: str) -> float:
        return directions.parse_direction(text, self.notation, self._direction_coding)

    def date(self, text: str) -> date:
        """A date, which may carry the 0:00 that a spreadsheet gave it."""
        day, clock = dates.split_moment(text)
        if clock and dates.parse_hour(clock):
            raise CellError(text, "has a time, but this column is for the date alone. Remove the time.")
        try:
            return dates.parse_date(day)
        except Ambiguity:
            return dates.parse_date(day, self._date_order)

    def filled_down(self) -> "Field":
        """With each blank taken for part of a merged cell."""
        above = ""
        return self if all(self.cells) else replace(self, cells=[above := cell or above for cell in self.cells])

    @cached_property
    def _direction_coding(self) -> DirectionCoding | None:
        return self.options.direction_coding or directions.evident_coding(self.cells, self.notation)

    @cached_property
    def _date_order(self) -> DateOrder | None:
        return self.options.date_order or dates.evident_order(set(self.cells))


@dataclass(frozen=True)
class Body:
    """The data rows of a grid, without notes, totals and repeats of the header."""

    grid: Grid
    header: int
    headings: tuple[str, ...]
    lines: Sequence[int]
    cells: Sequence[Sequence[str]]  # by column
    options: ReadOptions
    warnings: tuple[Problem, ...]

    @classmethod
    def under(
        cls, grid: Grid, header: range, headings: Sequence[str], options: ReadOptions, skip: tuple[str, ...] = TOTALS
    ) -> "Body":
        """What lies under the `header` rows, less the rows whose first word is one to `skip`."""
        header_rows = grid.rows[header.start : header.stop]
        lines, rows = [], []
        for line, row in zip(grid.lines[header.stop :], grid.rows[header.stop :], strict=True):
            first = row[0] or next(filter(None, row))
            if first[0].isdigit() or not (row in header_rows or fold(first) in skip or _is_note(first, row)):
                lines.append(line)
                rows.append(row)
        if not rows:
            raise grid.error(header.start, "there is no data under the headings. Add the rows.")
        warnings = _check_widths(grid.name, lines, rows, headings)
        cells = list(zip_longest(*rows, fillvalue=""))
        cells += [("",) * len(rows)] * (len(headings) - len(cells))
        return cls(grid, header.start, tuple(headings), lines, cells, options, warnings)

    @classmethod
    def find(
        cls, grid: Grid, columns: Sequence[Column], options: ReadOptions, skip: tuple[str, ...] = TOTALS
    ) -> "Body":
        """What lies under the row that names the most columns. A row of units below it counts as part of it."""
        start, _ = best_header(grid.top, tuple(columns))
        headings, below = grid.rows[start], grid.rows[start + 1 : start + 2]
        if below and _is_row_of_units(below[0]):
            stated = [split_unit(cell)[1] or cell for cell in below[0]]
            pairs = zip_longest(headings, stated, fillvalue="")
            headings = [f"{name}({unit})" if name and fold(unit) else name for name, unit in pairs]
            return cls.under(grid, range(start, start + 2), headings, options, skip)
        return cls.under(grid, range(start, start + 1), headings, options, skip)

    def fields(self, columns: tuple[Column, ...]) -> dict[str, Field]:
        """The columns that are present, by key. One that is doubled, or required and absent, is a fault."""
        found: dict[str, Field] = {}
        matches = match_headings(self.headings, columns)
        with Faults() as faults:
            for match in matches:
                if twin := found.get(match.column.key):
                    message = f"is the same column as {quoted(twin.heading)}. Remove or rename one of them."
                    faults.add(*self._error(match, message).problems)
                with faults.catch():
                    found[match.column.key] = self.field(match)
            named = {match.column.key for match in matches}
            faults.add(*(self._absent(c, matches) for c in columns if c.required and c.key not in named))
        return found

    def field(self, match: Match) -> Field:
        notation = Notation(self.grid.decimal_mark, *self._unit(match), tuple(self.options.missing))
        heading = " ".join(self.headings[match.index].split())
        return Field(self.grid.name, heading, self.lines, self.cells[match.index], notation, self.options)

    def check_unit_keys(self, columns: tuple[Column, ...]) -> None:
        """A mistyped key in `units` would leave its column in the wrong unit."""
        known = {fold(name) for column in columns for name in column.names}
        known |= {fold(self.headings[match.index]) for match in match_headings(self.headings, columns)}
        for key in self.options.units:
            if fold(key) not in known:
                raise self.grid.error(None, f"{key} is no column. {suggest(key, (c.key for c in columns))}", "units")

    def likely_slips(self, columns: tuple[Column, ...]) -> list[Problem]:
        """A warning for each absent column that a heading was probably meant to be."""
        matches = match_headings(self.headings, columns)
        named = {match.column for match in matches}
        return [self._absent(c, matches) for c in columns if c not in named and self._near_miss(c, matches)]

    def _unit(self, match: Match) -> tuple[str, float]:
        """The unit that a column is written in, and the factor to the one wanted."""
        column, wanted = match.column, match.column.unit
        names = (*column.names, self.headings[match.index])
        given = next((unit for key, unit in self.options.units.items() if fold(key) in map(fold, names)), "")
        if wanted is None:
            return match.unit or given, 1
        if given and units.is_unit(match.unit) and units.factor(match.unit, given) != 1:
            raise self._error(match, f"the heading says {match.unit} but `units` says {given}. Correct one of them.")
        unit = given or match.unit or self._unit_in_title(wanted) or ("" if column.needs_unit else wanted)
        if factor := units.factor(unit, wanted):
            return unit, factor
        cause = f"{quoted(unit)} is not a unit that this column can have" if unit else "the heading gives no unit"
        choices = ", ".join(units.convertible_to(wanted))
        raise self._error(match, f"{cause}. Put one of {choices} in the heading, or in `units: {{{column.key}: …}}`.")

    def _unit_in_title(self, wanted: str) -> str:
        """The unit in a note such as 単位：ppb above the header, if it is of the right kind."""
        title = narrow(" ".join(cell for row in self.grid.rows[: self.header] for cell in row))
        return next((unit for unit in _UNIT_IN_TITLE.findall(title) if units.factor(unit, wanted)), "")

    def _near_miss(self, column: Column, matches: Sequence[Match]) -> str | None:
        used = {match.index for match in matches}
        spare = [heading for index, heading in enumerate(self.headings) if heading and index not in used]
        return next((heading for heading in spare if closest(split_unit(heading)[0], column.names)), None)

    def _absent(self, column: Column, matches: Sequence[Match]) -> Problem:
        near = self._near_miss(column, matches)
        remedy = f"If {quoted(near)} is meant, rename it." if near else "Add it."
        message = f"no column is headed {' or '.join(column.names[:3])}. {remedy}"
        return Problem(self.grid.name, self.grid.lines[self.header], message)

    def _error(self, match: Match, message: str) -> InputError:
        return self.grid.error(self.header, message, self.headings[match.index])


def _is_note(first: str, row: list[str]) -> bool:
    return sum(map(bool, row)) == 1 and _NOTE.match(narrow(first)) is not None


def _is_row_of_units(row: list[str]) -> bool:
    """Whether some cells are units, and the rest blank or in brackets; or else all are dashes, for no unit."""
    if not any(map(fold, row)):
        return True
    parts = [split_unit(cell) for cell in row if fold(cell) not in ("", "単位", "unit", "units", "16方位")]
    return bool(parts) and all(not name or (units.is_unit(name) and not name[0].isdigit()) for name, _ in parts)


def _check_widths(name: str, lines: list[int], rows: list[list[str]], headings: Sequence[str]) -> tuple[Problem, ...]:
    """A row too long has slipped sideways, which is a fault. One too short may only lack its last, empty cells."""
    if set(map(len, rows)) == {len(headings)}:
        return ()
    named = max((index + 1 for index, heading in enumerate(headings) if heading), default=0)
    with Faults() as faults:
        for line, row in zip(lines, rows, strict=True):
            if len(row) > len(headings) and any(row[named:]):
                message = f"has {len(row)} cells under {named} headings. Quote any cell that holds a comma."
                faults.add(Problem(name, line, message))
    short = [line for line, row in zip(lines, rows, strict=True) if len(row) < named]
    message = f"fewer cells than headings in {counted(len(short), 'row')}, from here. The last cells are read as blank."
    return (Problem(name, short[0], message),) if short else ()
