"""Dispersion from a straight road, after the road manual (2013).

Places are in the road's own frame, in m: `along` its bearing, `across` it to the right, and `z` above the ground.
A dilution is C/Q, so that an emission in mL gives ppm and one in mg gives mg/m³.
"""

import math
from dataclasses import dataclass

import numpy as np

from models.air import kernels
from models.air.pollutants import Pollutant
from models.air.vehicle_factors import VOLUME_PER_GRAM
from models.common.arrays import FloatArray, Floats
from models.common.units import HOURS_IN_DAY
from models.geometry.compass import CENTRES_DEG
from models.geometry.grid import Position
from models.traffic.counts import DAYTIME
from models.weather.by_hour import WindByHour

SOURCE_ABOVE_ROAD_M = 1.0
INITIAL_SIGMA_Z_M = 1.5
PUFF_ALPHA_M_S = 0.3
PUFF_GAMMA_DAY_M_S, PUFF_GAMMA_NIGHT_M_S = 0.18, 0.09
REACH_M = 200.0
"""How far the sources run each way from a receptor's section."""
ROADSIDE_M = 150.0
"""How far from the road's boundary a prediction reaches."""
ABREAST_M = 1e-6  # a source that is abreast of a receptor but for rounding is not upwind of it

_ONE_WAY_M = np.concatenate([np.arange(2.0, 21, 2), np.arange(30.0, REACH_M + 1, 10)])
SOURCES_M = np.concatenate([-_ONE_WAY_M[::-1], [0.0], _ONE_WAY_M])
"""Every 2 m within 20 m of the section, and every 10 m beyond."""
_EDGES_M = np.concatenate([[-REACH_M], (SOURCES_M[1:] + SOURCES_M[:-1]) / 2, [REACH_M]])


def line_emission(pollutant: Pollutant, grams_per_km_h: Floats) -> Floats:
    """Qt = Vw · Σ N E / 3600 / 1000, in mL or mg for each metre and second."""
    return VOLUME_PER_GRAM[pollutant] * grams_per_km_h / 3600 / 1000


def in_frame(origin: Position, bearing_deg: float, position: Position) -> tuple[float, float]:
    """How far a position lies along a road through `origin`, and across it."""
    east, north, angle = position[0] - origin[0], position[1] - origin[1], math.radians(bearing_deg)
    return east * math.sin(angle) + north * math.cos(angle), east * math.cos(angle) - north * math.sin(angle)


@dataclass(frozen=True)
class Spots:
    """Parallel arrays of places."""

    along: FloatArray
    across: FloatArray
    z: FloatArray

    @classmethod
    def of(cls, along: Floats, across: Floats, z: Floats) -> "Spots":
        return cls(*np.broadcast_arrays(*(np.atleast_1d(np.asarray(part, dtype=float)) for part in (along, across, z))))


@dataclass(frozen=True)
class Carriageway:
    """A line of sources at `offset_m` across the road and `height_m` above the ground, between its two `ends_m`."""

    bearing_deg: float
    width_m: float
    height_m: float = SOURCE_ABOVE_ROAD_M
    initial_sigma_z_m: float = INITIAL_SIGMA_Z_M
    offset_m: float = 0.0
    ends_m: tuple[float, float] = (-math.inf, math.inf)

    def dilution(self, spots: Spots, wind: WindByHour) -> FloatArray:
        """Σs Rw_s f_ts/u_ts + Rc fc_t, indexed [spot, hour], for an emission of 1 for each metre and second."""
        day, night = (self.in_weak_wind(spots, gamma) for gamma in (PUFF_GAMMA_DAY_M_S, PUFF_GAMMA_NIGHT_M_S))
        weak = np.where(np.isin(np.arange(HOURS_IN_DAY), DAYTIME), day[:, None], night[:, None])
        return self.in_wind(spots) @ wind.shares_over_speeds.T + weak * wind.weak_shares

    def in_wind(self, spots: Spots) -> FloatArray:
        """Rw, indexed [spot, sector]: the sum of the plumes at 1 m/s."""
        return self.plumes(spots, *self._sources(spots))

    def in_weak_wind(self, spots: Spots, gamma: float) -> FloatArray:
        """Rc: the sum of 1/((2π)^1.5 α² γ) · Σ± (1 - exp(-l±/t0²))/2l±, with l± = ½ (R²/α² + (z ± H)²/γ²)."""
        along, lengths = self._sources(spots)
        alpha, t0 = PUFF_ALPHA_M_S, self.width_m / (2 * PUFF_ALPHA_M_S)
        r_squared = (spots.along[:, None] - along) ** 2 + (spots.across[:, None] - self.offset_m) ** 2

        def term(dz: FloatArray) -> FloatArray:
            ell = (r_squared / alpha**2 + dz[:, None] ** 2 / gamma**2).clip(min=1e-12) / 2
            return -np.expm1(-ell / t0**2) / (2 * ell)

        puffs = (term(spots.z - self.height_m) + term(spots.z + self.height_m)) / (
            (2 * np.pi) ** 1.5 * alpha**2 * gamma
        )
        return (puffs * lengths).sum(axis=-1)

    def plumes(self, spots: Spots, along: FloatArray, weights: FloatArray) -> FloatArray:
        """The weighted sum over sources on the line, at 1 m/s and indexed [spot, sector].

        σy = W/2 + 0.46 L^0.81 and σz = σz0 + 0.31 L^0.83, where L = x - W/2 is the way beyond the carriageway.
        """
        towards = np.radians(CENTRES_DEG + 180 - self.bearing_deg)[:, None, None]
        ahead, aside = spots.along[:, None] - along, spots.across[:, None] - self.offset_m
        x = ahead * np.cos(towards) + aside * np.sin(towards)
        y = aside * np.cos(towards) - ahead * np.sin(towards)
        beyond = (x - self.width_m / 2).clip(min=0)
        sigma_y, sigma_z = self.width_m / 2 + 0.46 * beyond**0.81, self.initial_sigma_z_m + 0.31 * beyond**0.83
        plume = kernels.plume(y, spots.z[:, None], self.height_m, 1.0, sigma_y, sigma_z)
        return (np.where(x > ABREAST_M, plume, 0.0) * weights).sum(axis=-1).T

    def _sources(self, spots: Spots) -> tuple[FloatArray, FloatArray]:
        """Where they lie along the road and the lengths that they stand for, indexed [spot, source]."""
        section = spots.along[:, None]
        return (section + SOURCES_M).clip(*self.ends_m), np.diff((section + _EDGES_M).clip(*self.ends_m))
