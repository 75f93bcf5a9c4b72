"""`air.combined` in the project file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from generator.chapters.air.airport.schema import Airport
from generator.chapters.air.conversions import AirActivity
from generator.chapters.air.machines.schema import WHOLE_WORKS, Machines
from generator.chapters.air.roads.schema import RoadTraffic
from generator.chapters.air.stack.schema import StackGas
from generator.chapters.air.tunnel.schema import Tunnel
from generator.errors import suggest
from generator.project.block import Entry, Fault
from generator.project.context import Context
from generator.project.fields import Id
from models.common.text import Text


@dataclass(frozen=True)
class Part:
    """An activity, or one entry of it, whose results lie under `prefix`. `road` is the road that it includes."""

    activity: str
    prefix: str
    name: Text | None = None
    road: str | None = None

    @property
    def key(self) -> str:
        """As one step of an id."""
        return self.prefix.removeprefix("air.").replace(".", "_")


def known_parts(context: Context) -> dict[str, Part]:
    """By the name that a case gives them: `stack`, `machines.earthworks`."""
    air, parts = context.chapter("air"), {}
    roads = {road.id: road.label for road in context.project.roads}

    def add(key: str, kind: str, entry_id: str, name: Text | None, road: str | None = None) -> None:
        parts[f"{key}.{entry_id}"] = Part(key, f"air.{key}.{kind}.{entry_id}", name, road)

    for key, activity in air.activities.items() if air else ():
        match activity:
            case StackGas():
                parts[key] = Part(key, "air.stack")
            case Machines(phases=[]):
                add(key, "phases", WHOLE_WORKS, None)
            case Machines():
                for phase in activity.phases:
                    add(key, "phases", phase.id, phase.label)
            case RoadTraffic():
                for use in activity.roads:
                    add(key, "roads", use.id, roads.get(use.id), use.id)
            case Tunnel():
                for portal in activity.portals:
                    add(key, "portals", portal.id, portal.label, portal.road)
            case Airport():
                for scenario in context.project.airfield.futures if context.project.airfield else ():
                    add(key, "scenarios", scenario.id, scenario.label)
    return parts


class Case(Entry):
    """Activities that run at the same time."""

    parts: Annotated[list[str], Field(min_length=2)]
    """Each is `stack`, or an activity and the id of its phase, road, portal or scenario: machines.earthworks."""
    receptors: Annotated[list[Id], Field(min_length=1)] | None = None
    """Left out, every receptor at which all the parts are predicted."""

    def faults(self, context: Context) -> Iterator[Fault]:
        known, receptors = known_parts(context), [receptor.id for receptor in context.project.receptors]
        for part in self.parts:
            if part not in known:
                yield Fault(self.input("parts"), f"the project predicts no {part}. {suggest(part, known)}")
            elif self.parts.count(part) > 1:
                yield Fault(self.input("parts"), f"lists {part} twice. Keep one.")
        if len([part for part in self.parts if part.startswith("airport.")]) > 1:
            yield Fault(self.input("parts"), "lists two scenarios of the airport, which never run together. Keep one.")
        chosen = [known[part] for part in dict.fromkeys(self.parts) if part in known]
        for portal in (part for part in chosen if part.activity == "tunnel"):
            if [part.road for part in chosen].count(portal.road) > 1:
                message = (
                    f"a portal's values include its road {portal.road}, which would count twice. Keep one part on it."
                )
                yield Fault(self.input("parts"), message)
        for receptor in self.receptors or ():
            if receptor not in receptors:
                yield Fault(self.input("receptors"), f"there is no receptor {receptor}. {suggest(receptor, receptors)}")


class Combined(AirActivity):
    """The combined effect (複合影響) on annual means at receptors."""

    cases: Annotated[list[Case], Field(min_length=1)]
    """Each is a set of activities that run at the same time."""

    def faults(self, context: Context) -> Iterator[Fault]:
        if self.no2_conversion.method == "exponential":
            message = "acts on each source, not on a sum of NOx. Use power_law, road_manual or all."
            yield Fault(self.no2_conversion.input("method"), message)
