"""What one vehicle emits over a kilometre (排出係数), by its speed and the gradient of the road."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from models.air.pollutants import Pollutant
from models.common.tables import SHIPPED, Tables
from models.traffic.counts import Vehicle

EXHAUST = (Pollutant.NOX, Pollutant.SPM)
JUDGED_EXHAUST = (Pollutant.NO2, Pollutant.SPM)
"""What the exhaust of engines is judged as."""
VOLUME_PER_GRAM = {Pollutant.NOX: 523.0, Pollutant.SPM: 1000.0}
"""Vw (体積換算係数): mL/g of NOx at 20 °C and 1 atm, and mg/g of SPM."""
SLOWEST_KM_H = 20.0
"""The shipped curves hold from this speed up."""
STEEPEST_PERCENT = 4.0


@dataclass(frozen=True)
class SpeedCurve:
    """E = a/V + b V + c V² + d, in g/km at V km/h.

    >>> SpeedCurve(a=20, b=0, c=0, d=0.25).at(40)
    0.75
    """

    a: float
    b: float
    c: float
    d: float

    @classmethod
    def shipped(
        cls, fiscal_year: int, pollutant: Pollutant, vehicle: Vehicle, tables: Tables = SHIPPED
    ) -> "SpeedCurve":
        """Of NILIM Technical Note 671 (2012), for 20 km/h and above."""
        table = tables["vehicle_factors"]
        return cls(*(table.number(k, fiscal_year=fiscal_year, pollutant=pollutant, vehicle=vehicle) for k in "abcd"))

    def at(self, v: float) -> float:
        """g/km at `v` km/h."""
        return self.a / v + self.b * v + self.c * v**2 + self.d

    def covers(self, v: float) -> bool:
        """Whether a shipped curve holds at `v` km/h."""
        return v >= SLOWEST_KM_H


@dataclass(frozen=True)
class SpeedTable:
    """Factors at rising speeds. Between two speeds a factor is linear, and beyond the last it keeps its end value."""

    speeds_km_h: tuple[float, ...]
    factors_g_km: tuple[float, ...]

    def at(self, v: float) -> float:
        """g/km at `v` km/h."""
        return float(np.interp(v, self.speeds_km_h, self.factors_g_km))

    def covers(self, v: float) -> bool:
        """Whether `v` km/h lies among the speeds of the table."""
        return self.speeds_km_h[0] <= v <= self.speeds_km_h[-1]


def mixed_factor(shares: Sequence[float], factors_g_km: Sequence[float]) -> float:
    """E = Σ s E of a class that is made up of several kinds of vehicle, whose shares add up to 1.

    >>> mixed_factor([0.75, 0.25], [1.0, 3.0])
    1.5
    """
    return float(np.dot(shares, factors_g_km))


def gradient_factor(
    pollutant: Pollutant, vehicle: Vehicle, speed_km_h: float, gradient_percent: float, tables: Tables = SHIPPED
) -> float:
    """1 + k i (縦断勾配補正), with the gradient i positive uphill and held within ±4 %.

    k depends on the pollutant, the class and the speed. Source: road manual (2013).
    """
    table = tables["vehicle_gradient"]
    bands = table.numbers("from_km_h", pollutant=pollutant, vehicle=vehicle)
    slopes = table.numbers("uphill" if gradient_percent > 0 else "downhill", pollutant=pollutant, vehicle=vehicle)
    k = slopes[int(np.searchsorted(bands, speed_km_h, side="right")) - 1]
    return 1 + k * float(np.clip(gradient_percent, -STEEPEST_PERCENT, STEEPEST_PERCENT))
