"""Sketches of the plume in each weather that raises the concentration on the ground."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from generator.figures.pen import DASHES, Pen
from models.common.arrays import FloatArray

__all__ = ["cases"]

STACK_AT, STACK_TOP, LID = 1.0, 2.2, 4.0
ROW_MM = 36


def cases(pen: Pen, keys: Sequence[str]) -> Figure:
    """Nothing is to scale. `keys` are those of the one-hour cases."""
    columns = 2 if len(keys) in (2, 4) else 3
    rows = -(-len(keys) // columns)
    figure = pen.sheet(ROW_MM * rows)
    for index, key in enumerate(keys, 1):
        axes = figure.add_subplot(rows, columns, index, xlim=(0, 10), ylim=(0, 5.5), xticks=[], yticks=[])
        axes.set_title(pen.title(key), size=8)
        x = np.linspace(0, 10 - STACK_AT, 200)
        lower, upper = _edges(key, x)
        axes.fill_between(STACK_AT + x, lower.clip(min=0), upper, fc="0.82", ec="0.4", lw=0.5)
        axes.add_patch(Rectangle((STACK_AT - 0.12, 0), 0.24, STACK_TOP, fc="black"))
        _surroundings(pen, axes, key)
    return figure


def _edges(key: str, x: FloatArray) -> tuple[FloatArray, FloatArray]:
    risen = STACK_TOP + 1.2 * (1 - np.exp(-1.5 * x))
    if key == "unstable":
        axis = risen + 0.1 * x * np.sin(1.7 * x) - 0.15 * x
        return axis - 0.35 * x, axis + 0.3 * x
    if key == "inversion":
        return risen - 0.55 * x, np.minimum(risen + 0.4 * x, LID)
    if key == "fumigation":
        return risen - 0.05 * x - 3.4 / (1 + np.exp(-3 * (x - 4))), risen + 0.15 * np.sqrt(x)
    sunk = STACK_TOP - 0.5 * (1 - np.exp(-2 * x)) if key == "downwash" else risen - 1.5 / (1 + np.exp(-2 * (x - 3)))
    return sunk - 0.26 * x, sunk + 0.16 * x


def _surroundings(pen: Pen, axes: Axes, key: str) -> None:
    if key in ("inversion", "fumigation"):
        axes.axhline(LID, color="black", lw=0.6, ls=DASHES[1])
        axes.text(9.8, LID + 0.5, pen.word("sketch.inversion"), ha="right")
    if key == "downdraft":
        axes.add_patch(Rectangle((STACK_AT + 0.4, 0), 1.6, 1.5, fc="0.55", ec="black"))
    wind = pen.word("sketch.strong_wind" if key == "downwash" else "sketch.wind")
    axes.annotate(wind, (2.6, 4.8), (0.2, 4.8), va="center", arrowprops={"arrowstyle": "->", "lw": 0.6})
