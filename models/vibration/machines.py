"""Ground vibration from a machine at one place."""

import numpy as np

from models.acoustics.levels import repeated_db
from models.acoustics.obstacles import distances_m
from models.common.arrays import FloatArray
from models.geometry.grid import Position

USUAL_SPREADING = 0.75  # between surface waves (0.5) and body waves (1), which gives 15 log(r/r0)
DAMPING_RANGE = (0.01, 0.04)


def decayed_db(
    level_db: float, count: int, reference_m: float, at: Position, points: FloatArray, spreading: float, damping: float
) -> FloatArray:
    """L(r) = L(r0) + 10 log N - 20 n log(r/r0) - 8.68 α (r - r0), as one row for rows of (east, north, …).

    N machines `at` a place each give `level_db` at r0 = `reference_m`. n is the `spreading`, and α the `damping` (1/m).
    Valid for α from 0.01 to 0.04, and from r0 outwards. Source: the formula in common use for construction vibration.

    >>> decayed_db(70, 1, 5, (0, 0), np.array([[50, 0]]), spreading=0.75, damping=0.01).round(1).tolist()
    [[51.1]]
    """
    distance_m = distances_m(np.array([at]), points[:, :2])
    geometric = 20 * spreading * np.log10(distance_m / reference_m)
    return repeated_db(level_db, count) - geometric - 8.68 * damping * (distance_m - reference_m)
