"""The finish of a table: repeated cells merged, and decimal points in line."""

import re
from collections import defaultdict
from itertools import groupby

from lxml.html import Element, HtmlElement, tostring

from generator.render.grid import spreads

MOST_UNBROKEN_ROWS = 26  # in Word
NUMBER = re.compile(r"(?P<whole>[<>]?[−-]?[\d,]+)(?P<fraction>\.\d+)?")
_NARROW = 0.5  # the width of a point or a comma, in digits


def finish(body: HtmlElement) -> None:
    for table in body.iter("table"):
        rows = table.xpath("tbody/tr")
        _align_decimals(table, rows)
        if columns := int(table.attrib.pop("data-merge", 0)):
            _group(table, rows, columns)
        if len(rows) > MOST_UNBROKEN_ROWS:
            table.getparent().classes.add("long")


def _align_decimals(table: HtmlElement, rows: list[HtmlElement]) -> None:
    """Pad each number to its column's widest whole part and fraction. Centred, their points then line up."""
    columns: dict[int, list[tuple[HtmlElement, float, float]]] = defaultdict(list)
    for cell, _, column, _, across in spreads(table, rows):
        if across == 1 and "number" in cell.classes and (parts := NUMBER.fullmatch(cell.text_content())):
            columns[column].append((cell, _width(parts["whole"]), _width(parts["fraction"] or "")))
    for cells in columns.values():
        widest_whole, widest_fraction = max(c[1] for c in cells), max(c[2] for c in cells)
        for cell, whole, fraction in cells:
            pads = {"left": widest_whole - whole, "right": widest_fraction - fraction}
            if style := ";".join(f"padding-{side}:{0.8 + pad:g}ch" for side, pad in pads.items() if pad):
                cell.set("style", style)


def _width(digits: str) -> float:
    return sum(_NARROW if character in ".," else 1 for character in digits)


def _group(table: HtmlElement, rows: list[HtmlElement], columns: int) -> None:
    """Merge equal cells down the first columns, and give each run of the first its own body."""
    for body in table.findall("tbody"):
        table.remove(body)
    for run in _runs([list(row) for row in rows], 0):
        body = Element("tbody")
        body.extend(cells[0].getparent() for cells in run)
        table.append(body)
        _merge(run, 0, columns)


def _runs(rows: list[list[HtmlElement]], column: int) -> list[list[list[HtmlElement]]]:
    return [list(run) for _, run in groupby(rows, lambda cells: tostring(cells[column], with_tail=False))]


def _merge(run: list[list[HtmlElement]], column: int, columns: int) -> None:
    if column + 1 < columns and len(run) > 1:
        for inner in _runs(run, column + 1):
            _merge(inner, column + 1, columns)
    if len(run) > 1:
        run[0][column].set("rowspan", str(len(run)))
        for cells in run[1:]:
            cells[column].getparent().remove(cells[column])
