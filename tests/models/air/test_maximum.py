"""The search must find at least what a dense brute-force search finds."""

import numpy as np
import pytest

from models.air.annual import AnnualModel, PointSource, Release
from models.geometry import maximum
from models.geometry.compass import bearing_deg

RELEASES = Release(130, 2.4e6), Release(30, 2e5)


@pytest.fixture(scope="module", params=[False, True], ids=["sectors", "interpolated"])
def model(request, airport):
    return AnnualModel(airport, 10, interpolate_sectors=request.param)


def brute_force(surface):
    """The best of a 25 m grid over 8 km, and then of a 0.5 m grid about it."""
    centre = (0.0, 0.0)
    for side in (np.linspace(-4000, 4000, 321), np.linspace(-50, 50, 201)):
        east, north = np.meshgrid(centre[0] + side, centre[1] + side)
        values = surface(east, north)
        centre = east.flat[values.argmax()], north.flat[values.argmax()]
    return values.max()


@pytest.mark.parametrize(("count", "spread_m"), [(1, 100), (2, 30), (2, 1500), (3, 300), (5, 600)])
@pytest.mark.parametrize("seed", range(2))
def test_no_point_is_higher(model, count, spread_m, seed):
    rng = np.random.default_rng(seed)
    positions = [tuple(rng.uniform(-spread_m, spread_m, 2)) for _ in range(count)]
    sources = [PointSource(*at, RELEASES[seed], rng.uniform(0.5, 1)) for at in positions]
    surface = model.surface(sources, 1.5)
    peak = maximum.on_ground(surface, positions)
    assert peak.value >= brute_force(surface) * (1 - 1e-5)
    assert peak.value == pytest.approx(model.concentration(sources, peak.east_m, peak.north_m, 1.5), rel=1e-4, abs=0)


def test_maximum_of_one_stack_lies_on_a_sector_centre(model, stack):
    """By the convention for a surface that is level across a sector."""
    peak = maximum.on_ground(model.surface([stack], 1.5), [(0, 0)])
    sector = bearing_deg(peak.east_m, peak.north_m) / 22.5
    assert sector == pytest.approx(round(sector))


def test_along_axis():
    """Closed form: x exp(-x/a) peaks at a."""
    peak = maximum.along_axis(lambda x: x * np.exp(-x / 1234))
    assert (peak.distance_m, peak.value) == pytest.approx((1234, 1234 / np.e), rel=1e-5)
