"""What follows from a small site. Expected levels are closed forms: L = LW - 8 - 20 log r."""

import math
import random

import pytest

from generator.errors import InputError
from generator.study.load import load

SITE = """
format: 2
project: {name: 工場, assessed_on: 2026-04-01}
site: {boundary: [[-100, -50], [100, -50], [100, 50], [-100, 50]]}
zones:
  - {id: east, outline: [[110, -500], [500, -500], [500, 500], [110, 500]], noise: {type: A}}
  - {id: rest, noise: {type: C}}
receptors:
  - {id: W, east_m: -150, north_m: 0}
  - {id: E, east_m: 150, north_m: 0}
survey_points:
  - {id: near, east_m: 140, north_m: 10}
  - {id: far, east_m: -140, north_m: 10}
works:
  schedule: machines.csv
  schedule_counts: machines_per_day
  days_per_month: 20
  working_hours: {day: 8-16}
  fleet: [{id: dozer, noise: {power_level_db: 100, l5_correction_db: 5, height_m: 1.5}}]
  areas: [{id: west, east_m: -90, north_m: 0}, {id: east, east_m: 50, north_m: 0}]
noise:
  survey: {points: [{id: near, levels: 40.csv}, {id: far, levels: 50.csv}]}
  construction: {}
"""
FILES = {
    "base.yaml": SITE,
    "machines.csv": "machine,source,1,2,3\ndozer,west,,1,\ndozer,east,1,,2\n",
    **{f"{level}.csv": "hour,LAeq\n" + "".join(f"{hour}時台,{level}\n" for hour in range(24)) for level in (40, 50)},
}
HOARDING = "{id: fence, height_m: 3, transmission_loss_db: 20}"
AT = "noise.construction.receptors"


@pytest.fixture
def study(project):
    return lambda revision="", **files: load(project(revision, **FILES | files))


def test_the_boundary_and_each_receptor_get_their_own_worst_month(study):
    results = study().assess()
    stages = results.inputs["noise"]["construction"]["stages"]
    assert {stage["id"]: stage["month"] for stage in stages} == {"works": 2, "works_month3": 3}
    two_for_half_the_day = 100 - 8 - 20 * math.log10(100) + 10 * math.log10(2 * 8 / 16)
    assert results.values[f"{AT}.works_month3.E.contribution"].value == pytest.approx(two_for_half_the_day)


@pytest.mark.parametrize("seed", range(5))
def test_no_month_of_a_random_schedule_is_louder_at_a_receptor_than_those_predicted(study, seed):
    chance = random.Random(seed)
    west, east = ([chance.randint(1, 9) for _ in range(12)] for _ in range(2))
    rows = [["machine", "source", *range(1, 13)], ["dozer", "west", *west], ["dozer", "east", *east]]
    values = study(**{"machines.csv": "\n".join(",".join(map(str, row)) for row in rows)}).assess().values
    for receptor, to_west, to_east in (("W", 60, 200), ("E", 240, 100)):
        energy = max(w / to_west**2 + e / to_east**2 for w, e in zip(west, east, strict=True))
        predicted = max(it.value for key, it in values.items() if key.endswith(f".{receptor}.contribution"))
        assert predicted == pytest.approx(100 - 8 + 10 * math.log10(energy * 8 / 16))


def test_a_receptor_takes_its_zones_limit_and_the_nearest_survey_point_unless_it_names_one(study):
    def seen(revision):
        results = study(revision).assess()
        limits = {it.value_id: it.limit for it in results.comparisons}
        return [
            (limits[f"{AT}.works.{at}.total"], round(results.values[f"{AT}.works.{at}.present"].value)) for at in "WE"
        ]

    assert seen("") == [(60, 50), (55, 40)]
    assert seen("receptors: [{id: W, surveyed: {noise: near}}, {id: E, east_m: 105}]") == [(60, 40), (60, 40)]


def test_a_hoarding_stands_in_every_stage_of_its_phases_alone(study):
    phases = "[{id: a, last_month: 2}, {id: b, first_month: 3}]"
    fence = HOARDING.replace("}", ", phases: [a]}")
    (hoarding,) = study(f"works: {{phases: {phases}, hoardings: [{fence}]}}").project.noise.construction.hoardings
    assert sorted(hoarding.stages) == ["a", "a_month1"]


def test_the_report_says_who_is_left_out_and_asks_why(report, text_of):
    def said(reason):
        return text_of(report(f"left_out: [{{receptors: E, of: noise{reason}}}]", **FILES), "noise")

    assert "Eは予測地点としていない。空き家である。" in said(", reason: 空き家である。")
    assert "Eは予測地点としていない。【要記入】" in said("")


def test_the_effect_of_a_measure_is_printed_with_the_limit_that_it_keeps(report, text_of):
    measure = "{id: m, serves: noise.construction, text: 仮囲い, changes: {works: {hoardings: [" + HOARDING + "]}}}"
    loud = "works: {fleet: [{id: dozer, noise: {power_level_db: 110}}]}"
    document = report(f"{loud}\nmeasures: [{measure}]", **FILES)
    assert "87dB × 超過" in text_of(document, "noise.construction.effects")  # 110 + 5 - 8 - 20 log 10
    assert "措置を講じることにより超過しなくなる" in text_of(document, "noise")


def test_a_measure_that_moves_nothing_and_a_fact_that_is_restated_are_findings(study):
    idle = "measures: [{id: m, serves: noise.construction, text: x, changes: {works: {days_per_month: 5}}}]"
    results = study(
        f"{idle}\nreceptors: [{{id: W, name: 西}}]\nnoise: {{construction: {{receptors: [{{id: W, name: 家}}]}}}}"
    ).assess()
    assert {"measure_without_effect", "stated_twice"} <= {finding.code for finding in results.findings}


@pytest.mark.parametrize(
    ("revision", "said"),
    [
        ("zones: [{id: east, noise: null}]", "zones[east].noise: missing"),
        ("zones: [{id: rest, remove: true}]", "must cover all the land"),
        ("receptors: [{id: near, east_m: 300, north_m: 0}]", "is also that of receptors[near]"),
        ("receptors: [{id: W, east_m: -90}]", "receptors[W]: lies in the site"),
        ("receptors: [{id: W, road: none}]", "receptors[W].road"),
        ("left_out: [{receptors: X, of: noise}]", "X is not an id in `receptors`"),
        ("left_out: [{receptors: W, of: nois}]", "Did you mean noise?"),
        ("works: {areas: [{id: west, east_m: -300}]}", "project.yaml:2: works.areas[west]: lies outside the site"),
        ("works: {fleet: [{id: dozer, noise: null}]}", "no machine that works by day has `noise`"),
        ("works: {routes: [{id: r, path: [[0, 0], [9, 9]], surface: paved}]}", "give exactly one of: traffic_of"),
        ("measures: [{id: m, serves: noise.plant, text: x}]", "noise.plant is not a section of this project"),
        ("measures: [{id: m, serves: noise.construction, text: x, changes: {format: 1}}]", "a measure can change"),
        ("measures: [{id: m, serves: noise.construction, text: x, changes: {work: {}}}]", "Did you mean works?"),
        ("format: 1", "is a key of format 2. Run `asesu migrate`"),
        ("include: absent.yaml", "there is no file absent.yaml"),
    ],
)
def test_a_fault_is_named_where_the_site_states_it(study, revision, said):
    with pytest.raises(InputError) as raised:
        study(revision)
    assert said in str(raised.value)


def test_included_files_add_to_a_list_but_may_not_repeat_a_block(study):
    files = {
        "base.yaml": f"{SITE}include: [parts/more.yaml]",
        "parts/more.yaml": "receptors: [{id: N, east_m: 0, north_m: 90}]",
    }
    assert study(**files).origins["receptors[N]"].file == "parts/more.yaml"
    with pytest.raises(InputError, match=r"parts/more.yaml:1: noise: is also given at base.yaml:\d+"):
        study(**files | {"parts/more.yaml": "noise: {}"})
