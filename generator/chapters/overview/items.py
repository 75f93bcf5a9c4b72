"""The items that a project assesses and their measures, across all its chapters."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from generator.chapters.air.combined.schema import Combined
from generator.chapters.air.dust.schema import Dust
from generator.project.parts import Activity, Chapter, Measure
from generator.project.selection import Cause
from generator.project.shared import Shared
from models.common.text import Text

CAUSES = {  # by the last step of a section's id
    "machines": {Cause.MACHINES},
    "construction": {Cause.MACHINES},
    "construction_traffic": {Cause.CONSTRUCTION_TRAFFIC},
    "earthworks": {Cause.EARTHWORKS},
    "presence": {Cause.PRESENCE},
    "stack": {Cause.PLANT},
    "plant": {Cause.PLANT},
    "leakage": {Cause.PLANT},
    "operation_machines": {Cause.OPERATION_MACHINES},
    "airport": {Cause.AIRCRAFT},
    "flights": {Cause.AIRCRAFT},
    "operation_traffic": {Cause.OPERATION_TRAFFIC},
    "tunnel": {Cause.OPERATION_TRAFFIC},
}
CAUSES_OF_DUST = {  # from areas, from routes and from bare ground
    "dust": (Cause.MACHINES, Cause.CONSTRUCTION_TRAFFIC, Cause.EARTHWORKS),
    "operation_dust": (Cause.OPERATION_MACHINES, Cause.OPERATION_TRAFFIC, Cause.PRESENCE),
}


@dataclass(frozen=True)
class Item:
    """One activity's impact on one factor. `id` is that of its section, and `reason` the author's for selecting it."""

    id: str
    factor: str
    activity: Activity
    causes: list[Cause]
    reason: Text | None


@dataclass(frozen=True)
class ListedMeasure:
    """A measure, with each item that states it under the same id and text."""

    text: Text
    uses: list[tuple[Item, Measure]]

    @property
    def items(self) -> list[Item]:
        return [item for item, _ in self.uses]

    @property
    def factors(self) -> list[str]:
        return list(dict.fromkeys(item.factor for item in self.items))

    @property
    def period(self) -> str:
        """construction, operation or both."""
        periods = {cause.period for item in self.items for cause in item.causes}
        return periods.pop() if len(periods) == 1 else "both"

    @property
    def effects(self) -> list[Text]:
        return list(dict.fromkeys(measure.effect for _, measure in self.uses if measure.effect))

    @property
    def parties(self) -> list[Text | None]:
        """Who carries it out. None is the proponent."""
        return list(dict.fromkeys(measure.by for _, measure in self.uses))

    @property
    def reflected_in(self) -> list[Item]:
        return [item for item, measure in self.uses if measure.in_prediction]


@dataclass(frozen=True)
class Overview:
    """`causes` are the columns of the matrix: those of the items, and those that the author marks."""

    items: list[Item]
    causes: list[Cause]

    @classmethod
    def of(cls, project: Shared) -> Self:
        stated = {entry.section: entry for entry in project.selection}
        items = []
        for key, chapter in project.chapters.items():
            for step, activity in chapter.activities.items():
                entry = stated.get(f"{key}.{step}")
                causes = [*_causes(chapter, step), *(entry.activities if entry else ())]
                items.append(Item(f"{key}.{step}", key, activity, _in_order(causes), entry.reason if entry else None))
        assessed = [cause for item in items for cause in item.causes]
        marked = [cause for entry in project.selection for cause in entry.activities]
        return cls(items, _in_order(assessed + marked))

    @property
    def measures(self) -> list[ListedMeasure]:
        uses: dict[tuple[str, Text], list[tuple[Item, Measure]]] = {}
        for item in self.items:
            for measure in item.activity.measures:
                uses.setdefault((measure.id, measure.text), []).append((item, measure))
        return [ListedMeasure(text, stated) for (_, text), stated in uses.items()]


def _causes(chapter: Chapter, step: str) -> set[Cause]:
    match chapter.activities[step]:
        case Dust() as dust:
            sources = zip(CAUSES_OF_DUST[step], (dust.areas, dust.routes, dust.bare_ground), strict=True)
            return {cause for cause, given in sources if given}
        case Combined() as combined:
            steps = {part.partition(".")[0] for case in combined.cases for part in case.parts}
            return {cause for added in steps for cause in CAUSES[added]}
    return CAUSES[step]


def _in_order(causes: Iterable[Cause]) -> list[Cause]:
    return sorted(set(causes), key=list(Cause).index)
