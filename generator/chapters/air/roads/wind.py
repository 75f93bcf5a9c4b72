"""The wind at the height of a road's sources, hour by hour."""

import numpy as np

from generator.chapters.air.roads.schema import RoadUse
from generator.project.context import Context
from generator.project.weather import hourly_wind
from generator.results.recorder import Scope, Source
from generator.results.records import Dataset, Level, Value
from models.geometry.compass import POINTS
from models.weather.by_hour import WindByHour
from models.weather.periods import HOURS_IN_YEAR
from models.weather.profile import power_law_factor

FEW_HOURS = 6000  # what a year of monitoring needs to count as one


def record_wind(context: Context, road_scope: Scope, use: RoadUse, height: Value) -> tuple[WindByHour, Dataset]:
    """Record `wind.hourly`, the table itself, with `one_over_p`, `records`, `weak` and `prevailing` beside it."""
    words, station = context.words, hourly_wind(context, use.weather_station)
    one_over_p = context.tables["road_wind_exponent"].number("one_over_p", land_use=use.land_use)
    wind = WindByHour.of(station.weather, power_law_factor(station.anemometer_height_m, height.value, 1 / one_over_p))
    if absent := ", ".join(str(hour + 1) for hour in np.flatnonzero(wind.records == 0)):
        message = f"has no wind at {absent} o'clock, and a road is predicted hour by hour. Give all 24 hours."
        raise context.error(station.hours_from[0], message)

    shares, scope = 100 * wind.shares(), road_scope.at("wind", words["roads.wind"])
    whole_day = shares.mean(axis=0)
    content = {
        "station": station.name,
        "anemometer_height_m": station.anemometer_height_m,
        "one_over_p": one_over_p,
        "percent": shares.round(10).tolist(),
        "speed_m_s": wind.mean_speeds_m_s.round(10).tolist(),
        "weak_percent": (100 * wind.weak_shares).round(10).tolist(),
        "day_percent": whole_day.round(10).tolist(),
        "prevailing": [POINTS[sector] for sector in np.flatnonzero((whole_day == whole_day.max()) & (whole_day > 0))],
    }
    profile = scope.add(
        "one_over_p",
        one_over_p,
        "",
        None,
        name=words["roads.one_over_p"],
        methods=["road_wind_exponent"],
        uses=use.inputs("land_use"),
    )
    uses: list[Source] = [*station.uses, use.input("weather_station"), profile, height]
    table = scope.dataset("hourly", content, uses, words["roads.hourly"])
    for key, percent in (("weak", 100 * wind.weak_shares.mean()), ("prevailing", whole_day.max())):
        scope.add(key, percent, "%", 1, name=words[f"roads.{key}"], methods=["road_wind_exponent"], uses=[table])
    hours_from = [*station.hours_from, use.input("weather_station")]
    records = scope.add("records", len(wind.hour), "h", 0, name=words["roads.records"], uses=hours_from)
    if records.value < FEW_HOURS:
        percent = int(100 * records.value / HOURS_IN_YEAR)
        scope.find(Level.WARNING, "road_few_hours", station=station.name, hours=records, percent=percent)
    return wind, table
