"""The shadow of an upright prism in parallel rays."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from models.common.arrays import FloatArray
from models.geometry.grid import Position

_SEAM_M = 1e-6  # unions snap to this, so that no hairline is left between the shadows of two walls


@dataclass(frozen=True)
class Prism:
    """A footprint, which may be concave or have courtyards, and the height of its flat top above the ground."""

    footprint: shapely.Polygon
    height_m: float

    @classmethod
    def of(cls, outline: Sequence[Position], height_m: float) -> "Prism":
        return cls(shapely.Polygon(outline), height_m)

    @cached_property
    def walls(self) -> FloatArray:
        """Indexed [wall, end, (east, north)]. The inside is on the right, going from the first end to the second."""
        rings = map(shapely.get_coordinates, shapely.get_rings(self.footprint.normalize()))
        return np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])

    def swept(self, bearing_deg: float, length_m: float) -> shapely.Geometry:
        """All the ground that the footprint covers as it slides along a bearing."""
        walls = self.walls
        corners = np.concatenate([walls, walls + length_m * heading(bearing_deg)], axis=1)
        strips = shapely.convex_hull(shapely.multipoints(corners))
        return merged([self.footprint, *strips[shapely.area(strips) > 0]])


def heading(bearing_deg: float) -> FloatArray:
    """One metre along a bearing, as (east, north)."""
    return np.array([math.sin(math.radians(bearing_deg)), math.cos(math.radians(bearing_deg))])


def length_factor(elevation_deg: float) -> float:
    """The length of the shadow of one metre (影の倍率): cot Z."""
    return 1 / math.tan(math.radians(elevation_deg))


def shadow(prisms: Iterable[Prism], bearing_deg: float, elevation_deg: float, plane_m: float) -> shapely.Geometry:
    """The shade on a level plane, footprints included. It falls towards `bearing_deg`."""
    factor = length_factor(elevation_deg)
    return merged(p.swept(bearing_deg, (p.height_m - plane_m) * factor) for p in prisms if p.height_m > plane_m)


def merged(areas: Iterable[shapely.Geometry]) -> shapely.Geometry:
    parts = shapely.get_parts(shapely.union_all(list(areas), grid_size=_SEAM_M))
    return shapely.MultiPolygon([part for part in parts if part.area > 0]).normalize()
