"""Line breaks for text inside a drawing."""

import re
import unicodedata

from generator.characters import SELECTORS, SUBSCRIPTS, SUPERSCRIPTS, without_selectors

_NEVER_FIRST = "、。，．・）」』％%ー"
_UNIT = re.compile(rf"[（「『]*(?:[!-~°µ{SUBSCRIPTS}{SUPERSCRIPTS}]+|\S)[{SELECTORS}{_NEVER_FIRST}]* ?| ")


def width_em(text: str) -> float:
    shown = without_selectors(text)
    return sum(1.0 if unicodedata.east_asian_width(character) in "WFA" else 0.54 for character in shown)


def wrap(text: str, em: float) -> str:
    """Break between words, or between Japanese characters, so that lines are at most `em` wide."""
    lines: list[str] = []
    for given in text.split("\n"):
        lines.append("")
        for unit in _UNIT.findall(given.replace("\u3000", " ")):
            if lines[-1] and width_em(lines[-1] + unit.rstrip()) > em:
                lines.append("")
            lines[-1] += unit
    return "\n".join(line.rstrip() for line in lines)
