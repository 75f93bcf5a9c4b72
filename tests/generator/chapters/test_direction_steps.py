"""Hourly directions in steps that bias the 16 sectors. Expected shares are counts of steps in a sector, by hand."""

from datetime import datetime, timedelta

import pytest

from generator.study.load import load

BASE = """\
format: 1
project: {name: 試験, assessed_on: 2026-04-01}
weather: {hourly: main.csv, anemometer_height_m: 10}
air: {survey: {}}
"""
SIXTEEN = [22.5 * point for point in range(16)]
TENS = list(range(10, 361, 10))


def wind(directions, start=datetime(2024, 6, 1)):
    hours = (start + timedelta(hours=index) for index in range(len(directions)))
    rows = (f"{at:%Y/%m/%d},{at.hour + 1},{degrees},3.0\n" for at, degrees in zip(hours, directions, strict=True))
    return "日付,時,風向(度),風速(m/s)\n" + "".join(rows)


@pytest.fixture
def assess(project):
    def run(directions, revision="", **files):
        return load(project(revision, **{"base.yaml": BASE, "main.csv": wind(directions)} | files)).assess()

    return run


def said(results):
    return [finding.message.en for finding in results.findings if finding.code == "weather_direction_steps"]


def test_an_even_wind_in_tens_of_degrees_is_counted_as_it_falls_with_a_finding(assess):
    results = assess(TENS * 2)
    shares = [results.values[f"air.survey.weather.direction.{point}"].value for point in ("N", "NNE")]
    assert shares == pytest.approx([100 * 3 / 36, 100 * 2 / 36])
    (message,) = said(results)
    assert "weather.hourly are in steps of 10°" in message
    assert "5.6 to 8.3%" in message


@pytest.mark.parametrize(
    ("directions", "step", "shares"),
    [
        (list(range(0, 360, 45)) * 4, 45, "0.0 to 12.5%"),
        (list(range(0, 360, 30)) * 3, 30, "0.0 to 8.3%"),
        (list(range(0, 360, 5)), 5, "5.6 to 6.9%"),
        ([170, 180, 190, 350, 360] * 6, 10, "5.6 to 8.3%"),
        ([*TENS * 3, 22.5], 10, "5.6 to 8.3%"),
        (SIXTEEN * 45 + TENS * 2, 10, "5.6 to 8.3%"),
    ],
    ids=["8 points", "12 points", "fives", "a valley", "a stray hour", "July alone"],
)
def test_other_uneven_records(assess, directions, step, shares):
    (message,) = said(assess(directions))
    assert f"steps of {step}°" in message
    assert shares in message


@pytest.mark.parametrize(
    "directions",
    [
        SIXTEEN * 3,
        [11.25 * point for point in range(32)],
        list(range(360)),
        [round(degrees) for degrees in SIXTEEN] * 3,
        [round(degrees, -1) for degrees in SIXTEEN] * 3,
        [90, 270] * 24,
        TENS[:12],
    ],
    ids=["16 points", "32 points", "degrees", "16 in degrees", "16 in tens", "two winds", "too few hours"],
)
def test_no_finding_without_a_bias_that_shows(assess, directions):
    assert said(assess(directions)) == []


@pytest.mark.parametrize(
    ("revision", "key"),
    [
        ("weather: {stations: [{id: B, hourly: other.csv, anemometer_height_m: 10}]}", "weather.stations[B].hourly"),
        ("weather: {abnormal_year: {hourly: other.csv}}", "weather.abnormal_year.hourly"),
    ],
)
def test_every_hourly_record_is_examined(assess, revision, key):
    (message,) = said(assess(SIXTEEN * 3, revision, **{"other.csv": wind(TENS * 2, datetime(2023, 6, 1))}))
    assert key in message
