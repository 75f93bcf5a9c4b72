"""Statistics of an hourly record: wind counts, daily totals of radiation, and the likeness of two stations' winds."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from models.common.arrays import FloatArray, IntArray
from models.common.units import HOURS_IN_DAY
from models.geometry.compass import SECTORS, sector_of
from models.weather.classes import SpeedClass
from models.weather.frequency import Rose, class_index, has_wind_record, is_calm
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of
from models.weather.sun import LatLon, is_daytime

LEAST_SHARE_OF_MONTH = 0.8
MJ_PER_KWH = 3.6


@dataclass(frozen=True)
class WindCounts:
    """Hours of wind, indexed [speed class, sector], and of calm."""

    wind: IntArray
    calm: int

    @property
    def hours(self) -> int:
        """Calms included."""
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
    def rose(self) -> Rose:
        """In percent of `hours`, of which there must be some."""
        return Rose(100 * self.wind / self.hours, 100 * self.by_direction / self.hours)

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


@dataclass(frozen=True)
class Statistic:
    """`hours` is how many hours of observation stand behind it."""

    key: str
    number: float
    unit: str
    hours: int

    def is_sparse_in(self, month: np.datetime64) -> bool:
        """Whether it rests on under four fifths of the month."""
        whole_h = ((month + 1).astype("datetime64[h]") - month.astype("datetime64[h]")).astype(int)
        return bool(self.hours < LEAST_SHARE_OF_MONTH * whole_h)


def wind_statistics(weather: HourlyWeather, counts: WindCounts) -> Iterator[Statistic]:
    """The speeds, and the shares of calms and of the commonest direction. `counts` are of the same hours."""
    yield Statistic("wind_hours", counts.hours, "h", counts.hours)
    yield from _reduced("speed", weather.speed_m_s, "m/s", "mean", "max")
    if counts.hours:
        yield Statistic("calm_share", counts.rose.calm, "%", counts.hours)
    for sector in counts.prevailing[:1]:
        yield Statistic("prevailing_share", counts.rose.by_direction[sector], "%", counts.hours)


def air_statistics(whole_days: HourlyWeather, place: LatLon | None) -> Iterator[Statistic]:
    """Temperature, humidity, and the mean daily totals of radiation, of a record from `on_whole_days`.

    A day that lacks an hour has no total: leaving out single hours instead would bias the mean. Where the place is
    known, a blank in solar radiation at night is zero.
    """
    yield from _reduced("temperature", whole_days.temperature_c, "°C", "mean", "max", "min")
    yield from _reduced("humidity", whole_days.humidity_percent, "%", "mean")
    solar = whole_days.solar_kw_m2
    if place:
        solar = np.where(np.isnan(solar) & ~is_daytime(whole_days.hour_ending, place), 0.0, solar)
    for key, kw_m2 in (("daily_solar_radiation", solar), ("daily_net_radiation", whole_days.net_radiation_kw_m2)):
        totals = MJ_PER_KWH * kw_m2.reshape(-1, HOURS_IN_DAY).sum(axis=1)
        if (known := totals[np.isfinite(totals)]).size:
            yield Statistic(key, known.mean(), "MJ/m²", HOURS_IN_DAY * known.size)


def _reduced(element: str, values: FloatArray, unit: str, *reductions: str) -> list[Statistic]:
    known = values[np.isfinite(values)]
    return [Statistic(f"{how}_{element}", getattr(known, how)(), unit, known.size) for how in reductions if known.size]


@dataclass(frozen=True)
class Correlation:
    """From −1 to 1, over so many hours."""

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
