"""The Word file, read back with python-docx and compared with the HTML that it was made from."""

import io
import re
import subprocess
import sys
import tomllib
from zipfile import ZipFile

import docx
import pytest
from lxml import etree
from PIL import Image

from generator.figures.pen import Pen
from generator.render.word.equations import Unconvertible, office_math
from generator.render.word.write import write_docx
from generator.render.word.xml import NAMESPACES
from tests.conftest import ROOT

RECORDS = [
    it for path in sorted(ROOT.glob("data/records/*.toml")) for it in tomllib.loads(path.read_text("utf-8")).values()
]
EQUATIONS = sorted({latex for record in RECORDS for latex in record.get("equations", [])})
# ECMA-376 Part 1: CT_TblPr, CT_TcPr, CT_SectPr, CT_PPr and CT_RPr, in part.
SEQUENCES = {
    "tblPr": "tblStyle tblW jc tblInd tblBorders shd tblLayout tblCellMar",
    "tcPr": "tcW gridSpan vMerge tcBorders shd noWrap tcMar vAlign",
    "sectPr": "headerReference footerReference type pgSz pgMar pgNumType cols",
    "pPr": "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr pBdr shd tabs autoSpaceDE "
    "autoSpaceDN spacing "
    "ind jc outlineLvl rPr sectPr",
    "rPr": "rStyle rFonts b i strike color sz highlight u shd vertAlign lang",
}


def image(kind="png", size=(96, 48), **options):
    Image.new("RGB", size).save(buffer := io.BytesIO(), kind, **options)
    return buffer.getvalue()


def find(root, path):
    return etree.XPath(path, namespaces=NAMESPACES)(root)


def member(data, name="word/document.xml"):
    return etree.fromstring(ZipFile(io.BytesIO(data)).read(name))


def words(root):
    return "".join(find(root, ".//w:t/text()"))


@pytest.fixture
def undrawn(monkeypatch):
    monkeypatch.setattr(Pen, "png", lambda *_: image())


@pytest.fixture
def written(report, undrawn):
    """The document and the Word file of a report whose summary is this template."""

    def write(template, **files):
        document = report(**{"templates/front/summary.j2": f'<h1 id="summary">S</h1>{template}'}, **files)
        return document, write_docx(document)

    return write


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_whole_report_is_there_and_well_formed(report, undrawn, lang):
    document = report(base="stack", lang=lang)
    data = write_docx(document)
    root = member(data)
    assert b"ns0" not in etree.tostring(root)  # many programs look for the usual prefixes

    remaining = iter(words(root))
    texts = ["".join(part.body.text_content().split()).removeprefix("6.1") for part in document.parts]  # Word's own
    assert all(it in remaining for text in texts for it in text)
    assert len(find(root, "//m:oMath")) == sum(len(part.body.find_class("equation")) for part in document.parts)
    assert all(find(root, "//wp:docPr/@descr")) and not document.warnings

    bookmarks = find(root, "//w:bookmarkStart/@w:name")
    assert len(set(bookmarks)) == len(bookmarks) and set(find(root, "//@w:anchor")) <= set(bookmarks)
    marks = find(root, "//@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")

    styles = member(data, "word/styles.xml")
    assert set(find(root, "//w:pStyle/@w:val")) <= set(find(styles, "//@w:styleId"))
    for name, sequence in SEQUENCES.items():
        for element in (*find(root, f"//w:{name}"), *find(styles, f"//w:{name}")):
            places = [sequence.split().index(etree.QName(child).localname) for child in element]
            assert places == sorted(places)


def test_headings_contents_and_page_numbers(report, undrawn):
    read = docx.Document(io.BytesIO(write_docx(report())))
    styled = [(it.style.name, it.text) for it in read.paragraphs]
    assert ("Heading 1", "大気質") in styled and ("toc 1", "6.1\u3000大気質\t6.1-1") in styled
    assert ("Title", "環境影響評価書") in styled
    assert [section.footer.paragraphs[0].text for section in read.sections] == ["", "1", "総-1", "6.1-1"]
    assert {(round(it.page_width.mm), round(it.page_height.mm)) for it in read.sections} == {(210, 297)}


def test_word_itself_puts_the_chapter_before_each_page_number(report, undrawn):
    data = write_docx(report("report: {part: 8}\nair: {number: 3}"))
    root, lists = member(data), member(data, "word/numbering.xml")
    assert [find(it, "@w:chapStyle | @w:chapSep") for it in find(root, "//w:pgNumType")] == [
        [],
        [],
        [],
        ["1", "hyphen"],
    ]

    summary, chapter = find(root, "//w:pPr[w:pStyle/@w:val='Heading1']/w:numPr/w:numId/@w:val")
    assert summary == "0" and find(lists, f"w:num[@w:numId={chapter}]//w:startOverride/@w:val") == ["8", "3"]
    assert find(lists, "//w:lvl[w:pStyle/@w:val='Heading1']/w:lvlText/@w:val") == ["%1.%2"]

    (contents,) = find(root, "//w:instrText[starts-with(., ' TOC')]/text()")
    assert re.fullmatch(r' TOC \\o "1-\d" \\h \\b \w+ ', contents)
    before_field = "//w:t[not(preceding::w:fldChar)]/text()"  # a chapter's prefix here would be printed twice
    assert [find(member(data, f"word/footer{n}.xml"), before_field) for n in (3, 4)] == [["総-"], []]


def test_merged_cells_headers_and_decimal_points(written):
    _, data = written("""{% call table("t", "c", head(span("a", rows=2), span("b", cols=2)) ~ head("c", "d")) %}
        {{ row("x", 1.25, 3) }}{{ row("y", 100.5) }}{% endcall %}""")
    table = docx.Document(io.BytesIO(data)).tables[0]
    cells = [[cell.text for cell in row.cells] for row in table.rows]
    assert cells == [["a", "b", "b"], ["a", "c", "d"], ["x", "1.25", "3"], ["y", "100.5", ""]]
    first = find(member(data), "//w:tbl")[0]
    assert len(find(first, ".//w:tblHeader")) == 2
    upper, lower = find(first, ".//w:tab[@w:val='decimal']/@w:pos")
    assert upper == lower


def test_no_element_loses_its_text(written):
    document, data = written("""
        k1<custom>k2<p>k3<blink>k4</blink></p>k5</custom><!-- no -->k6<ol start="3"><li>k7<ul><li>k8</li></ul></li></ol>
        <table><caption>k9</caption><tr><td rowspan="9">k10<table><tr><td>k11</td></tr></table></td>
        <td colspan="x">k12</td></tr><tr></tr></table><table></table><dl><dt>k13</dt></dl><pre>k14\n k15</pre>
        <svg><text>k16</text></svg><ruby>k17<rt>k18</rt></ruby><figure id="f"><figcaption>k19</figcaption></figure>""")
    text = words(member(data))
    assert re.search(".*".join(f"k{n}" for n in range(1, 20)), text) and "3.k7" in text
    assert ["<svg>" in warning.message for warning in document.warnings] == [True]


def test_marks(written):
    root = member(written('<p>NO<sub>2</sub> m<sup>3</sup> {{ blank("x") }}</p>')[1])
    assert find(root, "//w:r[.//w:vertAlign/@w:val='subscript']/w:t/text()")[0] == "2"
    assert find(root, "//w:r[.//w:vertAlign/@w:val='superscript']/w:t/text()")[0] == "3"
    assert find(root, "//w:r[.//w:highlight]/w:t/text()")[0] == "【要記入】x"


def test_a_users_text_stays_text(report, undrawn):
    name = "<w:br/><b>A</b> & {{ 1 }}"
    assert name in words(member(write_docx(report(f"receptors: [{{id: R1, name: '{name}'}}]"))))


def test_the_projects_images(written):
    exif = Image.Exif()
    exif[0x0112] = 6  # taken with the camera on its side
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10" width="1in"/>'
    document, data = written(
        '<img src="a.png" alt="site"><img src="a.png" width="192"><img src="b.jpg"><img src="c.svg">'
        '<img src="data:image/png;base64,AAAA" alt="lost">',
        **{"a.png": image(), "b.jpg": image("jpeg", exif=exif), "c.svg": svg},
    )
    shapes = list(docx.Document(io.BytesIO(data)).inline_shapes)[:4]
    assert [(it.width.inches, it.height.inches) for it in shapes] == [(1, 0.5), (2, 1), (0.5, 1), (1, 0.5)]
    assert find(member(data), "//wp:docPr/@descr")[0] == "site"
    assert '"lost" cannot be read' in document.warnings[0].message


@pytest.mark.parametrize("latex", EQUATIONS)
def test_every_recorded_equation_converts(latex):
    math = office_math(latex)
    text = "".join(find(math, ".//m:t/text()"))
    assert "\\" not in text and sorted(re.findall(r"\d", text)) == sorted(re.findall(r"\d", latex))
    assert len(find(math, ".//m:f")) == latex.count(r"\frac") and len(find(math, ".//m:rad")) == latex.count(r"\sqrt")
    assert not find(math, ".//m:nary/m:e[not(*)]")


@pytest.mark.parametrize(
    ("latex", "path", "text"),
    [
        (r"(a + b)^2", "m:sSup/m:e/m:d", "a+b"),
        (r"\sum_{i=1}^n a_i (b + c) + d", "m:nary/m:e", "aib+c"),
        (r"\bar{u}", "m:bar/m:e", "u"),
        (r"\sqrt[3]{x}", "m:rad/m:deg", "3"),
        (r"\begin{cases} a & x < 1 \\ b & x \ge 1 \end{cases}", "m:d/m:e/m:m/m:mr[1]", "ax<1"),
    ],
)
def test_the_structure_of_an_equation(latex, path, text):
    assert "".join(find(office_math(latex), f"{path}//m:t/text()")) == text


def test_an_equation_that_does_not_convert_is_a_picture_and_a_warning(written):
    with pytest.raises(Unconvertible):
        office_math(r"\boxed{x}")
    document, data = written(r'{{ equation("\\boxed{x}") }}')
    assert r"\boxed{x}" in find(member(data), "//wp:docPr/@descr") and "is a picture" in document.warnings[0].message


def test_both_office_files_are_built_without_pango_and_repeat_exactly(asesu, project, tmp_path):
    path, script = project(), "import sys; sys.modules['weasyprint'] = None; from generator.cli import main; main()"
    arguments = ["build", str(path), "--format", "docx,xlsx", "-o"]
    subprocess.run([sys.executable, "-c", script, *arguments, tmp_path / "a"], check=True, capture_output=True)
    assert asesu(*arguments, tmp_path / "b").code == 0
    for name in ("report.docx", "report.xlsx"):
        assert (tmp_path / "a" / name).read_bytes() == (tmp_path / "b" / name).read_bytes()
