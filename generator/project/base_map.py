"""`base_map`: the author's own image, to lie under every map."""

import hashlib
import io
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import shapely
from PIL import Image
from pydantic import Field

from generator.errors import InputError, Problem
from generator.project.block import Block, Fault
from generator.project.fields import Coordinate, ProjectPath, Prose
from generator.project.origin import Zone
from generator.readers.machinery.files import Files

if TYPE_CHECKING:
    from generator.project.context import Context

FORMATS = ("PNG", "JPEG", "TIFF")
MOST_PIXELS = 80_000_000
KEPT_SIDE_PX = 4096


class BaseMap(Block):
    """A georeferenced image (背景図), placed by `world_file` or by `corners`."""

    file: ProjectPath
    """A PNG, JPEG or TIFF image."""
    credit: Prose
    """Whose image it is (出典). Every map prints this."""
    world_file: ProjectPath | None = Field(default=None, exclude=True)  # results keep the corners that it gives
    """The six lines that a GIS writes beside the image (.pgw, .jgw, .tfw), in degrees or in a zone."""
    zone: Zone | None = None
    """The zone of a world file in metres. Left out, it is that of `origin`."""
    corners: Annotated[list[tuple[Coordinate, Coordinate]], Field(min_length=4, max_length=4)] | None = None
    """The image's top left, top right, bottom right and bottom left corners."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        yield from self.needs("corners", because="the image is placed by its corners or by a world_file")
        if self.corners:
            shape = shapely.Polygon(self.corners)
            if not shape.area or not shape.equals(shape.convex_hull) or shape.exterior.is_ccw:
                message = "would mirror or fold the image. List top left, top right, bottom right, bottom left."
                yield Fault(self.input("corners"), message)

    def read(self, context: "Context") -> tuple[int, int]:
        return image_size(context.files, self.file)

    def with_image(self, root: Path, hashes: Mapping[str, str]) -> "Underlay | None":
        """None unless the very image that was assessed is at hand, since stored results may travel without it."""
        try:
            data = (root / self.file).read_bytes()
        except OSError:
            return None
        if hashlib.sha256(data).hexdigest() not in hashes.values():
            return None
        return Underlay.model_construct(**vars(self), image=_bounded(data))


class Underlay(BaseMap):
    """What a drawing is given. It holds the image, so that workers have it and the cache is keyed by it."""

    image: bytes


def image_size(files: Files, file: str) -> tuple[int, int]:
    """Width and height, once the whole image has proved readable."""
    data = files.read_bytes(files.root / file)
    try:
        with Image.open(io.BytesIO(data), formats=FORMATS) as image:
            if image.width * image.height <= MOST_PIXELS and not image.mode.startswith(("I", "F")):
                image.load()
                return image.size
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        pass
    message = f"is not a whole 8-bit PNG, JPEG or TIFF image of up to {MOST_PIXELS:,} pixels. Export it again as one."
    raise InputError(Problem(file, None, message))


def on_white(data: bytes) -> Image.Image:
    with Image.open(io.BytesIO(data)) as image:
        return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")


def _bounded(data: bytes) -> bytes:
    with Image.open(io.BytesIO(data)) as image:
        if max(image.size) <= KEPT_SIDE_PX:
            return data
    smaller = on_white(data)
    smaller.thumbnail((KEPT_SIDE_PX, KEPT_SIDE_PX))
    smaller.save(buffer := io.BytesIO(), "JPEG", quality=90)
    return buffer.getvalue()
