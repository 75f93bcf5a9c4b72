"""The author's base map under a map."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba_array
from PIL import Image

from generator.project.base_map import Underlay, on_white
from models.common.arrays import FloatArray
from models.geometry.grid import Grid

SIDE_PX = 1000  # 230 dpi on the page, whatever the size of the image
PALENESS = 0.3  # so that lines and names stand out
TOP_FILL_ZORDER = 2


def lay_under(axes: Axes, grid: Grid, underlay: Underlay) -> bool:
    """Whether any of the image falls on the map."""
    east, north = grid.axes
    corners = (np.array(underlay.corners) - (east[0], north[-1])) * (1, -1) * SIDE_PX / (2 * grid.half_width_m)
    if (corners.max(axis=0) < 0).any() or (corners.min(axis=0) > SIDE_PX).any():
        return False
    image = on_white(underlay.image)
    image = image.reduce(max(1, min(image.height, int(image.width / np.linalg.norm(corners[1] - corners[0])))))
    own_corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * image.size
    terms, size = _perspective(corners, own_corners), (SIDE_PX, SIDE_PX)
    shown = image.transform(size, Image.Transform.PERSPECTIVE, terms, Image.Resampling.BICUBIC, fillcolor="white")
    pale = Image.blend(shown, Image.new("RGB", size, "white"), PALENESS)
    axes.imshow(pale, extent=(east[0], east[-1], north[0], north[-1]), interpolation="none", aspect="auto", zorder=0)
    return True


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
