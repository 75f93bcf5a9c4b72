"""Noise from plant: out of a room through its walls, and across the open to a receiver, band by band.

Levels are in dB. Source: the method as printed in published assessments, with the usual fit to Maekawa's chart.
"""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np
import shapely
from numpy.typing import ArrayLike

from models.acoustics.levels import energy, energy_sum_db, level_db
from models.acoustics.obstacles import Detours, Obstacle, distances_m, screening_db
from models.common.arrays import FloatArray
from models.geometry.grid import Position

SOUND_M_S = 340.0
MOST_SCREENING_DB = 25.0
MOST_ELEMENTS = 400  # of one surface, roughly
OFF_WALL_M = 0.1


def room_level_db(powers_db: ArrayLike, inner_area_m2: float, absorption: ArrayLike) -> FloatArray:
    """The diffuse field: Lin = LW + 10 log(4 / (S α)). LW is the sum of powers indexed [equipment, band].

    >>> room_level_db([[110]], inner_area_m2=2000, absorption=[0.2]).tolist()
    [90.0]
    """
    return energy_sum_db(powers_db, axis=0) + 10 * np.log10(4 / (inner_area_m2 * np.asarray(absorption)))


def composite_loss_db(area_m2: float, loss_db: ArrayLike, openings: Sequence[tuple[float, ArrayLike]]) -> FloatArray:
    """TL = 10 log(Σ Fj / Σ Fj 10^(-TLj/10)), of a surface whose area includes its openings, each an area and a loss."""
    parts = [(area_m2 - sum(area for area, _ in openings), loss_db), *openings]
    return level_db(area_m2 / sum(area * energy(np.negative(loss)) for area, loss in parts))


def wall_power_db(room_db: FloatArray, loss_db: FloatArray, area_m2: float) -> FloatArray:
    """What a wall radiates: LW = Lin - TL - 6 + 10 log F, with its area F in m²."""
    return room_db - loss_db - 6 + 10 * math.log10(area_m2)


def maekawa_db(fresnel: FloatArray) -> FloatArray:
    """The attenuation of Maekawa's chart at a Fresnel number N, which is negative where the source is in sight.

    10 log N + 13 from N = 1, 5 ± 9.1 asinh(|N|^0.485) from -0.322, and 0 below it.

    >>> maekawa_db(np.array([-1, 0, 10])).tolist()
    [0.0, 5.0, 23.0]
    """
    near = 5 + np.sign(fresnel) * 9.1 * np.arcsinh(np.abs(fresnel) ** 0.485)
    far = 10 * np.log10(np.maximum(fresnel, 1)) + 13
    return np.select([fresnel >= 1, fresnel >= -0.322], [far, near], 0.0)


def barrier_db(ways: Detours, barrier: Obstacle, frequencies_hz: FloatArray) -> FloatArray:
    """ΔLdif: what passes over the top, round the two sides and through the wall, with N = 2δ/λ."""
    per_metre = 2 * frequencies_hz / SOUND_M_S
    passed = sum(energy(-maekawa_db(np.outer(delta, per_metre))) for delta in (ways.top, ways.left, ways.right))
    return np.maximum(level_db(passed + energy(-barrier.transmission_loss_db)), -MOST_SCREENING_DB)


def levels_db(
    power_db: FloatArray,
    frequencies_hz: FloatArray,
    sources: FloatArray,
    receivers: FloatArray,
    obstacles: Iterable[Obstacle] = (),
) -> FloatArray:
    """L = LW - 8 - 20 log r + ΔLdif summed over the bands, indexed [source, receiver]. Power is [source, band]."""
    correction = partial(barrier_db, frequencies_hz=frequencies_hz)
    screening = screening_db(sources, receivers, obstacles, correction, len(frequencies_hz))
    return energy_sum_db(power_db[:, None] + screening, axis=2) - 8 - 20 * np.log10(distances_m(sources, receivers))


def wall_elements(ends: tuple[Position, Position], bottom_m: float, top_m: float, size_m: float) -> FloatArray:
    """Rows of (east, north, height, share of the area) for parts of a wall no larger than `size_m`."""
    along, up = (_middles(length, size_m) for length in (math.dist(*ends), top_m - bottom_m))
    plan = np.array(ends[0]) + np.outer(along, np.subtract(ends[1], ends[0]))
    return np.array([(*at, bottom_m + z * (top_m - bottom_m), 1 / (len(along) * len(up))) for at in plan for z in up])


def roof_elements(outline: list[Position], height_m: float, size_m: float) -> FloatArray:
    """The same for a flat roof."""
    roof = shapely.Polygon(outline)
    west, south, east, north = roof.bounds
    x, y = (np.linspace(a, b, math.ceil((b - a) / size_m) + 1) for a, b in ((west, east), (south, north)))
    parts = shapely.intersection(shapely.box(x[:-1, None], y[:-1], x[1:, None], y[1:]).ravel(), roof)
    return np.array([(*part.centroid.coords[0], height_m, part.area / roof.area) for part in parts if part.area > 0])


def _middles(length_m: float, size_m: float) -> FloatArray:
    count = math.ceil(length_m / size_m)
    return (np.arange(count) + 0.5) / count


def element_size_m(area_m2: float, to_boundary_m: float) -> float:
    """A part of a surface passes for a point from four times its size away."""
    return max(to_boundary_m / 4, math.sqrt(area_m2 / MOST_ELEMENTS))


def outdoors(points: FloatArray, buildings: Iterable[Obstacle]) -> FloatArray:
    """Rows of (east, north, height), each moved to just outside the nearest wall if it is in a building or on one."""
    moved, standing = points.copy(), list(buildings)
    for height in np.unique(points[:, 2]):
        taller = shapely.union_all([shapely.Polygon(b.path) for b in standing if b.height_m > height])
        skin = taller.buffer(OFF_WALL_M, join_style="mitre").normalize()
        within = (points[:, 2] == height) & shapely.contains_xy(skin, *points[:, :2].T)
        ways_out = shapely.shortest_line(shapely.points(points[within, :2]), skin.boundary)
        moved[within, :2] = shapely.get_coordinates(ways_out)[1::2]
    return moved
