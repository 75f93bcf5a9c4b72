"""Chapter numbers as Word's own, which it puts before the page number in the footer and in the contents.

Word takes that prefix from the list number of the section's Heading 1 (ECMA-376, `chapStyle` of `pgNumType`).
"""

from collections.abc import Sequence

from generator.render.parts import Part
from generator.render.word.xml import Element, w

NO_LIST, STYLES_LIST = 0, 1
_CHAPTER_LEVEL = 1  # level 0 is the 6 of 6.1, which no paragraph has


def is_numbered(part: Part) -> bool:
    """Whether the part opens with a heading whose number is the prefix of its pages."""
    return part.is_chapter and bool(part.targets) and part.targets[0].level == 1


def in_list(number: int) -> Element:
    """The setting of a Heading 1 that is in this list."""
    return w("numPr", w("ilvl", val=_CHAPTER_LEVEL), w("numId", val=number))


def list_of(part: Part) -> int:
    """Each chapter has a list that starts at its own number, as a report may skip some."""
    return STYLES_LIST + _numbers(part)[1]


def numbering(chapters: Sequence[Part], part_number: int) -> Element:
    levels = w(
        "abstractNum",
        w("multiLevelType", val="multilevel"),
        _level(0, part_number, "%1"),
        _level(_CHAPTER_LEVEL, 1, "%1.%2", w("pStyle", val="Heading1")),
        abstractNumId=0,
    )
    lists = [w("num", w("abstractNumId", val=0), numId=STYLES_LIST)]
    for chapter in chapters:
        starts = (w("lvlOverride", w("startOverride", val=n), ilvl=level) for level, n in enumerate(_numbers(chapter)))
        lists.append(w("num", w("abstractNumId", val=0), *starts, numId=list_of(chapter)))
    return w("numbering", levels, *lists)


def _numbers(chapter: Part) -> list[int]:
    return [int(number) for number in chapter.targets[0].number.split(".")]


def _level(level: int, start: int, text: str, style: Element | None = None) -> Element:
    settings = w("start", val=start), w("numFmt", val="decimal"), style, w("suff", val="space"), w("lvlText", val=text)
    return w("lvl", *settings, ilvl=level)
