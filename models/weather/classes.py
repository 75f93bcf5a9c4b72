"""The classes that weather is sorted into: Pasquill stability (大気安定度) and wind speed (風速階級)."""

from dataclasses import dataclass
from enum import StrEnum


class Stability(StrEnum):
    """From the most unstable to the most stable. D is neutral."""

    A = "A"
    AB = "A-B"
    B = "B"
    BC = "B-C"
    C = "C"
    CD = "C-D"
    D = "D"
    E = "E"
    F = "F"
    G = "G"

    @property
    def neighbours(self) -> tuple["Stability", ...]:
        """The two classes that an in-between class lies between; for a main class, itself."""
        return tuple(Stability(letter) for letter in self.value.split("-"))

    @property
    def is_stable(self) -> bool:
        """E to G."""
        return self in (Stability.E, Stability.F, Stability.G)

    @property
    def is_unstable(self) -> bool:
        """A to C-D."""
        return not self.is_stable and self is not Stability.D


STABILITIES = tuple(Stability)
STABILITY_GROUPS = {
    "unstable": [stability for stability in STABILITIES if stability.is_unstable],
    "neutral": [Stability.D],
    "stable": [stability for stability in STABILITIES if stability.is_stable],
}


@dataclass(frozen=True)
class SpeedClass:
    """Speeds from `low_m_s` to `high_m_s`, both as observed to 0.1 m/s. The last class has no upper end."""

    low_m_s: float
    high_m_s: float | None
    representative_m_s: float

    def __str__(self) -> str:
        return f"{self.low_m_s:.1f}-" + ("" if self.high_m_s is None else f"{self.high_m_s:.1f}")


CALM_UP_TO_M_S = 0.4
WEAK_WIND_BELOW_M_S = 1.0
