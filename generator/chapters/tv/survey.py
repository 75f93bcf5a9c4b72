"""Reception as it is measured today."""

from collections import Counter

from generator.chapters.activity import expect
from generator.chapters.tv.schema import TelevisionSurvey
from generator.project.block import Input
from generator.project.context import Context
from generator.readers.subjects.tv_reception import ByPoint
from generator.results.recorder import Scope
from models.common.text import Text
from models.shadow.television import GRADES, POOR_GRADES


def record_survey(context: Context, scope: Scope, survey: TelevisionSurvey) -> None:
    reception = context.read(survey)
    expect(scope, survey, "surroundings", *(("period", "method") if survey.voltages or survey.grades else ()))
    for point, voltages in reception.voltages.items():
        at = scope.at("voltage").at(point, context.words["tv.point"].format(name=point))
        for channel, voltage in voltages.items():
            at.add(f"ch{channel}", voltage, "dBµV", 1, name=Text.of(f"{channel}ch"), uses=survey.inputs("voltages"))
    if reception.grades:
        _record_grades(scope.at("grades"), reception.grades, survey.input("grades"))


def _record_grades(scope: Scope, grades: ByPoint[str], file: Input) -> None:
    """A point takes the grade of its worst channel."""
    worst = {point: max(by_channel.values()) for point, by_channel in grades.items()}
    poor = [point for point, grade in worst.items() if grade in POOR_GRADES]
    content = {
        "cells": {point: {f"ch{n}": grade for n, grade in cells.items()} for point, cells in grades.items()},
        "worst": worst,
        "poor": poor,
    }
    table, counts = scope.dataset("table", content, [file]), Counter(worst.values())
    for grade in GRADES:
        scope.at("points").add(grade, counts[grade], "", 0, name=Text.of(grade), methods=["tv_grades"], uses=[table])
    scope.add("good", len(worst) - len(poor), "", 0, methods=["tv_grades"], uses=[table])
