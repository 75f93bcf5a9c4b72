"""The sheet that every map shares: its frame at the scale of its section, its setting, its labels and its legend."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from generator.figures import map_setting
from generator.figures.ground import STYLE, draw_contours
from generator.figures.lettering import Lettering, half_size
from generator.figures.map_frame import EDGE_PT, WIDTH_PT, MapFrame
from generator.figures.map_furniture import Furniture
from generator.figures.map_legend import Handle, MapLegend
from generator.figures.map_names import Name, write_names
from generator.figures.pen import Pen
from generator.figures.underlay import lay_under, let_show
from generator.figures.wrapping import wrap
from generator.project.base_map import Underlay
from generator.project.parts import Point
from generator.project.terrain import ContouredTerrain
from generator.study.schema import Project
from models.common.arrays import FloatArray
from models.geometry.grid import Grid, Position

MARKERS: dict[str, dict[str, Any]] = {
    "receptor": {"marker": "o", "ms": 5, "mfc": "white"},
    "source": {"marker": "^", "ms": 5.5, "mfc": "black"},
    "stack": {"marker": "s", "ms": 5.5, "mfc": "black"},
    "helipad": {"marker": "P", "ms": 6.5, "mfc": "white"},
    "maximum": {"marker": "*", "ms": 11, "mfc": "black", "mec": "white", "mew": 0.5},
    "beyond": {"marker": "*", "ms": 11, "mfc": "white"},  # a maximum further out than the one that is judged
}
MARKER_PT = 3.2  # from its centre to where a label may begin
NAME_EM = 16
LEGEND_GAP_PT = 4


class MapSheet:
    """Draw on `axes` in metres, add to the legend with `explain`, and end with `finish`, which writes every label.

    A `Grid` gives way to that of the section, if the section has one. A `MapFrame` is kept, and the map then says
    whether it is a close-up or a wider view.
    """

    def __init__(self, pen: Pen, wanted: Grid | MapFrame, project: Project) -> None:
        self.pen, self.project = pen, project
        self.frame = wanted if isinstance(wanted, MapFrame) else MapFrame(pen.section_grid or wanted)
        self.metres_per_pt = self.frame.metres_per_pt
        self.figure = pen.sheet(1, arranged=False)
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        self.frame.fit(self.axes)
        self.legend = MapLegend(pen.title("legend"))
        self.tag = _scale_against(self.frame.grid, pen.section_grid)  # a term
        self.inset: tuple[str, Callable[[Axes], None]] | None = None  # its title, and what draws it
        self.buildings_drawn: list[Sequence[Position]] = []  # by the subject, so not by the setting
        self.named: set[str] = set()
        self._lettering = Lettering(self.frame.size_pt)
        self._names: list[Name] = []
        self._figures: list[Name] = []
        map_setting.draw_site(self, project)

    def explain(self, handle: Handle, text: str) -> None:
        self.legend.symbols.setdefault(text, handle)

    def mark(self, kind: str, positions: Iterable[Position], text: str) -> None:
        """Markers of a kind in `MARKERS`, with one line in the legend."""
        if shown := list(filter(self.frame.holds, positions)):
            style: dict[str, Any] = {"mec": "black", "mew": 0.8} | MARKERS[kind]
            self.explain(self.axes.plot(*np.transpose(shown), ls="", zorder=6, **style)[0], text)
            for position in shown:
                self._lettering.reserve(self.frame.on_page(position), np.full(2, max(MARKER_PT, style["ms"] / 2)))

    def places(self, kind: str, points: Sequence[Point], text: str, *, named: bool = True) -> None:
        """Markers with their names beside them."""
        self.mark(kind, (point.position for point in points), text)
        if named:
            self.name(points)

    def name(self, points: Sequence[Point]) -> None:
        for point in points:
            self.name_at([point.position], self.pen.say(point.label), MARKER_PT)

    def name_at(self, anchors: Any, text: str, radius_pt: float = 0.0) -> None:
        """Beside one of these positions, the earlier the better."""
        self.named.add(text)
        self._names.append(Name(wrap(text, NAME_EM), np.array(anchors, dtype=float), radius_pt))

    def name_on(self, spots: FloatArray, text: str) -> None:
        """On one of these positions or, failing that, beside the first."""
        self._names.append(Name(text, spots[:1], spots=spots))

    def name_line(self, path: Any, text: str, radius_pt: float) -> None:
        """Beside the part that is on the map, as near its middle as may be."""
        seen = shapely.LineString(path) & self.frame.box
        shares = 0.5 + np.outer(np.linspace(0, 0.42, 8), [1, -1]).ravel()
        along = shapely.get_coordinates(seen.interpolate(shares, normalized=True)) if seen.length else path[:1]
        self.name_at(along, text, radius_pt)

    def name_area(self, area: Any, text: str, spots: FloatArray | None = None, *, is_quiet: bool = False) -> None:
        """On one of the `spots` or, with none given, within the area if it is wide enough; or else beside it."""
        if spots is None:
            steps = np.array(sorted(np.ndindex(7, 7), key=lambda step: np.hypot(step[0] - 3, step[1] - 3))) - 3
            spots = area.centroid.coords[0] + steps * np.ptp(np.reshape(area.bounds, (2, 2)), axis=0) / 8
            half_m = half_size(text) * self.metres_per_pt
            spots = spots[shapely.contains(area, shapely.box(*(spots - half_m).T, *(spots + half_m).T))]
        inner = area.buffer(-3 * self.metres_per_pt)
        edge = (area if inner.is_empty else inner).boundary.interpolate(np.arange(12) / 12, normalized=True)
        self._names.append(Name(text, shapely.get_coordinates(edge), 3.0, spots, is_quiet))

    def label_line(self, vertices: FloatArray, text: str) -> None:
        """Write a contour's figure on it where there is most room, if there is any."""
        if len(vertices):
            self._figures.append(Name(text, vertices[:1], spots=vertices[:: 1 + len(vertices) // 150]))

    def lines(self, paths: Sequence[Sequence[Position]], text: str, **style: Any) -> None:
        """With one line in the legend."""
        drawn = [self.axes.plot(*np.transpose(path), zorder=3, **style)[0] for path in paths]
        if drawn:
            self.explain(drawn[0], text)

    def areas(self, outlines: Sequence[tuple[Any, Sequence[Position]]], text: str) -> None:
        """Named polygons, with one line in the legend."""
        style: dict[str, Any] = {"fill": False, "ec": "0.1", "lw": 1.0, "ls": (0, (5, 1.5)), "hatch": "//"}
        for name, corners in outlines:
            self.explain(self.axes.add_patch(Polygon(corners, zorder=3, **style)), text)
            self.name_area(shapely.Polygon(corners), self.pen.say(name))

    def finish(self) -> Figure:
        self._draw_setting()
        self._note_ink()
        furniture = Furniture(self.pen, self.axes, self.frame, self._lettering)
        furniture.north_arrow()
        if self.tag:
            furniture.tag(self.pen.title(self.tag))
        if self.inset:
            title, draw = self.inset
            draw(furniture.inset(title))
        furniture.scale_bar()
        self.legend.notes[:0] = write_names(furniture, self._names, self._figures)

        foot = self.legend.draw(self.figure, EDGE_PT, WIDTH_PT) + LEGEND_GAP_PT
        width, height = WIDTH_PT + 2 * EDGE_PT, foot + self.frame.size_pt[1] + EDGE_PT
        self.figure.set_size_inches(width / 72, height / 72)
        self.axes.set_position((EDGE_PT / width, foot / height, WIDTH_PT / width, self.frame.size_pt[1] / height))
        return self.figure

    def _draw_setting(self) -> None:
        pen, project = self.pen, self.project
        map_setting.draw_roads(self, project)
        map_setting.draw_buildings(self, project)
        map_setting.draw_zones(self, project)
        if isinstance(project.terrain, ContouredTerrain):
            self._draw_terrain(project.terrain)
        if isinstance(project.base_map, Underlay) and lay_under(self.axes, self.frame, project):
            let_show(self.axes)
            self.legend.notes.append(pen.word("map.credit", credit=pen.say(project.base_map.credit)))

    def _draw_terrain(self, terrain: ContouredTerrain) -> None:
        """Every other line has its figure, unless the subject has contours of its own."""
        if contours := draw_contours(self.axes, self.frame.grid, terrain):
            interval = f"{np.diff(contours.levels)[0]:g}"
            self.explain(Line2D([], [], **STYLE), self.pen.title("terrain.contours", interval=interval))
            for level, lines in [] if self._figures else list(zip(contours.levels, contours.allsegs, strict=True))[::2]:
                self.label_line(np.concatenate([np.zeros((0, 2)), *lines]), f"{level:g}")

    def _note_ink(self) -> None:
        """Tell the lettering where the lines are. The contours and the setting count for less than the subject."""
        drawn: list[tuple[Any, list[Any]]] = [
            (it, [it.get_path()]) for it in self.axes.lines if it.get_linestyle() != "None"
        ]
        drawn += [(it, [it.get_patch_transform().transform_path(it.get_path())]) for it in self.axes.patches]
        drawn += [(it, list(it.get_paths())) for it in self.axes.collections if it.get_zorder() > 1]
        for artist, paths in drawn:
            parts = [part for path in paths if len(path) for part in path.to_polygons(closed_only=False)]
            lines = shapely.MultiLineString([self.frame.on_page(part) for part in parts if len(part) > 1])
            is_subject = artist.get_zorder() >= 3 or isinstance(artist, Line2D)
            self._lettering.add_ink(lines, 1.5 if is_subject else 0.35)


def _scale_against(own: Grid, of_section: Grid | None) -> str:
    if of_section is None or np.isclose(own.half_width_m, of_section.half_width_m):
        return ""
    return "map.close_up" if own.half_width_m < of_section.half_width_m else "map.wide_view"
