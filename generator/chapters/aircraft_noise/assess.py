"""Runs the chapter on aircraft noise."""

from generator.chapters.activity import activity_section, expect
from generator.chapters.aircraft_noise.flights import Prediction
from generator.chapters.aircraft_noise.schema import AircraftNoise
from generator.chapters.aircraft_noise.survey import record_log
from generator.project.context import Context
from generator.results.recorder import Recorder


def assess(chapter: AircraftNoise, context: Context, recorder: Recorder) -> None:
    airfield = context.project.airfield
    survey = recorder.section("aircraft_noise.survey", survey=True).worded("aircraft_noise")
    if chapter.survey:
        expect(survey, chapter.survey, "method", "source")
    measured = {receptor.id: record_log(context, survey, receptor, log) for receptor, log in chapter.surveyed}
    if chapter.flights:
        assert airfield
        with activity_section(context, recorder, "aircraft_noise.flights", chapter.flights) as section:
            Prediction(context, section.worded("aircraft_noise"), chapter.flights, airfield, chapter.receptors).run(
                measured
            )
