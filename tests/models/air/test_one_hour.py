"""Expected values are those printed in the assessment of an incinerator, unless a test says otherwise."""

import numpy as np
import pytest

from models.air import one_hour
from models.air.atmosphere import Atmosphere
from models.air.one_hour import Fumigation, Occurrence, SpreadCurve
from models.weather.classes import Stability

AIR = Atmosphere()
BACK_FITTED = Fumigation(SpreadCurve(1.82, 0.498), SpreadCurve(7.02, 0.186), 26_500)


@pytest.mark.parametrize(
    ("case", "stability", "speed", "ppm", "distance"),
    [
        (one_hour.unstable, "A", 1, 0.0028, 710),
        (one_hour.unstable, "B", 1, 0.0017, 1710),
        (one_hour.unstable, "A", 3, 0.0015, 610),
        (one_hour.inversion, "A", 1, 0.0057, 720),
        (one_hour.inversion, "B", 2, 0.0026, 1390),
        (one_hour.downwash, "C", 26, 0.0003, 1590),  # the exit speed
    ],
)
def test_published_maxima(stack, case, stability, speed, ppm, distance):
    peak = case(stack.release, Stability(stability), speed).peak(AIR, 1.5)
    assert stack.emission * peak.value == pytest.approx(ppm, abs=1e-4)
    assert peak.distance_m == pytest.approx(distance, rel=0.02)


def test_published_downwash_speed(stack):
    assert one_hour.downwash(stack.release, Stability.C, 26).wind_m_s == pytest.approx(17.3, abs=0.05)


@pytest.mark.parametrize(("speed", "ppm", "distance"), [(1, 0.0070, 1320), (4, 0.0025, 2670)])
def test_published_fumigation_with_back_fitted_inputs(stack, speed, ppm, distance):
    """The inputs were fitted to these very figures, so this is no proof of the method."""
    peak = BACK_FITTED.peak(stack.release, speed)
    assert stack.emission * peak.dilution == pytest.approx(ppm, abs=1e-4)
    assert peak.distance_m == pytest.approx(distance, rel=0.02)


def test_fumigation_distance_solves_its_equation(stack):
    """Closed form: the result, put back into Lf and Xmax."""
    peak = BACK_FITTED.peak(stack.release, 2)
    lf = 1.1 * (peak.effective_height_m + 2.15 * 7.02 * peak.distance_m**0.186)
    assert peak.distance_m == pytest.approx(2 * 1293 * 1.0056 * (lf**2 - 130**2) / (4 * 26_500))


def test_fumigation_without_a_solution(stack):
    """With σz = x, Xmax grows as x² and never meets x."""
    with pytest.raises(one_hour.NoMaximum):
        Fumigation(SpreadCurve(1, 1), SpreadCurve(1, 1), 26_500).peak(stack.release, 1)


@pytest.mark.parametrize(
    ("name", "background", "total"),
    [("NOx", 0.010, 0.0157), ("SO2", 0.003, 0.0049), ("SPM", 0.018, 0.0199), ("HCl", 0.0011, 0.0030)],
)
def test_published_totals_under_the_lid(stack, emissions, name, background, total):
    """The backgrounds are back-fitted: the published totals less the contributions."""
    peak = one_hour.inversion(stack.release, Stability.A, 1).peak(AIR, 1.5)
    assert background + emissions[name] * peak.value == pytest.approx(total, abs=1e-4)


def test_peak_against_the_closed_form():
    """With σy ∝ x^a and σz ∝ x^b the ground maximum is where σz = He √(b/(a + b)). Class C, under 1 km."""
    sigma_z = 50 * np.sqrt(0.918 / (0.924 + 0.918))
    peak = one_hour.Plume(Stability.C, 3, 50).peak(AIR, 0)
    assert peak.distance_m == pytest.approx((sigma_z / 0.1068) ** (1 / 0.918), rel=1e-5)


def test_occurrence(airport):
    """Published table: 2 m/s at 130 m is 1.55 m/s at 10 m, and the row for A at 1.0-1.9 m/s sums to 0.63 %."""
    occurrence = Occurrence(airport, 10, 130, AIR)
    assert occurrence.near(Stability.A, 2) == pytest.approx(0.0063)
    assert occurrence.at_most(Stability.A, 1) == pytest.approx(0.0063 + 0.0005)
