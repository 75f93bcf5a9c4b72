"""Runs the vibration chapter."""

from generator.chapters.roadside.sections import assess_activities
from generator.chapters.roadside.survey import Factor, record_point
from generator.chapters.vibration.roads import VibrationBeside
from generator.chapters.vibration.schema import Vibration
from generator.chapters.vibration.site.assess import assess_construction, assess_plant
from generator.project.context import Context
from generator.results.recorder import Recorder
from models.vibration.road_vibration import dominant_frequency_hz


def assess(vibration: Vibration, context: Context, recorder: Recorder) -> None:
    bands = vibration.daytime.bands if vibration.daytime else {}
    factor = Factor(context, "vibration", "L10", bands, vibration.inputs("daytime"))
    survey = recorder.section("vibration.survey", survey=True)
    for point in vibration.survey.points:
        at = record_point(factor, survey, vibration.survey, point, point.area)
        if passes := point.dominant_frequencies_hz:
            uses = point.inputs("dominant_frequencies_hz")
            at.add("dominant_frequency", dominant_frequency_hz(passes), "Hz", 1, uses=uses)
    assess_activities(factor, recorder, assess_construction, assess_plant, VibrationBeside)
