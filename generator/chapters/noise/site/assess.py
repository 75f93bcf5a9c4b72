"""Predicts the noise of construction machines and of plant."""

from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from generator.chapters.noise.site.equipment import buildings
from generator.chapters.noise.site.radiation import emitter_of
from generator.chapters.noise.site.schema import ConstructionNoise, NoiseStage, PlantNoise
from generator.chapters.on_site.prediction import Field, Prediction, SiteEmitter
from generator.project.context import Context
from generator.results.recorder import Scope
from models.acoustics import areas, construction


def assess_construction(context: Context, section: Scope, works: ConstructionNoise) -> None:
    prediction = Prediction(context, section, works, "noise")
    for _, place in prediction.dwellings:
        if prediction.to_boundary_m(shapely.Point(place.position)) > construction.REACH_M:
            section.out_of_range("cn_model", place.label)
    for stage in works.stages:
        l5 = _stage_field(works, stage, "l5_correction_db", "site_sum")
        prediction.on_boundary([(prediction.stage_case(stage, "noise.l5"), l5)])
    for stage in works.stages:
        mean = _stage_field(works, stage, "hours_per_day", "cn_mean")
        prediction.at_dwellings(prediction.stage_case(stage, "noise.mean"), [mean])


def _stage_field(works: ConstructionNoise, stage: NoiseStage, key: str, method: str) -> Field:
    """`key` is the input of a machine that turns its effective level into LA5, or into the LAeq of the daytime."""
    emitters, standing = [], [hoarding for hoarding in works.hoardings if hoarding.stands_in(stage)]
    screened = partial(construction.levels_db, hoardings=[hoarding.obstacle for hoarding in standing])
    for source in sorted(stage.sources, key=lambda source: source.id):
        power = construction.running_power_db(source.power_level_db, source.count, **{key: getattr(source, key)})
        levels = partial(screened, np.array([power]), np.array([(*source.position, source.height_m)]))
        uses = source.inputs("east_m", "north_m", "height_m", "power_level_db", "count", key)
        emitters.append(SiteEmitter(source, uses, levels))
    shared = [h.input("stages") for h in works.hoardings] + [given for h in standing for given in h.shape]
    methods = ["cn_model", method, *(["cn_hoarding"] if standing else [])]
    return Field(emitters, methods, shared, [hoarding.path for hoarding in standing], bool(standing))


def assess_plant(context: Context, section: Scope, plant: PlantNoise) -> None:
    obstacles = buildings(context) + [barrier.obstacle for barrier in plant.barriers]
    fences = [barrier.path for barrier in plant.barriers]
    prediction = Prediction(context, section, plant, "noise")
    emitters = [emitter_of(prediction, source, plant.frequencies_hz, obstacles) for source in plant.sources]
    methods = ["plant_noise", "site_sum", *(["maekawa"] if obstacles else [])]
    shared = [plant.input("frequencies_hz"), *(source.input("runs") for source in plant.sources)]
    shared += [given for barrier in plant.barriers for given in barrier.shape]
    for building in context.project.buildings:
        shared += building.inputs("state", "outline", "height_m") if building.stands_after else building.inputs("state")
    whole = Field(sorted(emitters, key=lambda emitter: emitter.entry.id), methods, shared, fences, bool(obstacles))
    fields = prediction.by_band(plant.limits, whole)
    limits = plant.limits.bands if plant.limits else {}
    hours = {band: limit.clock_hours for band, limit in limits.items()}
    shared = [*shared, *(limit.input("hours") for limit in limits.values())]
    for period in areas.BANDS:
        within = dict.fromkeys(field for band, field in fields.items() if areas.falls_in(period, band, hours.get(band)))
        if heard := [replace(field, shared=shared) for field in within]:
            prediction.at_dwellings(prediction.band_case(period, "noise.mean"), heard)
