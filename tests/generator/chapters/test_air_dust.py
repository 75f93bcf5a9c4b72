"""The dust section, from the project file to its text."""

import math
from datetime import datetime, timedelta

import pytest

from generator.errors import InputError
from generator.study.load import load
from tests.conftest import RELEASED

PUBLISHED = (RELEASED / "windfarm" / "seasonal_wind.csv").read_text(encoding="utf-8")
HEAD = "format: 1\nproject: {name: 工事, assessed_on: 2026-04-01}\n"
ROAD = f"""{HEAD}
background: {{SPM: 0.02}}
air:
  dust:
    seasonal_wind: {{table: seasons.csv, anemometer_height_m: 10, source: 既往の評価書}}
    days_per_month: 25
    routes: [{{id: road, path: [[-500, 0], [500, 0]], surface: paved_tyre_wash, heavy_vehicles_per_day: 2069}}]
    points: [{{id: S, name: 道路端, east_m: 0, north_m: -4.25}}]
"""
SITE = f"""{HEAD}
weather: {{hourly: hours.csv, anemometer_height_m: 10}}
receptors: [{{id: R1, east_m: 0, north_m: -100}}]
air:
  dust:
    working_hours: [[8, 12]]
    days_per_month: {{spring: 20}}
    areas: [{{id: pit, outline: [[-1, -1], [1, -1], [1, 1], [-1, 1]], work: soil_excavation, units: 2}}]
"""


def hours():
    """April: north at 2 m/s from 8:00 to 11:00, calm to 12:00, else south at 5.4, but 5.5 in the last hour."""
    lines = ["日時,風向,風速"]
    for number in range(1, 721):
        end = datetime(2024, 4, 1) + timedelta(hours=number)
        wind = (
            "北,2.0" if 9 <= end.hour <= 11 else "静穏,0.2" if end.hour == 12 else f"南,{5.5 if number == 720 else 5.4}"
        )
        lines.append(f"{end:%Y-%m-%d %H:%M},{wind}")
    return "\n".join(lines)


def files(base, table=PUBLISHED):
    return {"base.yaml": base, "seasons.csv": table, "hours.csv": hours()}


@pytest.fixture
def assess(project):
    return lambda base, dust="{}", **table: load(project(f"air: {{dust: {dust}}}", **files(base, **table))).assess()


def test_the_published_winter_value_is_met_within_a_factor_of_three(assess):
    """An airport's assessment has 2.4 t/km²/month. Its geometry is not legible: here the lane runs east and west,
    its near edge 2.5 m north of the place, on 25 days a month."""
    assert 2.4 / 3 < assess(ROAD).values["air.dust.places.S.winter.total"].value < 2.4 * 3


def test_a_small_area_is_a_point_in_the_wind_of_the_working_hours(assess):
    values = assess(SITE).values
    assert values["air.dust.wind.spring.N.frequency"].value == 75
    assert values["air.dust.wind.spring.calm.frequency"].value == 25
    by_hand = 17000 * 2 * 20 * 0.75 / 2.0 / 100**2
    assert values["air.dust.places.R1.spring.total"].value == pytest.approx(by_hand, rel=1e-3)
    assert "air.dust.places.R1.summer.total" not in values


def test_own_coefficients_and_days_and_vehicles_are_added_to_machines(assess):
    figures = "{kind: 岩掘削, a: 900, c: 1.5, source: 実測}"
    own = f"{{id: pit, work: null, coefficients: {figures}, days_per_month: {{spring: 10}}}}"
    lane = "{id: pit, path: [[-9000, 0], [9000, 0]], surface: unpaved, heavy_vehicles_per_day: 50}"
    values = assess(SITE, f"{{areas: [{own}], routes: [{lane}]}}").values
    machines = 900 * 2 * 10 * 0.75 / 2.0 / 100**1.5
    vehicles = 0.23 * 50 * 20 * 0.75 / 2.0 * math.pi / 8 * math.log(101.75 / 98.25)
    found = [values[f"air.dust.places.R1.spring.{key}"].value for key in ("machines", "vehicles", "total")]
    assert found == pytest.approx([machines, vehicles, machines + vehicles], rel=1e-3)


def test_speeds_are_brought_to_ten_metres_or_else_are_a_finding(assess):
    tall = SITE.replace("anemometer_height_m: 10", "anemometer_height_m: 40")
    assert "out_of_range" in {finding.code for finding in assess(tall).findings if finding.section == "air.dust"}
    assert assess(tall, "{wind: {exponent_to_10_m: 0.5}}").values["air.dust.wind.spring.N.mean_speed"].value == 1


def test_a_season_without_wind_is_not_evaluated(assess):
    verdicts = {c.value_id.split(".")[4]: c.verdict for c in assess(SITE, "{days_per_month: {summer: 9}}").comparisons}
    assert verdicts == {"spring": "exceeded", "summer": "not_evaluated"}


def test_bare_ground_counts_from_five_and_a_half_and_midnight_closes_its_day(assess):
    values = assess(SITE, "{bare_ground: {}}").values
    keys = ("valid_hours", "hours", "months.4.valid_days", "months.4.days", "directions.S.days", "directions.N.hours")
    assert [values[f"air.dust.bare_ground.{key}"].value for key in keys] == [720, 1, 30, 1, 1, 0]


@pytest.mark.parametrize(
    ("base", "dust", "ja", "en"),
    [
        (ROAD, "{}", "法令に基づく基準が定められていない", "No environmental standard or other law"),
        (
            SITE,
            "{bare_ground: {}}",
            "参考値（工事による寄与が10t/km²/月以下）を上回る",
            "exceeds its limit (Reference value",
        ),
        (SITE, "{days_per_month: {spring: 0, winter: 9}}", "冬季は、作業時間帯の風のデータがない", "for want of wind"),
        (
            SITE.partition("    working")[0] + "    bare_ground: {}",
            "{}",
            "回避・低減の観点から評価した",
            "No numerical",
        ),
    ],
    ids=["met", "exceeded", "no wind", "bare ground alone"],
)
def test_the_text_follows_the_outcome(report, text_of, base, dust, ja, en):
    for lang, phrase in (("ja", ja), ("en", en)):
        assert phrase in text_of(report(f"air: {{dust: {dust}}}", lang=lang, **files(base)))


def test_a_place_within_a_source_is_a_finding(assess):
    findings = assess(SITE, "{points: [{id: P, east_m: 0, north_m: 0}]}").findings
    [message] = [finding.message for finding in findings if finding.code == "out_of_range"]
    assert "範囲内にある" in message.ja
    assert "is within" in message.en


@pytest.mark.parametrize(
    ("dust", "message"),
    [
        ("{areas: [{id: pit, outline: [[0, 0], [9, 9], [9, 0], [0, 5]]}]}", "crosses itself"),
        ("{areas: [{id: pit, work: null}]}", "exactly one of: work; coefficients"),
        ("{areas: [{id: pit, units: {winter: 1}}]}", "above 0 in no season"),
        ("{routes: [{id: a, path: [[1, 1], [1, 1]], surface: paved, heavy_vehicles_per_day: 1}]}", "has no length"),
        ("{working_hours: [[8, 12], [11, 17]]}", "overlap"),
        ("{working_hours: null}", "working_hours: missing"),
        ("{days_per_month: null}", "days_per_month: missing"),
        ("{receptors: [R2]}", "not the id of a receptor"),
        ("{receptors: []}", "no place to predict at"),
        ("{points: [{id: R1, east_m: 0, north_m: 0}]}", "one of the project's receptors"),
        ("{wind: {station: roof}}", "not an id in weather.stations"),
    ],
)
def test_bad_keys(assess, dust, message):
    with pytest.raises(InputError, match=message):
        assess(SITE, dust)


@pytest.mark.parametrize(
    ("new", "message"),
    [
        ("", "spring has no row for NNE"),
        ("spring,NE,2.78,4.7\n", "NE in spring is on line"),
        ("spring,NNE,27.8,4.7\n", "adds up to 125"),
        ("spring,NNE,2.78,\n", "gives no value"),
    ],
)
def test_bad_tables(assess, new, message):
    with pytest.raises(InputError, match=message):
        assess(ROAD, table=PUBLISHED.replace("spring,NNE,2.78,4.7\n", new))


def test_a_table_in_japanese_with_merged_seasons_reads_the_same(assess):
    header = "season,direction,frequency_percent,mean_speed_m_s"
    table = PUBLISHED.replace(header, "季節,風向,出現頻度（%）,平均風速（m/s）").replace("calm,2.35,0.6", "静穏,2.35,-")
    table = table.replace("winter,", "冬季,", 1).replace("winter,", ",")
    key = "air.dust.places.S.winter.total"
    assert assess(ROAD, table=table).values[key].value == assess(ROAD).values[key].value
