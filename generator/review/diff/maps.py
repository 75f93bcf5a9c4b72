"""The difference between two maps, whose grids need not be the same."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from generator.results.records import Dataset
from generator.review.diff.changes import Diff
from generator.review.diff.movement import is_another_number
from models.common.arrays import FloatArray
from models.common.rounding import decimals_for
from models.common.text import Text
from models.geometry.grid import Grid

STORED_PRECISION = 1e-3  # grids keep four digits, so a difference below this part of a value may be rounding alone
STATED_DIGITS = 2


@dataclass(frozen=True)
class DifferenceMap:
    """New less old, indexed [north, east]. It is NaN where only one side has a map."""

    id: str
    name: Text
    unit: str
    grid: Grid
    values: FloatArray
    resampled: bool

    @property
    def extent(self) -> tuple[float, float]:
        return float(np.nanmin(self.values)), float(np.nanmax(self.values))

    @property
    def decimals(self) -> int:
        return max(0, decimals_for(max(map(abs, self.extent)), STATED_DIGITS))

    @property
    def greatest_at(self) -> tuple[float, float]:
        row, column = np.unravel_index(np.nanargmax(np.abs(self.values)), self.values.shape)
        east, north = self.grid.axes
        return float(east[column]), float(north[row])


def difference_maps(diff: Diff) -> list[DifferenceMap]:
    """A map that is only framed anew has none: all that would show is the error of interpolation."""
    moved = [change.key for group in diff.groups for change in group.values if is_another_number(change)]

    def is_reframed(old: Dataset, new: Dataset) -> bool:
        beside = new.id.rpartition(".")[0] + "."
        is_still = not any(key in new.uses or key.startswith(beside) for key in moved)
        return is_still and old.content.get("grid") != new.content.get("grid")

    pairs = [(it.old, it.new) for group in diff.groups for it in group.datasets if it.old and it.new]
    return [found for pair in pairs if not is_reframed(*pair) and (found := subtract(*pair))]


def subtract(old: Dataset, new: Dataset) -> DifferenceMap | None:
    """None unless both are maps in one unit that overlap and differ."""
    before, after = _surface(old.content), _surface(new.content)
    if before is None or after is None or old.content["unit"] != new.content["unit"]:
        return None
    resampled = before[0] != after[0]
    if (grid := _overlap(before[0], after[0]) if resampled else after[0]) is None:
        return None
    first, second = (_resample(*side, grid) if resampled else side[1] for side in (before, after))
    values = second - first
    values[np.abs(values) <= STORED_PRECISION * np.maximum(np.abs(first), np.abs(second))] = 0
    if not np.nan_to_num(values).any():
        return None
    return DifferenceMap(new.id, new.name, new.content["unit"], grid, values, resampled)


def _surface(content: dict[str, Any]) -> tuple[Grid, FloatArray] | None:
    try:
        grid = Grid(*(content["grid"][key] for key in ("centre_east_m", "centre_north_m", "half_width_m", "points")))
        values = np.array(content["values"], dtype=float)
        is_map = values.shape == (grid.points, grid.points) and grid.half_width_m > 0 and "unit" in content
    except (KeyError, TypeError, ValueError):
        return None
    return (grid, values) if is_map else None


def _overlap(old: Grid, new: Grid) -> Grid | None:
    """The least square that holds all that both cover."""
    ends = np.array([old.axes[0][[0, -1]], old.axes[1][[0, -1]], new.axes[0][[0, -1]], new.axes[1][[0, -1]]])
    low, high = np.maximum(ends[:2, 0], ends[2:, 0]), np.minimum(ends[:2, 1], ends[2:, 1])
    if (high <= low).any():
        return None
    east, north = ((low + high) / 2).tolist()
    return Grid(east, north, float((high - low).max() / 2), max(old.points, new.points))


def _resample(grid: Grid, values: FloatArray, onto: Grid) -> FloatArray:
    """Bilinear: along the rows, and then along the columns."""
    for known, wanted in zip(grid.axes, onto.axes, strict=True):
        outside = np.abs(wanted - known.mean()) > grid.half_width_m * (1 + 1e-9)
        values = np.array([np.where(outside, np.nan, np.interp(wanted, known, line)) for line in values]).T
    return values
