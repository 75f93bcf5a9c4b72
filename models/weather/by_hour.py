"""The wind at each hour of the day (時刻別風向別出現頻度), as predictions for roads take it."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from models.common.arrays import BoolArray, FloatArray, IntArray
from models.common.units import HOURS_IN_DAY
from models.geometry.compass import SECTORS, sector_of
from models.weather.frequency import has_wind_record, is_calm
from models.weather.hourly import HourlyWeather
from models.weather.periods import starting_hour_of

WEAK_UP_TO_M_S = 1.0


@dataclass(frozen=True)
class WindByHour:
    """Parallel arrays, one entry for each hour on record. `hour` is its start, from 0 to 23, as in traffic counts.

    The tables are indexed [hour, sector], and their shares are of the records of that hour.
    """

    hour: IntArray
    sector: IntArray
    speed_m_s: FloatArray

    @classmethod
    def of(cls, weather: HourlyWeather, height_factor: float) -> "WindByHour":
        """With every speed multiplied by `height_factor` before it is classed. A calm stays one."""
        known = weather.where(has_wind_record(weather.speed_m_s, weather.direction_deg))
        speed = np.where(is_calm(known.speed_m_s), 0.0, known.speed_m_s * height_factor)
        return cls(starting_hour_of(known.hour_ending), sector_of(np.nan_to_num(known.direction_deg)), speed)

    @cached_property
    def records(self) -> IntArray:
        """How many each hour of the day has."""
        return np.bincount(self.hour, minlength=HOURS_IN_DAY)

    def shares(self, above_m_s: float = WEAK_UP_TO_M_S, up_to_m_s: float = math.inf) -> FloatArray:
        """f_ts, of wind within these speeds."""
        return self._sum((self.speed_m_s > above_m_s) & (self.speed_m_s <= up_to_m_s)) / self.records[:, None]

    @cached_property
    def weak_shares(self) -> FloatArray:
        """fc_t, of 1 m/s or less."""
        return self.shares(-math.inf, WEAK_UP_TO_M_S).sum(axis=1)

    @cached_property
    def mean_speeds_m_s(self) -> FloatArray:
        """u_ts, of the wind above 1 m/s; zero where there is none."""
        blows = self.speed_m_s > WEAK_UP_TO_M_S
        return self._sum(blows, self.speed_m_s) / self._sum(blows).clip(min=1)

    @cached_property
    def shares_over_speeds(self) -> FloatArray:
        """f_ts / u_ts, in s/m."""
        return self.shares() / self.mean_speeds_m_s.clip(min=WEAK_UP_TO_M_S)

    def _sum(self, among: BoolArray, of: FloatArray | None = None) -> FloatArray:
        cell = (self.hour * SECTORS + self.sector)[among]
        sums = np.bincount(cell, None if of is None else of[among], HOURS_IN_DAY * SECTORS)
        return sums.reshape(HOURS_IN_DAY, SECTORS).astype(float)
