"""How often and how fast the wind blows from each direction (風向別出現割合・平均風速), from hourly speeds."""

import numpy as np

from models.geometry.compass import SECTORS, sector_of
from models.weather.frequency import is_calm
from models.weather.hourly import HourlyWeather
from models.weather.mean_rose import MeanRose


def observed_rose(weather: HourlyWeather) -> MeanRose:
    """Every hour must have a wind record. Shares are of all of them, calms included."""
    blowing = weather.where(~is_calm(weather.speed_m_s))
    sectors, hours = sector_of(blowing.direction_deg), len(weather.speed_m_s)
    counts = np.bincount(sectors, minlength=SECTORS)
    speeds = np.bincount(sectors, blowing.speed_m_s, SECTORS) / np.maximum(counts, 1)
    return MeanRose(counts / hours, speeds, 1 - len(sectors) / hours)
