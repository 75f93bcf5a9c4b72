"""Predicts the noise of construction machines and of plant."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from generator.chapters.noise.site.equipment import BANDS, buildings
from generator.chapters.noise.site.radiation import emitter_of
from generator.chapters.noise.site.schema import ConstructionNoise, NoiseDwelling, NoiseStage, PlantNoise
from generator.chapters.on_site.cases import band_case, by_band, stage_case
from generator.chapters.on_site.prediction import Case, Emitter, Field, Prediction
from generator.chapters.on_site.schema import Dwelling
from generator.project.context import Context
from generator.results.recorder import Scope
from models.acoustics import areas, construction
from models.evaluation.limits import Limit


def assess_construction(context: Context, section: Scope, works: ConstructionNoise) -> None:
    whole = Prediction(context, section.worded("on_site"), works, "noise", works.height_m)
    whole.expect_sources()
    for _, place in whole.dwellings:
        if whole.to_boundary_m(shapely.Point(place.position)) > construction.REACH_M:
            section.out_of_range("cn_model", place.label)
    for stage in works.stages:
        fences = [hoarding.path for hoarding in works.hoardings if hoarding.stands_in(stage)]
        prediction = replace(whole, fences=fences, is_screened=bool(fences))
        l5 = _stage_field(works, stage, "l5_correction_db", "site_sum")
        prediction.on_boundary([(stage_case(prediction, stage, "noise.l5"), l5)])
    for stage in works.stages:
        case = replace(band_case(whole, "day", "noise.mean"), key=stage.id, name=stage.label, is_stage=True)
        _at_dwellings(whole, case, "day", [_stage_field(works, stage, "hours_per_day", "cn_mean")])


def _stage_field(works: ConstructionNoise, stage: NoiseStage, key: str, method: str) -> Field:
    """`key` is the input of a machine that turns its effective level into LA5, or into the LAeq of the daytime."""
    emitters, standing = [], [hoarding for hoarding in works.hoardings if hoarding.stands_in(stage)]
    screened = partial(construction.levels_db, hoardings=[hoarding.obstacle for hoarding in standing])
    for source in sorted(stage.sources, key=lambda source: source.id):
        power = construction.running_power_db(source.power_level_db, source.count, **{key: getattr(source, key)})
        levels = partial(screened, np.array([power]), np.array([(*source.position, source.height_m)]))
        uses = source.inputs("east_m", "north_m", "height_m", "power_level_db", "count", key)
        emitters.append(Emitter(source, uses, levels))
    shared = [h.input("stages") for h in works.hoardings] + [given for h in standing for given in h.shape]
    return Field(emitters, ["cn_model", method, *(["cn_hoarding"] if standing else [])], shared)


def assess_plant(context: Context, section: Scope, plant: PlantNoise) -> None:
    obstacles = buildings(context) + [barrier.obstacle for barrier in plant.barriers]
    fences = [barrier.path for barrier in plant.barriers]
    prediction = Prediction(context, section.worded("on_site"), plant, "noise", plant.height_m, fences, bool(obstacles))
    prediction.expect_sources()
    emitters = [emitter_of(prediction, plant, source, obstacles) for source in plant.sources]
    methods = ["plant_noise", "site_sum", *(["maekawa"] if obstacles else [])]
    shared = [plant.input("frequencies_hz"), *(source.input("runs") for source in plant.sources)]
    shared += [given for barrier in plant.barriers for given in barrier.shape]
    for building in context.project.buildings:
        shared += building.inputs("state", "outline", "height_m") if building.stands_after else building.inputs("state")
    whole = Field(sorted(emitters, key=lambda emitter: emitter.entry.id), methods, shared)
    fields = by_band(prediction, BANDS, plant.limits, whole)
    limits = plant.limits.bands if plant.limits else {}
    hours = {band: limit.clock_hours for band, limit in limits.items()}
    shared = [*shared, *(limit.input("hours") for limit in limits.values())]
    for period in areas.BANDS:
        within = dict.fromkeys(field for band, field in fields.items() if areas.falls_in(period, band, hours.get(band)))
        if heard := [replace(field, shared=shared) for field in within]:
            _at_dwellings(prediction, band_case(prediction, period, "noise.mean"), period, heard)


def _at_dwellings(prediction: Prediction, case: Case, period: areas.Band, fields: Sequence[Field]) -> None:
    def standards(dwelling: Dwelling) -> list[Limit] | None:
        assert isinstance(dwelling, NoiseDwelling)
        if dwelling.area:
            return None if dwelling.area.type == "none" else dwelling.area.standards(prediction.context, period)
        return [] if dwelling.present_db else None

    prediction.at_dwellings(case, fields, standards, needs_present=True)
