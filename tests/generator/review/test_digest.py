"""What page one of the 新旧対照表 tells. Expected figures are worked by hand from the backgrounds."""

import json
import lzma
from fnmatch import fnmatchcase

import pytest

from generator.review.diff.changes import compare
from generator.review.diff.digest import Digest
from generator.review.diff.headlines import MAIN
from generator.study.load import load
from generator.wording import Wording
from tests.conftest import EXAMPLES, RELEASED

WORDS = Wording.load()
DAILY = "air: {daily_conversion: {SO2: {slope: 2, intercept: 0}}}"


@pytest.fixture
def digest(project):
    def make(revision, first="", base="smallest", **files):
        old = load(project(first, base)).assess()
        path = project(first, base, **{"later.yaml": f"extends: project.yaml\n{revision}"}, **files)
        return Digest(compare(old, load(path.with_name("later.yaml")).assess()), WORDS)

    return make


def told(digest):
    return [(edit.name.ja, edit.old and edit.old.ja, edit.new.ja) for edit in digest.edits]


def test_a_reason_is_no_change_and_is_not_inherited(digest, project):
    reasoned = "project: {reason_for_change: 意見による。}"
    assert digest(reasoned).reason.ja == "意見による。"
    assert not digest(reasoned).diff
    heir = project(reasoned, **{"later.yaml": "extends: project.yaml\nbackground: {SO2: 0.002}"})
    base, later = (load(heir.with_name(name)).assess() for name in ("base.yaml", "later.yaml"))
    assert Digest(compare(base, later), WORDS).reason is None


def test_a_flipped_verdict_names_its_places_and_has_a_headline(digest):
    found = digest("background: {SO2: 0.03}", DAILY)
    assert told(found) == [("二酸化硫黄のバックグラウンド濃度（年平均値）", "0.001ppm", "0.03ppm")]
    (flip,) = found.flips
    assert (flip.old, flip.new, [it.ja for it in flip.places]) == ("met", "exceeded", ["最大着地濃度地点", "北側住宅"])
    (line,) = found.headlines
    assert (line.old.value.printed, line.new.value.printed, line.new.exceeded_at) == ("0.002", "0.060", 2)


def test_a_limit_that_changed_is_one_headline_with_both_figures(digest):
    target = "air: {targets: [{id: city, name: 市の目標, pollutant: SO2, statistic: daily, limit: 0.02, source: 条例}]"
    found = digest("air: {targets: [{id: city, limit: 0.01}]}", target + DAILY.replace("air: {", ", "))
    assert [line.limit_figures for line in found.headlines] == [["0.02", "0.01"]]
    assert told(found) == [("大気質／環境目標値（市の目標）の目標値", "0.02ppm", "0.01ppm")]


def test_a_receptor_that_is_not_the_worst_moves_no_headline(digest):
    found = digest("receptors: [{id: R2, name: 東側住宅, east_m: 900, north_m: 0}]", DAILY)
    assert told(found) == [("予測地点（東側住宅）", None, "追加（東方向の座標：900m、北方向の座標：0m、高さ：1.5m）")]
    assert (found.headlines, [it.ja for it in found.barely_moved], found.unmoved) == ([], ["大気質"], [])


@pytest.mark.parametrize(("revision", "file"), [("", "wind.csv"), ("weather: {joint_frequency: b.csv}", "b.csv")])
def test_a_data_file_is_named_once_by_what_it_is(digest, revision, file):
    head, rest = (RELEASED / "incinerator/wind.csv").read_text(encoding="utf-8").split("\n", 1)
    found = digest(revision, **{file: f"{head}\n{rest}\n"})
    assert told(found) == [("気象の風向・風速・大気安定度別の出現頻度データ", None, "データを差し替え")]


def test_a_reworded_text_prints_the_results_that_it_cites(digest):
    paragraph = "report: {{paragraphs: [{{id: p, under: air.stack.places, text: '{}'}}]}}".format
    found = digest(paragraph("現況は[[air.stack.annual.SO2.background]]である。"), paragraph("平坦である。"))
    assert told(found) == [("図書／追記した文章（現況は…である）の内容", "平坦である。", "現況は0.001ppmである。")]


def test_every_main_figure_is_a_result_of_some_project():
    stored = (json.loads(lzma.decompress(file.read_bytes())) for file in RELEASED.glob("*/project.results.json.xz"))
    ids = {key for results in stored for key in results["values"]} | load(EXAMPLES / "windfarm").assess().values.keys()
    patterns = [term.removeprefix(MAIN) for term in WORDS if term.startswith(MAIN)]
    assert patterns and [it for it in patterns if not any(fnmatchcase(key, it) for key in ids)] == []
