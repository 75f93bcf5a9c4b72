"""The report as numbered, cross-referenced HTML, from which every writer starts."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from html import unescape
from itertools import takewhile
from pathlib import Path
from typing import Any, Literal

from jinja2 import Environment
from lxml import html
from lxml.html import HtmlElement
from markupsafe import Markup

from generator.errors import InputError, Problem, suggest
from generator.figures import Drawing
from generator.project.shared import Paragraph
from generator.project.statement import Statement
from generator.render import numbering, tables
from generator.render.drawings import Drawings, as_svg
from generator.render.environment import Loader, environment, template_errors
from generator.render.equations import typeset
from generator.render.guard import Guard
from generator.render.images import embed_images
from generator.render.line_breaks import keep_units_whole
from generator.render.markdown.texts import Texts
from generator.render.numbering import Scheme, Target
from generator.render.parts import Part, parse
from generator.render.statement import Outline
from generator.results.printing import Printer
from generator.results.records import Results
from generator.study.schema import Project
from generator.tasks import Promise, TaskRunner
from generator.typesetting.fonts import Fonts
from generator.typesetting.translator import Translator
from generator.wording import Wording
from models.common.text import Language

_SVG_TEXT = re.compile(r">([^<>]+)</t(?:ext|span)>")
_DRAWING = re.compile(r'(<div class="drawing") data-drawing="([\w-]+)">')


@dataclass
class Document:
    title: str
    project: Project
    translator: Translator
    fonts: Fonts
    jinja: Environment
    guard: Guard
    parts: list[Part]
    drawings: Drawings
    warnings: list[Problem]
    tasks: TaskRunner
    images: list[Path] = field(default_factory=list)  # every place where an image was sought
    frame: str = "front"  # the folder of the templates that surround the parts
    svg: dict[str, str] = field(default_factory=dict)  # by `data-drawing`; a sheet may add another document's
    volume: str = ""  # what the cover calls a part of a statement that is bound apart
    open_count: int = 0  # how many items a draft lists as open
    abstract: "Document | None" = None  # the 要約書 of a whole statement

    def render(self, template: str, **context: Any) -> Markup:
        about = {"volume": self.volume, "open_count": self.open_count}
        with template_errors():
            return Markup(self.jinja.get_template(template).render(about | context))

    @property
    def is_statement(self) -> bool:
        """Whether this is a whole statement, a chapter of one or its 要約書."""
        return self.project.statement is not None and self.frame == "front"

    def style(self, medium: Literal["print", "screen"]) -> Markup:
        sheets = ["common", medium, *(["statement"] if self.is_statement else [])]
        return Markup().join(self.render(f"style/{name}.css", paged=medium == "print") for name in sheets)

    def markup(self, body: HtmlElement) -> Markup:
        """A part's HTML with its figures drawn in."""
        text = html.tostring(body, encoding="unicode")
        return Markup(_DRAWING.sub(lambda found: f"{found[1]}>{self._drawn(found[2])}", text))

    def draw(self, index: int, prefix: str) -> str:
        """One of the `drawings` as SVG, with `prefix` before each of its ids."""
        svg = self._order(list(self.drawings)[index], prefix)().decode()
        self.guard.glyphs(unescape(" ".join(_SVG_TEXT.findall(svg))))
        return svg

    def start_drawing(self) -> None:
        """Start all the drawings at once."""
        shown = {key for part in self.parts for key in part.body.xpath(".//@data-drawing")}
        for index, drawing in enumerate(self.drawings):
            if str(index) in shown:
                self._order(drawing, self._prefixes[index])

    def _order(self, drawing: Drawing, prefix: str) -> Promise:
        return self.tasks.order(as_svg, drawing, self._drawing_voice, self.fonts, prefix)

    @cached_property
    def _drawing_voice(self) -> Translator:
        return replace(self.translator, values={})

    @cached_property
    def _prefixes(self) -> list[str]:
        """From each drawing's content, so that it keeps its ids wherever it comes to stand."""
        prints = [self.tasks.fingerprint(drawing)[:10] for drawing in self.drawings]
        return [f"d{own}{prints[:index].count(own) or ''}" for index, own in enumerate(prints)]

    def _drawn(self, key: str) -> str:
        if key not in self.svg:
            self.svg[key] = self.draw(int(key), self._prefixes[int(key)])
        return self.svg[key]


def compose(
    results: Results,
    lang: Language,
    root: Path,
    folders: Sequence[Path] = (),
    chapter: str | None = None,
    tasks: TaskRunner | None = None,
) -> Document:
    """The whole report, or with `chapter` that one alone under the number that it has in the whole.

    `root` is the project's folder, and `folders` hold its own templates.
    """
    document = open_document(results, lang, root, folders, tasks)
    for method in results.methods.values():
        for latex in method.equations:
            document.tasks.order(typeset, latex)
    if statement := document.project.statement:
        _compose_statement(document, statement, chapter, root, folders)
    else:
        _compose_factors(document, chapter, [*folders, root])
    document.warnings += [] if chapter else document.guard.loader.unused()
    return document


def _compose_factors(document: Document, chapter: str | None, image_folders: list[Path]) -> None:
    project, translator = document.project, document.translator
    numbers = {
        key: f"{project.report.part}.{n}" for key, n in project.chapter_numbers.items() if chapter in (None, key)
    }
    summary = parse(document.render("front/summary.j2", chapters=list(numbers)), "summary")
    parts = [Part("summary", f"{translator.word('summary_page')}-", summary, Scheme.of(None, translator))]
    for key, number in numbers.items():
        body = parse(document.render("chapters/chapter.j2", chapter=key), key)
        parts.append(Part(key, f"{number}-", body, Scheme.of(number, translator), is_chapter=True, break_at="h2"))
    for paragraph in project.report.paragraphs:
        if chapter is None or paragraph.under.partition(".")[0] in ("summary", chapter):
            _add_paragraph(paragraph, parts, document)
    add_parts(document, parts, image_folders)


def _compose_statement(
    document: Document, statement: Statement, chapter: str | None, root: Path, folders: Sequence[Path]
) -> None:
    """One chapter is cut from the whole, so that it cites the others by the numbers that they have there."""
    texts = Texts(document.guard, root, document.images)
    outline = Outline(document.project, statement, document.translator, document.render, texts.html_of)
    parts = list(outline.parts())
    for paragraph in document.project.report.paragraphs:
        _add_paragraph(paragraph, parts, document)
    alone = outline.keys_of(chapter) if chapter else []
    parts += outline.appendix([part for part in parts if part.key not in alone])
    add_parts(document, parts, [*folders, root])
    if alone:
        document.parts = [part for part in document.parts if part.key in alone]
        document.volume = document.parts[0].heading
        apart = document
    else:
        volume = document.translator.word("statement.abstract")
        apart = document.abstract = replace(document, title=f"{document.title} {volume}", volume=volume, parts=[])
        add_parts(apart, [outline.abstract()], [*folders, root], [it for part in document.parts for it in part.targets])
    numbering.unlink_absent([part.body for part in apart.parts])


def compose_sheet(document: Document, template: str, title: str, **context: Any) -> Document:
    """One template as a short document of its own, such as a review sheet: no cover, and plain page numbers."""
    document.frame, document.title = "sheet", title
    body = parse(document.render(template, **context), "sheet")
    add_parts(document, [Part("sheet", "", body, Scheme.of(None, document.translator))])
    return document


def open_document(
    results: Results, lang: Language, root: Path, folders: Sequence[Path] = (), tasks: TaskRunner | None = None
) -> Document:
    """A document with no parts yet."""
    tasks = tasks or TaskRunner()
    project = Project.model_validate(results.inputs)
    project.place_at("")
    translator = Translator(lang, Wording.load(folders), Printer(project.report.rounding), results.values)
    drawings = Drawings.of(project, results, root)
    fonts, loader = Fonts.chosen(project.report.fonts, root), Loader(folders)
    guard = Guard(results, project, translator, fonts, loader)
    guard.authors_text()
    jinja = environment(results, project, translator, drawings, loader, tasks)
    title = f"{project.project.name[lang]} {(project.report.title or translator.words['report_title'])[lang]}"
    return Document(title, project, translator, fonts, jinja, guard, [], drawings, [], tasks)


def add_parts(
    document: Document, parts: list[Part], image_folders: Sequence[Path] = (), elsewhere: Sequence[Target] = ()
) -> None:
    """Finish and number them, and fill in their references, which may also cite what is `elsewhere`."""
    for part in parts:
        document.images += embed_images(part.body, list(image_folders))
        tables.finish(part.body)
        keep_units_whole(part.body)
        targets = numbering.number(part.body, part.key, part.scheme, document.translator)
        document.parts.append(replace(part, targets=targets))
    numbering.resolve([part.body for part in parts], (it for part in document.parts for it in part.targets), elsewhere)
    document.guard.glyphs("".join(part.body.text_content() for part in parts))


def _add_paragraph(paragraph: Paragraph, parts: list[Part], document: Document) -> None:
    """After the text that follows its heading, before the next heading."""
    headings = {h.get("id"): h for part in parts for h in part.body.iter(*numbering.HEADINGS) if h.get("id")}
    if paragraph.under not in headings:
        message = f"the report has no heading with this id. {suggest(paragraph.under, headings)}"
        raise InputError(document.guard.problem(paragraph.input("under").path, message))
    heading = headings[paragraph.under]
    *_, last = heading, *takewhile(lambda it: it.tag not in numbering.HEADINGS, heading.itersiblings())
    for element in reversed(html.fragments_fromstring(document.translator.prose(paragraph.text))):
        last.addnext(element)
