"""Marking the words and cells in which two pieces of a report differ: `<del>` on the old, `<ins>` on the new."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby

from lxml.html import Element, HtmlElement

from generator.sheets.matching import match

# A number, a word, or a run of one Japanese script, which is as near to a word as can be had without a dictionary.
_WORD = re.compile(r"[<>]?−?\d+(?:[,.]\d+)*|[^\W\d_\u3000-\uffff]+|[\u4e00-\u9fff々]+|[ァ-ヶー]+|[ぁ-ん]+|\S")
Grid = list[list[HtmlElement | None]]


@dataclass(frozen=True)
class Word:
    """`key` is what is compared. It stands from `start` to `end` in the text or the tail of `holder`."""

    key: str
    holder: HtmlElement
    slot: str = "text"
    start: int = 0
    end: int = 0


def words(element: HtmlElement) -> Iterator[Word]:
    """The number of a heading, table or figure is no word, and a reference is known by what it points to."""
    if "label" in element.classes or not isinstance(element.tag, str):
        return
    if "ref" in element.classes or element.tag == "img":
        yield Word(element.get("href") or element.get("src", ""), element, end=len(element.text or ""))
        return
    yield from _words_in(element, "text")
    for child in element:
        yield from words(child)
        yield from _words_in(child, "tail")


def keys(element: HtmlElement | None) -> tuple[str, ...]:
    return () if element is None else tuple(word.key for word in words(element))


def mark(old: HtmlElement | None, new: HtmlElement | None) -> bool:
    """Mark both in place, and say whether they differ."""
    if old is None or new is None:
        for side, tag in ((old, "del"), (new, "ins")):
            _wrap([] if side is None else list(words(side)), tag)
        return True
    if keys(old) == keys(new):
        return False
    before, after = (side.findall(".//table") for side in (old, new))
    changed: list[tuple[list[Word], list[Word]]] = []
    if len(before) == len(after) == 1:
        changed += _changed_cells(before[0], after[0])
        around = ([word for word in words(side) if not _is_in_table(word)] for side in (old, new))
        changed.append(_changed_words(*around))
    else:
        changed.append(_changed_words(list(words(old)), list(words(new))))
    gone, come = ([word for pair in changed for word in pair[side]] for side in (0, 1))
    _wrap(gone, "del")
    _wrap(come, "ins")
    return bool(gone or come)


def _words_in(holder: HtmlElement, slot: str) -> Iterator[Word]:
    return (Word(found[0], holder, slot, *found.span()) for found in _WORD.finditer(getattr(holder, slot) or ""))


def _is_in_table(word: Word) -> bool:
    return next(word.holder.iterancestors("table"), None) is not None


def _changed_words(old: list[Word], new: list[Word]) -> tuple[list[Word], list[Word]]:
    matcher = SequenceMatcher(None, [word.key for word in old], [word.key for word in new], autojunk=False)
    edits = [edit for edit in matcher.get_opcodes() if edit[0] != "equal"]
    return [word for _, a, b, _, _ in edits for word in old[a:b]], [word for *_, a, b in edits for word in new[a:b]]


def _changed_cells(old: HtmlElement, new: HtmlElement) -> Iterator[tuple[list[Word], list[Word]]]:
    """Rows and columns are matched first, so that one which is added or moved does not shift the rest."""
    before, after = grid_of(old), grid_of(new)
    said = {cell: keys(cell) for table in (old, new) for cell in table.iter("td", "th")}

    def contents(line: list[HtmlElement | None]) -> tuple[tuple[str, ...], ...]:
        return tuple(said[cell] for cell in line if cell is not None)

    def labels(line: list[HtmlElement | None]) -> tuple[tuple[str, ...], ...]:
        return tuple(said[cell] for cell in line if cell is not None and "number" not in cell.classes)

    def headings(line: list[HtmlElement | None]) -> tuple[tuple[str, ...], ...]:
        return tuple(said[cell] for cell in line if cell is not None and cell.tag == "th")

    def results(line: list[HtmlElement | None]) -> frozenset[str]:
        return frozenset(key for cell in line if cell is not None for key in cell.xpath(".//@data-id"))

    rows = match(before, after, lambda row: (results(row), contents(row)), labels, results, parts=contents)
    old_columns, new_columns = (list(map(list, zip(*grid, strict=True))) for grid in (before, after))
    columns = match(old_columns, new_columns, headings, results, parts=contents)
    pairs = dict.fromkeys(
        (before[old_row][old_column], after[row][column])
        for row, old_row in rows.items()
        for column, old_column in columns.items()
    )
    # A merged cell may face several. One that reads the same as any of them has not changed.
    settled = {cell for a, b in pairs if a is not None and b is not None and said[a] == said[b] for cell in (a, b)}
    for a, b in pairs:
        if a is not None and b is not None and not {a, b} <= settled:
            gone, come = _changed_words(list(words(a)), list(words(b)))
            yield [] if a in settled else gone, [] if b in settled else come
            for cell in {a, b} - settled:  # also on the side that only lacks a word, so that both keep the row
                cell.classes.add("changed")
            settled |= {a, b}
    gone, come = ([w for c in it.iter("td", "th") if c not in settled for w in words(c)] for it in (old, new))
    yield gone, come


def grid_of(table: HtmlElement) -> Grid:
    """The cell at each place, a merged one at every place that it covers."""
    rows = list(table.iter("tr"))
    places: dict[tuple[int, int], HtmlElement] = {}
    for line, row in enumerate(rows):
        column = 0
        for cell in row:
            while (line, column) in places:
                column += 1
            down, across = (range(int(cell.get(span, 1))) for span in ("rowspan", "colspan"))
            places |= {(line + y, column + x): cell for y in down for x in across}
    width = max((column + 1 for _, column in places), default=0)
    return [[places.get((line, column)) for column in range(width)] for line in range(len(rows))]


def _wrap(changed: list[Word], tag: str) -> None:
    for (holder, slot), run in groupby(changed, lambda word: (word.holder, word.slot)):
        if holder.tag == "img" and slot == "text":
            holder.classes.add("changed")
            continue
        for cell in (holder, *holder.iterancestors()):
            if cell.tag in ("td", "th"):
                cell.classes.add("changed")
        text = getattr(holder, slot) or ""
        spans: list[tuple[int, int]] = []
        for word in run:
            adjoins = spans and not text[spans[-1][1] : word.start].strip()
            spans.append((spans.pop()[0] if adjoins else word.start, word.end))
        parent, place = (holder, 0) if slot == "text" else (holder.getparent(), holder.getparent().index(holder) + 1)
        for start, end in reversed(spans):
            marked = Element(tag)
            marked.text, marked.tail, text = text[start:end], text[end:], text[:start]
            parent.insert(place, marked)
        setattr(holder, slot, text)
