"""Where samples were taken, and which cells of ground exceed."""

from collections.abc import Mapping, Sequence
from typing import Any

import shapely
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from generator.chapters.soil.schema import Cell
from generator.figures.map_frame import MapFrame
from generator.figures.map_sheet import MapSheet
from generator.figures.pen import Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.evaluation.limits import Verdict
from models.geometry.grid import Grid

__all__ = ["cells", "points"]

LOOKS: dict[str, dict[str, Any]] = {
    "met": {"fc": "white"},
    "not_evaluated": {"fc": "white", "hatch": "..."},
    "leachate": {"fc": "0.6"},
    "content": {"fc": "white", "hatch": "xxxx"},
    "leachate_content": {"fc": "0.2"},
}


def points(pen: Pen, project: Project, sampled: Sequence[Point]) -> Figure:
    """The survey points, with the whole site."""
    shown = [point.position for point in sampled] + (project.site.boundary if project.site else [])
    sheet = MapSheet(pen, Grid.around(shown), project)
    sheet.places("receptor", sampled, pen.title("laboratory.points"))
    return sheet.finish()


def cells(pen: Pen, project: Project, sampled: Sequence[Cell], verdicts: Mapping[str, Mapping[str, str]]) -> Figure:
    """The cells, shaded by the tests that they fail. `verdicts` is by cell and then by test."""
    corners = [(c.east_m + way * c.side_m / 2, c.north_m + way * c.side_m / 2) for c in sampled for way in (-1, 1)]
    sheet = MapSheet(pen, MapFrame.closely_round(corners), project)
    drawn = {}
    for cell in sorted(sampled, key=lambda cell: -cell.side_m):
        state, corner = _state(verdicts[cell.id]), (cell.east_m - cell.side_m / 2, cell.north_m - cell.side_m / 2)
        square = Rectangle(corner, cell.side_m, cell.side_m, ec="black", zorder=2.6, **LOOKS[state])
        drawn[state] = sheet.axes.add_patch(square)
    for cell in sorted(sampled, key=lambda cell: cell.side_m):
        sheet.name_area(shapely.Point(cell.position).buffer(cell.side_m / 2, cap_style="square"), pen.say(cell.id))
    for state in filter(drawn.__contains__, LOOKS):
        sheet.explain(drawn[state], pen.title(f"laboratory.cell.{state}"))
    return sheet.finish()


def _state(by_test: Mapping[str, str]) -> str:
    failed = "_".join(test for test, verdict in by_test.items() if verdict == Verdict.EXCEEDED)
    return failed or ("not_evaluated" if Verdict.NOT_EVALUATED in by_test.values() else "met")
