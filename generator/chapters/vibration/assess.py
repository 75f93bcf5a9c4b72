"""Runs the vibration chapter."""

from statistics import fmean

from generator.chapters.roadside.sections import assess_activities
from generator.chapters.roadside.survey import record_point
from generator.chapters.vibration.roads import assess_roads, vibration_factor
from generator.chapters.vibration.schema import Vibration
from generator.chapters.vibration.site.assess import assess_construction, assess_plant
from generator.project.context import Context
from generator.results.recorder import Recorder


def assess(vibration: Vibration, context: Context, recorder: Recorder) -> None:
    survey = recorder.section("vibration.survey", survey=True)
    for point in vibration.survey.points:
        at = record_point(vibration_factor(context), survey, vibration.survey, point, point.area)
        if passes := point.dominant_frequencies_hz:
            at.add("dominant_frequency", fmean(passes), "Hz", 1, uses=[point.input("dominant_frequencies_hz")])
    assess_activities(context, recorder, vibration, assess_construction, assess_plant, assess_roads)
