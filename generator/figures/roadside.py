"""Noise and vibration: the survey's points and hours, and a road in section with the levels beside it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from generator.figures.map_sheet import MapSheet
from generator.figures.pen import DASHES, Pen
from generator.figures.road_section import Marks, Wall, road_section, side_name
from generator.project.parts import Point
from generator.project.roads import SIDES, Road
from generator.results.lookup import Branch
from generator.results.outcome import Outcome
from generator.study.schema import Project
from models.geometry.grid import Grid

__all__ = ["cross_section", "decay", "hourly", "survey_points"]

SURROUNDINGS_M = 200.0  # the least that a map shows round a lone survey point
SYMBOLS = ("o", "^", "s", "v", "D", "x", "+")
BLACK: dict[str, Any] = {"color": "black", "zorder": 3}
GREY: dict[str, Any] = {"color": "0.45", "lw": 0.6, "mfc": "white", "mew": 0.6}


def survey_points(pen: Pen, project: Project, points: Sequence[Point]) -> Figure:
    outline = project.site.boundary if project.site else []
    grid = Grid.around([*(point.position for point in points), *outline])
    sheet = MapSheet(pen, replace(grid, half_width_m=max(grid.half_width_m, SURROUNDINGS_M)), project)
    sheet.places("receptor", points, pen.title("roadside.points"))
    return sheet.finish()


def hourly(pen: Pen, found: Branch, statistics: Sequence[str], bands: dict[str, Sequence[int]], term: str) -> Figure:
    """From the start of the day, with the night shaded and the first statistic in black."""
    hours = [*bands["day"], *bands["night"]]
    figure = pen.sheet(60)
    axes = figure.add_subplot(xlim=(-0.5, len(hours) - 0.5), ylabel=pen.title(term, "dB"))
    axes.set_xticks(range(len(hours)), map(str, hours))
    axes.set_xlabel(pen.say(pen.translator.t("時間帯（時台）", "Starting hour")))
    below = []
    for index, name in enumerate(statistics):
        keys = enumerate(f"h{hour:02}" for hour in hours)
        known = {place: found[name][key] for place, key in keys if key in found[name]}
        levels = [known[place].value if place in known else np.nan for place in range(len(hours))]
        axes.plot(levels, ms=3, marker=SYMBOLS[index], label=name, **(GREY if index else BLACK))
        below += [(place, level.value) for place, level in known.items() if level.below_detection]
    if below:
        axes.plot(*np.transpose(below), ls="", marker=3, ms=7, color="black", label=pen.title("roadside.below"))
    axes.axvspan(len(bands["day"]) - 0.5, len(hours), color="0.92", lw=0, zorder=0, label=pen.title("roadside.night"))
    axes.set_ylim(10 * np.floor(axes.dataLim.ymin / 10 - 0.2), 10 * np.ceil(axes.dataLim.ymax / 10 + 0.2))
    axes.locator_params(axis="y", steps=[1, 5, 10])
    axes.yaxis.set_major_formatter(pen.ticks())
    axes.grid(axis="y")
    figure.legend(loc="outside right upper")
    return figure


def cross_section(pen: Pen, road: Road, height_m: float, barriers: Sequence[Any], sources: bool) -> Figure:
    """With a receptor `height_m` above each boundary."""
    marks = [Marks("receptor", [road.boundary_m(side) for side in SIDES], height_m, pen.title("receptor"))]
    if sources:
        lanes = [lane.offset_m for lane in road.lanes]
        marks.append(Marks("source", lanes, road.surface_height_m, pen.title("roadside.source")))
    walls = []
    for barrier in barriers:
        term, grey = ("roadside.planned_barrier", "0.5") if barrier.planned else ("roadside.barrier", "0")
        walls.append(Wall(barrier.offset_m, barrier.height_m, grey, pen.title(term, f"{barrier.height_m:g} m")))
    return road_section(pen, road, marks, walls)


def decay(pen: Pen, road: Road, levels: Branch, path: str, outcome: Outcome, term: str) -> Figure:
    """A panel for each time band, with the strictest limit on the boundaries. `path` is the id of `levels`."""
    bands = [band for band in levels if "left_edge" in levels[band] and "right_edge" in levels[band]]
    figure = pen.sheet(58, 120 if len(bands) == 1 else 166)
    for band, axes in zip(bands, figure.subplots(1, len(bands), sharey=True, squeeze=False)[0], strict=True):
        for side, dash in zip(SIDES, DASHES, strict=False):
            curve, name = levels[band][f"{side}_edge"]["decay"], side_name(pen, road, side, "roads.side")
            axes.plot(curve["distance_m"], curve["level_db"], color="black", ls=dash, label=name)
        limits = [limit for side in SIDES for limit in outcome.under(f"{path}.{band}.{side}_edge").limits]
        if strictest := min(limits, key=lambda limit: limit.value, default=None):
            axes.axhline(strictest.value, color="0.5", ls=DASHES[3], lw=0.8)
            text = pen.say(
                pen.translator.t("道路端の{} {}dB", "{} on the boundary: {} dB").format(
                    pen.say(strictest.name), strictest.figure
                )
            )
            end = (1, strictest.value)
            axes.annotate(text, end, (-3, 3), axes.get_yaxis_transform(), "offset points", ha="right")
        axes.set(title=pen.title(f"roadside.{band}"), xlabel=pen.title("roads.from_edge", "m"))
        axes.margins(x=0, y=0.2)
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid()
    figure.axes[0].set_ylabel(pen.title(term, "dB"))
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=2, handlelength=3)
    return figure
