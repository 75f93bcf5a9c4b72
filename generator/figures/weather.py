"""Wind roses (風配図), weather by month, and profiles by height."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, Literal

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Patch, Wedge
from matplotlib.ticker import MaxNLocator

from generator.figures.pen import DASHES, Pen
from generator.results.records import Value
from models.geometry.compass import CENTRES_DEG, POINTS, SECTOR_DEG, offset

__all__ = ["months", "profiles", "roses"]

HUB = 0.2  # the radius of the circle that holds the calm, where the outer ring is 1
SLANTING = (1, 6, 9, 14)  # the sectors that end 34° from north or south
MOST_MONTH_TICKS = 12
TIME_STYLES = {
    "all_day": (DASHES[0], "o", "black"),
    "daytime": (DASHES[1], "o", "white"),
    "night": (DASHES[2], "^", "0.5"),
}

Readings = Sequence[Value | Literal[False]]  # False where there is none


def roses(pen: Pen, panels: Sequence[tuple[Any, Mapping[str, Any]]], speed_classes: Sequence[str]) -> Figure:
    """Roses on one scale. A panel is a title, and `percent` by speed class and sector with `calm_percent`."""
    columns = 2 if len(panels) == 4 else min(len(panels), 3)
    rows = math.ceil(len(panels) / columns)
    figure = pen.sheet(rows * {1: 84, 2: 72, 3: 58}[columns] + 12)
    reach = max(float(np.sum(rose["percent"], axis=0).max()) for _, rose in panels) or 1.0
    rings = [ring for ring in MaxNLocator(3, steps=[1, 2, 5, 10]).tick_values(0, reach) if ring > 0]
    greys = [str(grey) for grey in np.linspace(1.0, 0.1, len(speed_classes))]

    for index, (title, rose) in enumerate(panels):
        axes = figure.add_subplot(rows, columns, index + 1, xlim=(-1.3, 1.3), ylim=(-1.22, 1.22), aspect="equal")
        axes.set_axis_off()
        axes.set_title(pen.say(title), pad=2)
        percent = np.array(rose["percent"])
        radii = HUB + (1 - HUB) * percent.cumsum(axis=0) / rings[-1]
        for sector, bearing in enumerate(CENTRES_DEG):
            axes.plot(*offset(np.array([HUB, 1]), bearing), color="0.85", lw=0.4, zorder=0)
            if columns == 1 or sector % (2 if columns == 2 else 4) == 0:
                x, y = offset(1.06, bearing)
                side = "center" if abs(x) < 0.1 else "left" if x > 0 else "right"
                axes.text(float(x), float(y * 1.05), pen.word(f"point.{POINTS[sector]}"), ha=side, va="center")
            angles = 90 - bearing - 0.4 * SECTOR_DEG, 90 - bearing + 0.4 * SECTOR_DEG
            for speed in np.flatnonzero(percent[:, sector])[::-1]:
                axes.add_patch(Wedge((0, 0), radii[speed, sector], *angles, fc=greys[speed], ec="black", lw=0.3))
        # The rings are labelled where the rose is thinnest, on a slant, along which their figures have most room.
        petals = percent.sum(axis=0)
        pairs = petals + np.roll(petals, -1)
        quiet = CENTRES_DEG[min(SLANTING, key=lambda sector: pairs[sector])] + SECTOR_DEG / 2
        for ring in rings:
            radius = HUB + (1 - HUB) * ring / rings[-1]
            axes.add_patch(Circle((0, 0), radius, fill=False, ec="0.6", lw=0.4, zorder=0))
            x, y = offset(radius, quiet)
            box = {"fc": "white", "ec": "none", "pad": 0.4}
            axes.text(float(x), float(y), f"{ring:g}%", ha="center", va="center", color="0.25", bbox=box)
        axes.add_patch(Circle((0, 0), HUB, fc="white", ec="black", lw=0.5))
        axes.text(
            0,
            0,
            f"{pen.translator.fixed(rose['calm_percent'], 1)}%",
            ha="center",
            va="center",
        )

    handles = [Patch(fc=grey, ec="black", lw=0.3) for grey in greys]
    labels = [name.replace("-", pen.translator.t("～", "–")) for name in speed_classes]
    options: dict[str, Any] = {"ncols": len(labels), "columnspacing": 1.2, "handlelength": 1.4, "handletextpad": 0.4}
    figure.legend(handles, labels, loc="outside lower center", title=pen.title("wind", "m/s"), **options)
    return figure


def months(pen: Pen, keys: Sequence[str], panels: Sequence[tuple[Any, Readings]]) -> Figure:
    """A small chart for each titled series. `keys` are months such as 2023-04; a month without data breaks the line."""
    given = np.array(keys, dtype="datetime64[M]")
    calendar, places = np.arange(given[0], given[-1] + 1), (given - given[0]).astype(int)
    ticks = range(0, len(calendar), math.ceil(len(calendar) / MOST_MONTH_TICKS))
    labels, year_above = [], 0
    for day in calendar[ticks].tolist():
        labels.append(f"{day.month}\n{day.year}" if day.year != year_above else str(day.month))
        year_above = day.year

    columns = min(len(panels), 2)
    rows = math.ceil(len(panels) / columns)
    figure = pen.sheet(40 * rows + 2, 83 * columns if columns > 1 else 110)
    for index, (title, readings) in enumerate(panels):
        axes = figure.add_subplot(rows, columns, index + 1, xlim=(-0.5, len(calendar) - 0.5))
        series = np.full(len(calendar), np.nan)
        series[places] = [reading.value if reading else np.nan for reading in readings]
        axes.plot(series, color="black", marker="o", ms=2.5)
        axes.set_title(pen.say(title), size="medium", pad=3)
        axes.set_xticks(ticks, labels)
        axes.set_ylim(min(0, 1.2 * np.nanmin(series)), max(1, 1.15 * np.nanmax(series)))
        axes.yaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid(axis="y")
    return figure


def profiles(
    pen: Pen, heights_m: Sequence[float], panels: Sequence[tuple[Any, Sequence[tuple[str, Readings]]]]
) -> Figure:
    """Side by side against height. A panel is a title, and a line for each time of day."""
    figure = pen.sheet(80, 75 * len(panels) + 10)
    handles = {}
    for axes, (title, lines) in zip(
        figure.subplots(1, len(panels), sharey=True, squeeze=False)[0], panels, strict=True
    ):
        for time, readings in lines:
            x, z = zip(*((one.value, z) for one, z in zip(readings, heights_m, strict=True) if one), strict=True)
            dash, marker, fill = TIME_STYLES[time]
            (handles[time],) = axes.plot(
                x, z, color="black", ls=dash, marker=marker, ms=3, mfc=fill, mew=0.5, clip_on=False
            )
        axes.set_xlabel(pen.say(title))
        axes.xaxis.set_major_formatter(pen.ticks())
        axes.yaxis.set_major_formatter(pen.ticks())
        axes.grid()
    figure.axes[0].set(ylabel=pen.title("met.altitude", "m"), ylim=(0, None))
    labels = [pen.title(f"met.{time}") for time in handles]
    figure.legend(list(handles.values()), labels, loc="outside lower center", ncols=len(labels), handlelength=3)
    return figure
