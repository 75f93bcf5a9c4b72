"""A regular grid of points on the ground, for maps."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from models.common.arrays import FloatArray, Surface

Position = tuple[float, float]
MARGIN = 1.15
LEAST_HALF_WIDTH_M = 50.0
_ROUND_STEPS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


def round_up(length: float) -> float:
    """The least round figure, such as 150, 2,500 or 4,000, that is at least `length`."""
    decade = 10.0 ** math.floor(math.log10(length))
    return next(step * decade for step in _ROUND_STEPS if step * decade >= length * (1 - 1e-9))


@dataclass(frozen=True)
class Grid:
    """A square about a centre, with `points` along each side."""

    centre_east_m: float
    centre_north_m: float
    half_width_m: float
    points: int = 161

    @classmethod
    def around(cls, about: Sequence[Position], showing: Iterable[Position] = ()) -> "Grid":
        """Centred on the positions `about`, and wide enough for those and the others."""
        centre = (np.min(about, axis=0) + np.max(about, axis=0)) / 2
        reach = float(np.abs(np.array([*about, *showing]) - centre).max())
        return cls(float(centre[0]), float(centre[1]), round_up(max(MARGIN * reach, LEAST_HALF_WIDTH_M)))

    @property
    def axes(self) -> tuple[FloatArray, FloatArray]:
        """The east and the north coordinates."""
        side = np.linspace(-self.half_width_m, self.half_width_m, self.points)
        return self.centre_east_m + side, self.centre_north_m + side

    def holds(self, east_m: float, north_m: float) -> bool:
        """Whether a point lies in the square or on its edge."""
        return max(abs(east_m - self.centre_east_m), abs(north_m - self.centre_north_m)) <= self.half_width_m

    def sample(self, surface: Surface) -> FloatArray:
        """The surface at every point, indexed [north, east]."""
        return surface(*np.meshgrid(*self.axes))
