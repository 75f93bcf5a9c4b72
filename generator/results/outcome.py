"""What a set of comparisons comes to. All wording that depends on verdicts branches on this."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass

from generator.results.records import Comparison
from models.common.text import Text
from models.evaluation.limits import Limit, Rule, Verdict
from models.evaluation.verdicts import overall


@dataclass(frozen=True)
class Outcome:
    comparisons: tuple[Comparison, ...]

    @property
    def verdict(self) -> Verdict:
        return overall(comparison.verdict for comparison in self.comparisons)

    def __bool__(self) -> bool:
        return bool(self.comparisons)

    def under(self, prefix: str) -> "Outcome":
        """The comparisons of the values under an id."""
        return self._where(lambda comparison: f"{comparison.value_id}.".startswith(f"{prefix}."))

    def about(self, subject: str) -> "Outcome":
        """The comparisons with limits on a subject, such as NO2."""
        return self._where(lambda comparison: comparison.basis is not None and comparison.basis.subject == subject)

    def ending(self, *keys: str) -> "Outcome":
        """The comparisons of the values whose id ends in one of these keys."""
        return self._where(lambda comparison: comparison.value_id.rpartition(".")[2] in keys)

    def against(self, limit_id: str) -> "Outcome":
        """The comparisons with the national limits, or with the local target, of this id."""
        return self._where(lambda comparison: comparison.basis is not None and comparison.basis.id == limit_id)

    @property
    def met(self) -> "Outcome":
        return self._where(lambda comparison: comparison.verdict is Verdict.MET)

    @property
    def exceeded(self) -> "Outcome":
        return self._where(lambda comparison: comparison.verdict is Verdict.EXCEEDED)

    @property
    def not_evaluated(self) -> "Outcome":
        return self._where(lambda comparison: comparison.verdict is Verdict.NOT_EVALUATED)

    @property
    def evaluated(self) -> "Outcome":
        return self._where(lambda comparison: comparison.verdict is not Verdict.NOT_EVALUATED)

    @property
    def background_exceeds(self) -> "Outcome":
        return self._where(lambda comparison: comparison.background_exceeds is True)

    @property
    def background_within(self) -> "Outcome":
        return self._where(lambda comparison: comparison.background_exceeds is False)

    @property
    def highest(self) -> Comparison:
        """The comparison with the worst value, or the first if none has a value. Against a floor that is the lowest."""

        def badness(c: Comparison) -> tuple[bool, float]:
            sign = -1 if c.basis and c.basis.rule is Rule.AT_LEAST else 1
            return c.verdict is Verdict.EXCEEDED, float("-inf") if c.value is None else sign * c.value

        return max(self.comparisons, key=badness)

    @property
    def telling(self) -> "Outcome":
        """For each limit, the worst comparison and every one that is not met."""
        worst = {group.highest.id for group in self.by_limit}
        return self._where(lambda comparison: comparison.id in worst or comparison.verdict is not Verdict.MET)

    @property
    def by_limit(self) -> list["Outcome"]:
        """One outcome for each statistic of each subject against each limit, over all places."""
        return self._grouped(lambda c: (c.section, c.subject, c.statistic, c.basis))

    @property
    def by_reason(self) -> list["Outcome"]:
        return self._grouped(lambda comparison: comparison.reason)

    @property
    def by_statistic(self) -> list["Outcome"]:
        return self._grouped(lambda comparison: comparison.statistic)

    @property
    def by_subject(self) -> list["Outcome"]:
        return self._grouped(lambda comparison: comparison.subject)

    @property
    def limits(self) -> list[Limit]:
        return list(dict.fromkeys(comparison.basis for comparison in self.comparisons if comparison.basis))

    @property
    def places(self) -> list[Text]:
        return list(dict.fromkeys(comparison.place for comparison in self.comparisons))

    @property
    def subjects(self) -> list[Text]:
        return list(dict.fromkeys(comparison.subject for comparison in self.comparisons))

    @property
    def sources(self) -> list[Text]:
        return list(dict.fromkeys(limit.source for limit in self.limits))

    def _where(self, wanted: Callable[[Comparison], bool]) -> "Outcome":
        return Outcome(tuple(filter(wanted, self.comparisons)))

    def _grouped(self, key: Callable[[Comparison], Hashable]) -> list["Outcome"]:
        groups: dict[Hashable, list[Comparison]] = {}
        for comparison in self.comparisons:
            groups.setdefault(key(comparison), []).append(comparison)
        return [Outcome(tuple(group)) for group in groups.values()]
