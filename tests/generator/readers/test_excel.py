"""The fast reader of workbooks against the general one, which is the reference."""

import io
import random
import zipfile
from datetime import datetime, time, timedelta

import openpyxl
import pytest

from generator.errors import InputError
from generator.readers.machinery import excel
from generator.readers.machinery.files import Document
from generator.readers.machinery.plain_workbook import is_plain

FORMATS = [
    "General",
    "0.0",
    "h:mm",
    "[h]:mm",
    "yyyy/m/d",
    "yyyy/m/d h:mm",
    '0.0"m/s"',
    '[$-411]ggge"年"m"月"d"日"',
    "@",
]
VALUES = [None, "", "北北西", "a&b<c", "007", True, 0, 1, 1.5, 0.1 + 0.2, 1 / 24, 45383, 45383.999999, 45383 + 7 / 24]
MOMENTS = [time(7), time(0), timedelta(hours=24), datetime(2024, 4, 1), datetime(2024, 4, 1, 23, 59, 59, 900_000)]


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name.endswith(".xml")}


def sheets_of(path):
    return [(title, rows) for title, rows, _ in excel.read_sheets(Document("a.xlsx", path.read_bytes()), None)]


@pytest.mark.parametrize("number_format", FORMATS)
def test_both_readers_give_the_same_text(workbook, monkeypatch, number_format):
    rows = [[], *([None, "x", value] for value in random.Random(1).sample(VALUES, len(VALUES))), [None, *MOMENTS]]
    path = workbook({"A": rows, "空": []}, {f"C{line}": number_format for line in range(2, len(rows))})
    assert is_plain(parts_of(path))
    fast = sheets_of(path)
    monkeypatch.setattr(excel, "is_plain", lambda parts: False)
    assert fast == sheets_of(path)


@pytest.mark.parametrize(
    ("value", "formats", "text"),
    [("#DIV/0!", {}, "#DIV/0!"), ("=1+1", {}, "=1+1"), (0.125, {"A1": "0.0%"}, "12.5%"), (0.5, {"A1": "0%"}, "50%")],
)
def test_what_bare_values_would_lose_is_kept(workbook, value, formats, text):
    assert sheets_of(workbook({"A": [[value]]}, formats)) == [("A", [(1, [text])])]


def test_a_calculated_formula_is_plain(workbook, write, zipped):
    with zipfile.ZipFile(workbook({"A": [["=1+1"]]})) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    members[sheet] = members[sheet].replace(b"<v></v>", b"<v>2</v>").replace(b"<v/>", b"<v>2</v>")
    path = write(zipped(members), "b.xlsx")
    assert is_plain(parts_of(path))
    assert sheets_of(path) == [("A", [(1, ["2"])])]


def test_hidden_sheets_are_passed_over_and_a_far_cell_meets_the_limit():
    def read(book):
        book.save(buffer := io.BytesIO())
        return excel.read_sheets(Document("a.xlsx", buffer.getvalue()), None)

    book = openpyxl.Workbook()
    book.create_sheet("hidden").sheet_state = "hidden"
    assert [title for title, *_ in read(book)] == ["Sheet"]
    for line in range(1, 2000):
        book.active.cell(line, 1, 1)
    book.active["XFD2000"] = 1
    with pytest.raises(InputError, match="over the limit"):
        read(book)
