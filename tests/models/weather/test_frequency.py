import numpy as np
import pytest

from models.weather.classes import STABILITIES, Stability
from models.weather.frequency import DAY, NIGHT, class_index, speed_classes
from models.weather.hourly import HourlyWeather
from models.weather.stability import ClassedHours


def test_speed_classes():
    """As printed in published assessments."""
    assert [str(c) for c in speed_classes()] == [
        *("0.5-0.9", "1.0-1.9", "2.0-2.9", "3.0-3.9", "4.0-5.9", "6.0-7.9", "8.0-")
    ]
    assert [c.representative_m_s for c in speed_classes()] == [0.7, 1.5, 2.5, 3.5, 5, 7, 10]


def test_speeds_are_classed_as_observed():
    """By the convention: rounded half up to 0.1 m/s."""
    speeds = np.array([0, 0.44, 0.45, 0.94, 0.95, 5.9, 6, 7.9, 8, 40])
    assert class_index(speeds, speed_classes()).tolist() == [-1, -1, 0, 0, 1, 4, 5, 5, 6, 6]


def test_tally():
    """Counted from four hours."""
    speed, direction = np.array([0.2, 1.5, 1.2, 9]), np.array([np.nan, 360, 5, 270])
    weather = HourlyWeather(np.arange(4).astype("datetime64[h]"), speed, direction, *np.full((5, 4), np.nan))
    daytime, by_cloud = np.array([False, True, True, False]), np.zeros(4, dtype=bool)
    frequency = ClassedHours(weather, daytime, by_cloud, np.array([9, 0, 0, 6]), speed_classes()).joint_frequency()
    rose = frequency.rose([Stability.A, Stability.G])
    assert (rose.calm, rose.by_direction[0], rose.total, frequency.rose().total) == (25, 50, 75, 100)
    assert (frequency.calm[NIGHT, 9], frequency.wind[DAY, 0, 1, 0], frequency.wind[NIGHT, 6, 6, 12]) == (
        0.25,
        0.5,
        0.25,
    )


def test_splitting_class_d_loses_nothing(airport):
    """Property: the conditions still cover the whole table."""
    split, neutral = airport.with_neutral_split(0.4), STABILITIES.index(Stability.D)
    assert split.wind[NIGHT, neutral] == pytest.approx(0.6 * airport.wind[DAY, neutral])
    assert sum(condition.shares.sum() for condition in split.conditions()) == pytest.approx(airport.total)
