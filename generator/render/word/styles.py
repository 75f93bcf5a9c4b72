"""The page and the named styles, which follow the PDF's, and the style that each paragraph takes."""

from dataclasses import dataclass, replace

from generator.render.document import Document
from generator.render.flow import Paragraph, classes
from generator.render.numbering import HEADINGS
from generator.render.word.chapters import STYLES_LIST, in_list, listed_styles
from generator.render.word.xml import TWIPS_PER_MM, TWIPS_PER_PT, Element, properties, w
from models.common.text import Language

PAGE_WIDTH, PAGE_HEIGHT, MARGIN, TOP_MARGIN = (round(mm * TWIPS_PER_MM) for mm in (210, 297, 22, 24))
TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN
NARROW_SHARE = 0.72
NOTE_HANG_PT, LIST_INDENT_PT = 24, 25
BODY_PT, CELL_PT, LEAST_PT = 10, 8.5, 8
# Latin and Japanese faces that come with Word on both Windows and macOS.
MINCHO, GOTHIC = ("Times New Roman", "ＭＳ 明朝"), ("Arial", "ＭＳ ゴシック")
LANGUAGE_TAGS = {"ja": "ja-JP", "en": "en-GB"}
_BOX = ("top", "left", "bottom", "right")
_COVER = {"name": "CoverName", "title": "Title", "fictional": "CoverNotice", "date": "CoverDate"}


@dataclass(frozen=True)
class Style:
    """Lengths are in points. A `first_line` below zero hangs. Word knows its own styles by their `name`."""

    name: str
    size: float = BODY_PT
    gothic: bool = False
    align: str = "left"
    before: float = 0
    after: float = 0
    leading: float = 1.4
    left: float = 0
    first_line: float = 0
    keep_next: bool = False
    borders: tuple[str, ...] = ()
    border_width: float = 1
    fill: str | None = None
    level: int | None = None
    page_tab: bool = False


def _styles(lang: Language, is_statement: bool) -> dict[str, Style]:
    def heading(size: float, before: float, after: float, *borders: str, width: float = 1) -> Style:
        return Style("", size, True, before=before, after=after, keep_next=True, borders=borders, border_width=width)

    outermost = (
        [heading(17.5, 0, 14, "top", "bottom"), heading(14.5, 18, 10, "bottom")]
        if is_statement
        else [heading(16, 0, 14, "bottom")]
    )
    inner = [heading(13, 18, 9, "left", width=4), heading(11.5, 14, 6), heading(10.5, 12, 4), heading(10, 10, 3)]
    headings = [*outermost, *inner, heading(10, 8, 2)][: len(HEADINGS)]
    return {
        "Normal": Style("Normal"),
        "BodyText": Style("Body Text", align="both", after=3.5, leading=1.75, first_line=BODY_PT)
        if lang == "ja"
        else Style("Body Text", after=6, leading=1.5),
        **{f"Heading{n}": replace(it, name=f"heading {n}", level=n) for n, it in enumerate(headings, 1)},
        "Lead": Style("Lead", gothic=True, before=10, after=3.5, keep_next=True),
        "List": Style("List", after=2, leading=1.6, left=LIST_INDENT_PT, first_line=-15),
        "Caption": Style("caption", 9.5, True, "center", before=4, after=10),
        "TableCaption": Style("Table Caption", 9.5, True, "center", before=9, after=3, keep_next=True),
        "Unit": Style("Table Unit", 8, align="right", keep_next=True),
        "Cell": Style("Table Text", CELL_PT, leading=1.3),
        "CellHeading": Style("Table Heading", CELL_PT, True, "center", leading=1.3),
        "CellBand": Style("Table Band", CELL_PT, True, leading=1.3),
        "DenseCell": Style("Dense Table Text", LEAST_PT, align="center", leading=1.2),
        "DenseCellHeading": Style("Dense Table Heading", LEAST_PT, True, "center", leading=1.2),
        "Note": Style("Table Note", 8, left=NOTE_HANG_PT, first_line=-NOTE_HANG_PT),
        "Gap": Style("Space After Table", 4, leading=2),
        "Figure": Style("Figure", align="center", before=8, after=2, keep_next=True),
        "Equation": Style("Equation", align="center", before=6, after=6),
        "Symbol": Style("Symbol Legend", 9, leading=1.5, left=80, first_line=-54),
        "Margin": Style("Margin Mark", LEAST_PT, True, "center", keep_next=True, fill="FFF2A8"),
        "CoverName": Style("Cover Name", 19, True, "center", before=128, after=20),
        "Title": Style("Title", 27, True, "center", after=20, leading=1.9, borders=("top", "bottom")),
        "Subtitle": Style("Subtitle", 12.5, True, "center", after=4, leading=1.6),
        "CoverNotice": Style("Cover Notice", 10, True, "center", before=30, borders=_BOX, border_width=0.5),
        "CoverDate": Style("Cover Date", 14.5, True, "center", before=170, after=14),
        "TOCHeading": Style("TOC Heading", 15, True, "center", after=8),
        **{
            f"TOC{n}": Style(f"toc {n}", gothic=n < 3, before=max(0, 9 - 3 * n), left=10 * (n - 1), page_tab=True)
            for n in range(1, len(HEADINGS))
        },
        "Header": Style("header", 8, True, "right"),
        "Footer": Style("footer", 9, align="center"),
    }


def style_of(paragraph: Paragraph) -> str:
    """The style of a paragraph outside a table. Whatever is not recognised is body text."""
    element, own = paragraph.element, classes(paragraph.element)
    if paragraph.within("cover"):
        return next((_COVER[name] for name in own if name in _COVER), "Subtitle")
    if element.tag in HEADINGS:
        return f"Heading{element.tag[1]}"
    if element.tag in ("figcaption", "caption"):
        return "TableCaption" if paragraph.within("table") else "Caption"
    if paragraph.within("equation"):
        return "Equation"
    if not paragraph.text.strip():
        return "Figure"
    if paragraph.within("contents") and "title" in own:
        return "TOCHeading"
    places = {"margin": "Margin", "notes": "Note", "unit": "Unit", "lead": "Lead", "dl": "Symbol", "li": "List"}
    return next((style for place, style in places.items() if paragraph.within(place)), "BodyText")


def style_sheet(document: Document) -> Element:
    styles, listed = _styles(document.translator.lang, document.is_statement), listed_styles(document)
    language = w("lang", val=LANGUAGE_TAGS["en"], eastAsia=LANGUAGE_TAGS["ja"])
    defaults = w("rPrDefault", properties("rPr", [_fonts(MINCHO), w("sz", val=2 * BODY_PT), language]))
    rules = [w(side, val="single", sz=8) for side in _BOX] + [w(f"inside{way}", val="single", sz=4) for way in "HV"]
    return w(
        "styles",
        w("docDefaults", defaults),
        *(_paragraph_style(key, style, listed.get(key)) for key, style in styles.items()),
        _named("character", "Strong", "Strong", properties("rPr", [_fonts(GOTHIC)])),
        _named("table", "ReportTable", "Report Table", w("tblPr", w("tblBorders", *rules))),
    )


def font_table() -> Element:
    """Says that these faces are Japanese, so that a machine without them takes others that are."""
    families = {MINCHO[1]: "roman", GOTHIC[1]: "modern"}
    return w(
        "fonts", *(w("font", w("charset", val=80), w("family", val=it), name=face) for face, it in families.items())
    )


def _named(kind: str, key: str, name: str, *content: Element | None) -> Element:
    return w(
        "style", w("name", val=name), *content, type=kind, styleId=key, **{"default": 1} if key == "Normal" else {}
    )


def _fonts(faces: tuple[str, str]) -> Element:
    latin, japanese = faces
    return w("rFonts", ascii=latin, hAnsi=latin, eastAsia=japanese, cs=latin)


def _paragraph_style(key: str, style: Style, list_level: int | None) -> Element:
    before, after, line, left, first = (
        round(points * TWIPS_PER_PT)
        for points in (style.before, style.after, style.size * style.leading, style.left, style.first_line)
    )
    borders = [w(side, val="single", sz=round(8 * style.border_width), space=4) for side in style.borders]
    layout = [
        w("keepNext") if style.keep_next else None,
        w("widowControl"),
        None if list_level is None else in_list(STYLES_LIST, list_level),
        w("pBdr", *borders) if borders else None,
        shading(style.fill) if style.fill else None,
        w("tabs", w("tab", val="right", leader="dot", pos=TEXT_WIDTH)) if style.page_tab else None,
        *([w("autoSpaceDE", val=0), w("autoSpaceDN", val=0)] if "Cell" in key else []),
        w("spacing", before=before, after=after, line=line, lineRule="atLeast"),
        w("ind", left=left, **{"hanging": -first} if first < 0 else {"firstLine": first}),
        w("jc", val=style.align),
        w("outlineLvl", val=style.level - 1) if style.level else None,
    ]
    return _named(
        "paragraph",
        key,
        style.name,
        None if key == "Normal" else w("basedOn", val="Normal"),
        w("next", val="BodyText") if style.level else None,
        w("qFormat"),
        properties("pPr", layout),
        properties("rPr", [_fonts(GOTHIC) if style.gothic else None, w("sz", val=round(2 * style.size))]),
    )


def margin_frame() -> Element:
    """In the right margin, level with the paragraph that follows. LibreOffice would ignore it in a style."""
    width, left = round(15 * TWIPS_PER_MM), PAGE_WIDTH - MARGIN + round(2 * TWIPS_PER_MM)
    return w("framePr", w=width, wrap="around", vAnchor="text", hAnchor="page", x=left, y=1)


def shading(fill: str) -> Element:
    return w("shd", val="clear", color="auto", fill=fill)
