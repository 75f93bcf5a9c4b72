"""The drawings of the section on an airport."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from generator.chapters.air.airport.schema import Airport
from generator.figures.airfield import draw_runways, draw_taxiways_and_aprons, fill, name_runway_ends
from generator.figures.contouring import concentration_named, draw_contours, draw_lines, on_own_side, sheet_for
from generator.figures.map_frame import MapFrame
from generator.figures.map_sheet import MapSheet
from generator.figures.maps import draw_contribution, stepped_levels
from generator.figures.pen import DASHES, Pen
from generator.project.airfield import Airfield, Corners
from generator.results.records import Value
from generator.study.schema import Project
from models.air.aircraft import CEILING_M
from models.common.arrays import FloatArray
from models.geometry.grid import Grid
from models.geometry.off_road import left_out

__all__ = ["concentration", "difference", "inventory", "layout", "locations", "routes"]

LEVELS_OF_A_SIGN, WHOLE_LEVELS = 4, 6
LEAST_SHARE_DRAWN = 0.02  # of the greatest change: lower contours only crowd the edge of the site
FILLS = [("0.25", ""), ("0.6", ""), ("0.88", ""), ("white", "/////"), ("0.75", "xxxx")]
FILLS += [("black", ""), ("white", "....."), ("0.45", ""), ("white", ""), ("white", "|||||"), ("0.7", "\\\\\\\\\\")]


def locations(pen: Pen, project: Project) -> Figure:
    """The site, its runways and access roads, and the receptors."""
    airport, _, boundary = _parts(project)
    shown = [r.position for r in project.receptors] + [at for road in airport.access_roads for at in road.path]
    sheet = _with_ways(MapSheet(pen, Grid.around(boundary, shown), project))
    sheet.places("receptor", project.receptors, pen.title("receptor"))
    return sheet.finish()


def layout(pen: Pen, project: Project) -> Figure:
    """The sources on the ground."""
    airport, _, boundary = _parts(project)
    sheet = _with_ways(MapSheet(pen, MapFrame.closely_round(boundary), project))
    draw_taxiways_and_aprons(sheet, project)
    fill(sheet, "ground_vehicles", [vehicles.corners for vehicles in airport.ground_vehicles], fc="none", hatch="/////")
    fill(sheet, "car_parks", [park.corners for park in airport.car_parks], fc="0.45")
    sheet.places("source", [*airport.engine_tests, *airport.boilers], pen.title("airport.fixed_source"))
    name_runway_ends(sheet, project)
    return sheet.finish()


def routes(pen: Pen, project: Project) -> Figure:
    """The ground track and the height of each route, as far as its emission is counted."""
    _, airfield, boundary = _parts(project)
    figure = pen.sheet(88)
    plan, side = figure.subplots(1, 2)
    plan.fill(*np.transpose(boundary) / 1000, fc="0.85", ec="black")
    for index, route in enumerate(airfield.routes):
        path = airfield.flight_path(route)
        ends = (*path.on_ground, path.reaches(CEILING_M))
        along = np.linspace(min(ends), max(ends), 300)
        style: dict[str, Any] = {"color": ("0", "0.55")[index % 2], "ls": DASHES[index % len(DASHES)]}
        plan.plot(*path.positions(along).T / 1000, **style)
        name = pen.word("airport.route", name=route.label, operation=pen.word(f"airport.{route.operation}"))
        side.plot(along / 1000, list(map(path.height_m, along)), label=name, **style)
    plan.set(xlabel=pen.title("east", "km"), ylabel=pen.title("north", "km"))
    plan.set_aspect("equal", adjustable="datalim")
    side.set(xlabel=pen.title("airport.along_track", "km"), ylabel=pen.title("airport.height", "m"), ylim=(0, None))
    for axes in (plan, side):
        axes.xaxis.set_major_formatter(pen.ticks())
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid()
    figure.legend(loc="outside lower center", ncols=3, handlelength=3)
    return figure


def inventory(pen: Pen, names: Sequence[Any], panels: Sequence[tuple[Any, Sequence[Any]]]) -> Figure:
    """A panel is a pollutant's name and, for each of the named scenarios, its results by kind of source."""
    figure = pen.sheet(20 + len(panels) * (15 + 7 * len(names)))
    legend, kinds = {}, [kind for kind in panels[0][1][0] if kind != "all"]
    for axes, (title, scenarios) in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels, strict=True):
        places, left = np.arange(len(names)), np.zeros(len(names))
        for kind, (grey, hatch) in zip(kinds, FILLS[: len(kinds)], strict=True):
            widths = np.array([scenario[kind].value for scenario in scenarios])
            bars = axes.barh(places, widths, 0.66, left, color=grey, hatch=hatch, edgecolor="black")
            legend[pen.title(f"airport.{kind}")], left = bars, left + widths
        totals: list[Value] = [scenario["all"] for scenario in scenarios]
        axes.bar_label(bars, [pen.say(total) for total in totals], padding=3)
        axes.set_yticks(places, [pen.say(name) for name in names])
        axes.set(xlim=(0, 1.14 * left.max() or 1), ylim=(len(names) - 0.5, -0.5))
        axes.set_title(pen.say(title), loc="left")
        axes.xaxis.set_major_formatter(pen.ticks())
        axes.grid(axis="x")
    axes.set_xlabel(pen.title("emission", pen.word("unit.kg/year")))
    figure.legend(legend.values(), legend.keys(), loc="outside lower center", ncols=5)
    return figure


def difference(pen: Pen, project: Project, annual: Any) -> Figure:
    """`annual` is a pollutant's results. Rises are shaded, falls are dashed, and the site and roadsides are blank."""
    field = annual["map"]
    sheet, outside = _with_ways(sheet_for(pen, project, field)), _outside(project, field)
    sheet.places("receptor", project.receptors, pen.title("receptor"))
    grid, drawn = _up_to_the_edge(project, field)
    least = LEAST_SHARE_DRAWN * abs(outside).filled(0).max()
    rises = [level for level in _levels(outside) if level >= least]
    draw_contribution(sheet, {**field, "grid": asdict(grid)}, drawn, rises, annual["max"])
    if falls := {-level: pen.say(-level) for level in reversed(_levels(-outside)) if level >= least}:
        symbol = draw_lines(sheet, grid, drawn, falls, (0, (4, 2)))
        sheet.explain(symbol, pen.title("airport.fall_contour", field["unit"]))
    _blank_out(sheet, project)
    return sheet.finish()


def concentration(pen: Pen, project: Project, field: Any, compared: Sequence[Any]) -> Figure:
    """The map of the whole airport in one scenario. Its levels are those of all the maps that are `compared`."""
    sheet = _with_ways(sheet_for(pen, project, field))
    sheet.places("receptor", project.receptors, pen.title("receptor"))
    highest = max((_outside(project, other) for other in compared), key=lambda values: values.filled(0).max())
    title = pen.with_unit(concentration_named(pen, field.get("id", ""), "map.whole_airport"), field["unit"])
    draw_contours(sheet, *_up_to_the_edge(project, field), _levels(highest, WHOLE_LEVELS), title)
    _blank_out(sheet, project)
    return sheet.finish()


def _closed(project: Project) -> shapely.Geometry:
    airport, _, boundary = _parts(project)
    return left_out(boundary, [road.path for road in airport.access_roads], airport.roadside_m)


def _outside(project: Project, field: Any) -> Any:
    """A map's values, masked on the site and the roadsides."""
    is_closed = shapely.contains_xy(_closed(project), *np.meshgrid(*Grid(**field["grid"]).axes))
    return np.ma.masked_where(is_closed, np.array(field["values"]))


def _up_to_the_edge(project: Project, field: Any) -> tuple[Grid, FloatArray]:
    """The values outside the site and the roadsides, carried up to their edge, under which they are masked."""
    closed = _closed(project)
    edges = [list(ring.coords) for ring in shapely.get_rings(shapely.get_parts(closed))]
    grid, values = on_own_side(Grid(**field["grid"]), np.array(field["values"]), edges)
    within = closed.buffer(-3 * grid.half_width_m / grid.points)
    return grid, np.ma.masked_where(shapely.contains_xy(within, *np.meshgrid(*grid.axes)), values)


def _blank_out(sheet: MapSheet, project: Project) -> None:
    airport, _, _ = _parts(project)
    rings = shapely.get_rings(shapely.get_parts(_closed(project).normalize()))
    outline = Path.make_compound_path(*(Path(np.array(ring.coords), closed=True) for ring in rings))
    style: dict[str, Any] = {"fc": "white", "ec": "0.45", "lw": 0.4}
    sheet.axes.add_artist(PathPatch(outline, zorder=2.5, **style))
    if airport.access_roads:
        sheet.explain(Patch(**style), sheet.pen.title("airport.not_mapped"))


def _levels(values: Any, most: int = LEVELS_OF_A_SIGN) -> list[float]:
    """For the part of a masked grid that is above zero."""
    highest = float(values.filled(0).max())
    return stepped_levels(np.array([0, highest]), highest)[-most:] if highest > 0 else []


def _parts(project: Project) -> tuple[Airport, Airfield, Corners]:
    airport, airfield, site = project.air and project.air.airport, project.airfield, project.site
    assert airport and airfield and site
    return airport, airfield, site.boundary


def _with_ways(sheet: MapSheet) -> MapSheet:
    pen, project = sheet.pen, sheet.project
    airport, _, _ = _parts(project)
    draw_runways(sheet, project)
    sheet.lines([road.path for road in airport.access_roads], pen.title("airport.access_roads"), color="0.5", lw=1.2)
    return sheet
