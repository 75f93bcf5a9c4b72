"""Arithmetic on levels in decibels. Silence is minus infinity."""

import numpy as np
from numpy.typing import ArrayLike

from models.common.arrays import FloatArray


def energy(level_db: ArrayLike) -> FloatArray:
    """10^(L/10)."""
    return 10 ** (np.asarray(level_db, dtype=float) / 10)


def level_db(energy: ArrayLike) -> FloatArray:
    """10 log E."""
    with np.errstate(divide="ignore"):
        return 10 * np.log10(np.asarray(energy, dtype=float))


def energy_sum_db(levels_db: ArrayLike, axis: int | None = None) -> FloatArray:
    """10 log Σ 10^(L/10)."""
    return level_db(energy(levels_db).sum(axis=axis))


def overall_db(levels_db: ArrayLike) -> float:
    """The same sum as one number, such as the overall level of a spectrum."""
    return float(energy_sum_db(levels_db))


def repeated_db(one_db: ArrayLike, count: ArrayLike) -> FloatArray:
    """L + 10 log n: n sources alike, or a share n of one.

    >>> float(repeated_db(80, 10))
    90.0
    """
    return np.asarray(one_db) + level_db(count)


def energy_mean_db(levels_db: ArrayLike, axis: int | None = None) -> FloatArray:
    """10 log (1/n · Σ 10^(L/10))."""
    return level_db(energy(levels_db).mean(axis=axis))
