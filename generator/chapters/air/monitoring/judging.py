"""Records the criteria that a station or a sampled place is judged by."""

from collections.abc import Sequence
from dataclasses import replace

from generator.chapters.air.standards import Standards
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.air.pollutants import Pollutant
from models.air.statistics import Criterion, Readings
from models.common.rounding import decimals_in
from models.common.text import Text
from models.evaluation.limits import Verdict
from models.evaluation.verdicts import judge

MOST_EXTRA_DECIMALS = 2


def add_highest(
    scope: Scope, key: str, name: Text, readings: Readings, unit: str, decimals: int, uses: Sequence[Source]
) -> None:
    top, undetected = readings.highest, readings.highest_is_undetected
    places = min(max(decimals, decimals_in(top)), decimals + MOST_EXTRA_DECIMALS)
    scope.add(key, top, unit, places, name=name, below_detection=undetected, uses=uses)


def compare(
    standards: Standards, scope: Scope, pollutant: Pollutant, criterion: Criterion, where: Text, name: Text | None
) -> None:
    """Compares the value that is recorded under the criterion's key. `name` replaces that of the limit's statistic."""
    if not standards.exist(pollutant, criterion.statistic):
        return
    question = standards.question(pollutant, criterion.statistic, where)
    if name and criterion.national_only:
        question = replace(question, limits=standards.context.limits(pollutant, criterion.statistic))
    question, value_id = replace(question, statistic=name or question.statistic), f"{scope.id}.{criterion.key}"
    if not criterion.obstacle:
        scope.compare(scope.recorder.values[value_id], question)
        return
    scope.cannot_compare(criterion.key, question, criterion.obstacle)
    if criterion.statistic == "annual" and criterion.value is not None:
        _note_mean_above(scope, scope.recorder.values[value_id], question)


def _note_mean_above(scope: Scope, mean: Value, annual: Question) -> None:
    """A mean of part of a year gets no verdict, but a reader must hear that it is above the annual limit."""
    above = [limit for limit in annual.limits if judge(mean.value, limit).verdict is Verdict.EXCEEDED]
    if above and not mean.below_detection:
        printed = scope.recorder.printer.agreeing(mean.value, mean.printed, annual.limits)
        scope.recorder.values[mean.id] = mean = replace(mean, printed=printed)
        name = scope.recorder.words["monitoring.above_annual_limit"]
        scope.dataset("above_annual_limit", {"limits": [limit.id for limit in above]}, [mean], name)
        for limit in above:
            named = {"place": annual.place, "pollutant": annual.subject, "limit": limit.figure, "unit": limit.unit}
            scope.find(Level.WARNING, "period_mean_above", mean=mean, name=limit.name, **named)
