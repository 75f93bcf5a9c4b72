"""Which rows of a sheet are its header, and the one heading that they make for each column."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise, zip_longest
from typing import NamedTuple

from generator.readers.machinery import units
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import LONGEST_HEADING, Heading, Meaning, meaning_of, pieces, understand
from generator.readers.machinery.strips import Renames
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import CACHED_SPELLINGS, fold, is_numeric, narrow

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


@lru_cache(CACHED_SPELLINGS)
def holds(label: Column | None, text: str) -> bool:
    """Whether a text is one of the label's values."""
    try:
        return bool(
            isinstance(label, Label) and label.holds and text and len(text) <= LONGEST_HEADING and label.holds(text)
        )
    except CellError:
        return False


class _Under(NamedTuple):
    """A cell with the heading above it so far, and the column which that names."""

    column: Column | None
    parts: Sequence[str]
    cell: str

    @property
    def is_label(self) -> bool:
        return isinstance(self.column, Label)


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
            if score > most and not (self._states_a_unit(row) or (is_note(row) and sum(map(bool, row)) <= 2)):
                best, most = index, score
        return best

    def find(self, grid: Grid) -> range | None:
        """The best row, with the rows above and below it that are headings too."""
        best = self.best_row(grid.top)
        if best is None:
            return self._above_the_numbers(grid) if self.renames else None
        start, stop = best, best + 1
        while stop - start < MOST_ROWS:
            is_adjacent = start > 0 and grid.lines[start] - grid.lines[start - 1] <= 1 + "".join(
                grid.rows[start - 1]
            ).count("\n")
            if is_adjacent and self._goes_on_above(grid.rows[start - 1 : stop], grid.rows[stop : stop + 3]):
                start -= 1
            elif stop < len(grid.rows) and self._goes_on_below(grid.rows[start : stop + 1]):
                stop += 1
            else:
                break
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
        return any(self.column(cell) is self.schema.unit and _is_unit(after) for cell, after in pairwise(row))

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
        under = [
            _Under(self.column(*parts), parts, cell)
            for parts, cell in zip_longest(self.joined(header), row, fillvalue="")
        ]
        across = self._values_across(under, header[-1])
        under = [one for one in under if one.cell not in across or (one.is_label and not holds(one.column, one.cell))]
        if any(is_numeric(one.cell) for one in under):
            return False
        labels = [one for one in under if one.is_label]
        if any(one.column and understand(pieces(one.cell), one.column).units for one in under if not one.is_label):
            return not any(one.cell[:1].isdigit() for one in labels)
        if labels:
            return all(one.cell in one.parts or self._is_about(one.cell, one.column) for one in labels)
        words = [one.cell for one in under if fold(one.cell)]
        return all(_is_bracketed(word) or is_summary(word) or self.column(word) is self.schema.unit for word in words)

    def _values_across(self, under: Sequence[_Under], above: Sequence[str]) -> set[str]:
        """Those cells of a row that are the values of one label: 1, 2, 3 … under a merged 時刻 or NO2."""
        for label in self.schema.labels:
            held = {at for at, one in enumerate(under) if holds(label, one.cell)}
            cells = {under[at].cell for at in held}
            has_own_column = any(
                one.column is label and (at not in held or (beside.parts and beside.parts != one.parts))
                for at, (one, beside) in enumerate(pairwise([*under, _Under(None, (), "")]))
            )
            is_across_already = any(holds(label, part) for one in under for part in one.parts)
            # A merged cell leaves blanks, or is filled in with its own word.
            is_merged = 2 * len({above[at] for at in held if at < len(above) and above[at]}) <= len(held)
            if len(cells) > 1 and is_merged and not (has_own_column or is_across_already):
                return cells
        return set()

    def _is_about(self, cell: str, label: Column | None) -> bool:
        """Whether a cell under a label's heading goes on with that heading, as 単位 or yyyy/mm/dd does."""
        if label is None or not fold(cell) or _is_bracketed(cell) or isinstance(self.column(cell), Label):
            return True
        return not holds(label, cell) and not understand(pieces(cell), label).unknown

    def _goes_on_above(self, rows: Rows, data: Rows) -> bool:
        """Whether the first row is a heading and no title."""
        row, below = rows[0], self.joined(rows[1:])
        cells = [cell for cell in row if cell]
        if self._states_a_unit(row) or any(_STATEMENT.search(narrow(cell)) for cell in cells):
            return False
        columns = list(zip_longest(row, below, map(any, zip_longest(*data)), fillvalue=""))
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


def _is_unit(cell: str) -> bool:
    """100m beside 単位 is the first of many distances."""
    return units.is_unit(cell) and not cell.startswith("1")


def _is_bracketed(cell: str) -> bool:
    return not pieces(cell)[0]
