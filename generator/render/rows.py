"""Table rows for templates: `head(...)`, `row(...)` and `span(...)`."""

from dataclasses import dataclass
from typing import Any

from markupsafe import Markup, escape

from generator.results.records import Value
from generator.typesetting.translator import Translator
from models.common.rounding import decimals_in


@dataclass(frozen=True)
class Cell:
    """`kind` is a class of the style sheet: number, centre, nowrap."""

    content: Any
    rows: int = 1
    cols: int = 1
    kind: str = ""


@dataclass(frozen=True)
class Rows:
    """Both methods take cells and lists of cells alike, so a loop's result can stand among single cells."""

    translator: Translator

    def head(self, *cells: Any) -> Markup:
        return self._row("th", cells)

    def row(self, *cells: Any) -> Markup:
        return self._row("td", cells)

    def number(self, number: float, decimals: int | None = None, *, more: bool = False) -> Cell:
        """A number of a dataset or a table, to `decimals` places or, with `more`, to all that it has beyond them."""
        return Cell(
            self.translator.fixed(number, max(decimals or 0, decimals_in(number)) if more else decimals), kind="number"
        )

    def _row(self, tag: str, cells: tuple[Any, ...]) -> Markup:
        flat = [cell for item in cells for cell in (item if isinstance(item, list) else [item])]
        return Markup(f"<tr>{''.join(self._cell(tag, cell) for cell in flat)}</tr>")

    def _cell(self, tag: str, item: Any) -> str:
        """Plain strings of escaped parts: a statement has ten thousand cells, and `Markup.format` is slow."""
        cell = item if isinstance(item, Cell) else Cell(item)
        kind = cell.kind or ("number" if tag == "td" and isinstance(cell.content, Value | int | float) else "")
        wanted = {"rowspan": cell.rows > 1 and cell.rows, "colspan": cell.cols > 1 and cell.cols, "class": kind}
        attributes = "".join(f' {name}="{escape(it)}"' for name, it in wanted.items() if it)
        return f"<{tag}{attributes}>{self.translator.html(cell.content)}</{tag}>"
