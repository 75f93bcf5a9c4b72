"""Characters that modify their neighbours: variation selectors (異体字セレクタ), subscripts and superscripts."""

import unicodedata
from enum import Enum, auto
from itertools import groupby

SELECTORS = "".join(map(chr, (*range(0xFE00, 0xFE10), *range(0xE0100, 0xE01F0))))
"""Each picks a variant of the character before it, and has no glyph or width of its own."""
SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₓ"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ"


class Level(Enum):
    BASE = auto()
    SUBSCRIPT = auto()
    SUPERSCRIPT = auto()


def level_of(character: str) -> Level:
    if character in SUBSCRIPTS:
        return Level.SUBSCRIPT
    return Level.SUPERSCRIPT if character in SUPERSCRIPTS else Level.BASE


def without_selectors(text: str) -> str:
    return "".join(character for character in text if character not in SELECTORS)


def full_size(scripts: str) -> str:
    """₂ as 2, and ⁻ as −."""
    return unicodedata.normalize("NFKC", scripts)


def by_level(text: str, keeping: str = "¹²³") -> list[tuple[Level, str]]:
    """NO₂ as NO on the line and 2 below it. A run of `keeping` alone, which every font has, stays as it is."""
    pieces: list[tuple[Level, str]] = []
    for level, characters in groupby(text, level_of):
        run = "".join(characters)
        if level is not Level.BASE and run.strip(keeping):
            pieces.append((level, full_size(run)))
        elif pieces and pieces[-1][0] is Level.BASE:
            pieces[-1] = (Level.BASE, pieces[-1][1] + run)
        else:
            pieces.append((Level.BASE, run))
    return pieces
