"""Day and night in a joint-frequency table, for the sources that emit at some hours only."""

from generator.chapters.air.weather.assess import joint_frequency
from generator.project.context import Context
from generator.results.recorder import Scope
from generator.results.records import Value
from models.common.units import percent
from models.weather.frequency import JointFrequency
from models.weather.time_bands import neutral_share


def divided_table(context: Context, scope: Scope) -> tuple[JointFrequency, Value]:
    """The table, and the part of class D that is day in it: what makes day half the year, unless the project says."""
    weather = context.project.weather
    assert weather
    table, given = context.read(weather).frequency, weather.neutral_daytime_percent
    share = neutral_share(table, given)
    name, uses = context.words["neutral_by_day"], [joint_frequency(scope)]
    by_day = scope.add("neutral_by_day", percent(share), "%", 1, name=name, uses=uses)
    scope.dataset("day", {"balanced": given is None}, [*uses, by_day], name)
    return table.with_neutral_split(share), by_day
