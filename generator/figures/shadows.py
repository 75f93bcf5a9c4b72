"""Maps of the shadows of buildings: in sunlight, and in television signals."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from generator.chapters.tv.schema import Transmitter
from generator.figures.contouring import draw_contours, sheet_for
from generator.figures.map_frame import MapFrame
from generator.figures.map_sheet import MapSheet
from generator.figures.pen import DASHES, Pen
from generator.project.buildings import Building
from generator.project.parts import Point
from generator.study.schema import Project
from models.common.arrays import FloatArray
from models.geometry.grid import Grid, Position

__all__ = ["equal_hours", "hourly", "neighbours", "shielded", "spells", "survey_points", "zones"]

Rings = Sequence[Sequence[Position]]

LEVELS_H = (1, 2, 3, 4, 5)
HATCHES = ("////", "....", "\\\\\\\\", "xxx")
DOTTED = ((0, (1, 1.5)), (0, (4, 1.5, 1, 1.5, 1, 1.5)))
MOST_NAMED = 15
NOON = 12
HOURLY: dict[str, dict[str, Any]] = {
    "morning": {"lw": 0.6},
    "noon": {"lw": 1.3},
    "afternoon": {"lw": 0.7, "ls": DASHES[1]},
}
USES: dict[str, dict[str, Any]] = {
    "housing": {"fill": False},
    "sensitive": {"fc": "white", "hatch": "xxxxxx"},
    "other": {"fill": False, "hatch": "//////"},
}
PLANNED, EXISTING = "0.35", "0.8"


def hourly(
    pen: Pen,
    project: Project,
    outlines: Mapping[str, Rings],
    places: Sequence[Point],
    frame: Mapping[str, Any] | None = None,
) -> Figure:
    """The shadow on each hour (時刻別日影図): all of it, or what lies in the grid `frame`."""
    everything = [ring for rings in outlines.values() for ring in rings]
    sheet = MapSheet(pen, Grid(**frame), project) if frame else _sheet(pen, project, everything)
    _buildings(sheet, (building for building in project.buildings if building.stands_after))
    sheet.places("receptor", places, pen.title("receptor"), named=len(places) <= MOST_NAMED)
    edges = {hour: shapely.MultiLineString(list(rings)) for hour, rings in outlines.items() if rings}
    shades = {hour: shapely.build_area(shapely.node(edge)) for hour, edge in edges.items()}
    if shades:
        whole = shapely.get_rings(shapely.get_parts(shapely.union_all(list(shades.values())).normalize()))
        fill = _area(sheet, [ring.coords for ring in whole], 1, fc="0.85", ec="none")
        sheet.explain(fill, pen.title("map.any_hour"))
    middle = np.concatenate([building.outline for building in project.buildings]).mean(axis=0)
    for hour, edge in edges.items():
        time = "morning" if int(hour) < NOON else "afternoon" if int(hour) > NOON else "noon"
        _area(sheet, outlines[hour], fill=False, ec="black", **HOURLY[time])
        sheet.explain(Line2D([], [], color="black", **HOURLY[time]), pen.title(f"map.{time}_shadow"))
        _name_hour(
            sheet,
            edge,
            [other for other in edges.values() if other is not edge],
            middle,
            pen.word("sunlight.hour", hour=hour),
        )
    return sheet.finish()


def _name_hour(sheet: MapSheet, edge: Any, others: Sequence[Any], middle: FloatArray, text: str) -> None:
    """Beyond the tip of its shadow or, if that is off the map, on its outline where no other runs."""
    step_m = 6 * sheet.metres_per_pt
    along = shapely.get_coordinates(edge.segmentize(step_m))
    along = along[np.argsort(-np.linalg.norm(along - middle, axis=1), kind="stable")]
    seen = along[shapely.contains_xy(sheet.frame.box.buffer(-3 * step_m), along)]
    outward = (along[0] - middle) / np.linalg.norm(along[0] - middle)
    beyond = along[0] + np.outer(np.arange(1.3, 6, 0.6) * step_m, outward)
    if sheet.frame.holds(beyond[0]):
        sheet.name_on(beyond, text)
    elif len(seen):
        own = seen[~shapely.dwithin(shapely.union_all(others), shapely.points(seen), 1.5 * step_m)]
        sheet.name_on(own[:12] if len(own) else seen, text)
    # The shadow of a stack runs far beyond that of the buildings, whose outermost corner then has the hour too.
    corners = shapely.get_coordinates(edge.simplify(step_m))
    reach = np.linalg.norm(corners - middle, axis=1)
    inner = reach < reach.max() - 12 * step_m
    if not sheet.tag and inner.any() and sheet.frame.holds(corner := corners[inner][np.argmax(reach[inner])]):
        sheet.label_line(along[np.linalg.norm(along - corner, axis=1) < 3 * step_m], text)


def equal_hours(
    pen: Pen,
    project: Project,
    field: Mapping[str, Any],
    buildings: Sequence[Building],
    lines: Mapping[str, Rings],
    limits: Sequence[Any] = (),
    places: Sequence[Point] = (),
    peaks: Sequence[Any] = (),
) -> Figure:
    """Lines of equal duration (等時間日影図), on whole hours and on the `limits`."""
    sheet = sheet_for(pen, project, field)
    _buildings(sheet, buildings)
    _neighbours(sheet, project)
    _lines(sheet, lines)
    sheet.mark("maximum", [(top["east"].value, top["north"].value) for top in peaks], pen.title("sunlight.longest_at"))
    sheet.places("receptor", places, pen.title("receptor"), named=len(places) <= MOST_NAMED)
    hours, levels = np.array(field["values"]), sorted({*LEVELS_H, *(limit.value for limit in limits)})
    reached = [level for level in levels if level < hours.max()]
    draw_contours(sheet, Grid(**field["grid"]), hours, reached, pen.title("map.shadow_hours", pen.word("map.hours")))
    return sheet.finish()


def zones(pen: Pen, project: Project, lines: Mapping[str, Rings]) -> Figure:
    """The zones round the site, as far as they lie near it."""
    assert project.sunlight and project.site
    near = shapely.Polygon(project.site.boundary).envelope
    sheet = MapSheet(pen, Grid.around(shapely.get_coordinates(near.buffer(near.length / 16)).tolist()), project)
    for index, zone in enumerate(project.sunlight.zones):
        style: dict[str, Any] = {
            "fill": False,
            "ec": "0.5",
            "hatch": HATCHES[index % len(HATCHES)] if zone.outline else "",
        }
        if zone.outline:
            _area(sheet, [[*zone.outline, zone.outline[0]]], **style)
        sheet.explain(Patch(**style), pen.say(zone.label))
    _lines(sheet, lines)
    _buildings(sheet, (building for building in project.buildings if building.stands_now))
    return sheet.finish()


def neighbours(pen: Pen, project: Project) -> Figure:
    """The buildings that stand today: the site's, and those round it by their use."""
    assert project.sunlight
    around = project.sunlight.neighbours
    sheet = MapSheet(pen, Grid.around([*project.extent, *(one.position for one in around)]), project)
    _buildings(sheet, (building for building in project.buildings if building.stands_now))
    _neighbours(sheet, project)
    sheet.mark("receptor", [one.position for one in around if not one.outline], pen.title("receptor"))
    named = [one for one in around if one.name]
    sheet.name(named if len(named) <= MOST_NAMED else [one for one in named if one.use == "sensitive"])
    return sheet.finish()


def spells(pen: Pen, places: Sequence[Point], shade: Sequence[Mapping[str, Any]], hours: Sequence[str]) -> Figure:
    """When each place is in shadow, today and as planned."""
    figure = pen.sheet(min(22 + 8 * len(places), 220), 150)
    axes = figure.add_subplot(xlabel=pen.title("sunlight.solar_time"), ylim=(len(places) - 0.4, -0.6))
    axes.set_xticks([int(hour) for hour in hours], [pen.word("sunlight.hour", hour=hour) for hour in hours])
    axes.set_yticks(range(len(places)), [pen.say(place.label) for place in places])
    axes.set_xlim(int(hours[0]), int(hours[-1]))
    axes.grid(axis="x")
    handles = []
    for key, grey, offset in (("existing", EXISTING, -0.32), ("planned", PLANNED, 0.02)):
        for row, times in enumerate(shade):
            axes.broken_barh([(start, end - start) for start, end in times[key]], (row + offset, 0.3), fc=grey, ec="k")
        handles.append(Patch(fc=grey, ec="black", label=pen.title(f"sunlight.{key}")))
    figure.legend(handles=handles, loc="outside upper right", ncols=2)
    return figure


def survey_points(pen: Pen, project: Project, points: Sequence[Point]) -> Figure:
    sheet = _sheet(pen, project, [[point.position for point in points]])
    _buildings(sheet, (building for building in project.buildings if building.stands_now))
    sheet.places("receptor", points, pen.title("tv.survey_point"))
    return sheet.finish()


def shielded(pen: Pen, project: Project, signals: Sequence[Any], results: Sequence[Any]) -> Figure:
    """The zone of each signal, hatched, with today's and the zone to be confirmed as lines, and the neighbours."""
    assert project.tv
    planned, today = ([result[key]["zone"]["rings"] for result in results] for key in ("planned", "existing"))
    further: list[Rings] = [one["to_confirm"]["zone"]["rings"] if "to_confirm" in one else [] for one in results]
    sheet = _sheet(pen, project, [ring for rings in (*planned, *today, *further) for ring in rings])
    _buildings(sheet, (building for building in project.buildings if building.stands_after))
    if project.tv.transmitters and not any(isinstance(signal, Transmitter) for signal in signals):
        sheet.tag = "map.close_up"
    for index, (signal, rings) in enumerate(zip(signals, planned, strict=True)):
        if rings:
            patch = _area(sheet, rings, fill=False, ec="0.35", lw=0.7, hatch=HATCHES[index % len(HATCHES)])
            sheet.explain(patch, pen.say(signal.label))
        if further[index]:
            style: dict[str, Any] = {"lw": 1.2, "ls": DOTTED[index % len(DOTTED)]}
            _area(sheet, further[index], fill=False, ec="black", **style)
            sheet.explain(Line2D([], [], color="black", **style), pen.title("tv.to_confirm_of", name=signal.label))
    if before := [ring for rings in today for ring in rings]:
        _area(sheet, before, fill=False, ec="black", lw=0.9, ls=DASHES[4])
        sheet.explain(Line2D([], [], color="black", lw=0.9, ls=DASHES[4]), pen.title("tv.zone_now"))
    neighbours = project.tv.neighbours
    ids, doubted = (_affected(results, key) if neighbours else set() for key in ("planned", "to_confirm"))
    sheet.places(
        "source", [n for n in neighbours if n.id in ids], pen.title("tv.affected"), named=len(ids) <= MOST_NAMED
    )
    sheet.places("receptor", [n for n in neighbours if n.id not in ids], pen.title("tv.neighbour"), named=False)
    sheet.name([n for n in neighbours if n.id in doubted - ids] if len(ids | doubted) <= MOST_NAMED else [])
    return sheet.finish()


def _affected(results: Sequence[Any], zone: str) -> set[str]:
    return {name for result in results if zone in result for name in result[zone]["affected"]["ids"]}


def _sheet(pen: Pen, project: Project, showing: Iterable[Sequence[Position] | FloatArray]) -> MapSheet:
    """A map that takes in the site, the buildings and these corners."""
    outlines = [*showing, *(building.outline for building in project.buildings)]
    corners = np.concatenate([*outlines, *([project.site.boundary] if project.site else [])])
    return MapSheet(pen, MapFrame.closely_round(corners.tolist()), project)


def _area(sheet: MapSheet, rings: Rings, zorder: float = 2, **style: Any) -> Patch:
    path = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
    return sheet.axes.add_patch(PathPatch(path, zorder=zorder, **style))


def _buildings(sheet: MapSheet, buildings: Iterable[Building]) -> None:
    """Those that stand at the time of the map. The setting then adds none of another time."""
    sheet.buildings_drawn += [building.outline for building in sheet.project.buildings]
    for building in sorted(buildings, key=lambda building: building.height_m):
        patch = _area(sheet, [[*building.outline, building.outline[0]]], 3, fc="0.25", ec="white")
        sheet.explain(patch, sheet.pen.title("sunlight.structure"))


def _neighbours(sheet: MapSheet, project: Project) -> None:
    assert project.sunlight
    shown = [one for one in project.sunlight.neighbours if sheet.frame.holds(one.position)]
    for use, style in USES.items():
        if outlines := [one.outline for one in shown if one.outline and one.use == use]:
            patch = _area(sheet, [[*outline, outline[0]] for outline in outlines], 3, ec="black", lw=0.5, **style)
            sheet.explain(patch, sheet.pen.title(f"sunlight.{use}"))
            sheet.buildings_drawn += outlines


def _lines(sheet: MapSheet, lines: Mapping[str, Rings]) -> None:
    for (band, rings), dash in zip(lines.items(), DASHES[1:], strict=False):
        _area(sheet, rings, 4, fill=False, ec="black", lw=0.5, ls=dash)
        sheet.explain(Line2D([], [], color="black", lw=0.5, ls=dash), sheet.pen.title(f"sunlight.{band}_line"))
