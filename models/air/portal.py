"""Dispersion from a tunnel portal: the jet (噴流モデル) and the equivalent-emission model (等価排出強度モデル).

The portal is the origin of the road's frame (see `models.air.road`). Dilutions are C/Q in s/m³.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from models.air import kernels
from models.air.road import ABREAST_M, Carriageway, Spots
from models.common.arrays import FloatArray, Floats
from models.common.tables import SHIPPED, Tables
from models.common.units import HOURS_IN_DAY
from models.weather.by_hour import WEAK_UP_TO_M_S, WindByHour

EQUIVALENT_LENGTH_M = 100.0
DIRECTION_CLASSES = 4


@dataclass(frozen=True)
class JetSpread:
    """How a jet slows, by exp(-kx), and widens, by α x^γ and β x^γ."""

    k: float
    alpha: float
    beta: float
    gamma: float


@dataclass(frozen=True)
class Jet:
    """`a` and `b` are the widths of its speed over those of its concentration, sideways and upwards."""

    width_m: float
    area_m2: float
    height_m: float
    a: float
    b: float

    def sigmas(self, x: FloatArray, spread: JetSpread) -> tuple[FloatArray, FloatArray]:
        """σy = W/√π + α x^γ and σz = At/(√π W) + β x^γ."""
        root_pi, grown = math.sqrt(math.pi), x**spread.gamma
        return self.width_m / root_pi + spread.alpha * grown, self.area_m2 / (
            root_pi * self.width_m
        ) + spread.beta * grown

    def dilution(self, x: FloatArray, y: Floats, z: Floats, exit_m_s: float, spread: JetSpread) -> FloatArray:
        """C/Q = √(1+A²) √(1+B²)/2AB · 1/(π σy σz U) · exp(-y²/2σy²) · Σ± exp(-(z ± H)²/2σz²), with U = U0 exp(-kx).

        It is zero behind the portal.
        """
        ahead = x.clip(min=0)
        sigma_y, sigma_z = self.sigmas(ahead, spread)
        u = exit_m_s * np.exp(-spread.k * ahead)
        shape = math.hypot(1, self.a) * math.hypot(1, self.b) / (2 * self.a * self.b)
        profile = np.exp(-(y**2) / (2 * sigma_y**2)) * kernels.reflected(z, self.height_m, sigma_z)
        return np.where(x > -ABREAST_M, shape * profile / (np.pi * sigma_y * sigma_z * u), 0.0)

    def reach_m(self, spread: JetSpread) -> float:
        """Where σy σz U is greatest. Beyond it the jet slows faster than it widens, and the formula rises."""
        x = np.arange(1.0, 2001)
        return float(x[np.argmax(np.prod(self.sigmas(x, spread), axis=0) * np.exp(-spread.k * x))])


@dataclass(frozen=True)
class Portal:
    """`sign` is 1 if it opens along the road's bearing, and -1 if against it.

    `direction_classes` gives each of the 16 sectors its column, from 1 to 4, of the table of jets. `source_shares`
    split the emission among equal lengths of the first 100 m of open road.
    """

    jet: Jet
    road: Carriageway
    sign: int
    exit_m_s: FloatArray
    direction_classes: Sequence[int]
    source_shares: FloatArray
    jet_weight: float
    tables: Tables = SHIPPED

    def dilution(self, spots: Spots, wind: WindByHour, vehicles: FloatArray) -> FloatArray:
        """Indexed [spot, hour]: the jet alone in weak wind, and w · jet + (1 - w) · equivalent emission in wind."""
        jet = np.zeros((len(spots.along), HOURS_IN_DAY))
        for spread, shares, is_weak in self._weather(wind, vehicles):
            at_unit_speed = self.jet.dilution(self.sign * spots.along, spots.across, spots.z, 1.0, spread)
            jet += np.outer(at_unit_speed, shares * (1 if is_weak else self.jet_weight) / self.exit_m_s)
        step = EQUIVALENT_LENGTH_M / len(self.source_shares)
        along = self.sign * step * (np.arange(len(self.source_shares)) + 0.5)
        equivalent = self.road.plumes(spots, along, self.source_shares) @ wind.shares_over_speeds.T
        return jet + (1 - self.jet_weight) * equivalent

    def reach_m(self, wind: WindByHour, vehicles: FloatArray) -> float:
        """The least reach of the jets that occur."""
        occurring = {spread for spread, shares, _ in self._weather(wind, vehicles) if shares.any()}
        return min(map(self.jet.reach_m, occurring), default=math.inf)

    def _weather(self, wind: WindByHour, vehicles: FloatArray) -> Iterator[tuple[JetSpread, FloatArray, bool]]:
        """Each row of the table, the share of each hour that it holds for, and whether it is of weak wind."""
        table, classes = self.tables["portal_jet"], np.array(self.direction_classes)

        def upper_end(column: str, lower: float, **where: float) -> float:
            return min((edge for edge in table.numbers(column, **where) if edge > lower), default=math.inf)

        for row in table:
            cell = {column: float(number) for column, number in row.items()}
            traffic, speed = cell["above_vehicles_h"], cell["from_m_s"]
            in_band = (vehicles > traffic) & (vehicles <= upper_end("above_vehicles_h", traffic))
            fastest = upper_end("from_m_s", speed, above_vehicles_h=traffic)
            shares = wind.shares(speed or -math.inf, fastest)[:, classes == cell["direction_class"]].sum(axis=1)
            spread = JetSpread(cell["k"], cell["alpha"], cell["beta"], cell["gamma"])
            yield spread, shares * in_band, speed < WEAK_UP_TO_M_S
