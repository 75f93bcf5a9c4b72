"""The headline figures that differ among the cases of a sweep."""

from dataclasses import dataclass

from generator.results.records import Section
from generator.review.diff.headlines import Worst, headlines
from generator.sweep.table import Table
from generator.wording import Wording
from models.common.text import Text


@dataclass(frozen=True)
class Line:
    """`cases` has a side for each case that was assessed; None where that case has no such figure."""

    section: Section
    name: Text
    cases: dict[int, Worst | None]

    @property
    def sides(self) -> list[Worst]:
        return [side for side in self.cases.values() if side]


def differing(table: Table, words: Wording) -> list[Line]:
    """Each case is set against the first. One in which a figure did not move has the first's."""
    (_, base), *others = table.assessed.items()
    lines: dict[tuple[object, ...], Line] = {}
    for case, ending in others:
        for it in headlines(base.results, ending.results, words):
            key = (it.section, it.name, it.old and it.old.shown, it.sides[0].limit)
            line = lines.setdefault(key, Line(it.section, it.name, dict.fromkeys(table.assessed, it.old)))
            line.cases[case] = it.new
    order = list(dict.fromkeys(key for ending in table.assessed.values() for key in ending.results.sections))
    return sorted(lines.values(), key=lambda line: order.index(line.section.id))
