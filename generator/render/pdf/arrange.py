"""A section's HTML put in the order of its pages, with each page's start marked and long tables cut."""

import re
from copy import deepcopy

from lxml import html
from lxml.html import HtmlElement

from generator.render.flow import classes
from generator.render.grid import spreads
from generator.render.pdf.galley import LINE_PX, Galley, Measure, body_rows, table_of
from generator.render.pdf.paging import pieces_in_order

SPARE_PX = 6  # of a page's height, for rounding
SMALLEST_REM = 0.8
_DRAWN = re.compile(r'(<div class="drawing"><svg [^>]*)>(.*?)</svg>', re.DOTALL)
_SET_ASIDE = re.compile(r'<svg [^>]* data-aside="(\d+)"></svg>')


def arranged(page: str, continued: str, measure: Measure) -> str:
    """`continued` is what the caption of a table says on its later pages."""
    drawings: list[str] = []

    def set_aside(found: re.Match[str]) -> str:
        """Only the size of a drawing matters here, and its strokes are most of the page."""
        drawings.append(found[0].removeprefix('<div class="drawing">'))
        return f'{found[1]} data-aside="{len(drawings) - 1}"></svg>'

    root = html.document_fromstring(_DRAWN.sub(set_aside, page), parser=html.HTMLParser(huge_tree=True))
    section = root.find(".//section[@data-part]")
    if section is None or not (galley := Galley.of(section, measure)).elements:
        return page
    _rearrange(section, galley, continued)
    in_order = html.tostring(root, encoding="unicode", doctype="<!DOCTYPE html>")
    return _SET_ASIDE.sub(lambda found: drawings[int(found[1])], in_order)


def _rearrange(section: HtmlElement, galley: Galley, continued: str) -> None:
    marks = {element: _margin_marks(element) for element in galley.elements}
    for element in galley.elements:
        _narrow_to_fit(element, galley)
    for piece in pieces_in_order(galley.blocks(), galley.text_area.height - SPARE_PX, leeway=3 * LINE_PX):
        whole = element = galley.elements[piece.block]
        if piece.rows is not None and len(piece.rows) < len(body_rows(table_of(whole))):
            element = _rows_of(whole, piece.rows, galley, continued)
        placed = [*marks.pop(whole, []), element]
        if piece.starts_page:
            section.append(section.makeelement("div", {"class": "new-page"}))
            element.classes.add("first-on-page")
        section.extend(placed)
        if element is not whole and whole.getparent() is not None:
            whole.drop_tree()


def _margin_marks(element: HtmlElement) -> list[HtmlElement]:
    before = element.getprevious()
    return [before] if before is not None and "margin" in classes(before) else []


def _narrow_to_fit(element: HtmlElement, galley: Galley) -> None:
    """Small type is a lesser fault than figures that run off the paper."""
    if (table := table_of(element)) in galley.boxes:
        own, text = galley.boxes[table], galley.boxes[element.getparent()]
        if (share := (text.right - text.left) / (own.right - own.left)) < 0.98:
            _add_style(table, f"font-size: {0.98 * share * SMALLEST_REM:.3f}rem")


def _rows_of(figure: HtmlElement, rows: range, galley: Galley, continued: str) -> HtmlElement:
    """The table with these rows alone. The first piece keeps the id, and the last the notes."""
    piece = deepcopy(figure)
    table = piece.find("table")
    if not table.get("style") and (widths := galley.column_widths(table_of(figure))):
        _fix_columns(table, widths)
    if rows.stop < len(body_rows(table)):
        for notes in piece.find_class("notes"):
            notes.drop_tree()
    _keep_rows(table, rows)
    if rows.start:
        piece.attrib.pop("id", None)
        if (caption := piece.find("figcaption")) is not None and "continued" not in classes(piece):
            caption.append(remark := caption.makeelement("span"))
            remark.text = continued
    return piece


def _keep_rows(table: HtmlElement, kept: range) -> None:
    """A merged cell that begins above the first of them is said again."""
    rows = body_rows(table)
    inside = [it for it in spreads(table, rows) if it.row < kept.stop and it.row + it.rows > kept.start]
    for cell in inside:
        cell.element.set("rowspan", str(min(cell.row + cell.rows, kept.stop) - max(cell.row, kept.start)))
    rows[kept.start][:] = [it.element for it in sorted(inside, key=lambda it: it.column) if it.row <= kept.start]
    for row in rows[: kept.start] + rows[kept.stop :]:
        row.drop_tree()
    for empty in table.xpath("tbody[not(tr)]"):
        empty.drop_tree()


def _fix_columns(table: HtmlElement, widths: list[float]) -> None:
    """So that every piece has the columns of the whole."""
    for given in table.findall("colgroup"):
        given.drop_tree()
    table.insert(0, columns := table.makeelement("colgroup"))
    columns.extend(table.makeelement("col", {"style": f"width: {width + 0.01:.2f}px"}) for width in widths)
    _add_style(table, "table-layout: fixed")


def _add_style(element: HtmlElement, style: str) -> None:
    element.set("style", "; ".join(filter(None, (element.get("style"), style))))
