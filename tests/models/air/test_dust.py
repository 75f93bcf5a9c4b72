"""Dust fall against closed forms and against a sum over small squares."""

import math

import numpy as np
import pytest
import shapely

from models.air.dust import Ground, dispersion
from models.geometry.compass import offset
from models.weather.mean_rose import MeanRose

U_SHAPE = [(0, 0), (90, 0), (90, 70), (60, 70), (60, 25), (30, 25), (30, 70), (0, 70)]
BENT_PATH = [(-80, 10), (0, 0), (35, 60)]


def turned(points, degrees):
    """Clockwise about the origin."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(east * cos + north * sin, north * cos - east * sin) for east, north in points]


def arc(radius, first_deg, last_deg):
    return list(zip(*offset(radius, np.linspace(first_deg, last_deg, 400)), strict=True))


@pytest.mark.parametrize(("c", "radial"), [(2, math.log(80 / 20)), (1, 80 - 20), (3, 1 / 20 - 1 / 80)])
def test_part_of_a_ring_gives_the_closed_form_in_its_own_sector_alone(c, radial):
    ring = Ground.within(arc(80, 78.75, 101.25) + arc(20, 101.25, 78.75))
    expected = np.where(np.arange(16) == 4, math.pi / 8 * radial, 0)
    assert ring.sector_integrals((0, 0), c) == pytest.approx(expected, rel=1e-5, abs=1e-10)


def test_an_endless_strip_gives_the_logarithm_in_every_sector_that_faces_it():
    integrals = Ground.along([(-1e6, 4.25), (1e6, 4.25)]).sector_integrals((0, 0), 2)
    assert integrals[[13, 14, 15, 0, 1, 2, 3]] == pytest.approx(math.pi / 8 * math.log(6 / 2.5), rel=1e-9)
    assert not integrals[5:12].any()


def test_the_metre_round_a_place_adds_nothing():
    disc = Ground.within(arc(50, 0, 359.1))
    assert disc.sector_integrals((0, 0), 2) == pytest.approx(math.pi / 8 * math.log(50), rel=1e-4)


@pytest.mark.parametrize("c", [2, 1.7])
@pytest.mark.parametrize("place", [(45, 50), (-30, 111), (15, 40), (90, 70), (45, 0.3)], ids=str)
@pytest.mark.parametrize("corners", [U_SHAPE, U_SHAPE[::-1]], ids=["anticlockwise", "clockwise"])
def test_a_concave_area_matches_a_sum_over_small_squares(corners, place, c):
    side = 0.125
    east, north = np.meshgrid(np.arange(side / 2, 90, side), np.arange(side / 2 + 1e-4, 70, side))
    inside = shapely.contains_xy(shapely.Polygon(corners), east, north)
    east, north = east[inside] - place[0], north[inside] - place[1]
    distance, sector = np.hypot(east, north), np.round(np.arctan2(east, north) / (np.pi / 8)).astype(int) % 16
    summed = np.bincount(sector, np.where(distance >= 1, distance**-c * side**2, 0), 16)
    assert Ground.within(corners).sector_integrals(place, c) == pytest.approx(summed, rel=0.03, abs=2e-3 * summed.max())


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(("make", "shape"), [(Ground.within, U_SHAPE), (Ground.along, BENT_PATH)])
def test_turning_source_place_and_wind_together_changes_nothing(make, shape, seed):
    random = np.random.default_rng(seed)
    place, shares, speeds = random.uniform(-100, 150, 2), random.dirichlet(np.ones(16)), random.uniform(0.5, 6, 16)

    def fall(steps):
        integrals = make(turned(shape, 22.5 * steps)).sector_integrals(turned([place], 22.5 * steps)[0], 2)
        return dispersion(integrals, MeanRose(np.roll(shares, steps), np.roll(speeds, steps), 0))

    assert [fall(steps) for steps in range(1, 16)] == pytest.approx([fall(0)] * 15, rel=1e-9)


def test_a_wind_under_one_metre_a_second_counts_as_one():
    assert dispersion(np.ones(16), MeanRose(np.full(16, 0.05), np.full(16, 0.6), 0.2)) == pytest.approx(0.8)


def test_repeated_corners_are_passed_over_and_a_lane_driven_twice_counts_twice():
    assert Ground.within([*U_SHAPE, U_SHAPE[-1], U_SHAPE[0]]).area_m2 == 90 * 70 - 30 * 45
    once, twice = Ground.along(BENT_PATH), Ground.along(BENT_PATH + BENT_PATH[::-1])
    assert twice.sector_integrals((9, -9), 2) == pytest.approx(2 * once.sector_integrals((9, -9), 2))


@pytest.mark.parametrize(
    ("place", "within"), [((15, 40), True), ((45, 50), False), ((45, 0), False), ((30, 25), False)]
)
def test_an_edge_is_not_within(place, within):
    assert Ground.within(U_SHAPE).surrounds(place) is within
