"""The corners of a base map, from its world file."""

from generator.errors import InputError, Problem
from generator.project.base_map import image_size
from generator.project.geography.frame import Misplaced
from generator.project.geography.nodes import file_name, node_of, number, without
from generator.project.geography.surveyor import Surveyor
from generator.project.yaml_tree import Mapping, Node, Reported
from generator.readers.machinery.files import decode_text

COARSEST_DEG = 0.005  # a smaller pixel is in degrees, and a larger one in metres


def with_corners(base_map: Node, surveyor: Surveyor) -> Node:
    if not isinstance(base_map, Mapping) or base_map.get("world_file") is None or base_map.get("file") is None:
        return base_map
    at = base_map.key_origins["world_file"]
    corners: Node = Reported.at(at)
    with surveyor.reporting(at, "base_map.world_file"):
        if base_map.get("corners") is not None:
            raise Misplaced("is given as well as corners. Keep one; in a revision, `key: null` takes a key away.")
        width, height = image_size(surveyor.files, file_name(base_map["file"]))
        a, d, b, e, c, f = _terms(surveyor, file_name(base_map["world_file"]))
        zone = None if max(abs(a), abs(b)) < COARSEST_DEG else surveyor.zone_of(base_map)
        left, top, right, bottom = -0.5, -0.5, width - 0.5, height - 0.5  # C and F are at the first pixel's centre
        pixels = ((left, top), (right, top), (right, bottom), (left, bottom))
        corners = node_of([surveyor.locate(d * x + e * y + f, a * x + b * y + c, zone) for x, y in pixels], at)
    placed = without(base_map)
    placed.put("corners", corners, at)
    return placed


def _terms(surveyor: Surveyor, file: str) -> list[float]:
    words = decode_text(surveyor.files.read_bytes(surveyor.files.root / file), file).split()
    if len(words) != 6:
        raise InputError(Problem(file, None, "is not a world file, which has six numbers. Export it again."))
    return [number(word, f"in {file}, term {index}") for index, word in enumerate(words, 1)]
