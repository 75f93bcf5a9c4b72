"""Measurements that cannot simply be compared: those below detection, and means of part of a year."""

from collections.abc import Sequence
from dataclasses import replace

from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.common.arrays import BoolArray, FloatArray
from models.common.rounding import decimals_in
from models.common.text import Text
from models.evaluation.limits import Verdict

MOST_EXTRA_DECIMALS = 2


def add_highest(
    scope: Scope,
    key: str,
    name: Text,
    values: FloatArray,
    below_limit: BoolArray,
    unit: str,
    decimals: int,
    uses: Sequence[Source],
) -> Value:
    """The highest value as it was measured, or the highest limit of detection if nothing detected reaches that."""
    top = float(values.max())
    places = min(max(decimals, decimals_in(top)), decimals + MOST_EXTRA_DECIMALS)
    undetected = top > 0 and bool(below_limit[values == top].all())
    return scope.add(key, top, unit, places, name=name, below_detection=undetected, uses=uses)


def note_mean_above(scope: Scope, mean: Value, annual: Question) -> None:
    """A mean of part of a year gets no verdict, but a reader must hear that it is above the annual limit."""
    above = [limit for limit in annual.limits if limit.verdict(mean.value) is Verdict.EXCEEDED]
    if above and not mean.below_detection:
        printed = scope.recorder.printer.agreeing(mean.value, mean.printed, annual.limits)
        scope.recorder.values[mean.id] = mean = replace(mean, printed=printed)
        name = scope.recorder.words["monitoring.above_annual_limit"]
        scope.dataset("above_annual_limit", {"limits": [limit.id for limit in above]}, [mean], name)
        for limit in above:
            named = {"place": annual.place, "pollutant": annual.subject, "limit": limit.figure, "unit": limit.unit}
            scope.find(Level.WARNING, "period_mean_above", mean=mean, name=limit.name, **named)
