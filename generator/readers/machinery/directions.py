"""Wind directions as names, codes or degrees."""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from generator.readers.machinery import units
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.faults import Ambiguity, CellError
from generator.readers.machinery.options import DirectionCoding
from generator.readers.machinery.text import fold
from models.weather.compass import POINTS, SECTOR_DEG, SECTORS

CALM = -math.inf
"""Stands for a calm among directions in degrees, inside the readers only."""

CALM_NAMES = ("calm", "静穏", "無風", "静", "C")
HIGHEST_CODE = 36  # of the 36-point compass; a number above it can only be degrees or a code for no value
NO_VALUE_CODE = 99
NORTH_CODES = {"north_is_16": 16, "north_is_1": 1, "north_is_0": 0}
CALM_CODES = (0, 17)


def point_names(point: str) -> tuple[str, ...]:
    """The spellings of a compass point: NNW, 北北西, 北々西 and north-northwest."""
    kanji = point.translate(str.maketrans("NESW", "北東南西"))
    words = "".join({"N": "north", "E": "east", "S": "south", "W": "west"}[letter] for letter in point)
    doubled = [f"{kanji[0]}々{kanji[2]}"] if point[1:2] == point[0] else []
    return (point, kanji, *doubled, words)


_BY_NAME = {fold(name): sector * SECTOR_DEG for sector, point in enumerate(POINTS) for name in point_names(point)}
_BY_NAME |= dict.fromkeys(map(fold, CALM_NAMES), CALM)


def parse_name(text: str) -> float:
    """The degrees of a compass point, or `CALM`."""
    degrees = _BY_NAME.get(fold(text))
    if degrees is None or "/" in text:
        raise CellError(text, "is not a wind direction. Use 北北西, NNW, 静穏 or degrees.")
    return degrees


def parse_direction(text: str, notation: Notation, coding: DirectionCoding | None) -> float:
    """Degrees from 0 up to 360, or `CALM`. Only a number needs a `coding`."""
    number = _number(text, notation)
    if number is None:
        return parse_name(text)
    if coding is None:
        raise Ambiguity(
            "its numbers could be degrees or codes. Set `direction_coding` to degrees, "
            "north_is_16 (1 = NNE, as JMA and NIES count), north_is_1 or north_is_0.",
        )
    if coding == "degrees":
        if 0 <= number <= 360:
            return number % 360
    elif number in range(first := min(NORTH_CODES[coding], 1), first + SECTORS):
        return (number - NORTH_CODES[coding]) % SECTORS * SECTOR_DEG
    elif number in CALM_CODES:
        return CALM
    raise CellError(text, f"is no direction when read as {coding}. Correct it, or list it under `missing`.")


def evident_coding(cells: Iterable[str], notation: Notation) -> DirectionCoding | None:
    """Degrees, if the heading says so or too many numbers are high to be slips. Codes never show where north is."""
    if units.factor(notation.unit, "degrees") == 1:
        return "degrees"
    written = [cell for cell in cells if not notation.is_blank(cell)]
    numbers = [number for cell in written if (number := _number(cell, notation)) is not None]
    high = sum(HIGHEST_CODE < number <= 360 and number != NO_VALUE_CODE for number in numbers)
    return "degrees" if high * 4 > len(numbers) else None


def _number(text: str, notation: Notation) -> float | None:
    with suppress(CellError):
        return replace(notation, unit="degrees", factor=1).number(text)
    return None
