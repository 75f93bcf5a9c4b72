"""Pollutants in hourly files. The fixtures are invented, in the publishers' layouts."""

import json

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from generator.errors import InputError
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.station_years import read_station_years

SORAMAME = """\
測定局コード,日付,時,SO2(ppm),NO(ppm),NO2(ppm),NOx(ppm),CO(ppm),Ox(ppm),NMHC(ppmC),SPM(mg/m3),PM2.5(μg/m3),SP(mg/m3),WD(16Dir),WS(m/s)
01101010,2024/05/01,23,,0,0.021,0.021,-,0.019,0.10,0.022,-2,,WSW,1.4
01101010,2024/05/01,24,,0.001,-,-,-,0.020,0.10,0.020,9,,CALM,0.2
"""
NIES = "測定年度,測定局コード,市町村コード,測定項目コード,測定単位コード,測定月,測定日," + ",".join(
    f"{hour:02}h" for hour in range(1, 25)
)


def nies(*rows):
    lines = [f"2023,{code},13101,{item:4},{unit:6},{month:2},{day:2}," + ",".join(f"{v:4}" for v in values)
             for code, item, unit, month, day, values in rows]  # fmt: skip
    return "\n".join([NIES, *lines])


def test_soramame(station, write, warned):
    read = station(write(SORAMAME, encoding="cp932"))
    assert (read.name, read.format, str(read.hour_ending[-1])) == ("01101010", "Soramame", "2024-05-02T00:00")
    assert read.series.keys() == {"NO", "NO2", "NOx", "Ox", "SPM", "PM2.5", "wind_speed", "wind_direction"}
    assert_array_equal(read.values("NO2"), [0.021, np.nan])
    assert_array_equal(read.values("PM2.5"), [-2, 9])
    assert not warned()


def test_nies_items_in_a_zip_are_joined_and_scaled(station, write, zipped):
    members = {
        "13/j132023_03.txt": nies(
            ("A", "NO2", "PPB", 2, 29, [*range(1, 22), 9997, 9998, 9999]),
            ("A", "NO2", "PPB", 2, 30, [9998] * 24),
            ("B", "NO2", "PPB", 2, 29, [50] * 24),
        ),
        "13/j132023_07.txt": nies(("A", "NMHC", "10PPBC", 2, 29, [8] * 24)),
        "13/j132023_10.txt": nies(("A", "SPMB", "UG/M3", 2, 29, [17] * 24)),
        "13/j132023_21.txt": nies(("A", "WD", "16DIRC", 2, 29, [16, 1, 17] * 8)),
        "13/j132023_23.txt": nies(("A", "TEMP", "0.1'C", 2, 29, [-15] * 24)),
    }
    read = station(write(zipped({name: text.encode("cp932") for name, text in members.items()}), "j.zip"), station="A")
    assert (read.format, str(read.hour_ending[0]), len(read.hour_ending)) == ("NIES hourly", "2024-02-29T01:00", 24)
    assert_array_equal(read.values("NO2")[-5:], [0.02, 0.021, np.nan, np.nan, np.nan])
    assert (read.values("SPM")[0], read.values("temperature")[0]) == (0.017, -1.5)
    assert_array_equal(read.values("wind_direction")[:3], [0, 22.5, np.nan])
    assert read.origin(5, "SPM") == ("j.zip/13/j132023_10.txt", 2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (nies(("A", "NO2", "PPB", 2, 30, [5] * 24)), 'a.csv:2: 測定日: "2024/2/30" is not a day'),
        (nies(("A", "NO2", "UG/M3", 2, 3, [5] * 24)), 'a.csv:2: NO2.*"UG/M3" is not a unit that this column can have'),
        ("日時,NO2\n2024/4/1 1:00,8", "the heading gives no unit"),
        ("日時,NO2(ppm)\n2024/4/1 1:00,9999", "list it under `missing`"),
        ("日時,SO2(ppb)\n2024/4/1 1:00,1\n2024/4/1 1:00,<1", "is <0.001 here but 0.001"),
    ],
)
def test_refusals(station, text, message):
    with pytest.raises(InputError, match=message):
        station(text)


def test_units_and_values_below_detection(station):
    read = station(
        "日時,二酸化硫黄(ppb),SPM(µg/m³),pm2.5\n2024/4/1 1:00,<1,25,7\n2024/4/1 2:00,ND,2未満,8\n2024/4/1 3:00,3,,9"
    )
    assert_array_equal(read.values("SO2"), [0.001, 0, 0.003])
    assert_array_equal(read.series["SO2"].below_limit, [True, True, False])
    assert_array_equal(read.values("SPM"), [0.025, 0.002, np.nan])
    assert_array_equal(read.series["SPM"].below_limit, [False, True, False])


@pytest.mark.parametrize("heading", ["No.", "No", "NO", "№"])
def test_row_numbers_are_not_nitrogen_monoxide(station, heading):
    read = station(f"単位：ppb\n{heading},日時,NO2\n1,2024/4/1 1:00,8\n2,2024/4/1 2:00,9\n3,2024/4/1 3:00,7")
    assert read.series.keys() == {"NO2"}


def test_a_spike_beside_a_gap_is_named_and_kept(station, warned):
    read = station("日時,NO2(ppm)\n2024/4/1 1:00,0.02\n2024/4/1 2:00,14.2\n2024/4/1 3:00,-")
    assert read.values("NO2")[1] == 14.2
    assert "a.csv:3: NO2: 14.2 ppm at 2024-04-01 2:00 is a spike" in warned()


def test_a_station_code_names_the_station_unless_a_name_does(station):
    assert station("測定局コード,日時,NO2(ppb)\n007,2024/4/1 1:00,8").name == "007"
    assert station("測定局コード,測定局名,日時,NO2(ppb)\n007,本町,2024/4/1 1:00,8").name == "本町"


def test_a_prefecture_gives_one_station_its_own_items_and_nothing_else(asesu, write, zipped):
    members = {
        "03.txt": nies(("A", "NO2", "PPB", 4, 1, [12] * 24), ("B", "NO2", "PPB", 4, 1, [50] * 24)),
        "05.txt": nies(("B", "CO", "0.1PPM", 4, 1, [3] * 24)),
        "07.txt": nies(("A", "NMHC", "10PPBC", 4, 1, [8] * 24)),
        "23.txt": nies(("B", "TEMP", "0.1'C", 4, 1, [999] * 24)),  # impossible, but at another station
        "29.txt": nies(("A", "NETR", "0.01MJ", 4, 1, [36] * 24)),
    }
    run = asesu("inspect", write(zipped(members), "j.zip"), "--station", "A", "--json")
    means = {name: series["mean"] for name, series in json.loads(run.out)["series"].items()}
    assert means == {"NO2": 0.012, "net_radiation": 0.1}
    assert 'j.zip/07.txt:2: passed over "NMHC' in run.err


def test_nies_annual_files(files, write):
    """Each has one item, and repeats its statistics for the months and for other thresholds."""
    start = "測定年度,項目種類コード,項目コード_数字,項目コード_英数字,"
    start += "測定局コード,測定局名,測定局名_ローマ字,有効測定日数(日),測定時間(時間)"
    texts = {
        "TD20220300.txt": f"{start},年平均値(ppm),１時間値の最高値(ppm),日平均値の年間98%値(ppm),月平均値(ppm)_４月\n"
        "2022,1,03,NO2,01101010,本町,Honmachi,362,8660,0.009,0.06,0.022,0.011",
        "TD20221000.txt": f"{start},年平均値(mg/m3),日平均値の２%除外値(mg/m3)\n"
        "2022,1,10,SPM,01101010,本町,,362,8650,0.017,0.036",
        "TD20220600.txt": f"{start},昼間の１時間値の年平均値(ppm)\n2022,1,06,OX,01101010,本町,,362,5400,0.03",
    }
    for name, text in texts.items():
        folder = write(text, f"nies/{name}", "cp932").parent
    found = [
        (r.code, r.pollutant, r.mean, r.daily, r.hours) for r in read_station_years(files, [(folder, ReadOptions())])
    ]
    assert found == [("01101010", "NO2", 0.009, 0.022, 8660), ("01101010", "SPM", 0.017, 0.036, 8650)]
    assert not files.warnings
