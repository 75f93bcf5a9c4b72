"""Expected values are counted by hand from the rules, or come from a plain loop."""

import numpy as np
import pytest

from models.air import campaigns
from models.air.pollutants import Pollutant
from models.air.statistics import BelowDetection, Hours, excluding_2_percent, highest_two_days_running, percentile_98
from models.weather.periods import Season


def hours(pollutant, values):
    values = np.asarray(values, dtype=float)
    times = np.datetime64("2023-04-01T01:00") + np.arange(len(values)) * np.timedelta64(60, "m")
    return Hours(pollutant, times[np.isfinite(values)], values[np.isfinite(values)])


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
    values = [10] * 24 + [40] * 6
    assert (hours(Pollutant.PM25, values).mean, hours(Pollutant.SPM, values).mean) == (10, 16)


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
    assert BelowDetection(rule).counted(np.array([2.0, 2.0]), np.array([True, False])).tolist() == [counted, 2]


def test_campaigns_across_april_are_one_survey_and_each_has_one_season():
    surveyed = days(("2023-08-26", 7), ("2023-10-10", 7), ("2024-01-10", 7), ("2024-05-10", 7))
    assert list(campaigns.survey_years(surveyed)) == [2023] and campaigns.is_by_campaign(surveyed)
    assert campaigns.seasons(surveyed).tolist() == np.repeat([1, 2, 3, Season.SPRING], 7).tolist()


def test_a_longer_record_is_split_in_april():
    surveyed = days(("2023-01-01", 500))
    years = campaigns.survey_years(surveyed)
    assert {year: among.sum() for year, among in years.items()} == {2022: 90, 2023: 366, 2024: 44}
    assert not campaigns.is_by_campaign(surveyed)
