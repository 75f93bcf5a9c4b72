from pathlib import Path

import pandas as pd
import pytest

from models.air.annual import PointSource, Release
from models.air.emission import gas_at_reference_oxygen_m3n_h, stack_emission
from models.air.plume_rise import heat_emission_j_s
from models.air.pollutants import Pollutant
from models.weather.frequency import JointFrequency


@pytest.fixture(scope="session")
def wind_csv():
    """The joint-frequency table published in the assessment of an airport."""
    return Path(__file__).resolve().parents[2] / "examples" / "incinerator" / "wind.csv"


@pytest.fixture(scope="session")
def airport(wind_csv):
    return JointFrequency.from_percent(pd.read_csv(wind_csv))


@pytest.fixture(scope="session")
def emissions():
    """The incinerator. Published: 8.7 % oxygen. Back-fitted: the flues, the dry gas and the concentrations."""
    gas = gas_at_reference_oxygen_m3n_h(34_100, 8.7, 12)
    in_stack = {"NOx": 30, "SO2": 10, "HCl": 10, "SPM": 0.01, "Hg": 30, "dioxins": 0.1}
    return {name: stack_emission(Pollutant(name), value, gas, flues=3) for name, value in in_stack.items()}


@pytest.fixture(scope="session")
def stack(emissions):
    """The incinerator's NOx. Published: 130 m and 175 °C. Back-fitted: the wet gas of one flue."""
    return PointSource(0, 0, Release(130, heat_emission_j_s(42_000, 175)), emissions["NOx"])
