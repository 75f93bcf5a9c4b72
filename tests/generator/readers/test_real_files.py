"""The publishers' own files, against answers that were computed separately."""

import numpy as np
import pytest

from generator.errors import InputError
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.hourly import read_hourly
from generator.readers.subjects.hourly.weather import read_hourly_weather
from generator.readers.subjects.joint_frequency import read_joint_frequency
from models.geometry.compass import POINTS, sector_of


def prevailing(direction_deg):
    return POINTS[np.bincount(sector_of(direction_deg[np.isfinite(direction_deg)])).argmax()]


def count_and_mean(values, digits=4):
    return np.isfinite(values).sum(), round(np.nanmean(values), digits)


def test_tokyo_fy2023(files, station, realdata):
    folder = realdata / "jma_daily_pages/tokyo_fy2023"
    weather = read_hourly_weather(files, [(folder, ReadOptions())])
    assert count_and_mean(weather.speed_m_s) == (8782, 2.8217)
    assert (weather.speed_m_s <= 0.4).sum() == 52
    assert prevailing(weather.direction_deg) == "NW"
    assert {time.hour for time in weather.hour_ending[np.isfinite(weather.cloud_tenths)].tolist()} == {*range(3, 22, 3)}
    assert count_and_mean(station(folder).values("temperature"), 3) == (8784, 17.558)
    assert len(files.hashes) == 366


def test_tokyo_earlier_years_from_a_zip(station, realdata):
    assert len(station(realdata / "jma_daily_pages/tokyo_fy2016_fy2022.zip").hour_ending) == 2556 * 24


def test_tsujido(station, realdata):
    read = station(realdata / "jma_download/tsujido_2025-01_2026-08_wind_temp.csv")
    fy2025 = (read.hour_ending > np.datetime64("2025-04-01")) & (read.hour_ending <= np.datetime64("2026-04-01"))
    assert count_and_mean(read.values("wind_speed")) == (14208, 3.0792)
    assert count_and_mean(read.values("wind_speed")[fy2025]) == (8760, 3.1608)
    assert prevailing(read.values("wind_direction")[fy2025]) == "NNE"


def test_asahikawa_in_two_forms(station, realdata):
    shown, split = (
        station(realdata / f"jma_download/asahikawa_{form}.csv") for form in ("display_format", "split_date")
    )
    np.testing.assert_array_equal(shown.hour_ending, split.hour_ending)
    np.testing.assert_array_equal(shown.values("temperature"), split.values("temperature"))
    assert count_and_mean(shown.values("temperature")) == (5111, 0.5991)


def test_a_daily_download_is_refused(station, realdata):
    with pytest.raises(InputError, match="holds daily"):
        station(realdata / "jma_download/asahikawa_DAILY_not_hourly.csv")


@pytest.mark.parametrize(
    ("name", "first_temperatures"),
    [
        ("jma_download/asahikawa_sapporo_two_stations.csv", {"旭川": 2.3, "札幌": 2.0}),
        ("jma_download/hakuba_excel_resaved.csv", {"白馬": 6.2}),
        ("jma_download/haneda_1day_utf8_solar_cloud_unobserved.csv", {"羽田": 4.6}),
        ("jma_daily_pages/sapporo_20230317.csv", {"sapporo": 2.2}),
        ("jma_daily_pages/sendai_20240701_no_cloud.csv", {"sendai": 25.1}),
    ],
)
def test_other_stations(files, realdata, name, first_temperatures):
    stations = read_hourly(files, [(realdata / name, ReadOptions())])
    assert {one.name: one.values("temperature")[0] for one in stations} == first_temperatures


def test_the_published_joint_frequency(files, realdata):
    table = read_joint_frequency(files, realdata.parent / "published/airport_joint_frequency_percent.csv")
    assert table.total == pytest.approx(1.0001)
    assert not files.warnings
