"""Which heading stands for which column."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from generator.readers.machinery import units
from generator.readers.machinery.text import fold

_BRACKETED = re.compile(r"(.*?)\s*[(\[〔【]([^()\[\]〔〕【】]*)[)\]〕】]", re.DOTALL)
LONGEST_HEADING = 200


@dataclass(frozen=True)
class Column:
    """A column that a reader wants. Its key and aliases match in any case, width and punctuation.

    With a `unit`, numbers are converted to it from the unit in the heading. A heading with none is taken to be in
    that unit, unless `needs_unit` says that several are in common use. Without a `unit`, the heading's is not checked.
    """

    key: str
    aliases: tuple[str, ...] = ()
    required: bool = True
    unit: str | None = None
    needs_unit: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return (self.key, *self.aliases)


@dataclass(frozen=True)
class Match:
    """A heading that names a column, and the unit that it states, if any."""

    column: Column
    index: int
    unit: str


def split_unit(heading: str) -> tuple[str, str]:
    """The name and the bracketed unit of a heading such as 風速（m/s）."""
    parts = _BRACKETED.fullmatch(unicodedata.normalize("NFKC", heading[:LONGEST_HEADING]))
    return (parts[1], parts[2].strip()) if parts else (heading, "")


@lru_cache(256)
def match_headings(headings: tuple[str, ...], columns: tuple[Column, ...]) -> tuple[Match, ...]:
    """Every heading that names one of the columns."""
    by_name = {fold(name): column for column in columns for name in column.names}
    found = ((index, _match(heading, by_name)) for index, heading in enumerate(headings) if heading)
    return tuple(Match(match[0], index, match[1]) for index, match in found if match)


def _match(heading: str, by_name: dict[str, Column]) -> tuple[Column, str] | None:
    whole = fold(heading)
    name, unit = split_unit(heading)
    if column := by_name.get(whole):
        return column, unit if units.is_unit(unit) else ""
    if column := by_name.get(fold(name)):
        return column, unit
    for known, column in by_name.items():
        if not whole.startswith(known):
            continue
        suffix = whole.removeprefix(known)
        # Of the columns without a unit, only one of directions has a use for the heading's.
        if (
            suffix != whole
            and (not unit or fold(name).startswith(known))
            and units.factor(suffix, column.unit or "degrees")
        ):
            return column, suffix
    return None


def best_header(rows: Sequence[Sequence[str]], columns: tuple[Column, ...]) -> tuple[int, set[str]]:
    """The first of the rows that names the most columns, and the keys of those columns."""
    named = [{match.column.key for match in match_headings(tuple(row), columns)} for row in rows]
    return max(enumerate(named), key=lambda pair: len(pair[1]))
