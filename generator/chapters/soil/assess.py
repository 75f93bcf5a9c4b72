"""Runs the soil chapter.

The works add nothing to the ground, so what is evaluated for them is the worst that the survey found of each substance.
"""

from collections import defaultdict
from dataclasses import replace
from functools import partial

from generator.chapters.activity import activity_section, expect
from generator.chapters.laboratory.record import Measured, Sheet, close_survey, judge
from generator.chapters.soil.schema import Soil, SoilSurvey
from generator.chapters.soil.substances import TESTS
from generator.project.context import Context
from generator.readers.subjects.laboratory import Analyte
from generator.results.outcome import Outcome
from generator.results.recorder import Recorder, Scope
from models.evaluation.limits import Limit, Verdict

BY_GRAVITY = (Verdict.MET, Verdict.NOT_EVALUATED, Verdict.EXCEEDED)


def assess(soil: Soil, context: Context, recorder: Recorder) -> None:
    survey = recorder.section("soil.survey", survey=True).worded("laboratory")
    measured = {test: _record_test(context, survey, soil.survey, test) for test in TESTS}
    close_survey(survey, soil.survey, soil.survey.points, [one for found in measured.values() for one in found])
    judged = Outcome(tuple(recorder.comparisons)).under(survey.id)
    _record_cells(context, survey, soil.survey, judged)
    with activity_section(context, recorder, "soil.earthworks", soil.earthworks, measured=True) as section:
        expect(section, soil.earthworks, "method", "prediction")
        for test, found in measured.items():
            _record_worst(section.worded("laboratory").at(test), test, found, judged)


def _limits(context: Context, test: str, analyte: Analyte) -> list[Limit]:
    return context.limits(f"soil_{analyte.key}", test)


def _record_test(context: Context, scope: Scope, survey: SoilSurvey, test: str) -> list[Measured]:
    measured, statistic = [], context.words[f"laboratory.{test}"]
    for sample in sorted(survey.samples, key=lambda sample: sample.id):
        if results := context.read(sample).get(test):
            when = sample.label if len(survey.samples) > 1 else None
            sheet = Sheet(results, sample.input(test), statistic, when, partial(_limits, context, test))
            measured += sheet.record(scope.at(test).at(sample), survey.points)
    return measured


def _record_cells(context: Context, scope: Scope, survey: SoilSurvey, judged: Outcome) -> None:
    """The verdict on each cell by each test, over all its samples."""
    verdicts: dict[str, dict[str, Verdict]] = defaultdict(dict)
    for comparison in judged.comparisons:
        test, _sample, _, cell, _substance = comparison.value_id.removeprefix(f"{scope.id}.").split(".")
        verdicts[cell][test] = max(verdicts[cell].get(test, Verdict.MET), comparison.verdict, key=BY_GRAVITY.index)
    tables = [sample.input(test) for sample in survey.samples for test in TESTS if getattr(sample, test)]
    content = {cell: {test: str(verdict) for test, verdict in verdicts[cell].items()} for cell in sorted(verdicts)}
    scope.dataset("cells", content, [*tables, context.project.project.input("assessed_on")])


def _record_worst(scope: Scope, test: str, measured: list[Measured], judged: Outcome) -> None:
    """An exceedance comes before a result that decides nothing, and a detection before a result below detection."""
    verdicts = {comparison.value_id: comparison.verdict for comparison in judged.comparisons}

    def gravity(one: Measured) -> tuple[int, bool, float]:
        verdict = verdicts[one.value.id] if one.value else Verdict.NOT_EVALUATED
        return BY_GRAVITY.index(verdict), not one.result.below, one.result.number or 0

    statistic = scope.recorder.words[f"laboratory.present_{test}"]
    for analyte in TESTS[test]:
        if own := [one for one in measured if one.result.analyte is analyte]:
            worst = max(own, key=gravity)
            question = replace(worst.question, statistic=statistic)
            judge(scope.at("max"), worst.result, question, [one.value for one in own if one.value], is_background=True)
