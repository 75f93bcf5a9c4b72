"""The shadow of an upright prism in parallel rays."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from models.common import frames
from models.common.arrays import FloatArray
from models.common.checks import require
from models.geometry.compass import offset
from models.geometry.grid import Position

_SEAM_M = 1e-6  # unions snap to this, so that no hairline is left between the shadows of two walls


@dataclass(frozen=True)
class Prism:
    """A footprint, which may be concave or have courtyards, and the height of its flat top above the ground."""

    footprint: shapely.Polygon
    height_m: float

    @classmethod
    def of(cls, outline: Sequence[Position], height_m: float) -> "Prism":
        """From corners as (east, north), in order round the footprint, either way."""
        require("height_m", height_m, 0.1, 700, "It is the height above the mean ground level.")
        footprint = shapely.Polygon(outline)
        if footprint.is_empty or not footprint.is_valid:
            raise ValueError("the outline crosses itself or encloses no area. List the corners in order.")
        return cls(footprint, height_m)

    @classmethod
    def from_frame(cls, corners: frames.Frame, height_m: float) -> "Prism":
        """From a table with a row for each corner: `east_m` and `north_m`."""
        east, north = frames.numbers(corners, "east_m"), frames.numbers(corners, "north_m")
        return cls.of(list(zip(east, north, strict=True)), height_m)

    @cached_property
    def walls(self) -> FloatArray:
        """Indexed [wall, end, (east, north)]. The inside is on the right, going from the first end to the second."""
        rings = map(shapely.get_coordinates, shapely.get_rings(self.footprint.normalize()))
        return np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])

    def swept(self, bearing_deg: float, length_m: float) -> shapely.Geometry:
        """All the ground that the footprint covers as it slides along a bearing."""
        corners = np.concatenate([self.walls, self.walls + offset(length_m, bearing_deg)], axis=1)
        strips = shapely.convex_hull(shapely.multipoints(corners))
        return merged([self.footprint, *strips[shapely.area(strips) > 0]])


def length_factor(elevation_deg: float) -> float:
    """The length of the shadow of one metre (影の倍率): k = cot Z, for rays at an elevation Z above 0°."""
    return 1 / math.tan(math.radians(elevation_deg))


def shadow_length_m(height_m: float, elevation_deg: float, plane_m: float) -> float:
    """L = max(H − h, 0) · cot Z, from a top at H m onto a level plane at h m.

    >>> round(shadow_length_m(24, elevation_deg=45, plane_m=4), 6)
    20.0
    """
    return max(height_m - plane_m, 0) * length_factor(elevation_deg)


def shadow(prisms: Iterable[Prism], bearing_deg: float, elevation_deg: float, plane_m: float) -> shapely.Geometry:
    """The shade on a level plane, footprints included. It falls towards `bearing_deg`."""
    above = [prism for prism in prisms if prism.height_m > plane_m]
    return merged(prism.swept(bearing_deg, shadow_length_m(prism.height_m, elevation_deg, plane_m)) for prism in above)


def merged(areas: Iterable[shapely.Geometry]) -> shapely.Geometry:
    """The union of areas, without stray lines and points, in a form that does not depend on their order."""
    parts = shapely.get_parts(shapely.union_all(list(areas), grid_size=_SEAM_M))
    return shapely.MultiPolygon([part for part in parts if part.area > 0]).normalize()
