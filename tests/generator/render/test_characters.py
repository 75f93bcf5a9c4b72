"""Variation selectors, subscripts and superscripts in users' names."""

import base64
import io
import re
from zipfile import ZipFile

import openpyxl
import pytest
from fontTools.ttLib import TTFont
from lxml import etree, html
from pypdf import PdfReader

from generator.characters import Level, by_level
from generator.figures.pen import Pen
from generator.figures.wrapping import wrap
from generator.render import pdf
from generator.render.html import write_html
from generator.render.pdf.variants import with_variants_outlined
from generator.render.pdf.write import PdfOrder
from generator.render.word.write import write_docx
from generator.render.word.xml import NAMESPACES
from generator.render.workbook.write import write_xlsx
from generator.typesetting.fonts import FIGURE_FAMILIES
from generator.typesetting.scripts_font import scripts_font

VARIANT, UNREGISTERED = "葛\U000e0100", "木\U000e0105"
NAMES = (f"{VARIANT}木地区", "NO₂測定地点", f"神\ufe00{UNREGISTERED}㊗\ufe0f", "<b>10⁻⁵</b>")
LEVELS = "時間帯,LAeq\n" + "".join(f"{hour}時台,{54 if 6 <= hour < 22 else 44}\n" for hour in range(24))
PROJECT = "format: 1\nproject: {name: 試験事業, assessed_on: 2026-04-01}\nnoise:\n  survey:\n    points:\n" + "".join(
    f"      - {{id: N{n}, name: '{name}', east_m: {n}00, north_m: 0, levels: n.csv, area: {{type: B}}}}\n"
    for n, name in enumerate(NAMES, 1)
)


@pytest.fixture
def document(report):
    return report(**{"project.yaml": PROJECT, "n.csv": LEVELS})


def test_the_html_holds_the_names_as_text_and_their_glyphs(document):
    page = write_html(document).decode()
    root = html.fromstring(page)
    for where in ("//td", "//svg"):
        text = "".join(element.text_content() for element in root.xpath(where))
        assert all(name in text for name in NAMES)
    assert not root.xpath("//b")
    embedded = re.findall(r'font-family:"([\w-]+)";src:url\("data:[^,]*,([^"]*)"', page)
    fonts = {family: TTFont(io.BytesIO(base64.b64decode(data))) for family, data in embedded}
    for family in ("asesu-serif", "asesu-sans"):
        variants = dict(fonts[family]["cmap"].getcmap(0, 5).uvsDict[0xE0100])
        assert variants[ord("葛")] not in (None, fonts[family].getBestCmap()[ord("葛")])
        assert ord("₂") in fonts[f"{family}-scripts"].getBestCmap()


@pytest.mark.skipif(bool(pdf.why_unavailable()), reason="needs Pango")
def test_the_pdf_holds_the_names(document):
    pages = PdfReader(io.BytesIO(PdfOrder(document).collect()["report.pdf"])).pages
    text = "".join("".join(page.extract_text() for page in pages).split())
    assert all(name in text for name in (VARIANT, "NO₂測定地点", "<b>10⁻⁵</b>"))
    # The label on the map is outlines, so only the sentences and tables hold this name as text.
    assert text.count("木地区") == sum(part.body.text_content().count("木地区") for part in document.parts)


def test_a_label_in_the_pdf_is_the_outline_of_the_variant_or_else_the_base(document):
    def outlined(text):
        label = f'<text x="9" y="9" font-size="7px" font-family="{FIGURE_FAMILIES}">{text}</text>'
        return with_variants_outlined(label, document.fonts)

    assert outlined(f"{VARIANT}₂&lt;").startswith("<path ")
    assert outlined(VARIANT) != outlined("葛\U000e0101") == outlined("葛\U000e0120")  # its default, and none
    assert outlined("葛").startswith("<text ")


def test_word_has_real_subscripts(document):
    root = etree.fromstring(ZipFile(io.BytesIO(write_docx(document))).read("word/document.xml"))
    runs = "//w:r[.//w:vertAlign/@w:val=$level][preceding-sibling::w:r[1]/w:t=$before]/w:t/text()"
    assert set(root.xpath(runs, namespaces=NAMESPACES, level="subscript", before="NO")) == {"2"}
    assert set(root.xpath(runs, namespaces=NAMESPACES, level="superscript", before="<b>10")) == {"−5"}
    assert NAMES[0] in "".join(root.itertext())


def test_excel_has_real_subscripts(document):
    book = openpyxl.load_workbook(io.BytesIO(write_xlsx(document, document.guard.results)), rich_text=True)
    cells = [value for sheet in book for row in sheet.values for value in row]
    rich = [[(run.font.vertAlign, run.text) for run in cell] for cell in cells if "NO2測定" in str(cell)]
    assert rich and all(("subscript", "2") in runs for runs in rich)
    assert any(NAMES[0] in str(cell) for cell in cells)


def test_a_picture_draws_the_variant_or_else_the_base(document):
    class Label:
        section_grid = None

        def __init__(self, text):
            self.args, self.kwargs = (text,), {}

        @staticmethod
        def function(pen, text):
            figure = pen.sheet(10, 20)
            figure.text(0.1, 0.3, text)
            return figure

    def drawn(text):
        return Pen(document.translator, document.fonts, document.guard.glyphs).png(Label(text), 200)

    assert drawn(VARIANT) != drawn("葛")
    assert drawn(UNREGISTERED) == drawn("木")
    assert drawn("NO₂") != drawn("NO2")  # a missing glyph would be a warning, and so a failure


def test_a_made_superscript_stands_level_with_the_fonts_own_and_a_subscript_below_the_line(document):
    made = TTFont(io.BytesIO(scripts_font(document.fonts.serif, document.fonts.content)))
    two, lowered, raised = (made["glyf"][made.getBestCmap()[ord(it)]] for it in "²₂⁵")
    assert lowered.yMin < 0 < 300 < two.yMin
    assert raised.yMax == pytest.approx(two.yMax, abs=20)


def test_a_line_never_parts_a_character_from_its_selector_or_subscript():
    assert wrap(f"{VARIANT * 3}NO₂", 2).split("\n") == [VARIANT * 2, VARIANT, "NO₂"]


def test_a_unit_that_every_font_can_print_is_left_alone():
    assert by_level("m³N 10¹⁰") == [(Level.BASE, "m³N 10"), (Level.SUPERSCRIPT, "10")]
