"""Low-frequency sound (低周波音) in the one-third-octave bands from 1 to 80 Hz. A spectrum's last axis is the band."""

import numpy as np
from numpy.typing import ArrayLike

from models.acoustics.levels import energy_sum_db
from models.common.arrays import FloatArray
from models.common.tables import SHIPPED, Tables

BANDS_HZ = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80)
NEAREST_M = 1.0


def g_weighted_db(spectrum_db: ArrayLike, tables: Tables = SHIPPED) -> FloatArray:
    """LG = 10 log Σ 10^((Lf + Gf)/10). Source: ISO 7196."""
    weights_db = [tables["g_weighting"].number("weight_db", band_hz=band) for band in BANDS_HZ]
    return energy_sum_db(np.add(spectrum_db, weights_db), axis=-1)


def spreading_db(distance_m: ArrayLike) -> FloatArray:
    """LW − L = 8 + 20 log r, from a point into a half space. Nearer than 1 m it stays at 8 dB."""
    return 8 + 20 * np.log10(np.maximum(distance_m, NEAREST_M))


def by_band(name: str, tables: Tables = SHIPPED) -> dict[float, float]:
    """A table of reference values (参照値), for the bands that have one."""
    given = dict(zip(tables[name].numbers("band_hz"), tables[name].numbers("level_db"), strict=True))
    return {band: given[band] for band in BANDS_HZ if band in given}
