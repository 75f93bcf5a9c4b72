"""The statistics and verdicts of a place where samples were taken."""

import math
from dataclasses import dataclass, replace

import numpy as np

from generator.chapters.activity import expect
from generator.chapters.air.monitoring import judging
from generator.chapters.air.monitoring.places import SampledPlace
from generator.chapters.air.standards import Standards
from generator.readers.subjects.samples import SUBSTANCES, Sample
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.air.pollutants import DUST_FALL, Pollutant, ambient_unit, reported_decimals
from models.common.arrays import BoolArray, FloatArray
from models.common.rounding import decimals_for, decimals_in
from models.common.text import Text
from models.weather.periods import Season


def record_samples(standards: Standards, scope: Scope, place: SampledPlace) -> None:
    """`scope` is `air.survey.samples.<id>`."""
    periods, words = standards.context.read(place).periods, standards.context.words
    described = {period.key: period.described(words) for period, _ in periods}
    scope.dataset("periods", described, place.inputs("table"), words["monitoring.periods"])
    if periods[0][0].year is None:
        expect(scope, place, "period")
    for substance in SUBSTANCES:
        name = words[f"monitoring.{substance}" if substance == DUST_FALL else substance]
        for period, samples in periods:
            if own := [sample for sample in samples if substance in sample.readings]:
                where = period.place_name(words, place, len(periods) > 1)
                _Results(standards, place, substance, own).record(period.under(scope.at(substance, name)), name, where)


@dataclass(frozen=True)
class _Results:
    """The samples of one substance."""

    standards: Standards
    place: SampledPlace
    substance: str
    samples: list[Sample]

    @property
    def values(self) -> FloatArray:
        """With its limit for a sample below detection, and 0 where that is not given."""
        return np.array([sample.readings[self.substance].value or 0.0 for sample in self.samples])

    @property
    def below(self) -> BoolArray:
        return np.array([sample.readings[self.substance].below_limit for sample in self.samples])

    @property
    def has_figure(self) -> bool:
        """Whether there is anything but ND."""
        return bool(self.values.any() or not self.below.all())

    def record(self, scope: Scope, name: Text, where: Text) -> None:
        words = scope.recorder.words
        seasons = {season: [one for one in self.samples if one.season is season] for season in Season}
        for season, samples in seasons.items():
            if samples:
                replace(self, samples=samples)._add_mean(scope.at(season.key, words[season.key]))
        whole_year = all(seasons.values())
        mean = self._add_mean(scope, "four_season_mean" if whole_year else "period_mean")
        highest = None
        if self.has_figure:
            unit, decimals = ambient_unit(self.substance), reported_decimals(self.substance)
            term, uses = words["monitoring.highest"], self.place.inputs("table")
            highest = judging.add_highest(scope, "highest", term, self.values, self.below, unit, decimals, uses)
        if unstated := int((self.below & (self.values == 0)).sum()):
            scope.find(Level.WARNING, "no_detection_limit", count=unstated, place=where, pollutant=name)
        if self.substance != DUST_FALL:
            self._judge(scope, mean, highest, whole_year, where)

    def _add_mean(self, scope: Scope, term: str = "period_mean") -> Value | None:
        """With the counts. If nothing was detected, all that is known is that the mean is below the limit."""
        words, survey = scope.recorder.words, self.standards.air.survey
        uses: list[Source] = [self.place.input("table")]
        scope.add("count", len(self.samples), "", 0, name=words["monitoring.count"], uses=uses)
        if self.below.any():
            scope.add("below_detection", self.below.sum(), "", 0, name=words["monitoring.below_detection"], uses=uses)
        if not self.has_figure:
            return None
        unit, least, name = ambient_unit(self.substance), reported_decimals(self.substance), words[f"monitoring.{term}"]
        if self.below.all():
            return judging.add_highest(scope, "mean", name, self.values, self.below, unit, least, uses)
        mean = math.fsum(survey.below_detection.counted(self.values, self.below)) / len(self.samples)
        two_digits = min(decimals_for(mean, 2), max(map(decimals_in, self.values)))
        uses += survey.inputs("below_detection") if self.below.any() else []
        places = max(least, two_digits, decimals_for(mean, 1))
        return scope.add("mean", mean, unit, places, name=name, uses=uses)

    def _judge(self, scope: Scope, mean: Value | None, highest: Value | None, whole_year: bool, where: Text) -> None:
        standards, pollutant, words = self.standards, Pollutant(self.substance), scope.recorder.words
        if standards.exist(pollutant, "hour"):
            question = replace(standards.question(pollutant, "hour", where), statistic=words["monitoring.highest"])
            if highest:
                scope.compare(highest, question)
            else:
                scope.cannot_compare("highest", question, "no_detection_limit")
        if standards.exist(pollutant, "annual"):
            question = standards.question(pollutant, "annual", where)
            if mean and whole_year:
                scope.compare(mean, replace(question, statistic=words["monitoring.four_season_mean"]))
            else:
                scope.cannot_compare("mean", question, "not_four_seasons" if mean else "no_detection_limit")
                if mean:
                    judging.note_mean_above(scope, mean, question)
