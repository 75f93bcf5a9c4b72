"""From an annual mean to the daily 98 % value (日平均値の年間98%値) or 2 %-excluded value (2%除外値)."""

import math
from dataclasses import dataclass

from models.air.pollutants import Pollutant
from models.common.tables import SHIPPED, Tables


@dataclass(frozen=True)
class Line:
    """y = slope · (BG + R) + intercept."""

    slope: float
    intercept: float

    def daily_value(self, contribution: float, background: float) -> float:
        return self.slope * (background + contribution) + self.intercept


@dataclass(frozen=True)
class RoadFormula:
    """y = (a0 + a1 e)(BG + R) + b0 + b1 e with e = exp(-R/BG), of the road manual."""

    a0: float
    a1: float
    b0: float
    b1: float

    @classmethod
    def of_manual(cls, pollutant: Pollutant, edition: int = 2012, tables: Tables = SHIPPED) -> "RoadFormula | None":
        """None where that edition has no formula for the pollutant."""
        rows = [row for row in tables["daily_value"] if (row["edition"], row["pollutant"]) == (edition, pollutant)]
        return cls(*(float(rows[0][name]) for name in ("a0", "a1", "b0", "b1"))) if rows else None

    def daily_value(self, contribution: float, background: float) -> float:
        e = math.exp(-contribution / background) if background else 0.0
        return (self.a0 + self.a1 * e) * (background + contribution) + self.b0 + self.b1 * e


DailyFormula = Line | RoadFormula
