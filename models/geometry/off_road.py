"""The highest point of a surface outside a site and away from its access roads."""

from collections.abc import Sequence

import numpy as np
import shapely

from models.common.arrays import FloatArray, Surface
from models.geometry.grid import Position
from models.geometry.maximum import Peak, highest_of
from models.geometry.outside import highest_outside

EDGE_M = 0.01  # a point on an edge is outside, whatever its rounding
ALONG_EDGE_M = 20.0


def left_out(boundary: Sequence[Position], roads: Sequence[Sequence[Position]], roadside_m: float) -> shapely.Geometry:
    """The site, and the ground within `roadside_m` of a road."""
    return shapely.union_all([shapely.Polygon(boundary), *(shapely.LineString(r).buffer(roadside_m) for r in roads)])


def highest_clear_of(surface: Surface, closed: shapely.Geometry) -> Peak:
    """A surface that is nowhere positive only tends to zero far away, so its highest point on the edge is returned."""
    inside = closed.buffer(-EDGE_M)
    shapely.prepare(inside)

    def masked(east_m: FloatArray, north_m: FloatArray) -> FloatArray:
        return np.where(shapely.contains_xy(inside, east_m, north_m), -np.inf, surface(east_m, north_m))

    edge = shapely.get_coordinates(shapely.segmentize(closed.normalize(), ALONG_EDGE_M))
    on_edge = highest_of(surface, edge)  # this reaches ground that roads enclose
    outlines = [list(part.exterior.coords) for part in shapely.get_parts(closed)]
    best = max([on_edge, *(highest_outside(masked, outline) for outline in outlines)], key=lambda peak: peak.value)
    return best if best.value > 0 else on_edge
