"""Construction noise (建設工事騒音) by ASJ CN-Model 2007, over hard level ground."""

from collections.abc import Iterable

import numpy as np

from models.acoustics.levels import energy, level_db
from models.acoustics.obstacles import Detours, Obstacle, distances_m, screening_db
from models.common.arrays import FloatArray

REACH_M = 100.0  # from the site boundary
DAY_HOURS = 16.0  # 06:00 to 22:00, over which the environmental standard averages


def diffraction_db(delta_m: FloatArray) -> FloatArray:
    """ΔLd for a path difference δ, which is negative where the source is in sight."""
    size = np.abs(delta_m)
    near = -5 - np.sign(delta_m) * 15.2 * np.arcsinh(size**0.42)
    far = -18.4 - 10 * np.log10(np.maximum(size, 1))
    return np.select([delta_m >= 1, delta_m >= -0.073], [far, near], 0.0)


def hoarding_db(ways: Detours, hoarding: Obstacle) -> FloatArray:
    """ΔLdif: what passes over the top (ΔLd,1 - ΔLd,0), round the two ends, and through the panels (-R)."""
    over = energy(diffraction_db(ways.top) - diffraction_db(ways.foot))
    around = energy(diffraction_db(ways.left)) + energy(diffraction_db(ways.right))
    return level_db(over + around + energy(-hoarding.transmission_loss_db))[:, None]


def levels_db(
    power_db: FloatArray, sources: FloatArray, receivers: FloatArray, hoardings: Iterable[Obstacle] = ()
) -> FloatArray:
    """LA = LWA - 8 - 20 log r + ΔLdif, indexed [source, receiver]. Points are rows of (east, north, height)."""
    screening = screening_db(sources, receivers, hoardings, hoarding_db)[..., 0]
    return power_db[:, None] - 8 - 20 * np.log10(distances_m(sources, receivers)) + screening
