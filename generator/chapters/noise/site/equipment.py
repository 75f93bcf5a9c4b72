"""The sources of `noise.plant`: rooms with their outer surfaces, and equipment in the open."""

import math
from collections.abc import Iterator, Sequence
from typing import Annotated

import numpy as np
import shapely
from pydantic import Field

from generator.chapters.on_site.schema import FACTORY_BANDS, Decibels, FactoryBand, Machine
from generator.project.block import Entry, Fault
from generator.project.context import Context
from generator.project.fields import Coordinate, Count, Positive, Typed, between
from generator.project.lists import one_or_more
from generator.project.parts import Polygon
from models.acoustics.obstacles import Obstacle
from models.acoustics.plant import outdoors, roof_elements, wall_elements
from models.common.arrays import FloatArray
from models.geometry.grid import Position

ON_WALL_M = 1.0  # a source this far inside a building is taken to be on its wall


Height = Annotated[float, between(0, 700), Typed]
Loss = Annotated[float, between(0, 100), Typed]
Absorption = Annotated[float, between(0.001, 1), Typed]
Powers = Annotated[list[Decibels], one_or_more(float)]
Losses = Annotated[list[Loss], one_or_more(float)]
Absorptions = Annotated[list[Absorption], one_or_more(float)]
Runs = Annotated[list[FactoryBand], Field(min_length=1)]


def buildings(context: Context) -> list[Obstacle]:
    """Those that stand once the project is built."""
    return [Obstacle([*b.outline, b.outline[0]], b.height_m) for b in context.project.buildings if b.stands_after]


def is_indoors(points: FloatArray, standing: Sequence[Obstacle], beyond_m: float = ON_WALL_M) -> bool:
    sound = [building for building in standing if shapely.Polygon(building.path).is_valid]
    return bool(np.abs(outdoors(points, sound) - points).max() > beyond_m)


class OutdoorSource(Machine):
    height_m: Height
    """Height above the ground, also for one on a roof."""
    power_level_db: Powers
    """The A-weighted sound power level of one, in each band."""
    runs: Runs = Field(default=list(FACTORY_BANDS))
    """The time bands in which it runs. Left out, all."""

    def faults(self, context: Context) -> Iterator[Fault]:
        if is_indoors(np.array([[*self.position, self.height_m]]), buildings(context)):
            yield Fault(self.input(), "lies inside a building. Raise it above the roof, move it, or put it in a room.")


class Equipment(Entry):
    power_level_db: Powers
    """The A-weighted sound power level of one, in each band."""
    count: Count = 1


class Opening(Entry):
    """A door, window or louvre. Its sound is spread over the surface that it is in."""

    area_m2: Positive
    transmission_loss_db: Losses
    """In each band, or one figure for all."""


class Surface(Entry):
    """A wall or a roof between the room and the open air."""

    wall: tuple[tuple[Coordinate, Coordinate], tuple[Coordinate, Coordinate]] | None = None
    """The two ends of a wall, each as [east_m, north_m]."""
    roof: Polygon | None = None
    """The corners of a flat roof."""
    bottom_m: Height = 0.0
    """The height of a wall's lower edge."""
    top_m: Height
    """The height of a wall's upper edge, or of the roof."""
    transmission_loss_db: Losses
    """In each band, or one figure for all."""
    openings: list[Opening] = Field(default_factory=list)

    @property
    def corners(self) -> list[Position]:
        return list(self.wall or self.roof or ())

    @property
    def plan(self) -> shapely.Geometry:
        return shapely.LineString(self.wall) if self.wall else shapely.Polygon(self.roof)

    @property
    def area_m2(self) -> float:
        return math.dist(*self.wall) * (self.top_m - self.bottom_m) if self.wall else float(self.plan.area)

    def elements(self, size_m: float) -> FloatArray:
        if self.wall:
            return wall_elements(self.wall, self.bottom_m, self.top_m, size_m)
        return roof_elements(self.corners, self.top_m, size_m)

    def faults(self, context: Context) -> Iterator[Fault]:
        if faults := list(self.one_of(("wall",), ("roof",))):
            yield from faults
        elif self.roof and self.bottom_m:
            yield from self.has_no_use_for("bottom_m", because="a roof is flat at top_m")
        elif self.area_m2 < 0.01 or not self.plan.is_valid:
            yield Fault(self.input(), "has no area. Check its corners, and that top_m is above bottom_m.")
        elif sum(opening.area_m2 for opening in self.openings) > self.area_m2:
            yield Fault(self.input("openings"), f"are larger than the surface, {self.area_m2:.1f} m². Check area_m2.")
        elif is_indoors(self.elements(max(self.plan.length, self.top_m) / 12)[:, :3], buildings(context)):
            yield Fault(self.input(), "lies inside a building. Put it on the outline or the roof of the building.")


class Room(Entry):
    equipment: Annotated[list[Equipment], Field(min_length=1)]
    inner_area_m2: Positive
    """The floor, ceiling and walls together."""
    absorption: Absorptions
    """Their mean absorption coefficient in each band, or one figure for all."""
    surfaces: Annotated[list[Surface], Field(min_length=1)]
    runs: Runs = Field(default=list(FACTORY_BANDS))
    """The time bands in which its equipment runs. Left out, all."""

    def faults(self, context: Context) -> Iterator[Fault]:
        outer = sum(surface.area_m2 for surface in self.surfaces if surface.corners)
        if outer > self.inner_area_m2:
            remedy = "Give the area of the floor, ceiling and walls together."
            yield Fault(self.input("inner_area_m2"), f"is less than that of its surfaces, {outer:.0f} m². {remedy}")
