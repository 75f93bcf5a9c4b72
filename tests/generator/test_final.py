"""A draft lists and marks what is open, and the final edition is refused until nothing is."""

import json
import re
from zipfile import ZipFile

import pytest
from lxml import html

from generator.api import assess
from models.common.provenance import Standing

HIGH = "receptors: [{id: R1, height_m: HEIGHT}]\n"
TEXTS = "air: {stack_gas: {period: null}}\n"


def entries(*ids):
    return "checked: " + json.dumps([{"id": key, "against": "原典 p.12", "date": "2026-03-02"} for key in ids])


def open_ids(results):
    return list(dict.fromkeys(finding.id for finding in results.findings if finding.is_open))


@pytest.fixture
def build(asesu, project, tmp_path):
    def run(revision, *flags, formats="html"):
        return asesu("build", project(revision, "stack"), "-o", tmp_path / "out", "--format", formats, "-j", 1, *flags)

    return run


def page_of(tmp_path):
    return html.fromstring((tmp_path / "out/report.html").read_text(encoding="utf-8")).find(".//main")


def test_a_draft_has_marks_and_one_list_and_nothing_in_the_text(build, tmp_path):
    assert build(HIGH.replace("HEIGHT", "400") + TEXTS, formats="html,docx").code == 0
    page = page_of(tmp_path)
    rows = [row.text_content() for row in page.xpath("//*[@id='open.table']//tbody/tr")]
    (unwritten,) = [number for number, row in enumerate(rows, 1) if "予測対象時期を記入する" in row]
    assert any("標高" in row and "ID: height_like_elevation-" in row for row in rows)
    (mark,) = page.xpath("//*[@id='air.stack.period']/following-sibling::*[1][@class='margin']/a")
    assert (mark.text, mark.get("href")) == (f"確認{unwritten}", f"#open.{unwritten}")
    assert f"確認事項{len(rows)}件" in page.find_class("cover")[0].text_content()
    assert not re.search("要記入|記入する|標高を", page.xpath("//*[@data-part='air']")[0].text_content())
    with ZipFile(tmp_path / "out/report.docx") as word:
        assert word.read("word/document.xml").count(b'w:val="Margin"') == len(page.find_class("margin"))


def test_the_final_is_refused_with_a_remedy_for_each_item_and_writes_nothing(build, tmp_path):
    run = build(HIGH.replace("HEIGHT", "400") + TEXTS, "--final")
    assert run.code == 2
    assert "air.stack_gas.period is still to be written" in run.err
    assert re.search(r"add to `checked`: \{id: height_like_elevation-\w{6},", run.err)
    assert not (tmp_path / "out").exists()


def test_once_all_is_checked_the_final_has_no_trace_of_the_draft(build, project, tmp_path):
    revision = HIGH.replace("HEIGHT", "400")
    closing = entries(*open_ids(assess(project(revision, "stack"))))
    assert build(revision + closing, "--final").code == 0
    page = page_of(tmp_path)
    assert not page.xpath("//mark | //*[@class='margin'] | //*[@id='open']")
    findings = json.loads((tmp_path / "out/results.json").read_bytes())["findings"]
    assert findings and all(it["level"] == "note" and "原典 p.12" in it["message"]["ja"] for it in findings)


def test_a_check_lapses_when_its_subject_changes(project):
    before = open_ids(assess(project(HIGH.replace("HEIGHT", "400"), "stack")))
    after = assess(project(HIGH.replace("HEIGHT", "450") + entries(*before), "stack"))
    assert "height_like_elevation" in {it.code for it in after.findings if it.is_open}
    assert any("closes nothing" in it.message.en for it in after.findings)


def test_an_unwritten_text_cannot_be_checked_off(project):
    (blank,) = (it.id for it in assess(project(TEXTS, "stack")).findings if it.code == "blank")
    assert blank in open_ids(assess(project(TEXTS + entries(blank), "stack")))


def test_a_reminder_in_the_authors_text_is_open(build, project):
    revision = "air: {stack_gas: {period: 【要記入】の時期}}\n"
    run = build(revision + entries(*open_ids(assess(project(revision, "stack")))), "--final")
    assert run.code == 2 and "予測対象時期" in run.err


def test_a_method_that_the_author_has_checked_says_so(project):
    results = assess(project(entries("cn_model"), "examples/landfill"))
    assert results.methods["cn_model"].standing is Standing.CHECKED
    assert "cn_model" not in open_ids(results) and "cn_mean" in open_ids(results)
