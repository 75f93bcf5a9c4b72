"""Pages as they are printed, read back from the PDF."""

import pytest
from pypdf import PdfReader

from generator.render.document import compose_sheet, open_document
from generator.render.pdf import why_unavailable
from generator.render.sheet import write_sheet
from generator.study.load import load
from scripts.check_pages import faults_of

pytestmark = pytest.mark.skipif(bool(why_unavailable()), reason="PDF cannot be made here")


@pytest.fixture
def printed(project, tmp_path):
    """The PDF of one template."""

    def make(template, **files):
        study = load(project(**{"templates/own.j2": template}, **files))
        document = open_document(study.assess(), "ja", study.files.root, study.template_folders)
        write_sheet(compose_sheet(document, "own.j2", "own"), tmp_path, "own")
        return tmp_path / "own.pdf"

    return make


def texts(path):
    return ["".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_a_table_that_runs_on_says_so_and_repeats_its_head_and_merged_cells(printed):
    pages = texts(
        printed("""{% call table("t", "一覧", head("区分", "番号"), merge=1, notes=["末尾"]) %}
          {% for n in range(100) %}{{ row("甲" if n < 70 else "乙", "R%03d" | format(n)) }}{% endfor %}{% endcall %}""")
    )
    assert [page.count("表1一覧（続き）") for page in pages] == [0, 1, 1]
    assert [("区分" in page, "甲" in page, "末尾" in page) for page in pages] == [
        (True, True, False),
        (True, True, False),
        (True, False, True),
    ]
    assert all("".join(pages).count(f"R{n:03}") == 1 for n in range(100))


def test_text_flows_round_a_figure(printed):
    lines = "{% for n in range(15) %}<p>本文</p>{% endfor %}"
    drawing = """{{ figure("f", "大きな図", '<div style="height: 190mm; background: grey"></div>' | safe) }}"""
    first, second = texts(printed(lines + drawing + lines))
    assert (first.count("本文"), "大きな図" in second) == (30, True)


def test_a_table_of_more_columns_shares_the_number(printed):
    one = """{% call table("ID", "一覧", head("a"), continued=MORE) %}{{ row(1) }}{% endcall %}"""
    tables = [one.replace("ID", key).replace("MORE", more) for key, more in zip("abc", "010", strict=True)]
    (page,) = texts(printed("".join(tables)))
    assert page.index("表1一覧a") < page.index("表1一覧（続き）") < page.index("表2一覧a")


def test_the_check_finds_each_kind_of_fault_and_passes_subscripts(printed):
    assert faults_of(printed("<p>L<sub>Aeq</sub>と10<sup>-3</sup></p>")).passes
    faults = faults_of(
        printed("""<p style="font-size: 7pt">小さな文字</p>
          <p>重なった文字</p><p style="margin-top: -2.1em">下の行の文字</p>
          <p style="margin-left: -15mm">余白の文字</p>
          <p style="break-before: page; height: 240mm; border: solid">次のページ</p>""")
    )
    found = faults.half_empty, faults.small_type, faults.collisions, faults.past_the_margin
    assert [len(lines) for lines in found] == [1, 1, 1, 1]


def test_the_pages_of_a_projects_own_paper_are_planned_for_it(printed):
    paper = '{% include "asesu/style/print.css" %} @page { size: B5 }'
    table = (
        """{% call table("t", "一覧", head("番号")) %}{% for n in range(90) %}{{ row(n) }}{% endfor %}{% endcall %}"""
    )
    first, *others = texts(printed(table, **{"templates/style/print.css": paper}))
    assert len(others) > 1 and all("（続き）" in page for page in others) and "（続き）" not in first
