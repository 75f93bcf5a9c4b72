"""A sheet's numbers as Excel shows them, for a table in which 0.020 says more than 0.02."""

import re
from dataclasses import replace

from generator.readers.machinery.excel import formatted_rows, is_workbook
from generator.readers.machinery.files import Document
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.number_formats import with_its_words
from models.common.rounding import as_decimal, decimals_in, round_decimal

_DECORATION = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|[ ()▲△+]|(?<![eE])-')
_PLACES = re.compile(r"[#0?,]+(?:\.(?P<fixed>0*)(?P<optional>[#?]*))?(?P<exponent>[eE]-?0+)?(?P<percent>%)?")


def as_shown(document: Document, grid: Grid) -> Grid:
    """`grid` with each number to the places of its cell's format. The grid of a text file is as typed already."""
    if not is_workbook(document):
        return grid
    rows = {line: list(row) for line, row in zip(grid.lines, grid.rows, strict=True)}
    for line, cells in enumerate(formatted_rows(document, grid.sheet, grid.lines[-1]), start=1):
        for index, (value, number_format) in enumerate(cells):
            if (
                isinstance(value, int | float)
                and not isinstance(value, bool)
                and (figure := shown(value, number_format))
            ):
                rows[line][index] = with_its_words(figure, value, number_format)
    return replace(grid, rows=list(rows.values()))


def shown(number: float, number_format: str) -> str | None:
    """None for a format that sets no places, such as General."""
    sections = _DECORATION.sub("", number_format).split(";")
    places = _PLACES.fullmatch(sections[1] if number < 0 and len(sections) > 1 else sections[0])
    if not places:
        return None
    exact = as_decimal(number).scaleb(2 if places["percent"] else 0)
    exponent = exact.adjusted() if places["exponent"] and exact else 0
    mantissa, least = float(exact.scaleb(-exponent)), len(places["fixed"] or "")
    rounded = float(round_decimal(mantissa, least + len(places["optional"] or "")))
    figure = round_decimal(rounded, max(least, decimals_in(rounded)))
    return f"{figure:f}{f'e{exponent}' if exponent else ''}{places['percent'] or ''}"
