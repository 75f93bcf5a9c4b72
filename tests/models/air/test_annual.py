from dataclasses import replace

import numpy as np
import pytest

from models.air.annual import AnnualModel, PointSource, Release
from models.geometry.compass import offset

MACHINE = PointSource(0, 0, Release(3), 100)


@pytest.fixture(params=[False, True], ids=["sectors", "interpolated"])
def model(request, airport):
    return AnnualModel(airport, 10, interpolate_sectors=request.param)


@pytest.fixture
def polar():
    """Seeded distances and bearings."""
    rng = np.random.default_rng(1)
    return 10 ** rng.uniform(0.5, 4.7, 300), rng.uniform(0, 360, 300)


@pytest.mark.parametrize(
    ("east", "north", "ppm"),
    [(0, 1000, 1.6686e-5), (-400, 1000, 3.0921e-5), (1500, -1500, 2.6253e-5), (-2000, 5000, 2.5812e-5)],
)
def test_computed_incinerator(airport, stack, east, north, ppm):
    """Computed by a separate implementation; no assessment prints these."""
    assert AnnualModel(airport, 10).concentration([stack], east, north, 1.5) == pytest.approx(ppm, rel=0.005)


@pytest.mark.parametrize(("east", "north", "ppm"), [(-40, 100, 0.025992), (300, -300, 0.0010337)])
def test_computed_machine(airport, east, north, ppm):
    """Computed by a separate implementation: 100 mL/s at 3 m, with no rise."""
    assert AnnualModel(airport, 10).concentration([MACHINE], east, north, 1.5) == pytest.approx(ppm, rel=0.005)


def test_scales_with_emission(model, stack, polar):
    """Property: the model is linear."""
    once, thrice = (model.concentration([replace(stack, emission=q)], *offset(*polar), 1.5) for q in (1, 3))
    assert thrice == pytest.approx(3 * once, rel=1e-9, abs=0)


def test_sources_add(model, stack, polar):
    """Property: superposition."""
    sources, points = [stack, replace(MACHINE, east_m=250, north_m=-80)], offset(*polar)
    apart = sum(model.concentration([source], *points, 1.5) for source in sources)
    assert model.concentration(sources, *points, 1.5) == pytest.approx(apart, rel=1e-9, abs=0)


def test_turns_with_the_wind_rose(model, stack, polar):
    """Property: turning the rose by one sector turns the field by 22.5°."""
    distance, bearing = polar
    turned = replace(model, weather=replace(model.weather, wind=np.roll(model.weather.wind, 1, axis=-1)))
    expected = model.concentration([stack], *offset(distance, bearing), 1.5)
    assert turned.concentration([stack], *offset(distance, bearing + 22.5), 1.5) == pytest.approx(expected, 1e-9, 0)


def test_a_north_wind_carries_south(model):
    """By definition: a direction is where the wind comes from."""
    wind = model.weather.wind * (np.arange(16) == 0)
    northerly = replace(model, weather=replace(model.weather, wind=wind, calm=0 * model.weather.calm))
    south, north = northerly.concentration([MACHINE], 0, np.array([-100.0, 100.0]), 1.5)
    assert south > 0 and north == 0


def test_interpolation_is_linear_between_sector_centres(airport, stack):
    """By the convention, here across north."""
    centres = AnnualModel(airport, 10).concentration([stack], *offset(900, np.array([157.5, 180])), 1.5)
    smooth = AnnualModel(airport, 10, interpolate_sectors=True).concentration([stack], *offset(900, 174.375), 1.5)
    assert smooth == pytest.approx(centres @ [0.25, 0.75])


def test_tabulated_surface_matches_the_exact_sum(model, stack, polar):
    """Property: a map and its table agree to 0.01 %."""
    for source in (stack, MACHINE):
        exact = model.concentration([source], *offset(*polar), 1.5)
        assert model.surface([source], 1.5)(*offset(*polar)) == pytest.approx(exact, rel=1e-4, abs=0)
