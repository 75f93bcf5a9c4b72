"""Expected values are counted by hand from the rules, or come from a plain loop."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

from models.air import campaigns
from models.air.pollutants import Pollutant
from models.air.statistics import (
    BelowDetection,
    Readings,
    Samples,
    excluding_2_percent,
    highest_two_days_running,
    no2_percent,
    percentile_98,
    station_year,
)
from models.weather.periods import Season


def hours(pollutant, values):
    values = np.asarray(values, dtype=float)
    times = np.datetime64("2023-04-01T01:00") + np.arange(len(values)) * np.timedelta64(60, "m")
    return station_year(pd.DataFrame({"hour_ending": times, pollutant: values}).dropna(), pollutant)


def days(*spans):
    return np.concatenate([np.datetime64(first) + np.arange(count) for first, count in spans])


@pytest.mark.parametrize(("n", "rank_98", "rank_2"), [(365, 358, 358), (350, 343, 343), (325, 319, 318), (1, 1, 1)])
def test_ranks(n, rank_98, rank_2):
    """Yokohama gives the 8th highest of 365 and Fukuoka the 343rd of 350. At 325 both roundings are ties."""
    daily = np.random.default_rng(n).permutation(n) + 1.0
    assert (percentile_98(daily), excluding_2_percent(daily)) == (rank_98, rank_2)


def test_a_day_needs_20_hours_and_its_mean_is_rounded_half_up():
    found = hours(Pollutant.NO2, [np.nan] * 4 + [0.06, 0.061] * 10 + [np.nan] * 5 + [0.5] * 19)
    np.testing.assert_array_equal(found.calendar, [0.061, np.nan])


def test_pm25_is_averaged_over_valid_days_and_the_others_over_hours():
    values = [1] * 24 + [4] * 6
    assert (hours(Pollutant.PM25, values).mean, hours(Pollutant.SPM, values).mean) == (1, 1.6)


@pytest.mark.parametrize(("pollutant", "enough"), [(Pollutant.SO2, 6000), (Pollutant.PM25, 249 * 24 + 20)])
def test_a_year(pollutant, enough):
    assert hours(pollutant, [1] * enough).is_year and not hours(pollutant, [1] * (enough - 1)).is_year


def test_two_days_running_agrees_with_a_loop():
    random = np.random.default_rng(1)
    for _ in range(200):
        daily = random.choice([1, 2, 3, np.nan], size=random.integers(1, 7))
        twice = any(daily[day] > 2 and daily[day + 1] > 2 for day in range(len(daily) - 1))
        assert (highest_two_days_running(daily) > 2) == twice


@pytest.mark.parametrize(("rule", "counted"), [("half", 1), ("limit", 2), ("zero", 0)])
def test_below_detection(rule, counted):
    readings = Readings(np.array([2.0, 2.0]), np.array([True, False]), BelowDetection(rule))
    assert readings.counted.tolist() == [counted, 2]


def test_campaigns_across_april_are_one_survey_and_each_has_one_season():
    surveyed = days(("2023-08-26", 7), ("2023-10-10", 7), ("2024-01-10", 7), ("2024-05-10", 7))
    assert list(campaigns.survey_years(surveyed)) == [2023] and campaigns.is_by_campaign(surveyed)
    assert campaigns.seasons(surveyed).tolist() == np.repeat([1, 2, 3, Season.SPRING], 7).tolist()


def test_a_longer_record_is_split_in_april():
    surveyed = days(("2023-01-01", 500))
    years = campaigns.survey_years(surveyed)
    assert {year: among.sum() for year, among in years.items()} == {2022: 90, 2023: 366, 2024: 44}
    assert not campaigns.is_by_campaign(surveyed)


@pytest.mark.parametrize(
    ("pollutant", "high_days", "length", "verdict"),
    [
        ("SO2", range(0, 14, 2), 365, "met"),
        ("SO2", range(0, 16, 2), 365, "exceeded"),
        ("SO2", [5, 6], 365, "exceeded"),
        ("NO2", [5, 6], 365, "met"),
        ("SO2", [5, 6], 249, "not_evaluated"),
    ],
)
def test_the_long_term_verdict(pollutant, high_days, length, verdict):
    """Seven days of 365 are set aside, but for SO2 not two that follow one another."""
    daily = np.where(np.isin(np.arange(length), high_days), 0.07, 0.01)
    assert hours(pollutant, np.repeat(daily, 24)).long_term_verdict(date(2026, 4, 1)).value == verdict


def test_a_missing_day_parts_two_high_ones_and_hours_are_named_by_their_end():
    found = hours("SO2", [*range(1, 25), *[np.nan] * 24, *range(3, 27)])
    np.testing.assert_array_equal(found.calendar, [12.5, np.nan, 14.5])
    assert found.by_hour_of_day.tolist() == list(range(2, 26))


@pytest.mark.parametrize(
    ("times", "values"),
    [
        (["2024-04-01 01:00"], [np.nan]),
        (["2024-04-01 01:00"], [-1]),
        (["2024-04-01 01:30"], [1]),
        (["2024-04-01 01:00+09:00"], [1]),
        (["2024-04-01 01:00"] * 2, [1, 1]),
        (["2024-04-01 01:00", None], [1, 1]),
        (["2024-04-01 01:00", "2025-04-02 01:00"], [1, 1]),
        ([], []),
    ],
)
def test_a_table_that_is_no_year_of_hours_is_refused(times, values):
    with pytest.raises(ValueError, match=r"must|twelve months"):
        station_year({"hour_ending": times, "SO2": values}, "SO2")


@pytest.mark.parametrize(
    ("values", "below", "seasons", "mean", "obstacle"),
    [
        ([2, 4, 4, 3], [1, 0, 0, 0], Season, 3, None),
        ([2, 4], [1, 1], [Season.SPRING], 4, "not_four_seasons"),
        ([0, 0, 0, 0], [1, 1, 1, 1], Season, None, "no_detection_limit"),
    ],
)
def test_samples(values, below, seasons, mean, obstacle):
    found = Samples(np.array(values, float), np.array(below, bool), BelowDetection.HALF, set(seasons))
    assert (found.mean, found.criteria[-1].obstacle) == (mean, obstacle)


def test_the_share_of_no2_is_of_hours_with_both():
    assert no2_percent(np.array([1, np.nan, 2]), np.array([4, 9, 8.0])) == 25
