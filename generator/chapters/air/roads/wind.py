"""The wind at the height of a road's sources, hour by hour."""

import numpy as np

from generator.chapters.air.roads.schema import RoadUse
from generator.project.context import Context
from generator.project.weather import hourly_wind
from generator.results.recorder import Scope, Source
from generator.results.records import Dataset, Level, Value
from models.air.road import wind_at_source, wind_frequency
from models.air.statistics import HOURS_IN_VALID_YEAR
from models.common.units import HOURS_IN_YEAR, percent
from models.geometry.compass import POINTS
from models.weather.by_hour import WindByHour


def record_wind(context: Context, road_scope: Scope, use: RoadUse, height: Value) -> tuple[WindByHour, Dataset]:
    """Record `wind.hourly`, the table itself, with `one_over_p`, `records`, `weak` and `prevailing` beside it."""
    words, station = context.words, hourly_wind(context, use.weather_station)
    anemometer_m = station.anemometer_height_m
    wind, one_over_p = wind_at_source(station.weather, anemometer_m, height.value, use.land_use, context.tables)
    if absent := ", ".join(str(hour + 1) for hour in np.flatnonzero(wind.records == 0)):
        message = f"has no wind at {absent} o'clock, and a road is predicted hour by hour. Give all 24 hours."
        raise context.error(station.hours_from[0], message)

    frequency, scope = wind_frequency(wind), road_scope.at("wind", words["roads.wind"])
    content = {
        "station": station.name,
        "anemometer_height_m": anemometer_m,
        "one_over_p": one_over_p,
        "percent": frequency.percent.round(10).tolist(),
        "speed_m_s": wind.mean_speeds_m_s.round(10).tolist(),
        "weak_percent": frequency.weak_percent.round(10).tolist(),
        "day_percent": frequency.day_percent.round(10).tolist(),
        "prevailing": [POINTS[sector] for sector in frequency.prevailing],
    }
    name, methods = words["roads.one_over_p"], ["road_wind_exponent"]
    profile = scope.add("one_over_p", one_over_p, "", None, name=name, methods=methods, uses=use.inputs("land_use"))
    uses: list[Source] = [*station.uses, use.input("weather_station"), profile, height]
    table = scope.dataset("hourly", content, uses, words["roads.hourly"])
    for key, share in (("weak", frequency.day_weak_percent), ("prevailing", frequency.day_percent.max())):
        scope.add(key, share, "%", 1, name=words[f"roads.{key}"], methods=methods, uses=[table])
    hours_from = [*station.hours_from, use.input("weather_station")]
    records = scope.add("records", len(wind.hour), "h", 0, name=words["roads.records"], uses=hours_from)
    if records.value < HOURS_IN_VALID_YEAR:
        of_year = int(percent(records.value, HOURS_IN_YEAR))
        scope.find(Level.WARNING, "road_few_hours", station=station.name, hours=records, percent=of_year)
    return wind, table
