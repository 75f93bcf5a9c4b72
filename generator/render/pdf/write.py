"""A document as one PDF, and `chapters/<name>.pdf` for each chapter."""

import re
from collections.abc import Callable
from copy import deepcopy

from lxml.html import HtmlElement
from markupsafe import Markup

from generator.render.document import Document
from generator.render.flow import classes
from generator.render.parts import Part
from generator.render.pdf.join import Run, join
from generator.render.pdf.layout import lay_out
from generator.render.pdf.pages import ELSEWHERE, Pages
from generator.tasks import Promise

EMPTY_PAGE = Markup('<div style="break-after: page; height: 1px"></div>')


class PdfOrder:
    """Creating it starts laying out every section; `collect` waits, and joins them."""

    def __init__(self, document: Document, name: str = "report") -> None:
        self.document, self.name = document, name
        self.style = document.style("print")
        bodies = {part.key: [document.markup(body) for body in _sections(part)] for part in document.parts}
        # The longest go first, so that no worker is left with one at the end.
        longest_first = sorted((body for sections in bodies.values() for body in sections), key=_cost, reverse=True)
        orders = {body: self._order(body) for body in longest_first}
        self.sections = {key: [orders[body] for body in sections] for key, sections in bodies.items()}

    def collect(self, progress: Callable[[str], None] = lambda step: None) -> dict[str, bytes]:
        document, labels, folios = self.document, {}, {}
        for part in document.parts:
            progress(f"laying out the PDF: {part.key}")
            before = 0
            for section in (Pages.unpack(promise()) for promise in self.sections[part.key]):
                for anchor, spot in section.anchors.items():
                    labels[anchor] = f"{part.page_prefix}{before + spot.page + 1}"
                before += section.count
            folios[part.key] = self._order(EMPTY_PAGE * before, self._heads(part))

        progress("joining the PDF")
        front = []
        if document.frame == "front":
            printed = document.render("front/printed.j2", parts=document.parts, pages=labels)
            document.guard.glyphs(printed.striptags())
            front = [self._order(printed)]
        runs = {
            part.key: Run(part.page_prefix, [promise() for promise in self.sections[part.key]], folios[part.key]())
            for part in document.parts
        }
        files = {f"{self.name}.pdf": [*(Run(None, [promise()]) for promise in front), *runs.values()]}
        files |= {f"chapters/{part.key}.pdf": [runs[part.key]] for part in document.parts if part.is_chapter}
        joined = {
            name: document.tasks.order(join, held, document.title, document.translator.lang)
            for name, held in files.items()
        }
        return {name: promise() for name, promise in joined.items()}

    def _heads(self, part: Part) -> Markup:
        return self.document.render(
            "style/part.css", page_prefix=_css_string(part.page_prefix), header=_css_string(part.heading)
        )

    def _order(self, body: Markup, style: Markup | str = "") -> Promise:
        ids = set(re.findall(r'<[^<>]* id="([^"]*)"', body))
        linked = re.sub(r'<a href="#([^"]*)"', lambda a: a[0] if a[1] in ids else f'<a href="{ELSEWHERE}{a[1]}"', body)
        page = self.document.render("page.j2", title="", style=self.style + style, body=Markup(linked))
        continued = self.document.translator.word("continued")
        return self.document.tasks.order(lay_out, str(page), self.document.fonts, continued)


def _sections(part: Part) -> list[HtmlElement]:
    """A chapter, cut before each section but the first. Each cut starts a page."""
    (whole,) = part.body
    headings = whole.findall(part.break_at)[1:] if part.break_at else []
    starts = [whole.index(heading) - ("margin" in classes(heading.getprevious())) for heading in headings]
    sections = []
    for start, end in zip([0, *starts], [*starts, len(whole)], strict=True):
        sections.append(section := whole.makeelement(whole.tag, whole.attrib))
        section.text = None if start else whole.text
        section.extend(map(deepcopy, whole[start:end]))
    return sections


def _cost(body: str) -> int:
    return body.count("<")


def _css_string(text: str) -> Markup:
    return Markup('"{}"'.format("".join(f"\\{ord(character):06x}" for character in text)))
