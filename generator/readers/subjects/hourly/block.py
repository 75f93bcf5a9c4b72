"""What a format makes of one table: the hours of one station, before files are joined."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from generator.errors import Problem
from generator.readers.machinery.cells import Notation, is_below_limit
from generator.readers.machinery.directions import parse_name
from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import Field
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import CACHED_SPELLINGS, narrow
from generator.readers.subjects.hourly.elements import CLOUD, ELEMENTS, POLLUTANTS, WIND_DIRECTION

REJECTED = math.inf
"""Stands for a value that its publisher marks as unfit for use, inside the readers only."""

# 気象庁の記号: ) may be used as a normal value; ] has too few observations behind it; # is in doubt.
USABLE_MARK, UNFIT_MARKS = ")", ("]", "#")
CLOUD_WORDS = {"0+": "0", "10-": "10"}


@dataclass(frozen=True)
class Block:
    """Parallel sequences in the order of the file. `hours` count from 1970 to the end of each hour.

    `values` are by element, in its unit. `station` is empty if unknown, and `named_in_file` false if it is a guess.
    `below_limit` marks the values of pollutants that are limits of detection.
    """

    file: str
    station: str
    lines: Sequence[int]
    hours: Sequence[int]
    values: Mapping[str, Sequence[float]]
    warnings: tuple[Problem, ...] = ()
    named_in_file: bool = True
    below_limit: Mapping[str, Sequence[bool]] = field(default_factory=dict)


@dataclass(frozen=True)
class Format:
    """A layout of hourly files. `read` returns None for a grid that is not in this layout."""

    name: str
    read: Callable[[Grid, ReadOptions], list[Block] | None]


def read_elements(fields: Mapping[str, Field], faults: Faults) -> dict[str, list[float]]:
    """The values of those fields that are elements, with NaN for a blank."""
    values = {}
    for name, column in fields.items():
        if name in ELEMENTS:
            with faults.catch():
                values[name] = column.parse(_parser(name, column))
    return values


def read_below_limit(fields: Mapping[str, Field]) -> dict[str, list[bool]]:
    """Which cells of each pollutant say that it was not detected."""

    def marks(column: Field) -> list[bool]:
        return column.parse(lambda text: is_below_limit(text) and not column.notation.is_blank(text))

    return {element.name: marks(fields[element.name]) for element in POLLUTANTS if element.name in fields}


def _parser(name: str, field: Field) -> Callable[[str], float]:
    known = _value_reader(name, field.notation)
    if name != WIND_DIRECTION.name:
        return known

    def direction(text: str) -> float:
        try:
            return known(text)
        except CellError:
            return field.direction(text)

    return direction


@lru_cache(256)
def _value_reader(name: str, notation: Notation) -> Callable[[str], float]:
    """A parser that remembers its answers from one file to the next, as daily pages repeat them thousands of times."""
    element = ELEMENTS[name]

    @lru_cache(CACHED_SPELLINGS)
    def read(text: str) -> float:
        word = text if "(" in narrow(text) else narrow(text).removesuffix(USABLE_MARK).strip()
        if notation.is_blank(word):
            return math.nan
        if word.endswith(UNFIT_MARKS):
            return REJECTED
        if element is WIND_DIRECTION:
            return parse_name(word)
        if element in POLLUTANTS:
            value = notation.reading(word).value or 0.0
        else:
            value = notation.number(CLOUD_WORDS.get(word, word) if element is CLOUD else word)
        if not element.lowest <= value <= element.highest:
            raise CellError(
                text,
                f"is impossible: {value:g} is outside {element.lowest:g} to {element.highest:g} {element.unit}. "
                "Check the unit or, if it stands for no value, list it under `missing`.",
            )
        return value

    return read
