"""The summary tells what a verdict alone would hide."""

import re

import pytest

SAID = {
    ("incinerator", "ja"): [
        r"敷地境界上よりレベルの高い地点があり、その最大値は杭・掘削工事の[\d.]+dBである。[^。]*基準値以下である",
        "1時間値は周辺の予測地点における値であり、敷地境界の付近ではこれより高く",
        "基準を超過しているものはA2、A3及びB2である",
        "広域局で15戸、県域局で1戸、BS・110度CSで1戸と予測する",
    ],
    ("incinerator", "en"): ["louder than any on it", "at the receptors alone", "in A2, A3,? and B2", "will be 15 for"],
    ("airport", "ja"): [
        "計算値においても既に超過",
        "予測結果のうちLdenが基準又は目標を超過する",
        "地上騒音を含まない",
    ],
    ("airport", "en"): ["for the present flights already exceeds it", "leave out ground noise"],
}


@pytest.mark.parametrize(("example", "lang"), SAID)
def test_the_summary_carries_the_reservations_of_the_chapters(report, text_of, example, lang):
    summary = text_of(report(base=example, lang=lang), "summary")
    assert [said for said in SAID[example, lang] if not re.search(said, summary)] == []


def test_the_summary_has_the_measures_and_concludes_once(report, text_of):
    summary = text_of(report(base="stack"), "summary")
    assert "環境保全措置・" in summary.replace(" ", "")
    assert summary.count("満足する") == 1 and "総合的な評価" in summary
