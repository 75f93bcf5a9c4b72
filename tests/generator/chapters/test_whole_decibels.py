"""Levels are reported and judged in whole decibels. Expected figures are closed forms, rounded by hand."""

import json
from math import log10

import pytest

from generator.render.document import compose
from generator.results import store
from generator.study.load import load
from tests.generator.chapters import test_on_site, test_roadside, test_sound_chapters
from tests.generator.chapters.test_roadside import NOISE, table
from tests.standalone import assert_stands_alone

SURVEY = """\
format: 1
project: {name: 試験, assessed_on: 2026-04-01}
noise:
  survey:
    points: [{id: N1, east_m: 260, north_m: 120, levels: n1.csv, area: {type: B, facing: trunk_road}}]
"""
POINT = "noise.survey.points.N1.LAeq"
UNROUNDED = "report: {whole_decibels: false}\n"
WHOLE_NOTE, UNROUNDED_NOTE = "比較はこの整数値により行った。", "判定は、端数処理の前の値により行った。"


@pytest.fixture
def surveyed(project):
    """By day fifteen hours of 70.0 dB and one of 70.5 dB, whose energy mean is 70.03 dB."""

    def write(revision="", night=65.4):
        levels = table("LAeq", lambda hour: 70.5 if hour == 8 else 70.0 if 6 <= hour < 22 else night)
        return project(revision, **{"base.yaml": SURVEY, "n1.csv": levels})

    return write


def judged(results, value_id):
    """The printed figure, its first verdict, and whether it is met only by rounding."""
    value = results.values[value_id]
    comparison = next(each for each in results.comparisons if each.value_id == value_id)
    found = any(each.code == "met_by_rounding" and value.label in each.message.ja for each in results.findings)
    return value.printed, comparison.verdict, found


def cells(document, table_id):
    """The rows of a table's body."""
    rows = [row for part in document.parts for row in part.body.xpath("//*[@id=$id]//tbody/tr", id=table_id)]
    return [[cell.text_content().strip() for cell in row] for row in rows]


def test_a_survey_is_met_as_whole_decibels(surveyed):
    results = load(surveyed()).assess()
    assert judged(results, f"{POINT}.day") == ("70", "met", True)
    assert judged(results, f"{POINT}.night") == ("65", "met", True)
    assert results.values[f"{POINT}.day"].value == pytest.approx(10 * log10((15 * 10**7 + 10**7.05) / 16))
    assert results.values[f"{POINT}.h08"].printed == "70.5"
    assert_stands_alone(results)


def test_the_key_restores_judging_unrounded(surveyed):
    results = load(surveyed(UNROUNDED)).assess()
    assert judged(results, f"{POINT}.day") == ("70.03", "exceeded", False)
    assert judged(results, f"{POINT}.night") == ("65.4", "exceeded", False)


@pytest.mark.parametrize("rounding", ["half_up", "half_even"])
@pytest.mark.parametrize(
    ("night", "expected"),
    [(64.5, ("65", "met", False)), (65, ("65", "met", False)), (65.49, ("65", "met", True)),
     (65.5, ("66", "exceeded", False))],
)  # fmt: skip
def test_a_level_is_rounded_once_and_half_up(surveyed, rounding, night, expected):
    results = load(surveyed(f"report: {{rounding: {rounding}}}", night)).assess()
    assert judged(results, f"{POINT}.night") == expected


@pytest.mark.parametrize(("revision", "disagrees"), [("", False), (UNROUNDED, True)])
def test_a_claim_in_whole_decibels(surveyed, asesu, revision, disagrees):
    path = surveyed(revision)
    claims = path.with_name("claims.csv")
    claims.write_text(f"id,value,limit,verdict,where\n{POINT}.night,65,65,○,p1\n", encoding="utf-8")
    run = asesu("check", path, "--claims", claims, "--json")
    codes = {finding["code"] for finding in json.loads(run.out)["findings"]}
    assert ("claim_disagrees" in codes, "met_by_rounding" in codes) == (disagrees, not disagrees)


@pytest.mark.parametrize(
    ("revision", "said", "unsaid"), [("", WHOLE_NOTE, UNROUNDED_NOTE), (UNROUNDED, UNROUNDED_NOTE, WHOLE_NOTE)]
)
def test_the_note_follows_the_results_even_if_their_inputs_lack_the_key(surveyed, text_of, revision, said, unsaid):
    path = surveyed(revision)
    results = store.loads(store.dumps(load(path).assess()))
    del results.inputs["report"]["whole_decibels"]
    text = text_of(compose(results, "ja", path.parent, []), "noise.survey.summary")
    assert said in text
    assert unsaid not in text


def test_the_table_of_a_road_can_be_recomputed(project, text_of):
    rise = 10 * log10((900 + 105 * 10**0.65) / (900 + 100 * 10**0.65))
    assert 70.4 + rise == pytest.approx(70.47, abs=0.005)
    files = test_roadside.FILES | {"noise.csv": table("LAeq", lambda hour: 70.4)}
    path = project(**files | {"base.yaml": files["roadside.yaml"]})
    results = load(path).assess()
    assert judged(results, f"{NOISE}.left_edge.total") == ("70", "met", True)
    document = compose(results, "ja", path.parent, [])
    left = cells(document, "noise.operation_traffic.roads.A.levels")[0]
    _, measured, present, correction = cells(document, "noise.operation_traffic.roads.A.correction")[0]
    future, applied, tenths, whole, without, increment = left[-6:]
    assert applied == correction
    assert float(correction.replace("−", "-")) == pytest.approx(float(measured) - float(present), abs=0.1)
    assert (measured, tenths, whole, without, increment) == ("70.4", "70.47", "70", "70.4", "0.1")
    assert float(future) + float(measured) - float(present) == pytest.approx(float(tenths), abs=0.1)
    assert WHOLE_NOTE in text_of(document, "vibration.operation_traffic.comparison")


def test_a_background_is_judged_whole_too(project):
    files = test_roadside.FILES | {"noise.csv": table("LAeq", lambda hour: 70.45)}
    results = load(project(**files | {"base.yaml": files["roadside.yaml"]})).assess()
    comparison = next(each for each in results.comparisons if each.value_id == f"{NOISE}.left_edge.total")
    assert (comparison.verdict, comparison.excess, comparison.background_exceeds) == ("exceeded", "1", False)
    assert results.values[f"{NOISE}.left_edge.without_project"].printed == "70.45"


# The fan stands 10 m from the boundary: 68.3 − 8 − 20 = 40.3 dB. The hoe stands 20 m from it:
# 111.3 + 3.01 + 5 − 8 − 26.02 = 85.29 dB, and 85.6 − 9.03 − 1.30 = 75.27 dB. The mill gives 49.7 dB at the dwelling.
ON_SITE = """
noise:
  construction: {stages: [{id: dig, sources: [{id: hoe, power_level_db: 111.3}]}]}
  plant: {outdoor_sources: [{id: fan, power_level_db: 68.3}]}
vibration:
  construction: {stages: [{id: dig, sources: [{id: hoe, level_db: 85.6}]}]}
  plant: {sources: [{id: mill, level_db: 77.7}], receptors: [{id: own, present_db: {day: 54}}]}
"""


@pytest.mark.parametrize(
    ("value_id", "whole", "tenths"),
    [
        ("noise.plant.boundary.night.max.level", "40", "40.3"),
        ("noise.construction.boundary.dig.max.level", "85", "85.3"),
        ("vibration.construction.boundary.dig.max.level", "75", "75.3"),
        ("vibration.plant.receptors.day.own.total", "55", "55.4"),
    ],
)
def test_sources_on_the_site(project, value_id, whole, tenths):
    rounded, unrounded = (
        load(project(ON_SITE + key, **{"base.yaml": test_on_site.BASE})).assess() for key in ("", UNROUNDED)
    )
    assert judged(rounded, value_id) == (whole, "met", True)
    assert judged(unrounded, value_id) == (tenths, "exceeded", False)


def test_the_pages_of_the_site_agree_with_themselves(report, text_of):
    document = report(ON_SITE, **{"base.yaml": test_on_site.BASE})
    assert cells(document, "vibration.plant.dwellings")[0][-6:] == ["54", "49.7", "50", "55.4", "55", "1.4"]
    assert "現況値と合成した将来予測値は55dBであり、現況からの増加分は1.4dB" in text_of(document, "vibration")
    assert WHOLE_NOTE in text_of(document, "summary.noise.table")


def test_stages_that_print_alike_are_both_named_as_highest(report, text_of):
    """85.6 and 85.4 dB at the machine are 75.27 and 75.07 dB, on opposite sides of the site."""
    stages = """vibration: {construction: {stages: [{id: dig, sources: [{id: hoe, level_db: 85.6}]},
        {id: fill, sources: [{id: hoe, east_m: -30, north_m: 0, level_db: 85.4, reference_m: 5}]}]}}"""
    text = text_of(report(stages, **{"base.yaml": test_on_site.BASE}), "vibration")
    assert "最大値は、いずれの予測時期も敷地の東側又は西側で75dBと予測する。" in text


@pytest.mark.parametrize(("key", "expected"), [("", ("57", "met", True)), (UNROUNDED, ("57.3", "exceeded", False))])
def test_lden(project, key, expected):
    """74 flights of 88 dB by day give 88 + 10 log(74 / 86400) = 57.33 dB, and one of 109.7 dB in two days 57.32 dB."""
    files = test_sound_chapters.FILES | {
        "later.csv": "route,aircraft,07-19,19-22,22-07\nout,JET,74,0,0\n",
        "events.csv": "date,time,lae_db,lamax_db\n2024-04-01,12:00,109.7,100\n",
    }
    results = load(project(test_sound_chapters.AIRCRAFT + key, **files)).assess()
    later = "aircraft_noise.flights.scenarios.later.receptors.A"
    assert judged(results, f"{later}.lden") == judged(results, "aircraft_noise.survey.A.lden") == expected
    assert results.values[f"{later}.change"].printed == "1.7"
