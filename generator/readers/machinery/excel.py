"""The sheets of an Excel workbook, with each cell as text that the CSV parsers understand."""

import io
import re
import warnings
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from itertools import islice
from typing import Any

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery import limits, old_excel
from generator.readers.machinery.archive import ZIP_SIGNATURES, Allowance, Archive
from generator.readers.machinery.files import Document
from generator.readers.machinery.merged import Merge, merges_in
from generator.readers.machinery.number_formats import with_its_words
from generator.readers.machinery.plain_workbook import is_plain
from generator.readers.machinery.text import CACHED_SPELLINGS, fold

DAY_ZERO = datetime(1899, 12, 31)  # Excel keeps the time 24:00 as 1 January 1900.
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_].')

NumberedRows = list[tuple[int, list[str]]]


def is_workbook(document: Document) -> bool:
    return document.data.startswith((*ZIP_SIGNATURES, old_excel.SIGNATURE))


def read_sheets(document: Document, wanted: str | None) -> list[tuple[str, NumberedRows, list[Merge]]]:
    """The title, rows and merged cells of the sheet that is `wanted`, or else of every visible sheet."""
    if document.data.startswith(old_excel.SIGNATURE):
        return _read_old(document, wanted)
    archive = Archive(document.name, document.data, Allowance())
    parts = {part: archive.read(part) for part in archive.members if part.endswith((".xml", ".rels"))}
    try:
        if is_plain(parts):
            sheets = _read_plain(document, wanted)
        else:
            sheets = _read_any(document, wanted, has_formulas=any(map(_FORMULA.search, parts.values())))
        merges = merges_in(parts)
        return [(title, rows, merges.get(title, [])) for title, rows in sheets]
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error class of its own for a damaged file.
        message = f"cannot be read as an Excel workbook ({error}). Save it again as .xlsx or CSV."
        raise InputError(Problem(document.name, None, message)) from None


def formatted_rows(document: Document, title: str, last_line: int) -> Iterator[list[tuple[object, str]]]:
    """The value and the number format of each cell of a sheet that has been read, from its first line on."""
    if document.data.startswith(old_excel.SIGNATURE):
        yield from old_excel.OldWorkbook(document).rows(title)
        return
    with warnings.catch_warnings(action="ignore"):
        rows = islice(_cells(_open(document, data_only=True)[title]), last_line)
        formatted = [[(cell.value, cell.number_format) for cell in row] for row in rows]
    yield from formatted


def _read_old(document: Document, wanted: str | None) -> list[tuple[str, NumberedRows, list[Merge]]]:
    workbook = old_excel.OldWorkbook(document)
    sheets = []
    for title in _titles(workbook.visible, wanted, document.name):
        rows = enumerate(([_text(*cell) for cell in row] for row in workbook.rows(title)), start=1)
        sheets.append((title, [(line, row) for line, row in rows if any(row)], workbook.merges(title)))
    return sheets


def _read_plain(document: Document, wanted: str | None) -> list[tuple[str, NumberedRows]]:
    import python_calamine as calamine

    workbook = calamine.load_workbook(io.BytesIO(document.data))
    visible = {
        sheet.name: sheet.visible == calamine.SheetVisibleEnum.Visible
        for sheet in workbook.sheets_metadata
        if sheet.typ == calamine.SheetTypeEnum.WorkSheet
    }
    spell = lru_cache(CACHED_SPELLINGS, typed=True)(_spell)
    sheets = []
    for title in _titles(visible, wanted, document.name):
        values = workbook.get_sheet_by_name(title).to_python(skip_empty_area=False)
        rows = enumerate((list(map(spell, row)) for row in values), start=1)
        sheets.append((title, [(line, row) for line, row in rows if any(row)]))
    return sheets


def _read_any(document: Document, wanted: str | None, *, has_formulas: bool) -> list[tuple[str, NumberedRows]]:
    with warnings.catch_warnings(action="ignore"):  # openpyxl warns of styles and extensions that it drops.
        values = _open(document, data_only=True)
        formulas = _open(document, data_only=False) if has_formulas else None
        visible = {sheet.title: sheet.sheet_state == "visible" for sheet in values.worksheets}
        return [
            (title, _rows(values[title], formulas and formulas[title], document.name))
            for title in _titles(visible, wanted, document.name)
        ]


def _open(document: Document, *, data_only: bool) -> Any:
    import openpyxl

    return openpyxl.load_workbook(io.BytesIO(document.data), read_only=True, data_only=data_only, keep_links=False)


def _titles(visible: dict[str, bool], wanted: str | None, name: str) -> list[str]:
    titles = list(visible)
    if wanted is None:
        return [title for title in titles if visible[title]]
    if matches := [wanted] if wanted in titles else [title for title in titles if fold(title) == fold(wanted)]:
        return matches
    raise InputError(Problem(name, None, f"there is no sheet {wanted}. {suggest(wanted, titles)}", "sheet"))


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # Some programs record too small a range, which would cut the table short.
    return sheet.iter_rows()


def _rows(values: Any, formulas: Any, name: str) -> NumberedRows:
    """Rows of equal width. A formula that was never calculated shows as itself, so that it cannot pass for a blank."""
    rows: NumberedRows = []
    width = 0
    formula_rows = _cells(formulas) if formulas else None
    for line, cells in enumerate(_cells(values), start=1):
        row = [_text(cell.value, cell.number_format) for cell in cells]
        for index, cell in enumerate(next(formula_rows) if formula_rows else ()):
            if cell.data_type == "f" and cells[index].value is None and cells[index].data_type == "n":
                row[index] = cell.value if isinstance(cell.value, str) else "="
        if any(row):
            rows.append((line, row))
            width = max(width, len(row))
        limits.check_table_size(name, line, len(rows) * width)
    return [(line, row + [""] * (width - len(row))) for line, row in rows]


def _text(value: Any, number_format: str) -> str:
    if type(value) not in (int, float):
        return _spell(value)
    figure = f"{value * 100:.15g}%" if _shows_percent(number_format) else _spell(value)
    return with_its_words(figure, value, number_format)


def _spell(value: object) -> str:
    match value:
        case None:
            return ""
        case str() | bool():
            return str(value)
        case int() | float():
            return f"{value:.15g}"
        case datetime() if value.year > 1900:
            moment = (value + timedelta(seconds=0.5)).replace(microsecond=0)
            return str(moment.date() if moment.time() == time() else moment)
        case datetime():
            return _clock(value - DAY_ZERO)
        case date():
            return _spell(datetime.combine(value, time()))
        case time():
            return _clock(datetime.combine(DAY_ZERO, value) - DAY_ZERO)
        case timedelta():
            return _clock(value)
    return str(value)


@lru_cache(256)
def _shows_percent(number_format: str) -> bool:
    """Whether Excel shows the cell multiplied by 100, as opposed to with a % sign typed after it."""
    return "%" in _LITERAL_IN_FORMAT.sub("", number_format)


def _clock(since_midnight: timedelta) -> str:
    minutes, seconds = divmod(round(since_midnight.total_seconds()), 60)
    return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
