"""The indices of the environmental standard for aircraft noise: Lden, and WECPNL before April 2013."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from numpy.typing import ArrayLike

from models.acoustics.levels import energy, energy_mean_db, level_db
from models.common.arrays import FloatArray

SECONDS_IN_DAY = 86_400
STANDARD_DAYS = 7


class DayPart(StrEnum):
    DAY = "day"  # 07-19
    EVENING = "evening"  # 19-22
    NIGHT = "night"  # 22-07

    @classmethod
    def at(cls, hour: int) -> "DayPart":
        """Of the hour that starts then."""
        return cls.DAY if 7 <= hour < 19 else cls.EVENING if 19 <= hour < 22 else cls.NIGHT

    @property
    def lden_weight(self) -> float:
        """5 dB more in the evening and 10 dB more at night, as a factor on the exposure."""
        return float(energy({DayPart.DAY: 0, DayPart.EVENING: 5, DayPart.NIGHT: 10}[self]))

    @property
    def wecpnl_weight(self) -> int:
        return {DayPart.DAY: 1, DayPart.EVENING: 3, DayPart.NIGHT: 10}[self]


@dataclass(frozen=True)
class Event:
    """One flight as measured: its sound exposure level (単発騒音暴露レベル) and its maximum level."""

    day: date
    part: DayPart
    lae_db: float
    lamax_db: float


def lden_db(weighted_exposure_s: ArrayLike) -> FloatArray:
    """Lden = 10 log (Σ w · 10^(LAE/10) / 86400), from that sum over a day."""
    return level_db(weighted_exposure_s) - level_db(SECONDS_IN_DAY)


def measured_lden_db(events: Sequence[Event]) -> float:
    """Of the events of one day."""
    return float(lden_db(math.fsum(event.part.lden_weight * float(energy(event.lae_db)) for event in events)))


def measured_wecpnl(events: Sequence[Event]) -> float:
    """WECPNL = LA + 10 log (Nd + 3 Ne + 10 Nn) − 27, where LA is the energy mean of one day's maxima."""
    flights = sum(event.part.wecpnl_weight for event in events)
    return float(energy_mean_db(sorted(event.lamax_db for event in events))) + 10 * math.log10(flights) - 27
