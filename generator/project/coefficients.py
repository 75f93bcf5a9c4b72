"""`coefficients`: a project's own version of a shipped table."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from generator.errors import suggest
from generator.project.block import Block, Fault
from generator.project.data_file import DataFile
from generator.project.fields import Id, Prose
from generator.readers.subjects.coefficients import read_replacement
from models.common.tables import Table, shipped, shipped_names

if TYPE_CHECKING:
    from generator.project.context import Context


class Replacement(Block):
    """A table that stands in for a shipped one. The report cites `source` for it."""

    id: Id
    """The name of the shipped table, such as sigma_z."""
    table: DataFile
    """A table with the same columns."""
    source: Prose
    """The document that the figures come from."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        if self.id not in shipped_names():
            yield Fault(self.input("id"), f"no shipped table has this name. {suggest(self.id, shipped_names())}")

    def read(self, context: "Context") -> Table:
        return read_replacement(context.files, self.table.path(context), self.table, shipped(self.id))
