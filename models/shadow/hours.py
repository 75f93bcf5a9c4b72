"""How long a point lies in shadow at the winter solstice (日影時間).

A wall shades a point while the sun is between the wall's two ends and below its top. Both conditions are solved for
the hour angle, so the cost does not depend on the time step.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from models.common.arrays import FloatArray, Floats, IntArray
from models.shadow.prism import Prism
from models.weather.sun import WINTER_SOLSTICE_DEG, hour_angle_rad, solstice_altitude_deg, solstice_azimuth_deg

FINEST_STEP_S = 0.001
_PAIRS_AT_ONCE = 100_000  # of a point and a wall
_TAN_DECLINATION = np.tan(np.radians(WINTER_SOLSTICE_DEG))


@dataclass(frozen=True)
class Day:
    """The winter solstice at a northern latitude, between two hours of true solar time."""

    latitude_deg: float
    first_hour: int = 8
    last_hour: int = 16

    def __post_init__(self) -> None:
        if self.latitude_deg < 0 or solstice_altitude_deg(self.ends, self.latitude_deg).min() <= 0:
            raise ValueError(f"{self}: the latitude must be north, and the sun up at both hours")

    @property
    def ends(self) -> FloatArray:
        return np.array([self.first_hour, self.last_hour], dtype=float)

    @property
    def hours(self) -> range:
        return range(self.first_hour, self.last_hour + 1)

    @property
    def length_h(self) -> int:
        return self.last_hour - self.first_hour

    def steps(self, step_s: float) -> int:
        return max(1, round(self.length_h * 3600 / step_s))


def shade_hours(
    prisms: Sequence[Prism], east_m: Floats, north_m: Floats, day: Day, plane_m: float, step_s: float = FINEST_STEP_S
) -> FloatArray:
    """Hours of shade at points `plane_m` above the ground. A step counts if its middle is in shade.

    A point in or on a prism is in shade all day.
    """
    east, north = np.broadcast_arrays(east_m, north_m)
    points, steps = np.column_stack([east.ravel(), north.ravel()]).astype(float), day.steps(step_s)
    walls = sum(int(shapely.get_num_coordinates(prism.footprint)) for prism in prisms)
    counts = []
    for batch in np.array_split(points, 1 + len(points) * walls // _PAIRS_AT_ONCE):
        point, start, end = _disjoint_spells(prisms, batch, day, plane_m, steps)
        counts.append(np.bincount(point, end - start, len(batch)))
    return (np.concatenate(counts) * day.length_h / steps).reshape(east.shape)


def shade_spells(
    prisms: Sequence[Prism], east_m: float, north_m: float, day: Day, plane_m: float
) -> list[tuple[float, float]]:
    """The hour at which each spell of shade at one point begins, and that at which it ends."""
    steps = day.steps(FINEST_STEP_S)
    _, start, end = _disjoint_spells(prisms, np.array([[east_m, north_m]], dtype=float), day, plane_m, steps)
    edges = day.first_hour + np.setxor1d(start, end) * day.length_h / steps  # spells that meet become one
    return list(zip(edges[::2].tolist(), edges[1::2].tolist(), strict=True))


def _disjoint_spells(
    prisms: Sequence[Prism], points: FloatArray, day: Day, plane_m: float, steps: int
) -> tuple[IntArray, IntArray, IntArray]:
    """The point, first step and end of each spell, cut so that no two of a point overlap."""
    dawn, dusk = hour_angle_rad(day.ends)
    found = [np.empty((3, 0))]
    for prism in (prism for prism in prisms if prism.height_m > plane_m):
        inside = np.flatnonzero(shapely.intersects_xy(prism.footprint, points))
        found.append(np.array(np.broadcast_arrays(inside, dawn, dusk)))
        found.append(_behind_walls(prism.walls, prism.height_m - plane_m, points, day))
    spells = np.concatenate(found, axis=1)
    point = spells[0].astype(np.intp)
    # With the points' days laid end to end, one sort and one running maximum serve them all.
    start, end = np.rint((spells[1:] - dawn) / (dusk - dawn) * steps).astype(np.intp) + point * steps
    order = np.argsort(start)
    point, start, end = point[order], start[order], end[order]
    start[1:] = np.maximum(start[1:], np.maximum.accumulate(end)[:-1])
    new = end > start
    return point[new], (start - point * steps)[new], (end - point * steps)[new]


def _behind_walls(walls: FloatArray, height_m: float, points: FloatArray, day: Day) -> FloatArray:
    """Three rows: a point, and the hour angles between which one of the walls shades it."""
    along = walls[:, 1] - walls[:, 0]
    inward = np.column_stack([along[:, 1], -along[:, 0]])  # as long as the wall, which cancels out
    distance = (walls[:, 0] * inward).sum(axis=1) - points[:, :1] * inward[:, 0] - points[:, 1:] * inward[:, 1]
    point, wall = np.nonzero((distance > 0) & (points[:, 1:] > walls[..., 1].min(axis=1)))  # the sun keeps south
    right, left = (np.arctan2(*(points[point] - walls[wall, end]).T) for end in (0, 1))
    # A wall that passes north of the point is unwrapped towards the end that lies nearer south.
    turn = 2 * np.pi * (left > right)
    left, right = np.where(left + right > 0, (left - turn, right), (left, right + turn))
    left, right = np.clip((left, right), *np.radians(solstice_azimuth_deg(day.ends, day.latitude_deg)))
    crossed = right > left
    point, wall, phi = point[crossed], wall[crossed], np.radians(day.latitude_deg)
    enters, leaves = _hour_angle_at(left[crossed], phi), _hour_angle_at(right[crossed], phi)
    middle, half = _below_top(height_m * inward[wall], distance[point, wall], phi)
    # The sun may clear a wall about noon, and so be hidden twice.
    middles = np.array([middle, middle - np.copysign(2 * np.pi, middle)])
    start, end = np.maximum(enters, middles - half), np.minimum(leaves, middles + half)
    return np.array([row[end > start] for row in np.broadcast_arrays(point, start, end)])


def _hour_angle_at(azimuth: FloatArray, phi: float) -> FloatArray:
    """The t of an azimuth θ, from cos θ sin t − sin θ sin φ cos t = −sin θ cos φ tan δ."""
    sine = np.sin(azimuth)
    x, y = np.cos(azimuth), sine * np.sin(phi)
    return np.arctan2(y, x) - np.arcsin(sine * np.cos(phi) * _TAN_DECLINATION / np.hypot(x, y))


def _below_top(height_inward: FloatArray, distance: FloatArray, phi: float) -> tuple[FloatArray, FloatArray]:
    """The middle and half the width of the hour angles at which the sun is below a wall's top, were the wall endless.

    With the sun towards s and the wall's normal n, that is H (n·s) ≥ d s_up, or a + b cos t + c sin t ≥ 0.
    """
    east, north = height_inward.T
    a = _TAN_DECLINATION * (north * np.cos(phi) - distance * np.sin(phi))
    b = -north * np.sin(phi) - distance * np.cos(phi)
    c = -east
    return np.arctan2(c, b), np.arccos(np.clip(-a / np.hypot(b, c).clip(min=1e-12), -1, 1))
