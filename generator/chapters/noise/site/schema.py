"""`noise.construction` and `noise.plant` in the project file."""

from collections.abc import Iterable, Iterator
from typing import Annotated

import numpy as np
import shapely
from pydantic import Field

from generator.chapters.noise.areas import Area
from generator.chapters.noise.site.equipment import Height, Loss, OutdoorSource, Room, buildings, is_indoors
from generator.chapters.on_site.schema import (
    BandLimit,
    Decibels,
    Dwelling,
    FactoryLimits,
    Machine,
    SiteActivity,
    Stage,
    Works,
)
from generator.errors import suggest
from generator.project.block import Block, Entry, Fault, Input
from generator.project.context import Context
from generator.project.fields import Coordinate, Id, Typed, between
from generator.project.parts import Point
from models.acoustics.areas import Band, is_judged
from models.acoustics.construction import DAY_HOURS
from models.acoustics.obstacles import Obstacle
from models.acoustics.road_noise import MICROPHONE_M
from models.evaluation.limits import Limit
from models.geometry.boundary import Boundary
from models.geometry.grid import Position

ListeningHeight = Annotated[float, between(0.5, 100), Typed]


class NoiseDwelling(Dwelling):
    area: Area | None = None
    """Its class under the environmental standards."""

    def limits(self, context: Context, band: Band) -> list[Limit] | None:
        if not is_judged(self.area.type if self.area else None, has_present=self.has_present):
            return None
        return self.area.standards(context, band) if self.area else []


class Barrier(Entry):
    """A thin upright wall. One that ends where it began runs all round."""

    path: Annotated[list[tuple[Coordinate, Coordinate]], Field(min_length=2)]
    """Its corners, each as [east_m, north_m]."""
    height_m: Annotated[float, between(0.1, 50), Typed]
    transmission_loss_db: Loss
    """As it is put up, with its gaps."""

    @property
    def obstacle(self) -> Obstacle:
        return Obstacle(self.path, self.height_m, self.transmission_loss_db)

    @property
    def shape(self) -> list[Input]:
        return self.inputs("path", "height_m", "transmission_loss_db")

    def stands_on(self, boundary: list[Position]) -> bool:
        return Boundary(boundary, [self.path]).is_fenced

    def faults(self, context: Context) -> Iterator[Fault]:
        if not np.diff(self.path, axis=0).any(axis=1).all() or not shapely.LineString(self.path).is_simple:
            yield Fault(self.input("path"), "repeats a corner or crosses itself. List the corners in order.")


class Hoarding(Barrier):
    """A fence round the works (仮囲い)."""

    stages: list[Id] | None = None
    """The stages in which it stands. Left out, all."""

    def stands_in(self, stage: Entry) -> bool:
        return self.stages is None or stage.id in self.stages


class MachineSound(Block):
    height_m: Height
    """Height of the source of sound above the ground."""
    power_level_db: Decibels
    """The effective A-weighted sound power level LWAeff of one."""
    l5_correction_db: Annotated[float, between(0, 30), Typed]
    """The ΔL that turns its effective level into LA5. It is 0 for a steady sound."""


class NoisyMachine(MachineSound, Machine):
    """A machine, or a unit (ユニット) of machines that work together."""

    hours_per_day: Annotated[float, between(0.01, DAY_HOURS), Typed] = DAY_HOURS
    """How long it runs between 06:00 and 22:00, for LAeq. Left out, throughout."""


class NoiseStage(Stage):
    sources: Annotated[list[NoisyMachine], Field(min_length=1)]


class ConstructionNoise(Works):
    """Noise from construction machines (建設機械の稼働)."""

    RECEPTOR_HEIGHTS = ("height_m",)

    stages: Annotated[list[NoiseStage], Field(min_length=1)]
    hoardings: list[Hoarding] = Field(default_factory=list)
    height_m: ListeningHeight = MICROPHONE_M
    """The height of the prediction. A receptor of the project keeps its own."""
    receptors: list[NoiseDwelling] = Field(default_factory=list)

    def faults(self, context: Context) -> Iterator[Fault]:
        yield from super().faults(context)
        known = [stage.id for stage in self.stages]
        for hoarding in self.hoardings:
            for stage in hoarding.stages or ():
                if stage not in known:
                    yield Fault(hoarding.input("stages"), f"there is no stage {stage}. {suggest(stage, known)}")


class NoiseLimits(FactoryLimits):
    zone: Annotated[int, between(1, 4), Typed] | None = None
    """The zone under the Noise Regulation Act (第1種区域 to 第4種区域)."""
    morning: BandLimit
    evening: BandLimit


class PlantDwelling(NoiseDwelling):
    def place_faults(self, context: Context, place: Point) -> Iterator[Fault]:
        yield from super().place_faults(context, place)
        if is_indoors(np.array([[*place.position, getattr(place, "height_m", 0.0)]]), buildings(context), beyond_m=0):
            yield Fault(self.input(), "lies in one of the `buildings`, which would screen it. Move it off the wall.")


class PlantNoise(SiteActivity):
    """Noise from the plant in operation (施設の稼働)."""

    RECEPTOR_HEIGHTS = ("height_m",)

    frequencies_hz: Annotated[list[Annotated[int, between(20, 10_000), Typed]], Field(min_length=1, max_length=8)]
    """The centres of the octave bands that the spectra list, or one frequency that stands for the whole sound."""
    rooms: list[Room] = Field(default_factory=list)
    outdoor_sources: list[OutdoorSource] = Field(default_factory=list)
    barriers: list[Barrier] = Field(default_factory=list)
    """Noise barriers. The project's `buildings` screen as well."""
    limits: NoiseLimits | None = None
    height_m: ListeningHeight = MICROPHONE_M
    """The height of the prediction. A receptor of the project keeps its own."""
    receptors: list[PlantDwelling] = Field(default_factory=list)

    @property
    def sources(self) -> list[Room | OutdoorSource]:
        return [*self.rooms, *self.outdoor_sources]

    def positions(self) -> Iterable[tuple[Input, Position]]:
        corners = [(s.input(), corner) for room in self.rooms for s in room.surfaces for corner in s.corners]
        return [*corners, *super().positions()]

    def faults(self, context: Context) -> Iterator[Fault]:
        yield from super().faults(context)
        if not self.sources:
            yield Fault(self.input(), "there is nothing to predict. Add `rooms` or `outdoor_sources`.")
        if self.frequencies_hz != sorted(set(self.frequencies_hz)):
            yield Fault(self.input("frequencies_hz"), "does not rise. List each band once, the lowest first.")
        for source in self.outdoor_sources:
            if source.id in (room.id for room in self.rooms):
                yield Fault(source.input("id"), "a room has this id. Give each source its own.")
        bands = len(self.frequencies_hz)
        for block in self.walk():
            for key, may_be_flat in (("power_level_db", False), ("transmission_loss_db", True), ("absorption", True)):
                given = getattr(block, key, None)
                if isinstance(given, list) and len(given) != bands and not (may_be_flat and len(given) == 1):
                    yield Fault(block.input(key), f"has {len(given)} for {bands} frequencies_hz. Give one for each.")
