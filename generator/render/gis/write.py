"""`--format geojson`: two layers in longitude and latitude (RFC 7946), from the results alone."""

import json
from collections.abc import Iterable
from typing import Any

import numpy as np

from generator.project.geography.frame import Frame
from generator.render.gis.contours import contours
from generator.render.gis.receptors import receptor_results
from generator.results.records import Results
from models.common.text import Language

DECIMALS_DEG = 7  # about a centimetre


def write_geojson(results: Results, lang: Language, chapter: str | None = None) -> dict[str, bytes]:
    frame = Frame(results.inputs["origin"]["latitude"], results.inputs["origin"]["longitude"])

    def degrees(positions: Any) -> list[list[float]]:
        return frame.to_degrees(np.array(positions, dtype=float)).round(DECIMALS_DEG).tolist()

    def layer(features: Iterable[tuple[dict[str, Any], str, Any]]) -> bytes:
        written = (
            {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
            for properties, kind, coordinates in features
            if chapter in (None, properties["id"].partition(".")[0])
        )
        lines = ",\n".join(json.dumps(it, ensure_ascii=False, separators=(",", ":"), allow_nan=False) for it in written)
        return f'{{"type":"FeatureCollection","features":[\n{lines}\n]}}\n'.encode()

    return {
        "contours.geojson": layer(
            (about, "MultiLineString", list(map(degrees, lines))) for about, lines in contours(results, lang)
        ),
        "receptors.geojson": layer(
            (about, "Point", degrees([position])[0]) for about, position in receptor_results(results, lang)
        ),
    }
