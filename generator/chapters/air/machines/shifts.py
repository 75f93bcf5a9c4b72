"""The weather that each shift works in."""

from dataclasses import dataclass

from generator.chapters.activity import expect
from generator.chapters.air.machines.schema import Machines
from generator.chapters.air.weather.assess import joint_frequency
from generator.chapters.air.weather.day_and_night import divided_table
from generator.chapters.air.weather.own_hours import record_joint_frequency
from generator.project.context import Context
from generator.project.terrain import relief_of
from generator.readers.subjects.machine_schedule import Shift
from generator.results.recorder import Scope, Source
from generator.results.records import Level
from models.air.areas import AreaModel
from models.air.atmosphere import Atmosphere
from models.air.machines import percent_of_year
from models.common.units import HOURS_IN_YEAR, percent
from models.geometry.compass import POINTS
from models.weather import time_bands
from models.weather.classes import STABILITIES
from models.weather.frequency import JointFrequency
from models.weather.mean_rose import MeanRose
from models.weather.stability import LEAST_CLASSED_SHARE
from models.weather.working_hours import covers_year


@dataclass(frozen=True)
class ShiftWeather:
    model: AreaModel
    uses: list[Source]


def record_shift(context: Context, section: Scope, settings: Machines, shift: Shift) -> ShiftWeather:
    scope, given = section.at("shifts").at(shift), settings.working_hours.input(shift)
    length = scope.add("hours_per_day", len(settings.working_hours.shifts[shift]), "h", 0, uses=[given])
    share = percent_of_year(length.value, settings.days_per_month)
    terms: dict[str, Source] = {"h": length, "d": settings.input("days_per_month")}
    scope.add("share_of_year", share, "%", 1, formula=f"100 × h × d × 12 / {HOURS_IN_YEAR}", terms=terms)

    uses: list[Source]
    if rose := settings.wind_rose:
        expect(scope, rose, "source")
        frequency = context.read(rose).joint_frequency(rose.stability, shift == "day")
        height_m = rose.anemometer_height_m
        uses = [*rose.inputs("table", "anemometer_height_m", "stability")]
    else:
        assert context.project.weather
        frequency, uses = _from_weather(context, scope, settings, shift)
        height_m = context.project.weather.anemometer_height_m
    _record_rose(scope, frequency, uses)
    options = settings.plume_in_weak_wind, settings.interpolate_sectors
    model = AreaModel(frequency, height_m, Atmosphere(context.tables), *options, relief=relief_of(context))
    return ShiftWeather(model, uses)


def _from_weather(
    context: Context, scope: Scope, settings: Machines, shift: Shift
) -> tuple[JointFrequency, list[Source]]:
    weather, given = context.project.weather, settings.working_hours.input(shift)
    assert weather
    climate = context.read(weather)
    clock = settings.working_hours.shifts[shift]
    if not climate.hours:
        table, neutral_by_day = divided_table(context, scope)
        if part := time_bands.estimated_for(table, clock):
            return part, [joint_frequency(scope), neutral_by_day, given]
        remedy = "Share class D between day and night with weather.neutral_daytime_percent."
        raise context.error(given, f"the joint-frequency table has no stability class for these hours. {remedy}")

    among = time_bands.within(climate.hours.weather.hour_ending, clock)
    if not (count := int((among & climate.hours.classed).sum())):
        raise context.error(given, "none of these hours has wind and stability in weather.hourly. Add data for them.")
    observed = scope.add("observed_hours", count, "h", 0, methods=["stability"], uses=[*weather.stability_from, given])
    if not covers_year(count, LEAST_CLASSED_SHARE, len(clock)):
        scope.find(Level.WARNING, "machines_few_hours", shift=scope.names[-1], hours=observed)
    frequency = climate.hours.joint_frequency(among)
    uses: list[Source] = [joint_frequency(scope), given]
    record_joint_frequency(scope, frequency, uses)
    return frequency, uses


def _record_rose(scope: Scope, frequency: JointFrequency, uses: list[Source]) -> None:
    rose, words = MeanRose.of(frequency), scope.recorder.words
    for point, share in zip((*POINTS, "calm"), (*rose.shares, rose.calm_share), strict=True):
        scope.at("direction").add(point, percent(share), "%", 1, name=words.get(f"point.{point}"), uses=uses)
    content = {
        "mean_speed_m_s": rose.mean_speed_m_s.round(6).tolist(),
        "stability_percent": {one: round(frequency.rose([one]).total, 6) for one in STABILITIES},
    }
    scope.dataset("weather", content, uses, words["machines.weather"])
