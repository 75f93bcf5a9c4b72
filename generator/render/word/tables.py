"""Tables: their column widths, merged cells, repeating headers and decimal points."""

import re
from collections import defaultdict
from dataclasses import dataclass

from lxml.html import HtmlElement

from generator.render.flow import Paragraph, within
from generator.render.grid import FIGURE, Cell, Grid, width_em
from generator.render.word import xml
from generator.render.word.styles import CELL_PT, LEAST_PT, NARROW_SHARE, TEXT_WIDTH, shading
from generator.render.word.text import TextWriter
from generator.render.word.xml import TWIPS_PER_PT, Element, w

LEAST_TEXT_EM = 4  # Japanese breaks anywhere, but is not read down a column narrower than this
MOST_KEPT_ROWS = 12
_UNBREAKABLE = re.compile(r"[!-~\u00a0-\u03ff−（）℃]+")


def table(element: HtmlElement, writer: TextWriter, room: int = TEXT_WIDTH, *, keep_next: bool = False) -> Element:
    """`keep_next` holds the last row on the page of what follows."""
    return _Layout(element, Grid.of(element), writer, room, keep_next).table()


@dataclass
class _Layout:
    """Lengths are in twips."""

    element: HtmlElement
    grid: Grid
    writer: TextWriter
    room: int
    keep_next: bool

    def __post_init__(self) -> None:
        self.is_dense, self.is_long = within(self.element, "dense"), within(self.element, "long")
        self.size_pt: float = LEAST_PT if self.is_dense else CELL_PT
        self.padding = 15 if self.is_dense else 70
        self.widths = [round(width) for width in self._column_widths()]
        self.points = self._decimal_points()

    def table(self) -> Element:
        above = 15 if self.is_dense else 35
        margins = {"top": above, "left": self.padding, "bottom": above, "right": self.padding}
        settings = w(
            "tblPr",
            w("tblStyle", val="ReportTable"),
            w("tblW", w=sum(self.widths), type="dxa"),
            w("jc", val="center"),
            w("tblLayout", type="fixed"),
            w("tblCellMar", *(w(side, w=margin, type="dxa") for side, margin in margins.items())),
        )
        covering: dict[int, dict[int, Cell]] = defaultdict(dict)
        for cell in self.grid.cells:
            for line in range(cell.row, cell.row + cell.rows):
                covering[line][cell.column] = cell
        columns = w("tblGrid", *(w("gridCol", w=width) for width in self.widths))
        return w("tbl", settings, columns, *(self._row(line, covering[line]) for line in range(self.grid.rows)))

    def _column_widths(self) -> list[float]:
        """As the template gives them; or else by the text, which wraps where it is longest."""
        total = self.room * (NARROW_SHARE if within(self.element, "narrow") else 1)
        given = [float(it) for it in re.findall(r"(\d+(?:\.\d+)?)%", " ".join(self.element.xpath("*/col/@style")))]
        if len(given) == self.grid.columns and all(given):
            return [total * share / sum(given) for share in given]
        least = self.grid.widths(lambda cell: self._needs(self._least_em(cell)))
        most = list(map(max, least, self.grid.widths(lambda cell: self._needs(width_em(cell.text)))))
        if sum(least) >= total:
            return [min(self.room, sum(least)) * width / sum(least) for width in least]
        if sum(most) <= total:
            return [total * width / sum(most) for width in most]
        # Raise the columns like water: each stops once its text fits on one line.
        low, high = 0.0, total
        while high - low > 1:
            level = (low + high) / 2
            widths = [min(max(level, lower), upper) for lower, upper in zip(least, most, strict=True)]
            low, high = (level, high) if sum(widths) < total else (low, level)
        return widths

    def _least_em(self, cell: Cell) -> float:
        whole = width_em(cell.text)
        if cell.is_a("number") or cell.is_a("nowrap"):
            return whole
        return max([min(whole, LEAST_TEXT_EM), *map(width_em, _UNBREAKABLE.findall(cell.text))])

    def _needs(self, em: float) -> float:
        return self._twips(em + 0.2) + 2 * self.padding

    def _twips(self, em: float) -> float:
        return em * self.size_pt * TWIPS_PER_PT

    def _decimal_points(self) -> dict[int, int]:
        """Where the points of a column stand, with its widest figures centred. Figures of one shape need none."""
        shapes: dict[int, set[tuple[float, float]]] = defaultdict(set)
        for cell in self.grid.cells:
            if found := _figure(cell):
                shapes[cell.column].add((width_em(found["whole"]), width_em(found["fraction"] or "")))
        points = {}
        for column, found_shapes in shapes.items():
            whole, fraction = (self._twips(max(part)) for part in zip(*found_shapes, strict=True))
            spare = self.widths[column] - 2 * self.padding - whole - fraction
            if len(found_shapes) > 1 and spare >= 0:
                points[column] = round(whole + spare / 2)
        return points

    def _row(self, line: int, cells: dict[int, Cell]) -> Element:
        is_header = line < self.grid.header_rows
        row = w("tr", w("trPr", w("cantSplit"), w("tblHeader") if is_header else None))
        continues = any(cell.is_a("band") or _runs_on(cell, line) for cell in cells.values())
        keep = self.keep_next if line == self.grid.rows - 1 else is_header or continues or not self.is_long
        column = 0
        while column < self.grid.columns:
            cell = cells.get(column) or Cell(self.element.makeelement("td"), [], line, column, 1, 1)
            row.append(self._cell(cell, line, keep))
            column += cell.columns
        return row

    def _cell(self, cell: Cell, line: int, keep: bool) -> Element:
        width = sum(self.widths[cell.column : cell.column + cell.columns])
        fill = "EEEEEE" if cell.is_heading else "F6F6F6" if cell.is_a("band") else None
        settings = w(
            "tcPr",
            w("tcW", w=width, type="dxa"),
            w("gridSpan", val=cell.columns) if cell.columns > 1 else None,
            w("vMerge", val="restart" if line == cell.row else "continue") if cell.rows > 1 else None,
            shading(fill) if fill else None,
            w("vAlign", val="center"),
        )
        room = width - 2 * self.padding
        written = [
            self._paragraph(cell, self.writer.content(block, room, self.size_pt), keep)
            if isinstance(block, Paragraph)
            else table(block.element, self.writer, room)
            for block in (cell.content if line == cell.row else [])
        ]
        if not written or written[-1].tag != xml.qualified("w:p"):  # a cell must end with a paragraph
            written.append(self._paragraph(cell, [], keep))
        return w("tc", settings, *written)

    def _paragraph(self, cell: Cell, content: list[Element], keep: bool) -> Element:
        style = ("DenseCell" if self.is_dense else "Cell") + ("Heading" if cell.is_heading else "")
        settings = [w("keepNext")] if keep else []
        if cell.column in self.points and _figure(cell):
            # In a cell, Word aligns on a decimal tab stop with no tab character before the figure.
            settings += [w("tabs", w("tab", val="decimal", pos=self.points[cell.column])), w("jc", val="left")]
        elif cell.is_centred and style == "Cell":
            settings.append(w("jc", val="center"))
        return xml.paragraph("CellBand" if cell.is_a("band") else style, content, *settings)


def _runs_on(cell: Cell, line: int) -> bool:
    """Whether a merged cell goes on below this row, and is short enough to be kept on one page."""
    return cell.row + cell.rows > line + 1 and cell.rows <= MOST_KEPT_ROWS


def _figure(cell: Cell) -> re.Match[str] | None:
    return FIGURE.fullmatch(cell.text) if cell.columns == 1 and cell.is_a("number") else None
