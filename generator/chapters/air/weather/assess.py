"""The weather survey, and the joint frequency that the predictions rest on."""

import numpy as np

from generator.chapters.activity import expect
from generator.chapters.air.weather.abnormal_year import record_abnormal_year
from generator.chapters.air.weather.direction_steps import note_uneven_steps
from generator.chapters.air.weather.surface import Surface, record_correlations, record_directions, rose
from generator.chapters.air.weather.upper_air import record_upper_air
from generator.project.context import Context
from generator.project.weather import Climate, Weather, hourly_wind
from generator.results.recorder import Scope, step
from generator.results.records import Dataset, Level
from models.common.text import Text
from models.weather.classes import STABILITIES, Stability
from models.weather.periods import HOURS_IN_YEAR, day_of, month_of
from models.weather.stability import ClassedHours

STABILITY_HEIGHTS_M = (5.0, 20.0)  # what passes for "about 10 m"
LEAST_CLASSED_SHARE = 0.9
MOST_MONTHLY_IMBALANCE = 1.5
STABILITY_GROUPS = {
    "unstable": [stability for stability in STABILITIES if stability.is_unstable],
    "neutral": [Stability.D],
    "stable": [stability for stability in STABILITIES if stability.is_stable],
}
FREQUENCY_ID = "air.survey.weather.joint_frequency"


def joint_frequency(scope: Scope) -> Dataset:
    """What a result that rests on the weather names as its source."""
    return scope.recorder.datasets[FREQUENCY_ID]


def record_weather(context: Context, survey: Scope, weather: Weather) -> None:
    scope, climate = survey.at("weather").worded("met"), context.read(weather)
    expect(scope, weather, "station", *(() if climate.record else ("period",)))
    winds = [hourly_wind(context)] if climate.record else []
    for main in winds:
        Surface(context, scope, main, climate.borrowed).record()
    if weather.radiation:
        expect(scope, weather.radiation, "station")
        scope.dataset(
            "borrowed", {"elements": list(climate.borrowed)}, [weather.input("hourly"), *weather.borrowed_from]
        )
    if climate.has_stability:
        _record_stability(scope, weather, climate)
    else:
        scope.find(Level.NOTE, "weather_no_stability")

    for station in weather.stations:
        winds.append(hourly_wind(context, station.id))
        Surface(context, scope.at("stations").at(station), winds[-1]).record()
    for wind in winds:
        note_uneven_steps(scope, wind.weather, wind.hours_from[0])
    record_correlations(scope, winds)
    if weather.upper_air:
        record_upper_air(context, scope, weather.upper_air)
    if weather.abnormal_year:
        record_abnormal_year(context, scope, weather.abnormal_year)


def _record_stability(scope: Scope, weather: Weather, climate: Climate) -> None:
    frequency, uses = climate.frequency, weather.stability_from
    wind, calm = 100 * frequency.wind.sum(axis=0), 100 * frequency.calm.sum(axis=0)
    methods = scope.cite("speed_classes", *(_record_hours(scope, weather, climate.hours) if climate.hours else ()))
    speeds = [
        scope.at("representative_speed").add(
            step(it.low_m_s),
            it.representative_m_s,
            "m/s",
            1,
            name=Text.of(str(it)),
            methods=methods,
            uses=[weather.input("hourly" if climate.hours else "joint_frequency")],
        )
        for it in frequency.speed_classes
    ]
    scope.dataset(
        "joint_frequency",
        {
            "speed_classes": [str(speed_class) for speed_class in frequency.speed_classes],
            "representative_m_s": [speed_class.representative_m_s for speed_class in frequency.speed_classes],
            "wind_percent": dict(zip(STABILITIES, wind.round(10).tolist(), strict=True)),
            "calm_percent": dict(zip(STABILITIES, calm.round(10).tolist(), strict=True)),
        },
        uses=[*uses, *speeds, weather.input("anemometer_height_m")],  # its speeds are those at that height
    )
    if not climate.record:
        record_directions(scope, np.append(wind.sum(axis=(0, 1)), calm.sum()), [weather.input("joint_frequency")])

    def add_share(group: str, key: str, percent: float, name: Text) -> None:
        scope.at(group).add(key, percent, "%", 1, name=name, methods=methods, uses=uses)

    for stability, percent in zip(STABILITIES, wind.sum(axis=(1, 2)) + calm, strict=True):
        add_share("stability", stability, percent, Text.of(stability.value))
    roses = {"all": rose(wind.sum(axis=0), calm.sum())}
    for key, classes in STABILITY_GROUPS.items():
        among = np.isin(STABILITIES, classes)
        roses[key] = rose(wind[among].sum(axis=0), calm[among].sum())
        add_share("groups", key, wind[among].sum() + calm[among].sum(), scope.recorder.words[f"group.{key}"])
    scope.dataset("roses", roses, uses)


def _record_hours(scope: Scope, weather: Weather, hours: ClassedHours) -> list[str]:
    """Count the hours, and return the methods that classed them."""
    times, uses = hours.weather.hour_ending, weather.inputs("hourly", "fiscal_year")
    first, last = day_of(times[[0, -1]])
    span = int((last - first) / np.timedelta64(1, "h")) + 24
    counts = scope.at("hours")
    counts.add("in_period", span, "h", 0, uses=uses)
    classed = counts.add(
        "classed", int(hours.classed.sum()), "h", 0, methods=["stability"], uses=weather.stability_from
    )
    left_out = counts.add("left_out", span - classed.value, "h", 0, methods=["stability"], uses=weather.stability_from)

    by_month = np.bincount(month_of(times[hours.classed]), minlength=13)[1:]
    if classed.value < LEAST_CLASSED_SHARE * HOURS_IN_YEAR:
        scope.find(Level.ERROR, "weather_not_a_year", hours=classed)
    elif by_month.max() > MOST_MONTHLY_IMBALANCE * by_month.min():
        scope.find(Level.WARNING, "weather_uneven", least=int(by_month.min()), most=int(by_month.max()))
    elif classed.value < LEAST_CLASSED_SHARE * span:
        scope.find(Level.WARNING, "weather_left_out", hours=left_out)
    low, high = STABILITY_HEIGHTS_M
    if weather.exponent_to_10_m is None and not low <= weather.anemometer_height_m <= high:
        what = scope.recorder.words["anemometer_at"].format(height=f"{weather.anemometer_height_m:g}")
        scope.out_of_range("stability", what)
    return ["stability", *(["stability_by_cloud"] if hours.by_cloud.any() else [])]
