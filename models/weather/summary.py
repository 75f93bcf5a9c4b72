"""Statistics of an hourly record: wind counts, daily totals of radiation, and the likeness of two stations' winds."""

from dataclasses import dataclass

import numpy as np

from models.common.arrays import FloatArray, IntArray, TimeArray
from models.geometry.compass import SECTORS, sector_of
from models.weather.classes import SpeedClass
from models.weather.frequency import class_index, has_wind_record, is_calm
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of
from models.weather.sun import Place, is_daytime

HOURS_IN_DAY = 24
MJ_PER_KWH = 3.6


@dataclass(frozen=True)
class WindCounts:
    """Hours of wind, indexed [speed class, sector], and of calm."""

    wind: IntArray
    calm: int

    @property
    def hours(self) -> int:
        return int(self.wind.sum()) + self.calm

    @property
    def by_direction(self) -> IntArray:
        """North first, and calm last."""
        return np.append(self.wind.sum(axis=0), self.calm)

    @property
    def by_speed(self) -> IntArray:
        """Calm first."""
        return np.append(self.calm, self.wind.sum(axis=1))

    @property
    def prevailing(self) -> list[int]:
        """The commonest sector (最多風向); several if they tie, and none if it is always calm."""
        counts = self.wind.sum(axis=0)
        return np.flatnonzero((counts == counts.max()) & (counts > 0)).tolist()


def count_winds(weather: HourlyWeather, classes: tuple[SpeedClass, ...]) -> WindCounts:
    """Of the hours that have a speed and, unless calm, a direction."""
    known = weather.where(has_wind_record(weather.speed_m_s, weather.direction_deg))
    index = class_index(known.speed_m_s, classes)
    blows = index >= 0
    wind = np.zeros((len(classes), SECTORS), dtype=np.intp)
    np.add.at(wind, (index[blows], sector_of(known.direction_deg[blows])), 1)
    return WindCounts(wind, int((~blows).sum()))


def on_whole_days(weather: HourlyWeather) -> HourlyWeather:
    """The record with an entry for all 24 hours of each day that it touches."""
    days = np.unique(day_of(weather.hour_ending)).astype(weather.hour_ending.dtype)
    return weather.at((days[:, None] + np.arange(1, HOURS_IN_DAY + 1) * np.timedelta64(1, "h")).ravel())


def dark_at_night(hour_ending: TimeArray, solar_kw_m2: FloatArray, place: Place) -> FloatArray:
    """Solar radiation with a blank at night as zero. A blank by day stays missing."""
    return np.where(np.isnan(solar_kw_m2) & ~is_daytime(hour_ending, place), 0.0, solar_kw_m2)


def daily_totals_mj_m2(whole_days_kw_m2: FloatArray) -> FloatArray:
    """The total of each day that lacks no hour. Leaving out single hours instead would bias the mean."""
    totals = MJ_PER_KWH * whole_days_kw_m2.reshape(-1, HOURS_IN_DAY).sum(axis=1)
    return totals[np.isfinite(totals)]


@dataclass(frozen=True)
class Correlation:
    coefficient: float
    hours: int


def vector_correlation(a: HourlyWeather, b: HourlyWeather) -> Correlation | None:
    """r = Σ|a||b| cos θ / Σ|a||b| (ベクトル相関), over the hours in which the wind blows at both stations."""
    b = b.at(a.hour_ending)
    weight, angle = a.speed_m_s * b.speed_m_s, np.radians(a.direction_deg - b.direction_deg)
    both = np.isfinite(weight * angle) & ~is_calm(a.speed_m_s) & ~is_calm(b.speed_m_s)
    if not both.any():
        return None
    return Correlation(float(np.average(np.cos(angle[both]), weights=weight[both])), int(both.sum()))
