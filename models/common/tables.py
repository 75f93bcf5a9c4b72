"""Coefficient tables: those shipped in `data/tables`, any of which a project may replace."""

import csv
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files

Cell = float | str


@dataclass(frozen=True)
class Table:
    """Rows of numbers and words. The first column says what a row is for."""

    columns: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]

    def __iter__(self) -> Iterator[dict[str, Cell]]:
        return (dict(zip(self.columns, row, strict=True)) for row in self.rows)

    def numbers(self, column: str, **where: Cell) -> list[float]:
        """A column, from the rows whose cells equal `where`."""
        return [float(row[column]) for row in self if all(row[key] == cell for key, cell in where.items())]

    def number(self, column: str, **where: Cell) -> float:
        """A cell of the one row that matches `where`."""
        (only,) = self.numbers(column, **where)
        return only


def _cell(text: str) -> Cell:
    try:
        return float(text)
    except ValueError:
        return text


def shipped_names() -> list[str]:
    names = (entry.name for entry in (files("models.data") / "tables").iterdir())
    return sorted(name.removesuffix(".csv") for name in names if name.endswith(".csv"))


@cache
def shipped(name: str) -> Table:
    text = (files("models.data") / "tables" / f"{name}.csv").read_text(encoding="utf-8")
    header, *rows = csv.reader(text.splitlines())
    return Table(tuple(header), tuple(tuple(map(_cell, row)) for row in rows))


@dataclass(frozen=True)
class Tables:
    """The tables that one assessment runs on."""

    replaced: Mapping[str, Table] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Table:
        return self.replaced.get(name) or shipped(name)


SHIPPED = Tables()
