"""Runs the vibration chapter."""

from statistics import fmean

from generator.chapters.roadside.sections import assess_activities
from generator.chapters.roadside.survey import Factor, record_point
from generator.chapters.vibration.roads import VibrationBeside
from generator.chapters.vibration.schema import Vibration
from generator.chapters.vibration.site.assess import assess_construction, assess_plant
from generator.project.context import Context
from generator.results.recorder import Recorder


def assess(vibration: Vibration, context: Context, recorder: Recorder) -> None:
    bands = vibration.daytime.bands if vibration.daytime else {}
    factor = Factor(context, "vibration", "L10", bands, vibration.inputs("daytime"))
    survey = recorder.section("vibration.survey", survey=True)
    for point in vibration.survey.points:
        at = record_point(factor, survey, vibration.survey, point, point.area)
        if passes := point.dominant_frequencies_hz:
            at.add("dominant_frequency", fmean(passes), "Hz", 1, uses=[point.input("dominant_frequencies_hz")])
    assess_activities(factor, recorder, assess_construction, assess_plant, VibrationBeside)
