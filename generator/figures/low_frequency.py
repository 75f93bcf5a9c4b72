"""The drawings of the chapter on low-frequency sound."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from generator.figures.contouring import draw_contours, sheet_for
from generator.figures.map_sheet import MapSheet
from generator.figures.maps import mark_maximum
from generator.figures.pen import DASHES, Pen
from generator.study.schema import Project
from models.acoustics.low_frequency import BANDS_HZ, by_band
from models.common.tables import Table, Tables
from models.geometry.grid import Grid

__all__ = ["contours", "locations", "spectra"]

CONTOUR_STEP_DB, MOST_CONTOURS = 5, 6
REFERENCES = {"rattle": DASHES[1], "discomfort": DASHES[3]}
LINES: dict[str, dict[str, Any]] = {
    "present": {"color": "0.55", "marker": "o", "mfc": "white"},
    "contribution": {"color": "0.3", "marker": "^", "ls": DASHES[2]},
    "total": {"color": "black", "marker": "o"},
}


def spectra(pen: Pen, tables: Mapping[str, Table], panels: Sequence[tuple[Any, Mapping[str, Any]]]) -> Figure:
    """A panel is a place's name and its spectra by the keys of `LINES`. Each has the reference values too."""
    columns = min(len(panels), 2)
    rows = -(-len(panels) // columns)
    figure, at = pen.sheet(22 + 52 * rows), np.arange(len(BANDS_HZ))
    grid = figure.subplots(rows, columns, sharey=True, squeeze=False).ravel()
    for axes, (name, lines) in zip(grid, panels, strict=False):
        for key, spectrum in lines.items():
            levels = [spectrum["bands"][band].value for band in spectrum["bands"]]
            axes.plot(
                at[-len(levels) :],
                levels,
                ms=2.6,
                lw=0.8,
                mew=0.6,
                label=pen.title(f"low_frequency.{key}"),
                **LINES[key],
            )
        for kind, dashes in REFERENCES.items():
            given = by_band(f"{kind}_reference", Tables(tables))
            label = pen.title(f"low_frequency.{kind}")
            axes.plot(list(map(BANDS_HZ.index, given)), list(given.values()), "k", lw=1.4, ls=dashes, label=label)
        axes.set_xticks(at, [pen.say(band) for band in BANDS_HZ], rotation=90)
        axes.set_title(pen.say(name), loc="left")
        axes.set(xlabel=pen.title("low_frequency.frequency", "Hz"), xlim=(-0.5, at[-1] + 0.5))
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid()
    for axes in grid[::columns]:
        axes.set_ylabel(pen.title("low_frequency.level", "dB"))
    for axes in grid[len(panels) :]:
        axes.remove()
    figure.legend(*grid[0].get_legend_handles_labels(), loc="outside lower center", ncols=3, handlelength=3.5)
    return figure


def locations(pen: Pen, project: Project) -> Figure:
    """The site, the sources and the receptors."""
    chapter = project.low_frequency
    assert chapter
    points = [*chapter.receptors, *(chapter.plant.sources if chapter.plant else ())]
    grid = Grid.around([*(point.position for point in points), *(project.site.boundary if project.site else ())])
    return _with_places(MapSheet(pen, grid, project), sources_named=True).finish()


def contours(pen: Pen, project: Project, plant: Any) -> Figure:
    """`plant` is the results of the section."""
    field = plant["map"]
    sheet, values = _with_places(sheet_for(pen, project, field), sources_named=False), np.array(field["values"])
    if "max" in plant:
        mark_maximum(sheet, plant["max"], pen.title("low_frequency.max"), plant["max"]["g"])
    steps = np.arange(values.min() // CONTOUR_STEP_DB + 1, values.max() / CONTOUR_STEP_DB)
    levels = (CONTOUR_STEP_DB * steps[:MOST_CONTOURS]).tolist()
    draw_contours(sheet, Grid(**field["grid"]), values, levels, pen.title("map.g_weighted", "dB"))
    return sheet.finish()


def _with_places(sheet: MapSheet, *, sources_named: bool) -> MapSheet:
    pen, chapter = sheet.pen, sheet.project.low_frequency
    assert chapter
    if chapter.plant:
        sheet.places("source", chapter.plant.sources, pen.title("low_frequency.source"), named=sources_named)
    sheet.places("receptor", chapter.receptors, pen.title("low_frequency.place_marker"))
    return sheet
