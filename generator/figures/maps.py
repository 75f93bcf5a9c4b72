"""Location maps and contour maps."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from generator.figures.airfield import draw_runways
from generator.figures.contouring import concentration_named, draw_contours, sheet_for
from generator.figures.map_frame import MapFrame
from generator.figures.map_furniture import distance
from generator.figures.map_sheet import MARKERS, MapSheet
from generator.figures.pen import DASHES, Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.common.arrays import FloatArray
from models.geometry.grid import Grid, Position, round_up

__all__ = ["contours", "locations", "region"]

LEAST_REGION_M, REGION_TO_SITE = 4000, 3


def region(pen: Pen, project: Project) -> Figure:
    """The project in its district (位置図), with rings of distance."""
    own = Grid.around(project.extent)
    grid = replace(own, half_width_m=round_up(max(LEAST_REGION_M, REGION_TO_SITE * own.half_width_m)))
    # The project's zones describe the land near it, and would be untrue of a whole district.
    sheet = MapSheet(pen, MapFrame(grid), project.model_copy(update={"terrain": None, "zones": []}))
    draw_runways(sheet, project)
    if project.site:
        sheet.name_area(shapely.Polygon(project.site.boundary), pen.title("site"))
    for radius_m in MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(0, grid.half_width_m)[1:-1]:
        ring = shapely.get_coordinates(shapely.Point(sheet.frame.centre).buffer(radius_m, 32))
        sheet.lines([ring.tolist()], pen.title("map.ring"), color="0.3", lw=0.5, ls=DASHES[1])
        sheet.label_line(ring[8:24], distance(pen, radius_m))
    return sheet.finish()


def locations(pen: Pen, project: Project, sources: Sequence[Point], source_name: Any) -> Figure:
    """The site, the sources and the receptors."""
    shown = [point.position for point in project.receptors] + (project.site.boundary if project.site else [])
    sheet = MapSheet(pen, Grid.around([source.position for source in sources], shown), project)
    _mark_places(sheet, sources, source_name)
    return sheet.finish()


def contours(
    pen: Pen, project: Project, field: Mapping[str, Any], maximum: Any, sources: Sequence[Point], source_name: Any
) -> Figure:
    """`field` is a map dataset, and `maximum` the results `east`, `north` and `contribution` of its highest point."""
    sheet, values = sheet_for(pen, project, field), np.array(field["values"])
    _mark_places(sheet, sources, source_name)
    draw_contribution(sheet, field, values, even_levels(values), maximum)
    return sheet.finish()


def draw_contribution(
    sheet: MapSheet, field: Mapping[str, Any], values: FloatArray, levels: Sequence[float], maximum: Any
) -> None:
    """The contours of a pollutant, and its highest point."""
    pen, top = sheet.pen, maximum["contribution"]
    peak = mark_maximum(sheet, maximum, pen.title(field["term"]), top) if top.value > 0 else None
    title = pen.with_unit(concentration_named(pen, top.id), field["unit"])
    draw_contours(sheet, Grid(**field["grid"]), values, levels, title, peak)


def mark_maximum(sheet: MapSheet, maximum: Any, name: str, top: Any, kind: str = "maximum") -> Position:
    """Returns its position. The legend gives its value even if only an inset shows it."""
    pen, position = sheet.pen, (maximum["east"].value, maximum["north"].value)
    text = pen.with_unit(name, f"{pen.say(top)}{pen.translator.t('', ' ')}{top.unit}")
    sheet.mark(kind, [position], text)
    if not sheet.frame.holds(position):
        sheet.explain(Line2D([], [], ls="", **MARKERS[kind]), text)
        sheet.name_at([position], name)
    return position


def stepped_levels(values: FloatArray, reference: float) -> list[float]:
    """Up to six levels in steps of 1, 2 and 5, for sources near the ground. The top one is just above `reference`."""
    decade = int(np.floor(np.log10(reference)))
    steps = [float(f"{digit}e{power}") for power in range(decade - 2, decade + 2) for digit in (1, 2, 5)]
    return [level for level in steps if values.min() < level < min(2.5 * reference, values.max())][-6:]


def even_levels(values: FloatArray) -> list[float]:
    """Up to six round levels within the range of the values."""
    if (highest := float(values.max())) <= 0:
        return []
    decade = 10.0 ** np.floor(np.log10(highest))  # the locator takes a very small range for none
    ticks = np.asarray(MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(0, highest / decade)) * decade
    return [float(f"{tick:.6g}") for tick in ticks if values.min() < tick < 0.99 * highest]


def _mark_places(sheet: MapSheet, sources: Sequence[Point], source_name: Any) -> None:
    sheet.places("source", sources, sheet.pen.say(source_name), named=len(sources) > 1)
    sheet.places("receptor", sheet.project.receptors, sheet.pen.title("receptor"))
