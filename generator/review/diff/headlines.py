"""The few figures that a revision is judged by: the worst value against each limit, and each section's main figures."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from generator.results.outcome import Outcome
from generator.results.printing import show
from generator.results.records import Results, Section, Value
from generator.wording import Wording
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict

MAIN = "diff.main."  # the terms that name the main figures, by a pattern of their ids


@dataclass(frozen=True)
class Worst:
    """One side of a headline. A main figure has no `limit` and no `verdict`."""

    value: Value | None
    place: Text | None
    limit: Limit | None = None
    verdict: Verdict | None = None
    exceeded_at: int = 0

    @property
    def limit_figure(self) -> str | None:
        """With its thousands marked, as a value's are."""
        return show(Decimal(self.limit.figure)) if self.limit else None

    @property
    def shown(self) -> tuple[object, ...]:
        figure = self.value and (self.value.printed, self.value.unit)
        return figure, self.limit_figure, self.verdict, self.exceeded_at


@dataclass(frozen=True)
class Headline:
    """A side is None where that revision has no such figure."""

    section: Section
    name: Text
    old: Worst | None
    new: Worst | None

    @property
    def sides(self) -> list[Worst]:
        return [side for side in (self.old, self.new) if side]

    @property
    def units(self) -> list[str]:
        """One, unless the revision changed it."""
        return list(dict.fromkeys(it.unit for side in self.sides for it in (side.value, side.limit) if it))

    @property
    def limit_figures(self) -> list[str]:
        """One, unless the revision changed it."""
        return list(dict.fromkeys(side.limit_figure for side in self.sides if side.limit_figure))

    @property
    def has_moved(self) -> bool:
        return self.old is None or self.new is None or self.old.shown != self.new.shown

    @property
    def gravity(self) -> tuple[bool, bool, float]:
        """Exceedances are the gravest, by their ratio to the limit. Then come new verdicts, and the greatest rises."""
        before, after = (side.value.value if side and side.value else 0 for side in (self.old, self.new))
        if self.new and self.new.limit and self.new.exceeded_at:
            return True, True, after / (self.new.limit.value or 1)
        is_judged_anew = len({side.verdict for side in self.sides}) > 1
        return False, is_judged_anew, (after - before) / abs(before) if before else 0


def headlines(before: Results, after: Results, words: Wording) -> list[Headline]:
    """Those that moved, in the order of the report."""
    order = list(after.sections | before.sections)
    found = [*_main_figures(before, after, words), *_against_limits(before, after, words)]
    moved = [headline for headline in found if headline.has_moved]
    chapters = [key.partition(".")[0] for key in order]
    return sorted(moved, key=lambda it: (chapters.index(it.section.chapter), order.index(it.section.id)))


def _against_limits(before: Results, after: Results, words: Wording) -> Iterator[Headline]:
    sections = before.sections | after.sections
    for old, new in _paired_groups(before, after):
        latest = next(group for group in (new, old) if group).highest
        name = words["diff.compared"].format(subject=latest.subject, statistic=latest.statistic)
        yield Headline(sections[latest.section], name, _worst(old, before), _worst(new, after))


def _paired_groups(before: Results, after: Results) -> list[tuple[Outcome | None, Outcome | None]]:
    """Groups are one if they have the same limit or, where the limit itself changed, a comparison in common."""
    old, new = (Outcome(tuple(side.comparisons)).by_limit for side in (before, after))

    def limit(group: Outcome) -> set[object]:
        it = group.comparisons[0]
        return {(it.section, it.subject, it.statistic, it.basis)}

    def ids(group: Outcome) -> set[object]:
        return {comparison.id for comparison in group.comparisons}

    found: dict[int, Outcome] = {}
    for marks in (limit, ids):
        for index, group in enumerate(new):
            if index not in found and (same := next((it for it in old if marks(it) & marks(group)), None)):
                found[index] = same
                old.remove(same)
    return [*((found.get(index), group) for index, group in enumerate(new)), *((group, None) for group in old)]


def _worst(group: Outcome | None, results: Results) -> Worst | None:
    if group is None:
        return None
    worst = group.highest
    value = None if worst.value is None else results.values.get(worst.value_id)
    return Worst(value, worst.place if value else None, worst.basis, group.verdict, len(group.exceeded.comparisons))


def _main_figures(before: Results, after: Results, words: Wording) -> Iterator[Headline]:
    for term, name in words.items():
        if term.startswith(MAIN):
            pattern = term.removeprefix(MAIN)
            old, new = (_highest(pattern, side) for side in (before, after))
            if old or new:
                section = (before.sections | after.sections)[".".join(pattern.split(".")[:2])]
                yield Headline(section, name, old, new)


def _highest(pattern: str, results: Results) -> Worst | None:
    """A `*` is any one step of an id. The words of the value's name for those steps, and for `max`, say where it is."""
    fits = re.compile(re.escape(pattern).replace(r"\*", "[^.]+")).fullmatch
    values = [value for key, value in results.values.items() if fits(key)]
    if not values:
        return None
    value = max(values, key=lambda it: it.value)
    steps = zip(
        *map(reversed, (pattern.split("."), value.label.split("／"), value.label_en.split(" / "))), strict=False
    )
    places = [Text(ja, en) for step, ja, en in steps if step in ("*", "max")]
    return Worst(value, Text.join(reversed(places), "、", ", "))
