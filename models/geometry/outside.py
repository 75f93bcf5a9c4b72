"""The highest point of a surface on or beyond a site's boundary (敷地境界)."""

from collections.abc import Sequence

import numpy as np
import shapely

from models.common.arrays import FloatArray, Surface
from models.geometry.grid import Position
from models.geometry.maximum import Peak, highest_of

POINTS_ON_BOUNDARY, POINTS_ON_RING = 720, 120
RINGS_M: FloatArray = np.geomspace(2.0, 20_000.0, 24)
_STARTS, _ZOOMS = 6, 9
_STENCIL: FloatArray = np.array([(east, north) for east in (0, -1, 1, -0.5, 0.5) for north in (0, -1, 1, -0.5, 0.5)])


def highest_outside(surface: Surface, boundary: Sequence[Position]) -> Peak:
    """Sought along the boundary and on rings around it, and refined from the best of those points."""
    site = shapely.Polygon(boundary).normalize()  # so that the order of the corners does not matter
    lines = [(site.exterior, POINTS_ON_BOUNDARY), *((site.buffer(m).boundary, POINTS_ON_RING) for m in RINGS_M)]
    points = np.concatenate([_along(line, count) for line, count in lines] + [shapely.get_coordinates(site)])
    reach = np.concatenate([np.full(count, 2 * line.length / count) for line, count in lines])
    starts = np.argsort(-surface(*points.T), kind="stable")[:_STARTS]
    best, step = points[starts], reach[np.where(starts < len(reach), starts, 0), None, None]
    for zoom in range(_ZOOMS):
        tried = _pushed_out(site, (best[:, None] + _STENCIL * step / 2**zoom).reshape(-1, 2)).reshape(len(best), -1, 2)
        best = tried[np.arange(len(best)), surface(tried[..., 0], tried[..., 1]).argmax(axis=1)]
    return highest_of(surface, best)


def _along(line: shapely.Geometry, count: int) -> FloatArray:
    return shapely.get_coordinates(shapely.line_interpolate_point(line, np.arange(count) / count, normalized=True))


def _pushed_out(site: shapely.Polygon, points: FloatArray) -> FloatArray:
    """Each point inside the site is moved to the nearest point of its boundary."""
    inside, moved = shapely.contains_xy(site, *points.T), points.copy()
    along = shapely.line_locate_point(site.exterior, shapely.points(points[inside]))
    moved[inside] = shapely.get_coordinates(shapely.line_interpolate_point(site.exterior, along))
    return moved


def centre_of(boundary: Sequence[Position]) -> Position:
    """The centroid of the area within a boundary."""
    centre = shapely.Polygon(boundary).centroid
    return centre.x, centre.y
