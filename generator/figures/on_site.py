"""Maps of the noise and vibration of sources on the site."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure

from generator.chapters.on_site.schema import SiteActivity
from generator.figures.contouring import draw_contours, on_own_side, sheet_for
from generator.figures.map_sheet import MapSheet
from generator.figures.maps import mark_maximum
from generator.figures.pen import Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.geometry.grid import Grid

__all__ = ["contours", "layout"]

MOST_LEVELS = 6
FAINT_DB = 15  # no contour is drawn at or below this, unless the whole map is so faint
QUIETEST_PERCENT = 2  # of the map, such as the strip behind a fence, which gets no contours of its own
NEARBY = 3  # a dwelling is taken into a layout if it is within this many half widths of the site's own map


def layout(pen: Pen, project: Project, activity: SiteActivity, scene: Mapping[str, Any]) -> Figure:
    """Sources by their numbers, and the places predicted. `scene` has `sources`, `fences` and `fence`."""
    assert project.site
    dwellings = [dwelling.place(project.receptors) for dwelling in activity.receptors]
    own = Grid.around(project.site.boundary)
    near = Grid(own.centre_east_m, own.centre_north_m, NEARBY * own.half_width_m)
    grid = Grid.around(project.site.boundary + [place.position for place in dwellings if near.holds(*place.position)])
    sheet = _with_scene(MapSheet(pen, grid, project), scene, numbered=True)
    sheet.places("receptor", [*activity.boundary_points, *dwellings], pen.title("receptor"))
    return sheet.finish()


def contours(pen: Pen, project: Project, activity: SiteActivity, scene: Mapping[str, Any], case: Any) -> Figure:
    """`case` is the results of a stage or a time band. The levels suit the land outside the site."""
    assert project.site
    grid, values, top = Grid(**case["map"]["grid"]), np.array(case["map"]["values"]), case["max"]
    sheet = _with_scene(sheet_for(pen, project, case["map"]), scene, numbered=False)
    mark_maximum(sheet, top, pen.title("on_site.max"), top["level"])
    if "outside" in case and case["outside"]["level"].value > top["level"].value:
        mark_maximum(sheet, case["outside"], pen.title("on_site.outside"), case["outside"]["level"], "beyond")
    sheet.places("receptor", [d.place(project.receptors) for d in activity.receptors], pen.title("receptor"))
    outside = ~shapely.contains_xy(shapely.Polygon(project.site.boundary), *np.meshgrid(*grid.axes))
    high = values[outside].max(initial=top["level"].value)
    low = max(values.min(), min(FAINT_DB, high - FAINT_DB))
    step = next((step for step in (2, 5) if high - low < step * MOST_LEVELS), 10)
    floor = max(low, np.percentile(values, QUIETEST_PERCENT))
    levels = [float(level) for level in range(0, int(high) + 2 * step, step) if floor < level < values.max()]
    if fences := [fence.path for fence in scene["fences"]]:
        grid, values = on_own_side(grid, values, fences)
        sheet.legend.notes.append(pen.word("map.jumps_at", fence=pen.word(f"on_site.{scene['fence']}")))
    section = ".".join(top["level"].id.split(".")[:2])
    draw_contours(sheet, grid, values, levels[:MOST_LEVELS], pen.title(f"map.level.{section}", "dB"))
    return sheet.finish()


def _with_scene(sheet: MapSheet, scene: Mapping[str, Any], *, numbered: bool) -> MapSheet:
    pen = sheet.pen
    dotted: dict[str, Any] = {"color": "black", "lw": 4, "ls": (0, (0.25, 0.9)), "zorder": 3.5}
    fences = [sheet.axes.plot(*np.transpose(fence.path), **dotted)[0] for fence in scene["fences"]]
    _explain(sheet, fences, scene["fence"])

    points, surfaces = [], []
    for number, source in scene["sources"]:
        for surface in getattr(source, "surfaces", ()):
            line = shapely.get_coordinates(surface.plan)
            surfaces += sheet.axes.plot(*line.T, color="0.4", lw=2.2, solid_capstyle="butt", zorder=4)
        if isinstance(source, Point):
            points.append(Point(id=str(number), east_m=source.east_m, north_m=source.north_m))
        else:
            middle = shapely.GeometryCollection([surface.plan for surface in source.surfaces]).envelope.centroid
            points.append(Point(id=str(number), east_m=middle.x, north_m=middle.y))
    _explain(sheet, surfaces, "radiating")
    sheet.places("source", points, pen.title("on_site.numbered_source" if numbered else "sources"), named=numbered)
    return sheet


def _explain(sheet: MapSheet, drawn: Sequence[Any], term: str) -> None:
    if drawn:
        sheet.explain(drawn[0], sheet.pen.title(f"on_site.{term}"))
