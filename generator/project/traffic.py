"""`traffic`: hourly counts, which the survey reports and the predictions of roads take by their id."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from generator.errors import suggest
from generator.project.block import Block, Entry, Fault
from generator.project.data_file import DataFile
from generator.project.fields import Count as Whole
from generator.project.fields import Prose
from generator.project.lists import one_or_more
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.text import fold
from generator.readers.subjects.traffic import traffic_grid
from generator.readers.subjects.traffic.census import Section, census_rows, is_census, read_section, why_no_section
from generator.readers.subjects.traffic.counts import Count, read_counts
from generator.readers.subjects.traffic.words import Vocabulary, direction_id
from models.common.text import Text
from models.traffic.counts import Vehicle

if TYPE_CHECKING:
    from generator.project.context import Context


Words = Annotated[list[str], one_or_more(str)]


class CensusSection(Block):
    """A section of the road census (道路交通センサス)."""

    code: Whole
    """都道府県指定市コード, such as 13000."""
    section: Whole
    """交通量調査単位区間番号."""


class TrafficTable(Block):
    """One day of hourly traffic in a file. `context.read(block).traffic` is its `Traffic`."""

    counts: DataFile
    """A table of your own, or the hourly table of the road census."""
    census: CensusSection | None = None
    """The section to take from the road census."""
    select: Words = Field(default_factory=list)
    """The words that pick one count from a table of several, such as general or [No.1, 平日]."""
    classes: dict[Vehicle, Words] = Field(default_factory=dict)
    """The kinds of vehicle that add up to a class, as the table names them: {heavy: [大型車, 中型車]}."""
    directions: dict[str, Prose] = Field(default_factory=dict)
    """What the report calls each direction. A word listed here is also known as a direction in headings."""

    @property
    def direction_names(self) -> dict[str, Text]:
        return {direction_id(word): name for word, name in self.directions.items()}

    def faults(self, context: "Context") -> Iterator[Fault]:
        if self.census:
            yield from self.has_no_use_for("select", "classes", because="the census has one layout")
        kinds = [fold(kind) for listed in self.classes.values() for kind in listed]
        if len(set(kinds)) < len(kinds):
            yield Fault(self.input("classes"), "lists a kind of vehicle twice. Put each under one class.")

    def read(self, context: "Context") -> Count | Section:
        vocabulary = Vocabulary(self.classes, tuple(self.directions))
        grid = traffic_grid(context.files, self.counts.path(context), self.counts, vocabulary)
        found = self._section(context, grid) if is_census(grid) else self._count(context, grid, vocabulary)
        for word in self.directions:
            if direction_id(word) not in found.traffic.directions:
                message = f"the count has no direction {word}. {suggest(word, found.traffic.directions)}"
                raise context.error(self.input("directions"), message)
        return found

    def _section(self, context: "Context", grid: Grid) -> Section:
        if not self.census:
            message = f"missing: {grid.name} is the road census. Add `census: {{code: …, section: …}}`."
            raise context.error(self.input("census"), message)
        code, number = self.census.code, self.census.section
        sections = census_rows(context.files, grid, self.counts)
        if rows := sections.get((code, number)):
            return read_section(rows)
        raise context.error(self.input("census"), f"{grid.name} {why_no_section(sections, code, number)}")

    def _count(self, context: "Context", grid: Grid, vocabulary: Vocabulary) -> Count:
        if self.census:
            raise context.error(self.input("census"), f"has no effect: {grid.name} is not the road census. Remove it.")
        count, *others = read_counts(context.files, grid, self.counts, vocabulary, self.select)
        if others:
            held = "; ".join(", ".join(one.tags) or "one unnamed" for one in (count, *others))
            message = (
                f"{grid.name} holds several counts: {held}. "
                "Pick one with `select` or, if they are the directions of one road, list them under `directions`."
            )
            raise context.error(self.input("select"), message)
        return count


class TrafficCount(TrafficTable, Entry):
    """The traffic past one point (断面交通量). `name` is that of the place."""

    period: Prose | None = None
    """When it was counted. The census tells its own date."""
    source: Prose | None = None
    """Who counted or published it."""
