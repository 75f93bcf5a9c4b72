"""Least-squares fits of one quantity to another."""

from dataclasses import dataclass

import numpy as np

from models.common.arrays import FloatArray

FEWEST_POINTS = 3


@dataclass(frozen=True)
class Fit:
    """y = slope · x + intercept, with the correlation coefficient `r` of the points."""

    slope: float
    intercept: float
    r: float


def straight_line(x: FloatArray, y: FloatArray) -> Fit | None:
    """None for too few points, or for points that do not vary."""
    if len(x) < FEWEST_POINTS or np.ptp(x) == 0 or np.ptp(y) == 0:
        return None
    slope, intercept = np.polyfit(x, y, 1)
    return Fit(float(slope), float(intercept), float(np.corrcoef(x, y)[0, 1]))
