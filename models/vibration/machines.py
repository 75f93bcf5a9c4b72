"""Ground vibration from a machine at one place."""

import numpy as np

from models.common.arrays import FloatArray

USUAL_SPREADING = 0.75  # between surface waves (0.5) and body waves (1), which gives 15 log(r/r0)
DAMPING_RANGE = (0.01, 0.04)


def decayed_db(
    level_db: FloatArray, reference_m: FloatArray, distance_m: FloatArray, spreading: float, damping_per_m: float
) -> FloatArray:
    """L(r) = L(r0) - 20 n log(r/r0) - 8.68 α (r - r0)."""
    geometric = 20 * spreading * np.log10(distance_m / reference_m)
    return level_db - geometric - 8.68 * damping_per_m * (distance_m - reference_m)
