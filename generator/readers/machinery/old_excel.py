"""The cells of an .xls workbook (Excel 97 to 2003), each as a value and its number format."""

import io
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from generator.errors import InputError, Problem
from generator.readers.machinery import limits
from generator.readers.machinery.files import Document
from generator.readers.machinery.merged import Merge

SIGNATURE = b"\xd0\xcf\x11\xe0"
LONGEST_TIME_DAYS = 2  # a smaller serial number in a date's format is a time of day, up to 24:00
LAST_DATE_DAYS = 2_900_000


class OldWorkbook:
    def __init__(self, document: Document) -> None:
        import xlrd

        self.name = document.name
        try:
            self._book = xlrd.open_workbook(file_contents=document.data, formatting_info=True, logfile=io.StringIO())
        except Exception as error:  # xlrd raises errors of many classes for a damaged file.
            message = f"has a password, or is damaged ({error}). Save it again as .xlsx without one, or as CSV."
            raise InputError(Problem(document.name, None, message)) from None

    @property
    def visible(self) -> dict[str, bool]:
        return {sheet.name: not sheet.visibility for sheet in self._book.sheets()}

    def rows(self, title: str) -> Iterator[list[tuple[object, str]]]:
        sheet = self._book.sheet_by_name(title)
        limits.check_table_size(self.name, sheet.nrows, sheet.nrows * sheet.ncols)
        for index in range(sheet.nrows):
            yield [(self._value(cell), self._format(cell)) for cell in sheet.row(index)]

    def merges(self, title: str) -> list[Merge]:
        merged = self._book.sheet_by_name(title).merged_cells
        return [Merge(range(top + 1, bottom + 1), range(left, right)) for top, bottom, left, right in merged]

    def _format(self, cell: Any) -> str:
        found = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
        return (found and found.format_str) or ""

    def _value(self, cell: Any) -> object:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#ERROR")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype != xlrd.XL_CELL_DATE or not 0 <= cell.value < LAST_DATE_DAYS:
            return cell.value
        if cell.value < LONGEST_TIME_DAYS:
            return timedelta(days=cell.value)
        return xlrd.xldate_as_datetime(cell.value, self._book.datemode)
