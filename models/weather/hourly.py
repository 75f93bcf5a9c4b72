"""Hourly surface weather at one place."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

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
        """The wanted hours."""
        return self._mapped(lambda column: column[wanted], self.hour_ending[wanted])

    def has(self, column: str) -> bool:
        """Whether the column of this name holds any value."""
        return bool(np.isfinite(getattr(self, column)).any())

    def at(self, hour_ending: TimeArray) -> "HourlyWeather":
        """The record at other hours, blank where it has no entry."""
        index = np.searchsorted(self.hour_ending, hour_ending).clip(max=len(self.hour_ending) - 1)
        held = self.hour_ending[index] == hour_ending
        return self._mapped(lambda column: np.where(held, column[index], np.nan), hour_ending)

    def taking(self, columns: Iterable[str], other: "HourlyWeather") -> "HourlyWeather":
        """With these columns from the same hours of another station."""
        simultaneous = other.at(self.hour_ending)
        return replace(self, **{name: getattr(simultaneous, name) for name in columns})

    def _mapped(self, change: Callable[[FloatArray], FloatArray], hour_ending: TimeArray) -> "HourlyWeather":
        names = vars(self).keys() - {"hour_ending", "station"}
        return HourlyWeather(hour_ending, **{name: change(getattr(self, name)) for name in names}, station=self.station)
