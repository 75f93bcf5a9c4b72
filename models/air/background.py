"""A background concentration from a survey, and whether a stated one is plausible. The factors are asesu's own."""

import math
from collections.abc import Sequence

FAR_FACTOR = 2
NEAR_POWER_OF_TEN = 0.15  # in log10, which is a factor of 1.4


def combined(concentrations: Sequence[float], *, is_mean: bool) -> float:
    """Of several places or years: the mean of their means, or the highest of their highest values."""
    return math.fsum(concentrations) / len(concentrations) if is_mean else max(concentrations)


def is_far_below(value: float, other: float) -> bool:
    """Whether it is under half of the other."""
    return value < other / FAR_FACTOR


def slipped_places(stated: float, surveyed: float) -> int:
    """The power of ten that `stated` is off by, as after a slip of units, or 0 if it is near none.

    >>> slipped_places(12, 0.011), slipped_places(0.05, 0.011)
    (3, 0)
    """
    power = math.log10(stated / surveyed) if stated else 0
    return round(power) if abs(power - round(power)) < NEAR_POWER_OF_TEN else 0
