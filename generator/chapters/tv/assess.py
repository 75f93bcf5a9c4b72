"""Runs the television chapter."""

from generator.chapters.activity import activity_section
from generator.chapters.tv.schema import Television
from generator.chapters.tv.shielding import record_satellite, record_terrestrial
from generator.chapters.tv.survey import record_survey
from generator.project.context import Context
from generator.results.recorder import Recorder


def assess(chapter: Television, context: Context, recorder: Recorder) -> None:
    record_survey(context, recorder.section("tv.survey", survey=True).worded("tv"), chapter.survey)
    with activity_section(context, recorder, "tv.presence", chapter.presence) as opened:
        section = opened.worded("tv")
        for transmitter in chapter.transmitters:
            record_terrestrial(context, section.at("terrestrial").at(transmitter), chapter, transmitter)
        for satellite in chapter.satellites:
            record_satellite(context, section.at("satellite").at(satellite), chapter, satellite)
