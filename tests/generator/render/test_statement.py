"""A whole statement: its generated chapters, the author's Markdown, the 資料編 and the 要約書."""

import io

import docx
import pytest
from PIL import Image

from generator.errors import InputError
from generator.review.diff.changes import compare
from generator.study.load import load

STATEMENT = """
format: 2
statement:
  chapters:
    [{id: project}, {id: region, name: 地域の概況, text: region.md}, {id: selection}, {id: assessment}, {id: summary}]
  factors: [{id: birds, name: 鳥類, text: birds.md, summary: 影響は小さい。}]
selection:
  - {id: birds, factor: birds, activities: presence}
  - {id: water, not_selected: 水質, activities: drainage, reason: 下水道に放流する。}
air: {daily_conversion: {SO2: {slope: 2, intercept: 0}}}
"""
REGION = """\
# 人口

人口は[](#people)に、
位置は[](#map)に示す。寄与は[[air.stack.annual.SO2.R1.contribution]]である（[](#air.stack)）。

表：人口 {#people}

| 年 | 人 |
|---|--:|
| 2024 | 1,200 |

出典：住民基本台帳

![位置](map.png){#map}
"""


def png():
    Image.new("RGB", (40, 20)).save(data := io.BytesIO(), "PNG")
    return data.getvalue()


FILES = {"region.md": REGION, "birds.md": "# 調査\n\n踏査した。\n", "map.png": png()}


def test_the_authors_chapters_are_numbered_and_cited_like_the_rest(report, project, text_of):
    document = report(STATEMENT, **FILES)
    region = text_of(document, "region")
    contribution = load(project(STATEMENT, **FILES)).assess().values["air.stack.annual.SO2.R1.contribution"].printed
    assert "第2章 地域の概況 2.1 人口 人口は表 2-1に、位置は図 2-1に示す。" in region
    assert f"寄与は{contribution}ppmである（「4.1.2 " in region
    assert text_of(document, "birds").startswith("4.2 鳥類 4.2.1 調査")
    assert "影響は小さい。" in text_of(document, "summary")


def test_the_matrix_marks_what_is_assessed_and_what_is_declined(report):
    (table,) = [
        it for part in report(STATEMENT, **FILES).parts for it in part.body.xpath("//*[@id='selection.matrix']")
    ]
    rows = [[cell.text_content().strip() for cell in row] for row in table.iter("tr")]
    assert rows[1:] == [
        ["施設の存在", "施設の稼働", "施設からの排水"],
        ["大気質", "", "○", ""],
        ["鳥類", "○", "", ""],
        ["水質", "", "", "×"],
    ]


def test_a_section_may_cover_demolition_too(project):
    covering = STATEMENT.replace(
        "selection:\n", "selection:\n  - {id: old, section: air.stack, activities: demolition}\n"
    )
    (item,) = load(project(covering, **FILES)).project.overview.items
    assert item.causes == ["demolition", "plant"]


def test_long_tables_go_to_the_appendix_of_a_statement_only(report, text_of):
    assert "資表-1 風向・風速階級・大気安定度別出現頻度" in text_of(report(STATEMENT, **FILES), "appendix")
    assert "資表" not in text_of(report())


@pytest.mark.parametrize(
    ("revision", "said", "unsaid"),
    [
        ("", "比較した1項目は、これを満足する", "超過"),
        ("background: {SO2: 0.5}", "が基準又は目標を超過する", "これを満足する。"),
        ("background: {SO2: null}", "結論を保留する", "これを満足する。"),
    ],
)
def test_the_overall_conclusion_follows_the_verdicts(report, text_of, revision, said, unsaid):
    fumigation = "{sigma_y: {gamma: 2, alpha: 0.5}, sigma_z: {gamma: 7, alpha: 0.2}, eddy_conductivity_j_m_k_s: 26500}"
    whole = STATEMENT.replace(
        "air: {", f"background_one_hour: {{SO2: 0}}\nair: {{stack_gas: {{fumigation: {fumigation}}}, "
    )
    conclusion = text_of(report(whole + revision, **FILES), "summary").partition("5.2 総合的な評価")[2]
    assert said in conclusion and unsaid not in conclusion


def test_markup_in_the_authors_text_stays_text(report):
    document = report(STATEMENT, **FILES | {"birds.md": "<script>alert(1)</script> {{ 1 + 1 }}"})
    markup = document.markup(next(part for part in document.parts if part.key == "birds").body)
    assert "&lt;script&gt;alert(1)&lt;/script&gt; {{ 1 + 1 }}" in markup


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("文。\n\n[[air.stack.annual.SO2.R9.total]]", "birds.md:3:"),
        ("[](#nowhere)", "birds.md:1:"),
        ("# 人口 {#people}", "people"),
        ("![図](absent.png)", "birds.md:1: absent.png is not a PNG"),
        ("![図](../../outside.png)", "in the project's folder"),
        ("| a | b |\n|---|---|\n| 1 | 2 | 3 |", "birds.md:3: the table has 2 columns, and this row has 3"),
        ("[x](other.md)", "cannot be linked to"),
    ],
)
def test_a_fault_in_the_text_names_its_line(report, text, said):
    with pytest.raises(InputError) as raised:
        report(STATEMENT, **FILES | {"birds.md": text})
    assert said in str(raised.value)


def test_an_edited_text_is_a_difference(project):
    old = load(project(STATEMENT, **FILES)).assess()
    new = load(project(STATEMENT, **FILES | {"birds.md": "改めた。"})).assess()
    assert compare(old, new) and not compare(old, old)


def test_word_and_the_abstract_are_written_and_one_chapter_can_be_had_alone(asesu, project, tmp_path):
    path, out = project(STATEMENT, **FILES), tmp_path / "out"
    assert asesu("build", path, "-o", out, "--format", "html,docx", "-j", 1).code == 0
    report = docx.Document(out / "report.docx")
    assert "1,200" in [cell.text.strip() for table in report.tables for row in table.rows for cell in row.cells]
    assert "影響は小さい。" in (out / "abstract.html").read_text(encoding="utf-8")
    assert (out / "abstract.docx").is_file()

    (path.parent / "region.md").write_text(REGION.replace("人口は", "世帯は"), encoding="utf-8")
    assert asesu("build", path, "-o", tmp_path / "one", "--format", "html", "--chapter", "region", "-j", 1).code == 0
    alone = (tmp_path / "one" / "report.html").read_text(encoding="utf-8")
    assert "世帯は" in alone and "踏査した" not in alone
