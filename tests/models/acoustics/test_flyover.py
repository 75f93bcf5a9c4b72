"""Aircraft noise against closed forms, and against a moving source summed in small steps."""

import math
from datetime import date

import numpy as np
import pandas as pd
import pytest

from models.acoustics import aircraft_indices as indices
from models.acoustics.aircraft_indices import DayPart, Event, measured_lden_db, measured_wecpnl
from models.acoustics.flyover import (
    REFERENCE_SPEED_M_S,
    Flyover,
    NoiseCurve,
    extrapolated,
    lateral_attenuation_db,
    total_lden_db,
)
from models.acoustics.levels import level_db
from models.geometry.contour_area import area_above_km2, is_closed, is_coarse
from models.geometry.grid import Grid
from models.traffic.airfield import FlightPath, Movements, TimeBand

# A source of intensity 10^13 · sin²ψ / r², for which the segment method is exact.
DISTANCES = np.array([100.0, 1000.0])
DIPOLE = NoiseCurve(
    tuple(DISTANCES),
    tuple(level_db(1e13 * np.pi / 2 / REFERENCE_SPEED_M_S / DISTANCES)),
    tuple(level_db(1e13 / DISTANCES**2)),
)
TURNING = FlightPath(
    ((0, 0), (3000, 0), (5000, 0), (7000, 3000)), 0, ((0, 0), (900, 0), (1500, 0), (4000, 300), (9000, 700))
)


def lae(path, places, curve=DIPOLE, soft_ground=False):
    return level_db(Flyover.of(path, np.array(places, dtype=float)).exposure_s(curve, soft_ground=soft_ground))


def test_under_a_level_flight_the_table_holds_and_a_doubling_takes_three_decibels():
    level = FlightPath(((0, 0), (3000, 0)), 0, ((0, 0), (1000, 0), (2000, 400), (3000, 400)))
    curve = NoiseCurve((100, 400, 800), (95, 88, 85), (90, 78, 72))
    assert lae(level, [(50_000, 0, 0), (50_000, math.sqrt(800**2 - 400**2), 0)], curve) == pytest.approx(
        [88, 85], abs=0.01
    )


def test_segments_sum_to_a_source_that_moves_in_small_steps():
    along = np.arange(0, 109_000, 2.0)
    height = np.interp(along, [1500, 4000, 109_000], [0, 300, 8700])
    track = np.column_stack([TURNING.positions(along), height])
    steps = np.diff(track, axis=0)
    for place in np.random.default_rng(1).uniform((100, 300, 0), (9000, 2000, 5), (8, 3)) * (1, -1, 1):
        ray = track[:-1] + steps / 2 - place
        length, r = np.linalg.norm(steps, axis=1), np.linalg.norm(ray, axis=1)
        sin_squared = 1 - ((ray * steps).sum(axis=1) / (r * length)) ** 2
        expected = level_db((1e13 * sin_squared / r**2 * length / REFERENCE_SPEED_M_S).sum())
        assert lae(TURNING, [place]) == pytest.approx(expected, abs=0.01)


def test_an_arrival_is_a_departure_flown_backwards():
    profile = tuple((3000 - distance, height) for distance, height in reversed(TURNING.profile))
    arrival = FlightPath(TURNING.track[::-1], 2, profile)
    places = np.random.default_rng(2).uniform((-3000, -3000, 0), (9000, 5000, 5), (50, 3))
    assert lae(arrival, places, soft_ground=True) == pytest.approx(lae(TURNING, places, soft_ground=True))


def test_behind_the_roll_a_place_counts_as_abeam_of_its_start():
    rolls = [Flyover.of(TURNING, np.array([place])).segments[0] for place in ((-500.0, 0, 0), (0, 500.0, 0))]
    behind, abeam = (roll.exposure_s(DIPOLE, soft_ground=True) for roll in rolls)
    assert behind == pytest.approx(abeam)


def test_a_table_is_extrapolated_from_its_ends():
    curve = NoiseCurve((100, 1000, 10_000), (100, 90, 70), (95, 75, 45))
    assert np.array(curve.at(np.array([1.5, 2.5, 5]))) == pytest.approx(np.array([[105, 95, 50], [105, 85, 15]]))
    assert [curve.covers(np.array(metres)) for metres in (99, 100, 10_000, 10_001)] == [False, True, True, False]


def test_lateral_attenuation_at_its_bounds():
    found = lateral_attenuation_db(np.array([2000, 914, 0, 2000]), np.array([0, 0, 0, 51]))
    assert found == pytest.approx([10.857, 10.857, 0, 0], abs=0.005)


def test_the_indices_worked_by_hand():
    counts = {DayPart.DAY: 100, DayPart.EVENING: 20, DayPart.NIGHT: 4}
    events = [Event(date(2024, 4, 1), part, 85, 75) for part, count in counts.items() for _ in range(count)]
    assert measured_lden_db(events) == pytest.approx(85 + 23.080 - 49.365, abs=0.001)  # 10 log 203.25, 10 log 86400
    assert measured_wecpnl(events) == pytest.approx(75 + 23.010 - 27, abs=0.001)  # N = 200
    assert [DayPart.at(hour) for hour in (6, 7, 18, 19, 21, 22)] == [
        "night",
        "day",
        "day",
        "evening",
        "evening",
        "night",
    ]


def test_the_area_of_an_ellipse_and_of_a_half_plane():
    grid = Grid(0, 0, 1000, 101)
    cone = grid.sample(lambda east, north: -np.hypot(east, 2 * north))
    assert area_above_km2(grid, cone, -800) == pytest.approx(math.pi * 0.8 * 0.4, rel=1e-3)
    assert area_above_km2(grid, grid.sample(lambda east, _: east), 13) == pytest.approx(0.987 * 2)
    assert (is_closed(cone, -800), is_closed(cone, -1100)) == (True, False)


def test_a_contour_of_fewer_than_100_points_is_coarse():
    assert [is_coarse(np.arange(200.0), level) for level in (100, 101)] == [False, True]


def test_lden_from_a_frame_of_flights():
    """By hand, as above: a flight 10 dB louder counts as ten."""
    flights = pd.DataFrame({"lae_db": [85, 95], "day": [50, 5], "evening": [20, 0], "night": [0, 0.4]})
    assert indices.flights_lden_db(flights) == pytest.approx(85 + 23.080 - 49.365, abs=0.001)
    for change, message in (({"night": -1}, "night is -1"), ({"lae_db": np.nan}, "lae_db is nan")):
        with pytest.raises(ValueError, match=message):
            indices.flights_lden_db(flights.assign(**change))


def test_the_mean_of_days_and_the_index_by_date():
    """Closed form: one silent day of two halves the energy. The notice took effect on 1 April 2013."""
    assert indices.mean_of_days_db([60], days=2) == pytest.approx(60 - 10 * math.log10(2))
    assert [indices.index_in_force(day) for day in (date(2013, 3, 31), date(2013, 4, 1))] == ["wecpnl", "lden"]


def test_routes_and_bands_sum_to_lden():
    """Closed form: on one path, 20 + 10 · (1 + 2) flights by one route and 4 by another weigh as 54 by day."""
    rows = [("a", 7, 19, 20), ("a", 22, 24, 1), ("a", 0, 7, 2), ("b", 7, 19, 4), ("c", 7, 19, 0)]
    table = indices.timetable(Movements(route, "JET", TimeBand(start, end), n) for route, start, end, n in rows)
    assert indices.total_movements([types["JET"] for types in table.values()]) == (
        {"day": 24, "evening": 0, "night": 3},
        27,
    )
    points = np.array([(4000.0, 0, 0), (4000, -5000, 0)])
    flyover = Flyover.of(TURNING, points)
    routes = {key: flyover.noise({"JET": DIPOLE}, {"now": types}, soft_ground=False) for key, types in table.items()}
    assert total_lden_db(routes, "now") == pytest.approx(lae(TURNING, points) + 10 * math.log10(54 / 86400))
    assert [extrapolated(routes, "now", np.array([True, far])) for far in (False, True)] == [[], ["a"]]
