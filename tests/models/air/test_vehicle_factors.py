"""Emission factors against those printed in published assessments."""

import pytest

from models.air.pollutants import Pollutant
from models.air.vehicle_factors import EXHAUST, SpeedCurve, SpeedTable, gradient_factor
from models.traffic.counts import Vehicle

# An airport's factors for FY2035: NOx heavy and light, then SPM heavy and light.
AIRPORT = {
    20: (0.594, 0.073, 0.011240, 0.001461),
    25: (0.515, 0.066, 0.009662, 0.001146),
    30: (0.450, 0.059, 0.008435, 0.000893),
    40: (0.353, 0.048, 0.006663, 0.000540),
    50: (0.295, 0.041, 0.005557, 0.000369),
}


@pytest.mark.parametrize("speed", AIRPORT)
def test_the_shipped_curves_give_a_published_table(speed):
    ours = [
        round(SpeedCurve.shipped(2030, pollutant, vehicle).at(speed), 3 if pollutant is Pollutant.NOX else 6)
        for pollutant in EXHAUST
        for vehicle in (Vehicle.HEAVY, Vehicle.LIGHT)
    ]
    assert tuple(ours) == AIRPORT[speed]


@pytest.mark.parametrize(("percent", "published"), [(0, 0.6099), (2.4, 1.3711), (-2.4, 0.3903), (4.7, 1.8785)])
def test_the_gradient_of_a_published_tunnel_road(percent, published):
    assert 0.6099 * gradient_factor(Pollutant.NOX, Vehicle.HEAVY, 22, percent) == pytest.approx(published, abs=5e-5)


def test_the_faster_band_begins_at_60():
    assert [gradient_factor(Pollutant.SPM, Vehicle.LIGHT, speed, 1) for speed in (59.9, 60)] == [1.5, 1.76]


def test_a_table_is_linear_within_its_speeds_and_level_beyond():
    table = SpeedTable((20, 40), (0.6, 0.4))
    assert [table.at(speed) for speed in (10, 25, 50)] == pytest.approx([0.6, 0.55, 0.4])
    assert [table.covers(speed) for speed in (10, 40, 50)] == [False, True, False]
