"""Annual means of 1,000 sources on a 201 × 201 grid, against a plain scalar loop over sources, points and weather.

The loop is timed on 20 of the grid's points, where it also gives the exact sum.
"""

import csv
import sys

import numpy as np

from benchmarks.measure import INCINERATOR, Figure, peak_mb, report, timed
from generator.readers.machinery.files import Files
from generator.readers.subjects.joint_frequency import read_joint_frequency
from models.air.annual import AnnualModel, PointSource, Release
from models.common.arrays import FloatArray
from models.geometry.grid import Grid
from tests.scalar_annual import annual

SOURCES, SAMPLED = 1000, 20
GRID = Grid(0, 0, 2000, 201)
KINDS = (Release(3), Release(10), Release(25, 2e5))
WIND = INCINERATOR / "wind.csv"


def sources(count: int) -> list[PointSource]:
    draws = np.random.default_rng(0).uniform((-500, -500, 1), (500, 500, 100), (count, 3)).tolist()
    return [PointSource(east, north, KINDS[n % len(KINDS)], q) for n, (east, north, q) in enumerate(draws)]


def on_grid(emitting: list[PointSource]) -> FloatArray:
    """From a new model, so that its tables are paid for."""
    return GRID.sample(AnnualModel(read_joint_frequency(Files(INCINERATOR), WIND), 10).surface(emitting, 1.5))


def by_loop(emitting: list[PointSource], points: list[tuple[float, float]]) -> list[float]:
    rows = list(csv.DictReader(WIND.read_text(encoding="utf-8").splitlines()))
    return [
        sum(s.emission * annual(rows, s.release, east - s.east_m, north - s.north_m, 1.5, 1.0, False) for s in emitting)
        for east, north in points
    ]


def main() -> int:
    few, many = sources(SOURCES), sources(10 * SOURCES)
    seconds, values = min((timed(lambda: on_grid(few)) for _ in range(3)), key=lambda run: run[0])
    memory = peak_mb()
    longer, _ = timed(lambda: on_grid(many))
    more_memory = peak_mb()

    (east, north), picks = GRID.axes, np.random.default_rng(1).integers(0, GRID.points, (SAMPLED, 2))
    loop_s, exact = timed(lambda: by_loop(few, [(float(east[i]), float(north[j])) for i, j in picks]))
    error = 100 * float(np.abs(values[picks[:, 1], picks[:, 0]] / exact - 1).max())
    pair_ns, loop_ns = 1e9 * seconds / (SOURCES * GRID.points**2), 1e9 * loop_s / (SOURCES * SAMPLED)
    ratio, growth = loop_ns / pair_ns, longer / seconds
    return report(
        Figure("A source-receptor pair", f"{pair_ns:.0f} ns, against {loop_ns:,.0f} ns in the loop"),
        Figure("Times the loop", f"{ratio:,.0f}", "1,000 or more", ratio >= 1000),
        Figure("Largest error", f"{error:.4f} %", "within 0.5 %", error <= 0.5),
        Figure("Time at ten times the sources", f"{growth:.1f} times {seconds:.2f} s", "linear", growth < 12),
        Figure("Memory, and at ten times", f"{memory:.0f} MB, {more_memory:.0f} MB", "under 1 GB", more_memory < 1000),
    )


if __name__ == "__main__":
    sys.exit(main())
