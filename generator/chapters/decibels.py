"""The figures to 0.1 dB that let a reader redo a sum or a difference of levels that are reported whole."""

from generator.results.recorder import Scope
from generator.results.records import Value
from models.common.rounding import decimals_beside_whole


def working_decimals(scope: Scope, level_db: float) -> int:
    """The places of a level in a working table. They never contradict the whole number that it is judged by."""
    return decimals_beside_whole(level_db) if scope.recorder.printer.whole_decibels else 1


def with_tenths(scope: Scope, level: Value) -> Value:
    """Record `<key>_tenths` beside a level of this scope, if that is printed whole. Returns the level."""
    if scope.recorder.printer.whole_decibels:
        key = level.id.removeprefix(f"{scope.id}.")
        name = scope.recorder.words["decibels.tenths_of"].format(level=scope.at(key).names[-1])
        decimals = working_decimals(scope, level.value)
        scope.add(f"{key}_tenths", level.value, level.unit, decimals, name=name, formula="L", terms={"L": level})
    return level
