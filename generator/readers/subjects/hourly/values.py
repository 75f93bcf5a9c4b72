"""The cells of an element's column as numbers in its unit."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache

from generator.errors import Problem
from generator.readers.machinery import directions, units
from generator.readers.machinery.cells import Notation, is_below_limit
from generator.readers.machinery.clock import HOUR_MIN
from generator.readers.machinery.faults import CellError, counted, quoted
from generator.readers.machinery.fields import Field
from generator.readers.machinery.qualifiers import INTERVAL, SENSE
from generator.readers.machinery.text import CACHED_SPELLINGS, narrow
from generator.readers.subjects.hourly.elements import CLOUD, ELEMENTS, POLLUTANTS, WIND_DIRECTION, WIND_SPEED

REJECTED = math.inf
"""Stands for a value that its publisher marks as unfit for use, inside the readers only."""

# 気象庁の記号: ) may be used as a normal value; ] has too few observations behind it; # is in doubt.
USABLE_MARK, UNFIT_MARKS = ")", ("]", "#")
CLOUD_WORDS = {"0+": "0", "10-": "10"}
FEWEST_TO_JUDGE = 12
WIND = (WIND_SPEED.name, WIND_DIRECTION.name)
POLLUTANT_NAMES = tuple(element.name for element in POLLUTANTS)


def read_values(field: Field, step: int) -> list[float]:
    """With NaN for a blank. Radiation given as the energy of `step` minutes becomes their mean rate."""
    name, notation = field.column.key, field.notation
    is_amount = units.is_energy(notation.unit)
    if (name in POLLUTANT_NAMES or is_amount) and int(minutes := field.facts.get(INTERVAL, step)) != step:
        cause = f"{name} is said to be of {minutes} minutes, but each row is of {step}"
        raise field.doubt(INTERVAL, cause, f"{name} ({step}分)")
    if is_amount:
        notation = Notation(notation.decimal_mark, notation.unit, notation.factor * HOUR_MIN / step, notation.missing)
    known = _value_reader(name, notation)
    if name != WIND_DIRECTION.name:
        return field.parse(known)

    def direction(text: str) -> float:
        try:
            degrees = known(text)
        except CellError:
            return field.direction(text)
        return (degrees + 180) % 360 if field.facts.get(SENSE) == "towards" and math.isfinite(degrees) else degrees

    return field.parse(direction)


def read_below_limit(field: Field) -> list[bool]:
    """Which cells of a pollutant say that it was not detected."""
    return field.parse(lambda text: is_below_limit(text) and not field.notation.is_blank(text))


def wind_warnings(field: Field) -> Iterator[Problem]:
    """What was assumed of calms, and degrees that look like codes."""
    name = field.column.key
    if name not in WIND:
        return
    calms = sorted(filter(directions.is_calm, set(field.cells)))
    if listed := [word for word in calms if field.notation.is_blank(word)]:
        yield field.problem(None, f"{quoted(listed[0])} is a calm here, and is counted although `missing` lists it.")
    if name == WIND_SPEED.name and calms:
        rows = [row for row, cell in enumerate(field.cells) if cell in calms]
        yield field.problem(rows[0], f"read {counted(len(rows), 'calm')} with no figure as 0 m/s, from here.")
    if name == WIND_DIRECTION.name and (field.states_unit or field.options.direction_coding == "degrees"):
        numbers = directions.numbers_among(field.cells, field.notation)
        is_low = len(numbers) >= FEWEST_TO_JUDGE and 0 < max(numbers) <= directions.HIGHEST_CODE
        if is_low and field.direction_coding == "degrees":
            message = (
                f"is read as degrees, but none is above {max(numbers):g}. If they are codes, set `direction_coding`."
            )
            yield field.problem(None, message)


@lru_cache(256)
def _value_reader(name: str, notation: Notation) -> Callable[[str], float]:
    """A parser that remembers its answers from one file to the next, as daily pages repeat them thousands of times."""
    element = ELEMENTS[name]

    @lru_cache(CACHED_SPELLINGS)
    def read(text: str) -> float:
        word = text if "(" in narrow(text) else narrow(text).removesuffix(USABLE_MARK).strip()
        if name in WIND and not word.endswith(UNFIT_MARKS) and directions.is_calm(word):
            return directions.CALM if element is WIND_DIRECTION else 0.0
        if notation.is_blank(word):
            return math.nan
        if word.endswith(UNFIT_MARKS):
            return REJECTED
        if element is WIND_DIRECTION:
            return directions.parse_name(word)
        if element is WIND_SPEED and is_below_limit(word):
            raise CellError(text, "gives no speed. For a calm write 静穏, or the speed that was measured.")
        if element in POLLUTANTS:
            value = notation.reading(word).value or 0.0
        else:
            value = notation.number(CLOUD_WORDS.get(word, word) if element is CLOUD else word)
        if not element.lowest <= value <= element.highest:
            raise CellError(
                text,
                f"is impossible: {value:g} is outside {element.lowest:g} to {element.highest:g} {element.unit}. "
                "Check the unit. Only if it is a code for no value, list it under `missing`.",
            )
        return value

    return read
