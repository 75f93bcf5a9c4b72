"""What is reported of the weather of working hours (作業時間帯), and whether enough of them were observed."""

from collections.abc import Sequence

import numpy as np

from models.common.units import HOURS_IN_DAY, percent
from models.weather.classes import STABILITIES, Stability
from models.weather.frequency import JointFrequency
from models.weather.periods import HOURS_IN_YEAR

HALF_SEASON_DAYS = 45


def percent_in(weather: JointFrequency, classes: Sequence[Stability]) -> float:
    """How much of the time is in these stability classes, calms included."""
    among = np.isin(STABILITIES, classes)
    return percent(float(weather.wind[:, among].sum() + weather.calm[:, among].sum()))


def covers_half_a_season(hours: float, clock: Sequence[int]) -> bool:
    """Whether so many observed hours make 45 days of work at these times."""
    return hours >= HALF_SEASON_DAYS * len(clock)


def covers_year(hours: int, least_share: float, hours_per_day: int = HOURS_IN_DAY) -> bool:
    """Whether so many observed hours make this share of a year's."""
    return hours >= least_share * (HOURS_IN_YEAR // HOURS_IN_DAY) * hours_per_day
