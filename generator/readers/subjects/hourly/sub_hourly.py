"""Rows every few minutes, made into hours as a monitoring station makes them."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from generator.readers.machinery.clock import HOUR_MIN
from generator.readers.machinery.directions import CALM
from generator.readers.subjects.hourly.elements import NET_RADIATION, SOLAR_RADIATION, WIND_DIRECTION
from generator.readers.subjects.hourly.values import POLLUTANT_NAMES, REJECTED, WIND

WIND_MEAN_MIN = 10
OVER_THE_HOUR = (*POLLUTANT_NAMES, SOLAR_RADIATION.name, NET_RADIATION.name)
HOW = (
    "The wind is that of the last 10 minutes of each hour, and temperature, humidity and cloud those on the hour. "
    "Pollutants and radiation are the hour's mean, or blank unless the hour is complete."
)

Hours = Mapping[int, Mapping[int, int]]
"""For each hour, by its end: its rows, by the minutes from their end to the hour's."""


def by_hour(ends: Sequence[int]) -> Hours:
    hours: dict[int, dict[int, int]] = defaultdict(dict)
    for row, end in enumerate(ends):
        hour = math.ceil(end / HOUR_MIN)
        hours[hour][hour * HOUR_MIN - end] = row
    return hours


def hourly_values(name: str, values: Sequence[float], hours: Hours, step: int) -> list[float]:
    """One for each hour, NaN where a row that it needs is blank or absent."""
    window = HOUR_MIN if name in OVER_THE_HOUR else WIND_MEAN_MIN if name in WIND else 1
    made = []
    for rows in hours.values():
        parts = [values[rows[before]] if before in rows else math.nan for before in range(0, window, step)]
        if REJECTED in parts or any(map(math.isnan, parts)):
            made.append(REJECTED if REJECTED in parts else math.nan)
        elif name == WIND_DIRECTION.name:
            made.append(_mean_direction(parts))
        else:
            made.append(float(f"{math.fsum(parts) / len(parts):.15g}"))
    return made


def _mean_direction(degrees: Sequence[float]) -> float:
    """Of unit vectors, so that 350° and 10° give north."""
    blowing = [one for one in degrees if one != CALM]
    if len(set(blowing)) <= 1:
        return blowing[0] if blowing else CALM
    east, north = (math.fsum(part(math.radians(one)) for one in blowing) for part in (math.sin, math.cos))
    return round(math.degrees(math.atan2(east, north)), 6) % 360
