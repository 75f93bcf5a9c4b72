"""A base map of tiles. Their place comes from the formula of the slippy map, and the radii of GRS80."""

import base64
import hashlib
import io
import math
import re
import shutil

import numpy as np
import pytest
from PIL import Image

from generator.errors import InputError
from generator.project.tiles import Tiles
from generator.render.document import compose
from generator.study.load import load

ZOOM, X, Y = 12, 3640, 1608  # four tiles meet at the north-west corner of this one
LONGITUDE = X / 2**ZOOM * 360 - 180
LATITUDE = math.degrees(math.atan(math.sinh(math.pi * (1 - 2 * Y / 2**ZOOM))))
BASE_MAP = "base_map: {tiles: tiles, credit: 地理院タイル}"
AT_THE_CORNER = f"origin: {{latitude: {LATITUDE}, longitude: {LONGITUDE}}}\n{BASE_MAP}"


def tile(dark=(0, 0, 0, 0), kind="PNG", side=256):
    image = Image.new("RGB", (side, side), "white")
    image.paste("black", dark)
    image.save(buffer := io.BytesIO(), kind)
    return buffer.getvalue()


def four_tiles():
    """Dark for 10 pixels east and 20 south of where they meet."""
    white = {f"tiles/{ZOOM}/{x}/{y}.jpg": tile(kind="JPEG") for x, y in ((X - 1, Y - 1), (X - 1, Y), (X, Y - 1))}
    return white | {f"tiles/{ZOOM}/{X}/{Y}.png": tile((0, 0, 10, 20))}


def fault(path):
    with pytest.raises(InputError) as caught:
        load(path)
    (problem,) = caught.value.problems
    return str(problem)


def test_tiles_lie_where_their_names_say(project):
    path = project(AT_THE_CORNER, **(files := four_tiles()))
    document = compose(results := load(path).assess(), "ja", path.parent)
    maps = [(n, it) for n, it in enumerate(document.drawings) if it.name in ("locations", "contours")]
    first, second = (re.search(r'data:image/png;base64,([^"]*)', document.draw(n, "d"))[1] for n, _ in maps[:2])
    assert first == second
    assert {name: results.files[name] for name in files} == {k: hashlib.sha256(v).hexdigest() for k, v in files.items()}

    image = np.asarray(Image.open(io.BytesIO(base64.b64decode(first))))
    rows, columns = np.nonzero(image < 170)
    metres_per_px = 2 * maps[0][1].section_grid.half_width_m / len(image)
    squeeze = 1 - 0.00669438 * math.sin(math.radians(LATITUDE)) ** 2
    east_m = 2 * math.pi * 6_378_137 / squeeze**0.5 * math.cos(math.radians(LATITUDE)) / (256 * 2**ZOOM)
    south_m = east_m * (1 - 0.00669438) / squeeze
    found = np.array([columns.min(), columns.max() + 1, rows.min(), rows.max() + 1]) - len(image) / 2
    assert found == pytest.approx(np.array([0, 10 * east_m, 0, 20 * south_m]) / metres_per_px, abs=1.5)


def test_a_zip_serves_as_its_folder_does(project):
    path = project(AT_THE_CORNER.replace("tiles,", "tiles.zip,"), **four_tiles())
    shutil.make_archive(path.parent / "tiles", "zip", path.parent / "tiles")
    assert "tiles.zip" in load(path).files.hashes


@pytest.mark.parametrize(("west", "east", "zoom"), [(0, 0.99, 2), (0, 0.49, 3), (0, 0.1, 4), (0.9, 0.99, 2)])
def test_the_coarsest_zoom_that_is_sharp_and_covers_the_map(west, east, zoom):
    """The world is 1,024 pixels wide at zoom 2, and the finer zooms have its western half alone."""
    whole = {(z, x, 0): b"" for z in (1, 2) for x in range(2**z)}
    tiles = Tiles(whole | {(z, x, 0): b"" for z in (3, 4) for x in range(2**z // 2)})
    assert tiles.zoom_for(np.array([(west, 0), (east, 0)]), 900) == zoom


@pytest.mark.parametrize(
    ("revision", "files", "said"),
    [
        (AT_THE_CORNER, {"tiles/.keep": ""}, "tiles: holds no data file. Put .png"),
        (AT_THE_CORNER, {}, "tiles: no such file"),
        (AT_THE_CORNER, four_tiles() | {"tiles/3/1/1.png": tile()[:90]}, "1 tile that cannot be read, such as 3/1/1"),
        (AT_THE_CORNER, {"tiles/3/1/1.png": tile(side=64)}, "of 256 pixels"),
        (AT_THE_CORNER, {"tiles/map.png": tile()}, "tiles/map.png: is not named as a tile is"),
        (AT_THE_CORNER, four_tiles() | {f"tiles/{ZOOM}/{X}/{Y}.jpg": tile()}, "is a second tile"),
        (AT_THE_CORNER, {"tiles/12/1/1.png": tile()}, "base_map.tiles: do not cover the site at any zoom"),
        (BASE_MAP, four_tiles(), "origin: missing"),
        (AT_THE_CORNER.replace("{tiles", "{zone: 9, tiles"), four_tiles(), "base_map.zone: has no effect"),
        ("base_map: {credit: x}", {}, "give exactly one of: file; tiles"),
    ],
    ids=lambda value: value if isinstance(value, str) and "base_map: " not in value else "",
)
def test_faulty_tiles(project, monkeypatch, revision, files, said):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as it is once WeasyPrint has been imported
    assert said in fault(project(revision, **files))
