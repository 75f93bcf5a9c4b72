"""Temperature and wind by height (上層気象)."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from itertools import groupby, pairwise

Profile = Mapping[float, float]  # a quantity by height in m, from the lowest up

GROUND_UP_TO_M = 10.0


class InversionKind(StrEnum):
    """By where it begins."""

    GROUND = "ground"  # 接地逆転
    ELEVATED = "elevated"  # 上層逆転
    BASE_UNKNOWN = "base_unknown"  # it begins at the lowest level observed, which is not the ground


@dataclass(frozen=True)
class Inversion:
    """逆転層, between two of the observed heights."""

    kind: InversionKind
    base_m: float
    top_m: float


def gradient_c_100m(temperature_c: Profile, lower_m: float, upper_m: float) -> float:
    """気温勾配 ΔT/Δz: the lapse rate with its sign reversed, so positive in an inversion.

    >>> gradient_c_100m({50: 15.0, 150: 14.0}, 50, 150)
    -1.0
    """
    return 100 * (temperature_c[upper_m] - temperature_c[lower_m]) / (upper_m - lower_m)


def inversions(temperature_c: Profile) -> list[Inversion]:
    """Each run of layers in which the temperature rises with height. An isothermal layer ends a run."""
    found = []
    for rises, run in groupby(pairwise(temperature_c), lambda layer: gradient_c_100m(temperature_c, *layer) > 0):
        if rises:
            layers = list(run)
            base_m, top_m = layers[0][0], layers[-1][1]
            found.append(Inversion(_kind(base_m, min(temperature_c)), base_m, top_m))
    return found


def _kind(base_m: float, lowest_m: float) -> InversionKind:
    if base_m <= GROUND_UP_TO_M:
        return InversionKind.GROUND
    return InversionKind.BASE_UNKNOWN if base_m == lowest_m else InversionKind.ELEVATED
