"""The drawings of the chapter on aircraft noise."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from generator.figures.airfield import draw_runways
from generator.figures.contouring import draw_contours, sheet_for
from generator.figures.map_sheet import MapSheet
from generator.figures.pen import DASHES, Pen
from generator.study.schema import Project
from models.geometry.grid import Grid

__all__ = ["contours", "locations"]


def locations(pen: Pen, project: Project, *, routes: bool = False) -> Figure:
    """The site, the runways and the receptors, and with `routes` the ground tracks."""
    assert project.aircraft_noise
    airfield, shown = project.airfield, [receptor.position for receptor in project.aircraft_noise.receptors]
    shown += project.site.boundary if project.site else []
    if airfield:
        shown += [end.position for end in airfield.ends_and_pads]
        shown += [corner for route in airfield.routes for corner in route.track] if routes else []
    sheet = _with_places(MapSheet(pen, Grid.around(shown), project))
    for route in airfield.routes if airfield and routes else ():
        assert airfield
        index = [other.id for other in airfield.routes if other.operation is route.operation].index(route.id)
        style: dict[str, Any] = {"color": "0.7", "lw": 2.6, "zorder": 1}
        if route.operation == "arrival":
            style = {"color": "black", "lw": 0.8, "zorder": 2}
        track = airfield.flight_path(route).outward_corners()[:, :2]
        (line,) = sheet.axes.plot(*track.T, ls=DASHES[index % len(DASHES)], **style)
        sheet.explain(
            line, pen.word("airport.route", name=route.label, operation=pen.word(f"airport.{route.operation}"))
        )
    return sheet.finish()


def contours(pen: Pen, project: Project, field: Any, present: Any = None) -> Figure:
    """The map of one scenario, with the contours of the `present` map dashed."""
    assert project.aircraft_noise
    assert project.aircraft_noise.flights
    levels = sorted(set(project.aircraft_noise.flights.contours_db))
    sheet, values = _with_places(sheet_for(pen, project, field)), np.array(field["values"])
    reached = [level for level in levels if values.min() < level < values.max()]
    draw_contours(sheet, Grid(**field["grid"]), values, reached, pen.title("map.lden", "dB"))
    if present:
        dashes: Any = DASHES[4]
        axes = Grid(**present["grid"]).axes
        sheet.axes.contour(*axes, present["values"], levels, colors="k", linewidths=0.5, linestyles=[dashes])
        sheet.explain(Line2D([], [], color="k", lw=0.5, ls=dashes), pen.title("aircraft_noise.present_contour"))
    return sheet.finish()


def _with_places(sheet: MapSheet) -> MapSheet:
    pen, project = sheet.pen, sheet.project
    assert project.aircraft_noise
    draw_runways(sheet, project)
    sheet.places("receptor", project.aircraft_noise.receptors, pen.title("aircraft_noise.place_marker"))
    return sheet
