"""Downloaded map tiles (地理院タイル): `{z}/{x}/{y}.png` or `.jpg`, in Web Mercator."""

import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from PIL import Image

from generator.errors import InputError, Problem
from generator.project.geography.frame import Frame
from generator.project.images import load_whole
from generator.readers.machinery.files import Files
from models.common.arrays import BoolArray, FloatArray
from models.geometry.grid import Position

TILE_PX = 256
SUFFIXES = (".png", ".jpg", ".jpeg")
FINEST_ZOOM = 24
KEPT_REACH_TILES = 8
_NAME = re.compile(r"(?:^|/)(\d{1,2})/(\d{1,8})/(\d{1,8})\.\w+$")

Index = tuple[int, int, int]  # zoom, x and y


def on_world(frame: Frame, positions: Sequence[Position] | FloatArray) -> FloatArray:
    """Rows of east and north become x and y in the one tile of zoom 0, from its north-west corner."""
    longitude, latitude = np.radians(frame.to_degrees(np.asarray(positions, dtype=float))).T
    return 0.5 + np.column_stack([longitude, -np.arcsinh(np.tan(latitude))]) / (2 * np.pi)


@dataclass(frozen=True)
class Tiles:
    """A place is a row of `on_world`."""

    images: Mapping[Index, bytes]

    @classmethod
    def read(cls, files: Files, folder: str) -> "Tiles":
        images: dict[Index, bytes] = {}
        for document in files.documents(files.root / folder, SUFFIXES):
            zoom, x, y = _index(document.name)
            if images.setdefault((zoom, x, y), document.data) != document.data:
                message = f"is a second tile {zoom}/{x}/{y}. Keep the tiles of one kind of map."
                raise InputError(Problem(document.name, None, message))
        return cls(images)

    @property
    def zooms(self) -> list[int]:
        return sorted({zoom for zoom, _, _ in self.images})

    def cover(self, places: FloatArray, zoom: int) -> BoolArray:
        return np.array([(zoom, x, y) in self.images for x, y in (places * 2**zoom).astype(int).tolist()])

    def zoom_for(self, places: FloatArray, width_px: int) -> int | None:
        """Of the zooms that cover most places, the coarsest with so many pixels across them, or else the finest."""
        covered = {zoom: self.cover(places, zoom).sum() for zoom in self.zooms}
        if not (most := max(covered.values())):
            return None
        best = [zoom for zoom in covered if covered[zoom] == most]
        return next((zoom for zoom in best if np.ptp(places[:, 0]) * 2**zoom * TILE_PX >= width_px), best[-1])

    def near(self, places: FloatArray) -> "Tiles":
        """All of the coarsest zoom, and of the others what a map of these places can use."""
        low, high, coarsest = places.min(axis=0), places.max(axis=0), self.zooms[0]

        def is_kept(zoom: int, x: int, y: int) -> bool:
            beyond = np.maximum(low * 2**zoom - (x, y), (x, y) - high * 2**zoom)
            return zoom == coarsest or beyond.max() <= KEPT_REACH_TILES

        return Tiles({index: image for index, image in self.images.items() if is_kept(*index)})

    def damaged(self) -> list[Index]:
        return [index for index, image in self.images.items() if not _is_whole(image)]


def _index(name: str) -> Index:
    if found := _NAME.search(name):
        zoom, x, y = map(int, found.groups())
        if zoom <= FINEST_ZOOM and max(x, y) < 2**zoom:
            return zoom, x, y
    message = "is not named as a tile is. Keep the folders of the download, as in 16/58290/25820.png."
    raise InputError(Problem(name, None, message))


def _is_whole(data: bytes) -> bool:
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.size != (TILE_PX, TILE_PX) or image.mode.startswith(("I", "F")):
                return False
            load_whole(image)
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return False
    return True
