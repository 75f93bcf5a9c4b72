"""Points on a site's boundary (敷地境界), where the limits on noise and vibration apply."""

from collections.abc import Sequence

import numpy as np
import shapely

from models.common.arrays import FloatArray, Surface
from models.geometry.grid import Position
from models.geometry.maximum import Peak, highest_of

CLEAR_M = 0.5  # how far outside a point is put where a fence stands on the boundary
STEP_M, MOST_POINTS = 1.0, 4000
_ON_FENCE_M = 0.999 * CLEAR_M
_STARTS, _ZOOMS, _FINER = 4, 2, 10
_RINGS_M, _POINTS_ON_RING = np.geomspace(2.0, 256.0, 8), 60
_STENCIL: FloatArray = np.indices((7, 7)).reshape(2, -1).T / 3 - 1


class Boundary:
    """The line round a site, with the paths of the fences that may stand on it."""

    def __init__(self, corners: Sequence[Position], fences: Sequence[Sequence[Position]] = ()) -> None:
        self.site = shapely.Polygon(corners).normalize()  # so that the order of the corners does not matter
        self.clear = self.site.buffer(CLEAR_M, join_style="mitre").exterior
        self.fences = shapely.MultiLineString(list(fences))

    @property
    def is_fenced(self) -> bool:
        """Whether a fence stands on any of it, so that levels there are taken `CLEAR_M` outside."""
        return bool(shapely.dwithin(self.site.exterior, self.fences, _ON_FENCE_M))

    def nearest(self, position: Position) -> Position:
        """The point that stands for a position on or near the boundary."""
        east, north = self._at(np.array([self.site.exterior.project(shapely.Point(position))]))[0]
        return float(east), float(north)

    def highest(self, surface: Surface) -> Peak:
        """Sought at every metre and beside each end of a fence, and refined about the best of those points."""
        line = self.site.exterior
        step = max(STEP_M, line.length / MOST_POINTS)
        ends = shapely.line_locate_point(line, shapely.get_parts(self.fences.boundary))
        along = np.concatenate([np.arange(0, line.length, step), ends - 1.01 * CLEAR_M, ends + 1.01 * CLEAR_M])
        for zoom in range(_ZOOMS):
            best = along[np.argsort(-surface(*self._at(along).T), kind="stable")[:_STARTS]]
            along = np.add.outer(best, np.linspace(-1, 1, 2 * _FINER + 1) * step / _FINER**zoom).ravel()
        return highest_of(surface, self._at(along))

    def highest_behind(self, surface: Surface) -> Peak:
        """The highest point of the land around, where a screen may do less than it does at its foot."""
        shares = np.arange(_POINTS_ON_RING) / _POINTS_ON_RING
        rings = shapely.get_exterior_ring(shapely.buffer(self.site, _RINGS_M))
        points = shapely.get_coordinates(shapely.line_interpolate_point(rings[:, None], shares, normalized=True))
        for reach in self.site.length / _POINTS_ON_RING / np.array([0.5, 2, 8]):
            points = (_best(surface, points)[:, None] + reach * _STENCIL).reshape(-1, 2)
            points = points[~shapely.contains_xy(shapely.Polygon(self.clear), *points.T)]
        return highest_of(surface, points)

    def _at(self, along_m: FloatArray) -> FloatArray:
        line = self.site.exterior
        points = shapely.line_interpolate_point(line, along_m % line.length)
        fenced = shapely.dwithin(points, self.fences, _ON_FENCE_M)
        points[fenced] = shapely.line_interpolate_point(self.clear, self.clear.project(points[fenced]))
        return shapely.get_coordinates(points)


def _best(surface: Surface, points: FloatArray) -> FloatArray:
    return points[np.argsort(-surface(*points.T), kind="stable")[:_STARTS]]
