"""Expected values are the formulas of the Act's rules worked by hand, unless a test says otherwise."""

import numpy as np
import pytest

from models.air.atmosphere import Atmosphere
from models.air.one_hour import Plume
from models.odour import odour
from models.odour.odour import Substance
from models.weather.classes import Stability


def test_the_index_is_ten_times_the_logarithm_of_the_dilution():
    assert (odour.odour_index(100), odour.odour_concentration(30)) == (20, 1000)


def test_22_substances_of_which_13_are_limited_at_outlets():
    assert (len(Substance), len(set(Substance) - odour.NO_OUTLET_LIMIT)) == (22, 13)
    for substance in Substance:
        low, middle, high = (odour.boundary_limit_ppm(substance, step) for step in (2.5, 3, 3.5))
        assert low < middle < high


def test_30_seconds_raise_the_charts_value_three_and_a_half_times():
    air, x, factor = Atmosphere(), np.array([800.0]), odour.narrowing(30, 0.7)
    assert (factor, 1 / factor) == pytest.approx((0.285, 3.5), rel=0.002)
    # The closed form for a source and a receptor on the ground.
    chart = 1 / (np.pi * air.sigma_y_m(Stability.D, x) * air.sigma_z_m(Stability.D, x) * 2)
    assert Plume(Stability.D, 2, 0, widening=factor).dilution(air, x, 0) == pytest.approx(chart / factor)


def test_the_corrected_height():
    # Q = 10 m³/s at 15 °C, V = 10 m/s, T = 388 K: Hm = 6.320, J = 144.04 and Ht = 7.983.
    gas = 36000 * 273 / 288
    assert odour.corrected_height_m(20, gas, 10, 115) == pytest.approx(29.30, abs=0.005)
    for cool_c in (15, 15.1, 17):
        assert odour.corrected_height_m(20, gas, 10, cool_c) == pytest.approx(24.108, abs=0.001)
    assert odour.flow_limit_m3n_h(30, 2) == pytest.approx(194.4)


def test_the_limit_of_a_tall_outlet_caps_f_max():
    assert odour.emission_limit_m3n_min(10, 0.001, 3600) == pytest.approx(357_000, rel=1e-3)
    assert odour.emission_limit_m3n_min(10, 5, 3600) == pytest.approx(357, rel=1e-3)


@pytest.mark.parametrize(
    ("height", "diameter", "building", "limit"),
    [
        (8, 0.59, 5, 28.39),
        (8, 0.6, 0, 23.01),
        (4, 0.9, 9, 15.56),
        (10, 1, 12, 21.58),
        (10, 1, 40, 23.52),
        (1, 1, 0, 10),
    ],
)
def test_the_limit_of_a_low_outlet(height, diameter, building, limit):
    assert odour.low_outlet_index_limit(10, height, diameter, building) == pytest.approx(limit, abs=0.005)


@pytest.mark.parametrize(
    ("given", "limit"), [((10, 5, 0.7, 8), 20.51), ((12, 12, 1, 14), 24.92), ((12, 8, 0.5, 20), 31.97)]
)
def test_a_low_outlet_as_computed_separately_from_the_statute(given, limit):
    assert odour.low_outlet_index_limit(*given) == pytest.approx(limit, abs=0.005)
