"""Records what each source of a plant radiates, and turns it into points."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from generator.chapters.noise.site.equipment import Equipment, OutdoorSource, Room, Surface, buildings
from generator.chapters.on_site.prediction import DECIMALS, Prediction, SiteEmitter
from generator.project.block import Input
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.acoustics import plant as model
from models.acoustics.levels import overall_db, repeated_db
from models.acoustics.obstacles import Obstacle
from models.common.arrays import FloatArray
from models.common.text import Text


def emitter_of(
    prediction: Prediction, source: Room | OutdoorSource, hz: list[int], around: list[Obstacle]
) -> SiteEmitter:
    """`hz` are the centres of the bands, and `around` is whatever may screen the source."""
    if isinstance(source, Room):
        points, power, uses = _room(prediction, source, hz)
    else:
        power = repeated_db([source.power_level_db], source.count)
        points = np.array([[*source.position, source.height_m]])
        overall = _overall(prediction.section.at("outdoor_sources").at(source), source)
        uses = [overall, *source.inputs("count", "east_m", "north_m", "height_m")]
    points, frequencies = model.outdoors(points, buildings(prediction.context)), np.array(hz)
    return SiteEmitter(
        source, uses, partial(model.levels_db, power, frequencies, points, obstacles=around), source.runs
    )


def _overall(scope: Scope, source: Equipment | OutdoorSource) -> Value:
    overall = overall_db(source.power_level_db)
    return scope.add("power", overall, "dB", DECIMALS, methods=["site_sum"], uses=source.inputs("power_level_db"))


def _room(prediction: Prediction, room: Room, hz: list[int]) -> tuple[FloatArray, FloatArray, list[Source]]:
    scope = prediction.section.at("rooms").at(room)
    uses: list[Source] = [*room.inputs("inner_area_m2", "absorption")]
    for item in room.equipment:
        uses += [_overall(scope.at("equipment").at(item), item), item.input("count")]
    equipment = [repeated_db(it.power_level_db, it.count) for it in sorted(room.equipment, key=lambda it: it.id)]
    inside = model.room_level_db(equipment, room.inner_area_m2, room.absorption)
    level = scope.add("inside", overall_db(inside), "dB", DECIMALS, methods=["room_noise"], uses=uses)

    points, powers, radiated = [], [], list[Source]([Input("site.boundary")])
    for surface in sorted(room.surfaces, key=lambda surface: surface.id):
        at = scope.at("surfaces").at(surface)
        area = at.add("area", surface.area_m2, "m²", 0, uses=surface.inputs("wall", "roof", "bottom_m", "top_m"))
        losses = _losses(at, hz, surface, area)
        outside = model.wall_power_db(inside, np.array([loss.value for loss in losses]), area.value)
        overall, uses = overall_db(outside), [level, area, *losses]
        radiated.append(at.add("power", overall, "dB", DECIMALS, methods=["room_noise"], uses=uses))
        elements = surface.elements(model.element_size_m(area.value, prediction.to_boundary_m(surface.plan)))
        points.append(elements[:, :3])
        powers.append(repeated_db(outside, elements[:, 3:]))
    return np.concatenate(points), np.concatenate(powers), radiated


def _losses(scope: Scope, frequencies_hz: Sequence[int], surface: Surface, area: Value) -> list[Value]:
    openings = sorted(surface.openings, key=lambda opening: opening.id)
    gaps = [(opening.area_m2, opening.transmission_loss_db) for opening in openings]
    losses = model.composite_loss_db(area.value, surface.transmission_loss_db, gaps)
    uses: list[Source] = [area, surface.input("transmission_loss_db")]
    uses += [given for opening in openings for given in opening.inputs("area_m2", "transmission_loss_db")]
    add = scope.at("transmission_loss").add
    return [
        add(str(hz), loss, "dB", DECIMALS, name=Text.of(f"{hz} Hz"), methods=["room_noise"], uses=uses)
        for hz, loss in zip(frequencies_hz, np.broadcast_to(losses, len(frequencies_hz)), strict=True)
    ]
