"""The surveys and road sections of noise and vibration. Expected levels are worked by hand from the formulas."""

import math

import pytest

from generator.errors import InputError
from generator.render.document import compose
from generator.study.load import load
from tests import dependencies
from tests.standalone import assert_stands_alone


def table(heading, cells, hours=range(24)):
    return f"時間帯,{heading}\n" + "".join(f"{hour}時台,{cells(hour)}\n" for hour in hours)


FILES = {
    "general.csv": table("小型車,大型車", lambda hour: "900,100"),
    "own.csv": table("小型車,大型車", lambda hour: "0,80" if hour == 9 else "0,0"),
    "noise.csv": table("LAeq,LA50", lambda hour: "70,60" if hour % 2 else "60,50"),
    "vibration.csv": table("L10", lambda hour: 45 if 8 <= hour < 19 else "30未満"),
    "roadside.yaml": """\
format: 1
project: {name: 試験, assessed_on: 2026-04-01}
traffic: [{id: T, counts: general.csv}]
roads:
  - {id: A, bearing_deg: 0, width_m: 8, left_boundary_m: 7, right_boundary_m: 17, speed_km_h: 50,
     lanes: [{id: up, offset_m: -2, width_m: 3.5}, {id: down, offset_m: 2, width_m: 3.5}]}
noise:
  survey:
    points: [{id: N, east_m: 0, north_m: 0, levels: noise.csv, area: {type: B, facing: trunk_road}}]
  operation_traffic:
    roads:
      - {id: A, general_traffic: T, project_traffic: {counts: own.csv}, flow: non_steady,
         area: {type: B, facing: trunk_road, request_zone: b}, measured: {point: N, side: left}}
vibration:
  daytime: {from_hour: 8, to_hour: 19}
  survey:
    points:
      - {id: V, east_m: 0, north_m: 0, levels: vibration.csv, area: {request_zone: 1}, dominant_frequencies_hz: [10,20]}
  operation_traffic:
    roads:
      - {id: A, general_traffic: T, project_traffic: {counts: own.csv}, pavement: asphalt, roughness_mm: 5,
         ground: clay, area: {request_zone: 1}, measured: {point: V, side: left}}
""",
}
NOISE, VIBRATION = (f"{chapter}.operation_traffic.roads.A.levels.day" for chapter in ("noise", "vibration"))


def on_road(chapter, keys):
    return f"{chapter}: {{operation_traffic: {{roads: [{{id: A, {keys}}}]}}}}\n"


WALL = on_road(
    "noise",
    "general_growth: 1.1, barriers: [{id: W, offset_m: -5, height_m: 3, planned: true}], "
    "places: [{id: P, side: left, from_boundary_m: 30, height_m: 4, area: {type: A, by_reference: true}}]",
)
ALONE = "general_traffic: none, measured: null"


@pytest.fixture
def study(tmp_path):
    def make(revision="", **files):
        for name, text in (FILES | files | {"project.yaml": f"extends: roadside.yaml\n{revision}"}).items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        return load(tmp_path)

    return make


def verdicts(results, prefix):
    return [(c.limit, c.verdict) for c in results.comparisons if c.id.startswith(prefix)]


def test_the_survey_sums_up_each_band(study):
    values = study().assess().values
    assert values["noise.survey.points.N.LAeq.day"].value == pytest.approx(10 * math.log10(5.5e6))
    assert values["noise.survey.points.N.LA50.night"].value == 55
    assert values["vibration.survey.points.V.L10.night"].printed == "<30"
    assert values["vibration.survey.points.V.dominant_frequency"].value == 15


@pytest.mark.parametrize(
    ("area", "limits"),
    [
        ("type: AA, facing: trunk_road", [50, 40]),
        ("type: A, facing: no_road", [55, 45]),
        ("type: C, facing: no_road", [60, 50]),
        ("type: B, facing: one_lane, request_zone: b", [55, 65, 45, 55]),
        ("type: C, facing: one_lane, request_zone: c", [65, 75, 60, 70]),
        ("type: A, facing: two_or_more_lanes, request_zone: a", [60, 70, 55, 65]),
        ("type: B, facing: two_or_more_lanes, request_zone: b", [65, 75, 60, 70]),
        ("type: A, facing: trunk_road, request_zone: a", [70, 75, 65, 70]),
        ("type: none", [None, None]),
    ],
)
def test_limits_follow_the_notices(study, area, limits):
    results = study(f"noise: {{survey: {{points: [{{id: N, area: {{{area}}}}}]}}}}").assess()
    assert [limit for limit, _ in verdicts(results, "noise.survey")] == limits


def test_noise_rises_with_the_sound_power_of_the_traffic(study):
    results, heavy = study().assess(), 10**0.65
    rise = 10 * math.log10((900 + 105 * heavy) / (900 + 100 * heavy))
    assert results.values[f"{NOISE}.left_edge.total"].value == pytest.approx(10 * math.log10(5.5e6) + rise)
    lanes = sum(10**7.053 / 2 * math.hypot(10, 1.2) / math.hypot(across, 1.2) for across in (5, 9))
    calculated = results.values[f"{NOISE}.left_edge.calculated_present"].value
    assert calculated == pytest.approx(10 * math.log10(lanes), abs=0.005)
    assert not any(".levels.night." in key for key in results.values)


def test_a_planned_barrier_screens_its_own_side_in_the_future_alone(study):
    plain, walled = study().assess().values, study(WALL).assess().values
    assert walled[f"{NOISE}.left_edge.correction"].value == plain[f"{NOISE}.left_edge.correction"].value
    assert walled[f"{NOISE}.left_edge.increment"].value < -10
    assert walled[f"{NOISE}.right_edge.increment"].value > 0


def test_vibration_at_the_reference_point_rises_by_the_manuals_increment(study):
    values = study().assess().values
    present, future = (math.log10(math.log10(500 / 7200 * (900 + 13 * heavy))) for heavy in (100, 180))
    assert values[f"{VIBRATION}.left_edge.hour"].value == 9
    assert values[f"{VIBRATION}.left_edge.total"].value == pytest.approx(45 + 47 * (future - present))
    assert values[f"{VIBRATION}.right_edge.calculated_without_project"].value == pytest.approx(50.07 - 2.22, abs=0.01)


@pytest.mark.parametrize(("present", "future", "predicted"), [(32, 40, 38), (20, 34, 44)])
def test_a_level_below_30_is_taken_as_30_as_a_wind_farm_published_it(study, present, future, predicted):
    def light(level):
        constant = 12 * math.log10(50) + 3.5 * math.log10(2) + 27.3 + 8.2 * math.log10(5) - 17.3 * math.log10(15)
        return round(7200 / 500 * 10**10 ** ((level - constant) / 47))

    files = {
        "general.csv": table("小型車,大型車", lambda hour: f"{light(present)},0"),
        "own.csv": table("小型車,大型車", lambda hour: f"{light(future) - light(present)},0"),
        "vibration.csv": table("L10", lambda hour: "<30"),
    }
    results = study(**files).assess()
    assert results.values[f"{VIBRATION}.left_edge.total"].value == pytest.approx(predicted, abs=0.4)
    assert "out_of_range" in {finding.code for finding in results.findings}


UNMEASURED = {
    name: table(main, lambda hour: 50, [7, 8]) for name, main in [("noise.csv", "Leq"), ("vibration.csv", "L10")]
}
EMPTY_ROAD = {"general.csv": table("小型車,大型車", lambda hour: "0,0")}


@pytest.mark.parametrize("files", [UNMEASURED, EMPTY_ROAD])
def test_what_cannot_be_predicted_is_not_evaluated(study, files):
    results = study(**files).assess()
    assert {verdict for at in (NOISE, VIBRATION) for _, verdict in verdicts(results, at)} == {"not_evaluated"}


@pytest.mark.parametrize(
    ("revision", "files", "message"),
    [
        ("vibration: {daytime: null}", {}, "set locally"),
        ("vibration: {daytime: {from_hour: 9}}", {}, "from_hour"),
        (on_road("vibration", "measured: null"), {}, "dominant_frequency_hz"),
        (on_road("noise", "measured: {point: M}"), {}, "not an id in `survey.points`"),
        (on_road("noise", "general_traffic: U"), {}, "not an id in `traffic`"),
        (on_road("noise", "area: {facing: one_lane}"), {}, "does not fit the lanes"),
        (on_road("noise", "barriers: [{id: W, offset_m: 2, height_m: 2}]"), {}, "stands in a lane"),
        ("", {"own.csv": table("小型車,大型車", lambda hour: "0,0")}, "no vehicle in any hour"),
        ("", {"noise.csv": table("LAeq", lambda hour: 50, [7, 7])}, "7:00 is on line 2 too"),
        ("", {"noise.csv": table("LAeq", lambda hour: 999, [7])}, "is no level"),
        ("", {"noise.csv": table("LAeq,LA5,LA95", lambda hour: "50,40,55", [7])}, "cannot be above LA5"),
        ("", {"vibration.csv": table("L10", lambda hour: "ND", [7])}, "30未満"),
    ],
)
def test_bad_input_is_named(study, revision, files, message):
    with pytest.raises(InputError) as raised:
        study(revision, **files)
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("revision", "files", "lang"),
    [
        (WALL, {}, "ja"),
        (WALL, {}, "en"),
        ("", UNMEASURED, "ja"),
        ("", EMPTY_ROAD, "en"),
        (on_road("noise", ALONE) + on_road("vibration", f"{ALONE}, dominant_frequency_hz: 15"), {}, "ja"),
    ],
)
def test_the_chapters_are_written_and_their_results_stand_alone(study, text_of, revision, files, lang):
    loaded = study(revision, **files)
    assert_stands_alone(results := loaded.assess())
    document = compose(results, lang, loaded.files.root, [])
    assert "【要記入】" in text_of(document, "vibration.survey.places")


def test_a_level_of_30_ranks_above_one_below_30(study, text_of):
    loaded = study(**{"vibration.csv": table("L10", lambda hour: 30 if hour in (9, 10) else "<30")})
    document = compose(loaded.assess(), "ja", loaded.files.root, [])
    assert "30dB未満～30dBであり、9時台及び10時台に最も高かった。" in text_of(document)


def test_the_level_at_the_roadside_is_not_given_as_that_of_a_house_behind(study, text_of):
    loaded = study(WALL)
    document = compose(loaded.assess(), "ja", loaded.files.root, [])
    road = "noise.operation_traffic.roads.A"
    assert "67.4" in text_of(document, f"{road}.correction")  # 10 log 5.5e6
    assert "現況値" not in text_of(document, f"{road}.levels")
    assert "本事業で設置する遮音壁の効果による" in text_of(document, f"{road}.levels")


def test_each_level_depends_on_the_inputs_that_move_it(study, tmp_path):
    study(WALL)
    trial = dependencies.Trial(tmp_path)
    assert {path: missed for path in trial.numbers if (missed := trial.unexplained(path))} == {}
    assert not trial.unexplained_by_table("road_noise_power")
    assert not trial.moved(trial.reworded_in_reverse())
