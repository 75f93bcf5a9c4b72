"""What stands inside a paragraph: runs of text, pictures, equations, links and bookmarks."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import count, groupby
from urllib.parse import quote

from lxml.html import HtmlElement

from generator.errors import Problem
from generator.render.document import Document
from generator.render.flow import Mark, Paragraph, Span, with_scripts_marked, within
from generator.render.word import pictures, xml
from generator.render.word.equations import Unconvertible, office_math
from generator.render.word.package import Package
from generator.render.word.styles import BODY_PT, LEAST_PT, MINCHO, TEXT_WIDTH
from generator.render.word.xml import Element, node, w

_SETTINGS = {
    Mark.STRONG: ("rStyle", "Strong"),
    Mark.ITALIC: ("i", "1"),
    Mark.STRUCK: ("strike", "1"),
    Mark.EXCEEDED: ("color", "B00000"),
    Mark.HIGHLIGHT: ("highlight", "yellow"),
    Mark.UNDERLINE: ("u", "single"),
    Mark.SUB: ("vertAlign", "subscript"),
    Mark.SUP: ("vertAlign", "superscript"),
}
_JAPANESE_SIGNS = re.compile("[×―…※℃←-↓①-⑳■-◯★☆]")
_SERIAL = re.compile(r"(.*?)(\d+)\s*")


@dataclass
class TextWriter:
    """Writes the content of paragraphs, keeping the bookmarks and pictures of one file apart."""

    document: Document
    package: Package
    _names: dict[str, str] = field(default_factory=dict)
    _placed: set[str] = field(default_factory=set)
    _serials: Iterator[int] = field(default_factory=lambda: count(1))

    def __post_init__(self) -> None:
        self._captions = {it.id: it.number for part in self.document.parts for it in part.targets if not it.level}

    def content(self, paragraph: Paragraph, room: int = TEXT_WIDTH, size_pt: float = BODY_PT) -> list[Element]:
        """`room` is the width in twips that a picture may take."""
        spans, written = paragraph.spans, []
        if paragraph.element.tag == "figcaption" and Mark.LABEL in spans[0].marks:
            written, spans = self._caption_number(paragraph.element.getparent(), spans[0].text), spans[1:]
        for link, linked in groupby(spans, lambda span: span.link):
            group = list(linked)
            runs = [self._span(span, room, size_pt) for span in with_scripts_marked(group)]
            written += self._link(link, "".join(span.text for span in group), runs) if link else runs
        for key in paragraph.ids:
            if key not in self._captions:
                written = self.bookmarked(key, written)
        return written

    def bookmark(self, key: str) -> str:
        """Word's name for an id, which may be too long for it and hold points."""
        return self._names.setdefault(key, f"_Ref{100_000_001 + len(self._names)}")

    def bookmarked(self, key: str, content: Iterable[Element]) -> list[Element]:
        if key in self._placed:
            return list(content)
        self._placed.add(key)
        serial = next(self._serials)
        return [w("bookmarkStart", id=serial, name=self.bookmark(key)), *content, w("bookmarkEnd", id=serial)]

    def warn(self, message: str) -> None:
        if (problem := Problem("report.docx", None, message)) not in self.document.warnings:
            self.document.warnings.append(problem)

    def _caption_number(self, figure: HtmlElement, label: str) -> list[Element]:
        """表 6.1-3, whose last number Word counts, so that it follows when a table is added there."""
        if not (found := _SERIAL.fullmatch(label)):
            return [xml.run(label)]
        sequence = re.sub(r"\W+", "_", found[1]).strip("_")
        same = r" \c" if "continued" in figure.classes else ""
        number = [xml.run(found[1]), *xml.field(rf"SEQ {sequence}{same} \* ARABIC", xml.run(found[2]))]
        return [*self.bookmarked(figure.get("id"), number), xml.run(self.gap)]

    @property
    def gap(self) -> str:
        """What stands between a number and its title."""
        return self.document.translator.t("\u3000", "\u2002")

    def _link(self, href: str, text: str, runs: list[Element]) -> list[Element]:
        if href.startswith("#"):
            name = self.bookmark(href[1:])
            is_number = self._captions.get(href[1:]) == text
            return [w("hyperlink", *(xml.field(rf"REF {name} \h", *runs) if is_number else runs), anchor=name)]
        if href.startswith(("http://", "https://", "mailto:")):
            return xml.field(f'HYPERLINK "{quote(href, safe="%/:?#@&=+,;")}"', *runs)
        return runs

    def _span(self, span: Span, room: int, size_pt: float) -> Element:
        if span.picture is not None:
            return self._picture(span.picture, room)
        text = span.text.rstrip() + self.gap if Mark.LABEL in span.marks else span.text
        settings = dict(setting for mark, setting in _SETTINGS.items() if mark in span.marks)
        return xml.run(
            text,
            *(w(name, val=value) for name, value in settings.items()),
            w("sz", val=round(2 * max(0.9 * size_pt, LEAST_PT))) if Mark.SMALL in span.marks else None,
            self._font_of_signs(text),
        )

    def _font_of_signs(self, text: str) -> Element | None:
        """Word would take ○ and × from the Latin font, where they are small."""
        if _JAPANESE_SIGNS.fullmatch(text):
            return w("rFonts", hint="eastAsia", ascii=MINCHO[1], hAnsi=MINCHO[1])
        return (
            w("rFonts", hint="eastAsia")
            if self.document.translator.lang == "ja" and _JAPANESE_SIGNS.search(text)
            else None
        )

    def _picture(self, element: HtmlElement, room: int) -> Element:
        description = pictures.description(element)
        if within(element, "equation") and (latex := element.get("alt")):
            try:
                return node("m:oMathPara", office_math(latex))
            except Unconvertible as error:
                self.warn(f"the equation {latex} is a picture, because of {error}. Write it in Word to edit it.")
        try:
            picture = pictures.picture_of(element, self.document)
        except pictures.Unreadable:
            self.warn(f'the image "{description}" cannot be read and is left out. Use a PNG, JPEG, GIF or SVG file.')
            return xml.run(f"[{description}]", w("highlight", val="yellow"))
        return pictures.inline(picture, element, room, self.package, next(self._serials))
