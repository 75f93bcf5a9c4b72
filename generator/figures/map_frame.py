"""The ground that a map shows, and its measure on the page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes

from generator.figures.pen import MM_PER_INCH, TEXT_WIDTH_MM
from models.common.arrays import FloatArray
from models.geometry.grid import LEAST_HALF_WIDTH_M, MARGIN, Grid, Position

EDGE_PT = 0.9  # for the line of the frame
WIDTH_PT = TEXT_WIDTH_MM / MM_PER_INCH * 72 - 2 * EDGE_PT
LOWEST, ROOM_FOR_NAMES = 0.6, 0.2  # of the width


@dataclass(frozen=True)
class MapFrame:
    """The whole width of `grid`, and the middle `tallness` of its height."""

    grid: Grid
    tallness: float = 1.0

    @classmethod
    def closely_round(cls, positions: Sequence[Position]) -> "MapFrame":
        """A plan has no contours, and so need be neither round in width nor square."""
        spans = np.ptp(positions, axis=0)
        half_width_m = max(MARGIN * float(spans.max()) / 2, LEAST_HALF_WIDTH_M)
        tallness = np.clip(spans[1] / (2 * half_width_m) + ROOM_FOR_NAMES, LOWEST, 1)
        return cls(replace(Grid.around(positions), half_width_m=half_width_m), float(tallness))

    @property
    def size_pt(self) -> FloatArray:
        return np.array([1, self.tallness]) * WIDTH_PT

    @property
    def metres_per_pt(self) -> float:
        return 2 * self.grid.half_width_m / WIDTH_PT

    @property
    def centre(self) -> FloatArray:
        return np.array([self.grid.centre_east_m, self.grid.centre_north_m])

    @property
    def box(self) -> shapely.Polygon:
        return shapely.box(*self.on_ground([0, 0]), *self.on_ground(self.size_pt))

    def holds(self, position: Any) -> bool:
        return bool((np.abs(position - self.centre) <= (self.size_pt / 2 + 1e-6) * self.metres_per_pt).all())

    def on_page(self, positions: Any) -> FloatArray:
        """Points from the bottom left corner."""
        return (positions - self.centre) / self.metres_per_pt + self.size_pt / 2

    def on_ground(self, points: Any) -> FloatArray:
        return (points - self.size_pt / 2) * self.metres_per_pt + self.centre

    def fit(self, axes: Axes) -> None:
        west, south, east, north = self.box.bounds
        axes.set(xlim=(west, east), ylim=(south, north), xticks=[], yticks=[])
