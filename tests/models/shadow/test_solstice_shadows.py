import math

import numpy as np
import pandas as pd
import pytest
import shapely

from models.evaluation.limits import Verdict, versions
from models.shadow.hours import Day, shade_hours, shade_spells, shadow_hours
from models.shadow.prism import Prism, length_factor, shadow
from models.shadow.regulation import TOLERANCE_H, Use, bands, is_counted, longest_by_band, longest_shade, surroundings
from models.weather.sun import LatLon, elevation_deg, solstice_altitude_deg, solstice_azimuth_deg

DAY = Day(35.61)
BOX = Prism(shapely.box(0, 0, 30, 10), 24)


def sun(hour, latitude=35.61):
    return float(solstice_azimuth_deg(hour, latitude)), float(solstice_altitude_deg(hour, latitude))


def random_prisms(chance):
    """Star-shaped, and so mostly concave."""
    angles = np.linspace(0, 2 * np.pi, 7, endpoint=False) + chance.uniform(0, 1)
    rays = np.column_stack([np.cos(angles), np.sin(angles)])
    outlines = [chance.uniform(-30, 30, 2) + rays * chance.uniform(3, 30, (7, 1)) for _ in range(3)]
    return [Prism.of(outline[:: chance.choice([1, -1])], chance.uniform(5, 40)) for outline in outlines]


@pytest.mark.parametrize(
    ("hour", "azimuth", "factor"), [(8, -53.373, 7.011), (9, -42.771, 3.231), (11, -15.793, 1.785), (12, 0, 1.668)]
)
def test_the_published_azimuths_and_length_factors(hour, azimuth, factor):
    """Printed in the assessment of an incinerator at 35.61° N."""
    assert (sun(hour)[0], length_factor(sun(hour)[1])) == pytest.approx((azimuth, factor), abs=0.002)


def test_the_altitude_agrees_with_the_almanac_series():
    """A separate implementation, in clock time, whose noon is found as its highest second."""
    seconds = np.datetime64("2025-12-22T06:00:00") + np.arange(12 * 3600)
    almanac = elevation_deg(seconds, LatLon(43.06, 141.35))
    hours = np.arange(8, 17)
    assert solstice_altitude_deg(hours, 43.06) == pytest.approx(
        almanac[almanac.argmax() + (hours - 12) * 3600], abs=0.04
    )


def test_the_corners_of_a_box():
    """Closed form: at 9:00 the roof moves (H − h) cot Z to the north-west, and the shadow is a hexagon."""
    azimuth, altitude = map(math.radians, sun(9))
    x, y = 20 / math.tan(altitude) * np.array([math.sin(azimuth), math.cos(azimuth)])
    hexagon = shapely.Polygon([(0, 0), (30, 0), (30, 10), (30 + x, 10 + y), (x, 10 + y), (x, y)])
    assert shadow([BOX], *sun(9), 4).hausdorff_distance(hexagon) < 1e-5
    assert shadow([BOX], *sun(9), 24).is_empty


def test_a_notch_stays_in_the_sun():
    """Closed form: the noon shadow of an L adds its width times the length, which its convex hull would exceed."""
    ell = Prism.of([(0, 0), (40, 0), (40, 10), (10, 10), (10, 50), (0, 50)], 6)
    assert shadow([ell], *sun(12), 0).area == pytest.approx(800 + 40 * 6 * length_factor(sun(12)[1]))


@pytest.mark.parametrize("seed", range(4))
def test_hours_agree_with_counting_shadow_polygons(seed):
    """A separate implementation: the outline of the shade is drawn at the middle of each step."""
    chance = np.random.default_rng(seed)
    prisms, day = random_prisms(chance), Day(chance.uniform(24, 45))
    prisms.append(Prism(shapely.box(40, 0, 80, 60) - shapely.box(45, 5, 75, 55), 12))
    east, north = chance.uniform(-90, 90, (2, 3000))
    shades = (shadow(prisms, *sun(hour, day.latitude_deg), 4) for hour in 8 + (np.arange(48) + 0.5) / 6)
    counted = sum(shapely.contains_xy(shade, east, north).astype(int) for shade in shades) / 6
    assert shade_hours(prisms, east, north, day, 4, step_s=600) == pytest.approx(counted)


def test_a_long_wall_shades_twice():
    """Closed form: the sun clears the wall from 10:00 to 14:00 at the distance that its shadow then reaches."""
    azimuth, altitude = sun(10)
    north = 10 * length_factor(altitude) * math.cos(math.radians(azimuth))
    found = shade_spells([Prism(shapely.box(-900, -1, 900, 0), 10)], 0, north, DAY, 0)
    assert np.ravel(found) == pytest.approx([8, 10, 14, 16], abs=1e-6)


def test_a_day_needs_the_sun():
    with pytest.raises(ValueError, match="from 20 to 46"):
        Day(55)


@pytest.mark.parametrize("seed", range(3))
def test_no_sample_is_longer_than_the_longest(seed):
    chance = np.random.default_rng(seed)
    prisms = random_prisms(chance)
    for area in bands(shapely.box(-60, -60, 60, 55), shapely.box(-200, -200, 200, 200)).values():
        top = longest_shade(prisms, area, DAY, 1.5)
        line = shapely.get_coordinates(area.boundary.segmentize(0.2))
        points = np.concatenate([line, chance.uniform(-100, 100, (20_000, 2))])
        assert shade_hours(prisms, *points[shapely.intersects_xy(area, points)].T, DAY, 1.5).max() <= top.value
        assert shade_hours(prisms, top.east_m, top.north_m, DAY, 1.5) >= top.value - TOLERANCE_H


def test_an_island_beyond_the_line_is_found():
    """Two towers shade a place well behind the gap between them for longer than any point of the 10 m line."""
    towers = [Prism(shapely.box(east, -10, east + 20, 0), 80) for east in (-70, 50)]
    site = shapely.box(-200, -20, 200, 30)
    top = longest_shade(towers, bands(site, shapely.box(-20, -400, 20, 400))["far"], DAY, 4)
    assert top.north_m > 45
    assert top.value > shade_hours(towers, np.linspace(-20, 20, 401), 40, DAY, 4).max() + 0.2


@pytest.mark.parametrize("use", [use for use in Use if use is not Use.UNREGULATED])
def test_appended_table_4(use):
    """The Act's figures, with Hokkaido's after them. Shade of exactly the limit fails."""
    table = [(3, 2, 2, 1.5), (4, 2.5, 3, 2), (5, 3, 4, 2.5)][use is Use.MIXED :]
    for limit_class, row in zip(use.classes, table, strict=True):
        pairs = [use.limit_pair(limit_class, hokkaido) for hokkaido in (False, True)]
        limits = [limit for pair in pairs for band in ("near", "far") for limit in versions(f"shadow_{band}", pair)]
        assert tuple(limit.value for limit in limits) == row
        assert {limit.verdict(limit.value) for limit in limits} == {Verdict.EXCEEDED}
    assert list(Day.at(43).ends) == [9, 15]


def test_a_frame_of_receptors_behind_a_very_tall_wall():
    """Closed form: the wall hides the sun between the azimuths of its ends, put here at those of 10:00 and 14:00."""
    half = 20 * math.tan(math.radians(solstice_azimuth_deg(14, 35)))
    corners = pd.DataFrame({"east_m": [-half, half, half, -half], "north_m": [-1, -1, 0, 0]})
    receptors = pd.DataFrame({"east_m": 0, "north_m": [20, 20, -20], "height_m": [1.5, 301, 1.5]})
    assert shadow_hours([Prism.from_frame(corners, 300)], receptors, 35) == pytest.approx([4, 0, 0], abs=1e-5)


def test_the_latitude_chooses_the_hours_of_the_act():
    """Inside a building the shadow lasts all day: 8 hours, or 6 in Hokkaido."""
    inside = {"east_m": [5], "north_m": [5]}
    days = [(35,), (43,), (41.5, True), (41.5, False)]
    assert [shadow_hours([BOX], inside, *day)[0] for day in days] == [8, 6, 6, 8]


@pytest.mark.parametrize(
    ("north_m", "height_m", "day", "message"),
    [
        ([0, 0, 9, np.nan], 10, (35,), "north_m is nan"),
        ([0, 9, 0, 9], 10, (35,), "crosses itself"),
        ([0, 0, 9, 9], -1, (35,), "height_m is -1"),
        ([0, 0, 9, 9], 10, (139,), "latitude_deg is 139"),
        ([0, 0, 9, 9], 10, (41.5,), "Tsugaru"),
        ([0, 0, 9, 9], 10, (35, True), "cannot be so"),
    ],
)
def test_what_the_entry_point_refuses(north_m, height_m, day, message):
    corners = pd.DataFrame({"east_m": [0, 9, 9, 0], "north_m": north_m})
    with pytest.raises(ValueError, match=message):
        shadow_hours([Prism.from_frame(corners, height_m)], {"east_m": [0], "north_m": [20]}, *day)


def test_what_the_act_judges():
    """From Appended Table 4: outside the low-rise rows, only buildings over 10 m. A band needs land."""
    site, low = shapely.box(-5, -5, 35, 15), [Prism(BOX.footprint, 10)]
    land = surroundings(low, site, DAY)
    assert list(longest_by_band(low, site, land, Use.LOW_RISE, DAY, 1.5)) == ["near", "far"]
    assert list(longest_by_band(low, site, land - site.buffer(11), Use.LOW_RISE, DAY, 1.5)) == ["far"]
    assert not longest_by_band(low, site, land, Use.MID_RISE, DAY, 4)
    beside = Prism(shapely.box(35, 0, 40, 5), 20)
    assert (is_counted(BOX, site, False), is_counted(beside, site, False), is_counted(beside, site, True)) == (
        True,
        False,
        True,
    )
