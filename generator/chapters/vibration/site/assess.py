"""Predicts the vibration of construction machines and of plant."""

from collections.abc import Sequence
from functools import partial

import shapely

from generator.chapters.on_site.prediction import Field, Prediction, SiteEmitter
from generator.chapters.vibration.site.schema import ConstructionVibration, PlantVibration, VibrationSource
from generator.project.block import Input
from generator.project.context import Context
from generator.results.recorder import Scope
from models.vibration.machines import DAMPING_RANGE, decayed_db

METHOD = "machine_vibration"
Activity = ConstructionVibration | PlantVibration


def assess_construction(context: Context, section: Scope, works: ConstructionVibration) -> None:
    prediction = _begin(context, section, works)
    cases = [(prediction.stage_case(it, "vibration.l10"), _field(prediction, works, it.sources)) for it in works.stages]
    prediction.on_boundary(cases)
    for case, field in cases:
        prediction.at_dwellings(case, [field])


def assess_plant(context: Context, section: Scope, plant: PlantVibration) -> None:
    prediction = _begin(context, section, plant)
    whole = _field(prediction, plant, plant.sources, *(source.input("runs") for source in plant.sources))
    for band, field in prediction.by_band(plant.limits, whole).items():
        prediction.at_dwellings(prediction.band_case(band, "vibration.by_band"), [field])


def _begin(context: Context, section: Scope, activity: Activity) -> Prediction:
    prediction = Prediction(context, section, activity, "vibration")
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
        emitters.append(SiteEmitter(source, uses, levels, getattr(source, "runs", ())))
    return Field(emitters, [METHOD, "site_sum"], [ground.input(), *shared])
