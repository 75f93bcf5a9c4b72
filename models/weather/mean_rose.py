"""A wind rose that gives each direction one mean speed."""

from dataclasses import dataclass

import numpy as np

from models.common.arrays import FloatArray
from models.geometry.compass import SECTORS, sector_of
from models.weather.classes import STABILITIES, SpeedClass, Stability
from models.weather.frequency import DAY, NIGHT, JointFrequency, is_calm
from models.weather.hourly import HourlyWeather


@dataclass(frozen=True)
class MeanRose:
    """The share of the time and the mean speed of each direction, north first. The speed is 0 where the share is."""

    shares: FloatArray
    mean_speed_m_s: FloatArray
    calm_share: float

    @classmethod
    def of(cls, weather: JointFrequency) -> "MeanRose":
        """Its speeds are means of the classes' representative speeds."""
        by_class = weather.wind.sum(axis=(0, 1))
        shares = by_class.sum(axis=0)
        run = np.array([speed_class.representative_m_s for speed_class in weather.speed_classes]) @ by_class
        return cls(shares, run / np.where(shares, shares, 1), float(weather.calm.sum()))

    def joint_frequency(self, stability: Stability, daytime: bool) -> JointFrequency:
        """All in one stability class, with each direction in a speed class of its own."""
        wind, calm = np.zeros((2, len(STABILITIES), SECTORS, SECTORS)), np.zeros((2, len(STABILITIES)))
        cell, total = (DAY if daytime else NIGHT, STABILITIES.index(stability)), self.shares.sum() + self.calm_share
        wind[cell], calm[cell] = np.diag(self.shares) / total, self.calm_share / total
        return JointFrequency(tuple(SpeedClass(u, u, u) for u in self.mean_speed_m_s.tolist()), wind, calm)


def observed_rose(weather: HourlyWeather) -> MeanRose:
    """Every hour must have a wind record. Shares are of all of them, calms included."""
    blowing = weather.where(~is_calm(weather.speed_m_s))
    sectors, hours = sector_of(blowing.direction_deg), len(weather.speed_m_s)
    counts = np.bincount(sectors, minlength=SECTORS)
    speeds = np.bincount(sectors, blowing.speed_m_s, SECTORS) / np.maximum(counts, 1)
    return MeanRose(counts / hours, speeds, 1 - len(sectors) / hours)
