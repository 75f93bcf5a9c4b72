"""The drawings of the section on construction machines."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from generator.chapters.air.machines.schema import WorkSource
from generator.figures.contouring import sheet_for
from generator.figures.map_sheet import MapSheet
from generator.figures.maps import draw_contribution, stepped_levels
from generator.figures.pen import Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.geometry.grid import Grid

__all__ = ["by_month", "contours", "locations", "monthly"]


def locations(pen: Pen, project: Project, sources: Sequence[WorkSource]) -> Figure:
    """The site, the work areas and the receptors."""
    assert project.site
    shown = [receptor.position for receptor in project.receptors] + [at for source in sources for at in source.outline]
    return _with_places(MapSheet(pen, Grid.around(project.site.boundary, shown), project), sources).finish()


def contours(pen: Pen, project: Project, annual: Any, sources: Sequence[WorkSource]) -> Figure:
    """`annual` is a pollutant's results. The levels suit the land outside the site, not the peaks within it."""
    field, values = annual["map"], np.array(annual["map"]["values"])
    sheet = _with_places(sheet_for(pen, project, field), sources)
    draw_contribution(sheet, field, values, stepped_levels(values, annual["max"]["contribution"].value), annual["max"])
    return sheet.finish()


def _with_places(sheet: MapSheet, sources: Sequence[WorkSource]) -> MapSheet:
    pen, project = sheet.pen, sheet.project
    points = [
        Point(id=s.id, name=s.name, east_m=s.outline[0][0], north_m=s.outline[0][1]) for s in sources if not s.area
    ]
    sheet.places("source", points, pen.title("machines.work_point"))
    sheet.areas([(source.label, source.area) for source in sources if source.area], pen.title("machines.work_area"))
    sheet.places("receptor", project.receptors, pen.title("receptor"))
    return sheet


def by_month(pen: Pen, series: Sequence[tuple[Any, Sequence[float]]], y_title: Any) -> Figure:
    """Named amounts for each month, as bars side by side."""
    figure = pen.sheet(58)
    axes = figure.add_subplot(xlabel=pen.title("machines.month"), ylabel=pen.say(y_title))
    months, width = np.arange(1, len(series[0][1]) + 1), 0.75 / len(series)
    greys = np.linspace(0.7, 0.1, len(series))
    for index, (name, amounts) in enumerate(series):
        at = months + (index - (len(series) - 1) / 2) * width
        axes.bar(at, amounts, width, color=str(greys[index]), edgecolor="black", lw=0.3, label=pen.say(name))
    axes.set_xlim(0.5, len(months) + 0.5)
    axes.xaxis.set_major_locator(MaxNLocator(18, integer=True, steps=[1, 2, 3, 6, 10]))
    axes.yaxis.set_major_formatter(pen.ticks())
    axes.grid(axis="y")
    figure.legend(loc="outside lower center", ncols=min(len(series), 4))
    return figure


def monthly(pen: Pen, panels: Sequence[tuple[Any, Mapping[str, Sequence[float]], Sequence[tuple[Any, Any]]]]) -> Figure:
    """A panel is a title, a dataset of monthly emission, and the named years that are chosen from it."""
    figure = pen.sheet(10 + 52 * len(panels))
    for axes, (title, series, years) in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels, strict=True):
        months = np.arange(1, len(series["kg"]) + 1)
        bars = axes.bar(months, series["kg"], 0.7, color="0.6", edgecolor="black")
        sums = axes.twinx()
        (line,) = sums.plot(months, series["twelve_months_kg"], color="black", marker="o", ms=2.5, mfc="white")
        for index, (name, year) in enumerate(years):
            first, last = int(year["first_month"].value), min(int(year["last_month"].value), len(months))
            band = axes.axvspan(first - 0.5, last + 0.5, fc="0.92", ec="0.4", ls=":", zorder=0)
            sums.plot(first, series["twelve_months_kg"][first - 1], color="black", marker="o", ms=5)
            is_lowered = len(years) > 2 and index % 2 == 1
            where = (first + last) / 2, 0.87 if is_lowered else 0.96
            axes.text(*where, pen.say(name), ha="center", va="top", transform=axes.get_xaxis_transform())
        axes.set(xlim=(0.5, len(months) + 0.5), xlabel=pen.title("machines.month"))
        axes.set_title(pen.say(title), loc="left")
        axes.xaxis.set_major_locator(MaxNLocator(18, integer=True, steps=[1, 2, 3, 6, 10]))
        for side, key, term, room in ((axes, "kg", "monthly", 1.6), (sums, "twelve_months_kg", "running_axis", 1.25)):
            side.set(ylim=(0, room * max(series[key])), ylabel=pen.title(f"machines.{term}", "kg"))
            side.yaxis.set_major_formatter(pen.ticks())
    names = [pen.title(f"machines.{term}") for term in ("monthly", "running", "year")]
    figure.legend([bars, line, band], names, loc="outside lower center", ncols=3)
    return figure
