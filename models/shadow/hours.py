"""How long a point lies in shadow at the winter solstice (日影時間).

A wall shades a point while the sun is between the wall's two ends and below its top. Both conditions are solved for
the hour angle, so the cost does not depend on the time step.

>>> import pandas as pd
>>> from models.shadow.prism import Prism
>>> corners = pd.DataFrame({"east_m": [-20, 20, 20, -20], "north_m": [-15, -15, 0, 0]})
>>> hall = Prism.from_frame(corners, height_m=30)
>>> receptors = pd.DataFrame({"east_m": [0, 45, 0], "north_m": [20, 40, 60], "height_m": [1.5, 4, 1.5]})
>>> receptors.assign(hours=shadow_hours([hall], receptors, latitude_deg=35.6).round(2))
   east_m  north_m  height_m  hours
0       0       20       1.5   6.39
1      45       40       4.0   2.20
2       0       60       1.5   0.00
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from models.common import frames
from models.common.arrays import FloatArray, Floats, IntArray
from models.common.checks import require
from models.common.units import SECONDS_IN_HOUR
from models.shadow.prism import Prism
from models.site.receptor_height import coordinates
from models.weather.sun import WINTER_SOLSTICE_DEG, hour_angle_rad, solstice_azimuth_deg

FINEST_STEP_S = 0.001
STRAIT_SOUTH_DEG, STRAIT_NORTH_DEG = 41.3, 41.6  # both Hokkaido and Honshu reach in between
_PAIRS_AT_ONCE = 100_000  # of a point and a wall
_TAN_DECLINATION = np.tan(np.radians(WINTER_SOLSTICE_DEG))


@dataclass(frozen=True)
class Day:
    """The winter solstice from 8 to 16 h true solar time, or from 9 to 15 h in Hokkaido.

    Source: Building Standards Act, Article 56-2.
    """

    latitude_deg: float
    hokkaido: bool = False

    def __post_init__(self) -> None:
        require("latitude_deg", self.latitude_deg, 20, 46)

    @classmethod
    def at(cls, latitude_deg: float, hokkaido: bool | None = None) -> "Day":
        """In Japan, from 20° to 46° N. The latitude says whether it is Hokkaido, except by the Tsugaru Strait."""
        if not STRAIT_SOUTH_DEG <= latitude_deg <= STRAIT_NORTH_DEG:
            if hokkaido not in (None, is_north := latitude_deg > STRAIT_NORTH_DEG):
                raise ValueError(f"hokkaido: cannot be so at latitude {latitude_deg:g}. Correct one of them.")
            return cls(latitude_deg, is_north)
        if hokkaido is None:
            raise ValueError("hokkaido: missing: this latitude may be on either side of the Tsugaru Strait. Add it.")
        return cls(latitude_deg, hokkaido)

    @property
    def ends(self) -> FloatArray:
        """The first hour and the last."""
        return np.array([self.hours[0], self.hours[-1]], dtype=float)

    @property
    def hours(self) -> range:
        return range(9, 16) if self.hokkaido else range(8, 17)

    @property
    def length_h(self) -> int:
        return self.hours[-1] - self.hours[0]

    def steps(self, step_s: float) -> int:
        """How many steps of about this length fill the day."""
        return max(1, round(self.length_h * SECONDS_IN_HOUR / step_s))


def shadow_hours(
    prisms: Sequence[Prism], receptors: frames.Frame, latitude_deg: float, hokkaido: bool | None = None
) -> FloatArray:
    """Hours of shadow on level ground for each row: `east_m`, `north_m` and, unless it is 1.5 m, `height_m`.

    The day is that of `Day.at`. A receptor in or on a prism that rises above it is in shadow all day.
    """
    day = Day.at(latitude_deg, hokkaido)
    return np.array([shade_hours(prisms, east, north, day, height) for east, north, height in coordinates(receptors)])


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
    edges = day.ends[0] + np.setxor1d(start, end) * day.length_h / steps  # spells that meet become one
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
