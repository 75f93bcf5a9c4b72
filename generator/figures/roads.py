"""A road in section and in plan, and the concentration on either side of it."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from generator.figures.map_frame import MapFrame
from generator.figures.map_sheet import MARKERS, MapSheet
from generator.figures.pen import DASHES, Pen
from generator.figures.road_section import THIN, Marks, Wall, road_section, side_name
from generator.project.parts import Point, Receptor
from generator.project.roads import SIDES, Road
from generator.results.records import Value
from generator.study.schema import Project
from models.air.road import COARSE_STEP_M, FINE_REACH_M, FINE_STEP_M, REACH_M, SOURCES_M
from models.geometry.compass import offset
from models.geometry.course import Course
from models.geometry.grid import MARGIN, Grid
from models.site.receptor_height import GROUND_LEVEL_M

__all__ = ["cross_section", "plan", "point_sources", "sides"]

LOW_PLAN = 0.65  # of its width
LEAST_PLAN_M = 250  # from the cross-section, so that the plans of most roads have one scale


def cross_section(
    pen: Pen, road: Road, source_offsets_m: Sequence[float], source_height: Value, wall_height_m: float | None
) -> Figure:
    """With the sources, and a receptor on each boundary."""

    def marks(kind: str, offsets_m: Sequence[float], height_m: float, term: str) -> Marks:
        above = pen.word("roads.above_ground", height=pen.translator.fixed(height_m, 1))
        return Marks(kind, offsets_m, height_m, pen.title(term, above))

    sources = marks("source", source_offsets_m, source_height.value, "roads.source")
    receptors = marks("receptor", [road.boundary_m(side) for side in SIDES], GROUND_LEVEL_M, "receptor")
    edges_m = [sign * road.width_m / 2 for sign in SIDES.values()]
    walls = [Wall(edge_m, wall_height_m, "0", pen.title("roads.wall")) for edge_m in edges_m] if wall_height_m else []
    return road_section(pen, road, [sources, receptors], walls)


def point_sources(pen: Pen) -> Figure:
    """The row of sources that stands for a road, on both sides of the section through a receptor."""
    figure = pen.sheet(42)
    axes = figure.add_subplot(xlim=(-1.03 * REACH_M, 1.03 * REACH_M), ylim=(-3.6, 3.2))
    axes.set_axis_off()
    axes.fill_between([-1.03 * REACH_M, 1.03 * REACH_M], -0.7, 0.7, fc="0.9", ec="0.4", lw=0.5)
    axes.plot(SOURCES_M, 0 * SOURCES_M, "k.", ms=2.2, mew=0, label=pen.title("roads.point_source"))
    axes.plot([0, 0], [-1, 2.8], ls=DASHES[3], label=pen.title("roads.section"), **THIN)
    axes.plot([0], [2], ls="", mec="black", label=pen.title("receptor"), **MARKERS["receptor"])
    stops = [-REACH_M, -FINE_REACH_M, FINE_REACH_M, REACH_M]
    axes.plot(stops, [-2] * len(stops), marker="|", ms=6, mew=0.5, **THIN)
    for (start, end), step_m in zip(pairwise(stops), (COARSE_STEP_M, FINE_STEP_M, COARSE_STEP_M), strict=True):
        axes.text((start + end) / 2, -1.9, f"{end - start:g} m", ha="center", va="bottom")
        axes.text((start + end) / 2, -2.2, pen.word("roads.spacing", step=f"{step_m:g}"), ha="center", va="top")
    figure.legend(loc="outside lower center", ncols=3)
    return figure


def sides(
    pen: Pen,
    road: Road,
    distance_m: Sequence[float],
    panels: Sequence[tuple[str, str, Sequence[Sequence[float]]]],
    x_term: str,
) -> Figure:
    """One panel for each (pollutant, unit, [its contribution on the left, on the right]) against a distance."""
    figure = pen.sheet(62)
    for index, (pollutant, unit, curves) in enumerate(panels, start=1):
        axes = figure.add_subplot(1, len(panels), index, title=pen.title(pollutant), xlim=(0, max(distance_m)))
        axes.set(xlabel=pen.title(x_term, "m"), ylabel=pen.title("contribution", unit))
        for curve, dash in zip(curves, DASHES, strict=False):
            axes.plot(distance_m, curve, color="black", ls=dash)
        axes.set_ylim(bottom=0)
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid()
    names = [side_name(pen, road, side, "roads.side") for side in SIDES]
    figure.legend(axes.lines, names, loc="outside lower center", ncols=2, handlelength=3)
    return figure


def plan(
    pen: Pen,
    project: Project,
    road: Road,
    receptors: Sequence[Receptor],
    portal: Point | None = None,
    sign: int = 1,
    bend: Course | None = None,
) -> Figure:
    """A road and its receptors. With a `portal`, the open road runs from it: along the bearing if `sign` is 1."""
    origin = portal.position if portal else road.position
    assert origin
    ahead = sign * np.array(offset(1.0, road.bearing_deg))
    grid = Grid.around([origin], [*(receptor.position for receptor in receptors), tuple(np.add(origin, LEAST_PLAN_M))])
    others = [other for other in project.roads if other.id != road.id]
    low = MapFrame(grid, LOW_PLAN)
    is_low = all(low.holds(low.centre + MARGIN * (it.position - low.centre)) for it in receptors)
    sheet = MapSheet(pen, low if is_low else MapFrame(grid), project.model_copy(update={"roads": others}))
    far = 2 * grid.half_width_m
    width_pt = max(road.width_m / sheet.metres_per_pt, 2)

    def stretch(start: float, end: float, term: str, dashes: Any = "-") -> None:
        corners = bend.corners if bend else [origin + start * ahead, origin + end * ahead]
        sheet.axes.plot(*np.transpose(corners), color="0.5", lw=width_pt, ls=dashes, solid_capstyle="butt", zorder=2)
        if dashes == "-":
            sheet.name_line(corners, pen.say(road.label), width_pt / 2 + 1)
        sheet.explain(Line2D([], [], color="0.5", lw=4, ls=dashes, solid_capstyle="butt"), pen.title(term))

    if portal:
        stretch(0, far, "portals.open_road")
        stretch(-far, 0, "portals.tunnel", (0, (1, 0.7)))
        sheet.places("source", [portal], pen.title("portals.portal"), named=False)
    else:
        stretch(-far, far, "roads.road")
        sheet.mark("source", [origin], pen.title("roads.section"))
    sheet.places("receptor", receptors, pen.title("receptor"))
    return sheet.finish()
