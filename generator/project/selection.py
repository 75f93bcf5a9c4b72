"""`selection` in the project file: which items are assessed, and why (環境影響評価の項目の選定)."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from generator.errors import suggest
from generator.project.block import Block, Fault, Input
from generator.project.fields import Id, Prose
from generator.project.lists import one_or_more

if TYPE_CHECKING:
    from generator.project.context import Context
    from generator.project.shared import Shared


class Cause(StrEnum):
    """An activity as a column of the matrix (影響要因). Those of the works come first."""

    MACHINES = "machines"
    CONSTRUCTION_TRAFFIC = "construction_traffic"
    EARTHWORKS = "earthworks"
    DEMOLITION = "demolition"
    CONSTRUCTION_DRAINAGE = "construction_drainage"
    PRESENCE = "presence"
    PLANT = "plant"
    OPERATION_MACHINES = "operation_machines"
    AIRCRAFT = "aircraft"
    OPERATION_TRAFFIC = "operation_traffic"
    DRAINAGE = "drainage"
    WASTE = "waste"

    @property
    def period(self) -> str:
        """construction (工事の実施) or operation (存在及び供用)."""
        order = list(Cause)
        return "construction" if order.index(self) < order.index(Cause.PRESENCE) else "operation"


class Selection(Block):
    """Why an item is assessed, or why it is not."""

    id: Id
    section: str | None = None
    """The id of a section that is assessed, such as air.stack."""
    factor: Id | None = None
    """The id of one of the author's own factors, in `statement.factors`."""
    not_selected: Prose | None = None
    """The name of a factor that is not assessed."""
    activities: Annotated[list[Cause], one_or_more(Cause)] = Field(default_factory=list)
    """The columns of the matrix to mark. For a `section`, any that it covers beside its own, such as demolition."""
    reason: Prose | None = None
    """Why it is selected, or why not."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        project = context.project
        yield from self.one_of(("section",), ("factor",), ("not_selected",))
        if self.section is not None:
            yield from unknown(self.section, section_ids(project), self.input("section"), "section that is assessed")
            first = next(entry for entry in project.selection if entry.section == self.section)
            if first is not self:
                yield Fault(self.input("section"), f"already has its reason in the entry {first.id}. Join the two.")
        if self.factor is not None:
            yield from unknown(self.factor, own_factor_ids(project), self.input("factor"), "entry of statement.factors")
            if not self.activities:
                yield Fault(self.input("activities"), f"missing: say what affects it. {suggest('', Cause)}")
        if self.not_selected:
            yield from self.needs("reason", because="a statement says why a factor is left out")


def section_ids(project: "Shared") -> list[str]:
    return [f"{key}.{step}" for key, chapter in project.chapters.items() for step in chapter.activities]


def own_factor_ids(project: "Shared") -> list[str]:
    return [factor.id for factor in project.statement.factors] if project.statement else []


def unknown(given: str, known: Iterable[str], at: Input, kind: str) -> Iterator[Fault]:
    choices = list(known)
    if given not in choices:
        yield Fault(at, f'"{given}" is no {kind}. {suggest(given, choices)}')
