"""Finds each label of a map a place where it touches nothing else. Lengths are points on the page."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import shapely
from matplotlib import rcParams
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from generator.figures.pen import FONT_PT
from models.common.arrays import FloatArray

LINE_PT, BASELINE_PT = 1.3 * FONT_PT, 0.36 * FONT_PT  # the baseline lies so far below the middle of a line
PAD_PT, GAP_PT = 1.0, 1.0  # of white round a text, and between that and anything else
LEADERS_PT = (0, 7, 14, 22, 32, 44, 58, 74)
INK_COST, CROSSING_COST = 1.0, 40.0  # against one point of leader: a point of line hidden, and a leader crossed
_ANGLES = np.linspace(0, 2 * np.pi, 24, endpoint=False)
_WAYS = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])


def width_pt(text: str) -> float:
    """Of the longest line, in the fonts of the drawing in hand."""
    return max(_line_width_pt(line, tuple(rcParams["font.family"])) for line in text.split("\n"))


@cache
def _line_width_pt(line: str, families: tuple[str, ...]) -> float:
    font = FontProperties(family=list(families), size=FONT_PT)
    return text_to_path.get_text_width_height_descent(line, font, ismath=False)[0]


def half_size(text: str) -> FloatArray:
    return np.array([width_pt(text) / 2 + PAD_PT, LINE_PT * (text.count("\n") + 1) / 2])


@dataclass(frozen=True)
class Placed:
    text: str
    centre: FloatArray
    leader: FloatArray | None = None  # from what is named to the label


class Lettering:
    """A frame from (0, 0) to `size`. Labels keep off boxes and leaders, and off lines as far as they can."""

    def __init__(self, size: FloatArray) -> None:
        self.size = size
        self.placed: list[Placed] = []
        self._boxes = np.zeros((0, 4))  # centres and half sizes
        self._leaders: list[shapely.LineString] = []
        self._ink = np.zeros(np.ceil(size).astype(int) + 2)

    def reserve(self, centre: FloatArray, half: FloatArray) -> None:
        self._boxes = np.vstack([self._boxes, [*centre, *half]])

    def add_ink(self, lines: shapely.Geometry, weight: float) -> None:
        seen = shapely.clip_by_rect(lines, 0, 0, *self.size)
        x, y = shapely.get_coordinates(seen.segmentize(1)).astype(int).T
        self._ink[x + 1, y + 1] = np.maximum(self._ink[x + 1, y + 1], weight)

    def clearance(self, centres: FloatArray, half: FloatArray) -> FloatArray:
        """How far a box at each centre stays from the frame and from what is reserved; negative if it overlaps."""
        inside = (np.minimum(centres, self.size - centres) - half).min(axis=1)
        apart = (np.abs(centres[:, None] - self._boxes[:, :2]) - self._boxes[:, 2:] - half).max(axis=2)
        return np.minimum(inside, apart.min(axis=1, initial=np.inf)) - GAP_PT

    def ink_under(self, centres: FloatArray, half: FloatArray) -> FloatArray:
        sums = self._ink.cumsum(axis=0).cumsum(axis=1)
        (left, low), (right, high) = (
            np.rint(corner).clip(0, self.size).astype(int).T for corner in (centres - half - 1, centres + half + 1)
        )
        return sums[right, high] - sums[left, high] - sums[right, low] + sums[left, low]

    def on(self, spots: FloatArray, text: str, most_ink: float = np.inf) -> bool:
        """Centred on one of the spots, the earlier the better. False if none has room and little enough ink."""
        half = half_size(text)
        clearance, ink = self.clearance(spots, half), self.ink_under(spots, half)
        cost = INK_COST * ink - clearance.clip(max=14) + np.linspace(0, 4, len(spots))
        for index in np.argsort(cost, kind="stable"):
            if clearance[index] >= 0 and ink[index] <= most_ink and not self._cuts_leader(spots[index], half):
                self._keep(Placed(text, spots[index]), half)
                return True
        return False

    def beside(self, anchors: FloatArray, text: str, radius: float, *, on_leader: bool = False) -> bool:
        """Next to one of the anchors, the earlier the better, or further off on a leader. False if there is no room."""
        half = half_size(text)
        anchor, way, length = (axis.ravel() for axis in np.indices((len(anchors), len(_WAYS), len(LEADERS_PT))))
        starts, ways, lengths = anchors[anchor], _WAYS[way], np.array(LEADERS_PT)[length]
        outward = ways / np.abs(ways).max(axis=1, keepdims=True)
        ends = starts + outward * (radius + GAP_PT + 0.2) + ways * lengths[:, None]
        centres = ends + outward * half
        clearance = np.where(on_leader & (lengths == 0), -1, self.clearance(centres, half))
        cost = lengths + INK_COST * self.ink_under(centres, half) + 10 * anchor / len(anchors) - ways[:, 0]
        # With no leader, a label that is as near to something else could be taken for its name.
        cost += np.where(lengths == 0, 25 * self._is_ambiguous(centres, half, starts), 6)
        best, least = None, np.inf
        for index in (index for index in np.argsort(cost, kind="stable") if clearance[index] >= 0):
            if cost[index] >= least:
                break
            leader = np.array([starts[index], ends[index]]) if lengths[index] else None
            extra = np.inf if self._cuts_leader(centres[index], half) else self._leader_cost(leader)
            if cost[index] + extra < least:
                best, least = Placed(text, centres[index], leader), cost[index] + extra
        if best:
            self._keep(best, half)
        return best is not None

    def _is_ambiguous(self, centres: FloatArray, half: FloatArray, anchors: FloatArray) -> FloatArray:
        markers = self._boxes[self._boxes[:, 2] == self._boxes[:, 3]]
        apart = (np.abs(centres[:, None] - markers[:, :2]) - markers[:, 2:] - half).max(axis=2)
        is_other = np.abs(anchors[:, None] - markers[:, :2]).max(axis=2) > 0.5
        return ((apart < 7) & is_other).any(axis=1)

    def _cuts_leader(self, centre: FloatArray, half: FloatArray) -> bool:
        return bool(shapely.intersects(shapely.box(*centre - half, *centre + half), self._leaders).any())

    def _leader_cost(self, leader: FloatArray | None) -> float:
        """It may leave the markers that lie on its anchor, and passes through nothing else."""
        if leader is None:
            return 0
        centres, halves = self._boxes[:, :2], self._boxes[:, 2:]
        along = np.linspace(leader[0], leader[1], 40)
        is_entered = (np.abs(along[:, None] - centres) - halves).max(axis=2) < 0
        if (is_entered.any(axis=0) & ~is_entered[0]).any():
            return np.inf
        x, y = np.linspace(leader[0], leader[1], int(np.abs(leader[1] - leader[0]).max())).astype(int).T
        ink = self._ink[x.clip(0, int(self.size[0])) + 1, y.clip(0, int(self.size[1])) + 1].sum()
        return 4 * INK_COST * ink + CROSSING_COST * shapely.crosses(shapely.LineString(leader), self._leaders).sum()

    def _keep(self, label: Placed, half: FloatArray) -> None:
        self.placed.append(label)
        self.reserve(label.centre, half)
        if label.leader is not None:
            self._leaders.append(shapely.LineString(label.leader))
