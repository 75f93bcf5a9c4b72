"""What the project and its chapters say of each kind of thing."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import shapely

from generator.chapters.noise.site.schema import NoiseDwelling
from generator.chapters.on_site.schema import SiteActivity
from generator.project.block import Block, Entry
from generator.project.context import Context
from models.site.neighbours import is_off_site
from models.site.sameness import SAME_ROOF_M, Description, is_tower

GAS_KEYS = {
    "height": "height_m",
    "flues": "flues",
    "wet_gas": "wet_gas_m3n_h",
    "temperature": "gas_temperature_c",
    "exit_speed": "exit_speed_m_s",
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Thing(Description):
    entry: Entry

    @property
    def path(self) -> str:
        return self.entry.input().path


def _thing(list_name: str, entry: Entry, figures: dict[str, Any], **more: Any) -> Thing:
    position = getattr(entry, "east_m", None), getattr(entry, "north_m", None)
    placed = {} if None in position else {"plan": shapely.Point(position)}
    stated = {aspect: figure for aspect, figure in figures.items() if figure is not None}
    return Thing(list_name, entry.id, entry.name, figures=stated, entry=entry, **placed | more)


def part(context: Context, path: str) -> Any:
    """The block or the list at a path such as `noise.plant.rooms`, or None if the project has none."""
    chapter, *keys = path.split(".")
    found = context.chapter(chapter)
    for key in keys:
        found = getattr(found, key) if found else None
    return found


def site_activities(context: Context) -> dict[str, SiteActivity]:
    """By their sections' ids."""
    paths = (f"{chapter}.{key}" for chapter in ("noise", "vibration") for key in ("construction", "plant"))
    return {path: activity for path in paths if (activity := part(context, path))}


def receptors(context: Context) -> Iterator[Thing]:
    """A height counts where it is typed, but not in sunlight, which has the height of its own plane."""

    def height(receptor: Any) -> dict[str, Any]:
        return {"height": receptor.height_m if "height_m" in receptor.model_fields_set else None}

    for receptor in context.project.receptors:
        yield _thing("receptors", receptor, height(receptor), is_shared=True)
    for path, activity in site_activities(context).items():
        for dwelling in activity.receptors:
            area = dwelling.area if isinstance(dwelling, NoiseDwelling) else None
            yield _thing(path, dwelling, {"area_type": area and area.type})
    for path in ("low_frequency.receptors", "aircraft_noise.receptors"):
        for receptor in part(context, path) or ():
            yield _thing(path, receptor, height(receptor), is_survey_point=True)
    for dwelling in part(context, "sunlight.dwellings") or ():
        yield _thing("sunlight", dwelling, {})
    for neighbour in part(context, "tv.neighbours") or ():
        yield _thing("tv", neighbour, {}, tolerance_m=SAME_ROOF_M)


def dwellings(context: Context) -> list[Thing]:
    """The receptors that have a position of their own, off the site."""
    site = context.project.site
    placed = ((thing, thing.plan.coords[0]) for thing in receptors(context) if thing.plan is not None)
    return [thing for thing, position in placed if not site or is_off_site(position, site.boundary)]


def _machine(list_name: str, entry: Any) -> Thing:
    return _thing(list_name, entry, {"height": getattr(entry, "height_m", None), "count": entry.count})


def equipment(context: Context) -> Iterator[Thing]:
    indoors = [entry for room in part(context, "noise.plant.rooms") or () for entry in room.equipment]
    for entry in (*indoors, *(part(context, "noise.plant.outdoor_sources") or ())):
        yield _machine("noise", entry)
    for chapter in ("vibration", "low_frequency"):
        for entry in part(context, f"{chapter}.plant.sources") or ():
            yield _machine(chapter, entry)


def machines_by_stage(context: Context) -> Iterator[list[Thing]]:
    """Of each stage that both noise and vibration have. From one stage to another a machine may move."""
    for noisy in part(context, "noise.construction.stages") or ():
        for vibrating in part(context, "vibration.construction.stages") or ():
            if noisy.id == vibrating.id or noisy.label == vibrating.label:
                stages = {"noise": noisy, "vibration": vibrating}
                yield [_machine(chapter, entry) for chapter, stage in stages.items() for entry in stage.sources]


def stacks(context: Context) -> Iterator[Thing]:
    """An odour stack that only names one of air's has no figures."""

    def figures(gas: Block | None) -> dict[str, Any]:
        return {aspect: getattr(gas, key) for aspect, key in GAS_KEYS.items()} if gas else {}

    for stack in part(context, "air.stacks") or ():
        yield _thing("air", stack, figures(stack))
    for stack in part(context, "odour.stack_gas.stacks") or ():
        yield _thing("odour", stack, figures(stack.outlet))


def towers(context: Context) -> Iterator[Thing]:
    for building in context.project.buildings:
        outline = shapely.Polygon(building.outline)
        if building.stands_after and is_tower(outline, building.height_m):
            yield _thing("buildings", building, {"height": building.height_m}, plan=outline)
