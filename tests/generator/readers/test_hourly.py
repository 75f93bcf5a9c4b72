import random
from datetime import datetime, time, timedelta

import numpy as np
import pytest
from numpy import nan
from numpy.testing import assert_allclose, assert_array_equal

from generator.errors import InputError
from generator.readers.machinery.directions import point_names
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.hourly import read_hourly
from generator.readers.subjects.hourly.weather import read_hourly_weather
from models.geometry.compass import POINTS

FIRST = datetime(2024, 3, 31, 1)
HOUR = timedelta(hours=1)
# The headings, and the cells for an hour that runs from `start` to `end`.
TIME_LAYOUTS = [
    (["日時"], lambda start, end: [f"{end:%Y/%m/%d %H:%M}"]),
    (["Timestamp"], lambda start, end: [f"{end.isoformat()}+09:00"]),
    (["date", "time"], lambda start, end: [f"{start:%d/%m/%Y}", f"{start.hour + 1}:00"]),
    (["日付", "時"], lambda start, end: [f"令和6年{start.month}月{start.day}日", start.hour]),
    (["日付", "時"], lambda start, end: ["" if start.hour else start.date(), start.hour + 1]),
    (["年月日", "開始時刻"], lambda start, end: [start.date(), start.time()]),
    (["年", "月", "日", "時"], lambda start, end: [start.year, start.month, start.day, start.hour + 1]),
    (["年度", "月", "日", "時"], lambda start, end: [2023 + (start.month > 3), start.month, start.day, start.hour + 1]),
]


def table(headings, *rows, first=1):
    return f"日付,時,{headings}\n" + "".join(f"2024/4/1,{hour},{row}\n" for hour, row in enumerate(rows, start=first))


@pytest.mark.parametrize("seed", range(4 * len(TIME_LAYOUTS)))
def test_round_trip_through_a_random_way_of_saving(station, write, seed):
    rng = random.Random(seed)
    headings, cells = TIME_LAYOUTS[seed % len(TIME_LAYOUTS)]
    ends = [FIRST + hour * HOUR for hour in range(48)]
    speeds, sectors, solar = ([rng.randrange(5, top) for _ in ends] for top in (99, 16, 300))
    speed_unit, per_tenth = rng.choice([("m/s", 0.1), ("0.1m/s", 1), ("km/h", 0.36)])
    solar_unit, per_hundredth = rng.choice([("MJ/m2", 0.01), ("0.01MJ/m2", 1), ("W/m2", 10 / 3.6)])
    direction = rng.choice([lambda s: s * 22.5, lambda s: rng.choice(point_names(POINTS[s]))])
    rows = [[*headings, f"風速({speed_unit})", "Wind Direction", f"solar [{solar_unit}]"]]
    for end, speed, sector, sun in zip(ends, speeds, sectors, solar, strict=True):
        rows.append([*cells(end - HOUR, end), speed * per_tenth, direction(sector), sun * per_hundredth])
    order, delimiter = rng.sample(range(len(rows[0])), len(rows[0])), rng.choice(",;\t")
    text = "気象観測結果\r\n\r\n" + "\r\n".join(delimiter.join(str(row[index]) for index in order) for row in rows)

    read = station(write(text, encoding=rng.choice(["cp932", "utf-8-sig", "utf-16"])))

    assert read.hour_ending.tolist() == ends
    assert_allclose(read.values("wind_speed"), np.array(speeds) / 10)
    assert_allclose(read.values("wind_direction"), np.array(sectors) * 22.5)
    assert_allclose(read.values("solar_radiation"), np.array(solar) / 360)


def test_excel_times_and_monthly_sheets(station, workbook, warned):
    header, day = ["日付", "時刻", "風速"], datetime(2024, 3, 31)
    sheets = {
        "表紙": [["観測結果"]],
        "3月": [header, [day, time(23), 1], [day, timedelta(days=1), 2]],
        "4月": [["日時", "風速"], [datetime(2024, 4, 1, 0, 59, 59, 999_000), 3]],
    }
    read = station(workbook(sheets))
    assert read.hour_ending.tolist() == [day + hour * HOUR for hour in (23, 24, 25)]
    assert read.origin(2) == ("a.xlsx[4月]", 2)
    assert "a.xlsx[表紙]: passed over" in warned()


def test_hours_from_0_to_23_are_not_taken_silently(station, files, warned):
    text = table("風速", *[1] * 24, first=0)
    assert str(station(text, hour_label="end").hour_ending[0]) == "2024-04-01T00:00"
    assert not files.warnings
    assert str(station(text).hour_ending[0]) == "2024-04-01T01:00"
    assert "`hour_label`" in warned()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("日時,風速\n2024/4/1 0:00,1\n2024/4/1 1:00,1", "Set `hour_label`"),
        ("日付,時,風速\n4/5/2024,1,1\n4/6/2024,2,1", r"^a\.csv: 日付: [^\n]* Set `date_order`[^\n]*$"),
        (table("風向", 3, 16, 99, 7), r"^a\.csv: 風向: [^\n]* Set `direction_coding`[^\n]*$"),
        (table("日射量", 0.5), "the heading gives no unit.*`units"),
        ("日付,時,風速\n2024/4/1,23,1\n2024/4/1,0,1", ":3: 時: hour 0 follows hour 23 of the same date"),
        (table("風速", 1, 1, 1) + "2024/4/1,3:10,1", ":5: .* is not on the hour"),
        ("日時,風速\n2024/4/1 1:00,1\n2024/4/1 1:10,1", "starts or the ends of their 10 minutes. Set `hour_label`"),
        ("日付,風速\n2024/4/1,1\n2024/4/2,1", "daily"),
        ("日時,風速\n2024/4/1 9:00,1\n2024/4/2 9:00,1", "daily"),
        ("風向,風速\n北,1", "no column gives the date"),
        (table("風速,雲量", "9999,1", "1,11"), r'(?s):2: 風速: "9999" is impossible.*`missing`.*:3: 雲量'),
        (table("風速", 1) + "2024/4/1,1,2", r":3: wind_speed: 2024-04-01 1:00 is 2 here but 1 at a\.csv:2"),
        (table("風向", "北") + "2024/4/1,1,静穏", "is calm here but 0 at"),
        ("a,b\n1,2", "none of the known formats"),
    ],
)
def test_refusals(station, text, message):
    with pytest.raises(InputError, match=message):
        station(text)


def test_options_settle_what_is_open(station):
    read = station(
        "date,hour,風向,日射量\n4/5/2024,1,16,9999.0\n4/5/2024,2,99,500",
        date_order="mdy",
        direction_coding="north_is_16",
        units={"solar_radiation": "W/m²"},
        missing=(99, "9999"),
    )
    assert str(read.hour_ending[0]) == "2024-04-05T01:00"
    assert_array_equal(read.values("wind_direction"), [0, nan])
    assert_array_equal(read.values("solar_radiation"), [nan, 0.5])


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (table("風速", 1) + "2024/4/1,5,1", "a.csv:3: no rows for 3 hours before this, from 2024-04-01 2:00"),
        (table("風速", 1) + "2024/4/1,1,1", "a.csv:3: 1 row from 2024-04-01 1:00 on repeated an hour"),
        (table("風速", "") + "2024/4/1,1,1", "a.csv:3: 1 row from 2024-04-01 1:00 on repeated an hour"),
        (table("風速", *[""] * 24) + "2024/4/2,1,1", "a.csv:2: wind_speed: no value for 24 hours"),
        (table("気温", 2.1, 22, 2.3), "a.csv:3: temperature: 22 °C between 2.1 and 2.3 is a spike"),
        (table("風向,風速", "静穏,"), "marked calm but with no speed"),
        (table("風向,風速", "CALM,2"), "marked calm but with a speed above"),
        (table("風向,風速", ",2"), "only one of speed and direction"),
        (table("気温,風速", "1,2", "1"), "a.csv:3: fewer cells than headings"),
    ],
)
def test_oddities_are_reported(station, warned, text, warning):
    station(text)
    assert warning in warned()


def test_elements_and_periods_join(files, write, station):
    write(table("風速", 3, first=3), "w/1.csv")
    write(table("風速", 1, 2), "w/2.csv")
    read = station(write(table("雲量", 7, 8, first=2), "w/3.csv").parent)
    assert_array_equal(read.values("wind_speed"), [1, 2, 3])
    assert_array_equal(read.values("cloud"), [nan, 7, 8])
    assert (read.origin(1, "wind_speed"), read.origin(1, "cloud")) == (("w/2.csv", 3), ("w/3.csv", 2))
    assert not files.warnings


def test_weather_is_of_one_station(files, write):
    path = write("地点,日時,風向,風速\n甲,2024/4/1 1:00,東,2\n乙,2024/4/1 1:00,静穏,0.1")
    assert [one.name for one in read_hourly(files, [(path, ReadOptions())])] == ["甲", "乙"]
    with pytest.raises(InputError, match=r"甲 \(a.csv\), 乙 \(a.csv\)\. Set `station`"):
        read_hourly_weather(files, [(path, ReadOptions())])
    own = write(table("放射収支量(W/m2)", -30), "b.csv")
    weather = read_hourly_weather(files, [(source, ReadOptions(station="乙")) for source in (path, own)])
    assert (weather.speed_m_s, weather.net_radiation_kw_m2) == (0.1, -0.03)
    assert np.isnan([weather.direction_deg, weather.solar_kw_m2, weather.cloud_tenths]).all()


def test_weather_needs_wind(files, write):
    with pytest.raises(InputError, match="has no wind direction"):
        read_hourly_weather(files, [(write(table("風速", 1)), ReadOptions())])
