"""The survey of traffic. Expected values are worked by hand from invented counts."""

import random

import pytest

from generator.errors import InputError
from generator.study.load import load

HOURS = [*range(7, 24), *range(7)]
ROWS = [
    f"{h}時台,{way},{90 * n + 100 * (h == 17)},{10 * n},{30 * n}"
    for way, n in (("上り", 1), ("下り", 2))
    for h in HOURS
]
OWN = "traffic: [{id: T, name: <b>県道</b>, counts: t.csv}]"
CENSUS = "traffic: [{id: T, counts: t.csv, census: {code: 13000, section: 20}}]"
FLOW = "air.survey.traffic.T.flow."


def own(rows=ROWS):
    return {"t.csv": "\n".join(["時間帯,方向,小型車,大型車,速度", *rows])}


def census(about="2,  ,    ", total=120):
    """A 12-hour section in the layout of the road census."""
    hours = ",".join(f"時間帯別自動車類交通量（台／時）／{hour}時台" for hour in HOURS)
    head = (
        "都道府県指定市コード,交通量調査単位区間番号,令和３年度調査交通量観測・非観測の別,個別調査観測値活用の別,交通量観測年月日,"
        f"上り・下りの別,車種区分,{hours},昼間１２時間自動車類交通量（台）,２４時間自動車類交通量（台）"
    )
    rows = [f"13000,20,{about},{way},{kind},{'10,' * 12}{'   ,' * 12}{total},  " for way in "12" for kind in "12"]
    return {"t.csv": "\r\n".join([head, *rows]).encode("cp932")}


def flows(path):
    return {key.removeprefix(FLOW): v.value for key, v in load(path).assess().values.items() if key.startswith(FLOW)}


def test_statistics_in_any_order_of_rows(project):
    found = flows(project(OWN, **own()))
    expected = {
        "up.all.daily": 2500,
        "total.all.daily": 7400,
        "total.all.daytime": 3800,
        "total.all.day_night_ratio": 7400 / 3800,
        "total.heavy_share.daily": 100 * 720 / 7400,
        "total.peak.hour": 17,
        "total.peak.count": 500,
        "total.speed.mean": (2500 * 30 + 4900 * 60) / 7400,
    }
    assert {key: found[key] for key in expected} == pytest.approx(expected)
    assert flows(project(OWN, **own(random.Random(0).sample(ROWS, len(ROWS))))) == found


@pytest.mark.parametrize(
    ("lang", "said"), [("ja", "17時台であり、500台"), ("en", "starts at 17:00, with 500 vehicles")]
)
def test_the_section_in_both_languages(report, text_of, lang, said):
    text = text_of(report(OWN, lang=lang, **own()), "air")
    assert said in text and "<b>県道</b>" in text


def test_the_nights_of_a_12_hour_section_are_unknown(project):
    found = flows(project(CENSUS, **census()))
    assert found["total.all.daytime"] == 480
    assert not [key for key in found if key.endswith(("daily", "ratio", "h19", "h06"))]


@pytest.mark.parametrize(
    ("about", "lang", "said"),
    [
        ("2,  ,    ", "ja", "観測値ではなく推定値である"),
        ("2,  ,    ", "en", "are estimates, not counts"),
        ("2,1,20191008", "ja", "他の調査の観測値による"),
        ("1,0,20211000", "en", "Period October 2021"),
    ],
)
def test_the_report_says_how_the_census_came_by_its_figures(report, text_of, about, lang, said):
    text = text_of(report(CENSUS, lang=lang, **census(about)), "air")
    assert said.replace(" ", "") in text.replace(" ", "")


@pytest.mark.parametrize(
    "rows", [["7時台,上り,5,,", "7時台,下り,,,"], ["7時台,上り,0,0,"], [f"3時台,{way},1,1,40" for way in "ABCD"]]
)
def test_scant_counts_still_make_a_section(report, text_of, rows):
    assert "24時間交通量及び昼夜率は求めていない" in text_of(report(OWN, **own(rows)), "air")


@pytest.mark.parametrize(
    ("revision", "files", "message"),
    [
        (OWN, census(), r"traffic\[T\].census: missing"),
        (CENSUS, own(), "is not the road census"),
        (CENSUS.replace("20", "21"), census(), "the nearest sections are 20"),
        (CENSUS.replace("13000", "13"), census(), "Use one of: 13000"),
        (CENSUS, census(total=121), "is not the sum of its hours"),
        (OWN, {"t.csv": "時台,平日小型,平日大型,休日小型,休日大型\n7,1,1,1,1"}, "several counts: 平日; 休日"),
        ("traffic: [{id: T, counts: t.csv, directions: {北行: 駅方面}}]", own(), "has no direction 北行"),
    ],
)
def test_bad_input(project, revision, files, message):
    with pytest.raises(InputError, match=message):
        load(project(revision, **files))
