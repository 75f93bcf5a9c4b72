"""The airport section, on a small airport whose emissions can be worked out by hand."""

import csv
import io
import json
import math
from functools import partial
from pathlib import Path

import pytest

from generator.chapters.air.airport import contribution
from generator.errors import InputError
from generator.readers.subjects.operations import parse_band
from generator.render.document import compose
from generator.results.printing import Printer, number_in
from generator.study.load import load
from models.air.aircraft import mean_rate
from models.geometry.compass import POINTS
from models.traffic.airfield import TimeBand

INCINERATOR = Path(__file__).parents[3] / "examples" / "incinerator"
ENGINES = """aircraft,mode,engines,fuel_kg_s,nox_g_kg,spm_g_kg
B738,takeoff,2,1.221,28.8,0.1
B738,climb,2,0.999,22.5,0.1
B738,approach,2,0.338,10.8,0.1
B738,idle,2,0.113,4.7,0.1
B738,apu,1,0.03,8,0.1
"""
NOW, THEN = "air.airport.scenarios.now", "air.airport.scenarios.then"


def flights(count):
    return f"operation,runway,route,aircraft,07-19\ndeparture,09,out,B738,{count}\narrival,09,in,B738,{count}\n"


def airport(turn_deg=0.0, facilities=False, vehicles=2000):
    cos, sin = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg))

    def line(*points):
        return [[east * cos + north * sin, north * cos - east * sin] for east, north in points]

    def point(key, *at):
        return dict(zip(("id", "east_m", "north_m"), (key, *line(at)[0]), strict=True))

    area, both = line((0, 100), (310, 100), (310, 190), (0, 190)), {"now": 10, "then": 10}
    fuel = {"fuel_unit": "L", "fuel_per_year": {"now": 1e5, "then": 1e5}, "emission_g_per_unit": {"NOx": 20, "SPM": 1}}
    traffic = {"now": {"light": 2000, "heavy": 100}, "then": {"light": vehicles, "heavy": 100}}
    driven = {"speed_km_h": 40, "vehicles_per_day": traffic}
    ground = {
        "aprons": [{"id": "a", "area": area, "height_m": 3, "apu_minutes": both}],
        "engine_tests": [point("t", 500, 100) | {"aircraft": "B738", "minutes": {"idle": 20}, "tests_per_year": both}],
        "ground_vehicles": [{"id": "g", "area": area} | fuel],
        "boilers": [point("b", 0, 200) | {"height_m": 20, "wet_gas_m3n_h": 3000, "gas_temperature_c": 180} | fuel],
        "access_roads": [{"id": "r", "path": line((0, 250), (0, 1250))} | driven],
        "car_parks": [{"id": "p", "area": area, "distance_m": 500} | driven],
        "emission_factors": dict.fromkeys(both, {"fiscal_year": 2030}),  # noqa: RUF024
    }
    return {
        "site": {"boundary": line((-1300, -300), (1300, -300), (1300, 300), (-1300, 300))},
        "receptors": [point("R1", -1700, 130), point("R2", 430, 810)],
        "background": {"SO2": None, "NO2": 0.018, "NOx": 0.025, "SPM": 0.029},
        "airfield": {
            "runways": [{"id": "main", "ends": [point("09", -1000, 0), point("27", 1000, 0)]}],
            "routes": [
                {"id": "out", "operation": "departure", "runway": "09", "profile": [[0, 0], [1500, 0], [9000, 1000]]},
                {"id": "in", "operation": "arrival", "runway": "09", "profile": [[-18000, 950], [300, 0], [1500, 0]]},
            ],
            "present": "now",
            "scenarios": [{"id": key, "operations": f"{key}.csv"} for key in both],
        },
        "air": {
            "stacks": None,
            "daily_conversion": {"NO2": {"road_manual": 2012}, "SPM": {"road_manual": 2012}},
            "airport": {
                "engines": "engines.csv",
                "engine_height_m": 3,
                "taxiways": [{"id": "t", "routes": ["out", "in"], "path": line((-1000, 90), (510, 90))}],
                "spacing_m": 100,
                "interpolate_sectors": True,
                "map": {"points": 21},
                "no2_conversion": {"method": "power_law", "a": 0.3409, "b": 0.7966},
            }
            | (ground if facilities else {}),
        },
    }


def load_airport(project, tree=None, then=60, **files):
    revision = "\n".join(f"{key}: {json.dumps(part)}" for key, part in (tree or airport()).items())
    tables = {"engines.csv": ENGINES, "now.csv": flights(50), "then.csv": flights(then)}
    return load(project(revision, **(tables | files)))


@pytest.fixture
def study(project):
    return partial(load_airport, project)


def with_cloud():
    """The incinerator's synthetic year, with a cloud amount that classes its nights."""
    _, header, *rows = (INCINERATOR / "weather_synthetic.csv").read_text(encoding="utf-8").splitlines()
    return "\n".join([f"{header},cloud", *(f"{row},{index % 11}" for index, row in enumerate(rows))])


def contributions(results):
    return {key: value.value for key, value in results.values.items() if key.endswith(".contribution")}


def texts(loaded, results, text_of):
    documents = (compose(results, lang, loaded.files.root, loaded.template_folders) for lang in ("ja", "en"))
    return [text_of(document) for document in documents]


def test_the_inventory_by_hand_and_its_mass_in_the_points(study, monkeypatch, text_of):
    laid, original = [], contribution.field_of

    def noting(pollutant, future, present, *rest):
        laid.append((pollutant, bool(present), field := original(pollutant, future, present, *rest)))
        return field

    monkeypatch.setattr(contribution, "field_of", noting)
    loaded = study(airport(facilities=True, vehicles=5000))
    results = loaded.assess()
    kg = {key.rpartition(".")[2]: v.value for key, v in results.values.items() if key.startswith(f"{NOW}.emission.NOx")}
    assert sum(kg[mode] for mode in ("taxi", "takeoff", "climb", "approach")) == pytest.approx(
        50 * 365 * 2 * 6.149, 1e-4
    )
    assert kg["apu"] == pytest.approx(100 * 365 * 600 * 0.03 * 8 / 1000)
    assert kg["engine_tests"] == pytest.approx(10 * 1200 * 0.113 * 4.7 / 1000)
    assert kg["ground_vehicles"] == kg["boilers"] == pytest.approx(2000)
    assert kg["access_roads"] == pytest.approx(365 * (2000 * 0.048 + 100 * 0.353) / 1000, rel=0.01)  # printed factors
    assert kg["car_parks"] == pytest.approx(kg["access_roads"] / 2)

    order = [f"{NOW}.emission"] * 2 + [f"{THEN}.emission"] * 2 + [f"{THEN}.change"] * 4
    for prefix, (pollutant, _, field) in zip(order, laid, strict=True):
        in_points = sum(source.emission for layer in field.layers for source in layer.sources)
        assert in_points == pytest.approx(
            mean_rate(pollutant, 1000 * results.values[f"{prefix}.{pollutant}.all"].value)
        )
    own = [results.values[f"{scenario}.concentration.NOx.R2"].value for scenario in (THEN, NOW)]
    assert results.values[f"{THEN}.annual.NOx.R2.contribution"].value == pytest.approx(own[0] - own[1])
    assert all(texts(loaded, results, text_of))


def test_identical_scenarios_give_exactly_nothing(study, text_of):
    loaded = study(airport(facilities=True), then=50)
    results = loaded.assess()
    assert set(contributions(results).values()) == {0}
    japanese, english = texts(loaded, results, text_of)
    assert "排出量が現況と変わらないため" in japanese
    assert "the emission does not change" in english


def test_a_fall_is_converted_on_totals_and_worded_as_a_fall(study, text_of):
    loaded = study(then=30)
    results = loaded.assess()
    at = {
        key: results.values[f"{THEN}.annual.{key}"]
        for key in ("NOx.R1.contribution", "NO2.R1.contribution", "NO2.R1.share")
    }
    nox, no2, share = (value.value for value in at.values())
    assert no2 == pytest.approx(0.3409 * ((0.025 + nox) ** 0.7966 - 0.025**0.7966))
    assert nox < no2 < 0
    assert share == pytest.approx(100 * no2 / (0.018 + no2))
    assert max(contributions(results).values()) < 0
    assert {finding.code for finding in results.findings} == {"blank", "unchecked"}
    japanese, english = texts(loaded, results, text_of)
    assert "濃度が現況より増加する地点はない" in japanese
    assert "Least fall on the boundary" in english
    assert "a fall from the present, at every receptor" in english


def test_turning_everything_by_one_sector_changes_nothing(study):
    header, *rows = csv.reader((INCINERATOR / "wind.csv").read_text(encoding="utf-8").splitlines())
    csv.writer(wind := io.StringIO()).writerows(
        [[POINTS[(POINTS.index(h) + 1) % 16] if h in POINTS else h for h in header], *rows]
    )
    plain = contributions(study(airport(0, True, 9000)).assess())
    turned = contributions(study(airport(22.5, True, 9000), **{"wind.csv": wind.getvalue()}).assess())
    for key, value in plain.items():
        assert turned[key] == pytest.approx(value, rel=1e-3 if ".max." in key else 1e-9), key


def test_hourly_weather_is_that_of_the_band(study, text_of):
    tree = airport() | {"weather": {"joint_frequency": None, "hourly": "w.csv", "latitude": 35.61, "longitude": 140.2}}
    tree["air"]["airport"]["no2_conversion"] = {"method": "exponential", "ozone_ppm": {"all": 0.02}}
    tree["airfield"] |= {"scenarios": [{"id": "then", "operations": "then.csv"}]}
    del tree["airfield"]["present"]
    files = {
        "w.csv": with_cloud(),
        "then.csv": flights(9).replace("07-19", "22-03"),
    }
    loaded = study(tree, **files)
    results, hours = loaded.assess(), loaded.read(loaded.project.weather).hours
    ends = [time.hour for time in hours.weather.hour_ending.astype("datetime64[m]").tolist()]
    classes = [
        index for end, index in zip(ends, hours.stability_index, strict=True) if end in (23, 0, 1, 2, 3) and index >= 0
    ]
    stable = 100 * sum(index > 6 for index in classes) / len(classes)
    assert results.values["air.airport.weather.bands.22-03.stable"].value == pytest.approx(stable)
    joint = results.datasets["air.airport.weather.bands.22-03.joint_frequency"].content
    in_table = sum(joint["calm_percent"][key] + sum(map(sum, joint["wind_percent"][key])) for key in "EFG")
    assert in_table == pytest.approx(stable, abs=1e-3)
    assert "the airport is new" in texts(loaded, results, text_of)[1]


def test_a_fall_greater_than_the_background_is_refused(study):
    tree = airport()
    tree["background"] |= {"NOx": 0.0002, "NO2": 0.0001}
    with pytest.raises(InputError, match=r"background\.NOx: is less than the fall"):
        study(tree, then=0).assess()


def test_faults_of_the_project_come_together(study):
    tree = airport(facilities=True)
    tree["air"]["airport"]["no2_conversion"] = {"method": "road_manual"}
    tree["air"]["airport"]["taxiways"][0] |= {"routes": ["out"], "minutes": {"now": 9}}
    tree["airfield"]["routes"][0]["profile"] = [[0, 0], [2500, 0], [9000, 500]]
    with pytest.raises(InputError) as raised:
        study(tree)
    for fault in (
        "cannot convert a fall",
        "none serves route in",
        "nothing for then",
        "below 914 m",
        "beyond the runway",
    ):
        assert fault in str(raised.value)


@pytest.mark.parametrize(
    ("file", "content", "fault"),
    [
        (
            "then.csv",
            flights(1).replace("07-19", "7月19日"),
            "then.csv:1: .7月19日. names no time band",
        ),
        ("then.csv", "route,aircraft,7-19,18-22\nout,B738,1,1\n", "overlaps the band 7-19"),
        ("then.csv", flights(1).replace("arrival", "離陸"), "then.csv:3: operation: route in is for arrivals"),
        ("then.csv", flights(1) + "arrival,9,in,b738,2\n", "line 3 has this route and type too"),
        ("then.csv", flights(1).replace("B738", "A320"), "has no rows for A320"),
        ("engines.csv", ENGINES.replace("B738,idle", "B737,idle"), "B738 has no row for idle"),
    ],
)
def test_faults_of_the_tables(study, file, content, fault):
    with pytest.raises(InputError, match=fault):
        study(**{file: content})


@pytest.mark.parametrize(
    ("text", "band"), [("07-19", (7, 19)), ("夜間（22～翌7時）", (22, 7)), ("22:00~0:00", (22, 24))]
)
def test_time_bands_as_they_are_typed(text, band):
    assert parse_band(text) == TimeBand(*band)


@pytest.mark.parametrize(("value", "printed"), [(-6e-4, "-0.001"), (-1e-9, ">-0.001"), (-0.0, "0")])
def test_a_small_fall_keeps_its_sign(value, printed):
    assert Printer().small(value, 3) == printed
    assert number_in(printed) <= 0
