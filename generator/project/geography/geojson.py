"""Reads GeoJSON: RFC 7946, and the older form with a `crs` member that QGIS writes."""

import json
import re
from dataclasses import dataclass
from typing import Any

from generator.errors import InputError, Problem
from generator.project.geography.frame import EPSG_JGD2011, Misplaced
from generator.project.origin import ZONES
from generator.project.yaml_tree import Origin
from generator.readers.machinery.files import Files, decode_text

IN_DEGREES = ("CRS84", "4326", str(EPSG_JGD2011))
DEPTHS = {"Point": 0, "LineString": 1, "Polygon": 2}


@dataclass(frozen=True)
class Feature:
    """`zone` is None for degrees. Properties that are null or empty are left out, and are only in `names`."""

    origin: Origin
    zone: int | None
    properties: dict[str, Any]
    names: list[str]
    geometry: Any

    def shape(self) -> tuple[str, list[tuple[float, float]]]:
        """Point, LineString or Polygon, and its vertices, northing first. A ring's closing vertex is dropped."""
        try:
            named, parts = self.geometry["type"], self.geometry["coordinates"]
            kind = named.removeprefix("Multi")
            depth, parts = DEPTHS[kind], [parts] if kind == named else parts
            if len(parts) > 1:
                raise Misplaced(f"has {len(parts)} parts. Split it into single parts, each with its own id.")
            if depth == 2 and len(parts[0]) > 1:
                raise Misplaced("has a hole. Fill it, or cut the polygon in two.")
            line = (parts, parts[0])[depth] if depth < 2 else parts[0][0]
            vertices = [_vertex(position) for position in line]
            return kind, vertices[:-1] if vertices[0] == vertices[-1] and depth == 2 else vertices
        except (AttributeError, LookupError, TypeError, ValueError, OverflowError):
            raise Misplaced("has no point, line or polygon that can be read. Draw it again, or delete it.") from None


def _vertex(position: Any) -> tuple[float, float]:
    if not isinstance(position, list) or any(isinstance(part, bool) for part in position):
        raise TypeError(position)
    return float(position[1]), float(position[0])


def read_features(files: Files, file: str) -> list[Feature]:
    text = decode_text(files.read_bytes(files.root / file), file)
    remedy = "Export the layer again as GeoJSON."

    def members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found and found[key] != value:
                raise InputError(Problem(file, None, "is given twice, with different values. Keep one.", key))
            found[key] = value
        return found

    try:
        whole = json.loads(text, object_pairs_hook=members)
    except (ValueError, RecursionError) as error:
        raise InputError(Problem(file, getattr(error, "lineno", None), f"is not valid JSON. {remedy}")) from None
    lines = iter(_feature_lines(text))
    try:
        zone = _zone(whole.get("crs"), file)
        features = [_feature(feature, Origin(file, next(lines, 1)), zone) for feature in _listed(whole)]
    except (AttributeError, LookupError, TypeError):
        raise InputError(Problem(file, 1, f"is not GeoJSON. {remedy}")) from None
    if not features:
        raise InputError(Problem(file, 1, f"holds no feature. {remedy}"))
    return features


def _listed(whole: Any) -> Any:
    if whole["type"] == "FeatureCollection":
        return whole["features"]
    return [whole if whole["type"] == "Feature" else {"geometry": whole}]


def _feature_lines(text: str) -> list[int]:
    lines = [1]
    for before in re.split(r'"type"(?=\s*:\s*"Feature")', text)[:-1]:
        lines.append(lines[-1] + before.count("\n"))
    return lines[1:]


def _feature(feature: Any, origin: Origin, zone: int | None) -> Feature:
    written = feature.get("properties") or {}
    given = [("id", feature.get("id")), *written.items()]
    properties = {key: value for key, value in given if value not in (None, "")}
    return Feature(origin, zone, properties, list(written | properties), feature["geometry"])


def _zone(crs: Any, file: str) -> int | None:
    """A compound system is named by a code of its own, or by two of which the horizontal comes first."""
    name = crs["properties"]["name"] if crs else IN_DEGREES[0]
    code = next(iter(re.findall(r"CRS84|\b\d{4,6}\b", name)), name)
    zones = {str(EPSG_JGD2011 + zone): zone for zone in ZONES}
    flat = code if code in (*IN_DEGREES, *zones) else _without_height(code)
    if flat not in (*IN_DEGREES, *zones):
        message = (
            f"{code} is not read. Export the layer in EPSG:4326, EPSG:6668 or a JGD2011 zone (EPSG:6669 to 6687), "
            "with heights or without."
        )
        raise InputError(Problem(file, 1, message, "crs"))
    return zones.get(flat)


def _without_height(code: str) -> str:
    """The EPSG code of the horizontal part of a compound or three-dimensional system: 6668 for 6697."""
    from pyproj import CRS
    from pyproj.exceptions import CRSError

    try:
        return str(CRS.from_epsg(code).to_2d().to_epsg())
    except CRSError:
        return code
