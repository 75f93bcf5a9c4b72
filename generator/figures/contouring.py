"""The contours of a field on a map: their greys, lines and figures, and their key."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from generator.figures.map_frame import MapFrame
from generator.figures.map_furniture import distance
from generator.figures.map_sheet import MARKERS, MapSheet
from generator.figures.pen import Pen
from generator.study.schema import Project
from models.air.pollutants import Pollutant
from models.common.arrays import FloatArray
from models.common.rounding import decimals_in
from models.geometry.grid import Grid, Position

PALEST, DARKEST, WIDEST_STEP = 0.91, 0.5, 0.12
SHORTEST_LABELLED_PT = 45
FINE_POINTS = 240
LINE: dict[str, Any] = {"color": "0.1", "lw": 0.5}


def sheet_for(pen: Pen, project: Project, field: Mapping[str, Any]) -> MapSheet:
    """At the scale of the section, unless the field is too small to fill that."""
    grid = Grid(**field["grid"])
    fills = MapFrame(grid).box.buffer(0.03 * grid.half_width_m).covers(MapFrame(pen.section_grid or grid).box)
    return MapSheet(pen, grid if fills else MapFrame(grid), project)


def concentration_named(pen: Pen, result_id: str, term: str = "") -> str:
    """What a map of air shows, from the id of one of its results."""
    steps = result_id.split(".")
    if not (pollutants := [step for step in steps if step in set(Pollutant)]):
        return pen.word("map.contribution")
    term = term or ("map.one_hour" if "one_hour" in steps else "map.annual")
    return pen.word(term, pollutant=pen.word(pollutants[-1]))


def draw_contours(
    sheet: MapSheet,
    grid: Grid,
    values: FloatArray,
    levels: Sequence[float],
    title: str,
    peak: Position | None = None,
) -> None:
    """Labelled lines, with greys that darken towards the higher side. `title` names the quantity and its unit.

    A field that is wider than the map is shown whole in an inset, with its `peak`.
    """
    sheet.legend.quantity = title
    if not levels:
        return
    greys = _fill(sheet.axes, grid, values, levels)
    figures = [sheet.pen.translator.fixed(level, max(map(decimals_in, levels))) for level in levels]
    draw_lines(sheet, grid, values, dict(zip(levels, figures, strict=True)))
    sheet.legend.steps = list(zip(greys, figures, strict=True))
    if grid.half_width_m > 1.05 * sheet.frame.grid.half_width_m:
        heading = sheet.pen.title("map.inset", side=distance(sheet.pen, 2 * grid.half_width_m))
        sheet.inset = heading, partial(_draw_whole, sheet.frame, grid, values, levels, peak)


def draw_lines(
    sheet: MapSheet, grid: Grid, values: FloatArray, figures: Mapping[float, str], dashes: Any = "-"
) -> Line2D:
    """The longest lines of each level carry its figure. Returns their symbol."""
    look = {"colors": LINE["color"], "linewidths": LINE["lw"], "linestyles": [dashes]}
    lines = sheet.axes.contour(*grid.axes, values, list(figures), zorder=2, **look)
    for figure, segments in reversed(list(zip(figures.values(), lines.allsegs, strict=True))):
        seen = [shapely.LineString(one) & sheet.frame.box for one in segments if len(one) > 1]
        for rank, line in enumerate(sorted(seen, key=lambda line: -line.length)[:3]):
            if line.length > SHORTEST_LABELLED_PT * sheet.metres_per_pt * (3 if rank else 1):
                sheet.label_line(shapely.get_coordinates(line.segmentize(4 * sheet.metres_per_pt)), figure)
    return Line2D([], [], ls=dashes, **LINE)


def on_own_side(grid: Grid, values: FloatArray, fences: Sequence[Sequence[Position]]) -> tuple[Grid, FloatArray]:
    """The field on a finer grid, each point of which is interpolated from its own side of the fences alone.

    The level jumps at a fence, so a value between grid points on its two sides would be false.
    """
    fine = replace(grid, points=(grid.points - 1) * max(1, FINE_POINTS // (grid.points - 1)) + 1)
    rows, columns = np.meshgrid(*[np.linspace(0, grid.points - 1, fine.points)] * 2, indexing="ij")
    east, north = grid.axes
    points, walls = np.stack(np.meshgrid(*fine.axes), axis=-1), shapely.MultiLineString(list(fences))
    is_near = shapely.contains_xy(walls.buffer(1.5 * (east[1] - east[0])), points[..., 0], points[..., 1])
    total, weights = np.zeros(rows.shape), np.zeros(rows.shape)
    for up, right in np.ndindex(2, 2):
        row, column = (at.astype(int).clip(max=grid.points - 2) + step for at, step in ((rows, up), (columns, right)))
        weight = (1 - np.abs(rows - row)) * (1 - np.abs(columns - column)) + 1e-9
        corners = np.column_stack([east[column[is_near]], north[row[is_near]]])
        weight[is_near] *= ~shapely.intersects(walls, shapely.linestrings(np.stack([points[is_near], corners], axis=1)))
        total, weights = total + weight * values[row, column], weights + weight
    nearest = values[np.rint(rows).astype(int), np.rint(columns).astype(int)]
    return fine, np.divide(total, weights, out=nearest.astype(float), where=weights > 0)


def _fill(axes: Axes, grid: Grid, values: FloatArray, levels: Sequence[float]) -> list[str]:
    darkest = max(DARKEST, PALEST - WIDEST_STEP * (len(levels) - 1))
    greys = [f"{grey:.2f}" for grey in np.linspace(PALEST, darkest, len(levels))]
    axes.contourf(*grid.axes, values, [*levels, np.finfo(np.float32).max], colors=greys, zorder=1)
    return greys


def _draw_whole(
    shown: MapFrame, grid: Grid, values: FloatArray, levels: Sequence[float], peak: Position | None, axes: Axes
) -> None:
    _fill(axes, grid, values, levels)
    axes.contour(*grid.axes, values, levels, colors=LINE["color"], linewidths=0.3, linestyles="solid")
    axes.plot(*shapely.get_coordinates(shown.box).T, color="black", lw=0.8)
    if peak:
        axes.plot(*peak, **MARKERS["maximum"])
    MapFrame(grid).fit(axes)
