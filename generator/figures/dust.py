"""The map of the sources of dust, and roses of frequency and mean speed."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from generator.chapters.air.dust.schema import Route, WorkArea
from generator.figures.map_frame import MapFrame
from generator.figures.map_sheet import MapSheet
from generator.figures.pen import DASHES, Pen
from generator.project.parts import Point
from generator.site.works_schema import WorkPlace
from generator.study.schema import Project
from models.geometry.compass import CENTRES_DEG, POINTS, offset
from models.geometry.grid import Position, round_up

__all__ = ["roses", "sources"]

RINGS = 3


def sources(
    pen: Pen,
    project: Project,
    areas: Sequence[WorkArea],
    routes: Sequence[Route],
    places: Sequence[Point],
    planned: Sequence[WorkPlace] = (),
) -> Figure:
    """Work areas are named on the map. Each route has its own line in the legend, until the patterns run out."""
    shapes = [corner for area in areas for corner in area.outline] + [bend for route in routes for bend in route.path]
    shapes += project.site.boundary if project.site else []
    sheet = MapSheet(pen, MapFrame.closely_round([*shapes, *(place.position for place in places)]), project)
    sheet.areas(_grounds(pen, areas, planned), pen.title("dust.areas"))
    for index, route in enumerate(routes):
        apart = len(routes) <= len(DASHES)
        (line,) = sheet.axes.plot(*np.transpose(route.path), color="0.55", lw=2.4, ls=DASHES[index * apart], zorder=3)
        if apart or not index:
            sheet.explain(line, pen.say(route.label) if apart else pen.title("dust.routes"))
    sheet.places("receptor", places, pen.title("receptor"))
    return sheet.finish()


def _grounds(pen: Pen, areas: Sequence[WorkArea], planned: Sequence[WorkPlace]) -> list[tuple[str, Sequence[Position]]]:
    """Ground that several kinds of machine work comes once, under the name that the plan of works gives it."""
    names = {tuple(place.outline): place.label for place in planned if place.outline}
    named = [(pen.say(names.get(tuple(area.outline), area.label)), tuple(area.outline)) for area in areas]
    return list(dict.fromkeys(named))


def roses(pen: Pen, panels: Sequence[tuple[Any, Mapping[str, Any]]]) -> Figure:
    """On one scale. A panel is a title, and `percent` and `mean_speed_m_s` by sector with `calm_percent`."""
    columns = min(len(panels), 2)
    rows = math.ceil(len(panels) / columns)
    figure = pen.sheet(60 * rows + 8, 140)
    percent_step, speed_step = (_step([rose[key] for _, rose in panels]) for key in ("percent", "mean_speed_m_s"))
    for index, (title, rose) in enumerate(panels):
        axes = figure.add_subplot(rows, columns, index + 1, xlim=(-3.9, 3.9), ylim=(-3.6, 3.6), aspect="equal")
        axes.set_axis_off()
        calm = pen.translator.fixed(rose["calm_percent"], 1)
        axes.set_title(pen.word("dust.rose_title", season=pen.say(title), calm=calm), pad=2)
        for ring in range(1, RINGS + 1):
            axes.add_patch(Circle((0, 0), ring, fill=False, ec="0.6", lw=0.4))
        for sector, bearing in enumerate(CENTRES_DEG):
            axes.plot(*offset(np.array([0, RINGS]), bearing), color="0.8", lw=0.4, zorder=1)
            if sector % 2 == 0:
                x, y = map(float, offset(RINGS + (0.5 if sector % 4 else 0.3), bearing))
                axes.text(x, y, pen.word(f"point.{POINTS[sector]}"), ha="center", va="center")
        shares, speeds = np.array(rose["percent"]) / percent_step, np.array(rose["mean_speed_m_s"]) / speed_step
        handles = [
            *axes.fill(*offset(shares, CENTRES_DEG), fc="0.75", ec="black", lw=0.9, zorder=2),
            *axes.fill(*offset(speeds, CENTRES_DEG), fill=False, ec="black", lw=0.8, ls=DASHES[4], zorder=3),
        ]
    labels = [
        pen.title("dust.ring", what=pen.word("frequency"), step=f"{percent_step:g}%"),
        pen.title("dust.ring", what=pen.word("mean_speed"), step=f"{speed_step:g}{pen.translator.t('', ' ')}m/s"),
    ]
    figure.legend(handles, labels, loc="outside lower center", ncols=2)
    return figure


def _step(series: Sequence[Sequence[float]]) -> float:
    """A round distance between rings, such that the outermost holds every value."""
    return round_up(float(np.max(series)) / RINGS or 1)
