"""`weather.abnormal_year`: the earlier years that the year of the weather is tested against."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from generator.project.block import Block, Fault
from generator.project.data_file import DataFile
from generator.project.fields import Id, Number, Prose
from generator.project.weather.stations import HourlyFiles, YearNumber, read_record
from generator.project.weather.wind import wind_faults
from generator.readers.machinery.faults import Faults
from generator.readers.subjects.yearly_counts import YearlyCounts, read_direction_counts, read_speed_counts
from models.weather.abnormal_year import LEVELS_PERCENT, Divisor
from models.weather.classes import SpeedClass
from models.weather.frequency import speed_classes
from models.weather.hourly import HourlyWeather

if TYPE_CHECKING:
    from generator.project.context import Context


@dataclass(frozen=True)
class CountTables:
    tested_year: int
    direction: YearlyCounts[str] | None
    speed: YearlyCounts[SpeedClass] | None


class AbnormalYear(Block):
    """The abnormal-year test (異常年検定). Give `hourly`, or one or both tables of counts."""

    hourly: HourlyFiles | None = None
    """Hourly wind of the earlier years, from the station that is tested."""
    weather_station: Id | None = None
    """The id in `weather.stations` whose year is tested against `hourly`. Left out, it is the main record."""
    direction_counts: DataFile | None = None
    """A table of hours by direction and year."""
    speed_counts: DataFile | None = None
    """A table of hours by speed class and year."""
    tested_year: YearNumber | None = None
    """The column of those tables that is tested. Left out, it is the latest."""
    divisor: Divisor = Divisor.N
    """What the sum of squares is divided by: n, as in the textbook test, or n-1."""
    level_percent: Number = 1
    """The significance level (危険率) of the conclusion and the printed limits: 5, 2.5 or 1."""
    station: Prose | None = None
    """Where the tables of counts were observed."""
    source: Prose | None = None
    """Who observed or published the data."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        if self.level_percent not in LEVELS_PERCENT:
            yield Fault(self.input("level_percent"), "is not a choice. Use 5, 2.5 or 1.")
        if bool(self.hourly) == bool(self.direction_counts or self.speed_counts):
            yield Fault(self.input(), "give either `hourly`, or one or both of `direction_counts` and `speed_counts`.")
        elif self.hourly:
            yield from wind_faults(context, self.weather_station, self.input("weather_station"))
            yield from self.has_no_use_for("tested_year", "station", because="it applies to tables of counts")
        else:
            yield from self.has_no_use_for("weather_station", because="it applies to hourly data")

    def read(self, context: "Context") -> HourlyWeather | CountTables:
        if self.hourly:
            return read_record(context, self, self.hourly, None, None)
        direction = speed = None
        with Faults() as faults:
            with faults.catch():
                if table := self.direction_counts:
                    direction = read_direction_counts(context.files, table.path(context), table)
            if table := self.speed_counts:
                speed = read_speed_counts(context.files, table.path(context), table, speed_classes(context.tables))
        years = [set(read.counts) for read in (direction, speed) if read]
        tested_year = self.tested_year or max(set.union(*years))
        if tested_year not in (shared := set.intersection(*years)):
            held = ", ".join(map(str, sorted(shared))) or "none"
            message = f"{tested_year} must head a column of each table. Add it, or name a year that does: {held}."
            raise context.error(self.input("tested_year"), message)
        return CountTables(tested_year, direction, speed)
