"""Laboratory results as values, each judged against its limit."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from generator.chapters.activity import expect
from generator.chapters.laboratory.schema import Sampling
from generator.project.block import Input
from generator.project.parts import Point
from generator.readers.subjects.laboratory import Analyte, Result
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.common.text import Text
from models.evaluation.limits import Limit, Rule


@dataclass(frozen=True)
class Measured:
    """A result as recorded. One that reads ND against a numerical limit has no `value`."""

    result: Result
    question: Question
    value: Value | None


@dataclass(frozen=True)
class Sheet:
    """One table of results. `statistic` names what it holds, and `when` tells it from the survey's other samplings."""

    results: Sequence[Result]
    table: Input
    statistic: Text
    when: Text | None
    limits: Callable[[Analyte], list[Limit]]

    def record(self, scope: Scope, points: Sequence[Point]) -> list[Measured]:
        """Record each result under `scope.points`, and as `scope.sheet` what the table of them needs."""
        by_id, measured = {point.id: point for point in points}, []
        for result in self.results:
            analyte, point = result.analyte, by_id[result.point]
            place = scope.recorder.words["laboratory.place"].format(point=point.label, when=self.when or "")
            question = Question(
                analyte.name, self.statistic, place if self.when else point.label, analyte.unit, self.limits(analyte)
            )
            self._check_stated_limit(scope, result, question)
            value = judge(scope.at("points").at(point), result, question, [self.table])
            measured.append(Measured(result, question, value))
        scope.dataset("sheet", self._outline(), [self.table])
        return measured

    def _outline(self) -> dict[str, object]:
        def about(analyte: Analyte) -> Mapping[str, object]:
            own = [result for result in self.results if result.analyte is analyte]
            return {
                "name": vars(analyte.name),
                "unit": analyte.unit,
                "detected": [result.point for result in own if not result.below],
                "no_figure": [result.point for result in own if result.number is None],
            }

        analytes = dict.fromkeys(result.analyte for result in self.results)
        points = sorted({result.point for result in self.results})
        return {"points": points, "substances": {analyte.key: about(analyte) for analyte in analytes}}

    def _check_stated_limit(self, scope: Scope, result: Result, question: Question) -> None:
        for limit in question.limits:
            if result.stated_limit not in (None, limit.value) and limit.rule is not Rule.NOT_DETECTED:
                named = {"key": self.table.path, "subject": question.subject, "limit": limit.figure}
                scope.find(Level.WARNING, "stated_limit_differs", stated=result.stated_limit, **named)


def judge(
    scope: Scope, result: Result, question: Question, uses: Sequence[Source], *, is_background: bool = False
) -> Value | None:
    """Record a result under the key of its substance, and compare it. A bare ND meets only 検出されないこと."""
    analyte = result.analyte
    if result.number is None:
        if not any(limit.rule is Rule.NOT_DETECTED for limit in question.limits):
            scope.cannot_compare(analyte.key, question, "laboratory_bare_nd" if question.limits else "no_limit")
            return None
        result = replace(result, number=0, below=False)
    number = result.number or 0
    value = scope.add(
        analyte.key, number, analyte.unit, result.decimals, name=analyte.name, below_detection=result.below, uses=uses
    )
    scope.compare(value, question, number if is_background else None)
    return value


def close_survey(scope: Scope, survey: Sampling, points: Sequence[Point], measured: Sequence[Measured]) -> None:
    """Note what the author has yet to write, and the points that no table names."""
    expect(scope, survey, "period", "method", "source")
    sampled = {one.result.point for one in measured}
    for point in points:
        if point.id not in sampled:
            scope.find(Level.WARNING, "unused", key=point.input().path)
