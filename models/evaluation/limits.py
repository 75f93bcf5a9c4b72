"""Legal limits, guides and local targets, with their dates of force, and the verdict against one."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from enum import StrEnum
from functools import cache
from typing import Any

from models.common.provenance import Standing, read_folder, sources
from models.common.rounding import as_decimal, round_decimal
from models.common.text import Text


class Verdict(StrEnum):
    MET = "met"
    EXCEEDED = "exceeded"
    NOT_EVALUATED = "not_evaluated"


class Rule(StrEnum):
    AT_MOST = "at_most"
    BELOW = "below"  # reaching the figure fails
    AT_LEAST = "at_least"
    NOT_DETECTED = "not_detected"  # 検出されないこと, with a figure of 0


@dataclass(frozen=True)
class Limit:
    """A value that a statistic of a subject, such as the daily value of NO2, is held to by its `rule`.

    `name` tells a statutory standard from a guide or a local target. `figure` keeps the digits of the notice. Where
    rule or custom rounds the statistic half up, `judged_decimals` gives its places and the rounded value is judged.
    """

    id: str
    subject: str
    statistic: str
    name: Text
    figure: str
    unit: str
    wording: Text
    source: Text
    standing: Standing = Standing.CONFIRMED
    judged_decimals: int | None = None
    in_force_from: date | None = None
    in_force_until: date | None = None
    rule: Rule = Rule.AT_MOST

    @property
    def value(self) -> float:
        return float(self.figure)

    @property
    def is_reference(self) -> bool:
        """Whether it is only a value to compare with (参考値), and binds nobody."""
        return self.name.ja.endswith("参考値")

    @property
    def is_on_level(self) -> bool:
        """Whether it limits a level of noise or vibration. WECPNL is one, although it is written with no unit."""
        return self.unit == "dB" or self.statistic == "wecpnl"

    def as_supplied(self) -> "Limit":
        """As a project's own limit: judged in whole decibels, or else as the national limit on its statistic is."""
        national = next((limit.judged_decimals for limit in versions(self.subject, self.statistic)), None)
        return replace(self, standing=Standing.SUPPLIED, judged_decimals=0 if self.is_on_level else national)

    def in_force_on(self, day: date) -> bool:
        return (self.in_force_from or date.min) <= day <= (self.in_force_until or date.max)

    def judged(self, value: float) -> Decimal:
        return as_decimal(value) if self.judged_decimals is None else round_decimal(value, self.judged_decimals)

    def admits(self, judged: Decimal) -> bool:
        figure = Decimal(self.figure)
        if self.rule is Rule.AT_LEAST:
            return judged >= figure
        return judged < figure if self.rule is Rule.BELOW else judged <= figure

    def verdict_below(self, detection_limit: float) -> Verdict:
        """For a result that is known only to lie under a limit of detection."""
        if self.rule is Rule.AT_LEAST:
            return Verdict.EXCEEDED if as_decimal(detection_limit) <= Decimal(self.figure) else Verdict.NOT_EVALUATED
        shown = self.rule is Rule.NOT_DETECTED or as_decimal(detection_limit) <= Decimal(self.figure)
        return Verdict.MET if shown else Verdict.NOT_EVALUATED

    def verdict(self, value: float) -> Verdict:
        return Verdict.MET if self.admits(self.judged(value)) else Verdict.EXCEEDED


@cache
def _groups() -> list[list[Any]]:
    return list(read_folder("limits").values())


@cache
def national_limits() -> tuple[Limit, ...]:
    """Every limit in `data/limits`. One that was revised has an entry for each version, under the same id."""
    return tuple(
        Limit(
            **entry
            | {
                "name": Text(*entry["name"]),
                "wording": Text(*entry["wording"]),
                "source": sources()[entry["source"]],
                "standing": Standing(entry["standing"]),
                "rule": Rule(entry.get("rule", Rule.AT_MOST)),
            }
        )
        for entries in _groups()
        for entry in entries
    )


def versions(subject: str, statistic: str) -> list[Limit]:
    """The national limits on a statistic of a subject, whatever their dates."""
    return [limit for limit in national_limits() if (limit.subject, limit.statistic) == (subject, statistic)]


def in_force(subject: str, statistic: str, on: date) -> list[Limit]:
    """Those of them that are in force on a day. The statistic must be one that such subjects have limits on."""
    kindred = [group for group in _groups() if any(entry["subject"] == subject for entry in group)] or _groups()
    if statistic not in (known := {entry["statistic"] for group in kindred for entry in group}):
        raise ValueError(f"statistic is {statistic}, and must be one of {', '.join(sorted(known))}.")
    return [limit for limit in versions(subject, statistic) if limit.in_force_on(on)]
