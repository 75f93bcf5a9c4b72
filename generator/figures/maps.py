"""Location maps and contour maps."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from generator.figures.map_sheet import MapSheet
from generator.figures.pen import Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.common.arrays import FloatArray
from models.common.rounding import decimals_in
from models.geometry.grid import Grid

__all__ = ["contours", "locations"]

SHORTEST_LABELLED = 0.2  # of the map's half width


def locations(pen: Pen, project: Project, sources: Sequence[Point], source_name: Any) -> Figure:
    """The site, the sources and the receptors."""
    shown = [point.position for point in project.receptors] + (project.site.boundary if project.site else [])
    grid = Grid.around([source.position for source in sources], shown)
    return _sheet(pen, project, grid, sources, source_name).finish()


def contours(
    pen: Pen, project: Project, field: Mapping[str, Any], maximum: Any, sources: Sequence[Point], source_name: Any
) -> Figure:
    """`field` is a map dataset, and `maximum` the results `east`, `north` and `contribution` of its highest point."""
    sheet = _sheet(pen, project, Grid(**field["grid"]), sources, source_name)
    mark_maximum(sheet, field, maximum)
    sheet.name_places()
    values = np.array(field["values"])
    draw_contours(sheet, values, even_levels(values), field["unit"])
    return sheet.finish()


def mark_maximum(sheet: MapSheet, field: Mapping[str, Any], maximum: Any) -> None:
    pen, top = sheet.pen, maximum["contribution"]
    if top.value > 0:
        text = f"{pen.title(field['term'])}\n{pen.say(top)} {top.unit}"
        sheet.mark("maximum", [(maximum["east"].value, maximum["north"].value)], text)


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


def draw_contours(sheet: MapSheet, values: FloatArray, levels: Sequence[float], unit: str) -> None:
    """Labelled lines, with greys that darken towards the higher side."""
    if not levels:
        return
    greys = [str(grey) for grey in np.linspace(0.96, 0.68, len(levels))]
    sheet.axes.contourf(*sheet.grid.axes, values, [*levels, np.finfo(np.float32).max], colors=greys, zorder=1)
    lines = sheet.axes.contour(
        *sheet.grid.axes, values, levels, colors="0.15", linewidths=0.5, linestyles="solid", zorder=2
    )
    sheet.explain(Line2D([], [], color="0.15", lw=0.5), sheet.pen.title("contour", unit))
    decimals = max(map(decimals_in, levels))
    for level, segments in reversed(list(zip(levels, lines.allsegs, strict=True))):
        lengths = [float(np.hypot(*np.diff(segment, axis=0).T).sum()) for segment in segments]
        for rank, index in enumerate(np.argsort(lengths)[::-1][:3]):
            if lengths[index] > (SHORTEST_LABELLED * sheet.grid.half_width_m if rank else 0):
                sheet.label_line(segments[index], sheet.pen.translator.fixed(level, decimals))


def _sheet(pen: Pen, project: Project, grid: Grid, sources: Sequence[Point], source_name: Any) -> MapSheet:
    sheet = MapSheet(pen, grid, project)
    sheet.places("source", sources, pen.say(source_name), named=len(sources) > 1)
    sheet.places("receptor", project.receptors, pen.title("receptor"))
    return sheet
