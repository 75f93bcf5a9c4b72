"""A table on its way from the sheet to the reader: columns of text, and the prose around them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from generator.errors import InputError, Problem
from generator.readers.machinery.account import Account
from generator.readers.machinery.cells import DITTO
from generator.readers.machinery.columns import Column, Schema
from generator.readers.machinery.headings import Heading, Meaning, meaning_of
from generator.readers.machinery.options import DecimalMark, ReadOptions
from generator.readers.machinery.text import spelling

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Strip:
    """One column. `place` says where the sheet has it, and `line` where its heading is.

    A strip that was gathered from several of the sheet's columns has in `origins` the heading over each cell.
    """

    heading: Heading
    place: str
    line: int | None
    cells: Sequence[str]
    lines: Sequence[int]
    origins: Sequence[str] = ()

    def take(self, rows: Sequence[int]) -> "Strip":
        cells, lines = [self.cells[row] for row in rows], [self.lines[row] for row in rows]
        return replace(self, cells=cells, lines=lines, origins=self.origins and [self.origins[row] for row in rows])

    def filled_down(self) -> "Strip":
        """With each blank, as under a merged cell, and each ditto mark replaced by the label above."""
        if all(self.cells) and set(DITTO).isdisjoint(self.cells):
            return self
        cells, above = [], ""
        for cell in self.cells:
            above = cell if cell and cell not in DITTO else above
            cells.append(above)
        return replace(self, cells=cells)


@dataclass(frozen=True)
class Remark:
    """A line of the title or a note. One that is `borrowed` from a sheet's name or an earlier table counts last."""

    line: int | None
    text: str
    is_title: bool = False
    borrowed: bool = False


def nearest(found: list[tuple[Remark, T]]) -> list[tuple[Remark, T]]:
    """What the table's own remarks say or, if they say nothing, the borrowed ones."""
    return [pair for pair in found if not pair[0].borrowed] or found


class Renames:
    """The option `columns`. It remembers which of its entries met a column."""

    def __init__(self, options: ReadOptions) -> None:
        self._given = {spelling(str(key)): str(said) for key, said in options.columns.items()}
        self.met: set[str] = set()

    def __bool__(self) -> bool:
        return bool(self._given)

    def applied_to(self, heading: Heading, place: str = "") -> Heading:
        if self._given:
            for key in (spelling(place), spelling(place.removeprefix("column ") + "列"), spelling(heading.text)):
                if key and key in self._given:
                    self.met.add(key)
                    return Heading((self._given[key],), heading.replaced or heading.parts)
        return heading


@dataclass
class Frame:
    """The strips of one table, all as long as `lines`. Each stage changes them, and writes down what it did."""

    schema: Schema
    options: ReadOptions
    renames: Renames
    decimal_mark: DecimalMark | None
    header_line: int | None
    lines: Sequence[int]
    strips: list[Strip]
    remarks: list[Remark]
    account: Account
    aside: list[Strip] = field(default_factory=list)
    """Columns that a change of layout has left behind."""
    _meanings: dict[Strip, Meaning | None] = field(default_factory=dict)

    def meaning(self, strip: Strip) -> Meaning | None:
        if strip not in self._meanings:
            self._meanings[strip] = meaning_of(strip.heading, self.schema)
        return self._meanings[strip]

    def column(self, strip: Strip) -> Column | None:
        meaning = self.meaning(strip)
        return meaning.column if meaning else None

    def strips_of(self, column: Column) -> list[Strip]:
        return [strip for strip in self.strips if self.column(strip) is column]

    def keep(self, rows: Sequence[int]) -> None:
        self.lines = [self.lines[row] for row in rows]
        self.strips = [strip.take(rows) for strip in self.strips]

    def problem(self, line: int | None, message: str, heading: str = "") -> Problem:
        return Problem(self.account.file, line, message, heading)

    def error(self, line: int | None, message: str, heading: str = "") -> InputError:
        return InputError(self.problem(line, message, heading))
