"""The drawings of the chapter that describes the project."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.ticker import MaxNLocator

from generator.figures.airfield import draw_runways, draw_taxiways_and_aprons, name_runway_ends
from generator.figures.map_frame import MapFrame
from generator.figures.map_sheet import MapSheet
from generator.figures.pen import DASHES, Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.geometry.grid import Grid, Position

__all__ = ["layout", "location", "routes", "schedule", "work_areas"]

PLANNED: dict[str, Any] = {"fc": "0.75", "ec": "black", "lw": 0.8, "zorder": 3}
ROW_MM = 5.5


def location(pen: Pen, project: Project, close: bool = False) -> Figure:
    """The site among its zones, roads and receptors. `close` shows those that crowd round it on the whole map."""
    crowded = project.receptors_crowding
    shown = crowded if close else project.receptors
    sheet = MapSheet(pen, Grid.around(project.extent, [receptor.position for receptor in shown]), project)
    sheet.tag = "map.close_up" if close else ""
    draw_runways(sheet, project)
    sheet.mark("receptor", [one.position for one in project.receptors], pen.title("receptor"))
    sheet.name(shown)
    return sheet.finish()


def layout(pen: Pen, project: Project) -> Figure:
    """What stands on the site. Equipment has the numbers of its table."""
    corners = [corner for building in project.buildings for corner in building.outline]
    things = [thing.position for thing in (*project.stacks, *project.equipment)]
    things += [end.position for end in project.airfield.ends_and_pads] if project.airfield else []
    sheet = MapSheet(pen, MapFrame.closely_round([*project.extent, *corners, *things]), project)
    draw_runways(sheet, project)
    name_runway_ends(sheet, project)
    draw_taxiways_and_aprons(sheet, project)
    sheet.buildings_drawn = [building.outline for building in project.buildings if building.state == "planned"]
    for building in project.proper_buildings:
        if building.state == "planned":
            name = pen.title("site.building_in_state", state=pen.word("building_state.planned"))
            sheet.explain(sheet.axes.add_patch(Polygon(building.outline, **PLANNED)), name)
    numbered = [_point(str(number), one.position) for number, one in enumerate(project.equipment, 1)]
    sheet.places("source", numbered, pen.title("site.numbered_equipment"))
    sheet.places("stack", project.stacks, pen.title("site.stack"), named=len(project.stacks) > 1)
    for building in project.proper_buildings:
        sheet.name_area(shapely.Polygon(building.outline), pen.say(building.label))
    return sheet.finish()


def work_areas(pen: Pen, project: Project) -> Figure:
    """Where the machines work, and the lanes and hoardings of the works."""
    works = project.works
    assert works
    corners = [corner for area in works.areas for corner in area.outline or [area.position]]
    corners += [bend for route in works.routes for bend in route.path]
    sheet = MapSheet(pen, MapFrame.closely_round([*project.extent, *corners]), project)
    points = [_point(area.id, area.position, area.label) for area in works.areas if not area.outline]
    sheet.places("source", points, pen.title("site.work_area"))
    sheet.areas([(area.label, area.outline) for area in works.areas if area.outline], pen.title("site.work_area"))
    sheet.lines([route.path for route in works.routes], pen.title("site.works_route"), color="0.45", lw=2.4)
    boundary = project.site.boundary if project.site else []
    fences = [hoarding.path_round(boundary) for hoarding in works.hoardings]
    sheet.lines(fences, pen.title("on_site.hoarding"), color="black", lw=4, ls=(0, (0.25, 0.9)))
    return sheet.finish()


def routes(pen: Pen, project: Project) -> Figure:
    """The roads that the project's vehicles take, and their cross-sections."""
    used = [road for road in project.roads if road.position and (road.construction_traffic or road.operation_traffic)]
    shown = [bend for road in used for bend in road.path or filter(None, [road.position])]
    sheet = MapSheet(pen, Grid.around([*project.extent, *shown]), project)
    for kind, style in (
        ("construction_traffic", {"color": "0.55", "lw": 4.5, "solid_capstyle": "butt"}),
        ("operation_traffic", {"color": "black", "lw": 1.2, "ls": DASHES[1]}),
    ):
        paths = [road.path for road in used if road.path and getattr(road, kind)]
        if kind == "construction_traffic" and project.works:
            paths += [route.path for route in project.works.routes]
        sheet.lines(paths, pen.title(f"site.route.{kind}"), **style)
    sections = [_point(road.id, road.position, road.label) for road in used if road.position]
    sheet.places("source", sections, pen.title("roads.section"))
    return sheet.finish()


def schedule(pen: Pen, rows: Sequence[tuple[Any, Any, Sequence[float]]], phases: Sequence[Mapping[str, Any]]) -> Figure:
    """The 工程表. A row is an area, a machine and its count in each month; a phase has `label`, `first` and `last`."""
    months, lines = len(rows[0][2]), len(phases) + len(rows)
    figure = pen.sheet(16 + ROW_MM * lines)
    axes = figure.add_subplot(xlim=(0.5, months + 0.5), ylim=(lines - 0.5, -0.5), xlabel=pen.title("machines.month"))
    for line, phase in enumerate(phases):
        axes.barh(line, phase["last"] - phase["first"] + 1, 0.35, phase["first"] - 0.5, color="black")
    for line, (_, _, counts) in enumerate(rows, len(phases)):
        start = 0.5
        for count, run in groupby(counts):
            length = len(list(run))
            if count:
                axes.barh(line, length, 0.7, start, color="0.85", edgecolor="black")
                axes.text(start + length / 2, line, f"{count:g}", ha="center", va="center_baseline")
            start += length
    areas = [pen.say(area) for area, _, _ in rows]
    for line, area in enumerate(areas):
        if area != areas[line - 1] or (phases and not line):
            axes.axhline(len(phases) + line - 0.5, color="black", lw=0.4)
    names = [pen.word("site.row", area=pen.say(area), machine=pen.say(machine)) for area, machine, _ in rows]
    axes.set_yticks(range(lines), [*(pen.say(phase["label"]) for phase in phases), *names])
    axes.xaxis.set_major_locator(MaxNLocator(18, integer=True, steps=[1, 2, 3, 6, 10]))
    axes.set_xticks(np.arange(0.5, months), minor=True)
    axes.tick_params(which="both", length=0)
    axes.grid(axis="x", which="minor")
    return figure


def _point(identifier: str, position: Position, name: Any = None) -> Point:
    return Point.model_construct(id=identifier, name=name, east_m=position[0], north_m=position[1])
