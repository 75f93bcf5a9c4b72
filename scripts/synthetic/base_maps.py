"""Writes base_map.zip of each example: tiles of invented country round its site, roads and receptors.

python scripts/synthetic/base_maps.py [EXAMPLE ...]
"""

import io
import sys
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

import numpy as np
import shapely
from PIL import Image, ImageDraw
from valley import elevation_m

from generator.project.geography.frame import Frame
from generator.project.tiles import TILE_PX, on_world
from generator.study.load import load
from generator.study.schema import Project

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
SEED = 7
BLOCK_M, LOT_M = (108, 44), (18, 22)
MAIN_EVERY, TRACK_EVERY = (15, 36), (3, 6)  # blocks
COARSEST_HOUSES_M, COARSEST_STREETS_M, COARSEST_TRACKS_M = 1.3, 2.5, 5  # for a pixel
ROAD_RUNS_ON_M = 30_000
PLANNED_ROADS = ("new",)

Surface = Callable[[np.ndarray, np.ndarray], np.ndarray]
Ink = IntEnum("Ink", ["OPEN", "FIELD", "WOOD", "TOWN", "WATER", "HOUSE", "LINE", "CONTOUR"], start=0)
PALETTE = bytes.fromhex("ffffff fcfdf0 dfeed5 f7eae4 9cc8ee dcb4a0 a0a0a0 cfc8ae")


@dataclass(frozen=True)
class Country:
    zooms: range
    streets_deg: float  # anticlockwise from east
    town: float  # added to a field of waves about 0, which is town above 0.5
    wood: Surface  # likewise
    river: tuple[float, float, float, float]  # a point of it, its direction as `streets_deg`, and its width
    middle: tuple[float, float] = (0, 0)
    reach_px: int = 660  # of each zoom, from the middle
    clearing: float = 0.3  # the greater, the nearer the woods come to a receptor
    has_contours: bool = True


def hill(east: np.ndarray, north: np.ndarray, at: tuple[float, float], radius_m: float) -> np.ndarray:
    return np.exp(-((east - at[0]) ** 2 + (north - at[1]) ** 2) / radius_m**2)


COUNTRIES = {
    "incinerator": Country(
        range(13, 19), -20, -0.35, lambda e, n: -0.1 - 2 * hill(e, n, (0, 0), 900), (-620, -620, -35, 26), (-30, 20)
    ),
    "landfill": Country(
        range(14, 18),
        30,
        -1.2,
        lambda e, n: (elevation_m(e, n) - 150) / 12,
        (200, -586, -57, 5),
        has_contours=False,  # the maps draw those of its terrain
    ),
    "tunnel-road": Country(
        range(14, 18),
        0,
        -0.5,
        lambda e, n: 4 * hill(e, n, (-550, -100), 620) - 3 * hill(e, n, (550, 0), 480),
        (1420, 0, 80, 18),
        (500, 0),
        reach_px=840,
        clearing=1.4,
    ),
    "windfarm": Country(range(14, 18), 10, -1.4, lambda e, n: 0.7 + 3 * hill(e, n, (0, 200), 900), (0, -900, 10, 9)),
    "airport": Country(range(13, 17), 30, 0.15, lambda e, n: -2 * hill(e, n, (0, 0), 3500), (-2700, -600, 105, 70)),
}


def waves(east: np.ndarray, north: np.ndarray, length_m: float, seed: int) -> np.ndarray:
    """A smooth field about 0, mostly within ±1."""
    random, total = np.random.default_rng([SEED, seed]), np.zeros_like(east)
    for shorter in (1, 1.3, 1.9, 2.6, 3.7, 5.3, 8.3):
        angle, phase = random.uniform(0, 2 * np.pi, 2).tolist()
        along = east * float(np.cos(angle)) + north * float(np.sin(angle))
        total += np.sin(along * (2 * np.pi * shorter / length_m) + phase) / shorter**0.7
    return total / 1.8


def chance(first: np.ndarray, second: np.ndarray, seed: int) -> np.ndarray:
    """A number from 0 to 1 for each pair of whole numbers."""
    return np.random.default_rng([SEED, seed]).random((251, 241))[first % 251, second % 241]


def turned(east: np.ndarray, north: np.ndarray, degrees: float) -> tuple[np.ndarray, np.ndarray]:
    cos, sin = float(np.cos(np.radians(degrees))), float(np.sin(np.radians(degrees)))
    return east * cos + north * sin, north * cos - east * sin


def edge_of(labels: np.ndarray) -> np.ndarray:
    return (labels != np.roll(labels, 1, axis=0)) | (labels != np.roll(labels, 1, axis=1))


class Sheet:
    """The tiles of one zoom, as one picture. Each pixel knows its place in the project's metres."""

    def __init__(self, project: Project, country: Country, zoom: int) -> None:
        self.project, self.country, self.zoom = project, country, zoom
        self.frame = Frame(project.origin.latitude, project.origin.longitude)
        middle, beside = self._pixels([country.middle, np.add(country.middle, (1, 0))])
        self.pixel_m = float(1 / (beside - middle)[0])
        self.first = ((middle - country.reach_px) // TILE_PX).astype(int)
        self.size = (((middle + country.reach_px) // TILE_PX).astype(int) + 1 - self.first) * TILE_PX
        x, y = (self.first[axis] * TILE_PX + np.arange(self.size[axis]) + 0.5 - middle[axis] for axis in (0, 1))
        metres = country.middle[0] + x * self.pixel_m, country.middle[1] - y * self.pixel_m
        self.east, self.north = np.meshgrid(*(axis.astype(np.float32) for axis in metres))

    def _pixels(self, positions: list | np.ndarray) -> np.ndarray:
        return on_world(self.frame, positions) * 2**self.zoom * TILE_PX

    def mask(self, shapes: list[shapely.Geometry]) -> np.ndarray:
        image = Image.new("1", tuple(self.size))
        for shape in shapes:
            corners = self._pixels(shapely.get_coordinates(shape.exterior.segmentize(500))) - self.first * TILE_PX
            ImageDraw.Draw(image).polygon(corners.ravel().tolist(), fill=1)
        return np.asarray(image)

    def paint(self) -> np.ndarray:
        project, country = self.project, self.country
        along, across = turned(self.east, self.north, country.streets_deg)
        bent = along + 110 * waves(along, across, 8000, 1), across + 110 * waves(along, across, 8000, 2)
        blocks = [(bent[axis] // BLOCK_M[axis]).astype(int) for axis in (0, 1)]
        homes = [one.position for one in project.receptors]
        site = self.mask([shapely.Polygon(project.site.boundary)] if project.site else [])
        hamlets = sum(hill(self.east, self.north, home, 130) for home in homes)
        height = country.wood(self.east, self.north) + waves(self.east, self.north, 7000, 3)
        wood = (height > 0.5) & (hamlets < country.clearing + 0.18 * waves(self.east, self.north, 900, 10).clip(-1, 1))
        built = waves(self.east, self.north, 8000, 4) + country.town + (1.6 - country.town) * hamlets.clip(max=1)
        town = _by_block(built, *blocks) > 0.5
        town &= ~wood & (_by_block(self.mask(self._surveyed()), *blocks) < 0.3)
        ink = np.select([wood, site, town], [Ink.WOOD, Ink.OPEN, Ink.TOWN], Ink.FIELD).astype(np.uint8)
        if country.has_contours:
            ink[wood & edge_of(height // max(0.2, 0.09 * self.pixel_m))] = Ink.CONTOUR

        water, roads = self._river(), self._roads()
        streets = self._streets(bent, blocks, town, wood) & ~site & ~self.mask(self._kept_clear(3))
        if self.pixel_m < COARSEST_HOUSES_M:
            ink[town] = Ink.OPEN
            taken = site | wood | water | streets | self.mask([*self._kept_clear(5), *self._surveyed()])
            ink[self._houses(bent, np.where(town, 0.5, 0.008), taken)] = Ink.HOUSE
            ink[self.mask(self._known_houses())] = Ink.HOUSE
        ink[water & ~site] = Ink.WATER
        paved = streets | roads
        ink[paved] = Ink.LINE
        if self.pixel_m < COARSEST_HOUSES_M:
            ink[paved] = Ink.OPEN
            ink[edge_of(paved)] = Ink.LINE
        return ink

    def _river(self) -> np.ndarray:
        east_m, north_m, degrees, width_m = self.country.river
        along, across = turned(self.east - east_m, self.north - north_m, degrees)
        off = across + 3 * width_m * np.sin(along / (11 * width_m)) + 500 * np.sin(along / 3100) ** 3
        return np.abs(off) < max(width_m / 2, self.pixel_m)

    def _streets(self, bent: tuple, blocks: list, town: np.ndarray, wood: np.ndarray) -> np.ndarray:
        """Main roads, tracks between the fields, and a street round each block of a town."""
        found = np.zeros(town.shape, dtype=bool)
        for axis in (0, 1):
            line = np.rint(bent[axis] / BLOCK_M[axis]).astype(int)
            off_m = np.abs(bent[axis] - line * BLOCK_M[axis])
            stretch = blocks[1 - axis] // TRACK_EVERY[1 - axis]
            is_main = line % MAIN_EVERY[axis] == 2 * TRACK_EVERY[axis]
            is_main &= ~wood & (chance(line, blocks[1 - axis] // (2 * MAIN_EVERY[1 - axis]), 5) < 0.8)
            is_track = (line % TRACK_EVERY[axis] == 0) & ~wood & (chance(line, stretch, 6) < 0.8)
            is_minor = is_track & (self.pixel_m < COARSEST_TRACKS_M) | town & (self.pixel_m < COARSEST_STREETS_M)
            half_width_m = np.where(is_main, 4, 2) if self.pixel_m < COARSEST_HOUSES_M else 0.55 * self.pixel_m
            found |= (is_main | is_minor) & (off_m < half_width_m)
        return found

    def _houses(self, bent: tuple, share: np.ndarray, taken: np.ndarray) -> np.ndarray:
        """One on each of that share of the lots, unless it would touch what is taken."""
        lots = [(bent[axis] // LOT_M[axis]).astype(int) for axis in (0, 1)]
        houses = np.ones(taken.shape, dtype=bool)
        for axis in (0, 1):
            houses &= np.abs(bent[axis] % LOT_M[axis] - LOT_M[axis] / 2) < 3.5 + 3 * chance(*lots, 7 + axis)
        numbers = lots[0] * 10_000 + lots[1]
        return houses & ~np.isin(numbers, numbers[houses & (taken | (chance(*lots, 9) > share))])

    def _roads(self) -> np.ndarray:
        """Those that are there today run on beyond their ends, but not across the site."""
        bands = []
        for road in self.project.roads:
            if road.path and road.id not in PLANNED_ROADS:
                path = np.array(road.path)
                ends = [_run_on(path[1], path[0]), _run_on(path[-2], path[-1])]
                ends = [end if not self._crosses_site(end) else end[:1] for end in ends]
                line = shapely.LineString([*ends[0][::-1], *path, *ends[1]])
                bands.append(line.buffer(max(road.width_m / 2, 0.5 * self.pixel_m)))
        return self.mask(bands)

    def _crosses_site(self, path: np.ndarray) -> bool:
        site = self.project.site
        return bool(site) and shapely.Polygon(site.boundary).intersects(shapely.LineString(path))

    def _known_houses(self) -> list[shapely.Geometry]:
        """At each receptor whose building the project does not outline."""
        places = [shapely.Point(it.named.position) for it in self.project.premises if not it.building]
        return [place.buffer(5, cap_style="square") for place in places]

    def _surveyed(self) -> list[shapely.Geometry]:
        """No house is invented among the neighbours that the project lists, or nearer the site than any receptor."""
        if not self.project.site:
            return []
        site, premises = shapely.Polygon(self.project.site.boundary), self.project.premises
        listed = shapely.union_all([site, *(it.plan for it in premises if it.building)])
        near = site.buffer(min(site.distance(it.plan) for it in premises))
        return [near, listed.convex_hull.buffer(60)] if any(it.building for it in premises) else [near]

    def _kept_clear(self, margin_m: float) -> list[shapely.Geometry]:
        roads = [shapely.LineString(road.path).buffer(road.width_m / 2) for road in self.project.roads if road.path]
        buildings = [premises.plan for premises in self.project.premises if premises.building]
        return [shape.buffer(margin_m) for shape in (*roads, *buildings, *self._known_houses())]

    def tiles(self) -> Iterator[tuple[str, bytes]]:
        picture = Image.fromarray(self.paint())
        picture.putpalette(PALETTE)
        for x, y in np.ndindex(*self.size // TILE_PX):
            tile = picture.crop((x * TILE_PX, y * TILE_PX, (x + 1) * TILE_PX, (y + 1) * TILE_PX))
            tile.save(buffer := io.BytesIO(), "PNG", optimize=True)
            yield f"{self.zoom}/{self.first[0] + x}/{self.first[1] + y}.png", buffer.getvalue()


def _by_block(values: np.ndarray, column: np.ndarray, row: np.ndarray) -> np.ndarray:
    """The mean of each block, at each of its pixels."""
    number = (column - column.min()) * (np.ptp(row) + 1) + row - row.min()
    return (np.bincount(number.ravel(), values.ravel()) / np.bincount(number.ravel()).clip(min=1))[number]


def _run_on(before: np.ndarray, end: np.ndarray) -> np.ndarray:
    ahead = (end - before) / np.linalg.norm(end - before)
    along = np.arange(0, ROAD_RUNS_ON_M, 50)
    return end + np.outer(along, ahead) + np.outer(160 * (1 - np.cos(along / 700)), (-ahead[1], ahead[0]))


def write_tiles(example: str) -> None:
    project = load(EXAMPLES / example / "project.yaml", overrides={"base_map": "null"}).project
    with zipfile.ZipFile(EXAMPLES / example / "base_map.zip", "w") as archive:
        for zoom in COUNTRIES[example].zooms:
            for name, data in Sheet(project, COUNTRIES[example], zoom).tiles():
                archive.writestr(zipfile.ZipInfo(name), data)


if __name__ == "__main__":
    for name in sys.argv[1:] or COUNTRIES:
        write_tiles(name)
