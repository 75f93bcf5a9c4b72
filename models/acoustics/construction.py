"""Construction noise (建設工事騒音) by ASJ CN-Model 2007, over hard level ground."""

from collections.abc import Iterable

import numpy as np

from models.acoustics.levels import energy, level_db
from models.acoustics.obstacles import Detours, Obstacle, distances_m, screening_db
from models.common.arrays import FloatArray

REACH_M = 100.0  # from the site boundary
DAY_HOURS = 16.0  # 06:00 to 22:00, over which the environmental standard averages


def running_power_db(
    power_db: float, count: int, l5_correction_db: float = 0, hours_per_day: float = DAY_HOURS
) -> float:
    """LWAeff + 10 log n + ΔL + 10 log(T/16), of n machines. Give ΔL (dB) for LA5, or the hours T for the day's LAeq.

    >>> running_power_db(100, 10, l5_correction_db=5), running_power_db(100, 10, hours_per_day=1.6)
    (115.0, 100.0)
    """
    return float(power_db + level_db(count) + l5_correction_db + level_db(hours_per_day / DAY_HOURS))


def diffraction_db(delta_m: FloatArray) -> FloatArray:
    """ΔLd for a path difference δ (m), which is negative where the source is in sight.

    -18.4 - 10 log δ from δ = 1, -5 ∓ 15.2 asinh(|δ|^0.42) from -0.073, and 0 below it.
    """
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
    """LA = LWA - 8 - 20 log r + ΔLdif, indexed [source, receiver]. Points are rows of (east, north, height).

    r is in m. Valid to about 100 m from the site boundary.

    >>> levels_db(np.array([100.0]), np.array([[0, 0, 1.5]]), np.array([[10, 0, 1.5]])).tolist()
    [[72.0]]
    """
    screening = screening_db(sources, receivers, hoardings, hoarding_db)[..., 0]
    return power_db[:, None] - 8 - 20 * np.log10(distances_m(sources, receivers)) + screening
