"""A run of paragraphs and tables as Word's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from lxml.html import HtmlElement

from generator.render.flow import Block, Mark, Paragraph, Span, Table
from generator.render.word import chapters, xml
from generator.render.word.styles import LIST_INDENT_PT, NARROW_SHARE, NOTE_HANG_PT, TEXT_WIDTH, margin_frame, style_of
from generator.render.word.tables import table
from generator.render.word.text import TextWriter
from generator.render.word.xml import Element, w


def body(blocks: Sequence[Block], writer: TextWriter) -> Iterator[Element]:
    """A table is never last, nor next to another, which Word would join to it."""
    for block, following in pairwise([*_with_lists(blocks), None]):
        assert block is not None
        group, next_group = _group(block), _group(following) if following else None
        continues = group is not None and next_group is group
        if isinstance(block, Table):
            yield table(block.element, writer, keep_next=continues)
            needs_gap = not continues or isinstance(following, Table)
        else:
            introduces = group is None and next_group is not None and _follows_closely(next_group)
            keep = w("keepNext") if continues or introduces else None
            frame = margin_frame() if block.within("margin") else None
            unlabelled, listing = _numbered_by_word(block, writer)
            yield xml.paragraph(style_of(block), writer.content(unlabelled), keep, frame, listing, _indent(block))
            needs_gap = group is not None and not continues and (block.within("table") or block.within("dl"))
        if needs_gap:
            yield xml.paragraph("Gap")


def _numbered_by_word(paragraph: Paragraph, writer: TextWriter) -> tuple[Paragraph, Element | None]:
    """A chapter's heading trades its written number for a list's. Any other of its style is kept out of the list."""
    document = writer.document
    if (level := chapters.listed_styles(document).get(style_of(paragraph))) is None:
        return paragraph, None
    for chapter in filter(chapters.is_numbered, document.parts):
        if chapter.targets[0].id == paragraph.element.get("id"):
            title = [span for span in paragraph.spans if Mark.LABEL not in span.marks]
            return replace(paragraph, spans=title), chapters.in_list(chapters.list_of(chapter, document), level)
    return paragraph, chapters.in_list(chapters.NO_LIST, level)


def _indent(paragraph: Paragraph) -> Element | None:
    """The unit and the notes of a narrow table keep to its width. An inner list or a quotation is set in."""
    if paragraph.within("narrow"):
        side = round(TEXT_WIDTH * (1 - NARROW_SHARE) / 2)
        return w("ind", left=side + NOTE_HANG_PT * xml.TWIPS_PER_PT * paragraph.within("notes"), right=side)
    depth = len(paragraph.element.xpath("ancestor-or-self::li | ancestor-or-self::blockquote"))
    return w("ind", left=depth * LIST_INDENT_PT * xml.TWIPS_PER_PT) if depth > paragraph.within("li") else None


def _follows_closely(group: HtmlElement) -> bool:
    """A formula or a short table stays on the page of the paragraph that introduces it."""
    return "formula" in group.classes or ("table" in group.classes and "long" not in group.classes)


def _group(block: Block) -> HtmlElement | None:
    """The figure or formula that a block belongs to, whose pieces stay on one page."""
    return next((it for it in block.element.iterancestors() if it.tag == "figure" or "formula" in it.classes), None)


def _with_lists(blocks: Sequence[Block]) -> list[Block]:
    """With each item of a list marked, and each term on the line of its definition."""
    joined: list[Block] = []
    marked = set()
    for block in blocks:
        if isinstance(block, Paragraph):
            last = joined[-1] if joined else None
            item = next(iter(block.element.xpath("ancestor-or-self::li[1]")), None)
            if block.element.tag == "dd" and isinstance(last, Paragraph) and last.element.tag == "dt":
                joined.pop()
                block = Paragraph(block.element, [*last.spans, Span("\t："), *block.spans], last.ids + block.ids)
            elif item is not None and item not in marked:
                marked.add(item)
                block = replace(block, spans=[Span(f"{_marker(item)}\t"), *block.spans])
        joined.append(block)
    return joined


def _marker(item: HtmlElement) -> str:
    if item.getparent().tag != "ol":
        return "・"
    start = item.getparent().get("start", "")
    return f"{(int(start) if start.isdecimal() else 1) + len(item.xpath('preceding-sibling::li'))}."
