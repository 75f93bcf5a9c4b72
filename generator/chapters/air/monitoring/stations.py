"""The statistics and verdicts of a place with hourly values."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from generator.chapters.air.monitoring import judging
from generator.chapters.air.monitoring.periods import Period, record_periods
from generator.chapters.air.monitoring.places import SERIES, Monitoring, MonitoringStation
from generator.chapters.air.standards import Standards, daily_term
from generator.project.block import Input
from generator.readers.subjects.hourly.screening import MOST_OF_A_KIND, spikes_in
from generator.readers.subjects.hourly.station import spell_hour
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.air import campaigns, statistics
from models.air.pollutants import Pollutant
from models.air.statistics import BY_2_PERCENT_EXCLUSION, HOURS_IN_VALID_DAY, Hours, Readings
from models.common.arrays import FloatArray, TimeArray
from models.common.text import Text
from models.weather.periods import Season, day_of


def record_station(standards: Standards, scope: Scope, place: MonitoringStation) -> None:
    """`scope` is `air.survey.stations.<id>`."""
    data = standards.context.read(place)
    record_periods(scope, data.periods, place.inputs("hourly", "fiscal_year"))
    if "Soramame" in data.station.format:
        scope.find(Level.NOTE, "provisional_values", place=place.label)
    for pollutant in data.series:
        record = _Record(standards, place, data, pollutant, place.inputs("hourly", "fiscal_year", "excluded"))
        for period in data.periods_with(pollutant):
            record.add_period(period.under(scope.at(pollutant)), period)
        record.find_doubts(scope)


@dataclass(frozen=True)
class _Record:
    """One pollutant at one station."""

    standards: Standards
    place: MonitoringStation
    data: Monitoring
    pollutant: Pollutant
    uses: list[Input]

    def add_period(self, scope: Scope, period: Period) -> None:
        hours, words = self._hours(period.days), scope.recorder.words
        where = period.place_name(words, self.place, len(self.data.periods) > 1)
        counts = self._add_statistics(scope, hours)
        for criterion in (*hours.short_term, *hours.long_term):
            name = None if criterion.key in ("mean", "daily") else words[f"monitoring.{criterion.key}"]
            judging.compare(self.standards, scope, self.pollutant, criterion, where, name)
        first_day = day_of(hours.hour_ending)[0]
        curves: dict[str, object] = {"first_day": str(first_day), "daily": _plain(hours.calendar)}
        curves |= {"by_hour": _plain(hours.by_hour_of_day), "peak_hour": int(np.nanargmax(hours.by_hour_of_day)) + 1}
        if hours.valid_days:
            curves["peak_day"] = str(first_day + np.nanargmax(hours.calendar) * campaigns.DAY)
        scope.dataset("course", curves, self._averaged_from(self.pollutant), words["monitoring.course"])

        named = {"place": where, "pollutant": words[self.pollutant]}
        if campaigns.is_by_campaign(period.days):
            self._add_seasons(scope, period.days, named)
        elif not hours.is_year:
            scope.find(Level.WARNING, "few_hours", **counts, **named)
            if campaigns.is_by_campaign(own_days := np.unique(day_of(hours.hour_ending))):
                self._add_seasons(scope, own_days, named)

    def _add_seasons(self, scope: Scope, surveyed: TimeArray, named: dict[str, Text]) -> None:
        seasons = campaigns.seasons(surveyed)
        for season in map(Season, np.unique(seasons)):
            name, hours = scope.recorder.words[season.key], self._hours(surveyed[seasons == season])
            if len(hours.values):
                self._add_statistics(scope.at(season.key, name), hours)
            if (days := hours.valid_days) < statistics.LEAST_VALID_DAYS_IN_CAMPAIGN:
                scope.find(Level.WARNING, "few_days", season=name, days=days, hours=HOURS_IN_VALID_DAY, **named)

    def find_doubts(self, scope: Scope) -> None:
        """Spikes, each with its row, and values below a limit of detection that is not given."""
        station, name, series = self.data.station, SERIES[self.pollutant], self.data.series[self.pollutant]
        named = {"place": self.place.label, "pollutant": scope.recorder.words[self.pollutant]}
        spikes = [index for index in spikes_in(station, name) if np.isfinite(series.values[index])]
        for index in spikes[:MOST_OF_A_KIND]:
            file, line = station.origin(index, name)
            value, hour = f"{series.values[index]:g}", spell_hour(station.hour_ending[index])
            key = self.place.input("excluded").path
            scope.find(
                Level.WARNING, "spike", file=file, line=line, hour=hour, value=value, unit=series.unit, key=key, **named
            )
        if len(spikes) > MOST_OF_A_KIND:
            scope.find(Level.WARNING, "more_spikes", count=len(spikes) - MOST_OF_A_KIND, **named)
        if unstated := self._readings(self.pollutant).without_limit:
            scope.find(Level.WARNING, "no_detection_limit", count=unstated, **named)

    def _readings(self, pollutant: Pollutant) -> Readings:
        series = self.data.series[pollutant]
        return Readings(series.values, series.below_limit, self.standards.air.survey.below_detection)

    def _hours(self, days: TimeArray) -> Hours:
        whole, chosen = self._readings(self.pollutant), self.data.valid_on(days, self.pollutant)
        times = self.data.station.hour_ending[chosen]
        return Hours(whole.values[chosen], whole.below[chosen], whole.rule, self.pollutant, times)

    def _averaged_from(self, *pollutants: Pollutant) -> list[Source]:
        undetected = any(self.data.series[pollutant].below_limit.any() for pollutant in pollutants)
        return [*self.uses, *([self.standards.air.survey.input("below_detection")] if undetected else [])]

    def _add_statistics(self, scope: Scope, hours: Hours) -> dict[str, Value]:
        """Returns the counts of valid `days` and `hours`."""
        context, pollutant = self.standards.context, self.pollutant
        unit, decimals, averaged = pollutant.units.ambient, pollutant.units.decimals, self._averaged_from(pollutant)

        def add(key: str, number: float, unit: str, places: int, uses: Sequence[Source], term: str = "") -> Value:
            name = context.words[term or f"monitoring.{key}"]
            return scope.add(key, number, unit, places, name=name, methods=["air_statistics"], uses=uses)

        valid_days = add("valid_days", hours.valid_days, "d", 0, self.uses)
        valid_hours = add("valid_hours", len(hours.values), "h", 0, self.uses)
        if hours.below.any():
            add("hours_below_detection", hours.below.sum(), "h", 0, self.uses)
        if hours.mean is not None:
            add("mean", hours.mean, unit, decimals, averaged, "annual" if hours.is_year else "monitoring.period_mean")
        name, places = context.words["monitoring.highest_hour"], 0 if pollutant is Pollutant.PM25 else decimals
        judging.add_highest(scope, "highest_hour", name, hours, unit, places, self.uses)
        if hours.highest_day is not None:
            add("highest_day", hours.highest_day, unit, decimals, averaged)

        dated = [*averaged, context.project.project.input("assessed_on")]
        for limit in context.limits(pollutant, "hour") if pollutant in BY_2_PERCENT_EXCLUSION else ():
            add("hours_above", statistics.count_above(hours.values[~hours.below], limit), "h", 0, dated)
        for limit in context.limits(pollutant, "daily"):
            add("days_above", statistics.count_above(hours.daily, limit), "d", 0, dated)
            for edge in context.limits(pollutant, "daily_zone"):
                add("days_in_zone", hours.days_in_zone(edge, limit), "d", 0, dated)
        if pollutant is Pollutant.NOX and Pollutant.NO2 in self.data.series:
            no2 = self._readings(Pollutant.NO2).counted[np.isin(self.data.station.hour_ending, hours.hour_ending)]
            if (share := statistics.no2_percent(no2, hours.counted)) is not None:
                add("no2_share", share, "%", 1, self._averaged_from(Pollutant.NO2, pollutant))
        for one in hours.long_term:
            if one.statistic == "daily" and one.value is not None:
                add(one.key, one.value, unit, decimals, averaged, daily_term(pollutant) if one.key == "daily" else "")
        return {"days": valid_days, "hours": valid_hours}


def _plain(curve: FloatArray) -> list[float | None]:
    return [float(f"{value:.4g}") if np.isfinite(value) else None for value in curve]
