"""Maxima, shifts, backgrounds, single pollutants and work in operation, on the projects of the published statements."""

import math
import shutil

import numpy as np
import pytest

from generator.errors import InputError
from generator.render.document import compose
from generator.study.load import load
from tests.conftest import EXAMPLES, ROOT
from tests.standalone import assert_stands_alone

HOUR = "air.machines.one_hour.works.day"


@pytest.fixture
def revised(tmp_path):
    """Loads a revision of a statement's project. `edits` gives a data file the text to replace, and what with."""

    def make(statement, revision="", **edits):
        folder = tmp_path / "tests" / "statements"
        shutil.copytree(ROOT / "tests" / "statements", folder, dirs_exist_ok=True)
        (tmp_path / "examples" / "airport").mkdir(parents=True, exist_ok=True)
        shutil.copy(EXAMPLES / "airport" / "wind.csv", tmp_path / "examples" / "airport")
        for name, change in edits.items():
            file = folder / statement / "machines" / f"{name}.csv"
            text = file.read_text(encoding="utf-8")
            assert change[0] in text
            file.write_text(text.replace(*change), encoding="utf-8")
        (folder / statement / "revised.yaml").write_text(f"extends: machines.yaml\n{revision}", encoding="utf-8")
        return load(folder / statement / "revised.yaml")

    return make


def numbers(results):
    return {key: value.value for key, value in results.values.items()}


def both_editions(study, results):
    return [compose(results, lang, study.files.root, []) for lang in ("ja", "en")]


def test_the_one_hour_maximum_of_a_point_and_its_no2_by_hand(revised, text_of):
    """The boundary is nearest at 100 m, where class D has σy = 0.1107 x^0.929 · 20^0.2 and σz = 0.1046 x^0.826."""
    one_hour = "{maximum: true, no2_conversion: {method: exponential, ozone_ppm: {all: 0.023}}}"
    study = revised("windfarm", f"background_one_hour: {{NO2: 0.02}}\nair: {{machines: {{one_hour: {one_hour}}}}}")
    results = study.assess()
    found, sy, sz = numbers(results), 0.1107 * 100**0.929 * 20**0.2, 0.1046 * 100**0.826
    nox = 2147 * 523 / 3600 * sum(math.exp(-(z**2) / 2 / sz**2) for z in (0.5, 2.5)) / (2 * math.pi * sy * sz)
    no2 = nox * (1 - 0.9 / 1.3 * (math.exp(-0.208 * 0.023 * 100) + 0.3))
    assert found[f"{HOUR}.NO2.max.NOx"] == pytest.approx(nox, rel=1e-4)
    assert found[f"{HOUR}.NO2.max.total"] == pytest.approx(no2 + 0.02, rel=1e-4)
    assert found[f"{HOUR}.NO2.max.distance"] == pytest.approx(100, abs=0.1)
    assert [one.verdict for one in results.comparisons if one.value_id == f"{HOUR}.NO2.max.total"] == ["exceeded"]
    assert not [key for key in found if "SPM" in key]
    assert_stands_alone(results)
    ja, _ = both_editions(study, results)
    assert "全量を二酸化窒素" not in text_of(ja)
    assert "二酸化窒素及び浮遊粒子状物質" not in text_of(ja)


def test_no_place_on_or_beyond_the_boundary_is_above_a_maximum(revised):
    random = np.random.default_rng(2)
    ring = [(x, y) for x in range(-300, 301, 60) for y in (-200, 200)] + [
        (x, y) for x in (-300, 300) for y in (-60, 0, 60)
    ]
    places = [*ring, *(np.array(ring) * random.uniform(1, 1.5, (len(ring), 1))).round(1).tolist()]
    receptors = ", ".join(f"{{id: P{n}, east_m: {x}, north_m: {y}}}" for n, (x, y) in enumerate(places))
    found = numbers(revised("airport", f"receptors: [{receptors}]").assess())
    for pattern in (HOUR + ".SPM.{}.contribution", "air.dust.places.{}.winter.machines"):
        highest = max(found[pattern.format(f"P{n}")] for n in range(len(places)))
        assert highest * (1 - 1e-3) <= found[pattern.format("max")] < highest * 1.15


def test_each_shift_raises_dust_in_its_own_wind(revised, text_of):
    study = revised("airport")
    results = study.assess()
    found, at = numbers(results), "air.dust.places.St1.winter"
    assert (found["air.dust.wind.winter.NW.frequency"], found["air.dust.night_wind.winter.NW.frequency"]) == (17.9, 6.3)
    assert [route.heavy_vehicles_per_day for route in study.project.air.dust.routes] == [
        {"winter": 1680},
        {"winter": 280},
    ]
    same = "air: {dust: {seasonal_wind: {table: machines/wind_night.csv, night_table: null}}}"
    all_night = numbers(revised("airport", same).assess())
    for source in ("routes.night", "areas.backhoe2-runway-night"):
        assert found[f"{at}.{source}"] == pytest.approx(all_night[f"{at}.{source}"])
    assert found[f"{at}.routes.day"] != pytest.approx(all_night[f"{at}.routes.day"], rel=0.1)
    fuel = results.datasets["air.machines.monthly.fuel"].content
    assert fuel["night"] == pytest.approx([2 * 18.2, 11.97, 2 * 11.97])
    assert not [key for key in found if "NOx" in key]
    assert_stands_alone(results)
    assert "窒素酸化物の排出" not in text_of(both_editions(study, results)[0])


def test_hourly_wind_is_divided_at_the_night_shift(project):
    days = np.arange("2025-04-01", "2025-05-01", dtype="datetime64[D]")
    rows = [f"{day},{hour},{'S' if hour >= 23 else 'N'},2" for day in days for hour in range(1, 25)]
    revision = """format: 2
project: {name: 工事, assessed_on: 2026-04-01}
weather: {hourly: hours.csv, anemometer_height_m: 10}
receptors: [{id: north, east_m: 0, north_m: 100}, {id: south, east_m: 0, north_m: -100}]
works:
  {begins: 2027-04-01, schedule: s.csv, schedule_counts: machines_per_day, days_per_month: 20,
   working_hours: {day: 8-17, night: 22-24}, fleet: [{id: digger, dust: {work: embankment}}],
   areas: [{id: pit, outline: [[-1, -1], [1, -1], [1, 1], [-1, 1]]}]}
air: {dust: {}}"""
    files = {"hours.csv": "\n".join(["date,hour,wind_direction,wind_speed (m/s)", *rows]), "base.yaml": revision}
    found = numbers(load(project(**files, **{"s.csv": "machine,shift,1\ndigger,day,3\ndigger,night,1"})).assess())
    one_unit = 6800 * 20 / 2 / 100**2
    assert found["air.dust.places.north.spring.total"] == pytest.approx(one_unit, rel=1e-3)
    assert found["air.dust.places.south.spring.total"] == pytest.approx(3 * one_unit, rel=1e-3)


def test_work_in_operation_stands_apart_from_construction(revised, text_of):
    revision = """measures:
  - {id: water, serves: [air.dust, air.operation_dust], text: 散水する。}
  - {id: cover, serves: [air.operation_dust], text: 即日覆土を行う。}
  - {id: newer, serves: [air.operation_machines], text: 新しい機械を使う。,
     changes: {operation_works: {fleet: [{id: backhoe, air: {nox_g_h: 38, spm_g_h: 2.1}}]}}}
statement: {chapters: [{id: project}, {id: selection}, {id: assessment}, {id: measures}, {id: summary}]}
air:
  sensitivity: {operation_machines: [10]}
  combined: {cases: [{id: both, parts: [machines.works, operation_machines.works]}]}"""
    study = revised("landfill", revision)
    results, overview = study.assess(), study.project.overview
    found = numbers(results)
    assert found["air.operation_machines.phases.works.year.NOx.emission"] == pytest.approx(38 * 10 * 21 * 12 / 1000)
    causes = {item.id: item.causes for item in overview.items}
    assert causes["air.operation_dust"] == causes["air.operation_machines"] == ["operation_machines"]
    assert causes["air.combined"] == ["machines", "operation_machines"]
    periods = {measure.uses[0][1].id: measure.period for measure in overview.measures}
    assert periods == {"water": "both", "cover": "operation", "newer": "operation"}
    at = "air.operation_dust.places.No2.winter"
    assert found[f"{at}.with_background"] == pytest.approx(found[f"{at}.total"] + 3.6)
    assert found["air.dust.wind.spring.calm.frequency"] == pytest.approx(100 - 90.4)
    by_kind = results.datasets["air.machines.phases.works.year.NOx.by_kind"].content["kg"]
    assert by_kind["プラント工事"] == pytest.approx(1118.34, rel=1e-3)  # the sum of its printed rows
    assert_stands_alone(results)
    ja, _ = both_editions(study, results)
    assert "埋立地においてバックホウによる作業を行う" in text_of(ja, "project")
    assert "作業機械の稼働" in text_of(ja, "selection")
    assert "供用時の作業（粉じん等）" in text_of(ja, "summary")


def test_a_multiplied_contribution_goes_through_the_same_conversion_and_is_not_judged(revised):
    results = revised("windfarm").assess()
    found = numbers(results)
    highest = found["air.machines.phases.works.annual.NO2.max.contribution"]
    assert found["air.sensitivity.machines.NO2.x100.daily"] == pytest.approx(1.9468 * (100 * highest + 0.007) + 0.0034)
    assert not [one for one in results.comparisons if one.section == "air.sensitivity"]


def test_a_blank_direction_never_blows_unless_it_has_a_speed(revised):
    found = numbers(revised("landfill", seasonal_wind=("NE,1.0,0.2", "NE,,")).assess())
    assert found["air.dust.wind.spring.NE.frequency"] == 0
    with pytest.raises(InputError, match=r"seasonal_wind\.csv:5"):
        revised("landfill", seasonal_wind=("NE,1.0,0.2", "NE,1.0,"))


@pytest.mark.parametrize(
    ("statement", "revision", "message"),
    [
        ("windfarm", "air: {machines: {pollutants: [NO2, SPM]}}", r"works.fleet\[all\].air.spm_g_h: missing"),
        ("landfill", "air: {machines: {one_hour: {no2_conversion: {method: road_manual}}}}", "not hold for an hour"),
        ("landfill", "air: {machines: {pollutants: SPM}}", "no2_conversion: has no effect"),
        ("landfill", "air: {sensitivity: {dust: [10]}}", "no activity of this project that has annual means"),
        ("landfill", "air: {dust_background: {dust_fall: null, source: null, station: A}}", "no place of air.survey"),
        ("landfill", "works: {routes: [{id: haul, shift: night}]}", "shift: has no effect"),
        ("landfill", "operation_works: {hoardings: [{id: a, height_m: 3, transmission_loss_db: 9}]}", "has no effect"),
        (
            "airport",
            "works: {routes: [{id: day, heavy_vehicles_by_month: [1, 2]}]}",
            "has 2 months, and the schedule 3",
        ),
    ],
)
def test_what_cannot_be_predicted_is_refused(revised, statement, revision, message):
    with pytest.raises(InputError, match=message):
        revised(statement, revision).assess()


def test_the_background_of_dust_is_the_highest_sample_of_all_places(revised, tmp_path, text_of):
    """Points 1 and 2 of the landfill's survey, from which its statement takes 3.6."""
    for place, samples in (("A", (2.4, 2.8, 1.5, 1.3)), ("B", (3.2, 3.6, 1.6, 1.4))):
        rows = [f"{season},{sample}" for season, sample in zip("冬春夏秋", samples, strict=True)]
        (tmp_path / f"{place}.csv").write_text("\n".join(["季節,降下ばいじん(t/km2/月)", *rows]), encoding="utf-8")
    revision = """air:
  survey: {samples: [{id: A, table: ../../../A.csv}, {id: B, table: ../../../B.csv}]}
  dust_background: {dust_fall: null, source: null, station: [A, B]}"""
    study = revised("landfill", revision)
    results = study.assess()
    assert results.values["air.dust.background"].printed == "3.6"
    assert "現地調査結果の最高値である" in text_of(compose(results, "ja", study.files.root, []))
