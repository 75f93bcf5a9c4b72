from datetime import date, datetime

import pytest

from generator.errors import InputError
from generator.readers.machinery.cells import Reading
from generator.readers.machinery.columns import Column, Schema
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.rows import collect, read_rows

SCHEMA = Schema(Column("machine", ("機械",)), Column("nox_g_h", ("NOx",), unit="g/h"))
MACHINES = [("ブルドーザ", 1440), ("crane", 52.5)]


@pytest.fixture
def machines(files, write):
    def machines(source, **options):
        rows = read_rows(files, write(source) if isinstance(source, str) else source, SCHEMA, ReadOptions(**options))
        return collect(rows, lambda row: (row.text("machine"), row.number("nox_g_h", at_least=0)))

    return machines


@pytest.mark.parametrize(
    "text",
    [
        "machine,nox_g_h\nブルドーザ,1440\ncrane,52.5",
        "NOX (g/h)\tMachine\r\n1,440\tブルドーザ\r\n52.5\tcrane\r\n",
        "sep=;\n機械;NOx\nブルドーザ;1.440\ncrane;52,5\n",
        "表 1, 排出量\n\n,機械,ＮＯｘ（ｋｇ／ｈ）\n,ブルドーザ,１．４４\n,,\n,crane,0.0525\n,合計,1.5\n注) 定格,,\n",
        "単位：kg/h\n機械,NOx\nブルドーザ,1.44\n機械,NOx\ncrane,0.0525\n",
        "機械,NOx(kg/h)\n,-\nブルドーザ,1.44\ncrane,0.0525\n",
        "機械,NOx\n,(kg/h)\nブルドーザ,1.44\ncrane,0.0525\n",
        '機械,備考,nox_kg_h\rブルドーザ,"a,\rb",1.44\rcrane,,0.0525 kg/h\r',
    ],
)
def test_one_table_saved_in_many_ways(machines, files, text):
    assert machines(text) == MACHINES
    assert not files.warnings


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("機械,NOx\n", "no data under the headings"),
        ("a,b\n1,2", "no row has the headings machine, nox_g_h"),
        ("machin,NOx\na,1", 'no column is headed machine or 機械. If "machin" is meant'),
        ("機械,NOx,nox_g_h\na,1,2", 'is the same column as "NOx"'),
        ("機械,NOx(ppm)\na,1", '"ppm" is not a unit that this column can have'),
        ("機械,NOx\na,1,440", ":2: has 3 cells under 2 headings"),
        ('機械,NOx\n"a,1\nb,2', ":2: is not valid CSV"),
        ("機械;NOx\na;1,440", "could be 1.44 or 1440. Set `decimal_mark`"),
        ('機械,NOx,車線\na,"1,440","1,2"', "`decimal_mark`"),
        ("機械,NOx\n注入機,", ":2: NOx: gives no value"),
    ],
)
def test_faults_name_their_cause(machines, text, message):
    with pytest.raises(InputError, match=message):
        machines(text)


def test_units_for_a_bare_heading(machines):
    assert machines("機械,NOx\na,2", units={"NOx": "kg/h"}) == [("a", 2000)]
    with pytest.raises(InputError, match="the heading says g/h but `units` says kg/h"):
        machines("機械,NOx(g/h)\na,2", units={"NOx": "kg/h"})
    with pytest.raises(InputError, match="nox_gx is no column"):
        machines("機械,NOx\na,2", units={"nox_gx": "kg/h"})


def test_every_bad_cell_is_reported_at_once(machines):
    with pytest.raises(InputError) as raised:
        machines("機械,NOx\n,x\n\nb,-1\n")
    assert [(p.line, p.field) for p in raised.value.problems] == [(2, "機械"), (2, "NOx"), (4, "NOx")]


def test_a_flood_is_capped(machines):
    with pytest.raises(InputError, match="and 80 more faults") as raised:
        machines("機械,NOx\n" + "a,x\n" * 100)
    assert len(raised.value.problems) == 21


def test_collect_hides_no_bug_of_its_caller(files, write):
    rows = read_rows(files, write("機械,NOx\na,1"), SCHEMA)
    with pytest.raises(ZeroDivisionError):
        collect(rows, lambda row: row.number("nox_g_h") / 0)


def test_typed_accessors(files, write):
    columns = [*map(Column, ["day", "hour", "wind", "size", "note"]), Column("SO2", unit="ppm")]
    (row,) = read_rows(
        files, write("day,hour,wind,size,note,SO2(ppb)\nR6.4.1,7時台,北北西,大型,-,<3"), Schema(*columns)
    )
    assert (row.date("day"), row.hour("hour"), row.direction("wind")) == (date(2024, 4, 1), 7, 337.5)
    assert row.choice("size", {"小型": "light", "大型": "heavy"}) == "heavy"
    assert row.reading("SO2") == Reading(0.003, below_limit=True)
    assert row.optional_number("note") is row.optional_text("note") is None
    with pytest.raises(InputError, match="below a limit of detection"):
        row.number("SO2")


def test_a_misspelt_optional_column_is_pointed_out(files, write, warned):
    read_rows(files, write("機械,NOx,huors\na,1,8"), Schema(*SCHEMA.columns, Column("hours", required=False)))
    assert 'If "huors" is meant' in warned()


def test_the_sheet_is_found_or_asked_for(machines, workbook):
    table = [("機械", "NOx"), *MACHINES]
    assert machines(workbook({"表紙": [["報告書"]], "A": table})) == MACHINES
    path = workbook({"A": table[:2], "B": table})
    with pytest.raises(InputError, match=r"\[A\], \[B\]. Set `sheet`"):
        machines(path)
    assert machines(path, sheet="B") == MACHINES
    with pytest.raises(InputError, match="there is no sheet C"):
        machines(path, sheet="C")


def test_excel_percentages_and_dates_read_as_shown(files, workbook):
    path = workbook({"A": [("a", "b", "day"), (0.125, 12.5, datetime(2024, 4, 1))]}, {"A2": "0.0%", "B2": '0.0"%"'})
    (row,) = read_rows(files, path, Schema(Column("a", unit="%"), Column("b", unit="%"), Column("day")))
    assert (row.number("a"), row.number("b"), row.date("day")) == (12.5, 12.5, date(2024, 4, 1))


def test_a_formula_without_a_result_is_no_blank(machines, workbook):
    with pytest.raises(InputError, match=r"a\.xlsx\[A\]:2: NOx: .* is a formula"):
        machines(workbook({"A": [("機械", "NOx"), ("a", "=1+1")]}))


def test_damaged_workbooks_are_refused(machines, write, zipped):
    with pytest.raises(InputError, match=r"is damaged .* Save it again as \.xlsx"):
        machines(write(b"\xd0\xcf\x11\xe0" + bytes(100), "a.xls"))
    with pytest.raises(InputError, match="cannot be read as an Excel workbook"):
        machines(write(zipped({"[Content_Types].xml": "<"}), "a.xlsx"))
