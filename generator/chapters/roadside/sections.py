"""The order of the activities in the noise and vibration chapters."""

from collections.abc import Callable
from typing import Any

from generator.chapters.activity import activity_section
from generator.chapters.roadside.prediction import Roadside
from generator.chapters.roadside.survey import Factor
from generator.project.context import Context
from generator.results.recorder import Recorder, Scope

Assessor = Callable[[Context, Scope, Any], None]


def assess_activities(
    factor: Factor, recorder: Recorder, construction: Assessor, plant: Assessor, roadside: type[Roadside]
) -> None:
    context, on_site = factor.context, {"construction": construction, "plant": plant}
    for key in ("construction", "construction_traffic", "plant", "operation_traffic"):
        if activity := getattr(context.chapter(factor.key), key):
            with activity_section(context, recorder, f"{factor.key}.{key}", activity) as section:
                if key in on_site:
                    on_site[key](context, section, activity)
                else:
                    for use in activity.roads:
                        roadside(factor, section, use).record()
