"""Runs the television chapter: reception today, the zone in which each signal is shielded, and who lives in it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, compress

import shapely

from generator.chapters.activity import activity_section, expect
from generator.chapters.shadows import Skyline, prism_of, rings, site_area
from generator.chapters.tv.schema import Satellite, Television, TelevisionSurvey, Transmitter
from generator.project.block import Input
from generator.project.buildings import Building
from generator.project.context import Context
from generator.results.recorder import Recorder, Scope, Source
from generator.results.records import Dataset, Level, Value
from models.common.rounding import decimals_for
from models.common.text import Text
from models.geometry.compass import opposite_deg
from models.shadow.prism import Prism, length_factor, shadow, shadow_length_m
from models.shadow.television import (
    GRADES,
    Link,
    adjoin,
    affected,
    look_angles_deg,
    median_voltage_dbuv,
    off_site_m2,
    spare_loss_db,
    worst_grades,
)

TERRESTRIAL, SATELLITE, GRADING, CONFIRMING = ["tv_shielding"], ["tv_satellite"], ["tv_grades"], ["tv_to_confirm"]
LEVEL_LENGTH = "f × W × (H - h2) × 10^(-SL / 10) / (6 × (16 × (H - h2) / W + Ex^2 × W / (H - h2)))"
LENGTH = "1 / (1 / d + max(h1 - H, 0) / (1000 × d1 × (H - h2)))"
AREA_FIGURES = 3
SPARE_LOSS = "min(max(E1 - 37, 0), 25)"

Zone = Callable[[list[Prism]], shapely.Geometry]


@dataclass(frozen=True)
class Drawn:
    """A zone, and its outline as recorded."""

    area: shapely.Geometry
    outline: Dataset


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
    link = Link(**station.model_dump(exclude={"id", "name", "voltage_dbuv"}), antenna_height_m=antenna_m)
    megahertz, behind_deg = link.frequency_mhz, opposite_deg(link.bearing_deg)
    frequency = scope.add("frequency", megahertz, "MHz", 0, methods=["tv_channel"], uses=station.inputs("channels"))
    bearing = scope.add("bearing", behind_deg, "°", 0, methods=TERRESTRIAL, uses=station.inputs("bearing_deg"))
    shielding = [building for building in context.project.buildings if building.height_m > antenna_m]
    signal = Signal(station, frequency, bearing, antenna)
    sizes = signal.record_sizes(scope, shielding, link, station.input("tolerable_loss_db"))
    for building in shielding:
        if not link.covers(prism_of(building)):
            scope.out_of_range("tv_shielding", building.label)
    standing = [building for building in shielding if building.stands_after]
    for first, second in combinations(standing, 2):
        if adjoin(prism_of(first), prism_of(second)):
            scope.find(Level.WARNING, "tv_adjoining", first=first.label, second=second.label)
    shielded = _record_affected(context, scope, chapter, link.zone, [bearing, antenna, *sizes])
    spare = _record_spare_loss(context, scope.at("margin"), chapter.survey, station)
    if spare and standing and spare.value < station.tolerable_loss_db:
        at, weaker = scope.at("to_confirm"), replace(link, tolerable_loss_db=spare.value)
        sizes = signal.record_sizes(at, standing, weaker, spare)
        planned = Skyline.by_state(context)["planned"]
        whole = _record_zone(context, at, weaker.zone(planned.prisms), [*sizes, *planned.inputs], beyond=shielded)
        _record_neighbours(at, chapter, whole, beyond=shielded)


@dataclass(frozen=True)
class Signal:
    """What the sizes of all a transmitter's zones depend on."""

    station: Transmitter
    frequency: Value
    bearing: Value
    antenna: Input

    def record_sizes(self, scope: Scope, buildings: list[Building], link: Link, loss: Source) -> list[Value]:
        """The zone behind each building in which the signal loses more than `loss`. Returns the width of each."""
        station, sizes = self.station, []
        given = {"f": self.frequency, "SL": loss, "Ex": station.input("ground_factor")}
        for building in buildings:
            add, prism = partial(scope.at("structures").at(building).add, methods=TERRESTRIAL), prism_of(building)
            heights = {"H": building.input("height_m"), "h2": self.antenna}
            width = add("width", link.effective_width_m(prism), "m", 1, uses=[building.input("outline"), self.bearing])
            terms: dict[str, Source] = {"W": width, **heights, **given}
            level = add("level_length", link.diffraction_length_m(prism), "m", 0, formula=LEVEL_LENGTH, terms=terms)
            terms = {"d": level, "h1": station.input("height_m"), "d1": station.input("distance_km"), **heights}
            length = add("length", link.length_m(prism), "m", 0, formula=LENGTH, terms=terms)
            uses: list[Source] = [width, length, *station.inputs("distance_km", "widened")]
            sizes.append(add("end_width", link.width_m(prism, length.value), "m", 0, uses=uses))
        return sizes


def _record_spare_loss(context: Context, scope: Scope, survey: TelevisionSurvey, station: Transmitter) -> Value | None:
    """None if the strength of the signal is neither given nor surveyed."""
    voltage_dbuv, uses = station.voltage_dbuv, station.inputs("voltage_dbuv")
    if voltage_dbuv is None:
        voltage_dbuv = median_voltage_dbuv(context.read(survey).voltages, station.channels)
        uses += [survey.input("voltages"), station.input("channels")]
    if voltage_dbuv is None:
        return None
    voltage = scope.add("voltage", voltage_dbuv, "dBµV", 1, methods=CONFIRMING, uses=uses)
    loss_db = spare_loss_db(voltage_dbuv)
    return scope.add("spare_loss", loss_db, "dB", 1, methods=CONFIRMING, formula=SPARE_LOSS, terms={"E1": voltage})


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


def _record_affected(context: Context, scope: Scope, chapter: Television, zone: Zone, uses: list[Source]) -> Drawn:
    """The zones before and after, and the neighbours in them. Returns the zone after."""
    before, after = (
        _record_zone(context, scope.at(key), zone(skyline.prisms), [*uses, *skyline.inputs])
        for key, skyline in Skyline.by_state(context).items()
    )
    _record_neighbours(scope.at("existing"), chapter, before)
    _record_neighbours(scope.at("planned"), chapter, after)
    _record_neighbours(scope.at("added"), chapter, after, beyond=before)
    return after


def _record_zone(
    context: Context, scope: Scope, area: shapely.Geometry, uses: list[Source], beyond: Drawn | None = None
) -> Drawn:
    """Its outline, and how much of it is off the site and outside `beyond`."""
    drawn = Drawn(area, scope.dataset("zone", {"rings": rings(area)}, uses))
    if site := context.project.site:
        off_site = off_site_m2(area - beyond.area if beyond else area, site_area(context))
        decimals = min(0, decimals_for(off_site, AREA_FIGURES))
        scope.add("area", off_site, "m²", decimals, uses=[*_outlines(drawn, beyond), site.input("boundary")])
    return drawn


def _record_neighbours(scope: Scope, chapter: Television, zone: Drawn, beyond: Drawn | None = None) -> None:
    """Those in a zone, but not in `beyond`."""
    if not (neighbours := sorted(chapter.neighbours, key=lambda neighbour: neighbour.id)):
        return
    antennas, homes = [each.position for each in neighbours], [each.dwellings for each in neighbours]
    inside, dwellings = affected(zone.area, antennas, homes, beyond.area if beyond else None)
    found = list(compress(neighbours, inside))
    positions = [at for neighbour in neighbours for at in neighbour.inputs("east_m", "north_m")]
    listed = scope.dataset("affected", {"ids": [each.id for each in found]}, [*_outlines(beyond, zone), *positions])
    scope.add("buildings", len(found), "", 0, uses=[listed])
    scope.add("dwellings", dwellings, "", 0, uses=[listed, *(neighbour.input("dwellings") for neighbour in found)])


def _outlines(*zones: Drawn | None) -> list[Source]:
    return [zone.outline for zone in zones if zone]
