"""The map of what a revision changes."""

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from generator.figures.contouring import draw_contours, draw_lines
from generator.figures.map_sheet import MapSheet
from generator.figures.maps import stepped_levels
from generator.figures.pen import DASHES, Pen
from generator.study.schema import Project

__all__ = ["contours"]

MOST_LEVELS = 4
PEAK_PERCENTILE = 99.5  # a source on the ground has a peak too narrow for contours


def contours(pen: Pen, project: Project, field: Any) -> Figure:
    """`field` is a `DifferenceMap`. A rise has solid lines on grey, and a fall dashed lines on white."""
    sheet = MapSheet(replace(pen, section_grid=None), field.grid, project)
    sheet.places("receptor", project.receptors, pen.title("receptor"))
    sheet.mark("maximum", [field.greatest_at], pen.title("diff.greatest"))
    sizes = np.abs(np.nan_to_num(field.values))
    levels = stepped_levels(np.append(sizes, 0), float(np.percentile(sizes[sizes > 0], PEAK_PERCENTILE)))[-MOST_LEVELS:]
    if rises := [level for level in levels if level < field.extent[1]]:
        draw_contours(sheet, field.grid, field.values, rises, pen.title("diff.rise", field.unit))
    if falls := {-level: pen.say(-level) for level in reversed(levels) if -level > field.extent[0]}:
        sheet.explain(draw_lines(sheet, field.grid, field.values, falls, DASHES[1]), pen.title("diff.fall", field.unit))
    return sheet.finish()
