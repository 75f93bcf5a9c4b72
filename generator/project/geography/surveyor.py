"""Turns one position at a time into metres about the origin, and gathers what is wrong."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from generator.errors import InputError, Problem
from generator.project.geography.frame import Frame, Misplaced, check_degrees, zone_serves, zone_to_degrees
from generator.project.geography.nodes import node_of, number, without, zone_number
from generator.project.yaml_tree import Mapping, Node, Origin, Reported
from generator.readers.machinery.files import Files
from models.geometry.grid import Position

DEGREES, PLANE, LOCAL = ("latitude", "longitude"), ("x_m", "y_m"), ("east_m", "north_m")
DECIMALS_M, DECIMALS_DEG = 3, 9
REMOTE_M = 10_000


def gives(node: Mapping, keys: tuple[str, ...]) -> bool:
    return any(node.get(key) is not None for key in keys)


@dataclass
class Surveyor:
    files: Files
    problems: list[Problem]
    frame: Frame | None = None
    zone: int | None = None
    origin_is_faulty: bool = False

    @contextmanager
    def reporting(self, origin: Origin, path: str) -> Iterator[None]:
        """A fault ends the `with` block, and the caller goes on after it."""
        try:
            yield
        except Misplaced as fault:
            self.problems.append(origin.problem(str(fault), path))
        except InputError as error:
            self.problems += error.problems

    def set_up(self, origin: Node) -> Node:
        """Take the project's `origin`, and give it back in degrees."""
        if origin is None:
            return None
        self.origin_is_faulty = True
        if not isinstance(origin, Mapping):
            return origin
        with self.reporting(origin.origin, "origin"):
            settled = without(origin, *PLANE)
            if origin.get("zone") is not None:
                self.zone = zone_number(origin["zone"])
                settled["zone"] = node_of(self.zone, origin.key_origins["zone"])
            north, east, zone = self._written(origin)
            degrees = [round(it, DECIMALS_DEG) for it in zone_to_degrees(zone, north, east)] if zone else [north, east]
            if not zone:
                check_degrees(*degrees)
            if self.zone and not zone_serves(self.zone, *degrees):
                where = f"latitude {degrees[0]:.2f}, longitude {degrees[1]:.2f}"
                raise Misplaced(f"lies at {where}, outside zone {self.zone}. Check the zone; X is north and Y is east.")
            for key, written, value in zip(DEGREES, PLANE, degrees, strict=True) if zone else ():
                settled.put(key, node_of(value, origin.key_origins[written]), origin.key_origins[written])
            self.frame, self.origin_is_faulty = Frame(*degrees), False
            return settled
        return Reported.at(origin.origin)

    def zone_of(self, node: Mapping) -> int:
        if node.get("zone") is not None:
            return zone_number(node["zone"])
        if self.zone is None:
            raise InputError if self.origin_is_faulty else Misplaced("has no zone. Add `zone` here or to `origin`.")
        return self.zone

    def locate(self, north: float, east: float, zone: int | None) -> Position:
        """From X and Y in a zone or, with none, from latitude and longitude."""
        if self.frame is None:
            message = "real coordinates need the project's `origin`. Add `origin: {latitude: …, longitude: …}`."
            raise InputError if self.origin_is_faulty else Misplaced(message)
        east_m, north_m = self.frame.from_zone(zone, north, east) if zone else self.frame.from_degrees(north, east)
        return round(east_m, DECIMALS_M) + 0.0, round(north_m, DECIMALS_M) + 0.0

    def position(self, node: Mapping) -> Position:
        return self.locate(*self._written(node))

    def note_if_remote(self, position: Position, origin: Origin, path: str) -> None:
        if (distance := math.hypot(*position)) > REMOTE_M:
            self.files.warn(origin.problem(f"lies {distance / 1000:.1f} km from the origin. Check it.", path))

    def _written(self, node: Mapping) -> tuple[float, float, int | None]:
        if sum(gives(node, keys) for keys in (DEGREES, PLANE, LOCAL)) > 1:
            raise Misplaced("is placed in two ways. Keep one pair of coordinates; `key: null` takes a key away.")
        keys = PLANE if gives(node, PLANE) else DEGREES
        north, east = (number(node.get(key), key) for key in keys)
        return north, east, self.zone_of(node) if keys is PLANE else None
