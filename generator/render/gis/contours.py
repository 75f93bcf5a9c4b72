"""The contours of every dataset that is a map."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from contourpy import contour_generator

from generator.figures.maps import even_levels, stepped_levels
from generator.results.records import Dataset, Results
from models.common.arrays import FloatArray
from models.common.text import Language
from models.geometry.grid import Grid

STEPS = {"dB": 5, "h": 1}


def contours(results: Results, lang: Language) -> Iterator[tuple[dict[str, Any], list[Any]]]:
    """The properties and the lines, in metres, of each level of each map."""
    for dataset in results.datasets.values():
        if dataset.content.keys() >= {"grid", "unit", "values"}:
            values, unit = np.array(dataset.content["values"], dtype=float), dataset.content["unit"]
            tracer = contour_generator(*Grid(**dataset.content["grid"]).axes, values, line_type="Separate")
            for level in sorted(_levels(dataset, values, results)):
                if lines := [line for line in tracer.lines(level) if len(line) > 1]:
                    yield {"id": dataset.id, "name": dataset.name[lang], "level": level, "unit": unit}, lines


def _levels(dataset: Dataset, values: FloatArray, results: Results) -> set[float]:
    """Fixed steps and the section's limits; for a concentration, even steps and steps of 1, 2 and 5."""
    unit, highest = dataset.content["unit"], float(values.max())
    if highest <= 0:
        return set()
    if step := STEPS.get(unit):
        judged = (it for it in results.comparisons if it.unit == unit and dataset.id.startswith(f"{it.section}."))
        return {*map(float, range(step, int(highest) + 1, step)), *(it.limit for it in judged if it.limit)}
    typical = float(np.median(values[values > 0]))
    return {*even_levels(values), *stepped_levels(values, highest), *stepped_levels(values, 4 * typical)}
