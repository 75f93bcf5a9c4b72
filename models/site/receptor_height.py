"""A receptor's height above the ground, and whether it may be an elevation above the sea (標高) given by mistake.

The thresholds are asesu's own. A low elevation cannot be told from an upper floor.
"""

from enum import Enum, auto

import numpy as np

from models.common import frames
from models.common.arrays import FloatArray

GROUND_LEVEL_M = 1.5
USUAL_M = 30.0  # about ten storeys
RARE_M = 60.0  # about twenty


def coordinates(receptors: frames.Frame) -> FloatArray:
    """Rows of (east, north, height), from a table of `east_m`, `north_m` and, unless it is 1.5 m, `height_m`."""
    east, north = frames.numbers(receptors, "east_m"), frames.numbers(receptors, "north_m")
    height = frames.numbers(receptors, "height_m", 0, 500) if "height_m" in receptors else GROUND_LEVEL_M
    return np.column_stack(np.broadcast_arrays(east, north, height))


class Plausibility(Enum):
    USUAL = auto()
    RARE = auto()  # a tower block, if it is right
    LIKE_AN_ELEVATION = auto()


def plausibility(height_m: float, tallest_m: float) -> Plausibility:
    """`tallest_m` is the highest building, stack or road surface of the project, or 0 if it has none."""
    if height_m > max(USUAL_M, tallest_m):
        return Plausibility.LIKE_AN_ELEVATION
    return Plausibility.RARE if height_m > RARE_M else Plausibility.USUAL
