"""One real build, read back as a PDF and in a browser."""

import base64
import io
import json
import re
import shutil
import subprocess
import sys

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from generator.render.pdf import why_unavailable
from tests.conftest import RELEASED, SMALLEST

NAME = "<b>A&B</b> {{7*7}} $x$"
CONTRIBUTION = "air.stack.annual.SO2.R1.contribution"
pytestmark = pytest.mark.xdist_group("built")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built") / "計画"
    folder.mkdir()
    shutil.copy(RELEASED / "incinerator" / "wind.csv", folder)
    (folder / "project.yaml").write_text(SMALLEST.replace("北側住宅", json.dumps(NAME)), encoding="utf-8")
    run = subprocess.run([sys.executable, "-m", "generator", "build", "計画"], cwd=folder.parent, capture_output=True)
    assert run.returncode == 0, run.stderr.decode()
    return folder.parent / "output" / "計画"


@pytest.fixture(scope="module")
def pdf(built):
    if reason := why_unavailable():
        pytest.skip(reason)
    return PdfReader(built / "report.pdf")


def test_results_hold_the_contribution_under_its_id(built):
    results = json.loads((built / "results.json").read_bytes())
    # A third of the computed NOx case at (0, 1000): SO2 is 10 ppm where NOx is 30.
    assert results["values"][CONTRIBUTION]["value"] == pytest.approx(1.6686e-5 / 3, rel=0.005)
    assert {comparison["verdict"] for comparison in results["comparisons"]} == {"not_evaluated"}


def test_the_pdf_has_page_labels_and_a_chapter_of_its_own(pdf, built):
    assert pdf.page_labels[:5] == ["i", "ii", "総-1", "6.1-1", "6.1-2"]
    assert PdfReader(built / "chapters" / "air.pdf").page_labels == pdf.page_labels[3:-1]
    assert pdf.page_labels[-1] == "確-1"


def test_each_line_of_the_contents_links_to_the_page_that_it_names(pdf):
    destinations = pdf.named_destinations
    targets = dict.fromkeys(link.get_object()["/Dest"] for link in pdf.pages[1].annotations)
    linked = [pdf.page_labels[pdf.get_destination_page_number(destinations[target])] for target in targets]
    printed = [
        line.split()[-1] for line in pdf.pages[1].extract_text(extraction_mode="layout").splitlines() if "..." in line
    ]
    assert len(linked) > 15
    assert linked == printed


def test_bookmarks_follow_the_headings(pdf):
    assert [item.title for item in pdf.outline if not isinstance(item, list)][1:] == [
        "総合評価",
        "6.1 大気質",
        "確認事項",
    ]


def test_a_name_stays_text_in_the_pdf(pdf):
    text = "".join("".join(page.extract_text().split()) for page in pdf.pages)
    assert text.count(NAME.replace(" ", "")) >= 5  # three tables and two maps


def test_the_html_stands_alone_keeps_names_as_text_and_navigates(built, browser_page):
    requests = []
    browser_page.on("request", lambda request: requests.append(request.url))
    browser_page.goto((built / "report.html").as_uri())
    assert browser_page.locator("td").all_text_contents().count(NAME) == 3
    assert browser_page.locator("svg text").all_text_contents().count(NAME) == 2
    assert browser_page.locator("b").count() == 0
    assert browser_page.evaluate("document.fonts.ready.then(f => [...f].map(face => face.status))") == ["loaded"] * 4

    for heading in ("air", "air.stack", "air.stack.measures"):
        browser_page.locator(f'nav a[href="#{heading}"]').click()
    assert 0 <= browser_page.locator('[id="air.stack.measures"]').bounding_box()["y"] < 100
    assert [url for url in requests if not url.startswith("data:")] == [(built / "report.html").as_uri()]


@pytest.fixture
def page(built, browser_page):
    """The report, once its scripts have run. Any error of theirs fails the test."""
    errors = []
    browser_page.on("pageerror", lambda error: errors.append(error))
    browser_page.goto((built / "report.html").as_uri())
    browser_page.locator("#explain-hint").wait_for()
    yield browser_page
    assert not errors


def figure(page, value_id=CONTRIBUTION):
    return page.locator(f'td .value[data-id="{value_id}"]').last


def test_a_click_shows_the_tree_that_the_command_prints(page, built, asesu):
    figure(page).click()
    panel = page.get_by_role("dialog", name=NAME)
    printed = "".join(asesu("explain", built, CONTRIBUTION, "--lang", "ja").out.split())
    at = 0
    for text in panel.locator(".heading, .amount, .remark, .again, dd").all_text_contents():
        at = printed.index("".join(text.split()), at)
    assert at > len(printed) - 20
    assert panel.locator("b").count() == 0

    panel.get_by_text("プルーム式（長期平均）").click()
    assert panel.locator(".equation img:visible").evaluate("image => image.decode().then(() => image.naturalWidth)")
    assert page.locator(r'#explain-stock img[alt*="\\sigma_z"]').count() == 0  # the report's own is used


def test_a_repeated_branch_leads_to_where_it_is_shown(page):
    figure(page).click()
    page.locator("#explain summary", has_text="排出熱量").click()
    page.locator("#explain .again:visible").click()
    assert "CONCAWE" in page.locator("details[open] > summary:focus").text_content()


def test_the_keyboard_opens_a_figure_and_escape_returns_to_it(page):
    figure(page).focus()
    page.keyboard.press("ArrowRight")
    assert page.locator(".value:focus").get_attribute("data-id") != CONTRIBUTION
    for key in ("ArrowLeft", "ArrowUp", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    assert CONTRIBUTION in page.locator("dialog:focus").inner_text()
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    assert page.locator("#explain details[open]").count() == 1
    page.keyboard.press("Escape")
    assert page.get_by_role("dialog").count() == 0
    assert page.locator(".value[role=button]:focus").get_attribute("data-id") == CONTRIBUTION


def test_tab_skips_the_contents_and_stops_once_in_a_table(page):
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    assert page.locator("main:focus").count() == 1
    stops = "tables => tables.map(table => table.querySelectorAll('.value[tabindex=\"0\"]').length)"
    assert set(page.locator("table:has(.value)").evaluate_all(stops)) == {1}


def test_the_embedded_fonts_hold_the_characters_of_the_panel(page, built):
    figure(page).click()
    wanted = set("".join(page.locator("#explain").text_content().split()))
    for data in re.findall(r"font/woff;base64,([^\"]+)", (built / "report.html").read_text(encoding="utf-8")):
        assert wanted <= set(map(chr, TTFont(io.BytesIO(base64.b64decode(data))).getBestCmap()))


def test_nothing_of_the_panel_is_printed(page, pdf):
    figure(page).click()
    page.emulate_media(media="print")
    assert page.locator("#explain, #explain-hint, .skip, nav").locator("visible=true").count() == 0
    assert figure(page).evaluate("value => getComputedStyle(value).textDecorationLine") == "none"
    assert not any("算出過程" in sheet.extract_text() for sheet in pdf.pages)


def test_the_page_is_whole_without_scripts(built, browser_page):
    page = browser_page.context.browser.new_page(java_script_enabled=False)
    page.goto((built / "report.html").as_uri())
    assert figure(page).is_visible()
    assert page.locator("nav a:visible").count() == page.locator("nav a").count()
    assert page.get_by_role("button").count() == 0 and page.locator("#explain-hint").is_hidden()


def test_the_contents_fold_and_follow_the_reader(page):
    link = page.locator('nav a[href="#air.stack.measures"]')
    assert link.is_hidden()
    page.locator('[id="air.stack.measures"]').evaluate("heading => heading.scrollIntoView()")
    link.wait_for()
    assert link.get_attribute("aria-current") == "location"
    page.get_by_role("button", name="6.1 大気質", expanded=True).click()
    assert link.is_hidden()
    assert page.locator("nav [aria-current]").inner_text().split() == ["6.1", "大気質"]
