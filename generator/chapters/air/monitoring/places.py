"""The places of the air survey in the project file, and what their files hold."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import Annotated, Any, Literal, get_args

import numpy as np
from pydantic import BeforeValidator, Field

from generator.chapters.air.monitoring.periods import Period
from generator.errors import suggest
from generator.project.background import Years
from generator.project.block import Block, Entry, Fault
from generator.project.context import Context
from generator.project.data_file import DataFile, DataFiles, sources
from generator.project.fields import Day, Prose, Typed, between
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly import Series, Station, read_hourly
from generator.readers.subjects.samples import Sample, read_samples
from models.air import campaigns
from models.air.pollutants import Pollutant
from models.common.arrays import BoolArray, TimeArray
from models.weather.periods import Season, day_of, fiscal_year_of, starting_hour_of

_Name = Literal["NO", "NO2", "NOx", "SO2", "SPM", "PM25"]
SERIES = {Pollutant(name): name.replace("PM25", "PM2.5") for name in get_args(_Name)}
"""What the reader of hourly values calls each pollutant."""


def _without_point(value: Any) -> Any:
    return "PM25" if value == "PM2.5" else value


Monitored = Annotated[_Name, BeforeValidator(_without_point)]


class Exclusion(Block):
    """Hours that the author judges invalid. The report lists them with the reason."""

    date: Day
    hours: Annotated[list[Annotated[int, between(1, 24), Typed]], Field(min_length=1)] | None = None
    """The ends of the hours, from 1 to 24. Left out, the whole day."""
    pollutants: Annotated[list[Monitored], Field(min_length=1)] | None = None
    """Left out, all of them."""
    reason: Prose

    def covers(self, station: Station, pollutant: Pollutant) -> BoolArray:
        within = day_of(station.hour_ending) == np.datetime64(self.date)
        if self.hours:
            within &= np.isin(starting_hour_of(station.hour_ending) + 1, self.hours)
        return within & (self.pollutants is None or pollutant in self.pollutants)


@dataclass(frozen=True)
class Monitoring:
    """The series of a station, blank in the hours that are not to be used, and its periods."""

    station: Station
    series: Mapping[Pollutant, Series]
    periods: list[Period]

    def valid_on(self, days: TimeArray, pollutant: str) -> BoolArray:
        """The hours of these days that have a value."""
        has_value = pollutant in self.series and np.isfinite(self.series[Pollutant(pollutant)].values)
        return np.isin(day_of(self.station.hour_ending), days) & has_value

    def periods_with(self, pollutant: str) -> list[Period]:
        return [period for period in self.periods if self.valid_on(period.days, pollutant).any()]


class SurveyPoint(Entry):
    source: Prose | None = None
    """Who measured or published the data."""
    method: Prose | None = None
    """How they were measured."""


class MonitoringStation(SurveyPoint):
    """A place with hourly values: a public station, or the survey's own campaigns."""

    hourly: DataFiles
    """Files from そらまめくん or NIES, or a table of your own."""
    fiscal_year: Years | None = None
    """Use only April to March of this year, or of each of these."""
    pollutants: Annotated[list[Monitored], Field(min_length=1)] | None = None
    """Report only these."""
    excluded: list[Exclusion] = Field(default_factory=list)

    def faults(self, context: Context) -> Iterator[Fault]:
        if not self.hourly:
            yield Fault(self.input("hourly"), "is empty. Name a file, a folder or a ZIP archive.")

    def read(self, context: Context) -> Monitoring:
        station = self._only_station(context)
        years = fiscal_year_of(station.hour_ending)
        wanted = np.isin(years, self.fiscal_year or years)
        measured = {key: station.series[name] for key, name in SERIES.items() if name in station.series}
        self._check_exclusions(context, station, measured)
        series = {}
        for pollutant in measured:
            left_out = np.any([~wanted, *(rule.covers(station, pollutant) for rule in self.excluded)], axis=0)
            values = np.where(left_out, np.nan, measured[pollutant].values)
            if np.isfinite(values).any() and pollutant in (self.pollutants or SERIES):
                series[pollutant] = replace(measured[pollutant], values=values)

        used = np.any([np.zeros_like(wanted), *(np.isfinite(one.values) for one in series.values())], axis=0)
        if lacking := [year for year in self.fiscal_year or () if year not in years[used]]:
            held = ", ".join(map(str, np.unique(years)))
            raise context.error(
                self.input("fiscal_year"), f"the data hold no value of {lacking[0]}. Use one of: {held}."
            )
        if absent := [key for key in self.pollutants or () if key not in series]:
            raise context.error(self.input("pollutants"), f"the data hold no {', '.join(absent)}. Remove it.")
        if not series:
            raise context.error(
                self.input("hourly"), f"holds none of {', '.join(SERIES.values())}. Check the headings."
            )
        days = day_of(station.hour_ending)[used]
        groups = {year: years[used] == year for year in sorted(self.fiscal_year or ())} or campaigns.survey_years(days)
        return Monitoring(station, series, [Period(year, np.unique(days[among])) for year, among in groups.items()])

    def _only_station(self, context: Context) -> Station:
        station, *others = read_hourly(context.files, sources(context, self.hourly))
        if others:
            names = ", ".join(one.name or "one unnamed" for one in (station, *others)[:10])
            raise context.error(
                self.input("hourly"), f"holds several stations ({names}). Set `station` beside each file."
            )
        return station

    def _check_exclusions(self, context: Context, station: Station, measured: Mapping[Pollutant, Series]) -> None:
        """Each must exclude something. The reader's warning that such a value is used is then untrue, and goes."""
        for rule in self.excluded:
            cells = {
                (*station.origins.of(row, SERIES[pollutant]), SERIES[pollutant])
                for pollutant, series in measured.items()
                for row in series.rows[rule.covers(station, pollutant) & np.isfinite(series.values)]
            }
            if not cells:
                raise context.error(
                    rule.input(), "the data have no value there. Correct the date and hours, or remove it."
                )
            context.files.warnings = [w for w in context.files.warnings if (w.file, w.line, w.field) not in cells]


@dataclass(frozen=True)
class Sampling:
    """The samples of a place by period. Each has its season."""

    periods: dict[Period, list[Sample]]

    def periods_with(self, substance: str) -> list[Period]:
        return [period for period, own in self.periods.items() if any(substance in one.readings for one in own)]


class SampledPlace(SurveyPoint):
    """A place with results from a laboratory: hydrogen chloride, mercury, dioxins or dust fall."""

    table: DataFile
    """A row for each date or season. Of several places, the one named by `station`, or else by this id, is taken."""
    period: Prose | None = None
    """When the samples were taken, if the table has no dates."""

    def read(self, context: Context) -> Sampling:
        samples = self._own(context, read_samples(context.files, self.table.path(context), self.table))
        if samples[0].date is None:
            years = sorted({sample.fiscal_year for sample in samples}, key=lambda year: year or 0)
            if len(years) > 1 and years[0] is None:
                raise context.error(self.input("table"), "some rows have no fiscal year (年度). Give it in every row.")
            no_days = np.array([], dtype="datetime64[D]")
            return Sampling({Period(n, no_days): [one for one in samples if one.fiscal_year == n] for n in years})
        samples.sort(key=lambda sample: str(sample.date))
        days = np.array([sample.date for sample in samples], dtype="datetime64[D]")
        samples = [
            replace(sample, season=Season(by_date)) if sample.season is None else sample
            for sample, by_date in zip(samples, campaigns.seasons(days), strict=True)
        ]
        by_year = campaigns.survey_years(days).items()
        return Sampling({Period(year, days[among]): list(compress(samples, among)) for year, among in by_year})

    def _own(self, context: Context, samples: list[Sample]) -> list[Sample]:
        if not samples:
            message = "holds no result. Head a column 塩化水素(ppm), 水銀(µg/m³), dioxins(pg-TEQ/m3) or the like."
            raise context.error(self.input("table"), message)
        places = list(dict.fromkeys(sample.place for sample in samples))
        if len(places) == 1 and not (places[0] and self.table.station):
            return samples
        wanted = self.table.station or self.id
        if own := [sample for sample in samples if fold(sample.place) == fold(wanted)]:
            return own
        message = f"has no place {wanted}. Set `station` beside the file. {suggest(wanted, places)}"
        raise context.error(self.input("table"), message)
