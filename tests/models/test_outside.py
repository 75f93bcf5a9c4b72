"""Closed forms: a hill's top, or the foot of the perpendicular from it to the boundary."""

import numpy as np
import pytest

from models.geometry.outside import highest_outside

L_SHAPE = [(0, 0), (200, 0), (200, 100), (100, 100), (100, 200), (0, 200)]


@pytest.mark.parametrize(
    ("top", "expected"),
    [((60, 13), (60, 0)), ((90, 90), (100, 100)), ((150, 160), (150, 160)), ((-3000, 700), (-3000, 700))],
)
def test_the_peak_is_the_nearest_point_to_a_hill_that_is_not_inside(top, expected):
    for corners in (L_SHAPE, L_SHAPE[::-1]):
        peak = highest_outside(lambda east, north: -np.hypot(east - top[0], north - top[1]), corners)
        assert (peak.east_m, peak.north_m) == pytest.approx(expected, abs=max(0.1, abs(top[0]) / 1000))
