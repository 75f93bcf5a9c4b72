"""Which rows of a sheet are its header, and the one heading that they make for each column."""

import re
from collections.abc import Sequence
from itertools import pairwise, zip_longest

from generator.readers.machinery import units
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import LONGEST_HEADING, Heading, Meaning, meaning_of, pieces, understand
from generator.readers.machinery.strips import Renames
from generator.readers.machinery.text import fold, is_numeric, narrow

MOST_ROWS = 5
_NOTE = re.compile(
    r"[#※*]|[(\[]?(?:注|注記|注意|備考|出典|資料|単位|凡例)(?:[\d\W]|は|$)|[(\[]?(?:notes?|source|units?)\b",
    re.IGNORECASE,
)
_STATEMENT = re.compile(r"\D:|^(?:表|table)\s*\d", re.IGNORECASE)

Rows = Sequence[Sequence[str]]


def is_note(row: Sequence[str]) -> bool:
    """Whether a row begins as notes do, and has no number beside that."""
    first, *others = filter(None, row)
    return _NOTE.match(narrow(first)) is not None and not any(map(is_numeric, others))


def holds(label: Label, text: str) -> bool:
    """Whether a text is one of the label's values."""
    try:
        return bool(label.holds and text and len(text) <= LONGEST_HEADING and label.holds(text))
    except CellError:
        return False


class HeaderFinder:
    def __init__(self, schema: Schema, renames: Renames) -> None:
        self.schema = schema
        self.renames = renames

    def meaning(self, *parts: str) -> Meaning | None:
        if not self.renames and len(parts) == 1 and is_numeric(parts[0]) and parts[0] not in self.schema.by_name:
            return None
        return meaning_of(self.renames.applied_to(Heading(tuple(filter(None, parts)))), self.schema)

    def said(self, cell: str) -> str:
        """A heading, or what the option `columns` puts in its place."""
        return " ".join(self.renames.applied_to(Heading((cell,))).parts)

    def column(self, *parts: str) -> Column | None:
        meaning = self.meaning(*parts) if any(parts) else None
        return meaning.column if meaning else None

    def best_row(self, rows: Rows) -> int | None:
        """The first of the rows that says the most of the columns. None if no row names one."""
        best, most = None, 0.0
        for index, row in enumerate(rows):
            named = [column for cell in row if (column := self.column(cell))]
            score = len(set(named)) + sum(column.repeats for column in named) / len(row)
            if named or best is None or not row[0]:
                # Rows of data have numbers too, but they name no label.
                score += self._across(row, named, with_numbers=any(isinstance(column, Label) for column in named))
            if score > most and not self._states_a_unit(row):
                best, most = index, score
        return best

    def find(self, grid: Grid) -> range | None:
        """The best row, with the rows above and below it that are headings too."""
        best = self.best_row(grid.top)
        if best is None:
            return self._above_the_numbers(grid) if self.renames else None
        start, stop = best, best + 1
        while stop < len(grid.rows) and stop - start < MOST_ROWS and self._goes_on_below(grid.rows[start : stop + 1]):
            stop += 1
        while start > 0 and stop - start < MOST_ROWS and grid.lines[start] - grid.lines[start - 1] <= 1:
            if not self._goes_on_above(grid.rows[start - 1 : stop], grid.rows[stop : stop + 1]):
                break
            start -= 1
        return range(start, stop)

    def joined(self, rows: Rows) -> list[tuple[str, ...]]:
        """The cells above each column. A blank over a heading is part of the merged cell to its left."""
        headings: list[tuple[str, ...]] = []
        left: list[str] = []
        for cells in zip_longest(*rows, fillvalue=""):
            parts = list(cells)
            if len(rows) > 1 and any(cells) and not self._stands_alone(cells):
                for level in range(len(rows) - 1):
                    if cells[level] or not left or not self._spreads(left[level], cells):
                        break
                    parts[level] = left[level]
                left = parts
            else:
                left = []
            headings.append(tuple(dict.fromkeys(part for part in parts if fold(part))))
        return headings

    def _stands_alone(self, cells: Sequence[str]) -> bool:
        """Labels, remarks and the like lie under no merged cell."""
        meaning = self.meaning(*cells)
        if meaning and not meaning.unknown and not self.schema.is_value(meaning.column):
            return meaning.column is not self.schema.value
        return not meaning and fold("".join(cells)) in self.schema.unneeded

    def _spreads(self, upper: str, cells: Sequence[str]) -> bool:
        """風速 over 平均 and 最大 does not reach on to the 気温 beside them."""
        own, spread = self.meaning(*cells), self.meaning(upper, *cells)
        is_whole = own is not None and not own.unknown
        return not (is_whole and self.schema.is_value(self.column(upper)) and (not spread or spread.unknown))

    def _across(self, row: Sequence[str], named: Sequence[Column], *, with_numbers: bool) -> int:
        """How many values of one label a row has, such as the hours of a day."""
        cells = {cell for cell in row if cell and (with_numbers or not is_numeric(cell))}
        labels = [label for label in self.schema.labels if label.holds and label not in named]
        most = max((sum(holds(label, cell) for cell in cells) for label in labels), default=0) if len(cells) > 1 else 0
        return most if most > 1 else 0

    def _states_a_unit(self, row: Sequence[str]) -> bool:
        """As the title 項目,NO2,単位,ppb does."""
        return any(self.column(cell) is self.schema.unit and units.is_unit(after) for cell, after in pairwise(row))

    def _above_the_numbers(self, grid: Grid) -> range | None:
        """For a table whose columns only the user can name. It may have no header at all."""
        first = next((index for index, row in enumerate(grid.top) if sum(map(is_numeric, row)) > 1), None)
        if first is None:
            return None
        start = first
        while start > max(0, first - MOST_ROWS) and sum(map(bool, grid.rows[start - 1])) > 1:
            start -= 1
        return range(start, first)

    def _goes_on_below(self, rows: Rows) -> bool:
        """Whether the last row is a heading. A first row of data has its labels, and a heading has no numbers."""
        *header, row = rows
        if not any(map(fold, row)):
            return True
        if is_note(row) and sum(map(bool, row)) == 1:
            return False
        above = self.joined(header)
        under = [(self.column(*parts), parts, cell) for parts, cell in zip_longest(above, row, fillvalue="")]
        if numbers := [(parts, cell) for _, parts, cell in under if is_numeric(cell)]:
            # They can only be the values of a label, under its merged heading: 時刻 over 1, 2, 3 …
            whole = [column for column, _, cell in under if column and not cell]
            is_merged = bool(whole) and not all(parts for parts, _ in numbers)
            return is_merged and self._across([cell for _, cell in numbers], whole, with_numbers=True) == len(numbers)
        said = [(column, parts, cell) for column, parts, cell in under if column and fold(cell)]
        keys = [(column, parts, cell) for column, parts, cell in under if isinstance(column, Label)]
        if any(column.unit and understand(pieces(cell), column).units for column, _, cell in said):
            return not any(cell[:1].isdigit() for _, _, cell in keys)
        if not keys:
            return all(_is_bracketed(cell) or self.column(cell) is self.schema.unit for cell in row if fold(cell))
        return all(cell in parts or self._is_about(cell, column) for column, parts, cell in keys)

    def _is_about(self, cell: str, label: Label) -> bool:
        """Whether a cell under a label's heading goes on with that heading, as 単位 or yyyy/mm/dd does."""
        if not fold(cell) or _is_bracketed(cell) or isinstance(self.column(cell), Label):
            return True
        return not holds(label, cell) and not understand(pieces(cell), label).unknown

    def _goes_on_above(self, rows: Rows, data: Rows) -> bool:
        """Whether the first row is a heading and no title."""
        row, below = rows[0], self.joined(rows[1:])
        cells = [cell for cell in row if cell]
        if self._states_a_unit(row) or any(_STATEMENT.search(narrow(cell)) for cell in cells):
            return False
        columns = list(zip_longest(row, below, data[0] if data else (), fillvalue=""))
        for cell, parts, value in columns:
            column = self.column(cell)
            if column and not self.schema.is_value(column) and (cell in parts or (value and not parts)):
                return True
        is_alone = len(cells) == 1
        first = next(index for index, parts in enumerate(below) if parts)
        if is_note(row) or (is_alone and (any(row[: first + 1]) or units.looks_like_one(pieces(cells[0])[-1]))):
            return False
        named = [parts for parts in below if parts]
        if len(set(named)) < len(named):
            return True
        if any(row[: first + 1]) or isinstance(self.column(cells[0]), Label):
            return False
        if not is_alone:
            return True
        return any(self._qualifies(cell, parts) for cell, parts, _ in columns if cell and parts)

    def _qualifies(self, cell: str, parts: Sequence[str]) -> bool:
        """Whether a lone cell says something of the column under it. Otherwise it is a title set off to the right."""
        meaning = self.meaning(cell, *parts)
        return meaning is not None and not meaning.unknown and not meaning.column.repeats


def _is_bracketed(cell: str) -> bool:
    return not pieces(cell)[0]
