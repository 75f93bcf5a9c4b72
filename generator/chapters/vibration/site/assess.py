"""Predicts the vibration of construction machines and of plant."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from generator.chapters.on_site.cases import band_case, by_band, stage_case
from generator.chapters.on_site.prediction import Case, Emitter, Field, Prediction
from generator.chapters.vibration.site.schema import (
    BANDS,
    ConstructionVibration,
    Ground,
    PlantVibration,
    VibrationSource,
)
from generator.project.context import Context
from generator.results.recorder import Scope
from models.acoustics.levels import level_db
from models.acoustics.obstacles import distances_m
from models.common.arrays import FloatArray
from models.vibration.machines import DAMPING_RANGE, decayed_db

METHOD = "machine_vibration"


def assess_construction(context: Context, section: Scope, works: ConstructionVibration) -> None:
    prediction = _begin(context, section, works)
    fields = [_field(prediction, works.ground, stage.sources) for stage in works.stages]
    cases = [stage_case(prediction, stage, "vibration.l10") for stage in works.stages]
    prediction.on_boundary(list(zip(cases, fields, strict=True)))
    for case, field in zip(cases, fields, strict=True):
        _at_dwellings(prediction, case, field)


def assess_plant(context: Context, section: Scope, plant: PlantVibration) -> None:
    prediction = _begin(context, section, plant)
    schedule = [source.input("runs") for source in plant.sources]

    def field_of(sources: Sequence[VibrationSource]) -> Field:
        field = _field(prediction, plant.ground, sources)
        return replace(field, shared=[*field.shared, *schedule])

    for band, field in by_band(prediction, BANDS, plant.limits, plant.sources, field_of).items():
        _at_dwellings(prediction, band_case(prediction, band, "vibration.by_band"), field)


def _begin(context: Context, section: Scope, activity: ConstructionVibration | PlantVibration) -> Prediction:
    prediction = Prediction(context, section.worded("on_site"), activity, "vibration")
    prediction.expect_sources()
    if not DAMPING_RANGE[0] <= (damping := activity.ground.damping_per_m) <= DAMPING_RANGE[1]:
        section.out_of_range(METHOD, prediction.word("damping", alpha=f"{damping:g}"))
    return prediction


def _field(prediction: Prediction, ground: Ground, sources: Sequence[VibrationSource]) -> Field:
    sources = sorted(sources, key=lambda source: source.id)
    for source in sources:
        if prediction.to_boundary_m(shapely.Point(source.position)) < source.reference_m:
            prediction.section.out_of_range(METHOD, prediction.word("too_near", source=source.label))
    positions = np.array([source.position for source in sources])
    at_reference = np.array([[source.level_db + level_db(source.count)] for source in sources])
    decayed = partial(decayed_db, at_reference, np.array([[source.reference_m] for source in sources]))

    def levels(points: FloatArray) -> FloatArray:
        return decayed(distances_m(positions, points[:, :2]), ground.spreading, ground.damping_per_m)

    emitters = [Emitter(s, s.inputs("east_m", "north_m", "level_db", "reference_m", "count")) for s in sources]
    return Field(emitters, levels, [METHOD, "site_sum"], [ground.input()])


def _at_dwellings(prediction: Prediction, case: Case, field: Field) -> None:
    threshold = prediction.context.limits("felt_vibration", "level")
    prediction.at_dwellings(case, [field], lambda dwelling: threshold, needs_present=False)
