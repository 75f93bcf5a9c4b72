"""Wind directions as names, codes or degrees."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from generator.readers.machinery.cells import Notation
from generator.readers.machinery.faults import Ambiguity, CellError
from generator.readers.machinery.options import DirectionCoding
from generator.readers.machinery.text import fold
from models.geometry.compass import POINTS, SECTOR_DEG, SECTORS

CALM = -math.inf
"""Stands for a calm among directions in degrees, inside the readers only."""

CALM_NAMES = ("calm", "静穏", "無風", "静", "C")
HIGHEST_CODE = 36  # of the 36-point compass; a number above it can only be degrees or a code for no value
NO_VALUE_CODE = 99
NORTH_CODES = {"north_is_16": 16, "north_is_1": 1, "north_is_0": 0}
CALM_CODES = (0, 17)
CODINGS: dict[DirectionCoding, str] = {
    "degrees": "0 to 360",
    "north_is_16": "1 = NNE, as JMA and NIES count",
    "north_is_1": "1 to 16",
    "north_is_0": "0 to 15",
    "tens_of_degrees": "36 = north, 0 = calm",
}
CODINGS_OF_COMPASS: dict[str, tuple[DirectionCoding, ...]] = {
    "16": ("north_is_16", "north_is_1", "north_is_0"),
    "36": ("tens_of_degrees",),
}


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
    if is_calm(re.sub(r"[(（].*(?:以下|未満)[)）]$", "", text)):  # 静穏(0.4m/s以下)
        return CALM
    degrees = _BY_NAME.get(fold(text))
    if degrees is None or "/" in text:
        raise CellError(text, "is not a wind direction. Use 北北西, NNW, 静穏 or degrees.")
    return degrees


def is_calm(text: str) -> bool:
    return _BY_NAME.get(fold(text)) == CALM


def parse_direction(text: str, notation: Notation, coding: DirectionCoding | None) -> float:
    """Degrees from 0 up to 360, or `CALM`. Only a number needs a `coding`."""
    number = _number(text, notation)
    if number is None:
        return parse_name(text)
    if coding is None:
        raise Ambiguity(f"its numbers could be degrees or codes. Set `direction_coding` to {_choices(CODINGS)}.")
    if coding == "degrees":
        if 0 <= number <= 360:
            return number % 360
    elif coding == "tens_of_degrees":
        if number in range(HIGHEST_CODE + 1):
            return 10 * number % 360 if number else CALM
    elif number in range(first := min(NORTH_CODES[coding], 1), first + SECTORS):
        return (number - NORTH_CODES[coding]) % SECTORS * SECTOR_DEG
    elif number in CALM_CODES:
        return CALM
    remedy = "If it stands for a calm, write 静穏; if for no value, list it under `missing`."
    raise CellError(text, f"is no direction when read as {coding}. {remedy}")


def settle_coding(
    cells: Iterable[str], notation: Notation, stated: DirectionCoding | None, compass: str | None, is_in_degrees: bool
) -> DirectionCoding | None:
    """What a column's numbers mean, from the option, the `compass` points that the table names, and their size.

    Degrees are evident if too many numbers are high to be slips. Codes of 16 points never show where north is.
    """
    numbers = numbers_among(cells, notation)
    high = sum(HIGHEST_CODE < number <= 360 and number != NO_VALUE_CODE for number in numbers)
    if high * 4 > len(numbers) or not numbers:
        return stated or "degrees"
    if compass is None or (is_in_degrees and not any(numbers)):
        return stated or ("degrees" if is_in_degrees else None)
    fitting = CODINGS_OF_COMPASS.get(compass, ())
    if stated in fitting or (stated is None and len(fitting) == 1):
        return stated or fitting[0]
    if not fitting:
        raise Ambiguity(f"its numbers are codes of {compass} points, which are not read. Write the names or degrees.")
    cause = f"its numbers are codes of {compass} points" + (f", and not {stated}" if stated else "")
    raise Ambiguity(f"{cause}. Set `direction_coding` to {_choices(fitting)}.")


def numbers_among(cells: Iterable[str], notation: Notation) -> list[float]:
    numbers = []
    for cell, count in Counter(cells).items():
        if not notation.is_blank(cell) and (number := _number(cell, notation)) is not None:
            numbers += [number] * count
    return numbers


def _choices(codings: Iterable[DirectionCoding]) -> str:
    return " or ".join(f"{coding} ({CODINGS[coding]})" for coding in codings)


def _number(text: str, notation: Notation) -> float | None:
    with suppress(CellError):
        return replace(notation, unit="degrees").number(text)
    return None
