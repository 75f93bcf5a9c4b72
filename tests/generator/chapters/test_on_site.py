"""Noise and vibration of sources on the site. Expected values are closed forms, worked beside them."""

from math import hypot, log10

import pytest

from generator.errors import InputError
from generator.study.load import load
from tests import dependencies
from tests.standalone import assert_stands_alone

BASE = """
format: 1
project: {name: 試験, assessed_on: 2026-04-01}
site: {boundary: [[-50, -50], [50, -50], [50, 50], [-50, 50]]}
receptors: [{id: R1, name: "<b>民家</b>", east_m: 130, north_m: 0, height_m: 1.2}]
noise:
  construction:
    stages:
      - id: dig
        sources:
          - {id: hoe, east_m: 30, north_m: 0, height_m: 1.2, power_level_db: 103, l5_correction_db: 5, count: 2,
             hours_per_day: 8}
    receptors: [{id: R1, area: {type: B}, present_db: {day: 50}}]
    map: {points: 21}
  plant:
    frequencies_hz: [500]
    rooms:
      - id: hall
        runs: [day]
        inner_area_m2: 1000
        absorption: 0.4
        equipment: [{id: mill, power_level_db: 110}]
        surfaces: [{id: east, wall: [[0, -1], [0, 1]], bottom_m: 0.7, top_m: 1.7, transmission_loss_db: 10}]
    outdoor_sources: [{id: fan, east_m: -40, north_m: 0, height_m: 1.2, power_level_db: 70}]
    limits:
      zone: 2
      source: 告示
      morning: {hours: [6, 8], limit_db: 45}
      day: {hours: [8, 19], limit_db: 55}
      evening: {hours: [19, 22], limit_db: 45}
      night: {hours: [22, 6], limit_db: 40}
    boundary_points: [{id: east, east_m: 50, north_m: 0}]
    receptors: [{id: R1, area: {type: B}, present_db: {day: 50}}]
    map: {points: 21}
vibration:
  construction:
    ground: {damping_per_m: 0.01}
    stages: [{id: dig, sources: [{id: hoe, east_m: 30, north_m: 0, level_db: 70, reference_m: 5}]}]
    receptors: [{id: R1}]
    map: {points: 21}
  plant:
    ground: {damping_per_m: 0.02, spreading: 0.5}
    sources: [{id: mill, east_m: 0, north_m: 10, level_db: 80, reference_m: 1, runs: [day]}]
    receptors: [{id: own, east_m: 0, north_m: 70, present_db: {day: 56}}]
    map: {points: 21}
"""
SCREENED = """
buildings: [{id: hall, outline: [[-20, -9], [0, -9], [0, 9], [-20, 9]], height_m: 6}]
noise:
  construction:
    hoardings: [{id: h, path: [[50, -50], [50, 50]], height_m: 3, transmission_loss_db: 20, stages: [dig]}]
  plant:
    frequencies_hz: [250, 1000]
    barriers: [{id: b, path: [[-45, -9], [-45, 9]], height_m: 3, transmission_loss_db: 20}]
    outdoor_sources: [{id: fan, power_level_db: [70, 68]}]
    rooms:
      - id: hall
        equipment: [{id: mill, power_level_db: [110, 100]}]
        surfaces:
          - {id: top, roof: [[-20, -9], [0, -9], [0, 9]], top_m: 6, transmission_loss_db: [20, 30],
             openings: [{id: vent, area_m2: 2, transmission_loss_db: 3}]}
"""


@pytest.fixture
def study(project):
    return lambda revision="": load(project(revision, **{"base.yaml": BASE}))


def verdicts(results):
    return {comparison.value_id: comparison.verdict for comparison in results.comparisons}


def total(*levels):
    return 10 * log10(sum(10 ** (level / 10) for level in levels))


def test_levels(study):
    results = study().assess()
    wall, machines = 110 + 10 * log10(4 / 400) - 10 - 6 + 10 * log10(2), 103 + 10 * log10(2)
    expected = {
        "noise.construction.boundary.dig.max.level": machines + 5 - 8 - 20 * log10(20),
        "noise.construction.boundary.dig.max.bearing": 90,
        "noise.construction.boundary.dig.max.sources.hoe.distance": 20,
        "noise.construction.receptors.dig.R1.total": total(50, machines - 8 - 40 + 10 * log10(8 / 16)),
        "noise.plant.boundary.night.max.level": 70 - 8 - 20,
        "noise.plant.boundary.day.east.level": total(wall - 8 - 20 * log10(50), 62 - 20 * log10(90)),
        "noise.plant.receptors.day.R1.contribution": total(wall - 8 - 20 * log10(130), 62 - 20 * log10(170)),
        "noise.plant.receptors.night.R1.contribution": 62 - 20 * log10(170),
        "vibration.construction.boundary.dig.max.level": 70 - 15 * log10(4) - 0.0868 * 15,
        "vibration.plant.boundary.day.max.level": 80 - 10 * log10(40) - 0.1736 * 39,
    }
    assert {key: results.values[key].value for key in expected} == pytest.approx(expected, abs=1e-3)


def test_verdicts(study):
    results = study().assess()
    expected = {
        "noise.construction.boundary.dig.max.level": "met",
        "noise.construction.receptors.dig.R1.total": "exceeded",
        "noise.plant.boundary.evening.max.level": "met",
        "noise.plant.boundary.night.max.level": "exceeded",
        "noise.plant.receptors.night.R1.total": "not_evaluated",
        "vibration.construction.receptors.dig.R1.contribution": "met",
        "vibration.plant.boundary.day.max.level": "not_evaluated",
        "vibration.plant.receptors.day.own.total": "exceeded",
    }
    assert expected.items() <= verdicts(results).items()
    assert [c.value_id for c in results.comparisons if c.background_exceeds] == [
        "vibration.plant.receptors.day.own.total"
    ]


def test_an_evening_that_runs_past_22_counts_in_the_night_of_the_standard(study):
    values = study("""noise: {plant: {rooms: [{id: hall, runs: [evening]}],
        limits: {evening: {hours: [19, 23]}, night: {hours: [23, 6]}}}}""").assess().values  # fmt: skip
    day, night = (values[f"noise.plant.receptors.{period}.R1.contribution"].value for period in ("day", "night"))
    assert day == night


def test_the_boundary_is_taken_outside_a_hoarding_that_stands_on_it(study):
    ring = "[[-50, -50], [50, -50], [50, 50], [-50, 50], [-50, -50]]"
    revision = (
        f"noise: {{construction: {{hoardings: [{{id: h, path: {ring}, height_m: 3, transmission_loss_db: 20}}]}}}}"
    )
    values = study(revision).assess().values
    top = hypot(20, 1.8) + hypot(0.5, 1.8) - 20.5
    level = 108 + 10 * log10(2) - 8 - 20 * log10(20.5) + total(-18.4 - 10 * log10(top), -20)
    found = {
        key: values[f"noise.construction.boundary.dig.{key}"].value
        for key in ("max.east", "max.level", "outside.level")
    }
    assert (found["max.east"], found["max.level"]) == pytest.approx((50.5, level), abs=0.01)
    assert found["outside.level"] > level


@pytest.mark.parametrize(
    ("revision", "code"),
    [
        ("noise: {plant: {limits: {day: {limit_db: 65}}}}", "on_site_looser"),
        ("noise: {plant: {limits: {day: {limit_db: 45}}}}", "on_site_stricter"),
        ("receptors: [{id: R1, east_m: 151}]", "out_of_range"),
        ("vibration: {plant: {ground: {damping_per_m: 0.1}}}", "out_of_range"),
        ("vibration: {plant: {sources: [{id: mill, reference_m: 45}]}}", "out_of_range"),
        (
            """noise: {plant: {outdoor_sources: [{id: fan, height_m: 8, power_level_db: 80}], barriers: [{id: b,
            path: [[-50, -50], [50, -50], [50, 50], [-50, 50], [-50, -50]], height_m: 4,
            transmission_loss_db: 30}]}}""",
            "on_site_outside",
        ),
    ],
)
def test_findings(study, revision, code):
    assert code not in {finding.code for finding in study().assess().findings}
    assert code in {finding.code for finding in study(revision).assess().findings}


@pytest.mark.parametrize(
    ("revision", "message"),
    [
        ("site: null", "is judged on the site boundary"),
        ("receptors: [{id: R1, east_m: 50}]", "lies in the site or on its boundary"),
        ("vibration: {plant: {receptors: [{id: R2}]}}", "is not among the project's receptors"),
        ("vibration: {plant: {sources: [{id: mill, east_m: 60}]}}", "lies outside the site boundary"),
        ("vibration: {construction: {receptors: [{id: R1, present_db: {night: 30}}]}}", "works are by day"),
        ("noise: {plant: {boundary_points: [{id: east, east_m: 55}]}}", "5.0 m off the site boundary"),
        ("noise: {plant: {frequencies_hz: [250, 500]}}", "has 1 for 2 frequencies_hz"),
        ("noise: {plant: {limits: {day: {hours: [8, 18]}}}}", "the hour from 18:00 is in no band"),
        ("noise: {plant: {limits: {zone: null}}}", "set by zone"),
        ("noise: {plant: {rooms: [{id: hall, surfaces: [{id: east, top_m: 0.5}]}]}}", "has no area"),
        ("noise: {plant: {rooms: [{id: hall, surfaces: [{id: east, wall: null, roof: null}]}]}}", "exactly one of"),
        ("noise: {plant: {rooms: [{id: hall, absorption: high}]}}", "absorption"),
        ("buildings: [{id: b, outline: [[-9, -9], [9, -9], [0, 9]], height_m: 5}]", "lies inside a building"),
        ("buildings: [{id: b, outline: [[120, -9], [140, -9], [130, 9]], height_m: 5}]", "would screen it"),
        ("buildings: [{id: b, outline: [[0, 0], [9, 9], [9, 0], [0, 9]], height_m: tall}]", "height_m"),
        (SCREENED.replace("stages: [dig]", "stages: [dug]"), "there is no stage dug"),
        (SCREENED.replace("area_m2: 2", "area_m2: 200"), "larger than the surface"),
    ],
)
def test_bad_input(study, revision, message):
    with pytest.raises(InputError, match=message):
        study(revision)


@pytest.mark.parametrize("revision", ["", SCREENED], ids=["bare", "screened"])
@pytest.mark.parametrize(
    ("lang", "phrases"),
    [
        ("ja", ["夜間に稼働する発生源はない", "法令に基づく基準ではない参考値", "<b>民家</b>", "【要記入】"]),
        ("en", ["Nothing runs in the night", "a reference, not a legal limit", "<b>民家</b>", "【要記入】"]),
    ],
)
def test_report(report, text_of, revision, lang, phrases):
    text = text_of(report(revision, lang=lang, **{"base.yaml": BASE}))
    assert [phrase for phrase in phrases if phrase not in text] == []


@pytest.mark.parametrize(("power_db", "said"), [(70, "敷地の外側の値も基準値以下である"), (80, "値が基準値を上回る")])
def test_a_louder_place_beyond_a_barrier_is_set_against_the_limit(report, text_of, power_db, said):
    """A fan at 8 m is seen over a barrier of 4 m from 20 m away, where 80 − 8 − 26 dB is above the night's 40 dB."""
    revision = f"""noise: {{plant: {{rooms: [{{id: hall, equipment: [{{id: mill, power_level_db: 60}}]}}],
        outdoor_sources: [{{id: fan, height_m: 8, power_level_db: {power_db}}}],
        barriers: [{{id: b, path: [[-50, -50], [50, -50], [50, 50], [-50, 50], [-50, -50]], height_m: 4,
        transmission_loss_db: 30}}]}}}}"""
    document = report(revision, **{"base.yaml": BASE})
    assert said in text_of(document, "noise")
    assert said in text_of(document, "summary")
    assert "防音壁がある区間では" in text_of(document, "noise")


def test_a_barrier_within_the_site_is_not_said_to_stand_on_the_boundary(report, text_of):
    text = text_of(report(SCREENED, **{"base.yaml": BASE}), "noise")
    assert "仮囲いがある区間では" in text
    assert "防音壁がある区間では" not in text


def test_the_highest_total_is_quoted_with_its_present_level(report, text_of):
    """The hoes give 49 dB at 200 m, which adds 0.1 dB to 65 dB. Their 55 dB raises the nearer 50 dB by 6.2 dB."""
    far = "{id: far, name: 沿道, east_m: 230, north_m: 0, area: {type: C}, present_db: {day: 65}}"
    text = text_of(report(f"noise: {{construction: {{receptors: [{far}]}}}}", **{"base.yaml": BASE}), "noise")
    assert "沿道の65dB（現況値65dB）" in text
    assert "増加分の最大は、digの<b>民家</b>の6.2dB" in text


@pytest.mark.parametrize(("level_db", "is_noted"), [(70, False), (40, True)])
def test_vibration_too_faint_to_measure_is_said_to_be_calculated(report, text_of, level_db, is_noted):
    """The house lies 28 dB below the hoe's level."""
    revision = f"vibration: {{construction: {{stages: [{{id: dig, sources: [{{id: hoe, level_db: {level_db}}}]}}]}}}}"
    assert ("25dB未満の寄与レベル" in text_of(report(revision, **{"base.yaml": BASE}), "vibration")) == is_noted


def test_results_stand_alone_and_name_what_moves_them(project):
    trial = dependencies.Trial(project(SCREENED, **{"base.yaml": BASE}))
    assert_stands_alone(trial.results)
    assert trial.moved(trial.reworded_in_reverse()) == set()
    assert {path: missed for path in trial.numbers[::7] if (missed := trial.unexplained(path))} == {}
