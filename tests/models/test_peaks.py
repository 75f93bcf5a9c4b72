"""The small pieces that the searches for a maximum share, against closed forms."""

import numpy as np

from models.geometry.compass import opposite_deg
from models.geometry.maximum import Peak, highest_of, is_out_of_reach


def test_the_first_of_equal_points_is_the_highest():
    points = np.array([(0.0, 1.0), (2.0, 3.0), (3.0, 2.0)])
    assert highest_of(np.add, points) == Peak(2, 3, 5)


def test_the_search_ends_at_100_km():
    assert [is_out_of_reach(metres) for metres in (99_000, 100_000)] == [False, True]


def test_a_signal_from_the_west_travels_east():
    assert [opposite_deg(angle) for angle in (270, 0, 180)] == [90, 180, 0]
