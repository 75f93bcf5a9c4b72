"""Predicts the noise of construction machines and of plant."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from generator.chapters.noise import areas
from generator.chapters.noise.site.equipment import BANDS, OutdoorSource, Room, buildings
from generator.chapters.noise.site.radiation import radiator
from generator.chapters.noise.site.schema import ConstructionNoise, Hoarding, NoiseDwelling, NoiseStage, PlantNoise
from generator.chapters.on_site.cases import band_case, by_band, stage_case
from generator.chapters.on_site.prediction import Case, Emitter, Field, Prediction
from generator.chapters.on_site.schema import Dwelling
from generator.project.context import Context
from generator.results.recorder import Scope
from models.acoustics import construction
from models.acoustics import plant as plant_model
from models.acoustics.levels import energy, level_db
from models.common.arrays import FloatArray
from models.evaluation.limits import Limit


def assess_construction(context: Context, section: Scope, works: ConstructionNoise) -> None:
    whole = Prediction(context, section.worded("on_site"), works, "noise", works.height_m)
    whole.expect_sources()
    for _, place in whole.dwellings:
        if whole.to_boundary_m(shapely.Point(place.position)) > construction.REACH_M:
            section.out_of_range("cn_model", place.label)
    for stage in works.stages:
        standing = [hoarding for hoarding in works.hoardings if hoarding.stands_in(stage)]
        prediction = replace(whole, fences=[hoarding.path for hoarding in standing], is_screened=bool(standing))
        l5 = _stage_field(works, stage, standing, is_mean=False)
        prediction.on_boundary([(stage_case(prediction, stage, "noise.l5"), l5)])
    for stage in works.stages:
        standing = [hoarding for hoarding in works.hoardings if hoarding.stands_in(stage)]
        case = replace(band_case(whole, "day", "noise.mean"), key=stage.id, name=stage.label, is_stage=True)
        _at_dwellings(whole, case, "day", [_stage_field(works, stage, standing, is_mean=True)])


def _stage_field(works: ConstructionNoise, stage: NoiseStage, standing: Sequence[Hoarding], *, is_mean: bool) -> Field:
    """LA5, or with `is_mean` the LAeq of the daytime."""
    sources = sorted(stage.sources, key=lambda source: source.id)
    shift = [level_db(s.hours_per_day / construction.DAY_HOURS) if is_mean else s.l5_correction_db for s in sources]
    power = np.array([source.power_level_db + level_db(source.count) for source in sources]) + np.array(shift)
    points = np.array([(*source.position, source.height_m) for source in sources])
    levels = partial(construction.levels_db, power, points, hoardings=[hoarding.obstacle for hoarding in standing])
    keys = (
        "east_m",
        "north_m",
        "height_m",
        "power_level_db",
        "count",
        "hours_per_day" if is_mean else "l5_correction_db",
    )
    methods = ["cn_model", "cn_mean" if is_mean else "site_sum", *["cn_hoarding"] * bool(standing)]
    shared = [h.input("stages") for h in works.hoardings] + [given for h in standing for given in h.shape]
    return Field([Emitter(source, source.inputs(*keys)) for source in sources], levels, methods, shared)


def assess_plant(context: Context, section: Scope, plant: PlantNoise) -> None:
    obstacles = buildings(context) + [barrier.obstacle for barrier in plant.barriers]
    fences = [barrier.path for barrier in plant.barriers]
    prediction = Prediction(context, section.worded("on_site"), plant, "noise", plant.height_m, fences, bool(obstacles))
    prediction.expect_sources()
    radiators = {source.id: radiator(prediction, plant, source) for source in plant.sources}
    methods = ["plant_noise", "site_sum", *["maekawa"] * bool(obstacles)]
    shared = [plant.input("frequencies_hz"), *(source.input("runs") for source in plant.sources)]
    shared += [given for barrier in plant.barriers for given in barrier.shape]
    for building in context.project.buildings:
        shared += building.inputs("state", *("outline", "height_m") * building.stands_after)

    def field_of(sources: Sequence[Room | OutdoorSource]) -> Field:
        running = [radiators[key] for key in sorted(source.id for source in sources)]
        power, points = np.concatenate([r.power_db for r in running]), np.concatenate([r.points for r in running])
        firsts = np.cumsum([0, *(len(r.points) for r in running[:-1])])

        def levels(receivers: FloatArray) -> FloatArray:
            each = plant_model.levels_db(power, np.array(plant.frequencies_hz), points, receivers, obstacles)
            return level_db(np.add.reduceat(energy(each), firsts))

        return Field([r.emitter for r in running], levels, methods, shared)

    fields = by_band(prediction, BANDS, plant.limits, plant.sources, field_of)
    hours = [band.input("hours") for band in plant.limits.bands.values()] if plant.limits else []
    for period in areas.BANDS:
        within = dict.fromkeys(field for band, field in fields.items() if _overlaps(plant, band, period))
        if within:
            heard = [replace(field, shared=[*field.shared, *hours]) for field in within]
            _at_dwellings(prediction, band_case(prediction, period, "noise.mean"), period, heard)


def _overlaps(plant: PlantNoise, band: str, period: areas.Band) -> bool:
    """Whether a band of the regulation falls in a period of the standard. With no hours given, it does if it may."""
    if plant.limits:
        return not plant.limits.bands[band].clock_hours.isdisjoint(areas.BANDS[period])
    return (band, period) != ("day", "night")


def _at_dwellings(prediction: Prediction, case: Case, period: areas.Band, fields: Sequence[Field]) -> None:
    def standards(dwelling: Dwelling) -> list[Limit] | None:
        assert isinstance(dwelling, NoiseDwelling)
        if dwelling.area:
            return None if dwelling.area.type == "none" else dwelling.area.standards(prediction.context, period)
        return [] if dwelling.present_db else None

    prediction.at_dwellings(case, fields, standards, needs_present=True)
