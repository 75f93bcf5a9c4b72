"""Expected values are the formulas of the Act's rules worked by hand, unless a test says otherwise."""

import numpy as np
import pytest

from models.air.atmosphere import Atmosphere
from models.air.one_hour import Plume
from models.odour import odour
from models.odour.odour import Flue, Substance
from models.weather.classes import Stability


def flue(height_m=20, gas=3600, temperature=115, **more):
    return Flue(height_m=height_m, wet_gas_m3n_h=gas, gas_temperature_c=temperature, exit_speed_m_s=10, **more)


def low_limit(boundary, height, diameter, building):
    return flue(height, diameter_m=diameter, building_height_m=building).index_limit(boundary)


def test_the_index_is_ten_times_the_logarithm_of_the_dilution():
    assert (odour.odour_index(100), odour.odour_concentration(30)) == (20, 1000)


def test_22_substances_of_which_13_are_limited_at_outlets():
    assert (len(Substance), len([one for one in Substance if one.has_outlet_limit])) == (22, 13)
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
    assert flue(20, gas).corrected_height_m == pytest.approx(29.30, abs=0.005)
    for cool_c in (15, 15.1, 17):
        assert flue(20, gas, cool_c).corrected_height_m == pytest.approx(24.108, abs=0.001)
    assert flue(20, gas).flow_limit_m3n_h("ammonia", 2) == pytest.approx(0.108 * 29.30**2 * 2, rel=1e-3)


def test_the_limit_of_a_tall_outlet_caps_f_max():
    assert flue(f_max_s_m3n=0.001).emission_limit_m3n_min(10) == pytest.approx(357_000, rel=1e-3)
    assert flue(f_max_s_m3n=5).emission_limit_m3n_min(10) == pytest.approx(357, rel=1e-3)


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
    assert low_limit(10, height, diameter, building) == pytest.approx(limit, abs=0.005)


@pytest.mark.parametrize(
    ("given", "limit"), [((10, 5, 0.7, 8), 20.51), ((12, 12, 1, 14), 24.92), ((12, 8, 0.5, 20), 31.97)]
)
def test_a_low_outlet_as_computed_separately_from_the_statute(given, limit):
    assert low_limit(*given) == pytest.approx(limit, abs=0.005)


def test_which_limit_applies():
    low, tall = (flue(height, diameter_m=1, building_height_m=6, f_max_s_m3n=1) for height in (14.9, 15))
    assert low.index_limit(10) and low.emission_limit_m3n_min(10) is None and not low.is_clear_of_buildings
    assert tall.emission_limit_m3n_min(10) and tall.index_limit(10) is None and tall.is_clear_of_buildings
    assert tall.flow_limit_m3n_h("styrene", 1) is None and flue(1, 10).flow_limit_m3n_h("ammonia", 1) is None


def test_emissions_and_a_rounded_limit():
    assert (flue().emission_m3n_min(30), flue().flow_m3n_h(10)) == (60_000, 0.036)
    assert [odour.is_met_only_as_rounded(x, 22.96, 23.0) for x in (22.9, 23, 23.1)] == [False, True, False]


@pytest.mark.parametrize("wrong", [{"height_m": np.nan}, {"gas": 0}, {"temperature": 10}, {"diameter_m": np.nan}])
def test_a_flue_outside_the_range_is_refused(wrong):
    with pytest.raises(ValueError, match="must be"):
        flue(**wrong)
