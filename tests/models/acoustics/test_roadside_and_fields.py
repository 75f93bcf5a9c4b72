"""The entry point for road noise, and the sums and rules under the noise and vibration chapters.

Expected levels are closed forms. Expected limits are the figures of the notices.
"""

import math
from dataclasses import replace
from datetime import date
from functools import partial

import numpy as np
import pandas as pd
import pytest

from models.acoustics import areas, construction, field
from models.acoustics.road_noise import DayAndNight, Road, day_and_night
from models.acoustics.roadside import RoadsideLevel, fewest_hours, highest, traffic_by_case
from models.evaluation.limits import in_force
from models.geometry.boundary import Boundary
from models.traffic.counts import MOTOR_VEHICLES, Traffic
from models.vibration.road_vibration import compared_with

DAY = date(2026, 4, 1)
ROAD = Road(lane_offsets_m=[-2, 2], speed_km_h=60, flow="steady")
TRAFFIC = pd.DataFrame({"hour": range(24), "light": [720 if 6 <= hour < 22 else 72 for hour in range(24)], "heavy": 0})


def test_day_and_night_are_those_of_two_line_sources_in_any_order_of_rows():
    """LAeq = LWA − 8 + 10 log(π / (l v)) + 10 log(N / 3600) for each lane."""
    lanes = sum(math.pi / (math.hypot(across, 1.2) * 60 / 3.6) * 360 / 3600 for across in (8, 12))
    day = 45.8 + 30 * math.log10(60) - 8 + 10 * math.log10(lanes)
    found = day_and_night(ROAD, TRAFFIC[::-1], offset_m=-10)
    assert (found.day_db, found.night_db) == pytest.approx((day, day - 10))


def test_a_barrier_screens_its_own_side():
    walled = replace(ROAD, barriers=[(5, 3)])
    assert day_and_night(walled, TRAFFIC, -10) == day_and_night(ROAD, TRAFFIC, -10)
    assert day_and_night(walled, TRAFFIC, 10).day_db < day_and_night(ROAD, TRAFFIC, 10).day_db - 10


@pytest.mark.parametrize(
    ("day", "night", "area_type", "verdict"),
    [
        (70.4, 65.4, "B", "met"),
        (70.5, 60, "B", "exceeded"),
        (60, 65.5, "B", "exceeded"),
        (60, -math.inf, "B", "met"),
        (-math.inf, -math.inf, "B", "not_evaluated"),
        (60, 50, "none", "not_evaluated"),
    ],
)
def test_the_verdict_next_to_a_trunk_road_goes_by_70_and_65_db(day, night, area_type, verdict):
    assert DayAndNight(day, night).verdict(area_type, "trunk_road", DAY) == verdict


@pytest.mark.parametrize(
    ("road", "traffic", "receiver", "message"),
    [
        ({"speed_km_h": 30}, TRAFFIC, (10,), "speed_km_h is 30"),
        ({"flow": "jammed"}, TRAFFIC, (10,), "steady or non_steady"),
        ({"lane_offsets_m": []}, TRAFFIC, (10,), "number of lanes"),
        ({"barriers": [(5, math.nan)]}, TRAFFIC, (10,), "is nan"),
        ({}, TRAFFIC, (0,), "beyond the outermost lane"),
        ({}, TRAFFIC, (math.nan,), "is nan"),
        ({}, TRAFFIC, (300,), "to 200"),
        ({}, TRAFFIC, (10, 13), "height_m is 13"),
        ({}, TRAFFIC[1:], (10,), "0 to 23 once"),
        ({}, TRAFFIC.assign(heavy=math.nan), (10,), "heavy is nan"),
        ({}, TRAFFIC.assign(light=-1), (10,), "light is -1"),
    ],
)
def test_what_lies_outside_the_range_is_refused(road, traffic, receiver, message):
    with pytest.raises(ValueError, match=message):
        day_and_night(replace(ROAD, **road), traffic, *receiver)


def test_a_misspelt_area_is_refused():
    with pytest.raises(ValueError, match="an area has a type of"):
        DayAndNight(60, 50).verdict("b", "trunk_road", DAY)


@pytest.mark.parametrize(
    ("area_type", "zone", "facing", "figures"),
    [("B", "b", "one_lane", [55, 65]), ("C", "c", "one_lane", [65, 75]), ("A", "a", "two_or_more_lanes", [60, 70])],
)
def test_the_standard_and_the_request_limit_by_day(area_type, zone, facing, figures):
    subjects = areas.standard_subject(area_type, facing), areas.request_subject(zone, facing)
    assert [limit.value for subject in subjects for limit in in_force(subject, "day", DAY)] == figures


def test_the_other_rules_of_areas_and_bands():
    assert [areas.beside_road(lanes)[1] for lanes in (2, 3)] == [15, 20]
    assert [areas.falls_in("night", "morning", hours) for hours in ({5, 6}, {6, 7}, None)] == [True, False, True]
    assert (fewest_hours("noise", range(16)), fewest_hours("vibration", range(16))) == (8, 4)
    asked = [compared_with(zone, "day", with_threshold=False) for zone in (1, None)]
    assert [limit.value for (basis,) in asked for limit in in_force(*basis, DAY)] == [65, 55]


def test_only_general_traffic_grows():
    present, project = (Traffic(("lane",), MOTOR_VEHICLES, np.full((1, 2, 24), count)) for count in (100.0, 10.0))
    cases = traffic_by_case(present, 1.5, project)
    assert [traffic.total((8,)) for traffic in cases.values()] == [200, 300, 320]


def test_a_band_is_judged_by_its_highest_corrected_hour_unless_a_measured_one_is_unknown():
    def hour(future, measured):
        return RoadsideLevel({"present": 40, "with_project": future}, measured)

    assert highest({8: hour(50, 40), 9: hour(45, 48)}) == (9, {8: 50, 9: 53})
    assert highest({8: hour(50, None), 9: hour(math.nan, None)})[0] == 8
    assert highest({8: hour(50, 40), 9: hour(math.nan, 40)})[0] is None


def test_two_machines_on_the_boundary_of_a_square():
    """L = LW − 8 − 20 log r, for machines 10 m and 20 m inside one side."""
    sources = [partial(construction.levels_db, np.array([100.0]), np.array([[east, 0, 1.2]])) for east in (40, 30)]
    square = Boundary([(-50, -50), (50, -50), (50, 50), (-50, 50)])
    found = field.on_boundary(sources, 1.2, square, [(50.3, 0)], is_screened=False)
    assert (found.peak.east_m, found.peak.value) == pytest.approx((50, 72 + 10 * math.log10(1.25)))
    assert found.named_db == pytest.approx([found.peak.value])
    assert found.shares_db == pytest.approx([72, 72 - 20 * math.log10(2)])
    assert field.level_at_db([sources[1:], sources[:1]], 1.2, (50, 0)) == pytest.approx(72)
