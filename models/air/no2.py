"""From NOx to NO2. All concentrations are in ppm."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from models.common.arrays import FloatArray, Floats
from models.common.tables import SHIPPED, Tables
from models.weather.frequency import Condition


@dataclass(frozen=True)
class RoadFormula:
    """NO2_R = a · NOx_R^b · (1 - NOx_BG/(NOx_BG + NOx_R))^c, of the road manual (2013).

    It is not linear: add the NOx of all sources first, and convert once.
    """

    a: float
    b: float
    c: float

    @classmethod
    def of_manual(cls, tables: Tables = SHIPPED) -> "RoadFormula":
        """With the coefficients of the FY2012 edition."""
        return cls(*(tables["no2_road"].number(name, edition=2012) for name in "abc"))

    def contribution(self, nox: Floats, background_nox: float) -> Floats:
        """NO2_R, for a contribution `nox` of zero or more."""
        return self.a * nox**self.b * (1 - background_nox / (background_nox + nox)) ** self.c


@dataclass(frozen=True)
class PowerLaw:
    """NO2 = a · NOx^b, on totals.

    The statistical model of the NOx manual (2000). It holds over the range that it was fitted to.
    """

    a: float
    b: float

    def total(self, nox: Floats) -> Floats:
        """NO2 for a total of NOx, background included."""
        return self.a * nox**self.b

    def contribution(self, nox: Floats, background_nox: float) -> Floats:
        """How much the total rises when `nox` joins the background."""
        return self.total(background_nox + nox) - self.total(background_nox)


@dataclass(frozen=True)
class OzoneByStability:
    """Background ozone. Classes A to C-D are unstable, D neutral, and E to G stable."""

    day_unstable: float
    day_neutral: float
    night_neutral: float
    night_stable: float

    def during(self, condition: Condition) -> float:
        """O3 in ppm in this kind of weather."""
        if condition.daytime:
            return self.day_unstable if condition.stability.is_unstable else self.day_neutral
        return self.night_stable if condition.stability.is_stable else self.night_neutral


@dataclass(frozen=True)
class ExponentialModel:
    """Exponential model I (指数近似モデルI) of the NOx manual (2000). It acts inside the sum over weather."""

    alpha: float
    beta: float
    gamma: float
    ozone_in_wind: OzoneByStability
    ozone_in_calm: OzoneByStability

    @classmethod
    def of_manual(
        cls,
        source: Literal["stack", "engine"],
        wind: OzoneByStability,
        calm: OzoneByStability,
        tables: Tables = SHIPPED,
    ) -> "ExponentialModel":
        """With the manual's α, β and γ for this kind of source."""
        alpha, beta, gamma = (tables["no2_exponential"].number(n, source=source) for n in ("alpha", "beta", "gamma"))
        return cls(alpha, beta, gamma, wind, calm)

    def no2_share(self, condition: Condition, distance_m: FloatArray) -> FloatArray:
        """NO2/NOx = 1 - α/(1 + β) · (exp(-Kt) + β). With K = γ u O3 and t = R/u, Kt = γ O3 R."""
        ozone = self.ozone_in_calm if condition.speed_class is None else self.ozone_in_wind
        kt = self.gamma * ozone.during(condition) * distance_m
        return 1 - self.alpha / (1 + self.beta) * (np.exp(-kt) + self.beta)


@dataclass(frozen=True)
class Conversion:
    """An annual mean of NOx as NO2, over a background of NOx. With no `formula`, all of it is NO2.

    >>> float(Conversion(PowerLaw(a=0.5, b=1), background_nox=0.25).no2(0.25))
    0.125
    """

    formula: PowerLaw | RoadFormula | None = None
    background_nox: float = 0.0

    def no2(self, nox: Floats) -> Floats:
        """The NO2 that `nox` adds. A fall of more than the background stops at a total of zero."""
        if self.formula is None:
            return nox
        return self.formula.contribution(np.maximum(nox, -self.background_nox), self.background_nox)

    def rise(self, project_nox: Floats, general_nox: Floats = 0.0) -> Floats:
        """The project's NO2 beside general traffic: f(R + G) - f(G). No formula is linear, so it is not f(R).

        >>> float(Conversion(PowerLaw(a=1, b=0.5), background_nox=0.0625).rise(0.75, general_nox=0.1875))
        0.5
        """
        return self.no2(project_nox + general_nox) - self.no2(general_nox)

    def total_nox(self, nox: float) -> float:
        """With the background: what a power law is applied to."""
        return nox + self.background_nox

    def gives_more_than(self, nox: float) -> bool:
        """Whether the formula, used outside its range, makes more NO2 than there is NOx."""
        no2 = float(self.no2(nox))
        return abs(no2) > abs(nox) and not math.isclose(no2, nox, rel_tol=1e-6)
