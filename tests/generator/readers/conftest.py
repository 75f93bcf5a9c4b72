import io
import zipfile

import openpyxl
import pytest

from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.hourly import read_hourly


@pytest.fixture
def files(tmp_path):
    return Files(tmp_path)


@pytest.fixture
def write(tmp_path):
    def write(content, name="a.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write


@pytest.fixture
def zipped():
    def zipped(members):
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in members.items():
                archive.writestr(name, content)
        return buffer.getvalue()

    return zipped


@pytest.fixture
def workbook(tmp_path):
    def workbook(sheets, formats=None):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
            for cell, number_format in (formats or {}).items():
                sheet[cell].number_format = number_format
        book.save(tmp_path / "a.xlsx")
        return tmp_path / "a.xlsx"

    return workbook


@pytest.fixture
def station(files, write):
    """The one station in a text or at a path."""

    def station(source, **options):
        (only,) = read_hourly(files, [(write(source) if isinstance(source, str) else source, ReadOptions(**options))])
        return only

    return station


@pytest.fixture
def warned(files):
    return lambda: "\n".join(map(str, files.warnings))
