"""`airfield` in the project file: runways, flight routes and the flights of each scenario, for any chapter."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from generator.errors import suggest
from generator.project.block import Block, Entry, Fault, Input
from generator.project.data_file import DataFile
from generator.project.fields import Coordinate, Id, Prose, Typed, between
from generator.project.parts import Point
from generator.readers.subjects.operations import KnownRoute, read_operations
from models.traffic.airfield import FlightPath, Movements, Operation

if TYPE_CHECKING:
    from generator.project.context import Context

Corners = list[tuple[Coordinate, Coordinate]]
Height = Annotated[float, between(0, 15_000), Typed]
SHORTEST_RUNWAY_M = 10


def repeated_corner(at: Input, corners: Corners) -> Iterator[Fault]:
    if any(one == other for one, other in pairwise(corners)):
        yield Fault(at, "has the same point twice in a row. Remove one.")


class Runway(Entry):
    ends: Annotated[list[Point], Field(min_length=2, max_length=2)]
    """Each has as its id the designator, such as 16, of the flights that start their roll or land there."""

    @property
    def length_m(self) -> float:
        return math.dist(*(end.position for end in self.ends))

    def faults(self, context: "Context") -> Iterator[Fault]:
        if self.length_m < SHORTEST_RUNWAY_M:
            yield Fault(self.input("ends"), "are at one place. Give the two ends of the runway, in metres.")


class Route(Entry):
    """A flight route (飛行経路)."""

    operation: Operation
    runway: Id
    """The id of the runway end where the take-off roll starts, or which an arrival crosses first."""
    track: Corners = Field(default_factory=list)
    """[east_m, north_m] in the order flown, after the runway or before it. Beyond them the track runs straight on."""
    profile: Annotated[list[tuple[Coordinate, Height]], Field(min_length=3)]
    """[distance_m, height_m] in the order flown. Distances are from the runway end, and negative before it."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        distances, heights = zip(*self.profile, strict=True)
        outward = heights if self.operation is Operation.DEPARTURE else heights[::-1]
        rolled = outward.count(0)
        if any(later <= earlier for earlier, later in pairwise(distances)):
            yield Fault(self.input("profile"), "its distances must rise. List the points in the order flown.")
        elif rolled < 2 or any(outward[:rolled]) or not any(outward):
            roll = "begin with the take-off" if self.operation is Operation.DEPARTURE else "end with the landing"
            yield Fault(self.input("profile"), f"must {roll} roll, as two points at height 0. Keep the rest above 0.")


class Scenario(Entry):
    """The airfield in one year."""

    operations: DataFile
    """Movements on the mean day: the columns route and aircraft, and one for each time band, headed as in 07-19."""
    source: Prose | None = None
    """Where the movements come from."""

    def read(self, context: "Context") -> list[Movements]:
        assert context.project.airfield
        routes = {r.id: KnownRoute(r.id, r.operation, r.runway) for r in context.project.airfield.routes}
        return read_operations(context.files, self.operations.path(context), self.operations, routes)


class Airfield(Block):
    runways: Annotated[list[Runway], Field(min_length=1)]
    """Those of every scenario."""
    routes: Annotated[list[Route], Field(min_length=1)]
    """Those of every scenario. A scenario has the routes that its operations use."""
    scenarios: Annotated[list[Scenario], Field(min_length=1)]
    present: Id | None = None
    """The id of the scenario that the background includes (現況). Leave it out only for a new airport."""

    @property
    def futures(self) -> list[Scenario]:
        return [scenario for scenario in self.scenarios if scenario.id != self.present]

    def runway_of(self, route: Route) -> Runway:
        return next(runway for runway in self.runways if route.runway in (end.id for end in runway.ends))

    def flight_path(self, route: Route) -> FlightPath:
        ends = [end.position for end in sorted(self.runway_of(route).ends, key=lambda end: end.id != route.runway)]
        if route.operation is Operation.DEPARTURE:
            return FlightPath((*ends, *route.track), 0, tuple(route.profile))
        return FlightPath((*route.track, *ends), len(route.track), tuple(route.profile))

    def path_inputs(self, route: Route) -> list[Input]:
        ends = [at for end in self.runway_of(route).ends for at in end.inputs("east_m", "north_m")]
        return [*route.inputs("operation", "runway", "track", "profile"), *sorted(ends, key=lambda at: at.path)]

    def faults(self, context: "Context") -> Iterator[Fault]:
        ids = [scenario.id for scenario in self.scenarios]
        if self.present is not None and self.present not in ids:
            yield Fault(self.input("present"), f"is not a scenario. {suggest(self.present, ids)}")
        elif not self.futures:
            yield Fault(self.input("scenarios"), "holds only the present. Add the year that is predicted.")
        ends: list[str] = []
        for end in (end for runway in self.runways for end in runway.ends):
            if end.id in ends:
                yield Fault(end.input("id"), "is an end of another runway. Give each its own, such as 16L and 16R.")
            ends.append(end.id)
        for route in self.routes:
            if route.runway in ends:
                yield from self._route_faults(route)
            else:
                yield Fault(route.input("runway"), f"is not the id of a runway end. {suggest(route.runway, ends)}")

    def _route_faults(self, route: Route) -> Iterator[Fault]:
        yield from repeated_corner(route.input("track"), list(self.flight_path(route).track))
        length = self.runway_of(route).length_m
        if any(height == 0 and not 0 <= distance <= length + 1 for distance, height in route.profile):
            message = f"is on the ground beyond the runway. Keep the roll between 0 and {length:,.0f} m."
            yield Fault(route.input("profile"), message)
