"""Runs the noise chapter."""

from generator.chapters.noise.roads import NoiseBeside
from generator.chapters.noise.schema import Noise
from generator.chapters.noise.site.assess import assess_construction, assess_plant
from generator.chapters.roadside.sections import assess_activities
from generator.chapters.roadside.survey import Factor, record_point
from generator.project.context import Context
from generator.results.recorder import Recorder


def assess(noise: Noise, context: Context, recorder: Recorder) -> None:
    factor = Factor(context, "noise", "LAeq", noise.bands)
    survey = recorder.section("noise.survey", survey=True)
    for point in noise.survey.points:
        record_point(factor, survey, noise.survey, point, point.area)
    assess_activities(factor, recorder, assess_construction, assess_plant, NoiseBeside)
