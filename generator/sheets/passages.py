"""The paragraphs, tables and figures in which two reports differ, under their headings."""

import copy
import io
import pickle
from collections.abc import Iterator
from dataclasses import dataclass, field

from lxml import html
from lxml.html import HtmlElement
from markupsafe import Markup

from generator.render.document import Document
from generator.render.numbering import HEADINGS, title_of
from generator.review.diff.inputs import Change
from generator.sheets.abridging import abridge
from generator.sheets.marking import keys, mark
from generator.sheets.matching import match, side_by_side

_ANY_PREFIX = "drawing-"


@dataclass(frozen=True)
class Passage:
    """What stands under one heading, as rows of the old and the new. `trail` ends with that heading.

    `unquoted` are the captions of the tables and figures that changed and are only named.
    """

    trail: tuple[str, ...]
    rows: list[tuple[Markup | None, Markup | None]]
    unquoted: list[Change[str]]


@dataclass(frozen=True)
class _Stretch:
    """A heading and the blocks up to the next. One with no id of its own is known by its title and its parent."""

    key: tuple[str, ...]
    trail: tuple[str, ...]
    heading: HtmlElement
    blocks: list[HtmlElement] = field(default_factory=list)


@dataclass
class Passages:
    """Unless `whole`, a table is cut to the rows that changed, and a figure or a large table is only named.

    `svg` gathers the drawings that the passages show, by their `data-drawing`.
    """

    old: Document
    new: Document
    whole: bool = True
    svg: dict[str, str] = field(default_factory=dict)

    def __iter__(self) -> Iterator[Passage]:
        old, new = list(_stretches(self.old)), list(_stretches(self.new))
        for before, after in side_by_side(old, new, match(old, new, lambda it: it.key, _ids_under)):
            first, second = (side.blocks if side else [] for side in (before, after))
            found = match(first, second, lambda block: block.get("id"), keys, parts=_prose)
            headings = (before.heading if before else None, after.heading if after else None)
            passage = Passage(next(it.trail for it in (after, before) if it), [], [])
            for pair in (headings, *side_by_side(first, second, found)):
                self._add(passage, *map(copy.deepcopy, pair))
            if passage.rows or passage.unquoted:
                yield passage

    def _add(self, passage: Passage, old: HtmlElement | None, new: HtmlElement | None) -> None:
        sides = [side for side in (old, new) if side is not None]
        is_marked = mark(old, new)
        redrawn = (self.whole or not is_marked) and self._is_redrawn(old, new)
        if not is_marked and not redrawn:
            return
        caption = sides[-1].find("figcaption")
        if self.whole or caption is None or all(map(abridge, sides)):
            passage.rows.append((self._quoted(old, self.old, redrawn), self._quoted(new, self.new, redrawn)))
        else:
            title = title_of(caption)
            passage.unquoted.append(Change(title, *(None if side is None else title for side in (old, new))))

    def _is_redrawn(self, old: HtmlElement | None, new: HtmlElement | None) -> bool:
        """Drawing is slow, so it is done only where the arguments differ."""
        before, after = _drawings(old), _drawings(new)
        return len(before) != len(after) or any(
            _arguments(self.old, a) != _arguments(self.new, b) and self._drawn(self.old, a) != self._drawn(self.new, b)
            for a, b in zip(before, after, strict=True)
        )

    def _key(self, document: Document, drawing: HtmlElement) -> str:
        return f"{'old' if document is self.old else 'new'}-{drawing.get('data-drawing')}-"

    def _drawn(self, document: Document, drawing: HtmlElement) -> str:
        key = self._key(document, drawing)
        if key not in self.svg:
            self.svg[key] = document.draw(int(drawing.get("data-drawing")), key)
        return self.svg[key].replace(key, _ANY_PREFIX)

    def _quoted(self, block: HtmlElement | None, document: Document, redrawn: bool) -> Markup | None:
        """As the report has it, but with nothing that the sheet would number, link to or list as its own."""
        if block is None:
            return None
        for drawing in _drawings(block):
            self._drawn(document, drawing)
            drawing.set("data-drawing", self._key(document, drawing))
        if redrawn and block.tag == "figure":
            block.classes.add("redrawn")
        for element in block.iter("*"):
            for name in ("id", "href", "data-id"):
                element.attrib.pop(name, None)
            element.classes.discard("ref")
            if element.tag in (*HEADINGS, "figure"):
                element.classes.add("figure" if element.tag == "figure" else "heading")
                element.tag = "div"
        return Markup(html.tostring(block, encoding="unicode", with_tail=False))


def _stretches(document: Document) -> Iterator[_Stretch]:
    for part in document.parts:
        above: dict[str, _Stretch] = {}
        stretch = _Stretch((part.key,), (), html.Element("h1"))
        for block in _blocks(part.body):
            if block.tag not in HEADINGS:
                stretch.blocks.append(block)
                continue
            yield stretch
            above = {tag: it for tag, it in above.items() if tag < block.tag}
            parent = above[max(above)] if above else _Stretch((part.key,), (), block)
            is_serial = block.get("id").removeprefix(f"{part.key}-").isdigit()
            key = (*parent.key, *keys(block)) if is_serial else (block.get("id"),)
            stretch = above[block.tag] = _Stretch(key, (*parent.trail, title_of(block)), block)
        yield stretch


def _blocks(container: HtmlElement) -> Iterator[HtmlElement]:
    for child in container.iterchildren("*"):
        is_wrapper = child.tag == "section" or next(child.iterdescendants(*HEADINGS), None) is not None
        yield from _blocks(child) if is_wrapper else [child]


def _ids_under(stretch: _Stretch) -> tuple[str, ...]:
    return tuple(filter(None, (block.get("id") for block in stretch.blocks)))


def _prose(block: HtmlElement) -> tuple[str, ...]:
    """A table or a figure is matched by its id alone."""
    return () if block.get("id") else keys(block)


def _drawings(block: HtmlElement | None) -> list[HtmlElement]:
    return [] if block is None else list(block.xpath("descendant-or-self::*[@data-drawing]"))


def _arguments(document: Document, drawing: HtmlElement) -> object:
    """Equal only where all that goes into the drawings is equal."""
    pickler = pickle.Pickler(buffer := io.BytesIO())
    pickler.fast = True  # no memo, so the bytes do not depend on which objects are shared
    try:
        pickler.dump(
            (
                document.translator.printer,
                document.translator.words,
                list(document.drawings)[int(drawing.get("data-drawing"))],
            )
        )
    except (pickle.PicklingError, TypeError, AttributeError, ValueError):
        return object()
    return buffer.getvalue()
