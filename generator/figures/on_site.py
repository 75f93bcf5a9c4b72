"""Maps of the noise and vibration of sources on the site."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from generator.chapters.on_site.schema import SiteActivity
from generator.figures.map_sheet import MapSheet
from generator.figures.maps import draw_contours
from generator.figures.pen import Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.common.arrays import BoolArray
from models.geometry.grid import Grid, Position

__all__ = ["contours", "layout"]

MOST_LEVELS = 7
NEARBY = 3  # a dwelling is taken into a layout if it is within this many half widths of the site's own map


def layout(pen: Pen, project: Project, activity: SiteActivity, scene: Mapping[str, Any]) -> Figure:
    """Sources by their numbers, and the places predicted. `scene` has `sources`, `fences`, `fence` and `buildings`."""
    assert project.site
    dwellings = [dwelling.place(project.receptors) for dwelling in activity.receptors]
    own = Grid.around(project.site.boundary)
    near = Grid(own.centre_east_m, own.centre_north_m, NEARBY * own.half_width_m)
    grid = Grid.around(project.site.boundary + [place.position for place in dwellings if near.holds(*place.position)])
    sheet = _sheet(pen, project, grid, scene, numbered=True)
    sheet.places("receptor", [*activity.boundary_points, *dwellings], pen.title("receptor"))
    return sheet.finish()


def contours(pen: Pen, project: Project, activity: SiteActivity, scene: Mapping[str, Any], case: Any) -> Figure:
    """`case` is the results of a stage or a time band. The levels suit the land outside the site."""
    assert project.site
    grid, values, top = Grid(**case["map"]["grid"]), np.array(case["map"]["values"]), case["max"]
    sheet = _sheet(pen, project, grid, scene, numbered=False)
    text = f"{pen.title('on_site.max')}\n{pen.say(top['level'])} dB"
    sheet.mark("maximum", [(top["east"].value, top["north"].value)], text)
    sheet.places("receptor", [d.place(project.receptors) for d in activity.receptors], pen.title("receptor"))
    sheet.name_places()
    outside = ~shapely.contains_xy(shapely.Polygon(project.site.boundary), *np.meshgrid(*grid.axes))
    low, high = values.min(), values[outside].max(initial=top["level"].value)
    step = next((step for step in (2, 5) if high - low < step * MOST_LEVELS), 10)
    levels = [float(level) for level in range(0, int(high) + 2 * step, step) if low < level < values.max()]
    draw_contours(
        sheet,
        np.ma.masked_where(_beside([fence.path for fence in scene["fences"]], grid), values),
        levels[-MOST_LEVELS:],
        "dB",
    )
    return sheet.finish()


def _beside(fences: Sequence[Sequence[Position]], grid: Grid) -> BoolArray:
    """The level jumps at a fence, so a contour drawn between grid points on its two sides would be false."""
    east, north = grid.axes
    points = shapely.points(*np.meshgrid(east, north))
    return shapely.dwithin(shapely.MultiLineString(list(fences)), points, 0.75 * (east[1] - east[0]))


def _sheet(pen: Pen, project: Project, grid: Grid, scene: Mapping[str, Any], *, numbered: bool) -> MapSheet:
    sheet = MapSheet(pen, grid, project)
    blocks = [Polygon(b.outline, fc="white", ec="0.25", lw=0.6, hatch="....", zorder=3) for b in scene["buildings"]]
    _explain(sheet, [sheet.axes.add_patch(block) for block in blocks], "building")
    dotted: dict[str, Any] = {"color": "0.45", "lw": 3, "ls": (0, (0.4, 0.9)), "zorder": 3.5}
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
