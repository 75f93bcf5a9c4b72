"""How often the wind is strong enough to raise dust from bare ground (裸地)."""

from dataclasses import dataclass

import numpy as np

from models.air.statistics import HOURS_IN_VALID_DAY
from models.common.arrays import BoolArray
from models.geometry.compass import sector_of
from models.weather.frequency import has_wind_record, to_observed_step
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of, month_of

BEAUFORT_4_M_S = 5.5
LEAST_SHARE_OF_YEAR = 0.8  # of its hours, for a tally to stand for it


@dataclass(frozen=True)
class Tally:
    """Of the valid hours and days, those with a wind of Beaufort force 4 or more."""

    valid_hours: int
    hours: int
    valid_days: int
    days: int


class StrongWinds:
    """A valid day has 20 valid hours or more, and counts if the wind is strong in any one of them.

    Strong is 5.5 m/s or more at 10 m, where Beaufort force 4 begins. `to_10_m` is the factor on the speeds.
    """

    def __init__(self, weather: HourlyWeather, to_10_m: float = 1.0) -> None:
        known = weather.where(has_wind_record(weather.speed_m_s, weather.direction_deg))
        self._strong = to_observed_step(known.speed_m_s * to_10_m) >= BEAUFORT_4_M_S
        self._sector = sector_of(np.nan_to_num(known.direction_deg))
        self._month = month_of(known.hour_ending)
        _, self._day, hours_in_day = np.unique(day_of(known.hour_ending), return_inverse=True, return_counts=True)
        self._on_valid_day = hours_in_day[self._day] >= HOURS_IN_VALID_DAY

    @property
    def months(self) -> list[int]:
        """The calendar months on record, in the order in which they first come."""
        return list(dict.fromkeys(self._month.tolist()))

    def tally(self, *, month: int | None = None, sector: int | None = None) -> Tally:
        """A month narrows what is looked at; a sector narrows only the winds that count."""
        valid = np.ones_like(self._strong) if month is None else self._month == month
        strong = valid & self._strong & (sector is None or self._sector == sector)
        return Tally(int(valid.sum()), int(strong.sum()), self._days(valid), self._days(strong))

    def _days(self, hours: BoolArray) -> int:
        return len(np.unique(self._day[hours & self._on_valid_day]))
