"""The zone in which each signal is shielded, and who lives in it."""

from collections.abc import Callable, Sequence
from itertools import combinations

import shapely

from generator.chapters.activity import expect
from generator.chapters.shadows import Skyline, prism_of, rings, site_area
from generator.chapters.tv.schema import Satellite, Television, Transmitter
from generator.project.buildings import Building
from generator.project.context import Context
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.shadow import television
from models.shadow.prism import length_factor, merged, shadow
from models.weather.sun import Place

TERRESTRIAL, SATELLITE = ["tv_shielding"], ["tv_satellite"]


def record_terrestrial(context: Context, scope: Scope, chapter: Television, station: Transmitter) -> None:
    antenna_m, antenna = chapter.presence.antenna_height_m, chapter.presence.input("antenna_height_m")
    assert antenna_m is not None
    expect(scope, chapter.presence, "parameter_source")
    megahertz = television.centre_frequency_mhz(max(station.channels))
    frequency = scope.add("frequency", megahertz, "MHz", 0, methods=["tv_channel"], uses=station.inputs("channels"))
    bearing = _add_bearing(scope, station.bearing_deg, station.input("bearing_deg"), TERRESTRIAL)
    link = television.Link(
        bearing_deg=bearing.value,
        distance_m=1000 * station.distance_km,
        transmitter_m=station.height_m,
        antenna_m=antenna_m,
        frequency_mhz=megahertz,
        tolerable_loss_db=station.tolerable_loss_db,
        ground_factor=station.ground_factor,
        widened=station.widened,
    )
    shielding, sizes = _above(context, antenna_m), []
    for building in shielding:
        at, prism = scope.at("structures").at(building), prism_of(building)
        heights = {"H": building.input("height_m"), "h2": antenna}
        across = television.effective_width_m(prism, link.bearing_deg)
        width = at.add("width", across, "m", 1, methods=TERRESTRIAL, uses=[building.input("outline"), bearing])
        given = {"SL": station.input("tolerable_loss_db"), "Ex": station.input("ground_factor")}
        level = at.add(
            "level_length",
            link.diffraction_length_m(prism),
            "m",
            0,
            methods=TERRESTRIAL,
            formula="f × W × (H - h2) × 10^(-SL / 10) / (6 × (16 × (H - h2) / W + Ex^2 × W / (H - h2)))",
            terms={"f": frequency, "W": width, **heights, **given},
        )
        length = at.add(
            "length",
            link.length_m(prism),
            "m",
            0,
            methods=TERRESTRIAL,
            formula="1 / (1 / d + max(h1 - H, 0) / (1000 × d1 × (H - h2)))",
            terms={"d": level, "h1": station.input("height_m"), "d1": station.input("distance_km"), **heights},
        )
        uses: list[Source] = [width, length, *station.inputs("distance_km", "widened")]
        sizes.append(at.add("end_width", link.width_m(prism, length.value), "m", 0, methods=TERRESTRIAL, uses=uses))
        if building.height_m >= station.height_m:
            scope.out_of_range("tv_shielding", building.label)
    _note_adjoining(scope, [building for building in shielding if building.stands_after])

    def zone(skyline: Skyline) -> shapely.Geometry:
        return merged(link.zone(prism) for prism in skyline.prisms if prism.height_m > link.antenna_m)

    _record_affected(context, scope, chapter, zone, [bearing, antenna, *sizes])


def record_satellite(context: Context, scope: Scope, chapter: Television, satellite: Satellite) -> None:
    origin, dish_m, dish = (
        context.project.origin,
        chapter.presence.dish_height_m,
        chapter.presence.input("dish_height_m"),
    )
    assert origin and dish_m is not None
    place = Place(origin.latitude, origin.longitude)
    uses = [*origin.inputs("latitude", "longitude"), satellite.input("longitude_deg")]
    elevation, azimuth = (
        scope.add(key, angle(place, satellite.longitude_deg), "°", 1, methods=SATELLITE, uses=uses)
        for key, angle in (
            ("elevation", television.satellite_elevation_deg),
            ("azimuth", television.satellite_azimuth_deg),
        )
    )
    bearing = _add_bearing(scope, azimuth.value, azimuth, SATELLITE)
    factor = scope.add("factor", length_factor(elevation.value), "", 3, methods=SATELLITE, uses=[elevation])
    for building in _above(context, dish_m):
        terms: dict[str, Source] = {"H": building.input("height_m"), "h2": dish, "k": factor}
        at, length = scope.at("structures").at(building), (building.height_m - dish_m) * factor.value
        at.add("length", length, "m", 0, methods=SATELLITE, formula="(H - h2) × k", terms=terms)

    def zone(skyline: Skyline) -> shapely.Geometry:
        return shadow(skyline.prisms, bearing.value, elevation.value, dish_m)

    _record_affected(context, scope, chapter, zone, [bearing, elevation, dish])


def _above(context: Context, height_m: float) -> list[Building]:
    return [building for building in context.project.buildings if building.height_m > height_m]


def _add_bearing(scope: Scope, arrives_from_deg: float, source: Source, methods: list[str]) -> Value:
    return scope.add("bearing", (arrives_from_deg + 180) % 360, "°", 0, methods=methods, uses=[source])


def _note_adjoining(scope: Scope, buildings: Sequence[Building]) -> None:
    """Two prisms side by side shield more than each does alone. A tower on a roof adds no width."""
    for first, second in combinations(buildings, 2):
        one, other = prism_of(first).footprint, prism_of(second).footprint
        if one.intersects(other) and not (one.covers(other) or other.covers(one)):
            scope.find(Level.WARNING, "tv_adjoining", first=first.label, second=second.label)


def _record_affected(
    context: Context, scope: Scope, chapter: Television, zone: Callable[[Skyline], shapely.Geometry], uses: list[Source]
) -> None:
    """The zones before and after, and the neighbours in them. Those in the second alone are `added`."""
    neighbours = sorted(chapter.neighbours, key=lambda neighbour: neighbour.id)
    positions = [at for neighbour in neighbours for at in neighbour.inputs("east_m", "north_m")]
    inside, sources = {}, {}
    for key, skyline in (("existing", Skyline.now(context)), ("planned", Skyline.after(context))):
        at, area = scope.at(key), zone(skyline)
        outline = at.dataset("zone", {"rings": rings(area)}, [*uses, *skyline.inputs])
        if site := context.project.site:
            at.add("area", (area - site_area(context)).area, "m²", 0, uses=[outline, site.input("boundary")])
        inside[key] = [neighbour for neighbour in neighbours if shapely.intersects_xy(area, *neighbour.position)]
        sources[key] = [outline]
    inside["added"] = [neighbour for neighbour in inside["planned"] if neighbour not in inside["existing"]]
    sources["added"] = [*sources["existing"], *sources["planned"]]
    for key, found in inside.items() if neighbours else ():
        at = scope.at(key)
        listed = at.dataset("affected", {"ids": [neighbour.id for neighbour in found]}, [*sources[key], *positions])
        at.add("buildings", len(found), "", 0, uses=[listed])
        homes = [neighbour.input("dwellings") for neighbour in found]
        at.add("dwellings", sum(neighbour.dwellings for neighbour in found), "", 0, uses=[listed, *homes])
