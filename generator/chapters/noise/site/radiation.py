"""Records what each source of a plant radiates, and turns it into points."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from generator.chapters.noise.site.equipment import Equipment, OutdoorSource, Room, Surface, buildings
from generator.chapters.noise.site.schema import PlantNoise
from generator.chapters.on_site.prediction import DECIMALS, Emitter, Prediction
from generator.project.block import Input
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.acoustics import plant as model
from models.acoustics.levels import energy_sum_db, level_db
from models.common.arrays import FloatArray
from models.common.text import Text


@dataclass(frozen=True)
class Radiator:
    """A source as rows of (east, north, height), with the power of each indexed [point, band]."""

    emitter: Emitter
    points: FloatArray
    power_db: FloatArray


def radiator(prediction: Prediction, plant: PlantNoise, source: Room | OutdoorSource) -> Radiator:
    if isinstance(source, Room):
        points, power, uses = _room(prediction, plant, source)
    else:
        power = _power(source)[None]
        points = np.array([[*source.position, source.height_m]])
        overall = _overall(prediction.section.at("outdoor_sources").at(source), source)
        uses = [overall, *source.inputs("count", "east_m", "north_m", "height_m")]
    return Radiator(Emitter(source, uses), model.outdoors(points, buildings(prediction.context)), power)


def _power(source: Equipment | OutdoorSource) -> FloatArray:
    return np.array(source.power_level_db) + level_db(source.count)


def _overall(scope: Scope, source: Equipment | OutdoorSource) -> Value:
    overall = float(energy_sum_db(source.power_level_db))
    return scope.add("power", overall, "dB", DECIMALS, methods=["site_sum"], uses=source.inputs("power_level_db"))


def _room(prediction: Prediction, plant: PlantNoise, room: Room) -> tuple[FloatArray, FloatArray, list[Source]]:
    scope = prediction.section.at("rooms").at(room)
    uses: list[Source] = [*room.inputs("inner_area_m2", "absorption")]
    for item in room.equipment:
        uses += [_overall(scope.at("equipment").at(item), item), item.input("count")]
    power = energy_sum_db([_power(item) for item in sorted(room.equipment, key=lambda item: item.id)], axis=0)
    inside = model.room_level_db(power, room.inner_area_m2 * np.array(room.absorption))
    level = scope.add("inside", float(energy_sum_db(inside)), "dB", DECIMALS, methods=["room_noise"], uses=uses)

    points, powers, radiated = [], [], list[Source]([Input("site.boundary")])
    for surface in sorted(room.surfaces, key=lambda surface: surface.id):
        at = scope.at("surfaces").at(surface)
        area = at.add("area", surface.area_m2, "m²", 0, uses=surface.inputs("wall", "roof", "bottom_m", "top_m"))
        losses = _losses(at, plant.frequencies_hz, surface, area)
        outside = model.wall_power_db(inside, np.array([loss.value for loss in losses]), area.value)
        overall, uses = float(energy_sum_db(outside)), [level, area, *losses]
        radiated.append(at.add("power", overall, "dB", DECIMALS, methods=["room_noise"], uses=uses))
        elements = surface.elements(model.element_size_m(area.value, prediction.to_boundary_m(surface.plan)))
        points.append(elements[:, :3])
        powers.append(outside + level_db(elements[:, 3:]))
    return np.concatenate(points), np.concatenate(powers), radiated


def _losses(scope: Scope, frequencies_hz: Sequence[int], surface: Surface, area: Value) -> list[Value]:
    openings = sorted(surface.openings, key=lambda opening: opening.id)
    areas = [opening.area_m2 for opening in openings]
    spectra = [surface.transmission_loss_db, *(opening.transmission_loss_db for opening in openings)]
    losses = model.composite_loss_db(
        np.array([area.value - sum(areas), *areas]),
        np.array([np.broadcast_to(spectrum, len(frequencies_hz)) for spectrum in spectra]),
    )
    uses: list[Source] = [area, surface.input("transmission_loss_db")]
    uses += [given for opening in openings for given in opening.inputs("area_m2", "transmission_loss_db")]
    add = scope.at("transmission_loss").add
    return [
        add(str(hz), loss, "dB", DECIMALS, name=Text.of(f"{hz} Hz"), methods=["room_noise"], uses=uses)
        for hz, loss in zip(frequencies_hz, losses, strict=True)
    ]
