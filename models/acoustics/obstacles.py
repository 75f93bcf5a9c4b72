"""The ways that sound takes past an upright obstacle on level ground, as path differences (行路差)."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from models.common.arrays import BoolArray, FloatArray, Floats, IntArray
from models.geometry.grid import Position

NEAREST_M = 1.0  # no point source stands for a machine at closer range


@dataclass(frozen=True)
class Obstacle:
    """A wall along `path`. A building, like a fence all round, ends where it began."""

    path: Sequence[Position]
    height_m: float
    transmission_loss_db: float = np.inf

    @property
    def is_closed(self) -> bool:
        """Whether it runs all round."""
        return self.path[0] == self.path[-1]


@dataclass(frozen=True)
class Detours:
    """Path differences in m. One is negative if its edge does not hide the source, and infinite if there is no way."""

    top: FloatArray
    foot: FloatArray  # over the same edge, lowered to the ground
    left: FloatArray
    right: FloatArray


Correction = Callable[[Detours, Obstacle], FloatArray]  # in dB, indexed [ray, band]


def distances_m(sources: FloatArray, receivers: FloatArray) -> FloatArray:
    """Between rows of coordinates, indexed [source, receiver]."""
    return np.maximum(_length(*map(np.subtract.outer, sources.T, receivers.T)), NEAREST_M)


def screening_db(
    sources: FloatArray, receivers: FloatArray, obstacles: Iterable[Obstacle], correction: Correction, bands: int = 1
) -> FloatArray:
    """The correction of the one obstacle that screens most, indexed [source, receiver, band]. It is never above 0."""
    most = np.zeros((len(sources), len(receivers), bands))
    for obstacle in obstacles:
        source, receiver, ways = detours(sources, receivers, obstacle)
        most[source, receiver] = np.minimum(most[source, receiver], correction(ways, obstacle))
    return most


def detours(sources: FloatArray, receivers: FloatArray, obstacle: Obstacle) -> tuple[IntArray, IntArray, Detours]:
    """The source and the receiver of each ray that crosses the obstacle in plan, and the ways past it.

    Points are rows of (east, north, height). Each way is bent at one edge only, the one that lengthens it most, so a
    thick building screens no more than its best wall.
    """
    corners = np.array(obstacle.path, dtype=float)
    on_left = _turn(sources[None, :, None], receivers[None, None], corners[:, None, None]) > 0  # [corner, source, …]
    of_source, of_receiver = (_turn(corners[:-1, None], corners[1:, None], at[None]) for at in (sources, receivers))
    crosses = (on_left[:-1] != on_left[1:]) & ((of_source > 0)[:, :, None] != (of_receiver > 0)[:, None])
    source, receiver = np.nonzero(crosses.any(axis=0))
    start, end, crosses = sources[source], receivers[receiver], crosses[:, source, receiver]
    direct = _length(*(end - start).T)

    top, foot = np.full((2, len(source)), -np.inf)
    for wall, (rays,) in enumerate(map(np.nonzero, crosses)):
        width = _length(*(corners[wall + 1] - corners[wall]))
        before, behind = np.abs(of_source[wall, source[rays]]), np.abs(of_receiver[wall, receiver[rays]])
        along = ((end[rays, :2] - start[rays, :2]) * (corners[wall + 1] - corners[wall])).sum(axis=1)
        ray = (before / width, behind / width, along / width, start[rays, 2], end[rays, 2])
        over = over_edge_m(obstacle.height_m, *ray)
        foot[rays] = np.where(over > top[rays], over_edge_m(0.0, *ray), foot[rays])
        top[rays] = np.maximum(top[rays], over)

    in_plan = sum(_length(corners[:, :1] - at[:, 0], corners[:, 1:] - at[:, 1]) for at in (start, end))
    round_corner = _length(in_plan, end[:, 2] - start[:, 2]) - direct
    left, right = _round_sides(round_corner, on_left[:, source, receiver], crosses, obstacle.is_closed)
    return source, receiver, Detours(top, foot, left, right)


def _length(*components: Floats) -> FloatArray:
    return np.sqrt(sum(component * component for component in components))


def _turn(start: FloatArray, end: FloatArray, point: FloatArray) -> FloatArray:
    """Twice the area of the triangle in plan: positive if `point` lies left of the line from `start` to `end`."""
    ahead, aside = end[..., :2] - start[..., :2], point[..., :2] - start[..., :2]
    return ahead[..., 0] * aside[..., 1] - ahead[..., 1] * aside[..., 0]


def over_edge_m(
    edge_m: float, before: Floats, behind: Floats, along: FloatArray, source_m: Floats, receiver_m: Floats
) -> FloatArray:
    """δ of the shortest way over a level edge that the source stands `before` and the receiver `behind`, `along` it.

    `edge_m`, `source_m` and `receiver_m` are heights. All are in m. δ is negative if the source is in sight.
    """
    direct = _length(before + behind, along, receiver_m - source_m)
    across = _length(before, edge_m - source_m) + _length(behind, edge_m - receiver_m)
    is_hidden = edge_m * (before + behind) > source_m * behind + receiver_m * before
    return np.where(is_hidden, 1, -1) * np.abs(_length(across, along) - direct)


def _round_sides(
    round_corner: FloatArray, on_left: BoolArray, crosses: BoolArray, is_closed: bool
) -> tuple[FloatArray, FloatArray]:
    """On each side, the longest way round a corner that is reached from a crossing without changing sides."""
    reached = np.zeros_like(on_left)
    reached[:-1] |= crosses
    reached[1:] |= crosses
    for _ in range(2 if is_closed else 1):
        if is_closed:
            reached[0] = reached[-1] = reached[0] | reached[-1]
        for wall in (*range(len(crosses)), *reversed(range(len(crosses)))):
            spreads = (on_left[wall] == on_left[wall + 1]) & (reached[wall] | reached[wall + 1])
            reached[wall : wall + 2] |= spreads
    is_enclosed = is_closed & (crosses.sum(axis=0) % 2 == 1)
    left, right = (
        np.where(is_enclosed, np.inf, np.where(reached & s, round_corner, 0).max(axis=0)) for s in (on_left, ~on_left)
    )
    return left, right
