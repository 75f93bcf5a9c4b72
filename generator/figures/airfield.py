"""What several maps draw of an airfield."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from generator.figures.map_sheet import MapSheet
from generator.figures.pen import DASHES
from generator.study.schema import Project
from models.geometry.grid import Position


def draw_runways(sheet: MapSheet, project: Project) -> None:
    """With the helipads."""
    runways = project.airfield.runways if project.airfield else []
    paths = [[end.position for end in runway.ends] for runway in runways]
    sheet.lines(paths, sheet.pen.title("airport.runway"), color="0.25", lw=2.6, solid_capstyle="butt")
    pads = project.airfield.helipads if project.airfield else []
    sheet.mark("helipad", [pad.position for pad in pads], sheet.pen.title("airport.helipad"))


def name_runway_ends(sheet: MapSheet, project: Project) -> None:
    for runway in project.airfield.runways if project.airfield else ():
        for end, other in (runway.ends, runway.ends[::-1]):
            beyond = np.subtract(end.position, other.position) * 4 * sheet.metres_per_pt / runway.length_m
            sheet.name_at([end.position + beyond], sheet.pen.say(end.label))


def draw_taxiways_and_aprons(sheet: MapSheet, project: Project) -> None:
    if airport := project.air and project.air.airport:
        paths = [way.path for way in airport.taxiways]
        sheet.lines(paths, sheet.pen.title("airport.taxiway"), color="black", lw=0.7, ls=DASHES[4])
        fill(sheet, "apron", [apron.corners for apron in airport.aprons], fc="0.8")


def fill(sheet: MapSheet, term: str, areas: Sequence[Sequence[Position]], **style: Any) -> None:
    """With one line in the legend."""
    drawn = [sheet.axes.fill(*np.transpose(area), ec="0.2", zorder=2, **style)[0] for area in areas]
    for patch in drawn[:1]:
        sheet.explain(patch, sheet.pen.title(f"airport.{term}"))
