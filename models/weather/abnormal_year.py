"""The abnormal-year test (異常年検定): whether a year's count could come from the same population as earlier years'."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from models.common.arrays import FloatArray, IntArray, TimeArray
from models.common.units import HOURS_IN_DAY
from models.weather.classes import SpeedClass
from models.weather.hourly import HourlyWeather
from models.weather.periods import Year, day_of
from models.weather.summary import count_winds

LEVELS_PERCENT = (5.0, 2.5, 1.0)
LEAST_YEARS = 2
FEW_YEARS = 4  # under half of the customary ten
LEAST_COVERAGE = 0.9
MOST_UNEVEN_TOTALS = 1.02


class Divisor(StrEnum):
    """What the sum of squares is divided by to give S². With n, F0 follows the F distribution exactly."""

    N = "n"
    N_LESS_1 = "n-1"

    @property
    def other(self) -> "Divisor":
        """The one that is printed for reference."""
        return Divisor.N_LESS_1 if self is Divisor.N else Divisor.N


def critical_f(years: int, level_percent: float) -> float:
    """The value that F(1, n − 1) exceeds with this probability."""
    from scipy.special import fdtri

    return float(fdtri(1, years - 1, 1 - level_percent / 100))


@dataclass(frozen=True)
class RejectionTest:
    """One class of wind: its count X0 in the tested year, and its counts in n earlier years. Source: NOx manual (2000).

    >>> test = RejectionTest(16, np.array([8.0, 12.0]), Divisor.N)
    >>> test.mean, test.deviation, test.f0, test.rejects(5)
    (10.0, 2.0, 3.0, False)
    """

    tested: float
    earlier: FloatArray
    divisor: Divisor

    @property
    def mean(self) -> float:
        """Of the earlier years."""
        return float(self.earlier.mean())

    @property
    def deviation(self) -> float:
        """S, of the earlier years."""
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
        """Whether F0 is above the critical value at this level (危険率)."""
        return self.f0 > critical_f(len(self.earlier), level_percent)

    def limits(self, level_percent: float) -> tuple[float, float]:
        """棄却限界: mean ± S · √((n + 1)/(n − 1) · F). No count lies below zero."""
        n = len(self.earlier)
        reach = self.deviation * math.sqrt((n + 1) / (n - 1) * critical_f(n, level_percent))
        return max(self.mean - reach, 0.0), self.mean + reach


def years_before(tested: Year, hour_ending: TimeArray) -> list[Year]:
    """The like twelve months before the tested ones, oldest first, as far back as a record reaches."""
    first_day = day_of(hour_ending).min()
    years: list[Year] = []
    while (year := Year.starting(tested.first_day, len(years) + 1)).end_day > first_day:
        years.append(year)
    return years[::-1]


@dataclass(frozen=True)
class Sample:
    """The counts of each class in the tested year and in the earlier ones. `flaw` is one of the tested year."""

    tested_year: int
    tested: FloatArray
    earlier: dict[int, FloatArray]
    left_out: list[int]
    flaw: str | None
    uneven_totals: tuple[int, int] | None = None

    @property
    def obstacle(self) -> str | None:
        """Why there can be no test, if there cannot."""
        return self.flaw or ("too_few_years" if len(self.earlier) < LEAST_YEARS else None)

    def tests(self, divisor: Divisor) -> list[RejectionTest]:
        """One for each class."""
        by_class = zip(self.tested, np.array(list(self.earlier.values())).T, strict=True)
        return [RejectionTest(float(tested), earlier, divisor) for tested, earlier in by_class]


def of_hours(year: Year, record: HourlyWeather, past: HourlyWeather, classes: tuple[SpeedClass, ...]) -> list[Sample]:
    """By direction and by speed. Earlier years are scaled to the tested one's valid hours, to even out their gaps."""
    tested = count_winds(record.where(year.holds(record.hour_ending)), classes)
    flaw = "incomplete" if tested.hours < LEAST_COVERAGE * year.hours else None
    if count_winds(record, classes).hours > tested.hours + HOURS_IN_DAY:
        flaw = "over_a_year"
    years = years_before(year, past.hour_ending)
    counted = {one: count_winds(past.where(one.holds(past.hour_ending)), classes) for one in years}
    kept = {one.number: counts for one, counts in counted.items() if counts.hours >= LEAST_COVERAGE * one.hours}
    left_out = [one.number for one in years if one.number not in kept]

    def sample(by: str) -> Sample:
        earlier = {number: getattr(one, by) * tested.hours / one.hours for number, one in kept.items()}
        return Sample(year.number, getattr(tested, by), earlier, left_out, flaw)

    return [sample("by_direction"), sample("by_speed")]


def of_table(year: int, counts: Mapping[int, IntArray]) -> Sample:
    """Counts are taken as printed. A year is incomplete if its total falls well short of the fullest year's."""
    totals = {number: int(one.sum()) for number, one in counts.items() if number <= year}
    full = {n: total for n, total in totals.items() if total and total >= LEAST_COVERAGE * max(totals.values())}
    earlier = {number: counts[number].astype(float) for number in full if number < year}
    left_out = [number for number in totals if number not in full and number < year]
    least, most = min(full.values(), default=0), max(totals.values())
    uneven = (least, most) if most > MOST_UNEVEN_TOTALS * least else None
    return Sample(year, counts[year].astype(float), earlier, left_out, None if year in full else "incomplete", uneven)
