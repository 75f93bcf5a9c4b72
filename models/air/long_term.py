"""From an annual mean contribution to its verdict (長期的評価). Every source of air pollution goes this way."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from models.air.daily_value import DailyFormula
from models.air.pollutants import Pollutant
from models.common.checks import require
from models.common.units import percent
from models.evaluation.limits import Verdict, in_force, versions
from models.evaluation.verdicts import judge, overall


@dataclass(frozen=True)
class Level:
    """A concentration with the project, and without it."""

    total: float
    without_project: float
    share_percent: float


@dataclass(frozen=True)
class LongTerm:
    """The annual mean and, given a formula, the daily value that the standard is set on."""

    annual: Level
    daily: Level | None

    @property
    def is_daily_below_annual(self) -> bool:
        """No year's days can be so, and the formula must be a wrong one."""
        return self.daily is not None and self.daily.total < self.annual.total

    def verdict(self, pollutant: str, on: date) -> Verdict:
        """Against the national limits in force on a day. Without a sound daily value, its limit is not evaluated."""
        subject, verdicts = Pollutant(pollutant), []
        for statistic, level in (
            ("annual", self.annual),
            ("daily", None if self.is_daily_below_annual else self.daily),
        ):
            if level and (limits := in_force(subject, statistic, on)):
                verdicts += [judge(level.total, limit).verdict for limit in limits]
            elif versions(subject, statistic):
                verdicts.append(Verdict.NOT_EVALUATED)
        return overall(verdicts)


def combined(contributions: Iterable[float]) -> float:
    """Σ R of sources that run together (複合影響), whatever their order. Add NOx, and convert the sum to NO2.

    >>> combined([0.25, 0.5])
    0.75
    """
    return math.fsum(contributions)


def with_background(contribution: float, background: float, general: float = 0.0) -> Level:
    """C = R + G + BG, where G is the part of general traffic, which is there without the project.

    >>> with_background(0.25, 0.75)
    Level(total=1.0, without_project=0.75, share_percent=25.0)
    """
    total = contribution + general + background
    return Level(total, background + general, percent(contribution, total))


def long_term(
    contribution: float, background: float, daily: DailyFormula | None = None, general: float = 0.0
) -> LongTerm:
    """The annual mean, and the daily 98 % or 2 %-excluded value that follows from it.

    All concentrations are in the unit of the pollutant's standard. A contribution may be negative, where a project
    takes emissions away. The road manual's formula counts `general` traffic with the contribution.

    >>> from models.air.daily_value import Line
    >>> result = long_term(0.002, background=0.018, daily=Line(slope=1.5, intercept=0.01))
    >>> round(result.daily.total, 3), result.verdict("NO2", on=date(2026, 4, 1)).value
    (0.04, 'met')
    """
    require("contribution", contribution)
    require("background", background, 0)
    annual = with_background(contribution, background, general)
    if daily is None:
        return LongTerm(annual, None)
    total, without = daily.daily_value(contribution + general, background), daily.daily_value(general, background)
    return LongTerm(annual, Level(total, without, percent(total - without, total)))
