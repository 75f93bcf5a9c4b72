"""Runs the soil chapter.

The works add nothing to the ground, so what is evaluated for them is the worst that the survey found of each substance.
"""

from collections import defaultdict
from dataclasses import replace

from generator.chapters.activity import activity_section, expect
from generator.chapters.laboratory.record import Measured, Sheets, close_survey, judge
from generator.chapters.soil.schema import Soil, SoilSurvey
from generator.chapters.soil.substances import TESTS
from generator.project.block import Input
from generator.project.context import Context
from generator.results.recorder import Recorder, Scope
from models.evaluation.limits import Verdict
from models.evaluation.verdicts import overall


def assess(soil: Soil, context: Context, recorder: Recorder) -> None:
    survey = recorder.section("soil.survey", survey=True).worded("laboratory")
    measured = {test: _record_test(context, survey, soil.survey, test) for test in TESTS}
    surveys = [sample.earlier or soil.survey for sample in soil.survey.samples]
    close_survey(survey, surveys, soil.survey.points, [one for found in measured.values() for one in found])
    _record_cells(context, survey, soil.survey, measured)
    with activity_section(context, recorder, "soil.earthworks", soil.earthworks, measured=True) as section:
        expect(section, soil.earthworks, "method", "prediction")
        for test, found in measured.items():
            _record_worst(section.worded("laboratory").at(test), test, found)


def _record_test(context: Context, scope: Scope, survey: SoilSurvey, test: str) -> list[Measured]:
    measured, statistic = [], context.words[f"laboratory.{test}"]
    sheets = Sheets(survey.points, survey.samples, statistic, lambda one: context.limits(f"soil_{one.key}", test))
    for sample in sorted(survey.samples, key=lambda sample: sample.id):
        if results := context.read(sample).get(test):
            found = sheets.record(scope.at(test), sample, results, sample.input(test))
            _record_exceedances(scope.at(test).at(sample).at("exceeding"), found, sample.input(test))
            measured += found
    return measured


def _record_exceedances(scope: Scope, measured: list[Measured], table: Input) -> None:
    """For each substance that exceeds in a sample: in how many of its cells, and by what range of results."""
    for analyte in dict.fromkeys(one.result.analyte for one in measured):
        own = [one for one in measured if one.result.analyte is analyte]
        over = [(one.value, one.result) for one in own if one.value and one.analysis.verdict is Verdict.EXCEEDED]
        if not over:
            continue
        at, values = scope.at(analyte.key, analyte.name), [one.value for one in own if one.value]
        at.add("analysed", len(own), "", 0, uses=[table])
        at.add("over", len(over), "", 0, uses=values)
        for key, pick in (("lowest", min), ("highest", max)):
            value, result = pick(over, key=lambda pair: pair[0].value)
            at.add(key, value.value, value.unit, result.decimals, uses=values)


def _record_cells(context: Context, scope: Scope, survey: SoilSurvey, measured: dict[str, list[Measured]]) -> None:
    """The verdict on each cell by each test, over all its samples."""
    cells: dict[str, dict[str, str]] = defaultdict(dict)
    for test, found in measured.items():
        for cell in {one.result.point for one in found}:
            cells[cell][test] = overall(one.analysis.verdict for one in found if one.result.point == cell).value
    tables = [sample.input(test) for sample in survey.samples for test in TESTS if getattr(sample, test)]
    scope.dataset("cells", dict(sorted(cells.items())), [*tables, context.project.project.input("assessed_on")])


def _record_worst(scope: Scope, test: str, measured: list[Measured]) -> None:
    statistic = scope.recorder.words[f"soil.{test}"]
    for analyte in TESTS[test]:
        if own := [one for one in measured if one.result.analyte is analyte]:
            worst = max(own, key=lambda one: one.analysis.gravity)
            question = replace(worst.question, statistic=statistic)
            judge(scope.at("max"), worst.result, question, [one.value for one in own if one.value], is_background=True)
