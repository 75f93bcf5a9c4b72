"""The map of what a revision changes."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from generator.figures.map_sheet import MapSheet
from generator.figures.maps import SHORTEST_LABELLED, stepped_levels
from generator.figures.pen import DASHES, Pen
from generator.study.schema import Project
from models.common.arrays import FloatArray

__all__ = ["contours"]

MOST_LEVELS = 4
PEAK_PERCENTILE = 99.5  # a source on the ground has a peak too narrow for contours


def contours(pen: Pen, project: Project, field: Any) -> Figure:
    """`field` is a `DifferenceMap`. A rise has solid lines on grey, and a fall dashed lines on white."""
    sheet = MapSheet(pen, field.grid, project)
    sheet.places("receptor", project.receptors, pen.title("receptor"))
    sheet.mark("maximum", [field.greatest_at], pen.title("diff.greatest"))
    sheet.name_places()
    sizes = np.abs(np.nan_to_num(field.values))
    levels = stepped_levels(np.append(sizes, 0), float(np.percentile(sizes[sizes > 0], PEAK_PERCENTILE)))[-MOST_LEVELS:]
    if rises := [level for level in levels if level < field.extent[1]]:
        greys = [str(grey) for grey in np.linspace(0.95, 0.7, len(rises))]
        sheet.axes.contourf(*field.grid.axes, field.values, [*rises, 2 * sizes.max()], colors=greys, zorder=1)
        _lines(sheet, field.values, rises, DASHES[0], pen.title("diff.rise", field.unit))
    if falls := [-level for level in reversed(levels) if -level > field.extent[0]]:
        _lines(sheet, field.values, falls, DASHES[1], pen.title("diff.fall", field.unit))
    return sheet.finish()


def _lines(sheet: MapSheet, values: FloatArray, levels: list[float], dash: Any, meaning: str) -> None:
    lines = sheet.axes.contour(*sheet.grid.axes, values, levels, colors="0.15", linewidths=0.5, linestyles=[dash])
    sheet.explain(Line2D([], [], color="0.15", lw=0.5, ls=dash), meaning)
    for level, segments in zip(levels, lines.allsegs, strict=True):
        longest = max(segments, key=len, default=np.zeros((0, 2)))
        if np.hypot(*np.diff(longest, axis=0).T).sum() > SHORTEST_LABELLED * sheet.grid.half_width_m:
            sheet.label_line(longest, ("+" if level > 0 else "") + sheet.pen.say(level))
