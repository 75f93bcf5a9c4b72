"""The statistics by which monitored air is judged (常時監視). NaN is an hour or a day without a value."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

import numpy as np

from models.air.pollutants import Pollutant
from models.common.arrays import BoolArray, FloatArray, TimeArray
from models.common.rounding import round_decimal
from models.evaluation.limits import Limit, Verdict
from models.weather.periods import day_of

HOURS_IN_VALID_DAY = 20
HOURS_IN_VALID_YEAR = 6000
PM25_DAYS_IN_VALID_YEAR = 250
BY_2_PERCENT_EXCLUSION = (Pollutant.SO2, Pollutant.SPM)
"""These have a short-term evaluation too, and fail the long-term one on two consecutive days above the limit."""


class BelowDetection(StrEnum):
    """What a value below the limit of detection counts as in a mean."""

    HALF = "half"
    LIMIT = "limit"
    ZERO = "zero"

    def counted(self, values: FloatArray, below_limit: BoolArray) -> FloatArray:
        """`values` holds the limit itself wherever `below_limit` is set."""
        return np.where(below_limit, {"half": 0.5, "limit": 1.0, "zero": 0.0}[self] * values, values)


def percentile_98(daily: FloatArray) -> float:
    """年間98%値: of n daily means, number 0.98 n from the lowest, rounded half up."""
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
    levels, counts = np.unique(values[np.isfinite(values)], return_counts=True)
    return int(counts[[limit.verdict(level) is Verdict.EXCEEDED for level in levels]].sum()) if len(levels) else 0


def no2_percent(no2: FloatArray, nox: FloatArray) -> float | None:
    """NO2 / (NO + NO2), over the hours that have both."""
    both = np.isfinite(no2) & np.isfinite(nox)
    return float(100 * no2[both].sum() / nox[both].sum()) if nox[both].sum() > 0 else None


@dataclass(frozen=True)
class Hours:
    """The valid hours of one pollutant over a year or a shorter period, in order. There is at least one."""

    pollutant: Pollutant
    hour_ending: TimeArray
    values: FloatArray

    @cached_property
    def calendar(self) -> FloatArray:
        """The daily mean of each day from the first to the last, rounded half up as monitoring reports it."""
        days = day_of(self.hour_ending)
        index = (days - days[0]).astype(np.intp)
        counts, sums = np.bincount(index), np.bincount(index, self.values)
        means = np.full(len(counts), np.nan)
        for day in np.flatnonzero(counts >= HOURS_IN_VALID_DAY):
            means[day] = round_decimal(sums[day] / counts[day], self.pollutant.units.decimals)
        return means

    @property
    def daily(self) -> FloatArray:
        """The means of the valid days (有効測定日)."""
        return self.calendar[np.isfinite(self.calendar)]

    @property
    def mean(self) -> float | None:
        """Of the hours or, for PM2.5, of the valid days, of which there may be none."""
        terms = self.daily if self.pollutant is Pollutant.PM25 else self.values
        return float(terms.mean()) if len(terms) else None

    @property
    def is_year(self) -> bool:
        """Whether there is enough for a long-term evaluation."""
        if self.pollutant is Pollutant.PM25:
            return len(self.daily) >= PM25_DAYS_IN_VALID_YEAR
        return len(self.values) >= HOURS_IN_VALID_YEAR and len(self.daily) > 0

    @property
    def long_term_daily(self) -> float:
        return (excluding_2_percent if self.pollutant in BY_2_PERCENT_EXCLUSION else percentile_98)(self.daily)

    @property
    def by_hour_of_day(self) -> FloatArray:
        """The means of the hours that end at 1:00 to 24:00."""
        hour = (self.hour_ending.astype("datetime64[h]").astype(np.intp) - 1) % 24
        counts = np.bincount(hour, minlength=24)
        return np.bincount(hour, self.values, 24) / np.where(counts, counts, np.nan)
