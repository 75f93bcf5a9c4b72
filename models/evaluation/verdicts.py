"""How a value is judged against limits, and what several verdicts come to."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from models.common.checks import require
from models.common.provenance import Standing
from models.common.rounding import as_decimal
from models.evaluation.limits import Limit, Verdict


@dataclass(frozen=True)
class Judgement:
    """One value against one limit. `background_exceeds` is None where there is no level without the project."""

    limit: Limit
    verdict: Verdict
    met_by_rounding: bool = False
    background_exceeds: bool | None = None


def judge(value: float, limit: Limit, background: float | None = None, *, below_detection: bool = False) -> Judgement:
    """With `below_detection` the value is a limit of detection, which decides nothing if it is above the limit.

    >>> from datetime import date
    >>> from models.evaluation.limits import in_force
    >>> (standard,) = in_force("SO2", "daily", date(2026, 4, 1))
    >>> standard.figure, judge(0.041, standard).verdict.value, judge(0.05, standard, below_detection=True).verdict.value
    ('0.04', 'exceeded', 'not_evaluated')
    """
    require("value", value)
    if below_detection:
        return Judgement(limit, limit.verdict_below(value))
    verdict = limit.verdict(value)
    by_rounding = verdict is Verdict.MET and not limit.admits(as_decimal(value))
    exceeds_without = None if background is None else limit.verdict(background) is Verdict.EXCEEDED
    return Judgement(limit, verdict, by_rounding, exceeds_without)


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    """Exceeded if anything is. Met only if there is something, and all of it was evaluated and is met.

    >>> overall([Verdict.MET, Verdict.NOT_EVALUATED]).value
    'not_evaluated'
    """
    found = set(verdicts)
    if Verdict.EXCEEDED in found:
        return Verdict.EXCEEDED
    return Verdict.MET if found == {Verdict.MET} else Verdict.NOT_EVALUATED


def is_looser(own: Limit, law: Limit) -> bool:
    """Whether a value that just meets a project's own limit would fail a national one."""
    return (
        own.standing is Standing.SUPPLIED
        and law.standing is not Standing.SUPPLIED
        and not law.admits(Decimal(own.figure))
    )
