"""The Pasquill-Gifford graph."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from generator.figures.pen import Pen

__all__ = ["pasquill_gifford"]

DISTANCES_M, SPREADS_M = (100, 1000, 10_000, 100_000), (1, 10, 100, 1000)

Pieces = Sequence[Mapping[str, Any]]


def pasquill_gifford(pen: Pen, panels: Sequence[tuple[str, Pieces]]) -> Figure:
    """A panel is `sigma_y` or `sigma_z`, and the rows of its table of σ = γ x^α. Each is straight in logarithms."""
    figure = pen.sheet(78, 83 * len(panels))
    for axes, (name, pieces) in zip(figure.subplots(1, len(panels), squeeze=False)[0], panels, strict=True):
        axes.set(xscale="log", yscale="log", xlabel=pen.title("spread.downwind", "m"))
        axes.set(xlim=(DISTANCES_M[0], DISTANCES_M[-1]), ylim=(SPREADS_M[0], SPREADS_M[-1]))
        axes.set_ylabel(pen.title(f"spread.{name}", "m"))
        for stability, own in groupby(pieces, lambda piece: piece["stability"]):
            _draw_class(axes, pen.say(stability), list(own))
        for axis, ticks in ((axes.xaxis, DISTANCES_M), (axes.yaxis, SPREADS_M)):
            axis.set_ticks(ticks, [pen.translator.fixed(tick, 0) for tick in ticks])
            axis.set_minor_formatter(NullFormatter())
        axes.grid(which="both")
    return figure


def _draw_class(axes: Axes, name: str, pieces: Pieces) -> None:
    """It is named where it leaves the frame."""
    ends = [*(piece["from_m"] for piece in pieces[1:]), DISTANCES_M[-1]]
    x = np.array([(max(piece["from_m"], DISTANCES_M[0]), end) for piece, end in zip(pieces, ends, strict=True)])
    sigma = np.array([piece["gamma"] * span ** piece["alpha"] for piece, span in zip(pieces, x, strict=True)])
    axes.plot(x.ravel(), sigma.ravel(), color="black", lw=0.8)
    if sigma.max() > SPREADS_M[-1]:
        at_top = np.exp(np.interp(np.log(SPREADS_M[-1]), np.log(sigma.ravel()), np.log(x.ravel())))
        axes.annotate(name, (at_top, SPREADS_M[-1]), (0, 2), textcoords="offset points", ha="center")
    else:
        axes.annotate(name, (x.max(), sigma.max()), (2, 0), textcoords="offset points", va="center")
