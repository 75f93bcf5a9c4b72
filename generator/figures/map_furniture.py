"""What stands in the corners of a map: the north arrow, the scale bar, a word on its scale and an inset."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle
from matplotlib.ticker import MaxNLocator

from generator.figures.lettering import BASELINE_PT, LINE_PT, Lettering, half_size, width_pt
from generator.figures.map_frame import MapFrame
from generator.figures.pen import Pen
from models.common.arrays import FloatArray

TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT = (0, 1), (1, 1), (0, 0), (1, 0)
CORNERS = (BOTTOM_RIGHT, BOTTOM_LEFT, TOP_LEFT, TOP_RIGHT)
RIGHT, UP = np.eye(2)
INSET_PT, MARGIN_PT, ZORDER = 130, 4, 7


class Furniture:
    """Each piece takes its usual corner, or else one where it hides no marker."""

    def __init__(self, pen: Pen, axes: Axes, frame: MapFrame, lettering: Lettering) -> None:
        self.pen, self.axes, self.frame, self.lettering = pen, axes, frame, lettering

    def write(self, centre: FloatArray, text: str, colour: str = "black", zorder: float = ZORDER) -> None:
        """Line by line, so that each lies where it was measured."""
        lines = text.split("\n")
        for row, line in enumerate(lines):
            x, y = self.frame.on_ground(centre + UP * (((len(lines) - 1) / 2 - row) * LINE_PT - BASELINE_PT))
            self.axes.text(x, y, line, ha="center", color=colour, zorder=zorder)

    def plate(self, centre: FloatArray, half: FloatArray, edge: str = "none", zorder: float = ZORDER) -> None:
        self._rectangle(centre - half, 2 * half, "white", edge, zorder)

    def north_arrow(self) -> None:
        centre = self._corner(half := np.array([9.0, 21.0]), TOP_RIGHT)
        self.plate(centre, half)
        for side, fill in ((-6, "black"), (6, "white")):
            corners = self.frame.on_ground(centre + np.array([(0, 9), (side, -19), (0, -13)]))
            self.axes.add_patch(Polygon(corners, fc=fill, ec="black", zorder=ZORDER))
        self.write(centre + 15 * UP, "N")

    def scale_bar(self) -> None:
        length_m = float(MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(0, 1.1 * self.frame.grid.half_width_m)[1])
        length, end = length_m / self.frame.metres_per_pt, distance(self.pen, length_m)
        centre = self._corner(half := np.array([(length + width_pt(end) / 2) / 2 + 5, 10]), BOTTOM_LEFT)
        self.plate(centre, half)
        start = centre - half + (6, 3)
        for step, fill in enumerate(("black", "white")):
            self._rectangle(start + step * length / 2 * RIGHT, np.array([length / 2, 3]), fill, "black", ZORDER)
        self.write(start + 10 * UP, "0")
        self.write(start + length * RIGHT + 10 * UP, end)

    def tag(self, text: str) -> None:
        centre = self._corner(half := half_size(text) + 3, TOP_LEFT)
        self.plate(centre, half, "black")
        self.write(centre, text)

    def inset(self, title: str) -> Axes:
        """A square under its title."""
        centre = self._corner(half := np.array([INSET_PT, INSET_PT + LINE_PT + 2]) / 2, BOTTOM_RIGHT)
        self.plate(centre, half, "black")
        self.write(centre + INSET_PT / 2 * UP, title)
        left, low, width, height = (np.array([centre - half, (INSET_PT, INSET_PT)]) / self.frame.size_pt).ravel()
        return self.axes.inset_axes((left, low, width, height), zorder=ZORDER + 1)

    def _corner(self, half: FloatArray, usual: tuple[int, int]) -> FloatArray:
        centres = half + MARGIN_PT + np.array([usual, *CORNERS]) * (self.frame.size_pt - 2 * (half + MARGIN_PT))
        centres = np.vstack([centres, (centres[0] + centres[1:]) / 2])
        centre = centres[np.argmax(self.lettering.clearance(centres, half).clip(max=0))]
        self.lettering.reserve(centre, half)
        return centre

    def _rectangle(self, corner: FloatArray, sides: FloatArray, fill: str, edge: str, zorder: float) -> None:
        (east, north), (width, height) = self.frame.on_ground(corner), sides * self.frame.metres_per_pt
        self.axes.add_artist(Rectangle((east, north), width, height, fc=fill, ec=edge, zorder=zorder))


def distance(pen: Pen, length_m: float) -> str:
    """To two figures."""
    rounded, space = float(f"{length_m:.2g}"), pen.translator.t("", " ")
    return f"{rounded / 1000:g}{space}km" if rounded >= 1000 else f"{rounded:g}{space}m"
