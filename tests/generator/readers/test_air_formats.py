"""Pollutants in hourly files. The fixtures are invented, in the publishers' layouts."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from generator.errors import InputError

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
