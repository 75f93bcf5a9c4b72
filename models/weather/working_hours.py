"""What is reported of the weather of working hours (作業時間帯), and whether enough of them were observed."""

from collections.abc import Sequence

from models.common.units import DAYS_IN_YEAR, HOURS_IN_DAY

HALF_SEASON_DAYS = 45


def covers_half_a_season(hours: float, clock: Sequence[int]) -> bool:
    """Whether so many observed hours make 45 days of work at these times."""
    return hours >= HALF_SEASON_DAYS * len(clock)


def covers_year(hours: int, least_share: float, hours_per_day: int = HOURS_IN_DAY) -> bool:
    """Whether so many observed hours make this share of a year's."""
    return hours >= least_share * DAYS_IN_YEAR * hours_per_day
