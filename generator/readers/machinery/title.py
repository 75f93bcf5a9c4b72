"""The labels and the item that a table gives only in its title, as a monthly report does."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from generator.readers.machinery.choosing import entry_for
from generator.readers.machinery.columns import ITEM_NAMES
from generator.readers.machinery.headings import Heading, meaning_of
from generator.readers.machinery.reshape import without_unnamed
from generator.readers.machinery.strips import Frame, Remark, Strip, nearest
from generator.readers.machinery.text import narrow

TITLE = "the title"
_ITEM = re.compile(rf"(?:{'|'.join(ITEM_NAMES)})\s*[:\s]\s*([^\s、,]+(?:\s*\([^)]*\))?)", re.IGNORECASE)


def take_from_title(frame: Frame) -> None:
    """Gives the table the labels that only its title has, and a name to values that have none."""
    named = {frame.column(strip) for strip in frame.strips}
    for label in frame.schema.labels:
        if label.in_title and label not in named and (found := _only_one(frame, label.in_title)):
            remark, value = found
            cells = [value] * len(frame.lines)
            frame.strips.append(Strip(Heading((label.key,)), TITLE, remark.line, cells, frame.lines))
            frame.account.took(remark.line, remark.text, f"{label.key} {value}")
    for strip in frame.strips_of(frame.schema.value):
        if frame.schema.unnamed:
            name = Heading((frame.schema.unnamed.key,))
        elif (found := _only_one(frame, lambda text: _items_in(frame, text))) and _holds_here(frame, found[0]):
            name = frame.renames.applied_to(Heading((found[1],)))
            frame.account.took(found[0].line, found[0].text, f"item {found[1]}")
        elif any(frame.schema.is_value(column) for column in named):
            continue
        else:
            remedy = f"Write 項目：… above the table, or {entry_for(strip, '…')} with the item and its unit."
            raise frame.error(strip.line, f"nothing says what the values are. {remedy}", strip.heading.text)
        frame.strips[frame.strips.index(strip)] = replace(strip, heading=name + without_unnamed(strip.heading))


def _only_one(frame: Frame, values_in: Callable[[str], Sequence[str]]) -> tuple[Remark, str] | None:
    found = nearest(
        [(remark, value) for remark in frame.remarks if remark.is_title for value in values_in(remark.text)]
    )
    return found[0] if len({value for _, value in found}) == 1 else None


def _holds_here(frame: Frame, remark: Remark) -> bool:
    """An earlier table's item does not hold under a title that says something new, such as another item."""
    if not remark.borrowed or remark.line is None:
        return True
    earlier = _words(" ".join(other.text for other in frame.remarks if other.borrowed))
    own = [other for other in frame.remarks if other.is_title and not other.borrowed]
    return all(_words(other.text) <= earlier or frame.account.notes[other.line, other.text] for other in own)


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d]+", text))


def _items_in(frame: Frame, text: str) -> list[str]:
    """What follows 項目, or else the words of a title that name a column, as in 二酸化窒素 月報."""
    if stated := _ITEM.findall(narrow(text)):
        return stated
    words = (re.sub("[月日年]報$|測定結果.*|の?1時間値.*", "", word) for word in re.split(r"[\s、,]+", narrow(text)))
    meanings = {
        word: meaning_of(Heading((word,)), frame.schema) for word in words if not word.lower().startswith("no.")
    }
    by_column = {m.column: word for word, m in meanings.items() if m and frame.schema.is_value(m.column)}
    return list(by_column.values())
