"""Each claim against the results, with what a reviewer needs to see where a wrong one went wrong."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from generator.results.records import Results, Value
from generator.review.check.claims import Claim, Kind
from generator.review.check.figures import Figure
from generator.review.check.phrases import Phrases
from models.common.rounding import Rounding
from models.common.text import Text
from models.evaluation.limits import Verdict


class Agreement(StrEnum):
    AGREES = "agrees"
    DISAGREES = "disagrees"
    UNVERIFIED = "unverified"


@dataclass(frozen=True)
class Checked:
    """`found` is what the claim should say, if that is known. `power_of_ten` is set where that alone parts them."""

    claim: Claim
    what: Text
    unit: str
    found: Figure | Verdict | None
    agreement: Agreement
    power_of_ten: int | None = None
    message: Text | None = None


def verify(claims: list[Claim], results: Results, say: Phrases) -> list[Checked]:
    twins = defaultdict(list)
    for claim in claims:
        twins[_matter(claim)].append(claim)
    verifier = _Verifier(results, say, Rounding(results.inputs["report"]["rounding"]))
    return [verifier.check(claim, twins[_matter(claim)]) for claim in claims]


def _matter(claim: Claim) -> Hashable:
    """What a claim is about. A limit is the same matter at every place that it applies to."""
    if claim.kind is Kind.VALUE:
        return claim.value.id if claim.value else claim.comparison and claim.comparison.value_id
    assert claim.comparison
    return claim.kind, (claim.kind is Kind.LIMIT and claim.comparison.basis) or claim.comparison.id


def _contradict(one: Figure | Verdict, other: Figure | Verdict) -> bool:
    return one.contradicts(other) if isinstance(one, Figure) and isinstance(other, Figure) else one != other


def _with_digits_of(meant: Figure, found: Figure | Verdict) -> Figure | Verdict:
    """Beside a slip of 0.021 the value reads 0.0021, and not 0.002. A limit of detection stays one."""
    return found if isinstance(found, Figure) and found.bound else meant


@dataclass(frozen=True)
class _Verifier:
    results: Results
    say: Phrases
    rounding: Rounding

    def check(self, claim: Claim, twins: list[Claim]) -> Checked:
        what, unit, found = self._what(claim), self._unit(claim), self._found(claim)
        if found == claim.said:
            return Checked(claim, what, unit, found, Agreement.AGREES)
        twin = next((other for other in twins if _contradict(claim.said, other.said)), None)
        named = {"where": claim.where or claim.origin, "what": what, "said": self.say.stated(claim.said, unit)}
        power = None
        if found is None:
            assert claim.comparison
            agreement = Agreement.DISAGREES if twin else Agreement.UNVERIFIED
            sentences = [self.say("claim.unverified", reason=claim.comparison.reason, **named)]
        else:
            agreement, power = Agreement.DISAGREES, self._power_of_ten(claim)
            if power and claim.kind is Kind.VALUE and isinstance(claim.said, Figure) and not claim.said.bound:
                found = _with_digits_of(claim.said.scaled(-power), found)
            sentences = [self.say(f"claim.{claim.kind}", found=self.say.stated(found, unit), **named)]
            sentences += [*self._likely_cause(claim, found, power), *self._grounds(claim)]
        if twin:
            sentences.append(
                self.say("claim.twin", where=twin.where or twin.origin, said=self.say.stated(twin.said, unit))
            )
        return Checked(claim, what, unit, found, agreement, power, Text.join(sentences, "", " "))

    def _found(self, claim: Claim) -> Figure | Verdict | None:
        """What the claim should have said, or None if the project cannot tell."""
        if claim.kind is Kind.VALUE:
            assert isinstance(claim.said, Figure)
            return claim.said.recomputed(claim.value, self.rounding) if claim.value else None
        assert claim.comparison
        if isinstance(claim.said, Verdict):
            return claim.comparison.verdict
        limit = claim.comparison.basis  # which is never rounded, but may be printed as "under" its figure
        return Figure(Decimal(limit.figure), claim.said.bound) if limit else None

    def _power_of_ten(self, claim: Claim) -> int | None:
        if isinstance(claim.said, Verdict):
            return None
        limit = claim.comparison.basis if claim.comparison and claim.kind is Kind.LIMIT else None
        true = limit or claim.value
        return claim.said.power_of_ten_from(true.value, self.rounding) if true else None

    def _likely_cause(self, claim: Claim, found: Figure | Verdict, power: int | None) -> Iterator[Text]:
        if power:
            yield self.say("claim.power_of_ten", factor=f"{'1/' if power < 0 else ''}{10 ** abs(power):,}")
        elif claim.kind is Kind.VALUE and isinstance(found, Figure) and found.is_next_to(claim.said):
            yield self.say("claim.last_digit")

    def _grounds(self, claim: Claim) -> Iterator[Text]:
        comparison, value = claim.comparison, claim.value
        if claim.kind is Kind.VALUE and value:
            yield from self._derivation(value)
        elif comparison and comparison.reason and claim.kind is Kind.VERDICT:
            yield self.say("claim.because", reason=comparison.reason)
        elif comparison and comparison.basis and claim.kind is Kind.LIMIT:
            yield self.say("claim.source", source=comparison.basis.source)
        elif comparison and comparison.basis and value:
            limit = self.say.amount(comparison.basis.figure, comparison.unit)
            yield self.say("claim.against", value=self.say.value(value), limit=limit)

    def _derivation(self, value: Value) -> Iterator[Text]:
        """The formula with its numbers or, for a value that only repeats another, that other."""
        origin = self._origin(value)
        terms = {symbol: self.results.values.get(ref) for symbol, ref in value.terms.items()}
        if origin is not value:
            yield self.say("claim.taken_from", what=origin.name, value=self.say.value(origin))
        elif value.formula and all(terms.values()):
            given = (self.say.term(symbol, term) for symbol, term in terms.items() if term)
            yield self.say("claim.formula", formula=value.formula, terms=Text.join(given, "、", ", "))

    def _origin(self, value: Value) -> Value:
        behind = [
            self.results.values[ref] for ref in (*value.terms.values(), *value.uses) if ref in self.results.values
        ]
        repeats = len(behind) == 1 and (behind[0].printed, behind[0].unit) == (value.printed, value.unit)
        return self._origin(behind[0]) if repeats else value

    def _what(self, claim: Claim) -> Text:
        if claim.kind is Kind.VALUE and claim.value:
            return claim.value.name
        assert claim.comparison
        return self.say.compared(claim.comparison, self.results, with_limit=claim.kind is not Kind.VALUE)

    def _unit(self, claim: Claim) -> str:
        measured = claim.value or claim.comparison
        return measured.unit if measured and claim.kind is not Kind.VERDICT else ""
