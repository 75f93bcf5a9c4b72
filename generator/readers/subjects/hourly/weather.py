"""The hourly weather of one station."""

from collections.abc import Sequence

import numpy as np

from generator.errors import InputError, Problem
from generator.readers.machinery.files import Files
from generator.readers.subjects.hourly import Source, elements, read_hourly
from models.weather.hourly import HourlyWeather


def read_hourly_weather(
    files: Files, sources: Sequence[Source], *, needs_wind: bool = True, anemometer_height_m: float | None = None
) -> HourlyWeather:
    """The record of exactly one station. A blank stays NaN, also for solar radiation at night."""
    if not sources:
        raise InputError(Problem("", None, "no hourly weather file is named. List at least one."))
    station, *others = read_hourly(files, sources)
    where = files.name(sources[0][0])
    if others:
        found = ", ".join(f"{one.name or 'one unnamed'} ({one.origin(0)[0]})" for one in (station, *others))
        message = (
            f"the weather must be of one station, but there are {found}. Set `station` beside each file. "
            "Another station's radiation and cloud go under `weather.radiation`."
        )
        raise InputError(Problem(where, None, message))
    speed, direction = station.values(elements.WIND_SPEED.name), station.values(elements.WIND_DIRECTION.name)
    has = {"wind speed (風速)": np.isfinite(speed), "wind direction (風向)": np.isfinite(direction) | station.calm}
    if needs_wind and (lacking := [name for name, hours in has.items() if not hours.any()]):
        raise InputError(Problem(where, None, f"has no {' and no '.join(lacking)}. Add a file that has the wind."))
    wind = station.series.get(elements.WIND_SPEED.name)
    if wind and wind.heights_m and anemometer_height_m not in (None, *wind.heights_m):
        message = (
            f"the heading puts the wind at {wind.heights_m[0]:g} m, but `anemometer_height_m`, which is used, "
            f"at {anemometer_height_m:g} m. Correct one of them."
        )
        files.warn(Problem(where, None, message))
    return HourlyWeather(
        hour_ending=station.hour_ending,
        speed_m_s=speed,
        direction_deg=direction,
        solar_kw_m2=station.values(elements.SOLAR_RADIATION.name),
        net_radiation_kw_m2=station.values(elements.NET_RADIATION.name),
        cloud_tenths=station.values(elements.CLOUD.name),
        temperature_c=station.values(elements.TEMPERATURE.name),
        humidity_percent=station.values(elements.HUMIDITY.name),
        station=station.name,
    )
