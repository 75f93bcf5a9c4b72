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
        return cls(*(tables["no2_road"].number(name, edition=2012) for name in "abc"))

    def contribution(self, nox: Floats, background_nox: float) -> Floats:
        return self.a * nox**self.b * (1 - background_nox / (background_nox + nox)) ** self.c


@dataclass(frozen=True)
class PowerLaw:
    """NO2 = a · NOx^b, on totals."""

    a: float
    b: float

    def total(self, nox: Floats) -> Floats:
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
        alpha, beta, gamma = (tables["no2_exponential"].number(n, source=source) for n in ("alpha", "beta", "gamma"))
        return cls(alpha, beta, gamma, wind, calm)

    def no2_share(self, condition: Condition, distance_m: FloatArray) -> FloatArray:
        """NO2/NOx = 1 - α/(1 + β) · (exp(-Kt) + β). With K = γ u O3 and t = R/u, Kt = γ O3 R."""
        ozone = self.ozone_in_calm if condition.speed_class is None else self.ozone_in_wind
        kt = self.gamma * ozone.during(condition) * distance_m
        return 1 - self.alpha / (1 + self.beta) * (np.exp(-kt) + self.beta)


@dataclass(frozen=True)
class Rise:
    """NO2 beside a road, from general traffic alone and with the project's vehicles."""

    general: float
    with_general: float

    @property
    def contribution(self) -> float:
        return self.with_general - self.general


@dataclass(frozen=True)
class Conversion:
    """An annual mean of NOx as NO2, over a background of NOx. With no `formula`, all of it is NO2.

    >>> Conversion(PowerLaw(a=0.5, b=1), background_nox=0.25).no2(0.25)
    0.125
    """

    formula: PowerLaw | RoadFormula | None = None
    background_nox: float = 0.0

    def no2(self, nox: Floats) -> Floats:
        return self.formula.contribution(nox, self.background_nox) if self.formula else nox

    def rise(self, both_nox: float, general_nox: float) -> Rise:
        """No formula is linear, so the project's part is never converted by itself."""
        return Rise(float(self.no2(general_nox)), float(self.no2(both_nox)))

    def total_nox(self, nox: float) -> float:
        return nox + self.background_nox

    def gives_more_than(self, nox: float) -> bool:
        """Whether the formula, used outside its range, makes more NO2 than there is NOx."""
        no2 = float(self.no2(nox))
        return abs(no2) > abs(nox) and not math.isclose(no2, nox, rel_tol=1e-6)
