"""The order of the activities in the noise and vibration chapters."""

from collections.abc import Callable
from typing import Any

from generator.chapters.activity import activity_section
from generator.project.context import Context
from generator.project.parts import Chapter
from generator.results.recorder import Recorder, Scope

Assessor = Callable[[Context, Scope, Any], None]


def assess_activities(
    context: Context, recorder: Recorder, chapter: Chapter, construction: Assessor, plant: Assessor, roads: Assessor
) -> None:
    order = {"construction": construction, "construction_traffic": roads, "plant": plant, "operation_traffic": roads}
    for key, assessor in order.items():
        if activity := getattr(chapter, key):
            with activity_section(context, recorder, chapter.input(key).path, activity) as section:
                assessor(context, section, activity)
