"""How far a value stays from its limit, and when that is too little to rely on."""

from dataclasses import dataclass
from decimal import Decimal

from generator.results.printing import number_in, show
from generator.results.records import Comparison, Value
from models.common.rounding import round_decimal
from models.evaluation.limits import Rule, Verdict

THIN_PERCENT = 10
THIN_DECIBELS = 1
EMITTED = "_emitted"  # ends the subject of a limit on what leaves a stack


@dataclass(frozen=True)
class Margin:
    """From the printed value to the limit: positive on the side that meets it, whichever side that is.

    `percent` is of the limit. A level in decibels has none, since its zero is arbitrary. For a value printed as <0.1
    the margin is `at_least` this much. A limit that asks for nothing to be detected leaves none to be thin,
    and nor does an emission limit that the plant is designed to. `room` is the margin in multiples of the thin one.
    """

    amount: Decimal
    percent: Decimal | None
    at_least: bool
    room: Decimal | None

    @property
    def thin(self) -> bool:
        return self.room is not None and self.room <= 1

    @property
    def figure(self) -> str:
        return ">" * self.at_least + show(self.amount)

    @property
    def percent_figure(self) -> str:
        """Never 100 for a value above zero, nor 0 for one that is off the limit."""
        if self.percent is None:
            return ""
        rounded = round_decimal(float(self.percent), 1)
        if rounded == 100 and self.percent < 100:
            return ">99.9%"
        if self.percent and not rounded:
            return "<0.1%" if self.percent > 0 else ">-0.1%"
        return f"{'>' * self.at_least}{show(rounded)}%"


def margin_of(comparison: Comparison, value: Value | None) -> Margin | None:
    """None where the comparison was not made."""
    if value is None or comparison.basis is None or comparison.verdict is Verdict.NOT_EVALUATED:
        return None
    limit, met = Decimal(comparison.basis.figure), comparison.verdict is Verdict.MET
    distance = abs(limit - number_in(value.printed))
    amount = distance if met else -distance
    in_decibels, bounded = comparison.unit.startswith("dB"), value.printed.startswith("<")
    thin = THIN_DECIBELS if in_decibels else abs(limit) * THIN_PERCENT / 100
    is_by_design = not distance and comparison.basis.subject.endswith(EMITTED)
    has_room = met and not bounded and not is_by_design and comparison.basis.rule is not Rule.NOT_DETECTED
    room = distance / thin if thin else Decimal("inf") if distance else Decimal(0)
    percent = None if in_decibels or not limit else 100 * amount / abs(limit)
    return Margin(amount, percent, at_least=bounded and met, room=room if has_room else None)
