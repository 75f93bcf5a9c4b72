"""The weather of some hours of the day: picked from hourly records, or estimated from a table that has no hours."""

from collections.abc import Iterable, Sequence

import numpy as np

from models.common.arrays import BoolArray, TimeArray
from models.weather.classes import STABILITIES, Stability
from models.weather.frequency import JointFrequency
from models.weather.periods import starting_hour_of

DAYLIGHT = range(6, 18)  # the starting hours of the mean day, which is half the year


def clock_hours(spans: Iterable[tuple[int, int]]) -> list[int]:
    """The hours, named by their start, of spans such as (8, 12) and (22, 5), which runs past midnight."""
    return [hour % 24 for start, end in spans for hour in range(start, end if start < end else end + 24)]


def within(hour_ending: TimeArray, starts: Sequence[int]) -> BoolArray:
    """Which records fall in the hours that begin at these times: work from 8 to 9 meets the record of 9:00."""
    return np.isin(starting_hour_of(hour_ending), starts)


def balancing_neutral_share(table: JointFrequency) -> float:
    """The part of class D that, counted as day with classes A to C-D, makes day half the year, or as near as can be."""
    by_class = table.wind.sum(axis=(0, 2, 3)) + table.calm.sum(axis=0)
    unstable = by_class[[stability.is_unstable for stability in STABILITIES]].sum()
    neutral = by_class[STABILITIES.index(Stability.D)]
    return float(np.clip((table.total / 2 - unstable) / neutral, 0, 1)) if neutral else 0.0


def neutral_share(table: JointFrequency, given_percent: float | None) -> float:
    """The fraction of class D that is day: as given, or else what balances the year."""
    return balancing_neutral_share(table) if given_percent is None else given_percent / 100


def estimated_for(table: JointFrequency, starts: Sequence[int]) -> JointFrequency | None:
    """From a table of the whole day: its day and its night, weighted by how many of the hours fall in each.

    All 24 hours give the table back. None if the table holds no weather of these hours.
    """
    by_day = sum(hour in DAYLIGHT for hour in starts)
    weights = np.array([by_day, len(starts) - by_day], dtype=float)
    part = JointFrequency(table.speed_classes, weights[:, None, None, None] * table.wind, weights[:, None] * table.calm)
    if not part.total:
        return None
    scale = table.total / part.total
    return JointFrequency(table.speed_classes, scale * part.wind, scale * part.calm)
