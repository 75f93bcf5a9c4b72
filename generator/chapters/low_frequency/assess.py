"""Runs the chapter on low-frequency sound."""

from generator.chapters.activity import activity_section, expect
from generator.chapters.low_frequency.plant import assess_plant
from generator.chapters.low_frequency.schema import LowFrequency
from generator.chapters.low_frequency.spectrum import record_spectrum, set_against_references
from generator.project.context import Context
from generator.results.recorder import Recorder


def assess(chapter: LowFrequency, context: Context, recorder: Recorder) -> None:
    survey, present = recorder.section("low_frequency.survey", survey=True).worded("low_frequency"), {}
    expect(survey, chapter.survey, "period", "method", "source")
    table = chapter.survey.input("spectra")
    for receptor in chapter.surveyed:
        at, measured = survey.at(receptor), context.read(chapter.survey)[receptor.id]
        present[receptor.id] = record_spectrum(at, context.tables, measured, lambda _: [table])
        set_against_references(at, context.tables, present[receptor.id], receptor.label)
    if chapter.plant:
        with activity_section(context, recorder, "low_frequency.plant", chapter.plant) as section:
            assess_plant(context, section.worded("low_frequency"), chapter.plant, chapter.receptors, present)
