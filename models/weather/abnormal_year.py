"""The abnormal-year test (異常年検定): whether a year's count could come from the same population as earlier years'."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from models.common.arrays import FloatArray, TimeArray
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of

LEVELS_PERCENT = (5.0, 2.5, 1.0)
LEAST_YEARS = 2
LEAST_COVERAGE = 0.9


class Divisor(StrEnum):
    """What the sum of squares is divided by to give S². With n, F0 follows the F distribution exactly."""

    N = "n"
    N_LESS_1 = "n-1"

    @property
    def other(self) -> "Divisor":
        return Divisor.N_LESS_1 if self is Divisor.N else Divisor.N


def critical_f(years: int, level_percent: float) -> float:
    """The value that F(1, n − 1) exceeds with this probability."""
    from scipy.special import fdtri

    return float(fdtri(1, years - 1, 1 - level_percent / 100))


@dataclass(frozen=True)
class RejectionTest:
    """One class of wind: its count X0 in the tested year, and its counts in n earlier years."""

    tested: float
    earlier: FloatArray
    divisor: Divisor

    @property
    def mean(self) -> float:
        return float(self.earlier.mean())

    @property
    def deviation(self) -> float:
        return float(self.earlier.std(ddof=0 if self.divisor is Divisor.N else 1))

    @property
    def is_possible(self) -> bool:
        """Earlier years that are all alike give no spread to judge by."""
        return not math.isclose(self.earlier.min(), self.earlier.max())

    @property
    def f0(self) -> float:
        """F0 = (n − 1)/(n + 1) · (X0 − mean)² / S²."""
        n = len(self.earlier)
        return (n - 1) / (n + 1) * (self.tested - self.mean) ** 2 / self.deviation**2

    def rejects(self, level_percent: float) -> bool:
        return self.f0 > critical_f(len(self.earlier), level_percent)

    def limits(self, level_percent: float) -> tuple[float, float]:
        """棄却限界: mean ± S · √((n + 1)/(n − 1) · F). No count lies below zero."""
        n = len(self.earlier)
        reach = self.deviation * math.sqrt((n + 1) / (n - 1) * critical_f(n, level_percent))
        return max(self.mean - reach, 0.0), self.mean + reach


@dataclass(frozen=True)
class Year:
    """Twelve months of a record, from `first_day` up to but not including `end_day`."""

    first_day: np.datetime64
    end_day: np.datetime64

    @classmethod
    def starting(cls, day: np.datetime64, years_back: int = 0) -> "Year":
        """The twelve months from this day of the calendar, so many years before."""
        month = day.astype("datetime64[M]")
        first, end = (month - np.timedelta64(12 * back, "M") + (day - month) for back in (years_back, years_back - 1))
        return cls(first, end)

    @property
    def number(self) -> int:
        """The year in which it begins."""
        return int(str(self.first_day)[:4])

    @property
    def hours(self) -> int:
        return int((self.end_day - self.first_day) / np.timedelta64(1, "h"))

    def of(self, weather: HourlyWeather) -> HourlyWeather:
        days = day_of(weather.hour_ending)
        return weather.where((self.first_day <= days) & (days < self.end_day))


def years_before(tested: Year, hour_ending: TimeArray) -> list[Year]:
    """The like twelve months before the tested ones, oldest first, as far back as a record reaches."""
    first_day = day_of(hour_ending).min()
    years: list[Year] = []
    while (year := Year.starting(tested.first_day, len(years) + 1)).end_day > first_day:
        years.append(year)
    return years[::-1]
