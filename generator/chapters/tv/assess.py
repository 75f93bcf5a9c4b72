"""Runs the television chapter: reception today, the zone in which each signal is shielded, and who lives in it."""

from collections.abc import Callable
from functools import partial
from itertools import combinations, compress

import shapely

from generator.chapters.activity import activity_section, expect
from generator.chapters.shadows import Skyline, prism_of, rings, site_area
from generator.chapters.tv.schema import Satellite, Television, TelevisionSurvey, Transmitter
from generator.project.context import Context
from generator.results.recorder import Recorder, Scope, Source
from generator.results.records import Level
from models.common.text import Text
from models.geometry.compass import opposite_deg
from models.shadow.prism import Prism, length_factor, shadow, shadow_length_m
from models.shadow.television import GRADES, Link, adjoin, affected, look_angles_deg, off_site_m2, worst_grades

TERRESTRIAL, SATELLITE, GRADING = ["tv_shielding"], ["tv_satellite"], ["tv_grades"]
LEVEL_LENGTH = "f × W × (H - h2) × 10^(-SL / 10) / (6 × (16 × (H - h2) / W + Ex^2 × W / (H - h2)))"
LENGTH = "1 / (1 / d + max(h1 - H, 0) / (1000 × d1 × (H - h2)))"

Zone = Callable[[list[Prism]], shapely.Geometry]


def assess(chapter: Television, context: Context, recorder: Recorder) -> None:
    _record_survey(context, recorder.section("tv.survey", survey=True).worded("tv"), chapter.survey)
    with activity_section(context, recorder, "tv.presence", chapter.presence) as opened:
        section = opened.worded("tv")
        for transmitter in chapter.transmitters:
            _record_terrestrial(context, section.at("terrestrial").at(transmitter), chapter, transmitter)
        for satellite in chapter.satellites:
            _record_satellite(context, section.at("satellite").at(satellite), chapter, satellite)


def _record_survey(context: Context, scope: Scope, survey: TelevisionSurvey) -> None:
    reception = context.read(survey)
    expect(scope, survey, "surroundings", *(("period", "method") if survey.voltages or survey.grades else ()))
    for point, voltages in reception.voltages.items():
        at = scope.at("voltage").at(point, context.words["tv.point"].format(name=point))
        for channel, voltage in voltages.items():
            at.add(f"ch{channel}", voltage, "dBµV", 1, name=Text.of(f"{channel}ch"), uses=survey.inputs("voltages"))
    if grades := reception.grades:
        worst, poor = worst_grades(grades)
        cells = {point: {f"ch{n}": grade for n, grade in row.items()} for point, row in grades.items()}
        at, of_points = scope.at("grades"), list(worst.values())
        table = at.dataset("table", {"cells": cells, "worst": worst, "poor": poor}, survey.inputs("grades"))
        for grade in GRADES:
            at.at("points").add(
                grade, of_points.count(grade), "", 0, name=Text.of(grade), methods=GRADING, uses=[table]
            )
        at.add("good", len(worst) - len(poor), "", 0, methods=GRADING, uses=[table])


def _record_terrestrial(context: Context, scope: Scope, chapter: Television, station: Transmitter) -> None:
    antenna_m, antenna = chapter.presence.antenna_height_m, chapter.presence.input("antenna_height_m")
    assert antenna_m is not None
    expect(scope, chapter.presence, "parameter_source")
    link = Link(**station.model_dump(exclude={"id", "name"}), antenna_height_m=antenna_m)
    megahertz, behind_deg = link.frequency_mhz, opposite_deg(link.bearing_deg)
    frequency = scope.add("frequency", megahertz, "MHz", 0, methods=["tv_channel"], uses=station.inputs("channels"))
    bearing = scope.add("bearing", behind_deg, "°", 0, methods=TERRESTRIAL, uses=station.inputs("bearing_deg"))
    shielding, sizes = [building for building in context.project.buildings if building.height_m > antenna_m], []
    given = {"SL": station.input("tolerable_loss_db"), "Ex": station.input("ground_factor")}
    for building in shielding:
        add, prism = partial(scope.at("structures").at(building).add, methods=TERRESTRIAL), prism_of(building)
        heights = {"H": building.input("height_m"), "h2": antenna}
        width = add("width", link.effective_width_m(prism), "m", 1, uses=[building.input("outline"), bearing])
        terms: dict[str, Source] = {"f": frequency, "W": width, **heights, **given}
        level = add("level_length", link.diffraction_length_m(prism), "m", 0, formula=LEVEL_LENGTH, terms=terms)
        terms = {"d": level, "h1": station.input("height_m"), "d1": station.input("distance_km"), **heights}
        length = add("length", link.length_m(prism), "m", 0, formula=LENGTH, terms=terms)
        uses: list[Source] = [width, length, *station.inputs("distance_km", "widened")]
        sizes.append(add("end_width", link.width_m(prism, length.value), "m", 0, uses=uses))
        if not link.covers(prism):
            scope.out_of_range("tv_shielding", building.label)
    for first, second in combinations([building for building in shielding if building.stands_after], 2):
        if adjoin(prism_of(first), prism_of(second)):
            scope.find(Level.WARNING, "tv_adjoining", first=first.label, second=second.label)
    _record_affected(context, scope, chapter, link.zone, [bearing, antenna, *sizes])


def _record_satellite(context: Context, scope: Scope, chapter: Television, satellite: Satellite) -> None:
    origin, add = context.project.origin, partial(scope.add, methods=SATELLITE)
    dish_m, dish = chapter.presence.dish_height_m, chapter.presence.input("dish_height_m")
    assert origin and dish_m is not None
    elevation_deg, azimuth_deg = look_angles_deg(origin.latitude, origin.longitude, satellite.longitude_deg)
    uses = [*origin.inputs("latitude", "longitude"), satellite.input("longitude_deg")]
    elevation = add("elevation", elevation_deg, "°", 1, uses=uses)
    azimuth = add("azimuth", azimuth_deg, "°", 1, uses=uses)
    bearing = add("bearing", opposite_deg(azimuth_deg), "°", 0, uses=[azimuth])
    factor = add("factor", length_factor(elevation_deg), "", 3, uses=[elevation])
    for building in (building for building in context.project.buildings if building.height_m > dish_m):
        terms: dict[str, Source] = {"H": building.input("height_m"), "h2": dish, "k": factor}
        at, length_m = scope.at("structures").at(building), shadow_length_m(building.height_m, elevation_deg, dish_m)
        at.add("length", length_m, "m", 0, methods=SATELLITE, formula="(H - h2) × k", terms=terms)
    zone = partial(shadow, bearing_deg=bearing.value, elevation_deg=elevation_deg, plane_m=dish_m)
    _record_affected(context, scope, chapter, zone, [bearing, elevation, dish])


def _record_affected(context: Context, scope: Scope, chapter: Television, zone: Zone, uses: list[Source]) -> None:
    """The zones before and after, and the neighbours in them."""
    areas, outlines = {}, {}
    for key, skyline in Skyline.by_state(context).items():
        at, areas[key] = scope.at(key), zone(skyline.prisms)
        outlines[key] = at.dataset("zone", {"rings": rings(areas[key])}, [*uses, *skyline.inputs])
        if site := context.project.site:
            off_site = off_site_m2(areas[key], site_area(context))
            at.add("area", off_site, "m²", 0, uses=[outlines[key], site.input("boundary")])
    if not (neighbours := sorted(chapter.neighbours, key=lambda neighbour: neighbour.id)):
        return
    positions = [at for neighbour in neighbours for at in neighbour.inputs("east_m", "north_m")]
    antennas, homes = [each.position for each in neighbours], [each.dwellings for each in neighbours]
    for key, (inside, dwellings) in affected(areas["existing"], areas["planned"], antennas, homes).items():
        at, found = scope.at(key), list(compress(neighbours, inside))
        drawn = outlines.values() if key == "added" else [outlines[key]]
        listed = at.dataset("affected", {"ids": [neighbour.id for neighbour in found]}, [*drawn, *positions])
        at.add("buildings", len(found), "", 0, uses=[listed])
        at.add("dwellings", dwellings, "", 0, uses=[listed, *(neighbour.input("dwellings") for neighbour in found)])
