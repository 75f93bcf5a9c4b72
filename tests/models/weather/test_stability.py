"""Expected classes are the table of the NOx manual, as printed in published assessments."""

import numpy as np
import pytest

from models.weather.classes import STABILITIES
from models.weather.hourly import HourlyWeather
from models.weather.stability import UNCLASSED, classify, nearest_cloud
from models.weather.sun import LatLon

TOKYO = LatLon(35.66, 139.74)
NOON, NIGHT = [np.datetime64("2023-06-21T12:00")], [np.datetime64("2023-06-21T01:00")]
DAY = np.datetime64("2023-06-21T00:00") + np.arange(1, 25) * np.timedelta64(1, "h")
# Each row and column is tried at both of its ends.
ROWS = {
    (0.0, 1.9, 1.94): "A A-B B D D G G",
    (1.95, 2.0, 2.9): "A-B B C D D E F",
    (3.0, 3.9): "B B-C C D D D E",
    (4.0, 5.9): "C C-D D D D D D",
    (6.0, 30.0): "C D D D D D D",
}
SOLAR = [(1.2, 0.60, 2.16 / 3.6), (0.599, 0.30, 1.08 / 3.6), (0.299, 0.15, 0.54 / 3.6), (0.149, 0.0)]
NET = [(0.05, -0.020), (-0.021, -0.040), (-0.041, -0.2)]
CLOUD = [(10, 8), (7, 5), (4, 0)]


def weather(times, speed=1.0, direction=90.0, solar=np.nan, net=np.nan, cloud=np.nan):
    columns = (np.full(len(times), column, dtype=float) for column in (speed, direction, solar, net, cloud, 15, 60))
    return HourlyWeather(np.array(times), *columns)


def classes(hours, **options):
    return [None if i == UNCLASSED else STABILITIES[i] for i in classify(hours, TOKYO, **options).stability_index]


@pytest.mark.parametrize(("speeds", "row"), ROWS.items())
@pytest.mark.parametrize(
    ("time", "element", "bands", "first"),
    [(NOON, "solar", SOLAR, 0), (NIGHT, "net", NET, 4), (NIGHT, "cloud", CLOUD, 4)],
)
def test_every_cell_and_boundary(speeds, row, time, element, bands, first):
    for speed in speeds:
        for column, values in enumerate(bands, first):
            for value in values:
                assert classes(weather(time, speed, **{element: value})) == [row.split()[column]], (speed, value)


def test_net_radiation_comes_before_cloud():
    assert classes(weather(NIGHT, net=-0.05, cloud=10)) == ["G"]


def test_first_and_last_hour_of_night_are_neutral_by_cloud_only():
    """The sun rises at 4:25 and sets at 19:00, so the hours ending 5:00 to 19:00 are day."""
    assert "".join(classes(weather(DAY, solar=0.7, cloud=0))) == "GGGD" + "A" * 15 + "DGGGG"
    assert "".join(classes(weather(DAY, solar=0.7, net=-0.05))) == "GGGG" + "A" * 15 + "GGGGG"


@pytest.mark.parametrize(
    "hours",
    [
        weather(NOON, net=0.3, cloud=0),
        weather(NIGHT, solar=0),
        weather(NOON, speed=np.nan, solar=0.7),
        weather(NOON, direction=np.nan, solar=0.7),
    ],
)
def test_an_hour_that_lacks_an_element_is_left_out(hours):
    assert classes(hours) == [None]


def test_a_calm_needs_no_direction():
    assert classes(weather(NOON, speed=0.4, direction=np.nan, solar=0.7)) == ["A"]


def test_speed_is_brought_to_10_m():
    assert classes(weather(NOON, speed=2.2, solar=0.7), to_10_m=0.8) == ["A"]


def test_cloud_is_filled_from_the_nearest_observation():
    """By the convention: within 4 hours, and the earlier of two as near."""
    cloud = np.full(24, np.nan)
    cloud[[5, 9]] = 2, 9
    np.testing.assert_array_equal(nearest_cloud(DAY, cloud, 4), [np.nan] + [2] * 7 + [9] * 6 + [np.nan] * 10)


def test_cloud_reach_counts_hours_and_not_rows():
    np.testing.assert_array_equal(nearest_cloud(DAY[[0, 9]], np.array([3, np.nan]), 4), [3, np.nan])


def test_frequencies_are_shares_of_the_classed_hours():
    """Counted: 15 hours of sun, and a night that cannot be classed."""
    frequency = classify(weather(DAY, solar=0.7), TOKYO).joint_frequency()
    assert frequency.wind[0, 0, 1, 4] == frequency.total == 1
