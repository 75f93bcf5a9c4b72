"""Invented tables in the forms that consultants, meters and municipalities write, through the command line.

Every row of a table holds the same numbers, so the right mean or total can be read off the test itself.
"""

import json
import re
from datetime import datetime, time

import pytest
import xlwt

from generator.api import assess

HOURS = ",".join(f"{hour}時" for hour in range(1, 25))
PROJECT = "format: 1\nproject: {name: 試験事業, assessed_on: 2026-04-01}\n"
POINT = "{id: N1, east_m: 0, north_m: 0, levels: a.csv, area: %s}"
NOISE = PROJECT + "noise: {survey: {points: [%s]}}\n" % (POINT % "{type: B}")
VIBRATION = PROJECT + "vibration: {daytime: {from_hour: 8, to_hour: 19}, survey: {points: [%s]}}\n" % (
    POINT % "{request_zone: 1}"
)


def hourly(headings, row, above="", below=""):
    return f"{above}日付,時,{headings}\n" + "".join(f"2024/6/13,{hour},{row}\n" for hour in range(1, 25)) + below


def a_day(headings, row, time="{0}時台", above=""):
    """`row` may be a function of the hour, and so may `time`."""
    cells = row if callable(row) else lambda hour: row
    label = time if callable(time) else lambda hour: time.format(hour, hour + 1)
    return f"{above}{headings}\n" + "".join(f"{label(hour)},{cells(hour)}\n" for hour in range(24))


def month_sheet(days, value):
    """31 rows whatever the month, with the statistics of each day beside them and of each hour below."""
    rows = [f"{day}" + f",{value if day <= days else ''}" * 26 for day in range(1, 32)]
    return "\n".join([f"日,{HOURS},日平均値,最高値", *rows, "平均" + f",{value}" * 24 + ",,", f"有効測定日数,{days}\n"])


def day_and_night(hour):
    return 54 if 6 <= hour < 22 else 44


@pytest.fixture
def run(asesu, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def inspect(text, *flags):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        return asesu("inspect", "a.csv", "--json", *flags)

    return inspect


@pytest.fixture
def told(run):
    def account(text, *flags):
        done = run(text, *flags)
        assert done.code == 0, done.err
        return json.loads(done.out)

    return account


@pytest.fixture
def values(tmp_path):
    def assessed(project, table):
        (tmp_path / "project.yaml").write_text(project, encoding="utf-8")
        (tmp_path / "a.csv").write_text(table, encoding="utf-8")
        results = assess(tmp_path)
        assert {one.verdict for one in results.comparisons} == {"met"}
        return {key: pytest.approx(one.value) for key, one in results.values.items()}

    return assessed


@pytest.mark.parametrize(
    "text",
    [
        hourly("風向,風速", "北西,25", above="測定局,中央\n単位,0.1m/s\n"),
        hourly("風向,風速", "北西,25", above="単位：風速 0.1m/s、風向 16方位\n"),
        hourly("風向,風速", "北西,25", above="【単位】気温:0.1℃ 風速:0.1m/s\n"),
        hourly("風向,風速", "北西,25", below="注）風速の単位は0.1m/sである。\n"),
        hourly("風向,風速", "北西,9", above="Wind speed in km/h\n"),
        hourly("風向,風速,備考", "北西,25,", below="備考：単位は0.1m/s\n"),
        hourly("風向,風速,単位", "北西,25,0.1m/s"),
        hourly("風向,風速,,単位：0.1m/s", "北西,25,,"),
        hourly("風向,風速\n,,,0.1m/s", "北西,25"),
        hourly("風向,風速(10m)(m/s)", "北西,2.5"),
        hourly("風向,平均風速（地上10m・0.1m/s）", "北西,25"),
        hourly("風向,風速,\n,,,平均,最大\n,,16方位,m/s,m/s", "北西,2.5,9"),
        hourly("風向,風速,風向,風速", "北西,2.5,南,9", above=",,平均,,最大瞬間,\n"),
        hourly("風向,風速", "北西,2.5", above="測定期間 1/10～1/16 風速は10分間平均値\n", below="※ 0.4m/s以下は静穏\n"),
        hourly("風向(吹いていく方向),風速", "南東,2.5"),
        hourly("wind direction (blowing towards),wind_speed", "135,2.5"),
        hourly("風向(36方位),風速", "31,2.5"),
        f"2024年6月\n日,項目,時刻{',' * 23}\n,,{HOURS}\n13,風向{',NW' * 24}\n,風速{',2.5' * 24}",
    ],
)
def test_a_north_west_wind_of_2_5_m_s(told, text):
    account = told(text)
    assert (account["series"]["wind_speed"]["mean"], account["series"]["wind_direction"]["most_frequent"]) == (
        2.5,
        "NW",
    )
    assert (account["period"]["first"], account["warnings"]) == ("2024-06-13 1:00", [])


@pytest.mark.parametrize(
    ("text", "cause", "flags"),
    [
        (hourly("風速", 25, above="数値は10倍\n"), "looks like a factor.*`units", ["--units", "風速=0.1m/s"]),
        (hourly("風速(m/s)", 25, below="注）風速は0.1を乗じる\n"), "factor.*`units", ["--units", "風速=0.1m/s"]),
        (hourly("風速(1/10m/s)", 25), "is not a unit.*`units", ["--units", "wind_speed=0.1m/s"]),
        (
            hourly("風速", 2.5, above="風速計の分解能 0.1m/s\n"),
            "may be the unit.*`ignore_notes",
            ["--ignore-notes", "分解能"],
        ),
        (hourly("風速", 2.5, above="単位：0.1m/s\n"), "its numbers have decimals", ["--units", "風速=m/s"]),
        (
            hourly("風速(m/s)", 2.5, above="単位：km/h\n"),
            "but the heading",
            ["--columns", "風速(m/s)=wind_speed (m/s)"],
        ),
        (hourly("風速", 250, above="単位：センチ毎秒\n"), "is not a unit.*`units", ["--units", "風速=cm/s"]),
        (
            hourly("風速(補正後)(0.1m/s)", 25),
            '"補正後" is not understood',
            ["--columns", "風速(補正後)(0.1m/s)=wind_speed"],
        ),
        (hourly("風速(58m),風速(40m)", "2.5,2"), "at another height.*`columns", ["--columns", "風速(58m)=wind_speed"]),
        (hourly("風速,風速", "2,2.5"), '"column D": wind_speed', ["--columns", "column D=wind_speed"]),
        (hourly("風速", 2.5, above="最大瞬間風速\n"), "another quantity", ["--columns", "風速=wind_speed"]),
        (hourly("風速", 2.5, above="Time zone: PST\n"), "pst.*`ignore_notes", ["--columns", "日付=date (JST)"]),
        (hourly("U_km_h", 9), "none of the known formats.*`columns`", ["--columns", "U_km_h=wind_speed"]),
        (hourly("風速", 2.5, below="2024/6/14,1,9.9\n注）9.9は欠測\n"), r"`missing: \[9.9\]`", ["--missing", "9.9"]),
    ],
)
def test_what_stops_the_read_names_the_key_that_settles_it(run, told, text, cause, flags):
    refused = run(text)
    assert refused.code == 2 and re.search(cause, refused.err), refused.err
    assert told(text, *flags)["series"]["wind_speed"]["mean"] == 2.5


def test_a_table_with_no_headings_at_all(told):
    text = hourly("", "北,25").partition("\n")[2]
    said = ("column A=日付", "column B=時", "C列=風向", "column D=風速(0.1m/s)")
    account = told(text, *(word for entry in said for word in ("--columns", entry)))
    assert account["series"]["wind_speed"] == {
        "unit": "m/s",
        "valid_hours": 24,
        "mean": 2.5,
        "lowest": 2.5,
        "highest": 2.5,
    }


@pytest.mark.parametrize(
    ("entry", "cause"),
    [("風測=wind_speed", 'no column is headed "風測"'), ("気温=temprature", '"temprature" is not a heading')],
)
def test_a_slip_in_columns_is_an_error(run, entry, cause):
    assert cause in run(hourly("風速,気温", "2,20"), "--columns", entry).err


@pytest.mark.parametrize("bracket", ["標準偏差", "最大瞬間"])
def test_another_statistic_of_the_direction_is_not_the_direction(told, bracket):
    account = told(hourly(f"風向({bracket}),風速", "西,3"))
    assert "wind_direction" not in account["series"] and bracket in account["warnings"][0]


@pytest.mark.parametrize(
    ("heading", "above", "flags", "first"),
    [
        ("日時(開始)", "", [], "2024-06-13 2:00"),
        ("日時", "時刻は測定開始時刻を示す\n", [], "2024-06-13 2:00"),
        ("datetime (UTC)", "", [], "2024-06-13 10:00"),
        ("datetime", "All times are UTC\n", ["--columns", "datetime=date (UTC)"], "2024-06-13 10:00"),
        ("datetime", "JST (UTC+9)\n", [], "2024-06-13 1:00"),
    ],
)
def test_what_a_time_stands_for(told, heading, above, flags, first):
    text = f"{above}{heading},NO2(ppm)\n" + "".join(f"2024/6/13 {hour}:00,0.01\n" for hour in range(1, 24))
    assert told(text, *flags)["period"]["first"] == first


@pytest.mark.parametrize("flags", [[], ["--missing", "C"]])
def test_a_calm_written_c_is_never_lost(told, flags):
    series = told(hourly("風向,風速(0.1m/s)", "北西,25").replace("北西,25", "C,C", 4), *flags)["series"]
    assert (series["wind_speed"]["valid_hours"], series["wind_direction"]["calms"]) == (24, 4)


def test_codes_are_not_taken_for_degrees(run, told):
    assert "tens_of_degrees" in run(hourly("風向(36方位)", 27), "--direction-coding", "degrees").err
    assert "degrees" not in run(hourly("風向(16方位)", 12)).err
    assert "none is above 27" in told(hourly("風向", 27), "--direction-coding", "degrees")["warnings"][0]


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        (hourly("NO2(ppm)(速報値),SPM(mg/m3)", "0.012,0.020"), 24),
        (hourly("NO2,SPM,CO\n,,ppb,μg/m3,0.1ppm", "12,20,3"), 24),
        (hourly("CO,NO2", "3,12", above="単位：ppb（COは0.1ppm）\n"), 24),
        (hourly("項目,単位,測定値", "NO2,ppm,0.012"), 24),
        (
            f"測定局名,項目名,単位,年月日,{HOURS}\n"
            + "".join(f"中央局,NO2,ppm,2024/6/{d}{',0.012' * 24}\n" for d in (13, 14)),
            48,
        ),
        ("2024年6月 月報\n測定局：中央局\n項目：二酸化窒素\n単位：ppb\n" + month_sheet(30, 12), 720),
        ("令和5年度 2月\n測定局,中央,項目,二酸化窒素(NO2),単位,ppb\n" + month_sheet(29, 12), 696),
        (
            "二酸化窒素 月報 2024年6月 (単位：ppb)\n" + month_sheet(30, 12) + "2024年7月\n" + month_sheet(31, 12),
            1464,
        ),
        (
            "2024年6月13日(木) 日報\n時刻,NO2\n,ppb\n" + "".join(f"{hour}時,12\n" for hour in range(1, 25)) + "平均,12",
            24,
        ),
        (
            "2024年6月 NO2(ppb)\n時,"
            + ",".join(map(str, range(1, 31)))
            + "".join(f"\n{h}{',12' * 30}" for h in range(1, 25)),
            720,
        ),
    ],
)
def test_no2_of_0_012_ppm(told, text, hours):
    account = told(text)
    series = account["series"]
    assert (series["NO2"]["mean"], series["NO2"]["valid_hours"], account["warnings"]) == (0.012, hours, [])
    assert series.get("SPM", {"mean": 0.02})["mean"] == 0.02 and series.get("CO", {"mean": 0.3})["mean"] == 0.3


def test_stations_across_the_top(told):
    stations = told(hourly("中央局,北局", "12,14", above="項目：NO2(ppb)\n"))["stations"]
    assert {name: one["series"]["NO2"]["mean"] for name, one in stations.items()} == {"中央局": 0.012, "北局": 0.014}


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (hourly("NO2(ppb)", 0.012), "the mean, 1.2e-05 ppm, is outside the usual"),
        (hourly("風速", 25), "the mean, 25 m/s, is outside the usual"),
        (hourly("NO2(ppb)", 12, below=",平均,13.9\n"), '"平均" is 13.9, but its parts give 12'),
        (f"項目,日付,{HOURS},最高値\nNO2(ppb),2024/6/13{',12' * 24},30", '"最高値" is 30, but its parts give 12'),
        (a_day("時間帯,小型車,大型車", "50,4") + "合計,1300,96", '"合計" is 1300, but its parts add up to 1200'),
        (hourly("風速,判定", "2,無効"), 'passed over "判定"'),
        (hourly("風向,風速 補正前", "北,2"), 'If "風速 補正前" is meant'),
    ],
)
def test_what_is_odd_is_a_warning(told, text, warning):
    assert warning in "\n".join(told(text)["warnings"])


def test_inspect_accounts_for_every_column_and_note(told):
    text = hourly("風速,最大風速,気圧(hPa),X", "25,90,1013,1", above="気象月報\n単位：0.1m/s\n")
    (table,) = told(text, "--columns", "X=ignore")["tables"]
    assert [(column["heading"], column["read_as"]) for column in table["columns"]] == [
        *[("日付", "date"), ("時", "hour"), ("風速", "wind_speed")],
        *[("最大風速", None), ("気圧(hPa)", None), ("X", None)],
    ]
    assert table["columns"][2]["how"] == "unit from line 2; × 0.1 to m/s"
    assert [(note["line"], bool(note["read_as"])) for note in table["notes"]] == [(1, False), (2, True)]


def test_a_month_with_no_rows_among_others(asesu, tmp_path):
    (tmp_path / "202405.csv").write_text(hourly("NO2(ppm)", 0.012), encoding="utf-8")
    (tmp_path / "202406.csv").write_text("日付,時,NO2(ppm)\n", encoding="utf-8")
    account = json.loads(asesu("inspect", tmp_path, "--json").out)
    assert (account["series"]["NO2"]["valid_hours"], account["series"]["NO2"]["mean"]) == (24, 0.012)
    assert "202406.csv:1: has its headings and no rows" in account["warnings"][0]
    assert asesu("inspect", tmp_path / "202406.csv").code == 2


@pytest.mark.parametrize(("heading", "first"), [("日時", 10), ("日時(開始)", 0)])
def test_rows_of_ten_minutes(told, heading, first):
    """In each hour the speed runs 1 to 6 and NO2 10 to 15 ppb. 300 kJ/m² in 600 s is 0.5 kW/m²."""
    rows = [
        f"2024/6/13 {(first + 10 * n) // 60}:{(first + 10 * n) % 60:02},{1 + n % 6},{10 + n % 6},300" for n in range(18)
    ]
    account = told("\n".join([f"{heading},風速,NO2(ppb),日射量(kJ/m2)", *rows]))
    means = {name: (one["valid_hours"], one["mean"]) for name, one in account["series"].items()}
    assert means == {"wind_speed": (3, 6), "NO2": (3, 0.0125), "solar_radiation": (3, 0.5)}
    assert account["period"]["first"] == "2024-06-13 1:00" and "each 10 minutes" in account["warnings"][0]
    del rows[2]
    assert told("\n".join([f"{heading},風速,NO2(ppb),日射量(kJ/m2)", *rows]))["series"]["NO2"]["valid_hours"] == 2


def test_rows_of_a_minute_give_the_vector_mean_of_the_last_ten(told):
    rows = [f"2024/6/13 {n // 60}:{n % 60:02},{180 if n <= 50 else (340, 20)[n % 2]},{n / 10}" for n in range(1, 61)]
    series = told("\n".join(["日時,風向(度),風速", *rows]))["series"]
    assert (series["wind_direction"]["most_frequent"], series["wind_speed"]["mean"]) == ("N", 5.55)


@pytest.mark.parametrize(
    ("text", "daily"),
    [
        (a_day("時間帯,小型車,大型車", "50,4", above="単位：台/10分\n"), (7200, 576)),
        (a_day("時間帯,小型車(台/10分),大型車(台/10分)", "50,4", "{0}:00～{0}:10"), (7200, 576)),
        ("時刻,小型車,大型車\n" + "".join(f"{n // 6}:{n % 6}0,50,4\n" for n in range(144)), (7200, 576)),
        (
            a_day(
                "時間帯,上り・小型交通量,上り・大型交通量,下り・小型交通量,下り・大型交通量",
                "300,40,280,35",
                lambda h: 100 * h,
            ),
            (13_920, 1800),
        ),
        (
            a_day("時間帯,小型車類,,,大型車類,,\n,乗用車,小型貨物,計,バス,普通貨物,計", "400,100,500,10,90,100"),
            (12_000, 2400),
        ),
        (a_day("時間帯,小型車,大型車類,,\n,,中型車,大型車,計", "500,10,90,100"), (12_000, 2400)),
    ],
)
def test_vehicles_a_day(told, text, daily):
    account = told(text)
    assert (account["series"]["light"]["daily"], account["series"]["heavy"]["daily"]) == daily
    assert not [warning for warning in account["warnings"] if "scaled up" not in warning]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (a_day("時間帯,小型車,大型車", "50,4", above="10分間交通量\n"), "`units: {count: 台/10分}`"),
        (a_day("時間帯,小型車,大型車", "50,4", "{0}:00～{0}:10"), "`units: {count: 台/10分}`"),
        (a_day("時間帯,小型車,大型車", "50,4", above="単位：台/日\n"), '"台/日" is not a unit'),
        (a_day("時間帯,小型車,大型車\n,(台/10分),", "50,4"), "is in another unit"),
        (a_day("時間帯,小型車(PCU),大型車(PCU)", "50,4"), '"pcu" is not understood'),
        (a_day("時間帯,小型車類,,大型車類\n,乗用車,バス,", "50,4,4"), "バス stands under 小型車類"),
        (a_day("時刻(UTC),小型車,大型車", "50,4", "{0}:00"), "not in Japan Standard Time"),
        (a_day("時間帯,Leq(dB(C))", 50), "another quantity"),
        (a_day("時間帯,LAeq", 50, above="周波数重み特性：C特性\n"), "would change what LAeq means"),
    ],
)
def test_counts_and_levels_that_are_refused(run, text, cause):
    assert cause in run(text).err


def test_the_end_of_an_hour_of_traffic(told):
    text = a_day(
        "時刻(終了),小型車,大型車", lambda hour: f"{900 if hour == 7 else 100},4", lambda h: f"{(h + 1) % 24}:00"
    )
    assert told(text)["peak_hour"] == 7


@pytest.mark.parametrize(
    "table",
    [
        a_day("時刻(終了),LAeq", day_and_night, lambda hour: f"{(hour + 1) % 24}:00"),
        a_day("時間帯,LAeq", day_and_night, "{0}:00～{0}:10"),
        a_day("時間帯,LAeq(dB(A))", day_and_night),
        a_day("開始時刻,終了時刻,LAeq", day_and_night, "{0}:00,{1}:00"),
        a_day(
            "観測時間,等価騒音レベル,時間率騒音レベル,\n,LAeq,LA5,LA50",
            lambda h: f"{day_and_night(h)},58,43",
            "{0}:00～{1}:00",
        ),
        a_day("時間区分,時間帯,LAeq", day_and_night, ",{0}時台") + "昼間,平均,54\n夜間,,44\n",
        a_day(
            "CSV\nAddress,Start Time,Measurement Time,Leq,Lmax",
            lambda hour: f"00d 01:00:00.0,{day_and_night(hour)},70",
            "{1},2024/06/13 {0:02}:00:00",
        ),
    ],
)
def test_noise_of_54_db_by_day_and_44_by_night(values, table):
    found = values(NOISE, table)
    assert [found[f"noise.survey.points.N1.LAeq.{band}"] for band in ("day", "night")] == [54, 44]


def test_a_meters_ten_minutes_are_combined_by_energy_and_by_their_length(told):
    """Five rows of 600 s at 50 dB and one of 300 s at 60 dB: 10 log((3000·10^5 + 300·10^6) / 3300) = 52.596."""
    rows = [f"2024/6/13 7:{n}0:00,0:{'05' if n == 5 else 10}:00,{60 if n == 5 else 50},{70 + n}" for n in range(6)]
    series = told("\n".join(["Start Time,Measurement Time,Leq,Lmax", *rows]))["series"]
    assert (series["LAeq"]["mean"], series["LAmax"]["mean"]) == (pytest.approx(52.596, abs=1e-3), 75)


@pytest.mark.parametrize("headings", ["時間帯,L10(X),L10(Y),L10(Z)", "時間帯,X方向,Y方向,鉛直方向\n,L10,L10,L10"])
def test_vibration_is_that_of_the_vertical_axis(values, headings):
    assert values(VIBRATION, a_day(headings, "31,32,45"))["vibration.survey.points.N1.L10.day"] == 45


def test_substances_by_their_legal_names(values, asesu, tmp_path):
    project = (
        PROJECT + "soil: {survey: {points: [{id: A1, east_m: 0, north_m: 0}], samples: [{id: s, leachate: a.csv}]}}"
    )
    table = "項目,単位,A1\nクロロエチレン(別名塩化ビニル又は塩化ビニルモノマー),mg/L,0.0002未満\n"
    table += "ポリ塩化ビフェニル(PCB),mg/L,不検出"
    found = {key.split(".")[-1]: value for key, value in values(project, table).items() if ".A1." in key}
    assert found == {"chloroethylene": 0.0002, "PCB": 0}
    assert "thin margin" not in asesu("check", tmp_path, "--all").out


def test_samples_by_season_and_by_period(told):
    series = told("項目,単位,春季,夏季,秋季,冬季\n塩化水素,ppm,0.001,0.002,0.001,0.002\n水銀,μg/m3" + ",0.002" * 4)[
        "series"
    ]
    assert (series["HCl"]["samples"], series["HCl"]["mean"], series["Hg"]["mean"]) == (4, 0.0015, 0.002)
    account = told("調査地点,調査期間,水銀(μg/m3)\nA,2024/4/11～2024/4/17,0.0019")
    assert (account["series"]["Hg"]["mean"], account["period"]["first"]) == (0.0019, "2024-04-11")


def test_the_count_of_further_faults_comes_last(asesu, tmp_path):
    (tmp_path / "project.yaml").write_text(NOISE, encoding="utf-8")
    (tmp_path / "a.csv").write_text(a_day("時間帯,LAeq", "約50"), encoding="utf-8")
    first, *_, last = asesu("check", tmp_path).err.splitlines()
    assert first.startswith("a.csv:2: LAeq:") and "and 4 more faults" in last


def test_a_project_picks_a_height_of_a_mast_and_inspect_shows_it(asesu, tmp_path):
    weather = 'weather: {anemometer_height_m: 10, hourly: {file: a.csv, columns: {"風速(58m)": wind_speed}}}'
    (tmp_path / "project.yaml").write_text(f"{PROJECT}{weather}\nair: {{survey: {{}}}}\n", encoding="utf-8")
    (tmp_path / "a.csv").write_text(hourly("風速(58m),風速(40m),風向(58m)", "6.0,5.0,200"), encoding="utf-8")
    shown = asesu("inspect", tmp_path / "project.yaml")
    assert "`columns` names another" in shown.out and "puts the wind at 58 m, but `anemometer_height_m`" in shown.err
    assert assess(tmp_path).values["air.survey.weather.mean_speed"].value == 6


def test_an_old_workbook_with_dates_percentages_and_a_hidden_sheet(asesu, tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("6月")
    book.add_sheet("控え").visibility = 1
    styles = [xlwt.easyxf(num_format_str=form) for form in ("yyyy/m/d", "[h]:mm", "0%")]
    for column, heading in enumerate(("日付", "時刻", "湿度")):
        sheet.write(0, column, heading)
    for line, clock in enumerate((time(23), 1.0), start=1):
        for column, value in enumerate((datetime(2024, 6, 13), clock, 0.65)):
            sheet.write(line, column, value, styles[column])
    book.save(str(tmp_path / "a.xls"))
    account = json.loads(asesu("inspect", tmp_path / "a.xls", "--json").out)
    assert (account["period"]["last"], account["series"]["humidity"]["mean"]) == ("2024-06-13 24:00", 65)
