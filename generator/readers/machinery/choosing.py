"""Which strip is read as which column, and why each of the others is not."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from generator.errors import Problem, closest
from generator.readers.machinery import units
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.faults import Faults, quoted
from generator.readers.machinery.headings import Heading, Meaning, pieces
from generator.readers.machinery.qualifiers import HEIGHT, OTHER_QUANTITY
from generator.readers.machinery.strips import Frame, Remark, Strip
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import CACHED_SPELLINGS, fold, is_numeric, plain

MOST_NAMED = 6
FROM_OPTION, FROM_HEADING = "`units`", "the heading"
_PLAIN = Notation()
_EXCLUSION = re.compile("(?:除外|無効|棄却)(?:データ|フラグ)?|excluded?|invalid|rejected")
_MARKS = {"*", "**", "×", "x", "#", "※", "除外", "無効"}


@dataclass(eq=False)
class Use:
    """A strip that is read. `unit` is the one that the table or the user states, and `unit_from` says who does.

    `facts_from` holds the remark behind each fact that the heading does not give.
    """

    strip: Strip
    column: Column
    unit: str = ""
    unit_from: str = ""
    facts: dict[str, str] = field(default_factory=dict)
    facts_from: dict[str, Remark] = field(default_factory=dict)

    @cached_property
    def has_numbers(self) -> bool:
        """Whether a unit or a factor could apply to it."""
        is_measured = self.column.unit is not None or not isinstance(self.column, Label)
        return is_measured and any(map(is_numeric, set(self.strip.cells)))


def entry_for(strip: Strip, meaning: str) -> str:
    """The entry of `columns` that says what a strip is, ready to be pasted."""
    return f'`columns: {{"{strip.heading.text or strip.place}": {meaning}}}`'


def choose(frame: Frame, faults: Faults) -> list[Use]:
    """It is a fault if a column is doubled, has words that are not understood, or is required and absent."""
    candidates: dict[Column, list[tuple[Strip, Meaning]]] = defaultdict(list)
    spare = list(frame.aside)
    for strip in frame.strips:
        meaning = frame.meaning(strip)
        if meaning and not frame.schema.is_layout(meaning.column) and not meaning.is_other_quantity:
            candidates[meaning.column].append((strip, meaning))
        else:
            spare.append(strip)
    uses = []
    for column, found in candidates.items():
        for strip, meaning in found if column.repeats else _preferred(frame, column, found):
            with faults.catch():
                uses.append(_use(frame, strip, meaning))
    absent = [column for column in frame.schema.columns if column not in candidates]
    faults.add(*_account_for(frame, spare, absent))
    return _without_twins(frame, uses, faults)


def _preferred(frame: Frame, column: Column, found: list[tuple[Strip, Meaning]]) -> list[tuple[Strip, Meaning]]:
    """The user's choice, or else the label's own, leaves the other columns of that name unread."""
    chosen = [pair for pair in found if pair[0].heading.replaced is not None and not isinstance(column, Label)]
    because = "`columns` names another"
    if isinstance(column, Label):
        chosen = [pair for pair in found if pair[0].heading.replaced is not None]
        if not chosen and column.prefer and all(column.prefer[0] in meaning.facts for _, meaning in found):
            chosen = [pair for pair in found if column.prefer in pair[1].facts.items()]
            because = f"the {column.prefer[1]} is read"
    for strip, meaning in found if chosen else ():
        if (strip, meaning) not in chosen:
            frame.account.pass_over(strip.place, strip.heading.text, because)
    return chosen or found


def _use(frame: Frame, strip: Strip, meaning: Meaning) -> Use:
    column = meaning.column
    given = _unit_option(frame, strip, column)
    # The option explains a unit that is not known. It cannot make mg/kg into mg/L.
    explained = [word for word in meaning.unknown if given and units.looks_like_one(word) and not units.is_unit(word)]
    unknown = [word for word in meaning.unknown if word not in explained]
    if unknown:
        raise frame.error(strip.line, _not_understood(strip, column, unknown[0]), strip.heading.text)
    wanted = column.unit or ""
    if len({units.factor(unit, wanted) for unit in meaning.units}) > 1:
        message = (
            f"has the units {' and '.join(meaning.units)}. Say which holds: {entry_for(strip, f'{column.key} (…)')}."
        )
        raise frame.error(strip.line, message, strip.heading.text)
    own = meaning.units[0] if meaning.units else ""
    if given and own and 1 not in (units.factor(own, given), units.factor(own, units.unscaled(given))):
        message = f"the heading says {own} but `units` says {given}. Correct one of them."
        raise frame.error(strip.line, message, strip.heading.text)
    if given:
        return Use(strip, column, given, FROM_OPTION, dict(meaning.facts))
    return Use(strip, column, own, FROM_HEADING if own else "", dict(meaning.facts))


def _unit_option(frame: Frame, strip: Strip, column: Column) -> str:
    if not frame.options.units:
        return ""
    names = set(map(fold, (*column.names, strip.heading.text)))
    return next((unit for key, unit in frame.options.units.items() if fold(key) in names), "")


def unit_remedy(column: Column) -> str:
    if column.unit_remedy or not column.unit:
        return column.unit_remedy
    choices = ", ".join(units.convertible_to(column.unit))
    return (
        f"Give the unit of the numbers as written in `units: {{{column.key}: …}}`: {choices}, or as 0.1{column.unit}."
    )


def _not_understood(strip: Strip, column: Column, word: str) -> str:
    if column.unit and units.is_unit(word) and not column.unit_remedy:
        choices = " or ".join(units.convertible_to(column.unit))
        return f"{quoted(word)} is not a unit that this column can have. Give it in {choices}, or correct the heading."
    if column.unit and units.looks_like_one(word):
        return f"{quoted(word)} is not a unit that this column can have. {unit_remedy(column)}"
    own = " ".join(strip.heading.parts).replace(word, "").replace("()", "").strip() if column.repeats else column.key
    return (
        f"{quoted(word)} is not understood, and may change what the column means. If it does not, write "
        f"{entry_for(strip, own)}; if the column is something else, write `ignore` in place of {own}."
    )


def _without_twins(frame: Frame, uses: Sequence[Use], faults: Faults) -> list[Use]:
    kept: list[Use] = []
    for use in uses:
        first = next((other for other in kept if other.column is use.column and not use.column.repeats), None)
        if first is None:
            kept.append(use)
        elif _are_halves(first, use):
            first.strip = _merged(first.strip, use.strip)
        else:
            cause = f"is the same column as {quoted(first.strip.heading.text)}"
            if first.facts.get(HEIGHT) != use.facts.get(HEIGHT):
                cause += ", at another height"
            strips = [first.strip, use.strip]
            if use.strip.heading.text == first.strip.heading.text:
                strips = [replace(strip, heading=Heading()) for strip in strips]
            remedy = "Keep one."
            if all(strip.heading.text or strip.place.startswith("column") for strip in strips):
                remedy = f"Name the one to read: {' or '.join(entry_for(strip, use.column.key) for strip in strips)}."
            message = f"{cause}. {remedy}"
            faults.add(frame.problem(use.strip.line, message, use.strip.heading.text))
    return kept


def _are_halves(first: Use, second: Use) -> bool:
    """Two spellings of one item in a long table, which never both have a value in one row."""
    is_gathered = all(use.strip.origins or use.strip.place.startswith("from") for use in (first, second))
    wanted = first.column.unit or ""
    factors = {units.factor(use.unit or wanted, wanted) for use in (first, second)}
    is_alike = len(factors) == 1 and first.facts == second.facts
    if is_gathered and is_alike and not any(map(all, zip(first.strip.cells, second.strip.cells, strict=True))):
        first.unit, first.unit_from = first.unit or second.unit, first.unit_from or second.unit_from
        return True
    return False


def _merged(first: Strip, second: Strip) -> Strip:
    sources = [second if cell else first for cell in second.cells]
    cells = [source.cells[row] for row, source in enumerate(sources)]
    return replace(first, cells=cells, lines=[source.lines[row] for row, source in enumerate(sources)], origins=())


def _account_for(frame: Frame, spare: Sequence[Strip], absent: Sequence[Column]) -> Iterator[Problem]:
    """Lists the strips that are not read, and warns of those that may be wanted. Yields the faults among them."""
    schema, unknown = frame.schema, []
    for strip in spare:
        meaning, heading = frame.meaning(strip), strip.heading.text
        is_empty = all(map(_PLAIN.is_blank, strip.cells))
        if strip.heading.is_ignored:
            because = "`columns` ignores it"
        elif _marks_rows(strip):
            remedy = f"Blank the values that are not to be used, and then write {entry_for(strip, 'ignore')}."
            yield frame.problem(strip.line, f"{quoted(heading or strip.place)} may mark rows to leave out. {remedy}")
            continue
        elif is_empty:
            because = "it is empty"
        elif meaning and meaning.is_other_quantity:
            because = f"{quoted(meaning.facts[OTHER_QUANTITY])} makes it another quantity than {meaning.column.key}"
            problem = frame.problem(strip.line, f"passed over, as {because}. No column gives that itself.", heading)
            if meaning.column in absent and meaning.column.required:
                yield problem
            elif meaning.column in absent and not meaning.column.repeats:
                frame.account.warnings.append(problem)
        elif is_unneeded(strip, schema) or (meaning and meaning.column is schema.unit):
            because = "it is not needed"
        elif not meaning and strip.heading.replaced is not None:
            said = " ".join(strip.heading.parts)
            yield frame.problem(None, f"{quoted(said)} {schema.complaint(said)} Correct it.", "columns")
            continue
        else:
            because = "its heading is not known" if heading else "it has no heading"
            unknown.append(strip)
        if heading or not is_empty:
            frame.account.pass_over(strip.place, heading, because)
    refused = [strip for strip in unknown if schema.must_be_known(strip.heading.text, strip.cells)]
    for strip in refused:
        name, remedy = strip.heading.text, f"Or leave it out: {entry_for(strip, 'ignore')}."
        yield frame.problem(strip.line, f"{quoted(name or strip.place)} {schema.complaint(name)} {remedy}")
    unknown = [strip for strip in unknown if strip not in refused]
    for column in absent:
        if column is schema.unnamed and any(label.required and label in absent for label in schema.labels):
            continue  # Its values would stand under that label's.
        if column.required:
            yield _absence(frame, column, unknown)
        elif _near_miss(column, unknown):
            frame.account.warnings.append(_absence(frame, column, unknown))
    if unknown and not schema.quiet:
        remedy = f"Say what a column is, or that it is not needed: {entry_for(unknown[0], 'ignore')}. {schema.remedy}"
        message = f"passed over {_listed(unknown)}, as no such heading is known. {remedy}"
        frame.account.warnings.append(frame.problem(unknown[0].line, message.strip()))


def _marks_rows(strip: Strip) -> bool:
    """A column headed 除外, or not at all, that holds only marks."""
    if strip.heading.text and not _EXCLUSION.fullmatch(fold(strip.heading.text)):
        return False
    marks = set(map(plain, set(strip.cells))) - {"", "-", "0"}
    return bool(marks) and marks <= (_MARKS | {"1", "○"} if strip.heading.text else _MARKS)


def is_unneeded(strip: Strip, schema: Schema) -> bool:
    words = [pieces(part)[0] for part in strip.heading.parts]
    return any(fold(word) in schema.unneeded or is_summary(word) for word in (*words, "".join(words)))


def _near_miss(column: Column, spare: Sequence[Strip]) -> Strip | None:
    """The name with another word, or with a slip of the pen. L90 is no slip for L10, nor SO2 for NO2."""
    return next((strip for strip in spare if _resembles(pieces(strip.heading.text)[0], column)), None)


@lru_cache(CACHED_SPELLINGS)
def _resembles(name: str, column: Column) -> bool:
    if any(column.name_pattern.fullmatch(word) for word in plain(name).split()):
        return True
    without_digits = [known for known in column.names if not re.search(r"\d", known)]
    return bool(name and not re.search(r"\d", name) and closest(name, without_digits))


def _absence(frame: Frame, column: Column, unknown: Sequence[Strip]) -> Problem:
    if near := _near_miss(column, unknown):
        remedy = f"If {quoted(near.heading.text)} is meant, write {entry_for(near, column.key)}."
    else:
        among = f" of {_listed(unknown)}" if unknown else ""
        remedy = f'Add it, or say which{among} it is: `columns: {{"its heading": {column.key}}}`.'
    across = ", and none with its values" if isinstance(column, Label) and column.holds and column.required else ""
    return frame.problem(frame.header_line, f"no column is headed {' or '.join(column.names[:3])}{across}. {remedy}")


def _listed(strips: Sequence[Strip]) -> str:
    names = [quoted(strip.heading.text) if strip.heading.text else strip.place for strip in strips]
    more = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return ", ".join(names[:MOST_NAMED]) + more
