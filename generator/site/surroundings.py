"""`surroundings`: the use of the land, the neighbours' buildings and the sources that are there already."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

import shapely
from pydantic import Field

from generator.errors import suggest
from generator.project.block import Block, Entry, Fault
from generator.project.context import Context
from generator.project.fields import Coordinate, Prose, Typed, between
from generator.project.lists import one_or_more
from generator.project.parts import BuildingKind, Polygon, outline_faults
from generator.site.things import SiteReceptor
from models.geometry.grid import Position
from models.site.surroundings import building_at, use_of
from models.site.works import middle_of

Factor = Literal["air", "noise", "vibration", "low_frequency", "odour", "soil"]


class NeighbouringBuilding(Entry):
    """A building beyond the site. It casts no shadow, and is counted if it lies in one."""

    outline: Polygon
    kind: BuildingKind | None = None
    """Left out, it is that of the receptor in it, or else a house."""
    dwellings: Annotated[int, between(0, 100_000), Typed] | None = None
    """How many homes it has, for television. Left out, a house has 1, and what is not housing none."""

    @property
    def position(self) -> Position:
        return middle_of(self.outline, decimals=2)

    def faults(self, context: Context) -> Iterator[Fault]:
        site = context.project.site
        if faults := list(outline_faults(self.outline, self.input("outline"))):
            yield from faults
        elif site and shapely.contains_xy(shapely.Polygon(site.boundary), *self.position):
            yield Fault(self.input("outline"), "lies on the site. Move it to the top-level `buildings`.")


class ExistingSource(Entry):
    """Without a position it is the building or the road of this id, and has that name."""

    of: Annotated[list[Factor], one_or_more(str), Field(min_length=1)]
    """The chapters that it concerns."""
    east_m: Coordinate | None = None
    north_m: Coordinate | None = None
    text: Prose | None = None
    """What it is, and what it gives off."""

    def faults(self, context: Context) -> Iterator[Fault]:
        if self.east_m is not None or self.north_m is not None:
            yield from self.needs("east_m", "north_m", because="a position has both")


class Surroundings(Block):
    """What lies round the site. The survey of each chapter prints the part that concerns it."""

    land_use: Prose | None = None
    """How the land is used. The zones, and the schools and hospitals, are printed after it."""
    buildings: list[NeighbouringBuilding] = Field(default_factory=list)
    existing_sources: list[ExistingSource] | None = None
    """The main ones (既存の発生源). A chapter that none concerns says so. Left out, nothing is said."""
    source: Prose | None = None
    """The maps, documents and visits that all this comes from."""

    def source_faults(self, known: Sequence[str]) -> Iterator[Fault]:
        """`known` are the ids of the buildings and the roads."""
        for one in self.existing_sources or ():
            if one.east_m is None and one.id not in known:
                message = f"is not a building or a road. Add east_m and north_m. {suggest(one.id, known)}"
                yield Fault(one.input("id"), message)


@dataclass(frozen=True)
class Premises:
    """A mapped building with the receptors that stand in it, or a receptor that stands in none. It counts once."""

    building: NeighbouringBuilding | None
    receptors: list[SiteReceptor]

    @classmethod
    def among(cls, buildings: Sequence[NeighbouringBuilding], receptors: Sequence[SiteReceptor]) -> list["Premises"]:
        outlines = [building.outline for building in buildings]
        mapped, unmapped = [cls(building, []) for building in buildings], []
        for receptor in sorted(receptors, key=lambda receptor: receptor.id):
            if (index := building_at(receptor.position, outlines)) is None:
                unmapped.append(cls(None, [receptor]))
            else:
                mapped[index].receptors.append(receptor)
        return sorted([*mapped, *unmapped], key=lambda premises: _as_numbered(premises.named.id))

    @property
    def named(self) -> SiteReceptor | NeighbouringBuilding:
        """What gives it its id, name and kind."""
        if self.receptors:
            return self.receptors[0]
        assert self.building
        return self.building

    @property
    def use(self) -> str:
        return use_of(self.named.kind)

    @property
    def plan(self) -> shapely.Geometry:
        return shapely.Polygon(self.building.outline) if self.building else shapely.Point(self.named.position)

    def faults(self) -> Iterator[Fault]:
        """The receptor speaks for the building, so what else the building says would be lost."""
        for key, unless_given in (("kind", "house"), ("dwellings", 1 if self.use == "housing" else 0)):
            own, of_receptor = getattr(self.building, key, None), getattr(self.named, key)
            if self.building and own not in (None, unless_given if of_receptor is None else of_receptor):
                message = f"is not that of the receptor {self.named.id}, which stands in it. State it there alone."
                yield Fault(self.building.input(key), message)


def _as_numbered(identifier: str) -> list[str | int]:
    """A key by which P2 sorts before P12."""
    return [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", identifier)]
