"""The hourly wind that a prediction names by the id of its station."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from generator.errors import suggest
from generator.project.block import Fault, Input
from generator.project.weather.stations import MAIN
from models.common.text import Text
from models.weather.hourly import HourlyWeather

if TYPE_CHECKING:
    from generator.project.context import Context


@dataclass(frozen=True)
class HourlyWind:
    """`hours_from` are the inputs that the wind of each hour comes from; `uses` adds the anemometer's height."""

    id: str
    name: Text
    weather: HourlyWeather
    anemometer_height_m: float
    hours_from: tuple[Input, ...]
    uses: tuple[Input, ...]


def wind_faults(context: "Context", station_id: str | None, at: Input) -> Iterator[Fault]:
    """For a block's `faults`: why `hourly_wind` cannot serve the id that is written, or left out, `at` an input."""
    weather = context.project.weather
    ids = [station.id for station in weather.stations] if weather else []
    if station_id not in (None, MAIN):
        if station_id not in ids:
            yield Fault(at, f"{station_id} is not an id in weather.stations. {suggest(str(station_id), ids)}")
    elif not (weather and weather.hourly):
        remedy = f"Name one of weather.stations: {', '.join(ids)}." if ids else "Add that, or one of weather.stations."
        yield Fault(at, f"hourly wind is needed, and there is no weather.hourly. {remedy}")


def hourly_wind(context: "Context", station_id: str | None = None) -> HourlyWind:
    """The record of one of `weather.stations` or, with no id, the main one. `wind_faults` vouches for the id."""
    weather = context.project.weather
    assert weather
    station = next((station for station in weather.stations if station.id == station_id), None)
    assert station or station_id in (None, MAIN)
    record = context.read(station) if station else context.read(weather).record
    assert record
    block = station or weather
    hours_from = tuple(block.inputs("hourly", "fiscal_year"))
    return HourlyWind(
        id=station.id if station else MAIN,
        name=station.label if station else weather.station or context.words["met.main"],
        weather=record,
        anemometer_height_m=block.anemometer_height_m,
        hours_from=hours_from,
        uses=(*hours_from, block.input("anemometer_height_m")),
    )
