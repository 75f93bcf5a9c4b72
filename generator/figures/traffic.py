"""Traffic through the day."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from generator.figures.map_sheet import MapSheet
from generator.figures.pen import Pen
from generator.results.lookup import Branch
from generator.results.records import Value
from generator.site.things import SiteRoad
from generator.study.schema import Project
from models.common.arrays import FloatArray
from models.geometry.grid import Grid
from models.traffic.counts import WHOLE_DAY, Vehicle

__all__ = ["hourly", "links"]

FILLS: dict[Vehicle, dict[str, Any]] = {
    Vehicle.HEAVY: {"color": "0.3"},
    Vehicle.LIGHT: {"color": "0.8"},
    Vehicle.MOTORCYCLE: {"color": "white", "hatch": "//////"},
}
PANEL_MM, MARGINS_MM, TALLEST_MM = 34, 18, 220
THINNEST_LINK_PT, THICKEST_LINK_PT = 0.6, 9.0


def hourly(pen: Pen, flows: Sequence[tuple[Any, Branch]]) -> Figure:
    """A panel for each named direction, with the classes stacked. An hour that is unknown is shaded, not empty."""
    figure = pen.sheet(min(TALLEST_MM, MARGINS_MM + PANEL_MM * max(len(flows), 1.3)))
    panels = figure.subplots(len(flows), sharex=True, sharey=True, squeeze=False)[:, 0]
    places = np.arange(len(WHOLE_DAY))
    legend: dict[str, Any] = {}
    for axes, (name, flow) in zip(panels, flows, strict=True):
        counts = {vehicle: _counts(flow[vehicle]) for vehicle in FILLS if vehicle in flow}
        known = np.array(["all" in flow and f"h{hour:02}" in flow["all"] for hour in WHOLE_DAY])
        below = np.zeros(len(places))
        for vehicle, heights in counts.items():
            bars = axes.bar(places, heights * known, 0.72, below, edgecolor="black", **FILLS[vehicle])
            legend[pen.title(f"traffic.{vehicle}")] = bars
            below += heights * known
        for place in places[~known]:
            shade = axes.axvspan(place - 0.5, place + 0.5, facecolor="none", edgecolor="0.6", hatch="xx", linewidth=0)
            legend[pen.title("traffic.unknown")] = shade
        axes.set_title(pen.say(name), loc="left", pad=3)
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid(axis="y")
    panels[-1].set_xticks(places, map(str, WHOLE_DAY))
    panels[-1].set(xlim=(-0.5, len(places) - 0.5), xlabel=pen.say(pen.translator.t("時間帯（時台）", "Starting hour")))
    panels[-1].set_ylim(0, max(1, *(axes.dataLim.ymax for axes in panels)) * 1.08)
    figure.supylabel(pen.title("traffic.count", pen.word("traffic.per_hour")), size="medium")
    figure.legend(legend.values(), legend.keys(), loc="outside upper right", ncols=len(legend))
    return figure


def links(pen: Pen, project: Project, flows: Sequence[tuple[SiteRoad, Value]]) -> Figure:
    """Each road as a band as wide as its day's traffic is heavy, with its name and that figure."""
    courses = [(road.course, road.label, daily) for road, daily in flows if road.course]
    grid = Grid.around([corner for course, _, _ in courses for corner in course.corners])
    sheet, most = MapSheet(pen, grid, project), max(1, *(daily.value for _, daily in flows))
    for course, name, daily in courses:
        width_pt = max(THICKEST_LINK_PT * daily.value / most, THINNEST_LINK_PT)
        sheet.axes.plot(*np.transpose(course.corners), color="0.35", lw=width_pt, solid_capstyle="butt", zorder=3)
        sheet.name_line(course.corners, f"{pen.say(name)}\n{daily.printed}", width_pt / 2 + 1)
        sheet.named.add(pen.say(name))
    sheet.explain(Line2D([], [], color="0.35", lw=5, solid_capstyle="butt"), pen.title("traffic.links"))
    return sheet.finish()


def _counts(by_period: Branch) -> FloatArray:
    keys = (f"h{hour:02}" for hour in WHOLE_DAY)
    return np.array([by_period[key].value if key in by_period else 0 for key in keys])
