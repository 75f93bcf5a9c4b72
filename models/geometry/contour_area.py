"""The area inside a contour of a map."""

import numpy as np

from models.common.arrays import FloatArray
from models.common.units import METRES_IN_KM
from models.geometry.grid import Grid

FEWEST_POINTS = 100  # in a contour whose area is to be trusted


def is_closed(values: FloatArray, level: float) -> bool:
    """Whether the contour stays clear of the map's edge."""
    return bool(max(values[[0, -1]].max(), values[:, [0, -1]].max()) < level)


def is_coarse(values: FloatArray, level: float) -> bool:
    """Whether the contour holds too few points of the grid for its area to be trusted."""
    return bool(np.count_nonzero(values >= level) < FEWEST_POINTS)


def area_above_km2(grid: Grid, values: FloatArray, level: float) -> float:
    """Each cell is four plane triangles about its centre, which has the mean of its corners."""
    corners = np.array([values[:-1, :-1], values[:-1, 1:], values[1:, 1:], values[1:, :-1]])
    centres = np.broadcast_to(corners.mean(axis=0), corners.shape)
    low, middle, high = np.sort([corners, np.roll(corners, 1, axis=0), centres], axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):
        tip_above = (high - level) ** 2 / ((high - low) * (high - middle))
        tip_below = (level - low) ** 2 / ((high - low) * (middle - low))
    parts = np.select([level <= low, level >= high, level >= middle], [1, 0, tip_above], 1 - tip_below)
    return float(parts.sum()) * (2 * grid.half_width_m / METRES_IN_KM / (grid.points - 1)) ** 2 / 4
