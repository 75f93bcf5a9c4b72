"""The map of what needs special care round the site."""

from matplotlib.figure import Figure

from generator.figures.map_sheet import MapSheet
from generator.figures.pen import Pen
from generator.project.parts import Point
from generator.study.schema import Project
from models.geometry.grid import Grid

__all__ = ["facilities"]


def facilities(pen: Pen, project: Project) -> Figure:
    """The schools, hospitals and the like, with the whole site."""
    points = [
        Point.model_construct(id=one.id, name=one.name, east_m=one.position[0], north_m=one.position[1])
        for one in (premises.named for premises in project.premises if premises.use == "sensitive")
    ]
    sheet = MapSheet(pen, Grid.around([*project.extent, *(point.position for point in points)]), project)
    sheet.places("receptor", points, pen.title("surroundings.facility"))
    return sheet.finish()
