from itertools import pairwise

import numpy as np
import pytest

from models.air.atmosphere import Atmosphere
from models.common.tables import Table, Tables, shipped
from models.weather.classes import Stability

AIR = Atmosphere()
X = np.array([50.0, 700.0, 20_000.0])


@pytest.mark.parametrize("name", ["sigma_y", "sigma_z"])
def test_pieces_meet(name):
    """They approximate unbroken curves, so a mistyped coefficient shows as a step."""
    for near, far in pairwise(shipped(name)):
        if x := far["from_m"]:
            assert near["gamma"] * x ** near["alpha"] == pytest.approx(far["gamma"] * x ** far["alpha"], rel=0.01)


def test_a_piece_starts_at_its_bound():
    """The printed coefficients for class D from 1,000 m."""
    assert AIR.sigma_z_m(Stability.D, np.array([1000.0])) == pytest.approx(0.400 * 1000**0.632)


def test_in_between_class_takes_the_geometric_mean():
    """By the convention."""
    product = AIR.sigma_y_m(Stability.B, X) * AIR.sigma_y_m(Stability.C, X)
    assert AIR.sigma_y_m(Stability.BC, X) == pytest.approx(np.sqrt(product))


def test_one_hour_widening():
    """Computed: 20^0.2."""
    assert AIR.sigma_y_m(Stability.D, X, 60) / AIR.sigma_y_m(Stability.D, X) == pytest.approx(1.820564)


def test_a_replaced_table_is_used():
    """Computed: √(40/10)."""
    tables = Tables({"wind_exponent": Table(("stability", "p"), (("D", 0.5),))})
    assert Atmosphere(tables).wind_factor(Stability.D, 10, 40) == 2
