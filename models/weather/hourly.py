"""Hourly surface weather at one place."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from models.common.arrays import BoolArray, FloatArray, TimeArray


@dataclass(frozen=True)
class HourlyWeather:
    """Parallel arrays in time order, one entry for each hour on record. NaN marks a value that is missing.

    Times are Japan Standard Time and name the end of their hour. A calm hour needs no direction.
    `station` is the name that the record itself gives, if any.
    """

    hour_ending: TimeArray
    speed_m_s: FloatArray
    direction_deg: FloatArray
    solar_kw_m2: FloatArray
    net_radiation_kw_m2: FloatArray
    cloud_tenths: FloatArray
    temperature_c: FloatArray
    humidity_percent: FloatArray
    station: str = ""

    def where(self, wanted: BoolArray) -> "HourlyWeather":
        columns: dict[str, Any] = {name: column[wanted] for name, column in vars(self).items() if name != "station"}
        return replace(self, **columns)

    def has(self, column: str) -> bool:
        """Whether the column of this name holds any value."""
        return bool(np.isfinite(getattr(self, column)).any())

    def at(self, hour_ending: TimeArray) -> "HourlyWeather":
        """The record at other hours, blank where it has no entry."""
        index = np.searchsorted(self.hour_ending, hour_ending).clip(max=len(self.hour_ending) - 1)
        held = self.hour_ending[index] == hour_ending
        columns: dict[str, Any] = {
            name: np.where(held, column[index], np.nan)
            for name, column in vars(self).items()
            if name not in ("hour_ending", "station")
        }
        return replace(self, hour_ending=hour_ending, **columns)

    def taking(self, columns: Iterable[str], other: "HourlyWeather") -> "HourlyWeather":
        """With these columns from the same hours of another station."""
        simultaneous = other.at(self.hour_ending)
        return replace(self, **{name: getattr(simultaneous, name) for name in columns})
