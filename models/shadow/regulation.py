"""The limits on shadow (日影規制) of the Building Standards Act, Article 56-2 and Appended Table 4."""

from collections.abc import Sequence
from enum import StrEnum

import numpy as np
import shapely

from models.common.arrays import FloatArray
from models.geometry.maximum import Peak
from models.shadow.hours import Day, shade_hours
from models.shadow.prism import Prism, length_factor
from models.weather.sun import solstice_altitude_deg

LINES_M = {"near": 5.0, "far": 10.0}  # from the boundary of the site to where each band begins
TALL_M = 10.0
TOLERANCE_H = 0.005
_PAIRS, _HOKKAIDO_PAIRS = ("3_and_2", "4_and_2_5", "5_and_3"), ("2_and_1_5", "3_and_2", "4_and_2_5")
_SMALLEST_CELL_M = 0.001
_QUARTERS: FloatArray = np.array([(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0)])


class Use(StrEnum):
    """The rows of Appended Table 4, and land that no ordinance designates."""

    LOW_RISE = "low_rise"
    MID_RISE = "mid_rise"
    MIXED = "mixed"
    UNZONED_LOW = "unzoned_low"
    UNZONED = "unzoned"
    UNREGULATED = "unregulated"

    @property
    def is_low(self) -> bool:
        """Whether the row is one for low buildings."""
        return self in (Use.LOW_RISE, Use.UNZONED_LOW)

    @property
    def planes_m(self) -> tuple[float, ...]:
        """The planes that an ordinance may choose from."""
        return (1.5,) if self.is_low else (4.0,) if self is Use.UNZONED else (4.0, 6.5)

    @property
    def classes(self) -> tuple[int, ...]:
        """The columns (一), (二) and (三) that an ordinance may choose from."""
        return (1, 2) if self is Use.MIXED else (1, 2, 3)

    def applies_to(self, height_m: float) -> bool:
        """The low-rise rows go by eaves and storeys, which a prism lacks, so they are always applied."""
        return self is not Use.UNREGULATED and (self.is_low or height_m > TALL_M)

    def limit_pair(self, limit_class: int, hokkaido: bool) -> str:
        """The statistic under which `data/limits` holds the hours for `shadow_near` and `shadow_far`.

        >>> Use.MIXED.limit_pair(1, hokkaido=False), Use.MIXED.limit_pair(1, hokkaido=True)
        ('4_and_2_5', '3_and_2')
        """
        pairs = _HOKKAIDO_PAIRS if hokkaido else _PAIRS
        return pairs[limit_class if self is Use.MIXED else limit_class - 1]


def reach(prisms: Sequence[Prism], day: Day) -> shapely.Geometry:
    """An area that holds every shadow of the day."""
    factor = length_factor(float(solstice_altitude_deg(day.ends, day.latitude_deg).min()))
    return shapely.union_all([prism.footprint.envelope.buffer(1.1 * factor * prism.height_m, 2) for prism in prisms])


def is_counted(prism: Prism, site: shapely.Geometry, planned: bool) -> bool:
    """The Act takes all the buildings of a site together. One that the project builds counts wherever it lies."""
    return planned or (site & prism.footprint).area > 0


def bands(site: shapely.Geometry, land: shapely.Geometry) -> dict[str, shapely.Geometry]:
    """The parts of `land` that are 5 to 10 m from the site, and over 10 m from it."""
    near, far = map(site.buffer, LINES_M.values())
    return {"near": land & (far - near), "far": land - far}


def surroundings(prisms: Sequence[Prism], site: shapely.Geometry, day: Day) -> shapely.Geometry:
    """The land as far out as both bands and every shadow go."""
    return reach(prisms, day) | site.buffer(2 * LINES_M["far"])


def longest_by_band(
    prisms: Sequence[Prism], site: shapely.Geometry, land: shapely.Geometry, use: Use, day: Day, plane_m: float
) -> dict[str, Peak]:
    """What the Act limits in a zone: nothing in a band without land, or if no building is tall enough."""
    if not any(use.applies_to(prism.height_m) for prism in prisms):
        return {}
    return {band: longest_shade(prisms, area, day, plane_m) for band, area in bands(site, land).items() if area.area}


def longest_shade(prisms: Sequence[Prism], area: shapely.Geometry, day: Day, plane_m: float) -> Peak:
    """The longest shade anywhere in an area that is not empty, by branch and bound.

    No point within r of a cell's centre is shaded for longer than the centre would be by prisms grown by r. Cells are
    quartered until that bound rules them out, so no island of shade (島日影) can lie unseen between samples.
    No point is shaded for more hours than the peak's `value`, and its own point comes within `TOLERANCE_H` of that.
    """
    shapely.prepare(area)
    low, high = np.reshape(area.bounds, (2, 2))
    centres, half = ((low + high) / 2)[None], float((high - low).max()) / 2
    best, where, bound = 0.0, shapely.get_coordinates(area)[0], 0.0
    while len(centres):
        half /= 2
        radius = half * np.sqrt(2)
        centres = (centres[:, None] + half * _QUARTERS).reshape(-1, 2)
        centres = centres[shapely.dwithin(area, shapely.points(centres), radius)]
        grown = [Prism(prism.footprint.buffer(radius, join_style="mitre"), prism.height_m) for prism in prisms]
        ceilings = shade_hours(grown, centres[:, 0], centres[:, 1], day, plane_m)
        if len(tried := _nearest_in(area, centres[ceilings > best])):
            hours = shade_hours(prisms, tried[:, 0], tried[:, 1], day, plane_m)
            if hours.max() > best:
                best, where = float(hours.max()), tried[hours.argmax()]
        undecided = (ceilings > (best + TOLERANCE_H if best else 0)) & (half > _SMALLEST_CELL_M)
        bound = float(ceilings[~undecided].max(initial=bound))
        centres = centres[undecided]
    return Peak(float(where[0]), float(where[1]), max(best, bound))


def _nearest_in(area: shapely.Geometry, points: FloatArray) -> FloatArray:
    return shapely.get_coordinates(shapely.shortest_line(area, shapely.points(points)))[::2]
