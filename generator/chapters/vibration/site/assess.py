"""Predicts the vibration of construction machines and of plant."""

from collections.abc import Sequence
from functools import partial

import shapely

from generator.chapters.on_site.cases import band_case, by_band, stage_case
from generator.chapters.on_site.prediction import Case, Emitter, Field, Prediction
from generator.chapters.vibration.site.schema import BANDS, ConstructionVibration, PlantVibration, VibrationSource
from generator.project.block import Input
from generator.project.context import Context
from generator.results.recorder import Scope
from models.vibration.machines import DAMPING_RANGE, decayed_db
from models.vibration.road_vibration import THRESHOLD

METHOD = "machine_vibration"
Activity = ConstructionVibration | PlantVibration


def assess_construction(context: Context, section: Scope, works: ConstructionVibration) -> None:
    prediction = _begin(context, section, works)
    fields = [_field(prediction, works, stage.sources) for stage in works.stages]
    cases = [stage_case(prediction, stage, "vibration.l10") for stage in works.stages]
    prediction.on_boundary(list(zip(cases, fields, strict=True)))
    for case, field in zip(cases, fields, strict=True):
        _at_dwellings(prediction, case, field)


def assess_plant(context: Context, section: Scope, plant: PlantVibration) -> None:
    prediction = _begin(context, section, plant)
    whole = _field(prediction, plant, plant.sources, *(source.input("runs") for source in plant.sources))
    for band, field in by_band(prediction, BANDS, plant.limits, whole).items():
        _at_dwellings(prediction, band_case(prediction, band, "vibration.by_band"), field)


def _begin(context: Context, section: Scope, activity: Activity) -> Prediction:
    prediction = Prediction(context, section.worded("on_site"), activity, "vibration")
    prediction.expect_sources()
    if not DAMPING_RANGE[0] <= (damping := activity.ground.damping_per_m) <= DAMPING_RANGE[1]:
        section.out_of_range(METHOD, prediction.word("damping", alpha=f"{damping:g}"))
    return prediction


def _field(prediction: Prediction, activity: Activity, sources: Sequence[VibrationSource], *shared: Input) -> Field:
    emitters, ground = [], activity.ground
    decayed = partial(decayed_db, spreading=ground.spreading, damping=ground.damping_per_m)
    for source in sorted(sources, key=lambda source: source.id):
        if prediction.to_boundary_m(shapely.Point(source.position)) < source.reference_m:
            prediction.section.out_of_range(METHOD, prediction.word("too_near", source=source.label))
        levels = partial(decayed, source.level_db, source.count, source.reference_m, source.position)
        uses = source.inputs("east_m", "north_m", "level_db", "reference_m", "count")
        emitters.append(Emitter(source, uses, levels, getattr(source, "runs", ())))
    return Field(emitters, [METHOD, "site_sum"], [ground.input(), *shared])


def _at_dwellings(prediction: Prediction, case: Case, field: Field) -> None:
    threshold = prediction.context.limits(*THRESHOLD)
    prediction.at_dwellings(case, [field], lambda dwelling: threshold, needs_present=False)
