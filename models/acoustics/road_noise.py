"""Road traffic noise by ASJ RTN-Model 2018, for an endless straight road with dense asphalt.

A place in the cross-section is a complex number: its offset from the centre of the road + 1j × its height, in metres.
The ground beside the road lies at height 0.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from models.acoustics.levels import energy, energy_mean_db, energy_sum_db, level_db
from models.common.arrays import FloatArray

SPEEDS_KM_H = {"steady": (40, 140), "non_steady": (10, 60)}
FARTHEST_M, HIGHEST_M = 200, 12
SOURCES = 360
ANGLES = (np.arange(SOURCES) + 0.5) / SOURCES * np.pi / 2
"""Where the sources of half a lane lie, as seen from the receiver. At equal angles they bring equal energy."""


def power_level_db(a: float, b: float, speed_km_h: float) -> float:
    """The A-weighted sound power level of one vehicle: LWA = a + b log V."""
    return float(a + b * np.log10(speed_km_h))


def knife_edge_db(path_difference_m: ArrayLike) -> FloatArray:
    """ΔLd over a thin barrier, with c_spec = 1. The path difference δ is negative if the source can be seen."""
    delta = np.asarray(path_difference_m, dtype=float)
    bend = 17.0 * np.arcsinh(np.abs(delta) ** 0.415)
    return np.select([delta >= 1, delta >= 0], [-20 - level_db(np.abs(delta)), -5 - bend], np.minimum(0, -5 + bend))


def path_difference_m(source: complex, top: complex, receiver: complex, along_m: FloatArray) -> FloatArray:
    """δ over the top of an endless barrier, for sources that lie `along_m` down the road."""
    over, direct = abs(top - source) + abs(receiver - top), abs(receiver - source)
    sight_line = source + (receiver - source) * (top - source).real / (receiver - source).real
    return np.copysign(np.hypot(over, along_m) - np.hypot(direct, along_m), top.imag - sight_line.imag)


def screening_db(source: complex, tops: Sequence[complex], receiver: complex, along_m: FloatArray) -> FloatArray:
    """ΔLdif behind barriers: min(0, 10 log(10^(ΔLd/10) + (r/r')² · 10^(ΔLd'/10))).

    ΔLd and r are of the path to the receiver. ΔLd' and r' are of the path that the ground reflects in full, which
    leads to the receiver's mirror image. On each path the barrier that screens most counts alone.

    That the model includes the reflected path is known from a software maker's account, and not from the paper.
    """

    def arriving(end: complex) -> FloatArray:
        diffraction = np.min([knife_edge_db(path_difference_m(source, top, end, along_m)) for top in tops], axis=0)
        return energy(diffraction) / (abs(end - source) ** 2 + along_m**2)

    unscreened = 1 / (abs(receiver - source) ** 2 + along_m**2)
    return np.minimum(0, level_db((arriving(receiver) + arriving(receiver.conjugate())) / unscreened))


def exposure_level_db(
    power_db: ArrayLike, speed_km_h: float, lane: complex, receiver: complex, barrier_tops: Sequence[complex] = ()
) -> FloatArray:
    """LAE of one pass: the time integral of LWA − 8 − 20 log r + ΔLdif.

    At a slant distance l and with no barrier, that is LWA − 8 + 10 log(π / (l v)). Only a barrier between the
    lane and the receiver screens.
    """
    slant_m, speed_m_s = abs(receiver - lane), speed_km_h / 3.6
    between = [top for top in barrier_tops if 0 < (top - lane).real / (receiver - lane).real <= 1]
    screening = energy_mean_db(screening_db(lane, between, receiver, slant_m * np.tan(ANGLES))) if between else 0
    return np.asarray(power_db) - 8 + level_db(np.pi / (slant_m * speed_m_s)) + screening


def equivalent_level_db(exposure_db: ArrayLike, vehicles_per_hour: ArrayLike) -> float:
    """LAeq = LAE + 10 log(N / 3600), summed by energy over lanes and classes."""
    return float(energy_sum_db(np.asarray(exposure_db) + level_db(np.asarray(vehicles_per_hour) / 3600)))
