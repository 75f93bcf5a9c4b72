"""A project's replacement for a shipped coefficient table."""

import math
from pathlib import Path

from generator.errors import InputError, Problem
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.rows import Row, collect, read_rows
from models.common.tables import Cell, Table
from models.weather.classes import Stability

BOUND_PREFIXES = ("from_", "below_")  # a column of the lower or upper ends of bands
NO_UPPER_END = "inf"
EITHER_SIGN = ("a1", "b0", "b1")
FARTHEST_BOUND = 1e6
SPREAD = 10


def read_replacement(files: Files, path: Path, options: ReadOptions, original: Table) -> Table:
    """A table with the columns of `original`, a row for all that it covers, and figures of a like size."""
    rows = read_rows(files, path, Schema(*map(_column, original.columns, original.rows[0])), options)
    cells = collect(rows, lambda row: tuple(_cell(row, column, original) for column in original.columns))
    table = Table(original.columns, tuple(cells))
    if problems := _coverage(table, original, rows, files.name(path)) or _bands(table, rows):
        raise InputError(*problems)
    return table


def _column(name: str, shipped: Cell) -> Column:
    return Label(name) if isinstance(shipped, str) else Column(name)


def _cell(row: Row, column: str, original: Table) -> Cell:
    shipped = [entry[column] for entry in original]
    if isinstance(shipped[0], str):
        # A row for a class that the models never look up, such as A-B in sigma_z, would be passed over.
        is_outcome = column != original.columns[0] and set(shipped) <= set(Stability)
        words = list(Stability) if is_outcome else shipped
        return row.choice(column, {str(word): str(word) for word in words})
    numbers = original.numbers(column)
    if math.inf in numbers and row.raw(column).lower() == NO_UPPER_END:
        return math.inf
    number = row.number(column, at_least=-math.inf)
    low, high = _range(column, original)
    if not low <= number <= high:
        raise InputError(row.problem(column, f"is out of range. Give from {low:g} to {high:g}, in the shipped unit."))
    return number


def _range(column: str, original: Table) -> tuple[float, float]:
    """Wide enough for any published variant, and narrow enough that the formulas keep their sign and stay finite."""
    numbers = original.numbers(column)
    if column.startswith(BOUND_PREFIXES):
        return 0, FARTHEST_BOUND
    if column in EITHER_SIGN or min(numbers) < 0:
        reach = SPREAD * max(1, *map(abs, numbers))
        return -reach, reach
    if column in ("p", "beta") or (column == "alpha" and "source" in original.columns):  # fractions
        return 0, 1
    return min(numbers) / SPREAD**2, max(numbers) * SPREAD


def _coverage(table: Table, original: Table, rows: list[Row], file: str) -> list[Problem]:
    """Rows are told apart by their key columns and, among equal keys, by bands that must rise."""
    bound = next((column for column in original.columns if column.startswith(BOUND_PREFIXES)), None)
    keys = _key_columns(original, bound)
    problems = []
    last: dict[tuple[Cell, ...], float] = {}
    for entry, row in zip(table, rows, strict=True):
        key, edge = tuple(entry[column] for column in keys), float(entry[bound]) if bound else 0.0
        if key in last and edge <= last[key]:
            message = "must rise from row to row. Sort the rows." if bound else "repeats an earlier row. Keep one."
            problems.append(row.problem(bound or keys[0], message))
        elif (
            key not in last and bound and bound.startswith("from_") and edge != (start := min(original.numbers(bound)))
        ):
            problems.append(row.problem(bound, f"the first band must begin at {start:g}. Add that row."))
        last[key] = edge
    for key in dict.fromkeys(tuple(entry[column] for column in keys) for entry in original):
        if key not in last:
            named = ", ".join(f"{c} {cell}".removesuffix(".0") for c, cell in zip(keys, key, strict=True))
            problems.append(Problem(file, None, f"has no row for {named or 'any band'}. Add it."))
    return problems


def _bands(table: Table, rows: list[Row]) -> list[Problem]:
    """Bands of speed leave no speed out, and each is represented by a speed within it."""
    if "below_m_s" in table.columns and table.numbers("below_m_s")[-1] != math.inf:
        return [rows[-1].problem("below_m_s", f"the last band has no upper end. Write {NO_UPPER_END}.")]
    if "representative_m_s" not in table.columns:
        return []
    lows, speeds = table.numbers("from_m_s"), table.numbers("representative_m_s")
    return [
        row.problem("representative_m_s", "lies outside its class. Give a speed within it.")
        for row, low, speed, high in zip(rows, lows, speeds, [*lows[1:], math.inf], strict=True)
        if not low <= speed < high
    ]


def _key_columns(original: Table, bound: str | None) -> tuple[str, ...]:
    """The columns before the bands or, with no bands, the fewest leading columns that tell every row apart."""
    if bound:
        return original.columns[: original.columns.index(bound)]
    counts = range(1, len(original.columns) + 1)
    return original.columns[: next(n for n in counts if len({row[:n] for row in original.rows}) == len(original.rows))]
