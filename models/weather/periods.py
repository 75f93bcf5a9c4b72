"""The days, seasons and fiscal years that hours belong to. An hour is named by its end, so 24:00 closes its day."""

from enum import IntEnum

import numpy as np

from models.common.arrays import IntArray, TimeArray

HOURS_IN_YEAR = 8760


class Season(IntEnum):
    """Three whole months each: spring is March to May."""

    SPRING = 0
    SUMMER = 1
    AUTUMN = 2
    WINTER = 3

    @property
    def key(self) -> str:
        """As written in ids: "spring"."""
        return self.name.lower()


def day_of(hour_ending: TimeArray) -> TimeArray:
    return (hour_ending - np.timedelta64(1, "m")).astype("datetime64[D]")


def month_of(hour_ending: TimeArray) -> IntArray:
    """1 to 12."""
    return day_of(hour_ending).astype("datetime64[M]").astype(np.intp) % 12 + 1


def season_of(hour_ending: TimeArray) -> IntArray:
    """The `Season` of each hour, by its number."""
    return (month_of(hour_ending) - 3) % 12 // 3


def fiscal_year_of(hour_ending: TimeArray) -> IntArray:
    """年度: April to March."""
    return (day_of(hour_ending).astype("datetime64[M]").astype(np.intp) - 3) // 12 + 1970
