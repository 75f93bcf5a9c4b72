"""What a heading says: the column that it names, and the meaning of every other word in it."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from generator.readers.machinery import units
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.qualifiers import OF_EVERY_LABEL, OF_EVERY_VALUE, OTHER_QUANTITY
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import CACHED_SPELLINGS, fold, is_numeric, plain

LONGEST_HEADING = 200
MOST_PIECES = 12
IGNORE = ("ignore", "無視")
_OPENING, _CLOSING = "([〔【", ")]〕】"
_FILLER = re.compile(r"[、,;:=&]|^\s*(?:の|in\b)|の\s*$")


@dataclass(frozen=True)
class Heading:
    """The cells above a column, from the top down.

    Where the option `columns` says what the column is, `parts` hold that, and `replaced` what the table has.
    """

    parts: tuple[str, ...] = ()
    replaced: tuple[str, ...] | None = None

    @cached_property
    def text(self) -> str:
        """As the table has it."""
        return " ".join(" ".join(self.parts if self.replaced is None else self.replaced).split())

    @property
    def is_ignored(self) -> bool:
        return self.replaced is not None and any(fold(part) in IGNORE for part in self.parts)

    def __add__(self, other: "Heading") -> "Heading":
        if self.replaced is None and other.replaced is None:
            return Heading(self.parts + other.parts)
        return Heading(self.parts + other.parts, (self.text, other.text))


@dataclass(frozen=True)
class Meaning:
    """What a heading says of its column. `unknown` are the words that were not understood."""

    column: Column
    units: tuple[str, ...] = ()
    facts: Mapping[str, str] = field(default_factory=dict)
    unknown: tuple[str, ...] = ()

    @property
    def is_other_quantity(self) -> bool:
        """As the gust is beside the mean wind."""
        return OTHER_QUANTITY in self.facts


@lru_cache(CACHED_SPELLINGS)
def pieces(part: str) -> tuple[str, ...]:
    """The words of a cell outside its brackets, then those in each: 風速(10m)(m/s) has three pieces."""
    outside, inside, depth = "", [], 0
    for letter in unicodedata.normalize("NFKC", part[:LONGEST_HEADING]):
        if letter in _OPENING:
            depth += 1
            if depth == 1:
                inside.append("")
                continue
        elif letter in _CLOSING and depth:
            depth -= 1
            if depth == 0:
                outside += " "
                continue
        if depth:
            inside[-1] += letter
        else:
            outside += letter
    return tuple(" ".join(piece.split()) for piece in (outside, *inside))


def understand(words: Sequence[str], column: Column) -> Meaning:
    """Each piece of a heading beside the name, as a unit, a qualifier of this column, or unknown."""
    found_units, unknown = [], []
    facts: dict[str, str] = {}
    qualifiers = (*column.qualifiers, *(OF_EVERY_LABEL if isinstance(column, Label) else OF_EVERY_VALUE))
    for piece in filter(fold, words):
        if _is_unit_of(piece, column):
            found_units.append(piece)
            continue
        rest = plain(piece)
        if column.name_pattern.fullmatch(rest):
            continue
        for qualifier in qualifiers:
            for found in re.finditer(qualifier.pattern, rest):
                if qualifier.fact and facts.setdefault(qualifier.fact, qualifier.value_in(found)) != qualifier.value_in(
                    found
                ):
                    unknown.append(piece)
            rest = re.sub(qualifier.pattern, " ", rest)
        rest = _FILLER.sub(" ", rest).strip(" _/")
        if not _is_unit_of(rest, column):
            rest = _FILLER.sub(" ", column.name_pattern.sub(" ", rest)).strip(" _/")
        if _is_unit_of(rest, column):
            found_units.append(rest)
        elif fold(rest):
            unknown.append(piece)
    return Meaning(column, tuple(found_units), facts, tuple(dict.fromkeys(unknown)))


def _is_unit_of(text: str, column: Column) -> bool:
    return bool(column.unit and fold(text) and units.factor(text, column.unit))


@lru_cache(CACHED_SPELLINGS)
def meaning_of(heading: Heading, schema: Schema) -> Meaning | None:
    """None for a heading that names no column. Of several readings, the first that leaves nothing unknown holds."""
    if heading.is_ignored:
        return None
    readings = []
    for reading in _readings(heading.parts, schema):
        readings.append(reading)
        if not reading.unknown:
            break
    if not readings:
        return None
    meaning = readings[0] if readings[-1].unknown else readings[-1]
    return meaning if heading.replaced is None else _with_what_was_replaced(meaning, heading.replaced, schema)


def column_of(text: str, schema: Schema) -> Column | None:
    """The column that one cell names."""
    meaning = meaning_of(Heading((text,)), schema) if text else None
    return meaning.column if meaning else None


def _readings(parts: tuple[str, ...], schema: Schema) -> Iterator[Meaning]:
    """The ways to read a heading, the most literal first."""
    # The corner cell 日＼時 names what runs down first, and a name lower in the heading counts for more.
    split = [pieces(side) for part in parts for side in reversed(re.split(r"[\\＼]", part))]
    words = [piece for part in split for piece in part if fold(piece)][:MOST_PIECES]
    outside = {part[0] for part in split}
    if not words or (all(map(is_numeric, words)) and fold("".join(words)) not in schema.by_name):
        return
    if (column := schema.by_name.get(fold("".join(parts)))) and len(words) > 1 and not column.repeats:
        yield _named(column, "".join(parts), [word for word in words if _is_unit_of(word, column)], schema)
    runs = [(start, start + size) for size in range(len(words), 0, -1) for start in range(len(words) - size, -1, -1)]
    for start, stop in runs:
        run, rest = words[start:stop], words[:start] + words[stop:]
        column = schema.by_name.get(fold("".join(run)))
        if not column and len(run) == 2 and outside.issuperset(run):
            column = schema.by_name.get(fold(run[1] + run[0]))
        if not column or (schema.free_heading and column.repeats):
            continue
        meaning = _named(column, "".join(run), rest, schema)
        # A label under another word, as in 日照 over 時間, or any name in a bracket, may be there by chance.
        is_chance = start > 0 if not schema.is_value(column) else outside.isdisjoint(run)
        if not (meaning.unknown and is_chance) and (column is not schema.value or not _has_name(rest, schema)):
            yield meaning
    for index in reversed(range(len(words))):
        for column in () if is_summary(words[index]) or fold(words[index]) in schema.unneeded else schema.columns:
            if not column.repeats and (found := column.name_pattern.search(text := plain(words[index]))):
                rest = [text[: found.start()], text[found.end() :], *words[:index], *words[index + 1 :]]
                if not (meaning := _named(column, found[0], rest, schema)).unknown:
                    yield meaning
    if schema.free_heading and (read := schema.free_heading(" ".join(parts)[:LONGEST_HEADING])):
        yield understand(read[1], read[0])


def _has_name(words: Sequence[str], schema: Schema) -> bool:
    """Whether words beside 値 say more than a unit, so that they and not it name the column."""
    named = [schema.by_name.get(fold(word)) for word in words]
    pairs = zip(words, named, strict=True)
    return not all(column is schema.value if column else units.looks_like_one(word) for word, column in pairs)


def _named(column: Column, name: str, rest: Sequence[str], schema: Schema) -> Meaning:
    """A name may itself state a unit, as speed_km_h does, or a fact, as 終了時刻 does."""
    if column is schema.value:
        return Meaning(column)
    beside = (Label,) if isinstance(column, Label) else ()
    others = [word for word in rest if _is_unit_of(word, column) or not _names_only(word, schema, beside)]
    meaning = understand(others, column)
    in_name = {
        qualifier.fact: qualifier.value_in(found)
        for qualifier in column.qualifiers
        if qualifier.fact and (found := re.search(qualifier.pattern, plain(name)))
    }
    ends_in_unit = column.unit and fold(name) != fold(column.unit) and fold(name).endswith(fold(column.unit))
    in_key = (column.unit,) if column.unit and ends_in_unit and fold(name) == fold(column.key) else ()
    return replace(meaning, units=meaning.units or in_key, facts=in_name | dict(meaning.facts))


def _names_only(word: str, schema: Schema, kinds: tuple[type[Column], ...]) -> bool:
    """Whether a word only says what stands beside a column: 時刻 in the corner above 日, or 値 under NO2."""
    column = schema.by_name.get(fold(word))
    return isinstance(column, kinds) or (column is schema.value and fold(word) != "1時間値")


def _with_what_was_replaced(meaning: Meaning, replaced: tuple[str, ...], schema: Schema) -> Meaning:
    """The user's word settles what the column is. A unit or a fact in the table still holds unless they restate it."""
    words = [piece for part in replaced for piece in pieces(part)]
    own = meaning_of(Heading(replaced), schema)
    if not own or own.column is not meaning.column:
        own = understand(words, meaning.column)
    facts = {fact: value for fact, value in own.facts.items() if fact != OTHER_QUANTITY} | dict(meaning.facts)
    if meaning.units or meaning.column.unit is None:
        return replace(meaning, facts=facts)
    # In U_kt or 風速 0.1m/s 補正後, the unit is one word among unknown ones.
    apart = [end for piece in own.unknown for end in _word_runs(piece) if _is_unit_of(end, meaning.column)]
    foreign = [] if apart else [piece for piece in own.unknown if units.looks_like_one(piece)]
    return replace(meaning, units=(*own.units, *apart[:1]), facts=facts, unknown=(*meaning.unknown, *foreign))


def _word_runs(piece: str) -> list[str]:
    """Each run of the words after the first, the longest first."""
    words = re.split(r"[\s_、,]+", piece)[:MOST_PIECES]
    sizes = range(len(words) - 1, 0, -1)
    return [" ".join(words[start : start + size]) for size in sizes for start in range(1, len(words) - size + 1)]
