"""Writes the names on a map. What has no room gets a letter and a key, and what has none for that, a note."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from string import ascii_lowercase

import numpy as np

from generator.figures.lettering import half_size, width_pt
from generator.figures.map_furniture import Furniture, distance
from generator.figures.pen import FONT_PT, Pen
from models.common.arrays import FloatArray

CROWD_PT, MOST_IN_A_CROWD = 36, 4
MOST_INK = 1.7  # under each point of a figure's width: with more, it could be that of another line
QUIET = "0.3"


@dataclass(frozen=True)
class Name:
    """Positions are in metres. It is centred on one of the `spots`, or else stands `radius_pt` from an anchor."""

    text: str
    anchors: FloatArray
    radius_pt: float = 0.0
    spots: FloatArray = field(default_factory=lambda: np.zeros((0, 2)))
    is_quiet: bool = False

    @property
    def is_of_point(self) -> bool:
        return len(self.anchors) == 1 and not len(self.spots)


def write_names(furniture: Furniture, names: Sequence[Name], figures: Sequence[Name]) -> list[str]:
    """Returns the notes that go with them. `figures` are those of contours, which are written where there is room."""
    pen, frame, lettering = furniture.pen, furniture.frame, furniture.lettering
    names = _joined(names, pen, frame.metres_per_pt)
    off_map = [name for name in names if not any(map(frame.holds, name.anchors))]
    shown = [name for name in names if any(map(frame.holds, name.anchors))]
    crowds = _crowds(shown, frame.metres_per_pt)
    key: list[str] = []
    unnamed: list[Name] = []

    def place(name: Name, text: str) -> bool:
        found = lettering.on(frame.on_page(name.spots), text) if len(name.spots) else False
        return found or lettering.beside(frame.on_page(name.anchors), text, name.radius_pt, on_leader=name.is_quiet)

    for index in sorted(range(len(shown)), key=lambda index: (shown[index].is_quiet, -crowds[index])):
        name, letter = shown[index], _letter(len(key))
        if crowds[index] <= MOST_IN_A_CROWD and place(name, name.text):
            continue
        if place(name, letter):
            key.append(pen.word("map.key", letter=letter, name=_in_one_line(pen, name.text)))
        else:
            unnamed.append(name)
    for figure in figures:
        lettering.on(frame.on_page(figure.spots), figure.text, MOST_INK * width_pt(figure.text))

    quiet = {name.text for name in shown if name.is_quiet}
    for label in lettering.placed:
        furniture.plate(label.centre, half_size(label.text) - (0, 0.6), zorder=5)
        furniture.write(label.centre, label.text, QUIET if label.text in quiet else "black", zorder=5.1)
        if label.leader is not None:
            furniture.axes.plot(*frame.on_ground(label.leader).T, color="black", lw=0.4, zorder=4.9)
    notes = [pen.translator.t("、", "; ").join(key) + pen.translator.t("。", ".")] if key else []
    for term, listed in (("map.unnamed", unnamed), ("map.off_map", off_map)):
        if listed:
            places = (_whereabouts(pen, name, frame.centre) for name in listed)
            notes.append(pen.word(term, places=pen.translator.t("、", "; ").join(places)))
    return notes


def _joined(names: Sequence[Name], pen: Pen, metres_per_pt: float) -> list[Name]:
    """Points whose markers lie on each other share a label."""
    joined: list[Name] = []
    for name in names:
        points = (index for index, other in enumerate(joined) if name.is_of_point and other.is_of_point)
        same = (index for index in points if np.abs(joined[index].anchors - name.anchors).max() < metres_per_pt)
        if (index := next(same, None)) is None:
            joined.append(name)
        else:
            comma = ", " if name.text.isascii() else pen.translator.t("、", ", ")
            joined[index] = replace(joined[index], text=f"{joined[index].text}{comma}{name.text}")
    return joined


def _crowds(names: Sequence[Name], metres_per_pt: float) -> list[int]:
    """For each point with a name that is longer than a letter or a number, how many such lie close to it."""
    is_short = np.array([width_pt(name.text) < 3 * FONT_PT for name in names], dtype=bool)
    is_long = ~is_short & np.array([name.is_of_point for name in names], dtype=bool)
    points = np.array([name.anchors[0] for name in names]).reshape(-1, 2) / metres_per_pt
    is_close = np.linalg.norm(points[:, None] - points, axis=2) < CROWD_PT
    counts = np.where(is_long, (is_close & is_long).sum(axis=1), 0)
    # A number is easily taken for its neighbour's, so numbers choose first.
    return np.where(is_short, MOST_IN_A_CROWD, counts).tolist()


def _letter(index: int) -> str:
    """a to z, and then aa. Numbers are those of the tables."""
    rounds, place = divmod(index, len(ascii_lowercase))
    return (_letter(rounds - 1) if rounds else "") + ascii_lowercase[place]


def _in_one_line(pen: Pen, text: str) -> str:
    return text.replace("\n", pen.translator.t("", " "))


def _whereabouts(pen: Pen, name: Name, centre: FloatArray) -> str:
    east, north = name.anchors[0] - centre
    point = pen.say(pen.translator.point(float(np.degrees(np.arctan2(east, north)) % 360)))
    far = distance(pen, float(np.hypot(east, north)))
    return pen.word("map.whereabouts", name=_in_one_line(pen, name.text), point=point, distance=far)
