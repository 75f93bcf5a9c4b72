"""The survey of air quality. Tables are invented so that their statistics can be worked out by hand."""

import json
import re
import runpy
from datetime import date, timedelta

import pytest

from generator.errors import InputError
from generator.render.document import compose
from generator.results import store
from generator.study.load import load
from tests.conftest import EXAMPLES, ROOT

HEAD = "format: 1\nproject: {name: 試験, assessed_on: 2026-04-01}\n"
STATION = "air: {survey: {stations: [{id: A, hourly: a.csv}]}}\n"
SAMPLED = "air: {survey: {samples: [{id: S, table: s.csv}]}}\n"
WEEKS = [date(2023, 7, 20), date(2023, 10, 20), date(2024, 1, 20), date(2024, 4, 20)]
SAMPLES = """\
地点,季節,塩化水素(ppm),水銀(ng/m3),ダイオキシン類(pg-TEQ/m³),降下ばいじん(t/km²/30日)
S,春季,<0.001,1.8,0.020,3.0
S,夏季,0.001未満,2.0,0.010,2.0
S,秋季,ND,2.2,<0.004,ND
S,冬季,<0.001,2.4,0.068,
S,期間平均値,,2.1,0.025,
T,冬季,0.5,50,,
"""


def hourly(heading, levels):
    """Each day holds one level for all its hours."""
    rows = (f"{day},{hour},{level}" for day, level in levels.items() for hour in range(1, 25))
    return "\n".join([f"日付,時,{heading}", *rows])


def days_from(first, levels):
    return {first + timedelta(index): level for index, level in enumerate(levels)}


def weeks(levels):
    return {first + timedelta(day): level for first, level in zip(WEEKS, levels, strict=True) for day in range(7)}


@pytest.fixture
def survey(tmp_path, text_of):
    """Assesses a project and composes it in both languages. Files are named without their .csv."""

    class Survey:
        def __init__(self, yaml, **tables):
            for name, text in tables.items():
                (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
            (tmp_path / "project.yaml").write_text(HEAD + yaml, encoding="utf-8")
            self.study = load(tmp_path)
            self.results = store.loads(store.dumps(self.study.assess()))
            self.ja, self.en = (text_of(compose(self.results, lang, tmp_path, []), "air") for lang in ("ja", "en"))
            assert not re.search("整合|満足|達成|適合(?!することを|しないことを)|conform", self.ja + self.en)
            self.verdicts = {c.id.split(".", 3)[3]: c.verdict for c in self.results.comparisons}
            self.findings = {finding.code: finding.message.en for finding in self.results.findings}

        def __getitem__(self, key):
            return self.results.values[f"air.survey.{key}"]

    return Survey


def test_kaneko_fy2023(survey, realdata):
    """The answers were computed separately from the same files."""
    found = survey(STATION.replace("a.csv", json.dumps(str(realdata / "soramame" / "kaneko_fy2023"))))
    for pollutant, expected in {
        "NO2": {"valid_hours": 8663, "valid_days": 364, "mean": 0.008017, "highest_hour": 0.043, "daily": 0.017},
        "SPM": {"valid_hours": 8707, "mean": 0.017127, "daily": 0.041, "highest_hour": 0.231},
    }.items():
        values = {key: found[f"stations.A.{pollutant}.fy2023.{key}"].value for key in expected}
        assert values == pytest.approx(expected, abs=5e-7)
    assert found.verdicts["A.SPM.fy2023.daily.standard"] == "met"
    assert found.verdicts["A.SPM.fy2023.highest_hour.standard"] == "exceeded"
    assert "0.231mg/m³であり、環境基準（0.20mg/m³）を超過していた" in found.ja


def test_the_kyoto_spike_is_kept_until_it_is_excluded(survey, realdata):
    file = json.dumps(str(realdata / "soramame" / "202310_26_26109030.csv"))
    kept = survey(STATION.replace("a.csv", f"{file}, pollutants: [NO2]"))
    assert kept["stations.A.NO2.fy2023.mean"].printed == "0.028"
    assert "26109030.csv, line 467: 14.2 ppm at 2023-10-20 10:00" in kept.findings["spike"]
    assert any("467行目" in finding.message.ja for finding in kept.results.findings)
    without = survey(STATION.replace("a.csv", f"{file}, excluded: [{{date: 2023-10-20, hours: [10], reason: 校正}}]"))
    assert without["stations.A.NO2.fy2023.mean"].printed == "0.008"
    assert "spike" not in without.findings and "spike" not in str(without.study.files.warnings)
    assert "令和5年10月20日10時の全項目の値（理由：校正）を集計から除いた" in without.ja


def test_years_are_judged_one_by_one_with_the_two_day_rule(survey):
    """Two days of 0.101 fall within the top 2 %, and fail the year only if they are consecutive."""
    apart, running = [0.101, 0.02, 0.101] + [0.02] * 363, [0.101, 0.101, 0.1004] + [0.02] * 362
    found = survey(STATION, a=hourly("SPM(mg/m3)", days_from(date(2023, 4, 1), apart + running + [0.02] * 60)))
    for year, two_days in (("fy2023", "met"), ("fy2024", "exceeded")):
        assert found[f"stations.A.SPM.{year}.days_above"].value == 2
        verdicts = [found.verdicts[f"A.SPM.{year}.{key}.standard"] for key in ("daily", "highest_day", "two_days")]
        assert verdicts == ["met", "exceeded", two_days]
    assert found.verdicts["A.SPM.fy2025.daily.standard"] == "not_evaluated"
    assert "1,440 valid hours" in found.findings["few_hours"]
    assert "A・令和6年度では、日平均値が基準値を超えた日が2日以上連続していた" in found.ja


def test_a_local_target_and_the_zone(survey):
    target = "targets: [{id: city, name: 市, pollutant: NO2, statistic: daily, limit: 0.04, source: 計画}], survey"
    levels = days_from(date(2023, 4, 1), [61] + [60] * 4 + [45] * 4 + [40] + [20] * 356)
    found = survey(STATION.replace("survey", target), a=hourly("NO2(ppb)", levels))
    values = [found[f"stations.A.NO2.fy2023.{key}"].value for key in ("daily", "days_in_zone", "days_above")]
    assert values == [0.045, 9, 1]
    assert [found.verdicts[f"A.NO2.fy2023.daily.{limit}"] for limit in ("standard", "city")] == ["met", "exceeded"]
    assert "環境基準（0.06ppm）以下であったが、市（0.04ppm）を超過していた" in found.ja


def test_28_days_of_pm25_are_not_a_year(survey):
    """The mean of 15.3 and the highest day of 33.5 are those of a published assessment."""
    found = survey(STATION, a=hourly("PM2.5", weeks([14.5, 14.6, 14.7, 14.7]) | {WEEKS[0]: 33.5}))
    mean = found["stations.A.PM25.fy2023.mean"]
    assert (mean.printed, mean.label.endswith("期間平均値")) == ("15.3", True)
    assert set(found.verdicts.values()) == {"not_evaluated"}
    assert found["stations.A.PM25.fy2023.spring.valid_days"].value == 7
    assert "期間平均値（15.3µg/m³）は、年平均値に係る環境基準（15µg/m³）を上回っていた" in found.ja
    assert "fewer than 250 valid days" in found.en
    assert found.findings.keys() == {"blank", "period_mean_above"} and not found.study.files.warnings


@pytest.mark.parametrize(("rule", "mean", "words"), [("half", 0.002, "下限値の1/2"), ("limit", 0.0025, "下限値として")])
def test_hours_below_detection(survey, rule, mean, words):
    yaml = STATION.replace("stations", f"below_detection: {rule}, stations")
    found = survey(yaml, a=hourly("SO2(ppb)", weeks(["<2", "<2", 3, 3])))
    assert found["stations.A.SO2.fy2023.mean"].value == pytest.approx(mean)
    assert found["stations.A.SO2.fy2023.summer.highest_hour"].printed == "<0.002"
    assert words in found.ja


def test_a_few_hours_give_no_daily_verdict(survey):
    found = survey(STATION, a="日時,NO2(ppb),NOx(ppb),SPM(mg/m3),PM2.5\n2024/4/1 1:00,6,8,0.02,9\n2024/4/1 2:00,9,,,")
    assert found["stations.A.NOx.fy2024.no2_share"].value == 75
    assert found.verdicts["A.SPM.fy2024.highest_day.standard"] == "not_evaluated"
    assert "few_days" in found.findings


def test_samples(survey):
    found = survey(SAMPLED.replace("}]", "}, {id: U, table: {file: s.csv, station: T}}]"), s=SAMPLES)
    printed = [found[f"samples.S.{key}.undated.mean"].printed for key in ("HCl", "Hg", "dioxins", "dust_fall")]
    assert printed == ["<0.001", "0.0021", "0.025", "1.7"]
    assert found.verdicts["S.Hg.undated.mean.guide"] == "met"
    assert found.verdicts["U.Hg.undated.mean.guide"] == "not_evaluated"
    assert found.verdicts["U.HCl.undated.highest.target_concentration"] == "exceeded"
    assert {"no_detection_limit", "period_mean_above"} <= found.findings.keys()


@pytest.mark.parametrize("result", ["<0.05", "ND"])
def test_a_result_that_cannot_show_the_limit_is_no_pass(survey, result):
    found = survey(SAMPLED, s=f"採取日,HCl(ppm)\n令和6年4月1日,{result}")
    assert list(found.verdicts.values()) == ["not_evaluated"]


def test_backgrounds_from_the_survey(survey):
    found = survey(
        "background: {NO2: {station: [B, A]}}\nbackground_one_hour: {NO2: {station: [A, B]}}\n"
        + STATION.replace("}]", "}, {id: B, hourly: b.csv}]"),
        a=hourly("NO2(ppb)", weeks([6, 7, 8, 9])),
        b=hourly("NO2(ppb)", days_from(WEEKS[0], [12.6])),
    )
    annual = found["background.annual.NO2"]
    assert (annual.value, found["background.hour.NO2"].value) == (0.010, 0.0126)
    assert "air.survey.stations.B.NO2.fy2023.mean" in annual.uses
    assert {"campaigns_for_year", "part_for_year"} <= found.findings.keys()
    assert "Aの四季平均値及びBの期間平均値の平均" in found.ja


@pytest.mark.parametrize(
    ("typed", "code"),
    [(0.021, "background_power_of_ten"), (0.009, "background_far_from_survey"), (0.0025, None)],
)
def test_a_typed_background_is_checked_against_the_survey(survey, typed, code):
    """A published assessment gives 0.021 as the surveyed mean of mercury, which is 0.0021."""
    found = survey(f"background: {{Hg: {typed}}}\n{SAMPLED}", s=SAMPLES)
    assert [key for key in found.findings if key.startswith("background")] == ([code] if code else [])


@pytest.mark.parametrize(
    ("yaml", "message"),
    [
        ("background: {NO2: {station: B}}\n" + STATION, "background.NO2.station: air.survey.stations has no B"),
        ("background: {SO2: {station: A}}\n" + STATION, "A has no SO2"),
        ("background: {NO2: {station: A}}\n" + STATION, "fiscal_year: missing: A has 2022, 2024"),
        ("background: {NO2: {staton: A}}\n" + STATION, "Did you mean station"),
        ("background: {NO2: high}\n" + STATION, 'background.NO2: "high" is not a number'),
        (STATION.replace("a.csv", "a.csv, fiscal_year: 2023"), "no value of 2023. Use one of: 2022, 2024"),
        (STATION.replace("a.csv", "a.csv, excluded: [{date: 2022-05-02, reason: x}]"), "have no value there"),
        (STATION.replace("a.csv", "s.csv"), "in none of the known formats"),
        (SAMPLED.replace("id: S", "id: X"), "has no place X"),
    ],
)
def test_faults(survey, yaml, message):
    with pytest.raises(InputError, match=message):
        survey(yaml, a=hourly("NO2(ppb)", {date(2022, 5, 1): 8, date(2024, 5, 1): 9}), s=SAMPLES)


def test_the_example_data_are_what_their_script_writes(tmp_path):
    runpy.run_path(str(ROOT / "scripts" / "synthetic" / "air.py"))["main"](tmp_path)
    for file in tmp_path.iterdir():
        assert file.read_text("utf-8") == (EXAMPLES / "incinerator" / "air" / file.name).read_text("utf-8")
