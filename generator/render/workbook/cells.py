"""Putting text and numbers into a sheet. Text is always text, whatever it begins with."""

import re
from collections.abc import Sequence
from typing import Any

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.hyperlink import Hyperlink

from generator.render.flow import Block, Mark, Paragraph, Span, flow, rows_of, with_scripts_marked
from generator.render.workbook.figures import Number

Sheet = Any
Content = str | Number | Sequence[Span] | None
FONT, FONT_PT = "ＭＳ Ｐゴシック", 10
_FORMULA_STARTS = ("=", "+", "-", "@")
_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")  # Excel reads _x0041_ as A


def named_styles() -> list[NamedStyle]:
    def style(name: str, align: str, fill: str | None = None, **font: Any) -> NamedStyle:
        return NamedStyle(
            name,
            font=Font(FONT, sz=FONT_PT, **font),
            fill=PatternFill("solid", fgColor=fill) if fill else PatternFill(),
            border=Border(*[Side("thin")] * 4),
            alignment=Alignment(align, "center", wrap_text=align != "right", indent=int(align == "right")),
        )

    return [
        NamedStyle("caption", font=Font(FONT, sz=FONT_PT + 2, b=True)),
        NamedStyle("remark", font=Font(FONT, sz=FONT_PT - 1), alignment=Alignment(vertical="top", wrap_text=True)),
        style("heading", "center", "EEEEEE", b=True),
        style("band", "left", "F6F6F6", b=True),
        style("text", "left"),
        style("centred", "center"),
        style("figure", "right"),
        style("exceeded", "center", b=True, color="B00000"),
        style("link", "left", color="0563C1", u="single"),
    ]


def put(sheet: Sheet, row: int, column: int, content: Content, style: str, link_to: str | None = None) -> None:
    """`link_to` is the name of another sheet."""
    cell = sheet.cell(row, column)
    cell.style = style
    if isinstance(content, Number):
        cell.value, cell.number_format = content.value, content.format
    elif content:
        spans = [Span(content)] if isinstance(content, str) else content
        cell.value, cell.data_type = _text(spans, cell.font), "s"
        cell.quotePrefix = str(cell.value).startswith(_FORMULA_STARTS)  # so that it stays text when it is edited
    if link_to:
        cell.hyperlink = Hyperlink(cell.coordinate, location=f"'{link_to}'!A1")


def spans_of(blocks: Sequence[Block]) -> list[Span]:
    """The blocks as lines of one cell. A picture leaves its alternative text, and an inner table its rows."""
    spans: list[Span] = []
    for block in blocks:
        if isinstance(block, Paragraph):
            line = [it if it.picture is None else Span(f"[{it.picture.get('alt', '')}]") for it in block.spans]
        else:
            line = spans_of([inner for row in rows_of(block.element) for inner in flow(row)])
        spans += [Span("\n"), *line] if spans else line
    return spans


def _text(spans: Sequence[Span], font: Font) -> str | CellRichText:
    """Plain text, unless a sub- or superscript is part of its meaning."""
    pieces: list[tuple[str | None, str]] = []
    for span in with_scripts_marked(spans):
        level = "subscript" if Mark.SUB in span.marks else "superscript" if Mark.SUP in span.marks else None
        # Excel repairs a file in which a run is white space alone.
        if pieces and (pieces[-1][0] == level or not span.text.strip()):
            pieces[-1] = (pieces[-1][0], pieces[-1][1] + span.text)
        else:
            pieces.append((level, span.text))
    pieces = [(level, _ESCAPE.sub("_x005F_", text)) for level, text in pieces]
    if not any(level for level, _ in pieces):
        return "".join(text for _, text in pieces)
    return CellRichText(
        [TextBlock(InlineFont(font.name, sz=font.sz, b=font.b, vertAlign=level), text) for level, text in pieces]
    )
