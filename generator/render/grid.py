"""A table's cells by row and column, and the room that their text takes."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from typing import NamedTuple
from unicodedata import east_asian_width

from lxml.html import HtmlElement

from generator.characters import without_selectors
from generator.render.flow import Block, Paragraph, cells_of, classes, flow, rows_of, within

FIGURE = re.compile(r"(?P<whole>(?P<bound>[<>])?[−-]?\d+(?:,\d{3})*)(?P<fraction>\.\d+)?", re.ASCII)


class Spread(NamedTuple):
    """Where a cell lies. `row` and `column` count from 0, to its top left corner."""

    element: HtmlElement
    row: int
    column: int
    rows: int
    columns: int


@dataclass(frozen=True)
class Cell:
    """A `Spread` with what it holds."""

    element: HtmlElement
    content: list[Block]
    row: int
    column: int
    rows: int
    columns: int

    @property
    def text(self) -> str:
        return "\n".join(it.text if isinstance(it, Paragraph) else it.element.text_content() for it in self.content)

    @property
    def is_heading(self) -> bool:
        return self.element.tag == "th"

    @property
    def is_centred(self) -> bool:
        return self.is_heading or self.is_a("centre") or self.is_a("number") or within(self.element, "dense")

    def is_a(self, kind: str) -> bool:
        return kind in classes(self.element)


@dataclass(frozen=True)
class Grid:
    cells: list[Cell]
    rows: int
    columns: int
    header_rows: int

    @classmethod
    def of(cls, table: HtmlElement) -> "Grid":
        rows = rows_of(table)
        cells = [Cell(it.element, flow(it.element), it.row, it.column, it.rows, it.columns) for it in spreads(table)]
        header = takewhile(lambda row: row.getparent().tag == "thead", rows)
        return cls(cells, len(rows), max((it.column + it.columns for it in cells), default=0), len(list(header)))

    def widths(self, needed: Callable[[Cell], float]) -> list[float]:
        """The least width of each column that gives every cell what it needs."""
        widths = [0.0] * self.columns
        for cell in sorted(self.cells, key=lambda cell: cell.columns):
            spanned = range(cell.column, cell.column + cell.columns)
            lacking = max(0.0, needed(cell) - sum(widths[column] for column in spanned))
            for column in spanned:
                widths[column] += lacking / cell.columns
        return widths


def spreads(table: HtmlElement, rows: Sequence[HtmlElement] | None = None) -> list[Spread]:
    """The cells of a table, or of these of its rows."""
    cells = []
    taken_until: dict[int, int] = {}
    for line, row in enumerate(rows_of(table) if rows is None else rows):
        column = 0
        for element in cells_of(row):
            while taken_until.get(column, 0) > line:
                column += 1
            down = 1 + len(list(islice(row.itersiblings("tr"), _span(element, "rowspan") - 1)))
            across = 1
            while across < _span(element, "colspan") and taken_until.get(column + across, 0) <= line:
                across += 1
            cells.append(Spread(element, line, column, down, across))
            taken_until |= dict.fromkeys(range(column, column + across), line + down)
            column += across
    return cells


def width_em(text: str) -> float:
    """The width of the longest line, near enough for any common font."""
    return max(sum(map(_advance_em, line)) for line in without_selectors(text).split("\n"))


def _advance_em(character: str) -> float:
    if east_asian_width(character) in ("W", "F", "A"):
        return 1.0
    if character in "mwMW%":
        return 0.85
    if character in " .,:;/()iljtf":
        return 0.28
    return 0.7 if character.isupper() else 0.54


def _span(cell: HtmlElement, attribute: str) -> int:
    given = cell.get(attribute, "").strip()
    return max(1, int(given)) if given.isdecimal() else 1
