"""The documented entry points refuse a slip of units or spelling, and name what they take."""

from datetime import date

import pandas as pd
import pytest

from models.air.stack import Stack
from models.air.statistics import station_year
from models.common import frames
from models.evaluation.limits import in_force

DAY = date(2026, 4, 1)
STACK = {
    "height_m": 59,
    "wet_gas_m3n_h": 42_000,
    "dry_gas_m3n_h": 34_100,
    "oxygen_percent": 8.7,
    "gas_temperature_c": 175,
    "exit_speed_m_s": 26,
    "concentrations": {"SO2": 10},
}


def hours_of(**columns):
    return pd.DataFrame({"hour_ending": pd.date_range("2024-04-01 01:00", periods=48, freq="h"), **columns})


@pytest.mark.parametrize("key", ["oxygen_percent", "reference_oxygen_percent"])
def test_oxygen_as_a_fraction_is_refused(key):
    with pytest.raises(ValueError, match=rf"^{key} is 0.087, and must be 0 or between 0.21 and 21"):
        Stack(**STACK | {key: 0.087})
    assert [getattr(Stack(**STACK | {key: percent}), key) for percent in (0, 0.5)] == [0, 0.5]


def test_spm_in_micrograms_is_refused():
    with pytest.raises(ValueError, match=r"SPM is 20, and must be from 0 to 5\. It is in mg/m³"):
        station_year(hours_of(SPM=20), "SPM")
    assert station_year(hours_of(SPM=1.2), "SPM").highest == 1.2
    assert station_year(hours_of(PM25=20), "PM25").highest == 20


@pytest.mark.parametrize("statistic", ["dialy", "day"])
def test_a_mistyped_statistic_is_refused(statistic):
    with pytest.raises(ValueError, match=f"is {statistic}, and must be one of annual, daily, daily_zone, hour"):
        in_force("SPM", statistic, DAY)


@pytest.mark.parametrize(("subject", "statistic"), [("SPM", "annual"), ("Hg", "hour"), ("noise_area_none", "day")])
def test_a_statistic_that_has_no_limit_is_no_slip(subject, statistic):
    assert in_force(subject, statistic, DAY) == []


@pytest.mark.parametrize(("cell", "shown"), [("欠測", "'欠測'"), (pd.NA, "<NA>")])
def test_text_among_numbers_is_refused(cell, shown):
    with pytest.raises(ValueError, match=f"height_m is {shown}, and must be from 0 to 500"):
        frames.numbers({"height_m": [1.5, cell]}, "height_m", 0, 500)


def test_digits_and_blanks_are_read_as_numbers():
    assert frames.numbers({"N": ["1.5", None, 2]}, "N", 0, blank=0).tolist() == [1.5, 0, 2]
