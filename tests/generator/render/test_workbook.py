"""The workbook, read back and compared with the results."""

import io

import pytest
from openpyxl import load_workbook
from python_calamine import CalamineWorkbook

from generator.render.workbook.figures import Number, number_for
from generator.render.workbook.write import sheet_name, write_xlsx


def book_of(document):
    return load_workbook(io.BytesIO(write_xlsx(document, document.guard.results)), rich_text=True)


def summary(template):
    return {"templates/front/summary.j2": f'<h1 id="summary">S</h1>{template}'}


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_every_table_and_comparison_is_there(report, lang):
    document = report(base="stack", lang=lang)
    index, compared, *sheets = book = book_of(document)
    assert len(sheets) == sum(len(part.body.findall(".//table")) for part in document.parts)
    assert [cell.hyperlink.location for cell in index["A"][3:]] == [f"'{name}'!A1" for name in book.sheetnames[1:]]

    rows = list(compared.iter_rows(min_row=4, values_only=True))
    for row, comparison in zip(rows, document.guard.results.comparisons, strict=True):
        assert row[-1] == comparison.id and row[7] == document.translator.word(f"verdict.{comparison.verdict}")
        assert (row[-2], row[5]) == pytest.approx((comparison.value, comparison.limit), rel=1e-14)


def test_a_table_with_its_caption_unit_notes_and_numbers(report):
    document = report(**summary("""
        {% set header = head(span("a", rows=2), span("b", cols=3)) ~ head("c", "d", "e") %}
        {% call table("t", "Title", header, unit="ppm", notes=["n"]) %}
          {{ row("007", results.air.stack.annual.SO2.R1.contribution, 1234.5, "2024") }}
          {{ row("1.10", span("<0.001", kind="number"), -2, span("10<sup>3</sup>" | safe, kind="number")) }}
        {% endcall %}"""))  # fmt: skip
    sheet, value = book_of(document)["表 1"], document.translator.values["air.stack.annual.SO2.R1.contribution"]
    assert [sheet[at].value for at in ("A1", "A2", "A8")] == ["表\u00a01 Title", "単位：ppm", "注） n"]
    assert {"A3:A4", "B3:D3"} <= set(map(str, sheet.merged_cells.ranges))
    assert [cell.value for cell in sheet[5]] == ["007", pytest.approx(value.value, rel=1e-14), 1234.5, "2024"]
    assert sheet["B5"].number_format == "0." + "0" * (len(value.printed) - 2)
    assert [cell.value for cell in sheet[6][:3]] == ["1.10", "<0.001", -2]
    assert [(it.text, it.font.vertAlign) for it in sheet["D6"].value] == [("10", None), ("3", "superscript")]


def test_a_users_text_stays_text(report):
    names = ["=1+1", "+81", "-A1", "@SUM(A1)", "#N/A", "101", "a_x0041_b"]
    receptors = [{"id": f"R{n}", "name": name, "east_m": n, "north_m": 900} for n, name in enumerate(names)]
    document = report(f"receptors: {receptors}")
    data = write_xlsx(document, document.guard.results)
    cells = [cell for sheet in load_workbook(io.BytesIO(data)) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    other_reader = CalamineWorkbook.from_filelike(io.BytesIO(data))
    assert set(names) <= {cell for row in other_reader.get_sheet_by_index(1).to_python() for cell in row}


@pytest.mark.parametrize(
    ("printed", "unrounded", "number"),
    [
        ("0.013", 0.0125, Number(0.0125, "0.000")),
        ("0.012", 0.0125, Number(0.012, "0.000")),  # a tie to even, which Excel would show as 0.013
        ("1,320", 1318.5, Number(1320, "#,##0")),
        ("−1,318.5", -1318.53, Number(-1318.53, "#,##0.0")),
        ("0.10", None, Number(0.1, "0.00")),
        ("<0.001", 0.0002, None),
        ("0.5～0.9", None, None),
    ],
)
def test_excel_shows_the_printed_figure(printed, unrounded, number):
    assert number_for(printed, unrounded) == number


def test_sheet_names_are_safe_and_unique():
    assert sheet_name("'a/b[c]:*?'", []) == "a b c"
    assert sheet_name("history", []) == "history (2)"
    assert sheet_name("x" * 40, ["X" * 31]) == "x" * 27 + " (2)"


def test_tables_without_a_number_get_a_sheet_too(report):
    book = book_of(report(**summary("<table><caption>c</caption><tr><td>x</td></tr></table>" * 2)))
    assert [(book[name]["A1"].value, book[name]["A3"].value) for name in ("表", "表 (2)")] == [("c", "x")] * 2
