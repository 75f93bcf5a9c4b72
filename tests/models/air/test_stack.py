"""The entry points for stacks: what they refuse, and that they agree with the formulas under them."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

from models.air.annual import AnnualModel
from models.air.daily_value import Line
from models.air.long_term import long_term
from models.air.stack import Stack, annual_maximum, annual_means
from models.weather.frequency import JointFrequency

GAS = {"wet_gas_m3n_h": 42_000, "dry_gas_m3n_h": 34_100, "oxygen_percent": 8.7, "gas_temperature_c": 175}
INCINERATOR = GAS | {"height_m": 130, "flues": 3, "exit_speed_m_s": 26, "concentrations": {"NOx": 30}}
DAY = date(2026, 4, 1)


def test_a_frame_of_receptors_gives_the_sum_over_the_weather(wind_csv, airport, stack):
    receptors = pd.DataFrame({"east_m": [0, -700], "north_m": [900, 300], "height_m": [1.5, 20]})
    found = annual_means([Stack(**INCINERATOR)], "NOx", pd.read_csv(wind_csv), 10, receptors)
    expected = AnnualModel(airport, 10).concentration([stack], *receptors.to_numpy().T)
    np.testing.assert_allclose(found, expected)


def test_the_maximum_moves_with_its_stack(wind_csv):
    here, there = (
        annual_maximum([Stack(**INCINERATOR, east_m=east_m)], "NOx", pd.read_csv(wind_csv), 10) for east_m in (0, 500)
    )
    assert (there.value, there.distance_m, there.east_m - 500) == pytest.approx(
        (here.value, here.distance_m, here.east_m)
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"gas_temperature_c": 10}, "colder than the air"),
        ({"height_m": float("nan")}, "height_m is nan"),
        ({"oxygen_percent": 21}, "oxygen_percent is 21"),
        ({"dry_gas_m3n_h": 50_000}, "a part of the wet gas"),
        ({"concentrations": {"NOx": -1}}, "NOx is -1"),
    ],
)
def test_a_stack_outside_the_range_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        Stack(**INCINERATOR | change)


def test_percent_and_fractions_are_never_taken_for_each_other(wind_csv, airport):
    table = pd.read_csv(wind_csv)
    table[table.columns[2:]] /= 100
    with pytest.raises(ValueError, match="must be from 99 to 101"):
        JointFrequency.from_percent(table)
    with pytest.raises(ValueError, match="fractions, not percent"):
        AnnualModel(JointFrequency(airport.speed_classes, 100 * airport.wind, 100 * airport.calm), 10)


@pytest.mark.parametrize(
    ("daily", "verdict"),
    [(Line(2, 0), "met"), (Line(2, 0.001), "exceeded"), (None, "not_evaluated"), (Line(0.5, 0), "not_evaluated")],
)
def test_the_long_term_verdict(daily, verdict):
    """An annual mean of 0.02 ppm, against 0.04 ppm for the day. Half the annual mean is no daily value."""
    assert long_term(0.005, 0.015, daily).verdict("SO2", DAY) == verdict
