"""A marked table cut down to the rows that changed, as a 新旧対照表 quotes it."""

from lxml.html import HtmlElement, fragment_fromstring

from generator.review.diff.account import NOTHING
from generator.sheets.marking import grid_of
from generator.terminal import width

MOST_ROWS, MOST_COLUMNS = 8, 8  # what is quoted on half of a page
LONGEST_ROW, LONGEST_TEXT = 400, 600  # in half-width characters: more prose would be a third of a page high


def abridge(figure: HtmlElement) -> bool:
    """Cut a table's figure in place, and say whether it is then small enough to quote. None of the 資料編 is."""
    for notes in figure.find_class("notes"):
        if not notes.xpath(".//del | .//ins"):
            notes.drop_tree()
    if (table := figure.find("table")) is None or "appendix" in figure.classes:
        return False
    rows, grid = list(table.iter("tr")), grid_of(table)
    body = [line for line, row in enumerate(rows) if row.getparent().tag != "thead"]
    kept = _with_bands([line for line in body if _has_changed(rows[line])], rows)
    if len(kept) > MOST_ROWS or max(map(len, grid), default=0) > MOST_COLUMNS:
        return False
    lengths = [width("".join(rows[line].text_content().split())) for line in kept]
    if max(lengths, default=0) > LONGEST_ROW or sum(lengths) > LONGEST_TEXT:
        return False
    figure.classes.discard("long")
    if kept != body:
        _keep(table, {rows[line]: grid[line] for line in kept})
        figure.classes.add("abridged")
    if body and not kept:  # the other side has rows that this one lacks
        nothing = f'<tr><td class="centre" colspan="{len(grid[0])}">{NOTHING}</td></tr>'
        table.find("tbody").append(fragment_fromstring(nothing))
    return True


def _has_changed(row: HtmlElement) -> bool:
    return any("changed" in cell.classes for cell in row)


def _with_bands(lines: list[int], rows: list[HtmlElement]) -> list[int]:
    """With the row that heads each, where the table has such rows."""
    bands = [line for line, row in enumerate(rows) if row.find_class("band")]
    heading = {max(above) for line in lines if (above := [band for band in bands if band < line])}
    return sorted({*lines, *heading})


def _keep(table: HtmlElement, kept: dict[HtmlElement, list[HtmlElement | None]]) -> None:
    """`kept` has the cells that cover each row. A merged cell moves to the first of its rows that stays."""
    for body in table.findall("tbody"):
        table.remove(body)
    table.append(body := table.makeelement("tbody"))
    placed: set[HtmlElement | None] = {None}
    for row, covering in kept.items():
        row[:] = [cell for cell in dict.fromkeys(covering) if cell not in placed]
        for cell in row:
            cell.set("rowspan", str(sum(cell in cells for cells in kept.values())))
        placed.update(covering)
        body.append(row)
