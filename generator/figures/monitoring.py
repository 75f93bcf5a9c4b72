"""Monitored air: a panel for each pollutant, and a line for each place.

A panel is `{"key", "unit", "curves"}`, where `curves` maps the number of a place to the `course` of each period.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from generator.figures.pen import DASHES, Pen
from models.weather.periods import Season

__all__ = ["daily_means", "hourly_means", "seasons"]

Panels = Sequence[Mapping[str, Any]]
MARKERS = ("", "o", "^", "s", "x", "D", "v")
SHORT_RECORD_DAYS = 62
MOST_TICKS = 4
MOST_MARKS = 30
PANEL_MM = 36


def daily_means(pen: Pen, panels: Panels, places: Sequence[Any]) -> Figure:
    """Over one calendar. A day without a mean breaks its line."""
    figure, all_axes = _sheet(pen, panels, places)
    ends = []
    for axes, panel in zip(all_axes, panels, strict=True):
        for place, courses in panel["curves"].items():
            for course in courses:
                days = np.datetime64(course["first_day"]).astype(int) + np.arange(len(course["daily"]))
                means = np.array(course["daily"], dtype=float)
                every = max(1, int(np.isfinite(means).sum()) // MOST_MARKS)
                axes.plot(days, means, markevery=every, **_style(place, len(places)))
                ends += [days[0], days[-1]]
    ticks, labels = _calendar_ticks(min(ends), max(ends))
    for axes in all_axes:
        axes.set_xticks(ticks, labels)
        axes.set_xlim(min(ends) - 1, max(ends) + 1)
        _from_zero(axes)
    return figure


def hourly_means(pen: Pen, panels: Panels, places: Sequence[Any]) -> Figure:
    """The latest period of each place, by hour of the day."""
    figure, all_axes = _sheet(pen, panels, places)
    for axes, panel in zip(all_axes, panels, strict=True):
        for place, courses in panel["curves"].items():
            axes.plot(range(1, 25), np.array(courses[-1]["by_hour"], dtype=float), **_style(place, len(places)))
        axes.set_xticks(range(3, 25, 3), [pen.translator.t(f"{hour}時", f"{hour}:00") for hour in range(3, 25, 3)])
        _from_zero(axes)
    return figure


def seasons(pen: Pen, panels: Panels, places: Sequence[Any]) -> Figure:
    """Here a curve is a value, or none, for each season, and a panel has `limits` too: pairs of a name and a level."""
    figure, all_axes = _sheet(pen, panels, places)
    for axes, panel in zip(all_axes, panels, strict=True):
        for place, values in panel["curves"].items():
            style = _style(place, len(places))
            style["marker"] = style["marker"] or "."
            axes.plot([one.value if one else np.nan for one in values], **style)
        names = defaultdict(list)
        for name, level in panel["limits"]:
            names[level].append(pen.say(name))
        for rank, (level, named) in enumerate(sorted(names.items(), reverse=True)):
            x, side = (0.01, "left") if rank % 2 else (0.99, "right")
            axes.axhline(level, color="black", lw=1.2)
            axes.annotate(" / ".join(named), (x, level), (0, 3), axes.get_yaxis_transform(), "offset points", ha=side)
        axes.set_xticks(range(len(Season)), [pen.title(season.key) for season in Season])
        axes.set_xlim(-0.4, len(Season) - 0.6)
        axes.set_ylim(0, 1.35 * max(axes.dataLim.y1, *names))
    return figure


def _calendar_ticks(first: int, last: int) -> tuple[list[int], list[str]]:
    """Days from 1970 and their labels: the first days of months or, in a short record, any days."""
    days = np.arange(first, last + 1).astype("datetime64[D]")
    is_long = len(days) > SHORT_RECORD_DAYS
    marked = days[days == days.astype("datetime64[M]")] if is_long else days
    label = "{0.year}/{0.month}" if is_long else "{0.year}/{0.month}/{0.day}"
    marked = marked[:: -(-len(marked) // MOST_TICKS)]
    return marked.astype(int).tolist(), [label.format(day) for day in marked.tolist()]


def _sheet(pen: Pen, panels: Panels, places: Sequence[Any]) -> tuple[Figure, list[Axes]]:
    columns = min(len(panels), 2)
    rows = -(-len(panels) // columns)
    figure = pen.sheet(PANEL_MM * rows + (8 if rows > 1 else 18))
    all_axes = [figure.add_subplot(rows, columns, index + 1) for index in range(len(panels))]
    for axes, panel in zip(all_axes, panels, strict=True):
        axes.set_title(pen.title(panel["key"], panel["unit"]), loc="left", size=8)
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid(axis="y")
    drawn = sorted({place for panel in panels for place in panel["curves"]})
    handles = [Line2D([], [], **_style(place, len(places))) for place in drawn]
    figure.legend(handles, [pen.say(places[place]) for place in drawn], loc="outside lower center", ncols=3)
    return figure, all_axes


def _style(place: int, places: int) -> dict[str, Any]:
    """The first of several places is a grey line, behind the marked black ones."""
    return {
        "color": "0.5" if place == 0 and places > 1 else "0",
        "ls": DASHES[max(place - 1, 0) % len(DASHES)],
        "lw": 0.7,
        "marker": MARKERS[place % len(MARKERS)] if places > 1 else ".",
        "ms": 1.8,
    }


def _from_zero(axes: Axes) -> None:
    low, high = axes.get_ylim()
    axes.set_ylim(min(0, max(low, axes.dataLim.y0)) if np.isfinite(axes.dataLim.y0) else 0, 1.1 * high)
