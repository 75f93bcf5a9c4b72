"""Roads and tunnel portals, from the project file to the report."""

import math

import pytest

from generator.errors import InputError
from generator.study.load import load
from models.geometry.compass import POINTS
from tests.conftest import RELEASED
from tests.standalone import assert_stands_alone

BASE = """
format: 1
project: {name: test, assessed_on: 2026-04-01}
weather: {hourly: wind_hours.csv, anemometer_height_m: 1}
background: {NO2: 0.018, NOx: 0.022, SPM: 0.029}
receptors: [{id: R1, east_m: 110, north_m: 40}]
traffic: [{id: T1, counts: flows.csv, select: general}]
roads:
  - {id: a, bearing_deg: 0, width_m: 7, left_boundary_m: 10, right_boundary_m: 10, speed_km_h: 40, east_m: 100,
     north_m: 0, lanes: [{id: up, offset_m: -1.75, width_m: 3.5}, {id: down, offset_m: 1.75, width_m: 3.5}]}
air:
  daily_conversion: {NO2: {road_manual: 2012}, SPM: {road_manual: 2012}}
  construction_traffic:
    roads: [{id: a, general_traffic: T1, project_traffic: {counts: flows.csv, select: project}, land_use: suburban}]
    emission_factors: {fiscal_year: 2027, table: factors.csv}
    no2_conversion: {method: road_manual}
"""
PORTAL = """
air:
  tunnel:
    emission_factors: {fiscal_year: 2030}
    portals:
      - {id: p, road: a, east_m: 100, north_m: 0, faces: along, general_traffic: T1, land_use: open, receptors: [R1],
         project_traffic: {counts: flows.csv, select: project}, length_m: 500, gradient_percent: 0, width_m: 10,
         area_m2: 60, emission_share: 0.5, %s}
"""
JET = f"""exit_speed_m_s: 2, jet_a: 1, jet_b: 2, jet_weight: 0.5, source_shares: [0.6, 0.4],
         direction_classes: [[{", ".join(POINTS)}], [], [], []]"""
FACTORS = "speed_km_h,nox_light,nox_heavy,spm_light,spm_heavy\n40,0.066,1.220,0.002,0.042\n"
ROAD = "air.construction_traffic.roads.a"

# An airport's published traffic, from 0:00.
AIRPORT = {
    "general_heavy": "10 15 14 14 20 20 31 51 72 103 146 112 78 138 113 107 135 92 103 79 48 25 14 7",
    "general_light": "41 29 25 20 44 96 214 510 635 443 391 377 355 419 447 394 417 570 420 418 272 167 125 56",
    "project_heavy": "20 20 20 20 20 20 0 0 0 148 148 148 0 148 148 148 148 0 0 0 0 0 0 20",
    "project_light": "0 0 0 0 0 0 11 0 80 0 0 0 0 0 0 0 0 80 0 0 0 0 11 0",
}


def flows(hours=range(24)):
    rows = (",".join([str(hour), *(column.split()[hour] for column in AIRPORT.values())]) for hour in hours)
    return "\n".join([",".join(["hour_start", *AIRPORT]), *rows])


def wind(at):
    """One day. `at` gives the direction and the speed for the hour that ends at 1 to 24 o'clock."""
    return "date,hour,wind_direction,wind_speed (m/s)\n" + "\n".join(f"2025-04-01,{h},{at(h)}" for h in range(1, 25))


FILES = {"base.yaml": BASE, "wind_hours.csv": wind(lambda hour: "W,2"), "flows.csv": flows(), "factors.csv": FACTORS}


def revise(keys):
    return f"air: {{construction_traffic: {{{keys}}}}}\n"


@pytest.fixture
def assess(project):
    return lambda revision="", **files: load(project(revision, **FILES | files)).assess()


@pytest.fixture
def numbers(assess):
    def under(prefix, revision="", **files):
        values = assess(revision, **files).values
        return {key.removeprefix(f"{prefix}."): v.value for key, v in values.items() if key.startswith(f"{prefix}.")}

    return under


def mean_emission(part, hours=range(24)):
    """Of NOx, in mL/(m·s)."""
    heavy, light = (sum(int(AIRPORT[f"{part}_{kind}"].split()[hour]) for hour in hours) for kind in ("heavy", "light"))
    return 523 * (1.220 * heavy + 0.066 * light) / 3600 / 1000 / 24


def images(sigma_z):
    """Of a source at 1 m, seen from 1.5 m."""
    return sum(math.exp(-(dz**2) / (2 * sigma_z**2)) for dz in (0.5, 2.5))


def test_a_steady_cross_wind_gives_the_separately_computed_plume(numbers):
    nox = numbers(f"{ROAD}.annual.NOx", revise("roads: [{id: a, receptors: [R1], general_growth: 1.5}]"))
    assert nox["right_edge.contribution"] == pytest.approx(0.22709 / 2 * mean_emission("project"), rel=1e-3)
    assert nox["right_edge.general"] == pytest.approx(0.22709 / 2 * 1.5 * mean_emission("general"), rel=1e-3)
    assert nox["R1.contribution"] == pytest.approx(nox["right_edge.contribution"])
    assert nox["left_edge.contribution"] == 0


def test_an_hour_of_traffic_meets_the_wind_at_its_end_and_at_the_height_of_the_source(numbers):
    east_at_ten = wind(lambda hour: "E,4" if hour == 10 else "W,4")
    nox = numbers(f"{ROAD}.annual.NOx", "weather: {anemometer_height_m: 32}", **{"wind_hours.csv": east_at_ten})
    assert nox["left_edge.contribution"] == pytest.approx(0.22709 / 2 * mean_emission("project", [9]), rel=1e-3)


def test_nox_is_added_before_it_is_converted(numbers):
    found = numbers(f"{ROAD}.annual")
    own, general = (found[f"NOx.right_edge.{key}"] for key in ("contribution", "general"))

    def no2(nox):
        return 0.0714 * nox**0.438 * (1 - 0.022 / (0.022 + nox)) ** 0.801

    road = no2(own + general)
    assert found["NO2.right_edge.contribution"] == pytest.approx(road - no2(general))
    assert found["NO2.right_edge.total"] == pytest.approx(0.018 + road)
    e = math.exp(-road / 0.018)
    assert found["NO2.right_edge.daily"] == pytest.approx((1.34 + 0.11 * e) * (0.018 + road) + 0.007 + 0.0012 * e)


def test_the_scale_of_a_published_airport_road(numbers):
    """Its geometry is not legible. Here it runs north, 7 m wide, with boundaries 10 m from its centre."""
    year = (RELEASED / "incinerator" / "weather_synthetic.csv").read_bytes()  # follows that airport's frequencies
    site = "weather: {anemometer_height_m: 10, latitude: 35, longitude: 140}"
    found = numbers(f"{ROAD}.annual", site, **{"wind_hours.csv": year})
    for pollutant, published in (("NO2", 0.00025), ("SPM", 0.000069)):
        for side in ("left", "right"):
            assert 1 / 3 < found[f"{pollutant}.{side}_edge.contribution"] / published < 3


def test_the_factors_of_a_published_tunnel_road(project):
    slow = "roads: [{id: new, speed_km_h: 22}]\nair: {construction_traffic: null, tunnel: null}"
    values = load(project(slow, base="tunnel-road")).assess().values
    published = {
        "factors.kinds.car.NOx": 0.0091,
        "factors.kinds.bus.NOx": 0.8567,
        "factors.kinds.light-goods.NOx": 0.0671,
        "factors.kinds.heavy-goods.NOx": 0.5855,
        "factors.NOx.light": 0.0239,
        "factors.NOx.heavy": 0.6099,
        "lanes.down.NOx.heavy": 1.3711,
        "lanes.up.NOx.heavy": 0.3903,
    }
    ours = {key: values[f"air.operation_traffic.roads.new.{key}"].value for key in published}
    assert ours == pytest.approx(published, abs=1e-4)


def test_each_direction_keeps_to_its_lane(numbers):
    def beside(busy):
        rows = (f"{hour},{way},0,{50 * (way == busy)}" for hour in range(24) for way in ("上り", "下り"))
        lanes = revise("roads: [{id: a, source_lines: lanes, project_traffic: {counts: ways.csv, select: []}}]")
        return numbers(ROAD, lanes, **{"ways.csv": "\n".join(["時間帯,方向,小型車,大型車", *rows])})

    far, near = beside("上り"), beside("下り")
    assert far["traffic.project.heavy"] == near["traffic.project.heavy"] == 1200
    for found, beyond_lane_m in ((near, 6.5), (far, 10)):
        sigma_z, emission = 1.5 + 0.31 * beyond_lane_m**0.83, 50 * 0.042 / 3600
        endless_line = emission * images(sigma_z) / (math.sqrt(2 * math.pi) * sigma_z * 2)
        assert found["annual.SPM.right_edge.contribution"] == pytest.approx(endless_line, rel=1e-3)


def test_a_portal_in_a_calm_is_its_jet_and_half_a_road(numbers):
    found = numbers("air.tunnel.portals.p", PORTAL % JET, **{"wind_hours.csv": wind(lambda hour: "calm,0")})
    heavy, light = (
        sum(int(n) for key in AIRPORT if kind in key for n in AIRPORT[key].split()) for kind in ("heavy", "light")
    )
    grams = 0.35252 * heavy + 0.048422 * light
    q = 523 * grams / 86400 / 1000 * 500 * 0.5
    grown = 40**2.18  # R1 is 40 m ahead and 10 m aside, and no hour has over 1,000 vehicles
    sigma_y, sigma_z = 10 / math.sqrt(math.pi) + 0.00137 * grown, 6 / math.sqrt(math.pi) + 0.00039 * grown
    jet = math.sqrt(10) / 4 * q / (math.pi * sigma_y * sigma_z * 2 * math.exp(-0.013 * 40)) * images(sigma_z)
    assert found["parts.NOx.R1.portal"] == pytest.approx(jet * math.exp(-50 / sigma_y**2), rel=1e-4)
    both = found["parts.NOx.R1.portal"] + found["parts.NOx.R1.open_road"]
    assert found["annual.NOx.R1.with_general"] == pytest.approx(both)


def test_the_wind_of_the_jet_is_counted_by_speed_and_direction_class(assess):
    split = JET.replace("[[N, ", "[[").replace("[], [], []]", "[N], [], []]")
    results = assess(PORTAL % split, **{"wind_hours.csv": wind(lambda hour: "N,2.0" if hour % 2 else "S,3.5")})
    found = results.datasets["air.tunnel.portals.p.wind.by_class"].content
    assert found["above_m_s"] == [1, 2, 3]
    day = [[sum(hours) / 24 for hours in zip(*speed, strict=True)] for speed in found["percent"]]
    assert day == [[0, 50, 0, 0], [0, 0, 0, 0], [50, 0, 0, 0]]


def test_a_portal_is_the_same_described_from_either_end(numbers):
    files = {"wind_hours.csv": wind(lambda hour: f"{POINTS[hour * 5 % 16]},{hour / 6:.1f}")}
    turned = "roads: [{id: a, bearing_deg: 180}]" + (PORTAL % JET).replace("along", "against")
    one, other = (numbers("air.tunnel.portals.p.annual.NOx", text, **files) for text in (PORTAL % JET, turned))
    assert other["R1.contribution"] == pytest.approx(one["R1.contribution"])
    assert other["left_edge.contribution"] == pytest.approx(one["right_edge.contribution"])


@pytest.mark.parametrize(
    ("revision", "code", "words"),
    [
        ("", "road_few_hours", "24 hours"),
        ("roads: [{id: a, gradient_percent: 4.7}]", "out_of_range", "4.7%"),
        ("roads: [{id: a, speed_km_h: 60}]", "out_of_range", "60 km/h"),
        ("roads: [{id: a, surface_height_m: 10}]", "road_peak_beyond_edge", "E side"),
        ("receptors: [{id: R1, east_m: 300}]\n" + revise("roads: [{id: a, receptors: [R1]}]"), "out_of_range", "190 m"),
        (PORTAL % JET, "unchecked", "Jet model"),
    ],
)
def test_findings(assess, revision, code, words):
    assert any(finding.code == code and words in finding.message.en for finding in assess(revision).findings)


@pytest.mark.parametrize(
    ("revision", "files", "message"),
    [
        (
            "",
            {"flows.csv": flows(range(7, 19))},
            r"(?s)general_traffic: .*0, 1, 2.*not zero.*昼夜率.*0 where no vehicle",
        ),
        ("", {"wind_hours.csv": wind(lambda hour: "W,2" if hour > 1 else ",")}, "no wind at 1 o'clock"),
        ("", {"factors.csv": FACTORS + "40,1,1,1,1\n"}, "factors.csv:3: .*repeats"),
        ("roads: [{id: a, lanes: [{id: up, offset_m: 1.75}]}]", {}, "overlaps"),
        ("roads: [{id: a, left_boundary_m: 2}]", {}, "3.5 m or more"),
        ("roads: [{id: a, north_m: null}]", {}, "north_m: missing"),
        (
            "receptors: [{id: R1, east_m: 101}]\n" + revise("roads: [{id: a, receptors: [R1]}]"),
            {},
            "on the carriageway",
        ),
        ("receptors: [{id: R1, north_m: 400}]" + PORTAL % JET, {}, "fail beyond 200 m"),
        (revise("roads: [{id: a, general_traffic: T2}]"), {}, "T2 is not an id"),
        (revise("emission_factors: {table: null}"), {}, "shipped factors are for 2030"),
        (revise("no2_conversion: {method: exponential, ozone_ppm: {all: 0.02}}"), {}, "needs stability"),
        (PORTAL % JET.replace("0.4]", "0.3]"), {}, "add up to 0.9"),
        (PORTAL % JET.replace("NNW", "N"), {}, "N, NNW: absent or repeated"),
    ],
)
def test_errors(assess, revision, files, message):
    with pytest.raises(InputError, match=message):
        assess(revision, **files)


def test_what_a_portal_cannot_do_without_says_where_to_look(assess):
    with pytest.raises(InputError) as raised:
        assess(PORTAL % "source: none")
    keys = {problem.field.rpartition(".")[2] for problem in raised.value.problems if "技術手法" in problem.message}
    assert keys == {"exit_speed_m_s", "jet_a", "jet_b", "direction_classes", "source_shares", "jet_weight"}


def test_results_stand_alone(assess):
    assert_stands_alone(assess(PORTAL % JET))


@pytest.mark.parametrize(("lang", "words"), [("ja", "東側の道路端"), ("en", "E boundary")])
def test_a_bare_project_is_reported_and_not_evaluated(report, text_of, lang, words):
    bare = "background: null" + PORTAL % JET + "  construction_traffic: {no2_conversion: {method: all}}"
    text = text_of(report(bare, lang=lang, **FILES))
    assert words in text
    assert "整合が図られている" not in text
    assert "judged to conform" not in text


def test_a_path_in_format_1_moves_no_source(numbers):
    bent = "roads: [{id: a, path: [[100, -300], [100, 10], [400, 10]]}]"
    assert numbers(f"{ROAD}.annual", bent) == numbers(f"{ROAD}.annual")


def test_a_portal_can_be_predicted_for_spm_alone(numbers, report, text_of):
    alone = PORTAL % JET + "    pollutants: SPM\n  construction_traffic: null"
    found, both = (numbers("air.tunnel.portals.p.annual", text) for text in (alone, PORTAL % JET))
    assert found["SPM.R1.contribution"] == both["SPM.R1.contribution"]
    assert all(key.startswith("SPM.") for key in found)
    assert "地上1.5mの浮遊粒子状物質" in text_of(report(alone, **FILES))


def test_a_road_that_two_sections_share_is_described_once(report, text_of):
    traffic = "general_traffic: T1, project_traffic: {counts: flows.csv, select: project}"
    road = f"{{id: a, {traffic}, land_use: suburban, receptors: [R1]}}"
    section = f"{{roads: [{road}], emission_factors: {{fiscal_year: 2027, table: factors.csv}}}}"
    text = text_of(report(f"air: {{construction_traffic: {section}, operation_traffic: {section}}}", **FILES))
    assert text.count("R1も予測地点とした") == 2
    assert text.count("道路及び予測地点の位置") == text.count("道路に対する予測地点の位置") == 1
    assert text.count("道路の方位は北から") == 1


@pytest.mark.parametrize(("background", "is_above"), [("", False), ("background: {NO2: 0.001, NOx: 0.001}", True)])
def test_more_no2_than_nox_is_given_its_reason(report, text_of, background, is_above):
    assert ("変換式が経験式である" in text_of(report(background, **FILES))) == is_above
