"""What keeps a draft from being final (確認事項): findings that nobody has checked, and text that is still unwritten.

A draft has each as a numbered mark in the margin, and all in one list at its end.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from lxml.html import HtmlElement

from generator.render.document import Document, add_parts
from generator.render.numbering import HEADINGS, Scheme, Target
from generator.render.parts import Part, parse
from generator.results.records import Finding

PART = "open"
UNWRITTEN = "【要記入】"


@dataclass
class OpenItem:
    """A `finding`, or else something to write. `spots` are the elements at which it is marked."""

    message: str
    finding: Finding | None = None
    spots: list[HtmlElement] = field(default_factory=list)
    places: list[Target] = field(default_factory=list)


def open_items(document: Document, findings: Sequence[Finding]) -> list[OpenItem]:
    """In the order of the pages. Findings on no part of the document come first."""
    items: dict[object, OpenItem] = {}
    waiting = [finding for finding in findings if finding.is_open and finding.code != "blank"]
    for part in document.parts:
        targets, place = {target.id: target for target in part.targets}, None
        for block in part.body[0].iterchildren("*"):
            place = targets.get(block.get("id"), place) if block.tag in HEADINGS else place
            own_place = targets.get(block.get("id"), place)
            found: list[tuple[object, OpenItem, HtmlElement]]
            found = [(it.id, _item_of(it, document), block) for it in waiting if _is_at(it, block)]
            found += [((own_place, hint), OpenItem(hint), spot) for hint, spot in _blanks_in(block, document)]
            for key, new, spot in found:
                item = items.setdefault(key, new)
                item.spots.append(spot)
                item.places += [own_place] if own_place and own_place not in item.places else []
    unplaced = {finding.id: _item_of(finding, document) for finding in waiting if finding.id not in items}
    return [*unplaced.values(), *items.values()]


def mark(document: Document, items: Sequence[OpenItem]) -> None:
    """Take the items out of the running text, mark each in the margin, and add their list."""
    if not items:
        return
    numbers: dict[HtmlElement, list[int]] = {}
    for number, item in enumerate(items, 1):
        for spot in item.spots:
            numbers.setdefault(_block_of(spot), []).append(number)
            if spot.tag == "mark":
                spot[:], spot.text = [], "＿＿＿＿"
                spot.set("title", item.message)
    for block, own in numbers.items():
        block.addprevious(_margin_mark(block, sorted(set(own)), document))
    document.open_count = len(items)
    body = parse(document.render("front/open_items.j2", items=items), PART)
    prefix = document.translator.word("open.page")
    add_parts(document, [Part(PART, f"{prefix}-", body, Scheme.of(None, document.translator))])


def _item_of(finding: Finding, document: Document) -> OpenItem:
    return OpenItem(finding.message[document.translator.lang], finding)


def _is_at(finding: Finding, block: HtmlElement) -> bool:
    """An unchecked method is marked at its formula, if that is printed. Any other finding is at its section."""
    formula = "div[@data-method=$id]"
    if block.get("data-method") == finding.id:
        return True
    return block.get("id") == finding.section and not block.getparent().xpath(formula, id=finding.id)


def _blanks_in(block: HtmlElement, document: Document) -> Iterator[tuple[str, HtmlElement]]:
    """Those of the templates, and any that the author has typed as a reminder."""
    if typed := block.text_content().count(UNWRITTEN):
        marks = [it for it in block.iter("mark") if it.text_content().startswith(UNWRITTEN)]
        yield from ((it.text_content().removeprefix(UNWRITTEN).strip(), it) for it in marks)
        if typed > len(marks):
            yield document.translator.word("open.typed"), block


def _block_of(element: HtmlElement) -> HtmlElement:
    return next(it for it in (element, *element.iterancestors()) if it.getparent().get("data-part"))


def _margin_mark(block: HtmlElement, numbers: list[int], document: Document) -> HtmlElement:
    first, last = numbers[0], numbers[-1]
    form = "one" if first == last else "run" if last - first + 1 == len(numbers) else "several"
    aside = block.makeelement("aside", {"class": "margin"})
    aside.append(link := block.makeelement("a", {"href": f"#{PART}.{first}"}))
    link.text = document.translator.word(f"open.mark.{form}", first=first, last=last)
    return aside
