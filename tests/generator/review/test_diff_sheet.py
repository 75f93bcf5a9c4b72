"""The 新旧対照表."""

import json
import re
from dataclasses import asdict

import numpy as np
import pytest
from lxml import html

from generator.results import store
from generator.results.records import Dataset
from generator.review.diff.changes import compare
from generator.review.diff.maps import difference_maps, subtract
from generator.sheets.abridging import abridge
from generator.sheets.diff import compose_diff
from generator.sheets.marking import mark
from generator.study.source import obtain
from models.common.text import Text
from models.geometry.grid import Grid


@pytest.fixture
def sheet(project):
    def make(revision, lang="ja", whole=False):
        old, new = obtain(project()), obtain(project(revision))
        return compose_diff(compare(old.results, new.results), old, new, ("a", "b"), lang, whole=whole).parts[0].body

    return make


def marked(old, new):
    sides = html.fromstring(old), html.fromstring(new)
    mark(*sides)
    assert [side.text_content() for side in sides] == [html.fromstring(it).text_content() for it in (old, new)]
    return [[it.text for it in side.iter("del", "ins")] for side in sides]


def table(*rows):
    def cell(tag, text):
        return f'<{tag} class="{"number" * text.isdigit()}">{text}</{tag}>'

    lines = ("".join(cell("td" if n else "th", text) for text in row.split()) for n, row in enumerate(rows))
    return f"<figure><table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table></figure>"


def test_whole_words_and_numbers_are_marked():
    old, new = "<p>最大は<b>北側</b>の0.012ppmである。</p>", "<p>最大は<b>南側</b>の0.013ppmである。</p>"
    assert marked(old, new) == [["北側", "0.012"], ["南側", "0.013"]]


def test_rows_and_columns_are_matched_before_cells():
    old = table("place A B", "north 1 2", "south 3 4")
    new = table("place B C A", "east 7 8 9", "south 4 5 3", "north 2 6 0")
    assert marked(old, new) == [["1"], ["C", "east", "7", "8", "9", "5", "6", "0"]]


def test_renumbering_is_no_change(sheet):
    assert not sheet("report: {part: 9}").find_class("sides")


def test_an_added_paragraph_stands_alone_and_stays_text(sheet):
    body = sheet("report: {paragraphs: [{id: p, under: air.stack.places, text: <b>平坦</b>である。}]}")
    _, (old, new) = body.find_class("sides")[0].xpath("tbody/tr")
    assert (old.text_content(), new.text_content()) == ("（新設）", "<b>平坦</b>である。")


def test_a_lower_stack_in_english(sheet):
    body = sheet("air: {stacks: [{id: main, height_m: 59}]}", "en", whole=True)
    assert "130" in body.xpath(".//td[contains(@class, 'changed')]//del/text()")
    assert "59" in body.xpath(".//td[contains(@class, 'changed')]//ins/text()")
    assert body.find_class("redrawn")
    assert body.get_element_by_id("diff.air.stack.annual.SO2.map") is not None


@pytest.mark.parametrize(("lang", "name", "new"), [("ja", "高さ", "59m"), ("en", "height", "59 m")])
def test_the_short_sheet_is_in_words_and_only_names_figures(sheet, lang, name, new):
    body = sheet("air: {stacks: [{id: main, height_m: 59}]}", lang)
    item, _, after = body.find_class("edits")[0].xpath("tbody/tr/td")
    assert item.text_content().endswith(name) and after.text_content() == new
    assert body.find_class("headlines") and body.find_class("replaced") and not body.find_class("drawing")
    assert not re.findall(r"[a-z]{2,}(?:\.[a-z]{2,}|_[a-z]|\[)", body.text_content())


def test_the_reason_is_printed_as_text_or_asked_for(sheet):
    def reason(revision):
        return sheet(f"background: {{SO2: 0.002}}\n{revision}").get_element_by_id("diff.reason").getnext()

    assert reason("project: {reason_for_change: <b>意見</b>による。}").text_content() == "<b>意見</b>による。"
    assert reason("").xpath(".//mark")


def test_a_table_is_cut_to_its_changed_rows_and_keeps_their_merged_cell():
    def figure(last):
        rows = ['<td rowspan="4">NO2</td><td>A</td><td>1</td>', "<td>B</td><td>2</td>", "<td>C</td><td>3</td>"]
        body = "".join(f"<tr>{row}</tr>" for row in [*rows, f"<td>D</td><td>{last}</td>"])
        return html.fromstring(f"<figure><table><tbody>{body}</tbody></table></figure>")

    old, new = figure("4"), figure("4 (at most)")
    mark(old, new)
    assert abridge(old) and abridge(new)
    assert [[cell.text_content() for cell in row] for row in old.iter("tr")] == [["NO2", "D", "4"]]
    assert new.xpath(".//td/@rowspan") == ["1", "1", "1"]


def test_an_added_row_faces_a_dash_and_not_the_rows_that_stay():
    def figure(*places):
        rows = "".join(f"<tr><td>{place}</td></tr>" for place in places)
        return html.fromstring(f"<figure><table><tbody>{rows}</tbody></table></figure>")

    sides = figure("A", "B"), figure("A", "B", "C")
    mark(*sides)
    assert all(map(abridge, sides))
    assert [side.text_content() for side in sides] == ["―", "C"]


def test_results_that_cannot_be_composed_still_give_the_rest(asesu, project, tmp_path):
    stored = json.loads(store.dumps(obtain(project()).results))
    for name, background in (("old", 0.001), ("new", 0.002)):
        stored["inputs"] |= {"a_later_chapter": {}, "background": {"SO2": background}}
        (tmp_path / f"{name}.json").write_text(json.dumps(stored))
    ran = asesu("diff", tmp_path / "old.json", tmp_path / "new.json", "-o", tmp_path / "out", "--all")
    assert ran.code == 1
    assert "cannot be composed with today's templates" in ran.err
    page = (tmp_path / "out/diff.html").read_text(encoding="utf-8")
    assert "本文の対照は掲載していない" in page
    assert "background.SO2" in page


def test_maps_on_different_grids():
    """Linear interpolation is exact on a plane."""

    def plane(grid, east_slope):
        values = grid.sample(lambda east, north: 1000 + east_slope * east + north)
        return Dataset("m", Text.of("m"), {"grid": asdict(grid), "unit": "dB", "values": values.tolist()})

    found = subtract(plane(Grid(0, 0, 100, 21), 1), plane(Grid(150, 0, 100, 31), 3))
    east, _ = np.meshgrid(*found.grid.axes)
    shared = (east >= 50) & (east <= 100)
    assert found.values[shared] == pytest.approx(2 * east[shared])
    assert np.isnan(found.values[~shared]).all()
    assert subtract(plane(Grid(0, 0, 100, 21), 1), plane(Grid(900, 0, 100, 21), 3)) is None


@pytest.mark.parametrize(
    ("revision", "count"),
    [("air: {stacks: [{id: main, east_m: 300}]}", 1), ("air: {stack_gas: {map: {half_width_m: 4000}}}", 0)],
    ids=["moved", "framed anew"],
)
def test_only_a_field_that_changed_has_a_difference_map(project, revision, count):
    assert len(difference_maps(compare(obtain(project()).results, obtain(project(revision)).results))) == count
