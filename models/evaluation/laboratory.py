"""How a laboratory's result is judged, where it may be below detection."""

from dataclasses import dataclass

from models.evaluation.limits import Limit, Rule, Verdict
from models.evaluation.verdicts import judge, overall

BY_GRAVITY = (Verdict.MET, Verdict.NOT_EVALUATED, Verdict.EXCEEDED)


@dataclass(frozen=True)
class Analysis:
    """A result in the unit of its limits. If `below`, `number` is the limit of detection, or None for a bare ND.

    >>> from models.evaluation.limits import versions
    >>> lead = versions("soil_lead", "leachate")  # 0.01 mg/L
    >>> [Analysis(number, True, lead).verdict.value for number in (0.005, 0.05, None)]
    ['met', 'not_evaluated', 'not_evaluated']
    """

    number: float | None
    below: bool
    limits: list[Limit]

    @property
    def figure(self) -> float | None:
        """What is compared. A bare ND meets only 検出されないこと, as 0, and has no figure against any other limit."""
        if self.number is None and any(limit.rule is Rule.NOT_DETECTED for limit in self.limits):
            return 0
        return self.number

    @property
    def verdict(self) -> Verdict:
        """Over all the limits."""
        if self.figure is None:
            return Verdict.NOT_EVALUATED
        return overall(judge(self.figure, limit, below_detection=self.below).verdict for limit in self.limits)

    @property
    def gravity(self) -> tuple[int, bool, float]:
        """Sorts the worst last: by the verdict, then a detection after a result below detection, then by number."""
        return BY_GRAVITY.index(self.verdict), not self.below, self.number or 0
