"""The statistics and verdicts of a place with hourly values."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from generator.chapters.air.monitoring import judging
from generator.chapters.air.monitoring.periods import Period
from generator.chapters.air.monitoring.places import SERIES, Monitoring, MonitoringStation
from generator.chapters.air.standards import Standards
from generator.readers.subjects.hourly.screening import MOST_OF_A_KIND, spikes_in
from generator.readers.subjects.hourly.station import spell_hour
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.air import campaigns, statistics
from models.air.pollutants import Pollutant
from models.air.statistics import BY_2_PERCENT_EXCLUSION, HOURS_IN_VALID_DAY, Hours
from models.common.arrays import BoolArray, FloatArray, TimeArray
from models.common.text import Text
from models.weather.periods import Season, day_of

METHOD = "air_statistics"
LEAST_VALID_DAYS_IN_CAMPAIGN = 5


def record_station(standards: Standards, scope: Scope, place: MonitoringStation) -> None:
    """`scope` is `air.survey.stations.<id>`."""
    data, words = standards.context.read(place), standards.context.words
    described = {period.key: period.described(words) for period, _ in data.periods}
    scope.dataset("periods", described, place.inputs("hourly", "fiscal_year"), words["monitoring.periods"])
    if "Soramame" in data.station.format:
        scope.find(Level.NOTE, "provisional_values", place=place.label)
    for pollutant in data.series:
        record = _Record(standards, place, data, pollutant)
        for period, among in data.periods:
            if (record.valid & among).any():
                record.add_period(period.under(scope.at(pollutant)), period, among)
        record.find_doubts(scope)


@dataclass(frozen=True)
class _Record:
    """One pollutant at one station. `among` marks the hours of a period or a season."""

    standards: Standards
    place: MonitoringStation
    data: Monitoring
    pollutant: Pollutant

    @cached_property
    def valid(self) -> BoolArray:
        return np.isfinite(self.data.series[self.pollutant].values)

    @cached_property
    def uses(self) -> list[Source]:
        return list(self.place.inputs("hourly", "fiscal_year", "excluded"))

    def add_period(self, scope: Scope, period: Period, among: BoolArray) -> None:
        assert period.days is not None
        hours, words = self._hours(among), scope.recorder.words
        where = period.place_name(words, self.place, len(self.data.periods) > 1)
        values = self._add_statistics(scope, among)
        self._judge_short_term(scope, values, where)
        self._judge_long_term(scope, hours, values, where)
        first_day = day_of(hours.hour_ending)[0]
        curves: dict[str, object] = {"first_day": str(first_day), "daily": _plain(hours.calendar)}
        curves |= {"by_hour": _plain(hours.by_hour_of_day), "peak_hour": int(np.nanargmax(hours.by_hour_of_day)) + 1}
        if len(hours.daily):
            curves["peak_day"] = str(first_day + np.nanargmax(hours.calendar) * campaigns.DAY)
        scope.dataset("course", curves, self._averaged_from(self.pollutant), words["monitoring.course"])

        named = {"place": where, "pollutant": words[self.pollutant]}
        if campaigns.is_by_campaign(period.days):
            self._add_seasons(scope, among, period.days, named)
        elif not hours.is_year:
            scope.find(Level.WARNING, "few_hours", hours=values["valid_hours"], days=values["valid_days"], **named)
            if campaigns.is_by_campaign(own_days := np.unique(day_of(hours.hour_ending))):
                self._add_seasons(scope, among, own_days, named)

    def _add_seasons(self, scope: Scope, among: BoolArray, surveyed: TimeArray, named: dict[str, Text]) -> None:
        days, seasons, words = day_of(self.data.station.hour_ending), campaigns.seasons(surveyed), scope.recorder.words
        for season in map(Season, np.unique(seasons)):
            within = among & np.isin(days, surveyed[seasons == season])
            name, valid_days = words[season.key], 0
            if (within & self.valid).any():
                valid_days = int(self._add_statistics(scope.at(season.key, name), within)["valid_days"].value)
            if valid_days < LEAST_VALID_DAYS_IN_CAMPAIGN:
                scope.find(Level.WARNING, "few_days", season=name, days=valid_days, hours=HOURS_IN_VALID_DAY, **named)

    def find_doubts(self, scope: Scope) -> None:
        """Spikes, each with its row, and values below a limit of detection that is not given."""
        station, name, series = self.data.station, SERIES[self.pollutant], self.data.series[self.pollutant]
        named = {"place": self.place.label, "pollutant": scope.recorder.words[self.pollutant]}
        spikes = [index for index in spikes_in(station, name) if self.valid[index]]
        for index in spikes[:MOST_OF_A_KIND]:
            file, line = station.origin(index, name)
            value, hour = f"{series.values[index]:g}", spell_hour(station.hour_ending[index])
            key = self.place.input("excluded").path
            scope.find(
                Level.WARNING, "spike", file=file, line=line, hour=hour, value=value, unit=series.unit, key=key, **named
            )
        if len(spikes) > MOST_OF_A_KIND:
            scope.find(Level.WARNING, "more_spikes", count=len(spikes) - MOST_OF_A_KIND, **named)
        if unstated := int((series.below_limit & (series.values == 0)).sum()):
            scope.find(Level.WARNING, "no_detection_limit", count=unstated, **named)

    def _counted(self, pollutant: Pollutant) -> FloatArray:
        series = self.data.series[pollutant]
        return self.standards.air.survey.below_detection.counted(series.values, series.below_limit)

    def _hours(self, among: BoolArray) -> Hours:
        chosen = among & self.valid
        return Hours(self.pollutant, self.data.station.hour_ending[chosen], self._counted(self.pollutant)[chosen])

    def _averaged_from(self, *pollutants: Pollutant) -> list[Source]:
        undetected = any(self.data.series[pollutant].below_limit.any() for pollutant in pollutants)
        return [*self.uses, *([self.standards.air.survey.input("below_detection")] if undetected else [])]

    def _add_statistics(self, scope: Scope, among: BoolArray) -> dict[str, Value]:
        context, pollutant, hours = self.standards.context, self.pollutant, self._hours(among)
        unit, decimals, averaged = pollutant.units.ambient, pollutant.units.decimals, self._averaged_from(pollutant)
        series, chosen = self.data.series[pollutant], among & self.valid
        measured, below = series.values[chosen], series.below_limit[chosen]
        values: dict[str, Value] = {}

        def add(key: str, number: float, unit: str, places: int, uses: list[Source], term: str = "") -> None:
            name = context.words[term or f"monitoring.{key}"]
            values[key] = scope.add(key, number, unit, places, name=name, methods=[METHOD], uses=uses)

        add("valid_days", len(hours.daily), "d", 0, self.uses)
        add("valid_hours", len(hours.values), "h", 0, self.uses)
        if below.any():
            add("hours_below_detection", below.sum(), "h", 0, self.uses)
        if hours.mean is not None:
            add("mean", hours.mean, unit, decimals, averaged, "annual" if hours.is_year else "monitoring.period_mean")
        name, places = context.words["monitoring.highest_hour"], 0 if pollutant is Pollutant.PM25 else decimals
        values["highest_hour"] = judging.add_highest(
            scope, "highest_hour", name, measured, below, unit, places, self.uses
        )
        if len(hours.daily):
            add("highest_day", hours.daily.max(), unit, decimals, averaged)

        dated = [*averaged, context.project.project.input("assessed_on")]
        for limit in context.limits(pollutant, "hour") if pollutant in BY_2_PERCENT_EXCLUSION else ():
            add("hours_above", statistics.count_above(measured[~below], limit), "h", 0, dated)
        for limit in context.limits(pollutant, "daily"):
            add("days_above", statistics.count_above(hours.daily, limit), "d", 0, dated)
            for edge in context.limits(pollutant, "daily_zone"):
                add("days_in_zone", ((edge.value <= hours.daily) & (hours.daily <= limit.value)).sum(), "d", 0, dated)
        if pollutant is Pollutant.NOX and Pollutant.NO2 in self.data.series:
            share = statistics.no2_percent(self._counted(Pollutant.NO2)[among], self._counted(pollutant)[among])
            if share is not None:
                add("no2_share", share, "%", 1, self._averaged_from(Pollutant.NO2, pollutant))
        return values

    def _judge_short_term(self, scope: Scope, values: dict[str, Value], where: Text) -> None:
        """Every hour and every day is within its limit if the highest is."""
        standards, pollutant, words = self.standards, self.pollutant, scope.recorder.words
        if standards.exist(pollutant, "hour"):
            question = replace(standards.question(pollutant, "hour", where), statistic=words["monitoring.highest_hour"])
            scope.compare(values["highest_hour"], question)
        if pollutant in BY_2_PERCENT_EXCLUSION:
            question = standards.national_question(pollutant, "daily", words["monitoring.highest_day"], where)
            if "highest_day" in values:
                scope.compare(values["highest_day"], question)
            else:
                scope.cannot_compare("highest_day", question, "no_valid_day")

    def _judge_long_term(self, scope: Scope, hours: Hours, values: dict[str, Value], where: Text) -> None:
        standards, pollutant, words = self.standards, self.pollutant, scope.recorder.words
        annual, daily = (standards.question(pollutant, statistic, where) for statistic in ("annual", "daily"))
        has_annual, has_daily = (standards.exist(pollutant, statistic) for statistic in ("annual", "daily"))
        if not hours.is_year:
            reason = "under_250_days" if pollutant is Pollutant.PM25 else "under_6000_hours"
            for key, question, applies in (("mean", annual, has_annual), ("daily", daily, has_daily)):
                if applies:
                    scope.cannot_compare(key, question, reason)
            if "mean" in values:
                judging.note_mean_above(scope, values["mean"], annual)
            return

        def add(key: str, number: float, name: Text) -> Value:
            units, uses = pollutant.units, self._averaged_from(pollutant)
            return scope.add(key, number, units.ambient, units.decimals, name=name, methods=[METHOD], uses=uses)

        if has_annual:
            scope.compare(values["mean"], annual)
        name = daily.statistic if pollutant in BY_2_PERCENT_EXCLUSION else words["daily_98"]
        value = add("daily", hours.long_term_daily, name)
        if has_daily:
            scope.compare(value, daily)
        if pollutant in BY_2_PERCENT_EXCLUSION:
            question = standards.national_question(pollutant, "daily", words["monitoring.two_days"], where)
            level = statistics.highest_two_days_running(hours.calendar)
            scope.compare(add("two_days", level, question.statistic), question)


def _plain(curve: FloatArray) -> list[float | None]:
    return [float(f"{value:.4g}") if np.isfinite(value) else None for value in curve]
