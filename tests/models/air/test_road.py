"""Roads and tunnel portals against a separate scalar implementation, closed forms and their own symmetries."""

import math
from dataclasses import replace

import numpy as np
import pytest

from models.air.portal import Jet, JetSpread, Portal
from models.air.road import Carriageway, Spots, in_frame
from models.geometry.compass import POINTS, offset
from models.weather.by_hour import WindByHour

NORTH_SOUTH = Carriageway(bearing_deg=0, width_m=7)
TEN_EAST = Spots.of(0.0, 10.0, 1.5)
WEAK = JetSpread(0.013, 0.00137, 0.00039, 2.18)
JET = Jet(width_m=10, area_m2=60, height_m=0, a=0.8, b=1.3)
CLASSES = [1] * 4 + [2] * 4 + [3] * 4 + [4] * 4
PORTAL = Portal(JET, NORTH_SOUTH, 1, np.array([2.0]), CLASSES, np.array([0.7, 0.3]), 0.25, 500, 0.5)


def steady(point, speed):
    return WindByHour(np.arange(24), np.full(24, POINTS.index(point)), np.full(24, speed))


def changeable():
    rng = np.random.default_rng(1)
    return WindByHour(np.arange(2400) % 24, rng.integers(0, 16, 2400) ** 2 // 15, rng.gamma(2, 1, 2400))


@pytest.mark.parametrize(("point", "computed"), [("W", 0.22709), ("SW", 0.2693), ("SSW", 0.32714)])
def test_plumes_match_a_separate_implementation(point, computed):
    assert NORTH_SOUTH.in_wind(TEN_EAST)[0, POINTS.index(point)] == pytest.approx(computed, rel=1e-3)


def test_puffs_match_a_separate_implementation_by_day_and_by_night():
    (hourly,) = NORTH_SOUTH.dilution(TEN_EAST, steady("W", 1.0))
    assert hourly == pytest.approx([0.37704] * 7 + [0.20672] * 12 + [0.37704] * 5, rel=1e-3)


@pytest.mark.parametrize("distance", [4, 10, 30, 100, 150])
def test_cross_wind_matches_an_endless_line(distance):
    """C = q/(√(2π) σz u) · Σ± exp(-(z ± H)²/2σz²). The step from 2 m to 10 m between sources costs up to 2 %."""
    sigma_z, u = 1.5 + 0.31 * (distance - 3.5) ** 0.83, 2.5
    images = sum(math.exp(-(dz**2) / (2 * sigma_z**2)) for dz in (0.5, 2.5))
    lee, windward = NORTH_SOUTH.dilution(Spots.of(0.0, np.array([distance, -distance]), 1.5), steady("W", u))
    assert lee == pytest.approx(images / (math.sqrt(2 * math.pi) * sigma_z * u), rel=0.02)
    assert not windward.any()


def test_two_halves_make_the_whole_road():
    halves = [replace(NORTH_SOUTH, ends_m=ends) for ends in ((-math.inf, 0), (0, math.inf))]
    spots, wind = Spots.of(np.array([1.0, 25, -95]), 12.0, 1.5), changeable()
    assert sum(half.dilution(spots, wind) for half in halves) == pytest.approx(NORTH_SOUTH.dilution(spots, wind))


@pytest.mark.parametrize("bearing", [0, 33, 292.5])
def test_turning_road_receptors_and_weather_together_changes_nothing(bearing):
    def predict(turns):
        angle, wind = bearing + 22.5 * turns, changeable()
        wind = replace(wind, sector=(wind.sector + turns) % 16)
        places = [offset(distance, angle + towards) for distance, towards in ((9, 90), (40, 20), (120, -60), (30, 170))]
        spots = Spots.of(*np.transpose([in_frame((0, 0), angle, place) for place in places]), 1.5)
        road = replace(NORTH_SOUTH, bearing_deg=angle)
        portal = replace(PORTAL, road=road, direction_classes=np.roll(PORTAL.direction_classes, turns))
        return np.array([road.dilution(spots, wind), portal.dilution(spots, wind, np.arange(1, 25) * 80.0)])

    assert predict(1) == pytest.approx(predict(0), rel=1e-9)


def flux(jet, x, speed_profile):
    """∫∫ C u dy dz above the ground, for a unit emission."""
    sigma_y, sigma_z = jet.sigmas(np.array(x), WEAK)
    y, z = np.meshgrid(np.linspace(-8, 8, 201) * sigma_y, np.linspace(0, 8, 201) * sigma_z)
    u = 2 * math.exp(-WEAK.k * x) * speed_profile(y / (jet.a * sigma_y), z / (jet.b * sigma_z))
    return np.trapezoid(np.trapezoid(jet.dilution(np.array(x), y, z, 2, WEAK) * u, y[0]), z[:, 0])


def bell(y, z):
    return np.exp(-(y**2 + z**2) / 2)


@pytest.mark.parametrize("x", [0.0, 20.0, 100.0])
class TestTheJetsMass:
    def test_it_is_conserved_by_a_speed_that_is_a_and_b_times_as_wide(self, x):
        assert flux(JET, x, bell) == pytest.approx(1, rel=1e-6)

    def test_a_raised_source_carries_a_little_less(self, x):
        _, sigma_z = JET.sigmas(np.array(x), WEAK)
        expected = math.exp(-1 / (2 * sigma_z**2 * (1 + JET.b**2)))
        assert flux(replace(JET, height_m=1), x, bell) == pytest.approx(expected, rel=1e-6)

    def test_a_uniform_speed_would_carry_a_constant_multiple(self, x):
        multiple = math.hypot(1, JET.a) * math.hypot(1, JET.b) / (JET.a * JET.b)
        assert flux(JET, x, lambda y, z: 1) == pytest.approx(multiple, rel=1e-6)


def test_the_jet_formula_rises_again_beyond_its_reach():
    strong = JetSpread(0.05, 0.00040, 0.00062, 2.84)
    reach = JET.reach_m(strong)
    assert reach == pytest.approx(2 * strong.gamma / strong.k, abs=3)
    before, at, beyond = JET.dilution(reach + np.array([-20, 0, 20]), 0, 0, 2, strong)
    assert before > at < beyond


@pytest.mark.parametrize(
    ("point", "speed", "vehicles", "spread"),
    [
        ("N", 0.0, 1000, WEAK),
        ("W", 1.0, 1001, JetSpread(0.0076, 0.00092, 0.00026, 2.03)),
        ("E", 2.0, 500, JetSpread(0.013, 0.00076, 0.00047, 2.32)),
        ("W", 2.1, 500, JetSpread(0.05, 0.00040, 0.00062, 2.84)),
        ("W", 2.1, 1500, JetSpread(0.027, 0.00076, 0.00047, 2.50)),
        ("S", 3.1, 1500, JetSpread(0.027, 0.00040, 0.00062, 2.64)),
    ],
)
def test_a_portal_blends_the_jet_of_its_weather_with_its_sources(point, speed, vehicles, spread):
    spots = Spots.of(40.0, 9.0, 1.5)
    expected = JET.dilution(spots.along, 9, 1.5, 2, spread)
    if speed > 1:
        plumes = NORTH_SOUTH.plumes(spots, np.array([25.0, 75.0]), np.array([0.7, 0.3]))[0, POINTS.index(point)]
        expected = 0.25 * expected + 0.75 * plumes / speed
    assert PORTAL.dilution(spots, steady(point, speed), np.full(24, vehicles)) == pytest.approx(expected[0])
