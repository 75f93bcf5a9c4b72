"""How the air spreads and carries a release in each stability class."""

from dataclasses import dataclass

import numpy as np

from models.common.arrays import FloatArray
from models.common.tables import SHIPPED, Tables
from models.weather.classes import Stability
from models.weather.profile import power_law_factor

CHART_MINUTES = 3.0  # the averaging time of the Pasquill-Gifford chart


def widening(minutes: float) -> float:
    """σy(t) / σy(3 min) = (t / 3)^0.2, for an averaging time of t minutes. Source: NOx manual (2000).

    >>> round(widening(60), 2)
    1.82
    """
    return (minutes / CHART_MINUTES) ** 0.2


@dataclass(frozen=True)
class PuffRates:
    """Growth of a puff in m/s: σx = σy = α t and σz = γ t."""

    alpha: float
    gamma: float


@dataclass(frozen=True)
class Atmosphere:
    """The coefficient tables of the NOx manual (2000), as functions of the stability class."""

    tables: Tables = SHIPPED

    def sigma_z_m(self, stability: Stability, downwind_m: FloatArray) -> FloatArray:
        """σz = γ x^α in m at x m downwind, fitted to the Pasquill-Gifford chart."""
        return self._pasquill_gifford("sigma_z", stability, downwind_m)

    def sigma_y_m(self, stability: Stability, downwind_m: FloatArray, minutes: float = CHART_MINUTES) -> FloatArray:
        """σy, widened by (t/3)^0.2 for an averaging time of t minutes."""
        return self._pasquill_gifford("sigma_y", stability, downwind_m) * widening(minutes)

    def weak_wind_rates(self, stability: Stability) -> PuffRates:
        """α and γ for wind of 0.5 to 0.9 m/s."""
        return self._puff_rates("weak_wind_alpha", stability)

    def calm_rates(self, stability: Stability) -> PuffRates:
        """α and γ for wind of 0.4 m/s or less."""
        return self._puff_rates("calm_alpha", stability)

    def wind_factor(self, stability: Stability, from_height_m: float, to_height_m: float) -> float:
        """The ratio of the speeds at two heights."""
        exponent = self.tables["wind_exponent"].number("p", stability=stability)
        return power_law_factor(from_height_m, to_height_m, exponent)

    def _puff_rates(self, alpha: str, stability: Stability) -> PuffRates:
        table = self.tables["puff_rates"]
        return PuffRates(table.number(alpha, stability=stability), table.number("gamma", stability=stability))

    def _pasquill_gifford(self, name: str, stability: Stability, downwind_m: FloatArray) -> FloatArray:
        """σ = γ x^α, piece by piece. An in-between class takes the geometric mean of its neighbours' σ."""
        table = self.tables[name]
        sigmas = []
        for main in stability.neighbours:
            start, alpha, gamma = (np.array(table.numbers(key, stability=main)) for key in ("from_m", "alpha", "gamma"))
            piece = np.searchsorted(start, downwind_m, side="right") - 1
            sigmas.append(gamma[piece] * downwind_m ** alpha[piece])
        return np.prod(sigmas, axis=0) ** (1 / len(sigmas))
