"""The empty sheet of claims. It names every result and holds no figure, which could sway the reviewer."""

import csv
import io
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from generator.errors import InputError, Problem
from generator.output import publish
from generator.results.records import Results
from generator.review.check.claims import SCHEMA
from generator.review.check.phrases import Phrases
from generator.terminal import printable
from models.common.text import Language

WIDTHS = (58, 90, 12, 12, 12, 10, 22)
STARTS_A_FORMULA = ("=", "+", "-", "@")


def write_blank(path: Path, results: Results, say: Phrases, lang: Language) -> None:
    write = {".csv": _as_csv, ".xlsx": _as_workbook}.get(path.suffix.lower())
    if write is None:
        raise InputError(Problem(str(path), None, "is neither .csv nor .xlsx. Give the name one of these endings."))
    if path.exists():
        raise InputError(Problem(str(path), None, "exists, and may be filled in. Delete it or choose another name."))
    headings = [column.aliases[0] if lang == "ja" else column.key for column in SCHEMA.columns]
    rows = [
        # m3 for m³ survives being saved again in Shift_JIS.
        [key, printable(name), unicodedata.normalize("NFKC", unit), "", "", "", ""]
        for key, name, unit in _items(results, say, lang)
    ]
    publish(path.parent, {path.name: write([headings, *rows])})


def _items(results: Results, say: Phrases, lang: Language) -> Iterator[tuple[str, str, str]]:
    """The comparisons first, and then every other value."""
    for comparison in results.comparisons:
        yield comparison.id, say.compared(comparison, results)[lang], comparison.unit
    compared = {comparison.value_id for comparison in results.comparisons}
    yield from ((key, value.name[lang], value.unit) for key, value in results.values.items() if key not in compared)


def _as_csv(rows: list[list[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        ["'" * cell.lstrip().startswith(STARTS_A_FORMULA) + cell for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")  # Excel needs the mark to tell UTF-8.


def _as_workbook(rows: list[list[str]]) -> bytes:
    """Every cell is text, so that 0.020 keeps its last zero and = starts no formula."""
    from openpyxl import Workbook
    from openpyxl.styles import Font

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = "claims", "A2"
    for line, row in enumerate(rows, start=1):
        for column, text in enumerate(row, start=1):
            cell = sheet.cell(line, column, text or None)
            cell.data_type, cell.number_format = "s", "@"
    for heading, width in zip(sheet[1], WIDTHS, strict=True):
        heading.font = Font(bold=True)
        column_style = sheet.column_dimensions[heading.column_letter]
        column_style.width, column_style.number_format = width, "@"
    sheet.auto_filter.ref = sheet.dimensions
    workbook.save(saved := io.BytesIO())
    return saved.getvalue()
