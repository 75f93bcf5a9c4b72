"""A CSV file or a sheet as rows of text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice, product

from generator.errors import InputError, Problem
from generator.readers.machinery import excel, limits
from generator.readers.machinery.cells import DITTO, is_below_limit
from generator.readers.machinery.files import Document
from generator.readers.machinery.merged import Merge
from generator.readers.machinery.options import DecimalMark, ReadOptions
from generator.readers.machinery.text import decode_text, fold, is_numeric, narrow
from generator.readers.machinery.units import is_unit

DELIMITERS = "\t;,|"  # A tie goes to the earlier: commas also turn up inside numbers.
LINES_SAMPLED = 200
HEADER_WITHIN_ROWS = 50

_MARKUP = re.compile(r"\s*<(?:!doctype|html|table|\?xml|meta)", re.IGNORECASE)

# A mark is surely decimal unless it could be parting thousands, as in 1,234.
_SURELY_DECIMAL = r"[<+-]?(?:[\d{other} ]*{mark}(?:\d{{1,2}}|\d{{4,}})|(?:0|\d{{4,}}|\d+{other}\d+){mark}\d+)%?"
_DECIMAL_COMMA = re.compile(_SURELY_DECIMAL.format(mark=",", other=r"\."))
_DECIMAL_POINT = re.compile(_SURELY_DECIMAL.format(mark=r"\.", other=","))


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, each with its line number. Cells are trimmed and otherwise as typed.

    `decimal_mark` is None where the file leaves it open.
    """

    name: str
    lines: list[int]
    rows: list[list[str]]
    decimal_mark: DecimalMark | None
    sheet: str = ""
    merges: Sequence[Merge] = ()

    @property
    def top(self) -> list[list[str]]:
        """The rows among which a header is looked for."""
        return self.rows[:HEADER_WITHIN_ROWS]

    def has_row_with(self, headings: Sequence[str]) -> bool:
        """Whether a row near the top has all these headings, by which a publisher's format is known."""
        wanted = set(map(fold, headings))
        return any(wanted.issubset(map(fold, row)) for row in self.top if not row[0][:1].isdigit())

    def with_dittos(self, from_line: int) -> "Grid":
        """With a ditto mark in each cell that a merged number or unit covers, so that none passes for a blank."""
        if not self.merges:
            return self
        rows = {line: list(row) for line, row in zip(self.lines, self.rows, strict=True)}
        in_use = {index for row in self.rows for index, cell in enumerate(row) if cell}
        for lines, columns in self.merges:
            row = rows.get(lines.start, []) if lines.start >= from_line else []
            first = row[columns.start] if columns.start < len(row) else ""
            if is_numeric(first) or is_below_limit(first) or (first and is_unit(first)):
                covered = filter(rows.__contains__, range(lines.start, min(lines.stop, self.lines[-1] + 1)))
                for line, index in product(covered, filter(columns.__contains__, in_use)):
                    rows[line][index] = rows[line][index] or DITTO[0]
        return replace(self, rows=list(rows.values()))

    def error(self, row: int | None, message: str, field: str = "") -> InputError:
        return InputError(Problem(self.name, None if row is None else self.lines[row], message, field))


def read_grids(document: Document, options: ReadOptions) -> list[Grid]:
    """The one grid of a text file, or a grid for each sheet of a workbook that holds anything."""
    if excel.is_workbook(document):
        sheets = excel.read_sheets(document, options.sheet)
        grids = [
            Grid(f"{document.name}[{title}]", *_filled(rows), "point", title, merges) for title, rows, merges in sheets
        ]
    else:
        grids = [_read_text(document, options)]
    if filled := [grid for grid in grids if grid.rows]:
        return filled
    raise InputError(Problem(document.name, None, "is empty. Save or download it again."))


def _read_text(document: Document, options: ReadOptions) -> Grid:
    text = decode_text(document.data, document.name, options.encoding, "Save it as UTF-8, or name its `encoding`.")
    if _MARKUP.match(text):
        message = "is a web page or XML, whatever its name ends in. Open it in Excel, and save it as .xlsx or CSV."
        raise InputError(Problem(document.name, None, message))
    delimiter = _delimiter(text)
    limits.check_table_size(document.name, max(text.count("\n"), text.count("\r")), text.count(delimiter))
    lines, rows = _filled(_split(text, delimiter, document.name))
    commas_in_cells = delimiter != "," or '"' in text
    mark = options.decimal_mark or (_decimal_mark(rows, delimiter) if commas_in_cells else "point")
    return Grid(document.name, lines, rows, mark)


def _filled(numbered: Iterable[tuple[int, list[str]]]) -> tuple[list[int], list[list[str]]]:
    lines, rows = [], []
    for line, cells in numbered:
        if any(row := list(map(str.strip, cells))):
            lines.append(line)
            rows.append(row)
    return lines, rows


def _split(text: str, delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Problem(name, line, f"is not valid CSV ({error}). Check the quotation marks.")) from None


def _delimiter(text: str) -> str:
    """The delimiter that cuts the most lines into the same number of cells."""
    present = [delimiter for delimiter in DELIMITERS if delimiter in text] or [","]
    if len(present) == 1:
        return present[0]
    sample = [re.sub('"[^"]*"', "", line) for line in islice(io.StringIO(text, newline=None), LINES_SAMPLED)]

    def evenness(delimiter: str) -> int:
        return max(Counter(line.count(delimiter) for line in sample if delimiter in line).values(), default=0)

    return max(present, key=evenness)


def _decimal_mark(rows: list[list[str]], delimiter: str) -> DecimalMark | None:
    """Decimal commas go with semicolons, and points with the other delimiters. Where the numbers differ, it is open."""
    cells = set(map(narrow, set(chain.from_iterable(rows))))
    comma, point = (any(map(pattern.fullmatch, cells)) for pattern in (_DECIMAL_COMMA, _DECIMAL_POINT))
    if comma:
        return "comma" if delimiter == ";" and not point else None
    return None if delimiter == ";" and not point else "point"
