"""How the days of a survey fall into years and seasonal campaigns. Days come in order, and may repeat."""

import numpy as np

from models.common.arrays import BoolArray, IntArray, TimeArray
from models.weather.periods import Year, fiscal_year_of, season_of

DAY = np.timedelta64(1, "D")
NOON = np.timedelta64(12, "h")
LONGEST_BREAK = 3 * DAY
LONGEST_CAMPAIGN = 35 * DAY
MOST_CAMPAIGN_DAYS = 140  # a month in each season


def survey_years(days: TimeArray) -> dict[int, BoolArray]:
    """The days of each fiscal year. A survey of twelve months or less stays whole, under the year in which it began."""
    years = fiscal_year_of(days + NOON)
    if days[-1] <= Year.starting(days[0]).end_day:  # A year from 10:00 ends on the morning of its anniversary.
        return {int(years[0]): np.ones(len(days), dtype=bool)}
    return {int(year): years == year for year in np.unique(years)}


def runs(days: TimeArray) -> list[TimeArray]:
    """The stretches of days that follow one another with no more than a short break."""
    return np.split(days, np.flatnonzero(np.diff(days) > LONGEST_BREAK + DAY) + 1)


def is_by_campaign(days: TimeArray) -> bool:
    """Whether the survey is short by design, rather than a year with data missing."""
    return len(np.unique(days)) <= MOST_CAMPAIGN_DAYS and all(map(_is_campaign, runs(days)))


def seasons(days: TimeArray) -> IntArray:
    """The `Season` of each day. A campaign that crosses into another season belongs whole to that of its middle."""
    standing_for = [np.full_like(run, run[len(run) // 2]) if _is_campaign(run) else run for run in runs(days)]
    return season_of(np.concatenate(standing_for) + NOON)


def _is_campaign(run: TimeArray) -> bool:
    return bool(run[-1] - run[0] < LONGEST_CAMPAIGN)
