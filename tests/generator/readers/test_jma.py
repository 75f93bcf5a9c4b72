import time
from datetime import date, timedelta

import numpy as np
import pytest
from numpy import nan
from numpy.testing import assert_array_equal

from generator.errors import InputError
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.hourly import read_hourly

TITLE = "ダウンロードした時刻：2025/01/01 12:00:00\n\n"
DOWNLOADS = {
    "flags": """,甲,甲,甲,甲,甲
年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s),風速(m/s)
,,,風向,風向,
,,品質情報,,品質情報,均質番号
2024/3/31 23:00:00,5.4,5,南,8,1
2024/4/1 00:00:00,0.2,8,静穏,8,1
2024/4/1 1:00:00,9.9,2,,1,1""",
    "prefecture and split date": """,,,,乙県,乙県
,,,,甲,甲
年,月,日,時,風速(m/s),風速(m/s)
,,,,,風向
2024,3,31,23,5.4,南
2024,3,31,24,0.2,静穏
2024,4,1,1,,""",
    "display": """,甲,甲
,風速(m/s),風速(m/s)
,,風向
2024年3月31日23時,5.4),南)
2024年3月31日24時,0.2,静穏
2024年4月1日1時,9.9],///""",
}
TWO_STATIONS = TITLE + ",甲,乙\n年月日時,気温(℃),気温(℃)\n2024/4/1 1:00,1.5,2.5"


def page(day, rows):
    return (
        "date,時,気温 (℃),露点 温度 (℃),風向・風速(m/s),風向・風速(m/s).1,全天 日射量 (MJ/㎡),雲量\n"
        f"{day},時,気温 (℃),露点 温度 (℃),風速,風向,全天 日射量 (MJ/㎡),雲量\n"
    ) + "".join(f"{day},{hour},{row}\n" for hour, row in enumerate(rows, start=1))


@pytest.mark.parametrize("title", [TITLE, ""])
@pytest.mark.parametrize("form", DOWNLOADS)
def test_every_header_form_of_a_download(station, write, form, title):
    read = station(write(title + DOWNLOADS[form], encoding="cp932"))
    assert (read.name, read.format) == ("甲", "JMA download")
    assert read.hour_ending.astype(str).tolist() == ["2024-03-31T23:00", "2024-04-01T00:00", "2024-04-01T01:00"]
    assert_array_equal(read.values("wind_speed"), [5.4, 0.2, nan])
    assert_array_equal(read.values("wind_direction"), [180, nan, nan])
    assert read.calm.tolist() == [False, True, False]


@pytest.mark.parametrize(
    "text",
    [
        ",甲\n年月日,平均気温(℃)\n2024/4/1,9",
        ",,,甲\n年,月,日,平均風速(m/s)\n2024,4,1,9",
        ",甲\n年月,平均気温(℃)\n2024/4,9",
    ],
)
def test_daily_and_monthly_downloads_are_refused(station, text):
    with pytest.raises(InputError, match="daily or longer-term"):
        station(TITLE + text)


def test_a_station_is_picked_by_name(station):
    assert station(TWO_STATIONS, station="乙").values("temperature") == [2.5]
    with pytest.raises(InputError, match=r"has no station 丙\. Use one of: 甲, 乙"):
        station(TWO_STATIONS, station="丙")


def test_a_daily_page(station, write, warned):
    rows = ["2.2,-4,×,×,,10-", "1.7,-3,3.2 ),南南西 ),1.08,0+", "1.6,-3,0.2,静穏,1.04 ],"]
    read = station(write(page("2024-04-01", rows), "kou_20240401.csv"))
    assert (read.name, read.format, read.origin(1)) == ("kou", "JMA daily pages", ("kou_20240401.csv", 4))
    assert_array_equal(read.values("temperature"), [2.2, 1.7, 1.6])
    assert_array_equal(read.values("wind_direction"), [nan, 202.5, nan])
    assert_array_equal(read.values("solar_radiation"), [nan, 0.3, nan])
    assert_array_equal(read.values("cloud"), [10, 0, nan])
    assert "kou_20240401.csv:5: solar_radiation: left out 1 value" in warned()


def test_pages_of_two_stations_in_one_folder_stay_apart(files, write, station):
    write(page("2024-04-01", ["1,0,1,北,,"]), "w/kou_20240401.csv")
    path = write(page("2024-04-02", ["2,0,1,北,,"]), "w/otsu_20240402.csv")
    assert [one.name for one in read_hourly(files, [(path.parent, ReadOptions())])] == ["kou", "otsu"]
    assert station(path.parent, station="Otsu").values("temperature") == [2]
    assert station(path, station="乙").name == "乙"


def test_ten_years_of_pages_read_in_linear_time(station, write, zipped):
    def seconds(count):
        days = [date(2010, 4, 1) + timedelta(offset) for offset in range(count)]
        rows = [f"{hour}.5,0,3.1,北,1.08,5" for hour in range(24)]
        path = write(zipped({f"kou_{day:%Y%m%d}.csv": page(day, rows) for day in days}), "w.zip")
        start = time.process_time()
        assert np.isfinite(station(path).values("wind_speed")).sum() == count * 24
        return time.process_time() - start

    assert seconds(3650) < 30 * seconds(365)
