"""`weather.stations` and `weather.radiation`: hourly records from further stations."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Literal

import numpy as np
from pydantic import Field

from generator.project.block import Block, Entry, Fault
from generator.project.data_file import DataFiles, FileBlock, sources
from generator.project.fields import Prose, Typed, between
from generator.readers.subjects.hourly.weather import read_hourly_weather
from models.weather.frequency import has_wind_record
from models.weather.hourly import HourlyWeather
from models.weather.periods import fiscal_year_of

if TYPE_CHECKING:
    from generator.project.context import Context

MAIN = "main"  # stands for the main record among the ids of stations
SKY_COLUMNS = {"solar_radiation": "solar_kw_m2", "net_radiation": "net_radiation_kw_m2", "cloud": "cloud_tenths"}

SkyElement = Literal["solar_radiation", "net_radiation", "cloud"]
HourlyFiles = Annotated[DataFiles, Field(min_length=1)]
AnemometerHeight = Annotated[float, between(1, 500), Typed]
YearNumber = Annotated[int, between(1900, 2200), Typed]


def read_record(
    context: "Context", block: Block, files: list[FileBlock], fiscal_year: int | None, anemometer_height_m: float | None
) -> HourlyWeather:
    """The hours that the keys `hourly` and `fiscal_year` of a block choose."""
    weather = read_hourly_weather(context.files, sources(context, files), anemometer_height_m=anemometer_height_m)
    years = fiscal_year_of(weather.hour_ending)
    with_wind = np.unique(years[has_wind_record(weather.speed_m_s, weather.direction_deg)])
    if not with_wind.size:
        raise context.error(block.input("hourly"), "no hour has both a wind speed and a direction. Add data that do.")
    if fiscal_year is None:
        return weather
    if fiscal_year not in with_wind:
        held = ", ".join(map(str, with_wind))
        raise context.error(block.input("fiscal_year"), f"the data hold no hour of that year. Use one of: {held}.")
    return weather.where(years == fiscal_year)


class WeatherStation(Entry):
    """A further station. It is reported in the survey, and a prediction can take its wind by its id."""

    hourly: HourlyFiles
    """Hourly wind, and any of temperature, humidity and radiation."""
    anemometer_height_m: AnemometerHeight
    """Height above the ground at which the wind was measured."""
    fiscal_year: YearNumber | None = None
    """Use only April to March of this year."""
    source: Prose | None = None
    """Who observed or published the data."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        if self.id == MAIN:
            yield Fault(self.input("id"), "stands for the main weather in the ids of results. Choose another.")

    def read(self, context: "Context") -> HourlyWeather:
        assert context.project.weather
        record = read_record(context, self, self.hourly, self.fiscal_year, self.anemometer_height_m)
        context.project.weather.check_place_for(context, record)
        return record


class Radiation(Block):
    """Another station, whose radiation and cloud are joined to the main record's wind, hour by hour."""

    hourly: HourlyFiles
    """Hourly solar radiation, net radiation or cloud."""
    elements: Annotated[list[SkyElement], Field(min_length=1)] | None = None
    """What to take from it. Left out, it is whatever the main record lacks altogether."""
    station: Prose | None = None
    """Where they were observed."""
    source: Prose | None = None
    """Who observed or published the data."""

    def joined_to(self, context: "Context", record: HourlyWeather) -> tuple[HourlyWeather, tuple[str, ...]]:
        """The record with this station's elements, and their names."""
        other = read_hourly_weather(context.files, sources(context, self.hourly), needs_wind=False).at(
            record.hour_ending
        )
        lacking = [name for name, column in SKY_COLUMNS.items() if not record.has(column)]
        wanted = [name for name in SKY_COLUMNS if name in (self.elements or lacking)]
        taken = tuple(name for name in wanted if other.has(SKY_COLUMNS[name]))
        if not wanted:
            raise context.error(
                self.input(), "the main record has all three elements. Name those to take in `elements`."
            )
        if not taken or (self.elements and len(taken) < len(wanted)):
            absent = " or ".join(name for name in wanted if name not in taken)
            message = f"has no {absent} for any hour of the wind. Give data of the same period, or change `elements`."
            raise context.error(self.input("hourly"), message)
        return record.taking((SKY_COLUMNS[name] for name in taken), other), taken
