"""Dispersion from a tunnel portal: the jet (噴流モデル) and the equivalent-emission model (等価排出強度モデル).

Source: road manual (2013), not checked against the original.
The portal is the origin of the road's frame (see `models.air.road`). Dilutions are C/Q in s/m³.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from models.air import kernels
from models.air.road import ABREAST_M, Carriageway, Emissions, LineEmission, RoadMeans, Spots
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
        sigma_y = self.width_m / math.sqrt(math.pi) + spread.alpha * x**spread.gamma
        sigma_z = self.area_m2 / (math.sqrt(math.pi) * self.width_m) + spread.beta * x**spread.gamma
        return sigma_y, sigma_z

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
    split the emission among equal lengths of the first 100 m of open road. Of what is emitted on the `tunnel_m`
    inside, `emission_share` leaves here. `vehicles` are all those of each hour, which choose the jet.
    """

    jet: Jet
    road: Carriageway
    sign: int
    exit_m_s: FloatArray
    direction_classes: Sequence[int]
    source_shares: FloatArray
    jet_weight: float
    tunnel_m: float
    emission_share: float
    tables: Tables = SHIPPED

    def released(self, emission: LineEmission) -> FloatArray:
        """Q = Qt · L · s, what leaves the portal in each hour of the day, in mL/s or mg/s."""
        return emission.hourly.sum(axis=0) * self.tunnel_m * self.emission_share

    def mean_release(self, emission: LineEmission) -> float:
        """The mean of `released` over the day."""
        return float(self.released(emission).mean())

    def annual_means(self, emissions: Emissions, spots: Spots, wind: WindByHour, vehicles: FloatArray) -> RoadMeans:
        """Ca = 1/24 · Σt (C/Q)t Qt, from what is emitted inside. The open road is not part of it."""
        dilution = self.dilution(spots, wind, vehicles)
        return RoadMeans({key: (dilution * self.released(own)).mean(axis=1) for key, own in emissions.items()})

    def dilution(self, spots: Spots, wind: WindByHour, vehicles: FloatArray) -> FloatArray:
        """Indexed [spot, hour]: the jet alone in weak wind, and w · jet + (1 - w) · equivalent emission in wind."""
        jet = np.zeros((len(spots.along), HOURS_IN_DAY))
        for spread, shares, is_weak in self._weather(wind, vehicles):
            at_unit_speed = self.jet.dilution(self.sign * spots.along, spots.across, spots.z, 1.0, spread)
            jet += np.outer(at_unit_speed, shares * (1 if is_weak else self.jet_weight) / self.exit_m_s)
        step = EQUIVALENT_LENGTH_M / len(self.source_shares)
        along = self.sign * step * (np.arange(len(self.source_shares)) + 0.5)
        plumes = self.road.plumes(spots, along, self.source_shares / self.source_shares.sum())
        return jet + (1 - self.jet_weight) * plumes @ wind.shares_over_speeds.T

    def reach_m(self, wind: WindByHour, vehicles: FloatArray) -> float:
        """The least reach of the jets that occur."""
        occurring = {spread for spread, shares, _ in self._weather(wind, vehicles) if shares.any()}
        return min(map(self.jet.reach_m, occurring), default=math.inf)

    def wind_percent(self, wind: WindByHour) -> dict[float, FloatArray]:
        """The frequency [hour, direction class] of wind that is not weak, by the lower edge of its class of speed."""
        edges = sorted({edge for edge in self.tables["portal_jet"].numbers("from_m_s") if edge >= WEAK_UP_TO_M_S})
        in_class = np.equal.outer(self.direction_classes, np.arange(1, DIRECTION_CLASSES + 1))
        return {lower: 100 * wind.shares(lower, upper) @ in_class for lower, upper in pairwise([*edges, math.inf])}

    def _weather(self, wind: WindByHour, vehicles: FloatArray) -> Iterator[tuple[JetSpread, FloatArray, bool]]:
        """Each row of the table, the share of each hour that it holds for, and whether it is of weak wind."""
        table, classes = self.tables["portal_jet"], np.array(self.direction_classes)
        vehicles = vehicles.round(6)  # so that a sum of fractions that lies on the edge of a band stays there

        def upper_end(column: str, lower: float, **where: float) -> float:
            return min((edge for edge in table.numbers(column, **where) if edge > lower), default=math.inf)

        for row in table:
            cell = {column: float(number) for column, number in row.items()}
            traffic, speed = cell["above_vehicles_h"], cell["from_m_s"]
            in_band = (vehicles > traffic) & (vehicles <= upper_end("above_vehicles_h", traffic))
            fastest = upper_end("from_m_s", speed, above_vehicles_h=traffic)
            shares = wind.shares(speed or -math.inf, fastest)[:, classes == cell["direction_class"]].sum(axis=1)
            spread = JetSpread(cell["k"], cell["alpha"], cell["beta"], cell["gamma"])
            yield spread, np.where(in_band, shares, 0.0), speed < WEAK_UP_TO_M_S
