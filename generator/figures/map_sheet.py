"""The frame that every map shares: site, receptors, north arrow, scale bar, legend, and labels that keep clear."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon, Rectangle
from matplotlib.ticker import MaxNLocator

from generator.figures.ground import STYLE, draw_contours
from generator.figures.pen import MM_PER_INCH, TEXT_WIDTH_MM, Pen
from generator.figures.underlay import lay_under, let_show
from generator.figures.wrapping import width_em, wrap
from generator.project.base_map import Underlay
from generator.project.parts import Point
from generator.project.terrain import ContouredTerrain
from generator.site.things import SiteRoad
from generator.study.schema import Project
from models.common.arrays import FloatArray
from models.geometry.grid import Grid, Position

SIDE_MM, LEFT_MM, LEGEND_MM = 165, 0.5, 26
LABEL_PT = 8
LEAST_ROAD_PT = 1.5
ROAD = (("0.3", 0.6), ("white", 0.0))  # a colour, and the points by which it stands out on each side
LEGEND_EM, CREDIT_EM = 12, 26
MARKERS: dict[str, dict[str, Any]] = {
    "receptor": {"marker": "o", "ms": 4.5, "mfc": "white"},
    "source": {"marker": "^", "ms": 5, "mfc": "black"},
    "stack": {"marker": "s", "ms": 5.5, "mfc": "black"},
    "maximum": {"marker": "*", "ms": 10, "mfc": "black", "mec": "white", "mew": 0.4},
}
_AROUND = np.array([(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1)])


class MapSheet:
    """Draw on `axes` in metres, add to the legend with `explain`, and end with `finish`."""

    def __init__(self, pen: Pen, grid: Grid, project: Project) -> None:
        self.pen, self.grid = pen, grid
        self.figure = pen.sheet(height := SIDE_MM + LEGEND_MM, arranged=False)
        frame = (LEFT_MM / TEXT_WIDTH_MM, (LEGEND_MM - 0.5) / height, SIDE_MM / TEXT_WIDTH_MM, SIDE_MM / height)
        east, north = grid.axes
        self.axes = self.figure.add_axes(frame, xlim=east[[0, -1]], ylim=north[[0, -1]], xticks=[], yticks=[])
        self.metres_per_pt = 2 * grid.half_width_m / (SIDE_MM / MM_PER_INCH * 72)
        self._legend: list[tuple[Artist | tuple[Artist, ...], str]] = []
        self._taken: list[FloatArray] = []  # boxes as (east, north, half width, half height)
        self._names: list[tuple[tuple[float, float], str]] = []
        self._north_arrow()
        self._scale_bar()
        if isinstance(underlay := project.base_map, Underlay) and lay_under(self.axes, grid, underlay):
            self._credit(pen.translator.t("背景図：", "Base map: ") + pen.say(underlay.credit))
        if project.site:
            site = Polygon(project.site.boundary, fill=False, ec="black", lw=1.3, zorder=4)
            self.explain(self.axes.add_patch(site), pen.title("site"))
        self._roads(project.roads)
        self._contours = (
            draw_contours(self.axes, grid, project.terrain) if isinstance(project.terrain, ContouredTerrain) else None
        )
        if self._contours:
            interval = f"{np.diff(self._contours.levels)[0]:g}"
            self.explain(Line2D([], [], **STYLE), pen.title("terrain.contours", interval=interval))

    def explain(self, handle: Artist | tuple[Artist, ...], text: str) -> None:
        self._legend.append((handle, wrap(text, LEGEND_EM)))

    def mark(self, kind: str, positions: Iterable[tuple[float, float]], text: str) -> None:
        """Markers of a kind in `MARKERS`, with one line in the legend."""
        if shown := [position for position in positions if self.grid.holds(*position)]:
            style: dict[str, Any] = {"mec": "black", "mew": 0.8} | MARKERS[kind]
            self.explain(self.axes.plot(*np.transpose(shown), ls="", zorder=6, **style)[0], text)
            self._taken += [np.array([*position, *[4 * self.metres_per_pt] * 2]) for position in shown]

    def places(self, kind: str, points: Sequence[Point], text: str, *, named: bool = True) -> None:
        """Markers with their names beside them."""
        self.mark(kind, (point.position for point in points), text)
        if named:
            self.name(points)

    def name(self, points: Sequence[Point]) -> None:
        self._names += [(p.position, self.pen.say(p.label)) for p in points if self.grid.holds(*p.position)]

    def keep_clear(self, outline: Sequence[Position]) -> None:
        """No name is written across it, if there is room elsewhere."""
        along = shapely.get_coordinates(shapely.LinearRing(outline).segmentize(self.grid.half_width_m / 30))
        self._taken += [np.array([*point, 0, 0]) for point in along]

    def name_above(self, outline: Sequence[Position], name: Any) -> None:
        (west, _), (east, north) = np.min(outline, axis=0), np.max(outline, axis=0)
        self._write(np.array([(west + east) / 2, north + LABEL_PT * self.metres_per_pt]), self.pen.say(name), LABEL_PT)

    def name_contours(self) -> None:
        """Every other contour of the ground, where there is room."""
        levels = zip(self._contours.levels, self._contours.allsegs, strict=True) if self._contours else ()
        for level, lines in list(levels)[::2]:
            if (vertices := np.concatenate([np.zeros((0, 2)), *lines])).size:
                self.label_line(vertices, f"{level:g}", LABEL_PT - 2)

    def name_roads(self, roads: Sequence[SiteRoad]) -> None:
        """Each where it has most room, after the places."""
        self.name_places()
        for road in roads:
            if road.path:
                along = shapely.LineString(road.path).segmentize(self.grid.half_width_m / 20)
                self.label_line(shapely.get_coordinates(along), self.pen.say(road.label), LABEL_PT)

    def lines(self, paths: Sequence[Sequence[Position]], text: str, **style: Any) -> None:
        """With one line in the legend."""
        drawn = [self.axes.plot(*np.transpose(path), zorder=3, **style)[0] for path in paths]
        if drawn:
            self.explain(drawn[0], text)

    def areas(self, outlines: Sequence[tuple[Any, Sequence[Position]]], text: str) -> None:
        """Named polygons, hatched, with one line in the legend."""
        for index, (name, corners) in enumerate(outlines):
            style: dict[str, Any] = {"fill": False, "ec": "0.3", "lw": 0.7, "ls": (0, (4, 1.5)), "hatch": "///"}
            patch = self.axes.add_patch(Polygon(corners, zorder=3, **style))
            if not index:
                self.explain(patch, text)
            middle, label = np.mean(corners, axis=0), self.pen.say(name)
            if not self.grid.holds(*middle):
                continue
            half = self._half_size(label, LABEL_PT)
            if np.ptp(corners, axis=0)[0] > 2 * half[0] and self._clearance(middle[None], half)[0] > 0:
                self._write(middle, label, LABEL_PT)
            else:
                self._names.append((tuple(middle), label))

    def name_places(self) -> None:
        """Write the names, each on the side of its marker where it covers least."""
        for position, name in self._names:
            half = self._half_size(name, LABEL_PT)
            spots = position + _AROUND * (half + 4.5 * self.metres_per_pt)
            best = int(np.argmax(self._clearance(spots, half).clip(max=0)))
            self._write(spots[best], name, LABEL_PT)
        self._names = []

    def label_line(self, vertices: FloatArray, text: str, size_pt: float = LABEL_PT - 1) -> None:
        """Write on a line where there is most room, if there is any."""
        clearance = self._clearance(vertices, self._half_size(text, size_pt))
        if clearance.max() > 0:
            self._write(vertices[np.argmax(clearance.clip(max=14 * self.metres_per_pt))], text, size_pt)

    def finish(self, title: str = "") -> Figure:
        self.name_places()
        if self.axes.images:
            let_show(self.axes)
        handles, texts = zip(*self._legend, strict=True)
        heading = "\n".join(filter(None, (self.pen.title("legend"), wrap(title, LEGEND_EM + 3))))
        box: dict[str, Any] = {"frameon": True, "fancybox": False, "edgecolor": "black", "borderpad": 0.8}
        place: dict[str, Any] = {"loc": "upper left", "bbox_to_anchor": (0, -0.01), "borderaxespad": 0, "ncols": 4}
        legend = self.axes.legend(handles, texts, title=heading, alignment="left", labelspacing=0.4, **box, **place)
        legend.get_frame().set_linewidth(0.6)
        return self.figure

    def _half_size(self, text: str, size_pt: float) -> FloatArray:
        lines = text.split("\n")
        return np.array([max(map(width_em, lines)) / 2 + 0.2, 0.65 * len(lines)]) * size_pt * self.metres_per_pt

    def _clearance(self, spots: FloatArray, half: FloatArray) -> FloatArray:
        """How far a box at each spot stays from the frame and from all that is taken; negative if it overlaps."""
        taken = np.array(self._taken)
        apart = (np.abs(spots[:, None] - taken[:, :2]) - taken[:, 2:] - half).max(axis=2).min(axis=1)
        centre = (self.grid.centre_east_m, self.grid.centre_north_m)
        inside = (self.grid.half_width_m - np.abs(spots - centre) - half).min(axis=1)
        return np.minimum(apart, np.where(inside < 0, 10 * inside, inside))

    def _write(self, at: FloatArray, text: str, size_pt: float) -> None:
        box = {"fc": "white", "ec": "none", "pad": 0.6, "alpha": 0.85}
        self.axes.text(at[0], at[1], text, ha="center", va="center_baseline", size=size_pt, bbox=box, zorder=5)
        self._taken.append(np.concatenate([at, self._half_size(text, size_pt)]))

    def _in_frame(self, x: float, y: float) -> FloatArray:
        """The position of a point given as fractions of the frame."""
        grid = self.grid
        return np.array([grid.centre_east_m, grid.centre_north_m]) + (2 * np.array([x, y]) - 1) * grid.half_width_m

    def _roads(self, roads: Sequence[SiteRoad]) -> None:
        """As white bands with grey edges, above the greys of a contour map and under its lines."""
        frame = shapely.box(*self._in_frame(0, 0), *self._in_frame(1, 1))
        shown = [
            (road.path, road.width_m) for road in roads if road.path and frame.intersects(shapely.LineString(road.path))
        ]
        for colour, edge_pt in ROAD:
            for path, width_m in shown:
                width_pt = max(width_m / self.metres_per_pt, LEAST_ROAD_PT) + 2 * edge_pt
                self.axes.plot(*np.transpose(path), color=colour, lw=width_pt, solid_capstyle="butt", zorder=1.5)
        if shown:
            band = tuple(Line2D([], [], color=colour, lw=3 + 2 * edge, solid_capstyle="butt") for colour, edge in ROAD)
            self.explain(band, self.pen.title("site.road"))

    def _credit(self, text: str) -> None:
        lines = wrap(text, CREDIT_EM)
        self._write(self._in_frame(0.99, 0.01) + self._half_size(lines, LABEL_PT - 1) * (-1, 1), lines, LABEL_PT - 1)

    def _north_arrow(self) -> None:
        tip, notch = self._in_frame(0.94, 0.935), self._in_frame(0.94, 0.875)
        for side, fill in ((0.922, "black"), (0.958, "white")):
            self.axes.add_patch(Polygon([tip, self._in_frame(side, 0.855), notch], fc=fill, ec="black", zorder=7))
        self._write(self._in_frame(0.94, 0.96), "N", 9)
        self._taken.append(np.concatenate([self._in_frame(0.94, 0.9), np.array([0.06, 0.1]) * self.grid.half_width_m]))

    def _scale_bar(self) -> None:
        length = float(MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(0, 1.4 * self.grid.half_width_m)[1])
        start, thickness = self._in_frame(0.05, 0.035), 3 * self.metres_per_pt
        for step, fill in enumerate(("black", "white")):
            corner = (start[0] + step * length / 2, start[1])
            self.axes.add_patch(Rectangle(corner, length / 2, thickness, fc=fill, ec="black", zorder=7))
        for along, text in ((0.0, "0"), (length, f"{self.pen.say(length)} m")):
            self._write(start + np.array([along, 3 * thickness]), text, LABEL_PT)
        self._taken.append(np.array([start[0] + length / 2, start[1], length / 2, 2 * thickness]))
