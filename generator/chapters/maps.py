"""The area that a map covers, and its grid as a dataset."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from typing import Annotated, Any

import numpy as np

from generator.project.block import Block
from generator.project.fields import Typed, between
from generator.results.recorder import Scope
from generator.results.records import Level
from models.common.arrays import FloatArray
from models.common.units import in_km
from models.geometry.grid import Grid, Position
from models.geometry.maximum import FARTHEST_M, Peak, is_out_of_reach

MOST_POINTS = 1001
STORED_DIGITS = 4


class MapArea(Block):
    """A square about the sources. It only frames the map: maxima are sought free of it."""

    half_width_m: Annotated[float, between(10, 100_000), Typed] | None = None
    """From the centre to an edge. Left out, the map takes in the receptors and the maximum."""
    points: Annotated[int, between(21, MOST_POINTS), Typed] = Grid.points
    """Grid points along each side."""

    def grid(self, about: Sequence[Position], showing: Iterable[Position]) -> Grid:
        fitted = Grid.around(about, showing)
        return replace(fitted, half_width_m=self.half_width_m or fitted.half_width_m, points=self.points)

    def note_if_off(self, scope: Scope, grid: Grid, peak: Peak) -> None:
        if not grid.holds(peak.east_m, peak.north_m):
            scope.find(Level.WARNING, "maximum_off_map", key=self.input("half_width_m").path)


def note_if_out_of_reach(scope: Scope, distance_m: float) -> None:
    if is_out_of_reach(distance_m):
        scope.find(Level.ERROR, "maximum_out_of_reach", reach=in_km(FARTHEST_M))


def stored(values: FloatArray) -> list[Any]:
    """Numbers that are only ever drawn, cut to the digits that a drawing can show, as lists of the same shape."""
    size = np.abs(values)
    exponent = np.floor(np.log10(size, where=size > 0, out=np.zeros(size.shape)))
    # Powers of ten are exact up to 10²², so each result is the float that its short decimal form reads as.
    places = (STORED_DIGITS - 1 - exponent).clip(0, 22)
    return (np.rint(values * 10.0**places) / 10.0**places + 0.0).tolist()


def map_content(grid: Grid, values: FloatArray, unit: str) -> dict[str, Any]:
    return {"grid": asdict(grid), "unit": unit, "values": stored(values)}
