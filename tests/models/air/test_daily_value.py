import pytest

from models.air.daily_value import Line, RoadFormula
from models.air.pollutants import Pollutant
from models.common.rounding import round_decimal


@pytest.mark.parametrize(
    ("line", "contribution", "background", "printed"),
    [
        (Line(1.5422, 0.0109), 0.000015, 0.008, "0.023"),
        (Line(2.7627, 0.0006), 0.000019, 0.001, "0.003"),
        (Line(1.6287, 0.0135), 0.000019, 0.025, "0.054"),
    ],
    ids=["NO2", "SO2", "SPM"],
)
def test_published_lines_of_the_incinerator(line, contribution, background, printed):
    assert str(round_decimal(line.daily_value(contribution, background), 3)) == printed


@pytest.mark.parametrize(
    ("name", "contribution", "background", "printed"),
    [("NO2", 0.00025, 0.018, "0.035"), ("NO2", 0.00005, 0.007, "0.018"), ("SPM", 0.000069, 0.029, "0.068")],
)
def test_published_values_of_the_2012_road_formula(name, contribution, background, printed):
    value = RoadFormula.of_manual(Pollutant(name)).daily_value(contribution, background)
    assert str(round_decimal(value, 3)) == printed


def test_2007_formula():
    """Computed, with e = exp(-1): 1.306012 × 0.02 + 0.008476."""
    assert RoadFormula.of_manual(Pollutant.NO2, 2007).daily_value(0.01, 0.01) == pytest.approx(0.034596, abs=1e-6)


def test_the_road_manual_has_no_formula_for_so2():
    assert RoadFormula.of_manual(Pollutant.SO2) is None
