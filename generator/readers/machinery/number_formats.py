"""Words that a cell's number format adds to its number, and that change what it says: "<"0.000 or 0"時台"."""

import operator
import re
from functools import lru_cache

from generator.readers.machinery.text import narrow

TELLING = re.compile(r"[<>≦≧]|未満|以下|以上|時台|不検出|検出され|欠測|静穏|(?<![a-z])(?:n\.?d|calm)", re.IGNORECASE)
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[[^\]]*\]|[_*].|(?P<number>[#0?][#0?,.]*|General)|(?P<bare>.)'
)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?\d+(?:\.\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}


def with_its_words(figure: str, number: float, number_format: str) -> str:
    """`figure`, which spells the number, among any such words of the format."""
    sections = _sections(number_format)
    if not sections:
        return figure
    words = _section_for(number, sections)
    return words.replace("\0", figure).strip() if TELLING.search(words) else figure


@lru_cache(256)
def _sections(number_format: str) -> tuple[tuple[str, str], ...]:
    """Each section's condition and words, with a null where the number goes. Empty if no word tells anything."""
    sections = [["", ""]]
    for token in _TOKEN.finditer(number_format):
        if token[0] == ";":
            sections.append(["", ""])
        elif _CONDITION.fullmatch(token[0]):
            sections[-1][0] = token[0]
        else:
            sections[-1][1] += "\0" if token["number"] else token["quoted"] or token["escaped"] or token["bare"] or ""
    found = tuple((condition, narrow(words)) for condition, words in sections[:3])
    return found if any(TELLING.search(words) for _, words in found) else ()


def _section_for(number: float, sections: tuple[tuple[str, str], ...]) -> str:
    """With no conditions, the sections are for positive numbers, negative ones and zero."""
    if not any(condition for condition, _ in sections):
        place = 1 if number < 0 else 2 if number == 0 else 0
        return sections[place if place < len(sections) else 0][1]
    for condition, words in sections:
        test = _CONDITION.fullmatch(condition)
        if not test or _TESTS[test[1]](number, float(test[2])):
            return words
    return ""
