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


def energy_mean_db(levels_db: ArrayLike, axis: int | None = None) -> FloatArray:
    """10 log (1/n · Σ 10^(L/10))."""
    return level_db(energy(levels_db).mean(axis=axis))
