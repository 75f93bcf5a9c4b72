"""A small table of the user's own, row by row: a machine schedule, coefficients, samples.

SCHEMA = Schema(Label("machine", ("機械",)), Column("nox_g_h", ("NOx",), unit="g/h"))
rows = read_rows(files, path, SCHEMA, options)
machines = collect(rows, lambda row: Machine(row.text("machine"), row.number("nox_g_h", at_least=0)))
"""

import datetime
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery import dates
from generator.readers.machinery.cells import Reading
from generator.readers.machinery.columns import Schema
from generator.readers.machinery.directions import CALM
from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import Field
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import NO_OPTIONS, ReadOptions
from generator.readers.machinery.table import Table, read_table
from generator.readers.machinery.text import fold

T = TypeVar("T")


@dataclass(frozen=True)
class Row:
    """One data row. An accessor raises `InputError` for a cell that is blank or cannot be read; see also `collect`.

    Several rows share a `line` where a label runs across the top. The `index` tells them apart.
    """

    file: str
    line: int
    index: int
    _fields: Mapping[str, Field]
    _kept_faults: list[Problem] | None = None

    def has(self, key: str) -> bool:
        """Whether the column is present and this row has a value in it."""
        return key in self._fields and not self._fields[key].notation.is_blank(self.raw(key))

    def raw(self, key: str) -> str:
        """The cell as typed; empty if the column is absent."""
        return self._fields[key].cells[self.index] if key in self._fields else ""

    def problem(self, key: str, message: str) -> Problem:
        if key in self._fields:
            return self._fields[key].problem(self.index, message)
        return Problem(self.file, self.line, message, key)

    def runs_across(self, key: str) -> bool:
        """Whether the label stands across the top, so that the rows of one `line` were one row of the sheet."""
        return bool(self._fields[key].strip.origins)

    def text(self, key: str) -> str:
        """The cell as typed, but for no-break spaces, which would keep two like names apart."""
        return self.raw(key).replace("\u00a0", " ") or self._read(key, lambda _, text: text, "")

    def optional_text(self, key: str) -> str | None:
        return self.text(key) if self.has(key) else None

    def number(self, key: str, *, at_least: float = -math.inf, at_most: float = math.inf) -> float:
        """The number, in the column's unit."""

        def parse(field: Field, text: str) -> float:
            number = field.notation.number(text)
            if not at_least <= number <= at_most:
                bound = f"less than {at_least:g}" if number < at_least else f"more than {at_most:g}"
                raise CellError(text, f"cannot be {bound}. Correct it.")
            return number

        return self._read(key, parse, math.nan)

    def optional_number(self, key: str, *, at_least: float = -math.inf, at_most: float = math.inf) -> float | None:
        return self.number(key, at_least=at_least, at_most=at_most) if self.has(key) else None

    def reading(self, key: str) -> Reading:
        """A measurement, which may be below the limit of detection: <0.001, 0.1未満 or ND."""
        return self._read(key, lambda field, text: field.notation.reading(text), Reading(math.nan))

    def direction(self, key: str) -> float | None:
        """Degrees clockwise from north, or None for a calm."""
        degrees = self._read(key, Field.direction, math.nan)
        return None if degrees == CALM else degrees

    def date(self, key: str) -> datetime.date:
        return self._read(key, Field.date, datetime.date.min)

    def hour(self, key: str) -> int:
        """The hour as labelled, from 0 to 24."""
        return self._read(key, lambda _, text: dates.parse_hour(text), 0)

    def parsed(self, key: str, parser: Callable[[str], T], stand_in: T) -> T:
        """What a reader's own parser, which raises `CellError`, makes of the cell."""
        return self._read(key, lambda _, text: parser(text), stand_in)

    def choice(self, key: str, choices: Mapping[str, T]) -> T:
        """What the cell's word stands for. Words match in any case, width and punctuation."""

        def parse(_: Field, text: str) -> T:
            for word, meaning in choices.items():
                if fold(word) == fold(text):
                    return meaning
            raise CellError(text, f"is not known. {suggest(text, choices)}")

        return self._read(key, parse, next(iter(choices.values())))

    def _read(self, key: str, parse: Callable[[Field, str], T], stand_in: T) -> T:
        if not self.has(key):
            problem = self.problem(key, str(CellError(self.raw(key), "gives no value. Fill it in.")))
        else:
            try:
                return parse(self._fields[key], self.raw(key))
            except CellError as error:
                problem = self._fields[key].fault(self.index, error)
        if self._kept_faults is None:
            raise InputError(problem)
        self._kept_faults.append(problem)
        return stand_in


def collect(rows: Iterable[Row], make: Callable[[Row], T]) -> list[T]:
    """What `make` makes of each row, or one `InputError` with the faults of every cell of every row.

    Here a bad cell gives `make` a stand-in, so that it goes on to the next cell; nothing made from one is returned.
    `make` adds faults of its own with `raise InputError(row.problem(…))`.
    """
    made = []
    with Faults() as faults:
        for row in rows:
            bad_cells: list[Problem] = []
            with faults.catch():
                try:
                    made.append(make(replace(row, _kept_faults=bad_cells)))
                except Exception:
                    if not bad_cells:  # Otherwise it is only the stand-in's doing.
                        raise
            faults.add(*bad_cells)
    return made


def read_rows(files: Files, path: Path, schema: Schema, options: ReadOptions = NO_OPTIONS) -> list[Row]:
    """The data rows of the one table at `path`."""
    return rows_of(read_table(files, path, schema, options))


def rows_of(table: Table) -> list[Row]:
    return [Row(table.file, line, index, table.fields) for index, line in enumerate(table.lines)]
