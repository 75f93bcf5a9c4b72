"""`asesu check --claims` and `--blank`. The four slips stand in published assessments."""

import csv
import json
import random
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

import openpyxl
import pytest

from generator.readers.machinery.as_shown import shown
from generator.readers.machinery.cells import Notation
from generator.results import store
from generator.results.records import Value
from generator.review.check.figures import Figure
from generator.study.load import load
from models.common.rounding import Rounding

SO2 = "air.stack.annual.SO2"
DAILY = "air: {daily_conversion: {SO2: {slope: 2, intercept: 0}}}"


@pytest.fixture
def claim(asesu, project):
    """Checks rows of id, value, limit, verdict, where and unit, and returns the claims of the JSON."""

    def run(rows, revision=DAILY, **files):
        path = project(revision, **{"claims.csv": f"id,value,limit,verdict,where,unit\n{rows}\n"} | files)
        done = asesu("check", path, "--claims", path.parent / "claims.csv", "--json")
        if done.code == 2:
            return done.err
        claims = json.loads(done.out)["claims"]
        assert done.code == any(one["agreement"] == "disagrees" for one in claims)
        return claims

    return run


def test_slip_a_sum_printed_two_ways(claim):
    """0.00005 + 0.007 is 0.00702 in one table and 0.00705 in the next. The flue gas is set to give 0.00005."""
    revision = "background: {SO2: 0.007}\nair: {stacks: [{id: main, concentrations: {SO2: 90}}]}"
    wrong, right = claim(f"{SO2}.R1.total,0.00702,,,Table 7,\n{SO2}.R1.total,0.00705,,,Table 8,", revision)
    assert right["agreement"] == "agrees"
    message = wrong["message"]["en"]
    assert message.startswith("Table 7: ")
    assert "is printed as 0.00702 ppm, but recomputes to 0.00705 ppm." in message
    assert "R + BG, with R = 0.000050 (contribution), BG = 0.007 (background)" in message
    assert "Table 8 gives 0.00705 ppm for the same thing, so the report contradicts itself." in message


def test_slip_a_background_ten_times_the_surveyed_mean(claim):
    samples = "採取日,水銀(µg/m³)\n2024/4/16,0.0020\n2024/7/23,0.0022\n2024/10/16,0.0021\n2025/1/21,0.0021\n"
    revision = "background: {Hg: {station: site}}\nair: {survey: {samples: [{id: site, table: samples.csv}]}}"
    (wrong,) = claim("air.survey.background.annual.Hg,0.021,,,p. 12,", revision, **{"samples.csv": samples})
    assert "0.021 µg/m³, but recomputes to 0.0021 µg/m³. The printed figure is 10 times" in wrong["message"]["en"]
    assert "four-season mean (0.0021 µg/m³)" in wrong["message"]["en"]
    assert "10倍に当たり、桁又は単位の誤り" in wrong["message"]["ja"]


def test_slip_a_limit_that_differs_between_twin_tables(claim):
    """It was n-valeric acid, at 0.0009 and 0.009 ppm."""
    right, wrong = claim(f"{SO2}.max.daily,,0.04,,Table 3,\n{SO2}.R1.daily,,0.4ppm以下,,Table 4,")
    assert (right["agreement"], wrong["power_of_ten"]) == ("agrees", 1)
    for part in ("printed as 0.4 ppm, but the limit in force is 0.04 ppm", "Notice No. 25", "Table 3 gives 0.04 ppm"):
        assert part in wrong["message"]["en"]


def test_slip_a_daily_value_that_follows_from_no_formula(claim):
    """From a mean of 0.018 the road formula gives (1.71 + 0.37) × 0.018 + 0.0063 + 0.0014 = 0.045, not 0.031."""
    revision = """background: {SPM: 0.018}
air: {stacks: [{id: main, concentrations: {SPM: 0.01}}], daily_conversion: {SPM: {road_manual: 2012}}}"""
    (wrong,) = claim("air.stack.annual.SPM.R1.daily,0.031,,,Table 9,", revision)
    assert "is printed as 0.031 mg/m³, but recomputes to 0.045 mg/m³. The formula is" in wrong["message"]["en"]
    assert "BG = 0.018" in wrong["message"]["en"]


def test_verdicts(claim):
    rows = f"{SO2}.R1.daily,,,○,,\n{SO2}.max.daily,,,×,,\nair.stack.one_hour.unstable.max.SO2.total,0.004,,適合,,"
    right, wrong, value, unfounded = claim(rows)
    assert [one["agreement"] for one in (right, wrong, value)] == ["agrees", "disagrees", "unverified"]
    assert wrong["message"]["en"].startswith("claims.csv:3: ")
    assert "“not evaluated”. That is because no one-hour background is given." in unfounded["message"]["en"]


def test_precision_units_and_exact_limits(claim):
    """The contribution is 5.56e-6 ppm."""
    figures = ["0.000006,,,,", "0.0000,,,,", "5.6×10⁻⁶,,,,", "0.0056,,,,ppb", "<0.0001,,,,", "０．００００１,,,,"]
    found = claim("\n".join(f"{SO2}.R1.contribution,{figure}" for figure in figures))
    assert {one["agreement"] for one in found} == {"agrees"}
    found = claim(f"{SO2}.R1.contribution,0.0000060,,,,\n{SO2}.R1.daily,,0.0,,,\n{SO2}.R1.contribution,<1e-6,,,,")
    assert {one["agreement"] for one in found} == {"disagrees"}


@pytest.mark.parametrize(("text", "agrees"), [("<0.1", True), ("0.1未満", True), ("0.1", False), ("<1", False)])
def test_a_value_below_detection(text, agrees):
    figure = Figure.parse(text, Notation())
    assert (
        figure.recomputed(Value("x", 0.1, "ppm", "", "", "<0.1", below_detection=True), Rounding.HALF_UP) == figure
    ) == agrees


def test_any_number_agrees_with_its_own_rounding_and_no_neighbour():
    chance = random.Random(1)
    for _ in range(500):
        exact, unit = Decimal(chance.randint(-(10**7), 10**7)).scaleb(-6), Decimal(1).scaleb(-chance.randint(0, 6))
        value, rounded = Value("x", float(exact), "", "", "", f"{exact:f}"), exact.quantize(unit, ROUND_HALF_UP)
        for off in (-1, 0, 1):
            figure = Figure.parse(f"{rounded + off * unit:f}", Notation())
            assert (figure.recomputed(value, Rounding.HALF_UP) == figure) == (off == 0)


def test_bad_rows_are_reported_together(claim):
    rows = ["air.stack.anual.SO2.R1.total,1,,,,", f"{SO2}.R1.daily,about 1,,perhaps,,", f"{SO2}.R1.share,,1,,,"]
    errors = claim("\n".join([*rows, f"{SO2}.R1.total,1,,,,mg/m3", ",1,,,,", f"{SO2}.R1.total,1e300,,,,"])).splitlines()
    expected = ["Did you mean annual?", "not one clear figure", "not a verdict", "no limit", "ppm", "Fill it", "places"]
    assert [part in error for part, error in zip(expected, errors, strict=True)] == [True] * 7


@pytest.mark.parametrize(
    ("number", "number_format", "expected"),
    [
        (0.02, "0.000", "0.020"),
        (0.0125, "0.000_ ", "0.013"),
        (1320.4, "#,##0;[Red]-#,##0", "1320"),
        (-0.5, '0.0;"▲"0.00', "-0.50"),
        (0.5, "0.0##", "0.5"),
        (0.0000056, "0.00E+00", "5.60e-6"),
        (0.002, "0.00%", "0.20%"),
        (0.04, '0.00"ppm"', "0.04"),
        (0.02, "General", None),
    ],
)
def test_a_number_reads_as_excel_shows_it(number, number_format, expected):
    assert shown(number, number_format) == expected


def test_a_workbook_is_filled_in_and_keeps_the_places_of_its_cells(asesu, project, tmp_path):
    path, blank = project(DAILY), tmp_path / "claims.xlsx"
    assert asesu("check", path, "--blank", blank).code == 0
    assert "claims nothing" in asesu("check", path, "--claims", blank).err
    workbook = openpyxl.load_workbook(blank)
    cells = {row[0].value: row[3] for row in workbook.active.iter_rows()}
    for key, number_format in ((f"{SO2}.R1.total", "0.000000"), (f"{SO2}.max.total", "0.0000")):
        cells[key].value, cells[key].number_format = 0.001, number_format
    workbook.save(blank)
    found = json.loads(asesu("check", path, "--claims", blank, "--json").out)["claims"]
    assert {one["claimed"]: one["agreement"] for one in found} == {"0.001000": "disagrees", "0.0010": "agrees"}
    assert "may be filled in" in asesu("check", path, "--blank", blank).err


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_reports_own_figures_all_agree(asesu, project, tmp_path, lang):
    path, blank = project(base="stack"), tmp_path / "claims.csv"
    results = load(path).assess()
    asesu("check", path, "--blank", blank, "--lang", lang)
    headings, *rows = csv.reader(blank.read_text(encoding="utf-8-sig").splitlines())
    compared = {comparison.id: comparison for comparison in results.comparisons}
    for row in rows:
        if comparison := compared.get(row[0]):
            row[4:6] = comparison.basis.figure, comparison.verdict
        row[3] = results.values[comparison.value_id if comparison else row[0]].printed
    with blank.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([headings, *rows])
    counts = json.loads(asesu("check", path, "--claims", blank, "--json").out)["counts"]["claims"]
    assert counts == {"agrees": len(rows) + 2 * len(compared), "disagrees": 0, "unverified": 0}


def test_the_blank_gives_no_figure_away(asesu, project, tmp_path):
    for name, background in (("met", 0.001), ("exceeded", 0.1)):
        done = asesu(
            "check", project(f"background: {{SO2: {background}}}\n{DAILY}"), "--blank", tmp_path / f"{name}.csv"
        )
        assert (done.code, done.out) == (0, f"{tmp_path / name}.csv\n")
    assert (tmp_path / "met.csv").read_bytes() == (tmp_path / "exceeded.csv").read_bytes()


def test_text_that_begins_like_a_formula_stays_text(asesu, project, tmp_path):
    results = load(project()).assess()
    results.values.update({key: replace(value, label="=1+1") for key, value in results.values.items()})
    (tmp_path / "results.json").write_bytes(store.dumps(results))
    for name in ("blank.csv", "blank.xlsx"):
        asesu("check", tmp_path / "results.json", "--blank", tmp_path / name)
    assert ",'=1+1," in (tmp_path / "blank.csv").read_text(encoding="utf-8")
    cell = openpyxl.load_workbook(tmp_path / "blank.xlsx").active["B"][-1]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
