"""Expected values are worked by hand from the definitions."""

import math

import numpy as np
import pytest

from models.traffic.counts import CROSS_SECTION, DAYTIME, MOTOR_VEHICLES, Traffic, Vehicle


def two_way(speeds=None):
    """Up: 90 light and 10 heavy by day, half that by night. Down: twice as many. 7 motorcycles an hour each way."""
    by_hour = np.where(np.isin(range(24), DAYTIME), 1, 0.5)
    counts = np.array([1, 2])[:, None, None] * np.array([90, 10, 0])[:, None] * by_hour
    counts[:, 2] = 7
    return Traffic(("up", "down"), tuple(Vehicle), counts, speeds)


def test_totals_leave_motorcycles_out():
    traffic = two_way()
    assert (traffic.total(DAYTIME), traffic.total(), traffic.towards("up").total()) == (3600, 5400, 1800)
    assert (traffic.heavy_percent(), traffic.day_night_ratio, traffic.peak_hour) == (10, 1.5, 7)


def test_one_unknown_count_makes_its_sums_unknown():
    traffic = two_way()
    traffic.counts[0, 1, 3] = np.nan
    assert all(map(math.isnan, (traffic.total(), traffic.heavy_percent(), traffic.day_night_ratio)))
    assert (traffic.total(DAYTIME), traffic.towards("down").total()) == (3600, 3600)


def test_speeds_are_weighted_by_traffic_and_need_every_direction():
    speeds = np.ones((2, 3, 24)) * np.array([30, 60])[:, None, None]
    assert two_way(speeds).mean_speed_km_h() == pytest.approx(50)
    speeds[1] = np.nan
    assert math.isnan(two_way(speeds).mean_speed_km_h())
    assert two_way(speeds).towards("up").mean_speed_km_h() == pytest.approx(30)


def test_an_empty_road_has_no_ratios_and_no_peak():
    empty = Traffic(("up",), (Vehicle.LIGHT, Vehicle.HEAVY), np.zeros((1, 2, 24)))
    assert (empty.total(), empty.peak_hour) == (0, None)
    assert math.isnan(empty.heavy_percent()) and math.isnan(empty.day_night_ratio)


def test_the_lanes_of_a_direction_share_it_and_all_share_a_cross_section():
    lanes = {"a": ["up"], "b": ["up"], "c": ["down"]}
    both = Traffic(("up", "down"), MOTOR_VEHICLES, np.full((2, 2, 24), 12.0))
    assert both.on_lanes(lanes).counts[:, 0, 0].tolist() == [6, 6, 12]
    whole = Traffic((CROSS_SECTION,), MOTOR_VEHICLES, np.full((1, 2, 24), 12.0))
    assert whole.on_lanes(lanes).times(1.5).counts[:, 1, 23].tolist() == [6, 6, 6]
