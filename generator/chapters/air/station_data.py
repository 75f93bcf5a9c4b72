"""`air.station_data`: annual statistics of monitoring stations, to which conversions are fitted."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field

from generator.errors import suggest
from generator.project.block import Entry, Fault, Input
from generator.project.context import Context
from generator.project.data_file import DataFiles, sources
from generator.project.fields import Prose, Typed, between
from generator.readers.subjects.station_years import StationYear, read_station_years
from models.air.pollutants import Pollutant
from models.air.statistics import HOURS_IN_VALID_YEAR, has_enough_hours
from models.common import regression
from models.common.arrays import FloatArray


@dataclass(frozen=True)
class Points:
    """Pairs of annual statistics, and how many more were left out for too few hours or, in logarithms, for a zero."""

    records: list[StationYear]
    x: FloatArray
    y: FloatArray
    left_out: int
    fit: regression.Fit | None


class StationData(Entry):
    """A conversion names it with `fit_to`."""

    files: DataFiles
    """NIES annual files, or tables of annual means and daily 98 % or 2 %-excluded values."""
    stations: Annotated[list[str], Field(min_length=1)] | None = None
    """The names or codes of the stations to use. Left out, all are used."""
    fiscal_years: Annotated[list[Annotated[int, between(1900, 2200), Typed]], Field(min_length=1)] | None = None
    """The years to use. Left out, all are used."""
    source: Prose | None = None
    """Who published the data."""

    def read(self, context: Context) -> list[StationYear]:
        records = read_station_years(context.files, sources(context, self.files))
        known = dict.fromkeys(name for record in records for name in (record.station, record.code) if name)
        for name in self.stations or ():
            if name not in known:
                raise context.error(self.input("stations"), f"the files have no station {name}. {suggest(name, known)}")
        years = sorted({record.fiscal_year for record in records})
        for year in self.fiscal_years or ():
            if year not in years:
                message = f"the files have no year {year}. Use: {', '.join(map(str, years))}."
                raise context.error(self.input("fiscal_years"), message)
        return [
            record
            for record in records
            if record.fiscal_year in (self.fiscal_years or years)
            and (not self.stations or {record.station, record.code} & set(self.stations))
        ]

    def points(self, context: Context, of: Pollutant) -> Points:
        """For NOx, the mean of NO2 against that of NOx; for any other, the daily value against the mean."""
        records = context.read(self)
        own = [record for record in records if record.pollutant is of]
        if logarithmic := of is Pollutant.NOX:
            no2 = {record.key: record for record in records if record.pollutant is Pollutant.NO2}
            pairs = [(record, no2[record.key], no2[record.key].mean) for record in own if record.key in no2]
        else:
            pairs = [(record, record, record.daily) for record in own if record.daily is not None]
        valid = [(one, y) for one, other, y in pairs if has_enough_hours(one.hours) and has_enough_hours(other.hours)]
        kept = [(record, y) for record, y in valid if record.mean * y > 0 or not logarithmic]
        x, y = np.array([(record.mean, y) for record, y in kept]).reshape(-1, 2).T
        fit = regression.straight_line(x, y, in_logarithms=logarithmic)
        return Points([record for record, _ in kept], x, y, len(pairs) - len(kept), fit)


def station_data(context: Context) -> dict[str, StationData]:
    return {data.id: data for data in context.chapter("air").station_data} if context.chapter("air") else {}


def fit_faults(context: Context, at: Input, data_id: str, of: Pollutant) -> Iterator[Fault]:
    """What stands in the way of a fit that the input `at` asks for."""
    known = station_data(context)
    if data_id not in known:
        yield Fault(at, f"air.station_data has no entry {data_id}. {suggest(data_id, known)}")
    elif all(file.path(context).exists() for file in known[data_id].files):
        points = known[data_id].points(context, of)
        pairs = "annual means of NOx and NO2" if of is Pollutant.NOX else f"annual means and daily values of {of}"
        if points.fit is None:
            needs = f"at least {regression.FEWEST_POINTS} that differ, each of {HOURS_IN_VALID_YEAR:,} hours or more"
            yield Fault(at, f"{data_id} has {len(points.x)} usable pairs of {pairs}. Give {needs}.")
        elif points.fit.slope <= 0:
            yield Fault(at, f"in {data_id} the {pairs} do not rise together. Add stations or years.")
