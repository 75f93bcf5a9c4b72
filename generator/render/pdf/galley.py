"""The heights of a section's blocks, from a trial layout on one endless page."""

from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from lxml import html
from lxml.html import HtmlElement

from generator.render.flow import cells_of, classes
from generator.render.grid import Spread, spreads
from generator.render.numbering import HEADINGS, SUBJECT
from generator.render.pdf.paging import Block, Kind, Rows

LINE_PX = 24  # of body text
LEAST_PIECE_PX = 50  # three rows of one line
_ENDLESS = "<style>@page {{ size: {width}px 1000000px !important; margin: 0 !important }}</style>"
_FILLING = '<div id="area" style="position: absolute; top: 0; right: 0; bottom: 0; left: 0"></div>'


class Box(NamedTuple):
    page: int
    left: float
    top: float
    right: float
    bottom: float

    @property
    def height(self) -> float:
        return self.bottom - self.top


Measure = Callable[[str], Mapping[str, Box]]
"""Lays out a page of HTML, and gives the box of each element by its id."""


@dataclass(frozen=True)
class Galley:
    """`elements` are the blocks of the section as they stand in the page that was given, and `boxes` where they lay."""

    text_area: Box
    elements: list[HtmlElement]
    boxes: Mapping[HtmlElement, Box]
    contents: Mapping[HtmlElement, Box]  # of merged cells: what they hold, apart from the rows that they span

    @classmethod
    def of(cls, section: HtmlElement, measure: Measure) -> "Galley":
        page = section.getroottree().getroot()
        trial = deepcopy(page)
        twins = dict(zip(page.iter(), trial.iter(), strict=True))
        elements = [it for it in section.iterchildren("*") if "margin" not in classes(it)]
        inner = [it for element in elements for it in _measured_inside(element)]
        names = {element: f"box{number}" for number, element in enumerate([section, *elements, *inner])}
        for element, name in names.items():
            twins[element].set("id", name)
        merged = [element for element in inner if element.get("rowspan")]
        for cell in merged:
            _wrap_content(twins[cell], f"in-{names[cell]}")
        area = measure(html.tostring(page.head, encoding="unicode") + _FILLING)["area"]
        trial.head.append(html.fragment_fromstring(_ENDLESS.format(width=area.right - area.left)))
        found = measure(html.tostring(trial, encoding="unicode", doctype="<!DOCTYPE html>"))
        boxes = {element: found[name] for element, name in names.items() if name in found}
        contents = {cell: found[f"in-{names[cell]}"] for cell in merged if cell in boxes}
        return cls(area, [element for element in elements if element in boxes], boxes, contents)

    def blocks(self) -> list[Block]:
        boxes = [self.boxes[element] for element in self.elements]
        gaps = [after.top - before.bottom if after.page == before.page else None for before, after in pairwise(boxes)]
        first_gap = boxes[0].top - self.boxes[self.elements[0].getparent()].top + LINE_PX
        return [
            Block(
                kind=_kind(element),
                height=box.height,
                above=max(above or 0, 0),
                below=max(below or 0, 0),
                least=self._least(element),
                rows=self._rows(element),
                starts_page=above is None,
                opens_subject=SUBJECT in classes(element),
            )
            for element, box, above, below in zip(self.elements, boxes, [first_gap, *gaps], [*gaps, 0], strict=True)
        ]

    def column_widths(self, table: HtmlElement) -> list[float] | None:
        """None if a column has no cell of its own."""
        cells = spreads(table)
        boxes = {it.column: self.boxes[it.element] for it in cells if it.columns == 1 and it.element in self.boxes}
        if len(boxes) < max(it.column + it.columns for it in cells):
            return None
        return [box.right - box.left for _, box in sorted(boxes.items())]

    def _least(self, element: HtmlElement) -> float:
        """Two lines of text, or a formula with the first of its symbols. A block of a few lines stays whole."""
        box = self.boxes[element]
        symbols = element.find("dl")
        least = (self.boxes[symbols].top - box.top if symbols in self.boxes else 0) + 3 * LINE_PX
        is_breakable = element.tag in ("p", "ul", "ol", "blockquote", "pre") or symbols is not None
        return least if box.height > (least + LINE_PX if is_breakable else 30 * LINE_PX) else box.height

    def _rows(self, element: HtmlElement) -> Rows | None:
        table = table_of(element)
        if table is None or not (rows := body_rows(table)) or not all(row in self.boxes for row in rows):
            return None
        whole = self.boxes[element]
        edges = [*(self.boxes[row].top for row in rows), self.boxes[rows[-1]].bottom]
        merged = [it for it in spreads(table, rows) if it.rows > 1]
        cuts = {}
        for cut in range(1, len(rows)):
            across = [it for it in merged if it.row < cut < it.row + it.rows]
            is_sliver = min(edges[cut] - edges[0], edges[-1] - edges[cut]) < LEAST_PIECE_PX
            if not (is_sliver or _heads_next(rows[cut - 1])) and all(self._parts(it, cut, edges) for it in across):
                cuts[cut] = not across
        # The caption of a later piece may take one more line, and each piece has a bottom rule of its own.
        return Rows(edges, cuts, head=edges[0] - whole.top + LINE_PX, foot=whole.bottom - edges[-1])

    def _parts(self, cell: Spread, cut: int, edges: Sequence[float]) -> bool:
        """Whether a merged cell's text fits beside its rows on both sides of a cut."""
        room = min(edges[cut] - edges[cell.row], edges[cell.row + cell.rows] - edges[cut])
        return room >= self.contents[cell.element].height + LINE_PX / 3


def table_of(element: HtmlElement) -> HtmlElement | None:
    tables = element.findall("table") if element.tag == "figure" else []
    return tables[0] if len(tables) == 1 else None


def body_rows(table: HtmlElement) -> list[HtmlElement]:
    return table.xpath("tbody/tr")


def _kind(element: HtmlElement) -> Kind:
    before_formula = element.tag == "p" and element.xpath("following-sibling::*[not(self::aside)][1][@data-method]")
    if element.tag in HEADINGS or "lead" in classes(element) or before_formula:
        return Kind.HEADING
    if element.tag == "figure":
        return Kind.TABLE if "table" in classes(element) else Kind.FIGURE
    return Kind.TEXT


def _heads_next(row: HtmlElement) -> bool:
    return all(cell.tag == "th" or "band" in classes(cell) for cell in cells_of(row))


def _measured_inside(element: HtmlElement) -> list[HtmlElement]:
    """A formula's symbols, or a table with its rows, its merged cells, and one cell of each column."""
    if (table := table_of(element)) is None:
        return element.findall("dl")
    cells = spreads(table)
    one_each = {it.column: it.element for it in cells if it.columns == 1}
    merged = [it.element for it in cells if it.rows > 1]
    return list(dict.fromkeys([table, *body_rows(table), *merged, *one_each.values()]))


def _wrap_content(cell: HtmlElement, name: str) -> None:
    wrapper = cell.makeelement("div", {"id": name})
    wrapper.text, cell.text = cell.text, None
    wrapper.extend(list(cell))
    cell.append(wrapper)
