"""The statistics by which monitored air is judged (常時監視). Source: `air_monitoring_rules`, in docs/sources.md.

>>> import pandas as pd
>>> table = pd.DataFrame({"hour_ending": pd.date_range("2024-04-01 01:00", periods=8760, freq="h"), "SPM": 0.02})
>>> table.loc[:47, "SPM"] = 0.11
>>> year = station_year(table, "SPM")
>>> year.is_year, year.valid_days, year.highest_day, year.long_term_daily
(True, 365, 0.11, 0.02)
>>> year.long_term_verdict(on=date(2026, 4, 1)).value  # The two high days follow one another.
'exceeded'
"""

import math
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cached_property
from typing import Literal

import numpy as np

from models.air.pollutants import Pollutant
from models.common import frames
from models.common.arrays import BoolArray, FloatArray, TimeArray
from models.common.checks import require
from models.common.rounding import round_decimal
from models.common.units import HOURS_IN_DAY, percent
from models.evaluation.limits import Limit, Verdict, in_force
from models.evaluation.verdicts import judge, overall
from models.weather.periods import Season, Year, day_of, starting_hour_of

HOURS_IN_VALID_DAY = 20
HOURS_IN_VALID_YEAR = 6000
PM25_DAYS_IN_VALID_YEAR = 250
LEAST_VALID_DAYS_IN_CAMPAIGN = 5
MOST_SPM_MG_M3 = 5  # above the hours of a dust storm, and below most hours written in µg/m³
BY_2_PERCENT_EXCLUSION = (Pollutant.SO2, Pollutant.SPM)
"""These have a short-term evaluation too, and fail the long-term one on two consecutive days above the limit."""


class BelowDetection(StrEnum):
    """What a value below the limit of detection counts as in a mean."""

    HALF = "half"
    LIMIT = "limit"
    ZERO = "zero"


def percentile_98(daily: FloatArray) -> float:
    """年間98%値: of n daily means, number 0.98 n from the lowest, rounded half up.

    >>> percentile_98(np.arange(1.0, 366))
    358.0
    """
    rank = (98 * len(daily) + 50) // 100
    return float(np.sort(daily)[rank - 1])


def excluding_2_percent(daily: FloatArray) -> float:
    """2%除外値: the highest of n daily means once the top 0.02 n, rounded half up, are set aside."""
    set_aside = (2 * len(daily) + 50) // 100
    return float(np.sort(daily)[-1 - set_aside])


def highest_two_days_running(daily: FloatArray) -> float:
    """The highest level that two consecutive days both reach. It is above a limit if two days running are."""
    return float(np.nanmax(np.minimum(daily[:-1], daily[1:]), initial=0))


def count_above(values: FloatArray, limit: Limit) -> int:
    """How many of the values exceed a limit, each rounded as the limit says."""
    levels, counts = np.unique(values, return_counts=True)
    return int(counts[[limit.verdict(level) is Verdict.EXCEEDED for level in levels]].sum()) if len(levels) else 0


def has_enough_hours(hours: float | None) -> bool:
    """Whether a published annual statistic is of a valid year. One that states no hours is taken to be."""
    return hours is None or hours >= HOURS_IN_VALID_YEAR


def no2_percent(no2: FloatArray, nox: FloatArray) -> float | None:
    """100 ΣNO2 / Σ(NO + NO2), over the hours that have both. NaN is an hour without a value."""
    both = np.isfinite(no2) & np.isfinite(nox)
    return percent(no2[both].sum(), nox[both].sum()) if nox[both].sum() > 0 else None


@dataclass(frozen=True)
class Criterion:
    """The figure `key` is held to the limits on `statistic`, unless an `obstacle` says why it cannot be."""

    key: str
    statistic: Literal["hour", "daily", "annual"]
    value: float | None
    obstacle: str | None = None
    national_only: bool = False


@dataclass(frozen=True)
class Readings:
    """Where `below` is set, the value is the limit of detection, or 0 if that is not given (ND)."""

    values: FloatArray
    below: BoolArray
    rule: BelowDetection

    @property
    def counted(self) -> FloatArray:
        """The values as they enter a mean."""
        return np.where(self.below, {"half": 0.5, "limit": 1.0, "zero": 0.0}[self.rule] * self.values, self.values)

    @property
    def highest(self) -> float:
        """As it was measured, or the highest limit of detection if nothing detected reaches that."""
        return float(self.values.max())

    @property
    def highest_is_undetected(self) -> bool:
        """Whether `highest` is only a limit of detection."""
        return self.highest > 0 and bool(self.below[self.values == self.highest].all())

    @property
    def without_limit(self) -> int:
        """How many are a bare ND."""
        return int((self.below & (self.values == 0)).sum())


@dataclass(frozen=True)
class Samples(Readings):
    """The laboratory's results for one substance, and the seasons that they cover."""

    seasons: set[Season | None]

    @property
    def mean(self) -> float | None:
        """If nothing was detected, the highest limit of detection, which the mean is below. None if all are bare ND."""
        if self.below.all():
            return self.highest or None
        return math.fsum(self.counted) / len(self.values)

    @property
    def is_year(self) -> bool:
        """Only a mean of all four seasons stands for a year."""
        return self.seasons.issuperset(Season)

    @property
    def criteria(self) -> list[Criterion]:
        """The highest sample stands for a one-hour value."""
        undetected = "no_detection_limit" if self.mean is None else None
        return [
            Criterion("highest", "hour", self.highest, undetected),
            Criterion("mean", "annual", self.mean, undetected or (None if self.is_year else "not_four_seasons")),
        ]


@dataclass(frozen=True)
class Hours(Readings):
    """The valid hours of one pollutant over a year or a shorter period, in order. Only counts can be taken of none."""

    pollutant: Pollutant
    hour_ending: TimeArray

    @cached_property
    def calendar(self) -> FloatArray:
        """The mean of each day from the first to the last, rounded half up. NaN for a day of under 20 hours."""
        import pandas as pd

        days = pd.Series(self.counted).groupby(day_of(self.hour_ending))
        means, decimals = days.mean().where(days.count() >= HOURS_IN_VALID_DAY), self.pollutant.units.decimals
        return np.array([x if np.isnan(x) else round_decimal(x, decimals) for x in means.asfreq("D")], float)

    @cached_property
    def by_hour_of_day(self) -> FloatArray:
        """The means of the hours that end at 1:00 to 24:00."""
        import pandas as pd

        hours = pd.Series(self.counted).groupby(starting_hour_of(self.hour_ending))
        return np.array(hours.mean().reindex(range(HOURS_IN_DAY)), float)

    @property
    def daily(self) -> FloatArray:
        """The means of the valid days (有効測定日)."""
        return self.calendar[np.isfinite(self.calendar)]

    @property
    def valid_days(self) -> int:
        """有効測定日数."""
        return len(self.daily)

    @property
    def mean(self) -> float | None:
        """Of the hours or, for PM2.5, of the valid days, of which there may be none."""
        terms = self.daily if self.pollutant is Pollutant.PM25 else self.counted
        return float(terms.mean()) if len(terms) else None

    @property
    def highest_day(self) -> float | None:
        """日平均値の最高値."""
        return float(self.daily.max()) if self.valid_days else None

    @property
    def is_year(self) -> bool:
        """Whether there is enough for a long-term evaluation: 6,000 hours or, for PM2.5, 250 valid days."""
        if self.pollutant is Pollutant.PM25:
            return self.valid_days >= PM25_DAYS_IN_VALID_YEAR
        return len(self.values) >= HOURS_IN_VALID_YEAR and self.valid_days > 0

    @property
    def long_term_daily(self) -> float | None:
        """The 2 %-excluded value of SO2 and SPM, and the 98 % value of the others. None for less than a year."""
        rank = excluding_2_percent if self.pollutant in BY_2_PERCENT_EXCLUSION else percentile_98
        return rank(self.daily) if self.is_year else None

    def days_in_zone(self, edge: Limit, limit: Limit) -> int:
        """The days from the lower edge of the NO2 standard's zone to its limit, both included."""
        return int(((edge.value <= self.daily) & (self.daily <= limit.value)).sum())

    @property
    def short_term(self) -> list[Criterion]:
        """短期的評価: every hour and every day is within its limit if the highest is."""
        hour = Criterion("highest_hour", "hour", self.highest)
        obstacle = None if self.valid_days else "no_valid_day"
        day = Criterion("highest_day", "daily", self.highest_day, obstacle, national_only=True)
        return [hour, day] if self.pollutant in BY_2_PERCENT_EXCLUSION else [hour]

    @property
    def long_term(self) -> list[Criterion]:
        """長期的評価, which only a valid year gets."""
        too_short = "under_250_days" if self.pollutant is Pollutant.PM25 else "under_6000_hours"
        obstacle = None if self.is_year else too_short
        mean = Criterion("mean", "annual", self.mean, obstacle)
        daily = Criterion("daily", "daily", self.long_term_daily, obstacle)
        if obstacle or self.pollutant not in BY_2_PERCENT_EXCLUSION:
            return [mean, daily]
        two_days = highest_two_days_running(self.calendar)
        return [mean, daily, Criterion("two_days", "daily", two_days, national_only=True)]

    def long_term_verdict(self, on: date) -> Verdict:
        """Against the national limits in force on a day. Less than a valid year is not evaluated."""
        figures = [(one.value, one.statistic) for one in self.long_term if one.value is not None and not one.obstacle]
        return overall(judge(x, limit).verdict for x, kind in figures for limit in in_force(self.pollutant, kind, on))


def station_year(table: frames.Frame, pollutant: str) -> Hours:
    """From up to twelve months of hourly values, in the unit of the pollutant's standard. Leave missing hours out.

    The columns are `hour_ending`, in Japan Standard Time with no zone, and the pollutant. Only PM2.5 may be negative.
    """
    import pandas as pd

    times, key = pd.DatetimeIndex(frames.cells(table, "hour_ending")), Pollutant(pollutant)
    values = frames.numbers(table, pollutant, -math.inf if key is Pollutant.PM25 else 0)
    if key is Pollutant.SPM:
        require(pollutant, values, 0, MOST_SPM_MG_M3, "It is in mg/m³: divide µg/m³ by 1000.")
    if times.empty or times.tz or not times.equals(times.floor("h").dropna().unique().sort_values()):
        raise ValueError("hour_ending must hold whole hours with no time zone, in order and each once.")
    hour_ending = times.to_numpy("datetime64[m]")
    if day_of(hour_ending)[-1] > Year.starting(day_of(hour_ending)[0]).end_day:
        raise ValueError("the table covers more than twelve months. Give one year at a time.")
    return Hours(values, np.zeros(len(values), dtype=bool), BelowDetection.HALF, key, hour_ending)
