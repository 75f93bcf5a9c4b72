"""Runs the noise chapter."""

from generator.chapters.noise.roads import assess_roads, noise_factor
from generator.chapters.noise.schema import Noise
from generator.chapters.noise.site.assess import assess_construction, assess_plant
from generator.chapters.roadside.sections import assess_activities
from generator.chapters.roadside.survey import record_point
from generator.project.context import Context
from generator.results.recorder import Recorder


def assess(noise: Noise, context: Context, recorder: Recorder) -> None:
    survey = recorder.section("noise.survey", survey=True)
    for point in noise.survey.points:
        record_point(noise_factor(context), survey, noise.survey, point, point.area)
    assess_activities(context, recorder, noise, assess_construction, assess_plant, assess_roads)
