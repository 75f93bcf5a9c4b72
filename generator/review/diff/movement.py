"""How far a value moved."""

import math
from decimal import Decimal, InvalidOperation
from typing import Any

from pydantic_core import to_jsonable_python

from generator.results.input_tree import is_text
from generator.results.printing import decimals_of, number_in
from generator.results.records import Value
from generator.review.diff.inputs import Change

NOISE = 1e-9  # what adding the same numbers in another order may do
NO_RATIO = ("dB", "°", "℃", "°C", "%")  # units in which a percentage of the old value would mislead


def has_moved(change: Change[Value]) -> bool:
    return change.kind == "changed" and (is_shown(change) or is_another_number(change))


def is_another_number(change: Change[Value]) -> bool:
    old, new = change.old, change.new
    if old is None or new is None:
        return False
    last_place = 10.0 ** -decimals_of(new.printed)
    return not math.isclose(old.value, new.value, rel_tol=NOISE, abs_tol=NOISE * last_place)


def is_shown(change: Change[Value]) -> bool:
    """Whether the report prints something else for it."""
    old, new = change.old, change.new
    return old is None or new is None or (old.printed, old.unit) != (new.printed, new.unit)


def difference(change: Change[Value]) -> float | None:
    """Of the unrounded values. There is none between different units, or from a limit of detection."""
    old, new = change.old, change.new
    if old is None or new is None or old.unit != new.unit or old.below_detection or new.below_detection:
        return None
    return new.value - old.value


def percent(change: Change[Value]) -> float | None:
    old, moved = change.old, difference(change)
    if old is None or moved is None or old.value <= 0 or old.value + moved < 0 or old.unit.startswith(NO_RATIO):
        return None
    return ratio if math.isfinite(ratio := 100 * moved / old.value) else None


def printed_difference(change: Change[Value]) -> str | None:
    """Of the printed figures, so that a reader's own subtraction agrees."""
    if change.old is None or change.new is None or difference(change) is None:
        return None
    old, new = _number(change.old.printed), _number(change.new.printed)
    return None if old is None or new is None else f"{new - old:+,f}" if new != old else "0"


def printed_percent(change: Change[Value]) -> str | None:
    ratio = percent(change)
    return None if ratio is None else f"{ratio:+,.1f}%" if abs(ratio) >= 0.05 else "0.0%"


def same_content(old: Any, new: Any) -> bool:
    """Whether two datasets hold the same, but for names and noise, and for whether they have been through JSON."""
    return bool(old == new) or _alike(to_jsonable_python(old), to_jsonable_python(new))


def _alike(old: Any, new: Any) -> bool:
    if old == new or (is_text(old) and is_text(new)):
        return True
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_alike(old[key], new[key]) for key in old)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_alike, old, new))
    return isinstance(old, int | float) and isinstance(new, int | float) and math.isclose(old, new, rel_tol=NOISE)


def _number(printed: str) -> Decimal | None:
    try:
        return None if printed.startswith(("<", ">")) else number_in(printed)
    except InvalidOperation:
        return None
