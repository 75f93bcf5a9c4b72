"""Hourly levels at survey points, summed up by time band and compared with the limits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from generator.chapters.activity import expect
from generator.chapters.roadside.schema import Survey, SurveyPoint
from generator.project.context import Context
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.acoustics.areas import Band
from models.acoustics.roadside import band_level_db, fewest_hours
from models.common.rounding import decimals_in
from models.common.text import Text
from models.evaluation.limits import Limit

TERMS = "roadside"


class Classed(Protocol):
    """An area that limits apply to."""

    def limits(self, context: Context, band: Band) -> list[Limit]: ...


@dataclass(frozen=True)
class Factor:
    """Noise or vibration: its time bands with their starting hours."""

    context: Context
    key: str
    statistic: str
    bands: Mapping[Band, tuple[int, ...]]
    band_inputs: Sequence[Source] = ()

    def question(self, subject: str, band: Band, place: Text, area: Classed) -> Question:
        words, terms = self.context.words, f"{TERMS}.{self.key}"
        limits = area.limits(self.context, band)
        return Question(words[f"{terms}.{subject}"], words[f"{terms}.{band}"], place, "dB", limits)

    def measured(self, scope: Scope, point_id: str, period: str) -> Value | None:
        """The survey's level in a band or in an hour such as h07."""
        return scope.recorder.values.get(f"{self.key}.survey.points.{point_id}.{self.statistic}.{period}")


def hour_key(hour: int) -> str:
    return f"h{hour:02}"


def record_point(factor: Factor, section: Scope, survey: Survey, point: SurveyPoint, area: Classed) -> Scope:
    """Record `points.<point>.<statistic>.<hour or band>`, and return the point's scope."""
    expect(section, survey, "method")
    expect(section, point, "period", "source")
    words, scope = factor.context.words, section.worded(TERMS).at("points").at(point)
    levels = factor.context.read(point)
    decimals = min(1, max(decimals_in(level.value or 0) for hours in levels.values() for level in hours.values()))
    for statistic, readings in levels.items():
        at = scope.at(statistic, Text.of(statistic))
        hourly = {
            hour: at.add(
                hour_key(hour),
                level.value or 0,
                "dB",
                None if level.below_limit else decimals,
                name=words["traffic.hour_from"].format(hour=hour),
                below_detection=level.below_limit,
                uses=[point.input("levels")],
            )
            for hour, level in sorted(readings.items())
        }
        for band, hours in factor.bands.items():
            measured = [hourly[hour] for hour in hours if hour in hourly]
            if len(measured) >= fewest_hours(factor.key, hours):
                _add_band(factor, at, band, statistic, measured)
    for band, hours in factor.bands.items():
        known = [hour for hour in hours if hour in levels[factor.statistic]]
        if 0 < len(known) < len(hours):
            named = {"place": point.label, "band": words[f"{TERMS}.{band}"]}
            scope.find(Level.WARNING, "roadside_few_hours", known=len(known), hours=len(hours), **named)
        question = factor.question("surveyed", band, point.label, area)
        if (level := factor.measured(scope, point.id, band)) is None:
            scope.at(factor.statistic, Text.of(factor.statistic)).cannot_compare(band, question, "roadside_few_hours")
        else:
            scope.compare(level, question)
    return scope


def _add_band(factor: Factor, scope: Scope, band: Band, statistic: str, hourly: list[Value]) -> None:
    is_below = all(level.below_detection for level in hourly)
    number = band_level_db(statistic, [level.value for level in hourly], all_below_range=is_below)
    methods, uses = [f"{factor.key}_band_levels"], [*hourly, *factor.band_inputs]
    scope.add(
        band, number, "dB", None if is_below else 1, below_detection=is_below, rated=True, methods=methods, uses=uses
    )
