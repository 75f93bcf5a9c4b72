"""What every map shows quietly beneath its subject: the site, and the project's roads, buildings and zones."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from matplotlib.collections import PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon

from generator.figures.lettering import half_size
from generator.figures.wrapping import wrap
from generator.study.schema import Project
from models.geometry.grid import Position

if TYPE_CHECKING:
    from generator.figures.map_sheet import MapSheet

LEAST_ROAD_PT, LEAST_BUILDING_PT = 1.5, 12.0
ROAD = (("0.3", 0.6), ("white", 0.0))  # a colour, and the points by which it stands out on each side
BUILDINGS: dict[str, dict[str, Any]] = {
    "planned": {"ec": "0.35", "lw": 0.7, "hatch": "\\\\\\"},
    "existing": {"ec": "0.35", "lw": 0.7, "hatch": "..."},
    "demolished": {"ec": "0.15", "lw": 0.6, "ls": (0, (2.5, 1.5))},
}
NEIGHBOURS: dict[str, Any] = {"ec": "0.3", "lw": 0.5}
ZONE_EDGE: dict[str, Any] = {"color": "0.35", "lw": 0.9, "ls": (0, (7, 2, 1, 2, 1, 2))}
ZONE_NAME_EM = 14


def draw_site(sheet: "MapSheet", project: Project) -> None:
    if project.site and sheet.frame.box.intersects(shapely.LinearRing(project.site.boundary)):
        site = Polygon(project.site.boundary, fill=False, ec="black", lw=1.3, zorder=4)
        sheet.explain(sheet.axes.add_patch(site), sheet.pen.title("site"))


def draw_roads(sheet: "MapSheet", project: Project) -> None:
    """As white bands with grey edges, above the greys of a contour map and under its lines."""
    shown = [
        (road, road.path)
        for road in project.roads
        if road.path and sheet.frame.box.intersects(shapely.LineString(road.path))
    ]
    for colour, edge_pt in ROAD:
        for road, path in shown:
            width_pt = max(road.width_m / sheet.metres_per_pt, LEAST_ROAD_PT) + 2 * edge_pt
            sheet.axes.plot(*np.transpose(path), color=colour, lw=width_pt, solid_capstyle="butt", zorder=1.5)
    for road, path in shown:
        if sheet.pen.say(road.label) not in sheet.named:
            sheet.name_line(path, sheet.pen.say(road.label), road.width_m / sheet.metres_per_pt / 2 + 2)
    if shown:
        band = tuple(Line2D([], [], color=colour, lw=3 + 2 * edge, solid_capstyle="butt") for colour, edge in ROAD)
        sheet.explain(band, sheet.pen.title("site.road"))


def draw_buildings(sheet: "MapSheet", project: Project) -> None:
    """Those that the subject has not drawn, of each kind that is large enough to be seen."""
    pen = sheet.pen
    for state, style in BUILDINGS.items():
        outlines = [building.outline for building in project.buildings if building.state == state]
        _draw_kind(
            sheet, outlines, style, pen.title("site.building_in_state", state=pen.word(f"building_state.{state}"))
        )
    neighbours = project.surroundings.buildings if project.surroundings else []
    _draw_kind(sheet, [building.outline for building in neighbours], NEIGHBOURS, pen.title("map.neighbour"))


def _draw_kind(sheet: "MapSheet", outlines: Sequence[Sequence[Position]], style: dict[str, Any], text: str) -> None:
    box = sheet.frame.box
    shown = [one for one in outlines if one not in sheet.buildings_drawn and box.intersects(shapely.Polygon(one))]
    if shown and max(np.ptp(one, axis=0).max() for one in shown) >= LEAST_BUILDING_PT * sheet.metres_per_pt:
        zorder = 2.4 if "hatch" in style else 3.1  # an outline alone may lie over the subject
        sheet.axes.add_collection(PolyCollection(shown, fc="none", zorder=zorder, **style), autolim=False)
        sheet.explain(Patch(fill=False, **style), text)


def draw_zones(sheet: "MapSheet", project: Project) -> None:
    """Their edges, and a name in each. The zone with no outline is what the others leave."""
    box = sheet.frame.box
    outlined = shapely.union_all([shapely.Polygon(zone.outline) for zone in project.zones if zone.outline])
    lands = [(zone, box & shapely.Polygon(zone.outline) if zone.outline else box - outlined) for zone in project.zones]
    seen = [(sheet.pen.say(zone.label), land) for zone, land in lands if land.area > (2 * sheet.metres_per_pt) ** 2]
    if len(seen) == 1:
        sheet.legend.notes.append(sheet.pen.word("map.one_zone", zone=seen[0][0]))
    if len(seen) < 2:
        return
    rings = shapely.union_all([shapely.LinearRing(zone.outline) for zone in project.zones if zone.outline])
    for edge in shapely.get_parts(shapely.line_merge(rings)):
        sheet.axes.plot(*shapely.get_coordinates(edge).T, zorder=2.3, **ZONE_EDGE)
    sheet.explain(Line2D([], [], **ZONE_EDGE), sheet.pen.title("map.zone_edge"))
    site = shapely.Polygon(project.site.boundary if project.site else None)
    for name, land in seen:
        text = wrap(name, ZONE_NAME_EM)
        spots = sheet.frame.on_ground(np.mgrid[0:1:40j, 0:1:40j].reshape(2, -1).T * sheet.frame.size_pt)
        half_m = half_size(text) * sheet.metres_per_pt
        labels = shapely.box(*(spots - half_m).T, *(spots + half_m).T)
        fits = shapely.contains(land, labels) & ~shapely.intersects(site, labels)
        nearest_edge_first = np.argsort(shapely.distance(rings, labels[fits]), kind="stable")
        sheet.name_area(land, text, spots[fits][nearest_edge_first[:150]], is_quiet=True)
