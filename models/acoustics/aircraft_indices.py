"""The indices of the environmental standard for aircraft noise: Lden, and WECPNL before April 2013.

Source: Environment Agency Notice 154 of 1973, before and after its amendment by Notice 114 of 2007.

>>> import pandas as pd
>>> flights = pd.DataFrame({"lae_db": [85, 78], "day": [60, 40], "evening": [12, 8], "night": [4, 0]})
>>> round(flights_lden_db(flights), 1)
57.4
"""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from enum import StrEnum

import numpy as np
from numpy.typing import ArrayLike

from models.acoustics.levels import energy, energy_mean_db, energy_sum_db, level_db
from models.common import frames
from models.common.arrays import FloatArray
from models.common.checks import require
from models.common.units import SECONDS_IN_DAY
from models.evaluation.limits import in_force
from models.traffic.airfield import Movements

STANDARD_DAYS = 7


class DayPart(StrEnum):
    """The three parts of the day that both indices tell apart."""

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
        """How many flights by day one flight counts as."""
        return {DayPart.DAY: 1, DayPart.EVENING: 3, DayPart.NIGHT: 10}[self]


@dataclass(frozen=True)
class Event:
    """One flight as measured: its sound exposure level (単発騒音暴露レベル) and its maximum level."""

    day: date
    part: DayPart
    lae_db: float
    lamax_db: float


Counts = Mapping[DayPart, float]
Timetable = dict[str, dict[str, dict[DayPart, float]]]


def index_in_force(on: date) -> str:
    """The statistic that the standard limits on a day: "lden" or "wecpnl"."""
    return "wecpnl" if in_force("aircraft_noise_I", "wecpnl", on) else "lden"


def timetable(movements: Iterable[Movements]) -> Timetable:
    """Movements a day by route, type and part of the day, for what flies. A band must lie within one part."""
    table: Timetable = {}
    for each in (each for each in movements if each.per_day):
        counts = table.setdefault(each.route, {}).setdefault(each.aircraft, dict.fromkeys(DayPart, 0.0))
        counts[DayPart.at(each.band.start_h)] += each.per_day
    return table


def total_movements(rows: Collection[Counts]) -> tuple[Counts, float]:
    """Those of each part of the day, and of the whole day."""
    by_part = {part: math.fsum(row[part] for row in rows) for part in DayPart}
    return by_part, math.fsum(by_part.values())


def lden_db(exposures_s: Iterable[ArrayLike], counts: Iterable[Counts]) -> FloatArray:
    """Lden = 10 log [Σ (Nd + 10^0.5 Ne + 10 Nn) · 10^(LAE/10) / 86400].

    Each kind of flight has its exposure 10^(LAE/10) in s, at one point or many, and its numbers N in a day.
    """
    weights = (sum(part.lden_weight * number for part, number in row.items()) for row in counts)
    weighted_s = sum(np.multiply(exposure, weight) for exposure, weight in zip(exposures_s, weights, strict=True))
    return level_db(weighted_s) - level_db(SECONDS_IN_DAY)


def flights_lden_db(flights: frames.Frame) -> float:
    """Lden at one point, from a row for each kind of flight: its `lae_db` there, and its numbers in a day.

    Those are `day` (07–19 h), `evening` (19–22 h) and `night` (22–07 h), and may be fractions.
    """
    numbers = np.column_stack([frames.numbers(flights, part, 0) for part in DayPart])
    require("the number of flights", np.count_nonzero(numbers), 1)
    counts = (dict(zip(DayPart, row, strict=True)) for row in numbers)
    return float(lden_db(energy(frames.numbers(flights, "lae_db", 0, 160)), counts))


def measured_lden_db(events: Sequence[Event]) -> float:
    """Of the events of one day, whatever their order."""
    exposures_s = [math.fsum(energy([event.lae_db for event in events if event.part is part])) for part in DayPart]
    return float(lden_db(exposures_s, [{part: 1} for part in DayPart]))


def mean_of_days_db(levels_db: Sequence[float], days: int) -> float:
    """10 log (Σ 10^(L/10) / days). A day without flights has no level, but counts among the `days`."""
    return float(energy_sum_db(levels_db) - level_db(days))


def measured_wecpnl(events: Sequence[Event]) -> float:
    """WECPNL = LA + 10 log (Nd + 3 Ne + 10 Nn) − 27, where LA is the energy mean of one day's maxima."""
    flights = sum(event.part.wecpnl_weight for event in events)
    return float(energy_mean_db(sorted(event.lamax_db for event in events))) + 10 * math.log10(flights) - 27
