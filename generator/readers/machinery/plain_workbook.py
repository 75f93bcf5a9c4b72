"""Which workbooks calamine can read. It is several times faster than openpyxl, but it gives bare values.

It cannot tell 12.5% from 0.125, nor an error or an uncalculated formula from a blank. It also holds a whole sheet in
memory as a rectangle, before any limit could be applied. A look at the XML rules all of that out.
"""

import re
from collections.abc import Mapping
from functools import reduce
from html import unescape

from generator.readers.machinery import limits
from generator.readers.machinery.number_formats import TELLING
from generator.readers.machinery.text import narrow

MOST_CELLS = 5_000_000  # above this, the reader that streams is the thriftier
_CELL = re.compile(rb'<c r="([A-Z]{1,3})([1-9]\d{0,6})"')
_OPENS_CELL = re.compile(rb"<c[\s>/]")
_FORMULA = re.compile(rb"<f[\s>/]")
_CALCULATED = re.compile(rb"<f(?: [^<>]*)?(?:/>|>[^<]*</f>)<v>[^<]")
_UNUSUAL = re.compile(rb"xmlns:\w+=.http://schemas.openxmlformats.org/spreadsheetml/2006/main|date1904=.(?:1|true)")
_PERCENT = re.compile(rb"numFmtId=.(?:9|10)\D|formatCode=\"[^\"]*%")
_FORMAT_CODE = re.compile(rb'formatCode="([^"]*)"')
_STRING_COUNT = re.compile(rb"uniqueCount=.\d{8}")


def is_plain(parts: Mapping[str, bytes]) -> bool:
    """Whether the XML parts hold only numbers, dates and text, written as Excel writes them, in a modest rectangle."""
    sheets = [xml for xml in parts.values() if b"<sheetData" in xml]
    strings, styles = parts.get("xl/sharedStrings.xml", b""), parts.get("xl/styles.xml", b"")
    longest_string = max(map(len, strings.split(b"</si>")))
    return (
        bool(sheets)
        and not any(_UNUSUAL.search(xml) for xml in parts.values())
        and not _PERCENT.search(styles)
        and not any(TELLING.search(narrow(unescape(code.decode()))) for code in _FORMAT_CODE.findall(styles))
        and not _STRING_COUNT.search(strings)
        and longest_string * sum(xml.count(b't="s"') for xml in sheets) <= limits.MAX_UNPACKED_BYTES
        and all(map(_is_plain_sheet, sheets))
    )


def _is_plain_sheet(xml: bytes) -> bool:
    if b't="e"' in xml or len(_FORMULA.findall(xml)) > len(_CALCULATED.findall(xml)):
        return False
    if (count := len(_OPENS_CELL.findall(xml))) > MOST_CELLS or len(cells := _CELL.findall(xml)) < count:
        return False
    width = max(map(column_number, {column for column, _ in cells}), default=0)
    height = max(map(int, {row for _, row in cells}), default=0)
    return width * height <= MOST_CELLS


def column_number(letters: bytes) -> int:
    return reduce(lambda number, letter: 26 * number + letter - ord("A") + 1, letters, 0)
