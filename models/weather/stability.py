"""Pasquill stability of each hour, from the wind and the radiation or cloud."""

from dataclasses import dataclass

import numpy as np

from models.common.arrays import BoolArray, FloatArray, IntArray, TimeArray
from models.common.tables import SHIPPED, Tables
from models.common.units import HOURS_IN_DAY, HOURS_IN_YEAR
from models.geometry.compass import SECTORS, sector_of
from models.weather import frequency
from models.weather.classes import STABILITIES, SpeedClass, Stability
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of, month_of
from models.weather.sun import LatLon, is_daytime

SOLAR_FROM_KW_M2 = (0.60, 0.30, 0.15)
NET_RADIATION_FROM_KW_M2 = (-0.020, -0.040)
CLOUD_FROM_TENTHS = (8, 5)
FIRST_NIGHT_COLUMN = len(SOLAR_FROM_KW_M2) + 1
CLOUD_REACH_H = 4
HOUR = np.timedelta64(1, "h")
UNCLASSED = -1
STABILITY_HEIGHTS_M = (5.0, 20.0)  # what passes for "about 10 m"
LEAST_CLASSED_SHARE = 0.9
MOST_MONTHLY_IMBALANCE = 1.5


@dataclass(frozen=True)
class ClassedHours:
    """Hourly weather with each hour's index into `STABILITIES`, or `UNCLASSED`."""

    weather: HourlyWeather
    daytime: BoolArray
    by_cloud: BoolArray
    stability_index: IntArray
    speed_classes: tuple[SpeedClass, ...]

    @property
    def classed(self) -> BoolArray:
        """The hours that have a wind record and a class."""
        return self.stability_index != UNCLASSED

    @property
    def hours_in_period(self) -> int:
        """From the first day of the record to the last."""
        first, last = day_of(self.weather.hour_ending[[0, -1]])
        return int((last - first) / HOUR) + HOURS_IN_DAY

    @property
    def by_month(self) -> IntArray:
        """The classed hours of January to December."""
        return np.bincount(month_of(self.weather.hour_ending[self.classed]), minlength=13)[1:]

    @property
    def shortfall(self) -> str | None:
        """The gravest reason why the classed hours may not stand for a year, if there is one."""
        if self.classed.sum() < LEAST_CLASSED_SHARE * HOURS_IN_YEAR:
            return "not_a_year"
        if self.by_month.max() > MOST_MONTHLY_IMBALANCE * self.by_month.min():
            return "uneven"
        return "left_out" if self.classed.sum() < LEAST_CLASSED_SHARE * self.hours_in_period else None

    def joint_frequency(self, among: BoolArray | None = None) -> frequency.JointFrequency:
        """The joint frequency of the classed hours, or of those `among` a selection."""
        used = self.classed if among is None else self.classed & among
        period, stability = np.where(self.daytime, frequency.DAY, frequency.NIGHT), self.stability_index
        speed = frequency.class_index(self.weather.speed_m_s, self.speed_classes)
        blows, still = used & (speed >= 0), used & (speed < 0)
        wind, calm = np.zeros((2, len(STABILITIES), len(self.speed_classes), SECTORS)), np.zeros((2, len(STABILITIES)))
        sector = sector_of(self.weather.direction_deg[blows])
        np.add.at(wind, (period[blows], stability[blows], speed[blows], sector), 1)
        np.add.at(calm, (period[still], stability[still]), 1)
        return frequency.JointFrequency(self.speed_classes, wind / used.sum(), calm / used.sum())


def nearest_cloud(hour_ending: TimeArray, cloud_tenths: FloatArray, reach_h: int) -> FloatArray:
    """For each hour, the nearest cloud observation within `reach_h` hours; of two as near, the earlier."""
    seen = np.isfinite(cloud_tenths)
    if not seen.any():
        return cloud_tenths
    times, amounts = hour_ending[seen], cloud_tenths[seen]
    after = np.searchsorted(times, hour_ending).clip(max=len(times) - 1)
    before = (after - 1).clip(min=0)
    nearest = np.where(abs(times[before] - hour_ending) <= abs(times[after] - hour_ending), before, after)
    return np.where(abs(times[nearest] - hour_ending) <= reach_h * HOUR, amounts[nearest], np.nan)


def _band(values: FloatArray, falling_bounds: tuple[float, ...]) -> IntArray:
    """How many bounds a value is below. The margin keeps 1.08 MJ/m² ÷ 3.6 on the 0.30 kW/m² bound."""
    return (values[:, None] < np.array(falling_bounds) - 1e-9).sum(axis=1)


def classify(
    weather: HourlyWeather,
    place: LatLon,
    tables: Tables = SHIPPED,
    *,
    to_10_m: float = 1.0,
    cloud_reach_h: int = CLOUD_REACH_H,
) -> ClassedHours:
    """Class the day by solar radiation, and the night by net radiation or, where that is missing, by cloud.

    `to_10_m` scales the observed speed to the 10 m that the table is drawn up for. Source: NOx manual (2000).
    """
    times = weather.hour_ending
    daytime = is_daytime(times, place)
    cloud = nearest_cloud(times, weather.cloud_tenths, cloud_reach_h)
    by_net_radiation = ~daytime & np.isfinite(weather.net_radiation_kw_m2)
    by_cloud = ~daytime & ~by_net_radiation & np.isfinite(cloud)
    column = np.select(
        [daytime & np.isfinite(weather.solar_kw_m2), by_net_radiation, by_cloud],
        [
            _band(weather.solar_kw_m2, SOLAR_FROM_KW_M2),
            FIRST_NIGHT_COLUMN + _band(weather.net_radiation_kw_m2, NET_RADIATION_FROM_KW_M2),
            FIRST_NIGHT_COLUMN + _band(cloud, CLOUD_FROM_TENTHS),
        ],
        UNCLASSED,
    )

    table = tables["stability"]
    classes = np.array([[STABILITIES.index(Stability(str(cell))) for cell in row[1:]] for row in table.rows])
    speed_at_10_m = frequency.to_observed_step(weather.speed_m_s * to_10_m)
    row = np.searchsorted(table.numbers("below_m_s")[:-1], speed_at_10_m, side="right")
    twilight = by_cloud & (is_daytime(times - HOUR, place) | is_daytime(times + HOUR, place))
    index = np.where(twilight, STABILITIES.index(Stability.D), classes[row, column])

    known = (column != UNCLASSED) & frequency.has_wind_record(weather.speed_m_s, weather.direction_deg)
    return ClassedHours(
        weather, daytime, by_cloud & known, np.where(known, index, UNCLASSED), frequency.speed_classes(tables)
    )
