"""The sheet in which a reviewer copies out the figures and verdicts of a report."""

import math
from collections import defaultdict
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery import units
from generator.readers.machinery.as_shown import as_shown
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.columns import Column, Schema
from generator.readers.machinery.faults import CellError, quoted
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import NO_OPTIONS, DecimalMark
from generator.readers.machinery.rows import Row, collect, rows_of
from generator.readers.machinery.table import only_document, only_grid, table_in
from generator.readers.machinery.text import fold, narrow
from generator.results.records import Comparison, Results, Value
from generator.review.check.figures import Figure
from models.evaluation.limits import Verdict

# The blank is headed by each key in English, and by its first alias in Japanese.
SCHEMA = Schema(
    Column("id", ("識別子", "value_id")),
    Column("item", ("項目",), required=False),
    Column("unit", ("単位",), required=False),
    Column("value", ("記載値", "値", "claimed", "printed"), required=False),
    Column("limit", ("基準値",), required=False),
    Column("verdict", ("判定",), required=False),
    Column("where", ("記載箇所", "ページ", "頁", "page", "table"), required=False),
    quiet=True,
)
VERDICT_WORDS = {
    Verdict.MET: ("met", "○", "〇", "◯", "適合", "達成", "満足", "基準値以下", "within the limit"),
    Verdict.EXCEEDED: ("exceeded", "×", "x", "✕", "超過", "× 超過", "× exceeded", "不適合", "非達成"),
    Verdict.NOT_EVALUATED: ("not evaluated", "未評価"),
}
_VERDICTS = {fold(word): verdict for verdict, words in VERDICT_WORDS.items() for word in words}


class Kind(StrEnum):
    VALUE = "value"
    LIMIT = "limit"
    VERDICT = "verdict"


@dataclass(frozen=True)
class Claim:
    """One thing that a report says, in the unit of the results. `where` is its page or table, if that was given.

    `value` is None where the project cannot work it out. `comparison` is None for a value with none or several.
    """

    id: str
    kind: Kind
    said: Figure | Verdict
    value: Value | None
    comparison: Comparison | None
    where: str
    origin: str


def read_claims(path: Path, results: Results) -> tuple[list[Claim], list[Problem]]:
    """The claims and the reader's warnings. A row with nothing filled in claims nothing."""
    files = Files(path.parent)
    document = only_document(files, path)
    grid = as_shown(document, only_grid(document, SCHEMA, NO_OPTIONS))
    rows = rows_of(table_in(files, grid, SCHEMA, NO_OPTIONS))
    claims = [claim for made in collect(rows, _Reader(results, grid.decimal_mark).claims) for claim in made]
    if not claims:
        message = "claims nothing. Fill in value (記載値), limit (基準値) or verdict (判定) in at least one row."
        raise InputError(Problem(grid.name, None, message))
    return claims, files.warnings


@dataclass(frozen=True)
class _Reader:
    results: Results
    decimal_mark: DecimalMark | None

    @cached_property
    def _comparisons(self) -> dict[str, list[Comparison]]:
        """By their own id, and by the id of their value."""
        named = defaultdict(list)
        for comparison in self.results.comparisons:
            named[comparison.id].append(comparison)
            named[comparison.value_id].append(comparison)
        return dict(named)

    def claims(self, row: Row) -> list[Claim]:
        # × marks a missing value in other tables, but here it is a verdict.
        kinds = [kind for kind in Kind if row.has(kind) or (kind is Kind.VERDICT and row.raw(kind) == "×")]
        if not kinds:
            return []
        key = narrow(row.text("id"))
        comparisons = self._comparisons.get(key, [])
        value = self.results.values.get(comparisons[0].value_id if comparisons else key)
        if not (value or comparisons):
            raise InputError(row.problem("id", self._unknown(key)))
        if kinds != [Kind.VALUE] and len(comparisons) != 1:
            raise InputError(row.problem("id", _not_one_limit(key, comparisons)))
        unit = value.unit if value else comparisons[0].unit
        comparison = comparisons[0] if len(comparisons) == 1 or not value else None
        where, origin = " ".join(row.raw("where").split()), f"{row.file}:{row.line}"
        claims, problems = [], []
        for kind in kinds:
            try:
                said = _verdict(row.raw(kind)) if kind is Kind.VERDICT else self._figure(row, kind, unit)
                claims.append(Claim(key, kind, said, value, comparison, where, origin))
            except CellError as error:
                problems.append(row.problem(kind, str(error)))
        if problems:
            raise InputError(*problems)
        return claims

    def _figure(self, row: Row, kind: Kind, unit: str) -> Figure:
        written = row.optional_text("unit") or unit
        factor = units.factor(written, unit)
        if not factor or not math.isclose(factor, 10.0 ** (power := round(math.log10(factor)))):
            message = f"{quoted(written)} cannot be compared with {unit or 'a plain number'}. Convert the figure."
            raise InputError(row.problem("unit", message))
        return Figure.parse(row.raw(kind), Notation(self.decimal_mark, written)).scaled(power)

    def _unknown(self, key: str) -> str:
        """Names the first step of the id that leads nowhere."""
        known, prefix = [*self.results.values, *self._comparisons], ""
        for step in key.split("."):
            known = [other for other in known if other.startswith(prefix)]
            steps = dict.fromkeys(other.removeprefix(prefix).partition(".")[0] for other in known)
            if step not in steps:
                under = prefix.removesuffix(".") or "the results"
                return f"no result has this id: there is no {quoted(step)} in {under}. {suggest(step, steps)}"
            prefix += f"{step}."
        return f"{key} is only the start of an id. Copy the whole id from a sheet written with --blank."


def _verdict(text: str) -> Verdict:
    if fold(text) not in _VERDICTS:
        raise CellError(text, "is not a verdict. Write ○, × or 未評価 (met, exceeded or not evaluated).")
    return _VERDICTS[fold(text)]


def _not_one_limit(key: str, comparisons: list[Comparison]) -> str:
    if comparisons:
        return f"{key} has several limits. Name one: {', '.join(comparison.id for comparison in comparisons)}."
    return f"{key} is compared with no limit. Leave its limit and verdict empty, or correct the id."
