"""The author's base map under a map."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba_array
from PIL import Image

from generator.figures.map_frame import MapFrame
from generator.project.base_map import Underlay, on_white
from generator.project.geography.frame import Frame
from generator.project.tiles import TILE_PX, Tiles, on_world
from generator.study.schema import Project
from models.common.arrays import FloatArray

WIDTH_PX = 1100  # 170 dpi on the page, whatever the size of the image
LEAST_TILED_PX = 900
PALENESS = 0.3  # so that lines and names stand out
BLEACH = 10  # of 255, taken from every grey, so that a tint is not mistaken for a step between contours
GREY_STEP = 8  # few greys make a small file
TOP_FILL_ZORDER = 2
CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])  # clockwise from the top left


def lay_under(axes: Axes, frame: MapFrame, project: Project) -> bool:
    """In pale greys. Returns whether any of the base map falls on this map."""
    underlay, size = project.base_map, np.array([WIDTH_PX, round(WIDTH_PX * frame.tallness)])
    assert isinstance(underlay, Underlay)
    if isinstance(underlay.image, Tiles):
        assert project.origin
        found = _from_tiles(underlay.image, Frame(project.origin.latitude, project.origin.longitude), frame, size)
    else:
        found = _from_image(underlay.image, np.array(underlay.corners), frame, size)
    if not found:
        return False
    image, terms = found
    shown = image.transform(tuple(size), Image.Transform.PERSPECTIVE, terms, Image.Resampling.BILINEAR, fillcolor=255)
    pale = shown.point(lambda grey: 255 - GREY_STEP * round(max(255 - BLEACH - grey, 0) * (1 - PALENESS) / GREY_STEP))
    west, south, east, north = frame.box.bounds
    axes.imshow(pale.convert("RGB"), extent=(west, east, south, north), interpolation="none", aspect="auto", zorder=0)
    return True


def _from_image(
    data: bytes, corners_m: FloatArray, frame: MapFrame, size: FloatArray
) -> tuple[Image.Image, list[float]] | None:
    """An image, and the terms that take the map's pixels to its own."""
    corners = (frame.on_page(corners_m) / frame.size_pt * (1, -1) + (0, 1)) * size
    if (corners.max(axis=0) < 0).any() or (corners.min(axis=0) > size).any():
        return None
    image = on_white(data).convert("L")
    image = image.reduce(max(1, min(image.height, int(image.width / np.linalg.norm(corners[1] - corners[0])))))
    return image, _perspective(corners, CORNERS * image.size)


def _from_tiles(
    tiles: Tiles, earth: Frame, frame: MapFrame, size: FloatArray
) -> tuple[Image.Image, list[float]] | None:
    """Likewise, for the tiles of the zoom that suits the map, joined."""
    samples = np.mgrid[0:1:21j, 0:1:21j].reshape(2, -1).T
    zoom = tiles.zoom_for(on_world(earth, frame.on_ground(samples * frame.size_pt)), LEAST_TILED_PX)
    if zoom is None:
        return None
    corners = on_world(earth, frame.on_ground((CORNERS * (1, -1) + (0, 1)) * frame.size_pt)) * 2**zoom
    first = corners.min(axis=0).astype(int)
    counts = corners.max(axis=0).astype(int) + 1 - first
    side_px = int(np.clip(1.2 * WIDTH_PX / np.ptp(corners[:, 0]), 1, TILE_PX))
    joined = Image.new("L", tuple(counts * side_px), "white")
    for x, y in np.ndindex(*counts):
        if data := tiles.images.get((zoom, first[0] + x, first[1] + y)):
            tile = on_white(data).convert("L").resize((side_px, side_px), Image.Resampling.BOX)
            joined.paste(tile, (x * side_px, y * side_px))
    return joined, _perspective(CORNERS * size, (corners - first) * side_px)


def let_show(axes: Axes) -> None:
    """Make each grey fill the translucent black that looks the same on white, so the legend still holds."""
    for collection in axes.collections:
        collection.update_scalarmappable()  # contours would take their colours only when they are drawn
        faces, edges = collection.get_facecolor(), collection.get_edgecolor()
        collection.set(array=None, facecolor=faces, edgecolor=edges)
    filled: list[Any] = [*axes.collections, *axes.patches]
    for artist in filled:
        colours = to_rgba_array(artist.get_facecolor())
        if artist.get_zorder() <= TOP_FILL_ZORDER and len(colours) and (colours[:, 3] == 1).all():
            veils = [(0, 0, 0, 1 - grey) for grey in colours[:, :3].mean(axis=1)]
            artist.set(facecolor=veils if len(veils) > 1 else veils[0])


def _perspective(sources: FloatArray, targets: FloatArray) -> list[float]:
    """The eight terms of the projective map that takes four points to four others."""
    rows = []
    for (x, y), (u, v) in zip(sources, targets, strict=True):
        rows += [(x, y, 1, 0, 0, 0, -u * x, -u * y), (0, 0, 0, x, y, 1, -v * x, -v * y)]
    return np.linalg.solve(rows, targets.ravel()).tolist()
