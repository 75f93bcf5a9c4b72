"""`asesu check` on small projects. Expected margins are worked by hand from the printed figures."""

import json
import lzma
import subprocess
import sys
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal

import pytest
from lxml import html

from generator.render import pdf
from generator.results import store
from generator.review.check.margins import margin_of
from generator.study.load import load
from generator.terminal import SCREEN_COLUMNS, SCREEN_LINES, clipped, one_screen, width
from models.common import provenance
from models.evaluation.limits import Verdict
from tests.conftest import RELEASED

DAILY = "daily_conversion: {SO2: {slope: 2, intercept: 0, source: 資料}}"
SAMPLES = "採取日,水銀(µg/m³)\n" + "".join(
    f"{day},{{0}}\n" for day in ("2024/4/16", "2024/7/23", "2024/10/16", "2025/1/21")
)
SAMPLED = "air: {survey: {samples: [{id: site, table: samples.csv}]}}"


@pytest.fixture
def checked(asesu, project):
    def run(revision="", base="smallest", **files):
        done = asesu("check", project(revision, base, **files), "--json")
        assert done.code in (0, 1), done.err
        found = json.loads(done.out)
        assert found["passed"] == (done.code == 0)
        return found | {"said": {finding["code"]: finding["message"]["en"] for finding in found["findings"]}}

    return run


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("en", ["0.002 0.038 95.0% within the limit 北側住宅", "0.04 ppm [1]", "from 1973-05-16", "no one-hour"]),
        ("ja", ["0.002 0.038 95.0% 基準値以下 北側住宅", "0.04ppm [1]", "1973-05-16から適用", "設定されていない"]),
    ],
)
def test_the_listing_gives_value_margin_verdict_source_and_reason(asesu, project, lang, expected):
    done = asesu("check", project(f"air: {{{DAILY}}}"), "--lang", lang, "--all")
    assert done.code == 0
    assert [text for text in expected if text not in " ".join(done.out.split())] == []


def test_stored_results_check_as_their_project_does(asesu, project, tmp_path):
    path = project(base="stack")
    (stored := tmp_path / "results.json").write_bytes(store.dumps(load(path).assess()))
    assert asesu("check", stored, "--all").out == asesu("check", path, "--all").out


def test_a_predicted_exceedance_exits_1(asesu, project):
    done = asesu("check", project(f"background: {{SO2: 0.021}}\nair: {{{DAILY}}}"), "--all")
    assert done.code == 1
    assert done.out.startswith("Exceedances\n  predicted  0.042  / 0.04 ppm")
    assert "is 0.042 ppm, which is 0.002 ppm beyond the limit of 0.04 ppm" in done.out
    assert "The background alone already exceeds it." in done.out
    assert "Present state" not in done.out


def test_a_measured_exceedance_exits_1_and_is_called_the_present_state(asesu, project):
    done = asesu("check", project(SAMPLED, **{"samples.csv": SAMPLES.format(0.05)}), "--all")
    assert done.code == 1
    assert "measured in the survey and is not a prediction" in done.out
    assert "1 measured in the present state, 0 predicted" in done.out


def test_an_error_exits_1_with_nothing_exceeded(checked):
    found = checked("air: {daily_conversion: {SO2: {slope: 0.5, intercept: 0}}}")
    assert (found["passed"], found["counts"]["comparisons"]["exceeded"]) == (False, 0)
    assert found["findings"][0]["level"] == "error"


@pytest.mark.parametrize(("background", "thin"), [(0.0175, False), (0.018, True), (0.02, True), (0.021, False)])
def test_a_margin_of_a_tenth_or_less_is_thin(checked, background, thin):
    assert ("thin_margin" in checked(f"background: {{SO2: {background}}}\nair: {{{DAILY}}}")["said"]) == thin


@pytest.mark.parametrize(("mercury", "thin"), [(30, False), (29, True)])
def test_a_design_value_at_its_emission_limit_is_not_thin(checked, mercury, thin):
    stack = f"{{id: main, concentrations: {{Hg: {mercury}}}, emission_limits: {{incinerator_t_h: 8}}}}"
    found = checked(f"air: {{stacks: [{stack}]}}")
    (outlet,) = [it for it in found["comparisons"] if ".outlet.main.Hg." in it["id"]]
    assert (outlet["limit"], outlet["thin"], "thin_margin" in found["said"]) == (30, thin, thin)


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_incinerator_fits_one_screen_with_the_predicted_exceedance_first(asesu, tmp_path, lang):
    stored = lzma.decompress((RELEASED / "incinerator/project.results.json.xz").read_bytes())
    (tmp_path / "results.json").write_bytes(stored)
    short, whole = (asesu("check", tmp_path, "--lang", lang, *more).out for more in ([], ["--all"]))
    lines = short.splitlines()
    assert len(lines) <= SCREEN_LINES and max(map(width, lines)) <= SCREEN_COLUMNS
    assert "[air.machines]" in lines[1] and "[soil." in short
    assert whole.startswith(short) and len(whole.splitlines()) > 300


def test_lists_share_a_screen_and_count_what_they_lose():
    screen = one_screen({"long": ["a"] * 40, "empty": [], "short": ["b"] * 2}, ["end"], "{title} +{count}")
    assert screen.splitlines() == ["long +23", *["  a"] * 17, "", "short", "  b", "  b", "", "end"]


def test_a_line_is_never_cut_inside_a_number():
    assert clipped("最大は1,234.56ppm", 12) == "最大は…"


@pytest.mark.parametrize(
    ("printed", "limit", "unit", "verdict", "figure", "percent", "thin"),
    [
        ("57", "60", "dB", "met", "3", "", False),
        ("59", "60", "dB", "met", "1", "", True),
        ("62", "60", "dB", "exceeded", "-2", "", False),
        ("46.5", "46", "dBµV", "met", "0.5", "", True),  # a limit to reach
        ("44", "46", "dBµV", "exceeded", "-2", "", False),
        ("2.3", "2.5", "h", "met", "0.2", "8.0%", True),
        ("<0.1", "1", "ppm", "met", ">0.9", ">90.0%", False),
        ("<1", "1", "ppm", "met", ">0", ">0.0%", False),
        ("0.00001", "1", "ppm", "met", "0.99999", ">99.9%", False),
        ("0", "0", "", "met", "0", "", True),
    ],
)
def test_margins_of_other_factors(project, printed, limit, unit, verdict, figure, percent, thin):
    results = load(project(f"air: {{{DAILY}}}")).assess()
    model = next(comparison for comparison in results.comparisons if comparison.verdict == "met")
    comparison = replace(model, basis=replace(model.basis, figure=limit), unit=unit, verdict=Verdict(verdict))
    margin = margin_of(comparison, replace(results.values[model.value_id], printed=printed))
    assert (margin.figure, margin.percent_figure, margin.thin) == (figure, percent, thin)
    assert margin.amount == Decimal(figure.lstrip(">"))


@pytest.mark.parametrize(("limit", "looser"), [(0.02, False), (0.04, False), (0.4, True)])
def test_a_limit_looser_than_the_law_is_a_finding(checked, limit, looser):
    target = f"{{id: city, name: 市の目標, pollutant: SO2, statistic: daily, limit: {limit}, source: 条例}}"
    said = checked(f"air: {{targets: [{target}]}}")["said"]
    assert ("(0.4 ppm) is looser than the national limit of 0.04 ppm" in said.get("looser_limit", "")) == looser


def test_a_background_typed_at_ten_times_the_surveyed_mean(checked):
    """A published assessment calls 0.021 µg/m³ of mercury the surveyed mean, which is 0.0021."""
    said = checked(f"background: {{Hg: 0.021}}\n{SAMPLED}", **{"samples.csv": SAMPLES.format(0.0021)})["said"]
    assert "(0.0210 µg/m³) is about 10 times the survey's 0.0021 µg/m³" in said["background_power_of_ten"]


def test_the_findings_of_the_assessment_reach_the_check(checked):
    """The data are invented, each to set off one finding."""
    years = "年度,SO2年平均値(ppm),SO2日平均値の2%除外値(ppm)\n2021,0.002,0.005\n2022,0.003,0.004\n2023,0.004,0.007\n"
    moments = (datetime(2024, 4, 1) + timedelta(hours=hour) for hour in range(1, 200 * 24 + 1))
    hours = "日時,SO2(ppm)\n" + "".join(f"{moment:%Y/%m/%d %H:%M},0.004\n" for moment in moments)
    counts = "風向," + ",".join(map(str, range(2014, 2025))) + "\n"
    for point in "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW calm".split():  # noqa: SIM905
        counts += f"{point},{'500,510,' * 5}{700 if point == 'N' else 505}\n"
    revision = """
weather: {abnormal_year: {direction_counts: counts.csv, tested_year: 2024}}
air:
  survey: {stations: [{id: town, hourly: [hours.csv]}]}
  station_data: [{id: near, files: [years.csv]}]
  daily_conversion: {SO2: {fit_to: near}}
  stacks: [{id: main, exit_speed_m_s: 1}]
"""
    said = checked(revision, **{"years.csv": years, "hours.csv": hours, "counts.csv": counts})["said"]
    wanted = {"background_far_from_survey", "few_hours", "abnormal_year", "poor_fit", "extrapolated", "out_of_range"}
    assert wanted | {"blank"} <= said.keys()


def test_an_unchecked_method_is_a_finding(checked, monkeypatch):
    known = provenance.records()
    monkeypatch.setitem(known, "concawe", replace(known["concawe"], standing=provenance.Standing.UNCHECKED))
    assert "not checked against the original" in checked()["said"]["unchecked"]


def test_a_finding_has_its_id_and_is_open_until_it_is_checked(asesu, project, monkeypatch):
    known = provenance.records()
    monkeypatch.setitem(known, "concawe", replace(known["concawe"], standing=provenance.Standing.UNCHECKED))
    assert "CONCAWE" in asesu("check", project()).out
    assert "(id: concawe)" in asesu("check", project(), "--all").out
    closed = project("checked: [{id: concawe, against: 原典, date: 2026-04-01}]")
    assert "CONCAWE" not in asesu("check", closed).out
    assert "checked against 原典" in asesu("check", closed, "--all").out


def test_a_name_cannot_steer_the_terminal(asesu, project):
    assert "\u202e" not in asesu("check", project('receptors: [{id: R1, name: "a\\u202eb"}]'), "--all").out


@pytest.mark.parametrize(("lang", "expected"), [("ja", "桁又は単位の誤り"), ("en", "slip of a power of ten")])
def test_the_sheet(asesu, project, tmp_path, monkeypatch, lang, expected):
    if lang == "en":
        monkeypatch.setattr(pdf, "why_unavailable", lambda: "Install Pango.")
    claims = "id,value,where\nair.stack.annual.SO2.background,0.01,<b>p. 3</b>\n"
    path = project(f"background: {{SO2: 0.1}}\nair: {{{DAILY}}}", **{"claims.csv": claims})
    done = asesu("check", path, "--claims", path.parent / "claims.csv", "-o", tmp_path, "--json", "--lang", lang)
    assert (done.code, json.loads(done.out)["passed"]) == (1, False)
    text = html.fromstring((tmp_path / "review.html").read_text(encoding="utf-8")).body.text_content()
    assert [part for part in (expected, "<b>p. 3</b>", "−0.160", "1973-05-16") if part not in text] == []
    assert (tmp_path / "review.pdf").exists() == (pdf.why_unavailable() is None)


def test_no_renderer_is_imported_without_a_sheet(project):
    path = project(**{"claims.csv": "id,value\nair.stack.annual.SO2.background,0.001\n"})
    command = [sys.executable, "-X", "importtime", "-m", "generator", "check", path, "--claims", "claims.csv"]
    imported = subprocess.run(command, cwd=path.parent, capture_output=True, encoding="utf-8", check=True).stderr
    assert "generator.review.check" in imported
    for renderer in ("generator.render", "generator.figures", "jinja2", "matplotlib", "weasyprint"):
        assert renderer not in imported
