"""Expected values follow from the definitions: clockwise from north, with an edge in the clockwise sector."""

import numpy as np
import pytest

from models.geometry.compass import POINTS, bearing_deg, offset, sector_of


@pytest.mark.parametrize(
    ("angle", "point"), [(0, "N"), (360, "N"), (11.24, "N"), (11.25, "NNE"), (348.74, "NNW"), (348.75, "N"), (90, "E")]
)
def test_sector(angle, point):
    assert POINTS[sector_of(angle)] == point


def test_bearing_and_offset():
    assert bearing_deg(np.array([0, 1, 0, -1]), np.array([1, 0, -1, 0])).tolist() == [0, 90, 180, 270]
    assert offset(2, 30) == pytest.approx((1, 3**0.5))
