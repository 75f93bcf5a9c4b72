"""The drawing of a road in section, on which each chapter marks its sources and receptors."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from generator.figures.map_sheet import MARKERS
from generator.figures.pen import DASHES, Pen
from generator.project.roads import SIDES, Road, Side
from models.site.receptor_height import GROUND_LEVEL_M

THIN: dict[str, Any] = {"color": "black", "lw": 0.5}


@dataclass(frozen=True)
class Marks:
    """Points of one `kind` of `MARKERS`, at one height above the ground."""

    kind: str
    offsets_m: Sequence[float]
    height_m: float
    label: str


@dataclass(frozen=True)
class Wall:
    offset_m: float
    above_road_m: float
    grey: str
    label: str


def road_section(pen: Pen, road: Road, marks: Sequence[Marks], walls: Sequence[Wall] = ()) -> Figure:
    """Looking along the bearing. Heights have their own scale."""
    left, right, half, deck = road.boundary_m("left"), road.boundary_m("right"), road.width_m / 2, road.surface_height_m
    top = max(GROUND_LEVEL_M, abs(deck), *(it.height_m for it in marks), *(deck + it.above_road_m for it in walls))
    floor = min(deck, 0)
    across = [left, right, *(wall.offset_m for wall in walls)]
    margin, thickness = 0.14 * (max(across) - min(across)), 0.16 * top
    figure = pen.sheet(50, 150)
    axes = figure.add_subplot(xlim=(min(across) - margin, max(across) + margin), ylim=(floor - 1.35 * top, 1.75 * top))
    axes.set_axis_off()
    _ground(axes, road)
    axes.add_patch(Rectangle((-half, deck), road.width_m, -thickness, fc="0.7", ec="black"))
    for lane in road.lanes:
        axes.vlines([lane.offset_m + sign * lane.width_m / 2 for sign in (-1, 1)], deck - thickness, deck, **THIN)
        axes.text(lane.offset_m, deck + 0.12 * top, pen.say(lane.label), ha="center", va="bottom")
    for side in SIDES:
        axes.vlines(road.boundary_m(side), floor - 1.25 * top, 1.3 * top, ls=[DASHES[3]], **THIN)
        axes.text(
            road.boundary_m(side), 1.36 * top, side_name(pen, road, side, "roads.edge_on"), ha="center", va="bottom"
        )
    _dimensions(pen, axes, floor - 0.7 * top, [left, -half, half, right])
    _dimensions(pen, axes, floor - 1.2 * top, [left, right])
    for wall in walls:
        foot = deck if abs(wall.offset_m) <= half and road.built_as != "level" else 0
        axes.plot([wall.offset_m] * 2, [foot, deck + wall.above_road_m], color=wall.grey, lw=2.5, label=wall.label)
    for it in marks:
        axes.plot(
            it.offsets_m, [it.height_m] * len(it.offsets_m), ls="", mec="black", label=it.label, **MARKERS[it.kind]
        )
    handles, labels = axes.get_legend_handles_labels()
    legend = dict(zip(labels, handles, strict=True))
    figure.legend(legend.values(), legend.keys(), loc="outside lower center", ncols=4)
    return figure


def _ground(axes: Axes, road: Road) -> None:
    """The slopes of an embankment or a cutting are not known, and are drawn halfway to the boundaries."""
    half, deck, (west, east) = road.width_m / 2, road.surface_height_m, axes.get_xlim()
    left, right = ((road.boundary_m(side) + sign * half) / 2 for side, sign in SIDES.items())
    is_earthwork = road.built_as in ("embankment", "cutting")
    surface = deck if is_earthwork else 0
    axes.plot([west, left, -half, half, right, east], [0, 0, surface, surface, 0, 0], color="black", lw=0.8)
    if road.built_as == "viaduct":
        axes.add_patch(Rectangle((-half / 4, 0), half / 2, deck, fc="0.9", ec="black", lw=0.5))


def _dimensions(pen: Pen, axes: Axes, height: float, stops: Sequence[float]) -> None:
    axes.plot(stops, [height] * len(stops), marker="|", ms=6, mew=0.5, **THIN)
    for start, end in pairwise(stops):
        if end > start:
            text, middle = f"{pen.translator.fixed(end - start, 2)} m", ((start + end) / 2, height)
            axes.annotate(text, middle, (0, 2), textcoords="offset points", ha="center", va="bottom")


def side_name(pen: Pen, road: Road, side: Side, term: str) -> str:
    return pen.title(term, point=pen.translator.point(road.side_deg(side)))
