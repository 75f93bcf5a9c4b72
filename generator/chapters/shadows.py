"""What the chapters on sunlight and television share: the project's buildings as prisms, and shadows as datasets."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import shapely

from generator.project.block import Fault, Input
from generator.project.buildings import Building
from generator.project.context import Context
from generator.project.parts import Point
from models.shadow.prism import Prism

DRAWN_DECIMALS = 2


@dataclass(frozen=True)
class Skyline:
    """Some of the project's buildings, in the order of their ids."""

    buildings: tuple[Building, ...]

    @classmethod
    def of(cls, buildings: Iterable[Building]) -> "Skyline":
        return cls(tuple(sorted(buildings, key=lambda building: building.id)))

    @classmethod
    def by_state(cls, context: Context) -> dict[str, "Skyline"]:
        """What stands today, and what will stand."""
        buildings = context.project.buildings
        now, after = (b for b in buildings if b.stands_now), (b for b in buildings if b.stands_after)
        return {"existing": cls.of(now), "planned": cls.of(after)}

    @property
    def prisms(self) -> list[Prism]:
        return [prism_of(building) for building in self.buildings]

    @property
    def inputs(self) -> list[Input]:
        return [at for building in self.buildings for at in building.inputs("outline", "height_m", "state")]


def prism_of(building: Building) -> Prism:
    return Prism.of(building.outline, building.height_m)


def site_area(context: Context) -> shapely.Geometry:
    """Empty if the project has no site."""
    return shapely.make_valid(shapely.Polygon(context.project.site.boundary if context.project.site else None))


def rings(area: shapely.Geometry) -> list[list[list[float]]]:
    """The outlines of an area, to be drawn. Holes run the other way round."""
    found = shapely.get_rings(shapely.get_parts(shapely.normalize(shapely.simplify(area, 10.0**-DRAWN_DECIMALS))))
    return [(shapely.get_coordinates(ring).round(DRAWN_DECIMALS) + 0.0).tolist() for ring in found]


def skyline_faults(context: Context, points: Iterable[Point]) -> Iterator[Fault]:
    """Something must cast a shadow, and no point may be inside it."""
    project = context.project
    if not any(building.stands_after for building in project.buildings):
        yield Fault(project.input("buildings"), "missing: nothing casts a shadow. Add the planned buildings.")
    for point in points:
        for building in project.buildings:
            if shapely.intersects_xy(shapely.Polygon(building.outline), *point.position):
                yield Fault(point.input(), f"lies in or on the building {building.id}. Move it outside.")
