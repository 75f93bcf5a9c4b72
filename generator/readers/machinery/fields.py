"""The cells of one column that is read, and how to read them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import TypeVar

from generator.errors import InputError, Problem
from generator.readers.machinery import dates, directions
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.choosing import entry_for
from generator.readers.machinery.columns import Column
from generator.readers.machinery.faults import Ambiguity, CellError, Faults
from generator.readers.machinery.options import DateOrder, DirectionCoding, ReadOptions
from generator.readers.machinery.prose import doubt_of
from generator.readers.machinery.qualifiers import COMPASS, SENSE
from generator.readers.machinery.strips import Remark, Strip

T = TypeVar("T")


@dataclass(frozen=True)
class Field:
    """`facts` are what its heading says of it or, for those in `facts_from`, a remark."""

    file: str
    column: Column
    strip: Strip
    notation: Notation
    states_unit: bool
    facts: Mapping[str, str]
    facts_from: Mapping[str, Remark]
    options: ReadOptions

    @property
    def heading(self) -> str:
        return self.strip.heading.text

    @property
    def cells(self) -> Sequence[str]:
        return self.strip.cells

    @property
    def lines(self) -> Sequence[int]:
        return self.strip.lines

    def with_cells(self, cells: Sequence[str]) -> "Field":
        return replace(self, strip=replace(self.strip, cells=cells))

    def take(self, rows: Sequence[int]) -> "Field":
        return replace(self, strip=self.strip.take(rows))

    def problem(self, row: int | None, message: str) -> Problem:
        if row is None:
            return Problem(self.file, None, message, self.heading)
        heading = self.strip.origins[row] if self.strip.origins else ""
        return Problem(self.file, self.lines[row], message, heading or self.heading)

    def fault(self, row: int, error: CellError) -> Problem:
        return self.problem(None if isinstance(error, Ambiguity) else row, str(error))

    def doubt(self, fact: str, cause: str, otherwise: str, remedy: str = "") -> InputError:
        """The error for a fact that the reader cannot take. `otherwise` is the heading that would deny it."""
        if remark := self.facts_from.get(fact):
            return InputError(Problem(self.file, remark.line, doubt_of(remark, cause, remedy)))
        denial = f"Only if the heading is wrong, write {entry_for(self.strip, otherwise)}."
        message = " ".join(filter(None, (f"{cause}.", remedy, denial)))
        return InputError(Problem(self.file, self.strip.line, message, self.heading))

    def parse(self, parser: Callable[[str], T]) -> list[T]:
        """Every cell through the parser, which sees each spelling once. Raises all the faults of the column."""
        parsed: dict[str, T] = {}
        errors: dict[str, CellError] = {}
        for text in set(self.cells):
            try:
                parsed[text] = parser(text)
            except CellError as error:
                errors[text] = error
        if errors:
            with Faults() as faults:
                faults.add(*(self.fault(row, errors[text]) for row, text in enumerate(self.cells) if text in errors))
        return list(map(parsed.__getitem__, self.cells))

    def direction(self, text: str) -> float:
        """Where the wind comes from, in degrees, or `CALM`."""
        try:
            degrees = directions.parse_name(text)
        except CellError:
            coding = self.direction_coding
            if isinstance(coding, Ambiguity):
                raise coding from None
            degrees = directions.parse_direction(text, self.notation, coding)
        is_turned = self.facts.get(SENSE) == "towards" and degrees != directions.CALM
        return (degrees + 180) % 360 if is_turned else degrees

    def date(self, text: str) -> date:
        """A date, which may carry the 0:00 that a spreadsheet gave it."""
        day, clock = dates.split_moment(text)
        if clock and dates.parse_seconds(clock):
            raise CellError(text, "has a time, but this column is for the date alone. Remove the time.")
        try:
            return dates.parse_date(day)
        except Ambiguity:
            return dates.parse_date(day, self._date_order)

    @cached_property
    def direction_coding(self) -> DirectionCoding | Ambiguity | None:
        stated, compass = self.options.direction_coding, self.facts.get(COMPASS)
        try:
            return directions.settle_coding(self.cells, self.notation, stated, compass, self.states_unit)
        except Ambiguity as error:
            return error

    @cached_property
    def _date_order(self) -> DateOrder | None:
        return self.options.date_order or dates.evident_order(set(self.cells))
