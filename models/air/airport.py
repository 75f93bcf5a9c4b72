"""An airport's yearly emission by time band, and the annual mean that it gives.

Source: the method as printed in a published assessment of an airport. Sums are exact, whatever their order.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from models.air.aircraft import mean_rate
from models.air.annual import AnnualModel, PointSource, Release
from models.air.field import CrowdedField, Layer
from models.air.pollutants import Pollutant
from models.air.shapes import Shape
from models.common.arrays import FloatArray
from models.common.units import DAYS_IN_YEAR, GRAMS_IN_KG, METRES_IN_KM, percent
from models.traffic.airfield import Movements, TimeBand, by_band, per_day

VEHICLE_HEIGHT_M = 1.0  # as in the road manual
CONVERGED_PERCENT = 5.0


@dataclass(frozen=True)
class Emission:
    """Grams a year of one pollutant in each time band, the shape that emits them, and the heat that lifts them."""

    shape: Shape
    grams: Mapping[TimeBand, float]
    heat_j_s: float = field(default=0.0, kw_only=True)


def flown_g(flights: Sequence[Movements], each_g: Mapping[str, float]) -> dict[TimeBand, float]:
    """W = 365 Σ N · w in each band, with N movements a day of a type that emits w grams in each."""
    return {
        band: DAYS_IN_YEAR * math.fsum(flight.per_day * each_g[flight.aircraft] for flight in own)
        for band, own in by_band(flights).items()
    }


def driven_g(traffic: Iterable[tuple[float, float]], distance_m: float) -> float:
    """W = 365 Σ V · L · E, from each class's pair of V vehicles a day and E g/km.

    >>> driven_g([(1000, 0.05), (100, 0.5)], distance_m=2000)
    73000.0
    """
    return DAYS_IN_YEAR * math.fsum(vehicles * g_km for vehicles, g_km in traffic) * distance_m / METRES_IN_KM


def divided_as(flights: Sequence[Movements], grams: float) -> dict[TimeBand, float]:
    """An amount, divided between the time bands as the flights are."""
    return {band: grams * per_day(own) / per_day(flights) for band, own in by_band(flights).items()}


def total_kg(emissions: Iterable[Emission]) -> float:
    """The sum over sources and bands, in kg a year."""
    return math.fsum(grams for emission in emissions for grams in emission.grams.values()) / GRAMS_IN_KG


def field_of(
    pollutant: Pollutant,
    future: Iterable[Emission],
    present: Iterable[Emission],
    models: Mapping[TimeBand, AnnualModel],
    spacing_m: float,
) -> CrowdedField:
    """The annual mean of future less present, from points `spacing_m` apart in the weather of each band.

    The emissions are subtracted before they are dispersed, so what does not change gives exactly nothing.
    """
    grams: dict[tuple[TimeBand, Shape, float], list[float]] = defaultdict(list)
    for sign, inventory in ((1, future), (-1, present)):
        for emission in inventory:
            for band, amount in emission.grams.items():
                grams[band, emission.shape, emission.heat_j_s].append(sign * amount)
    spots = {shape: shape.spots(spacing_m) for shape in {shape for _, shape, _ in grams}}
    sources: dict[TimeBand, list[PointSource]] = defaultdict(list)
    for (band, shape, heat_j_s), parts in grams.items():
        if rate := mean_rate(pollutant, math.fsum(parts)):
            for east, north, height, share in spots[shape]:
                sources[band].append(PointSource(east, north, Release(height, heat_j_s), rate * share))
    return CrowdedField([Layer(models[band], sources[band]) for band in sorted(sources)])


def spacing_check(coarse: Sequence[float], finer: FloatArray) -> tuple[float, bool]:
    """The most that a finer spacing moves a contribution, in percent of the largest, and whether that is too much.

    >>> spacing_check([-8.0, 1.0], np.array([-8.0, 1.5]))
    (6.25, True)
    """
    moved = percent(float(np.abs(finer - coarse).max()), max(map(abs, coarse)))
    return moved, moved > CONVERGED_PERCENT
