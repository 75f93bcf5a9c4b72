"""`base_map`: the author's own image or tiles, to lie under every map."""

import io
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import shapely
from PIL import Image
from pydantic import Field, InstanceOf

from generator.errors import InputError, Problem
from generator.project.block import Block, Fault
from generator.project.fields import Coordinate, ProjectPath, Prose
from generator.project.geography.frame import Frame
from generator.project.images import load_whole
from generator.project.origin import Zone
from generator.project.tiles import Tiles, on_world
from generator.readers.machinery.faults import counted
from generator.readers.machinery.files import Files
from models.common.arrays import FloatArray

if TYPE_CHECKING:
    from generator.project.context import Context
    from generator.project.shared import Shared

FORMATS = ("PNG", "JPEG", "TIFF")
MOST_PIXELS = 80_000_000
KEPT_SIDE_PX = 4096


class BaseMap(Block):
    """What lies under the maps (背景図): an image that `world_file` or `corners` places, or `tiles`."""

    file: ProjectPath | None = None
    """A PNG, JPEG or TIFF image."""
    tiles: ProjectPath | None = None
    """A folder or ZIP of downloaded tiles (地理院タイル), as {z}/{x}/{y}.png or .jpg. It needs `origin`."""
    credit: Prose
    """Whose image it is (出典). Every map prints this."""
    world_file: ProjectPath | None = Field(default=None, exclude=True)  # results keep the corners that it gives
    """The six lines that a GIS writes beside the image (.pgw, .jgw, .tfw), in degrees or in a zone."""
    zone: Zone | None = None
    """The zone of a world file in metres. Left out, it is that of `origin`."""
    corners: Annotated[list[tuple[Coordinate, Coordinate]], Field(min_length=4, max_length=4)] | None = None
    """The image's top left, top right, bottom right and bottom left corners."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        yield from self.one_of(("file",), ("tiles",))
        if self.tiles:
            yield from self.has_no_use_for("world_file", "zone", "corners", because="the name of a tile places it")
            yield from context.project.needs("origin", because="the tiles of `base_map` lie on the earth")
        elif self.file:
            yield from self.needs("corners", because="the image is placed by its corners or by a world_file")
        if self.corners:
            shape = shapely.Polygon(self.corners)
            if not shape.area or not shape.equals(shape.convex_hull) or shape.exterior.is_ccw:
                message = "would mirror or fold the image. List top left, top right, bottom right, bottom left."
                yield Fault(self.input("corners"), message)

    def read(self, context: "Context") -> None:
        if self.file:
            image_size(context.files, self.file)
        elif self.tiles and context.project.origin:
            self._check_tiles(context, self.tiles)

    def _check_tiles(self, context: "Context", folder: str) -> None:
        tiles = Tiles.read(context.files, folder)
        if damaged := tiles.damaged():
            first = "/".join(map(str, damaged[0]))
            message = f"has {counted(len(damaged), 'tile')} that cannot be read, such as {first}."
            raise InputError(Problem(folder, None, f"{message} Download each again, as a PNG or JPEG of 256 pixels."))
        places = _site_on_world(context.project)
        if not any(tiles.cover(places, zoom).all() for zoom in tiles.zooms):
            zoom = tiles.zooms[-1]
            x, y = (places[~tiles.cover(places, zoom)][0] * 2**zoom).astype(int)
            message = f"do not cover the site at any zoom. Download those round {zoom}/{x}/{y}, or check `origin`."
            raise context.error(self.input("tiles"), message)

    def with_image(self, project: "Shared", root: Path, hashes: Mapping[str, str]) -> "Underlay | None":
        """None unless the very image that was assessed is at hand, since stored results may travel without it."""
        files = Files(root)
        try:
            image = Tiles.read(files, self.tiles) if self.tiles else files.read_bytes(root / str(self.file))
        except InputError:
            return None
        if not set(files.hashes.values()) <= set(hashes.values()):
            return None
        kept = image.near(_site_on_world(project)) if isinstance(image, Tiles) else _bounded(image)
        return Underlay.model_construct(**vars(self), image=kept)


class Underlay(BaseMap):
    """What a drawing is given. It holds the image, so that workers have it and the cache is keyed by it."""

    image: bytes | InstanceOf[Tiles]


def _site_on_world(project: "Shared") -> FloatArray:
    """The corners of the site or, without one, the cross-sections of the roads, a receptor or the origin."""
    assert project.origin
    others = [road.position for road in project.roads if road.position] or [it.position for it in project.receptors[:1]]
    positions = project.site.boundary if project.site else others or [(0.0, 0.0)]
    return on_world(Frame(project.origin.latitude, project.origin.longitude), positions)


def image_size(files: Files, file: str) -> tuple[int, int]:
    """Width and height, once the whole image has proved readable."""
    data = files.read_bytes(files.root / file)
    try:
        with Image.open(io.BytesIO(data), formats=FORMATS) as image:
            if image.width * image.height <= MOST_PIXELS and not image.mode.startswith(("I", "F")):
                load_whole(image)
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
