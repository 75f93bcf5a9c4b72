"""What a table's title and notes say of its columns.

A plain statement, such as 単位：風速 0.1m/s, is applied. Whatever else looks like a unit, a factor, an interval or a
time zone stops the read, until an option settles it. The other lines are listed in the account.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from generator.errors import Problem
from generator.readers.machinery import units
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.choosing import Use, entry_for, unit_remedy
from generator.readers.machinery.columns import ALWAYS_UNNEEDED, ITEM_NAMES, Label, Qualifier
from generator.readers.machinery.faults import quoted
from generator.readers.machinery.headings import Heading, column_of, meaning_of, pieces, understand
from generator.readers.machinery.qualifiers import HOUR_LABEL, OTHER_QUANTITY, TIME_ZONE
from generator.readers.machinery.reshape import without_unnamed
from generator.readers.machinery.strips import Frame, Remark, Strip
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import fold, narrow, pattern_for, plain

T = TypeVar("T")

LONGEST_REMARK = 1000
TITLE = "the title"
_UNIT_WORD = re.compile(
    r"単位\s*(?:[:=は(】\]]|\s)|(?<![a-z])units?\s*(?:[:=(]|is\b|are\b|of\b|\s(?=\S+$))", re.MULTILINE
)
_SPELLINGS = "|".join(re.escape(name) for name in sorted(set(map(plain, units.SPELLINGS)), key=len, reverse=True))
_UNIT = re.compile(rf"(?<![a-z/\d.])(?P<number>[x×]?\s*\d+(?:\.\d+)?\s*)?(?P<unit>{_SPELLINGS})(?![a-z\d/])")
_FOOTNOTE_MARK = re.compile(
    r"^\s*\*\d(?![\d.])|(?<=\d)\s*m?\s*×\s*\d+(?:\.\d+)?\s*[ck]?m(?![a-z/])"
)  # or a size, 10×10m
_BOUND = re.compile(r"\s*(?:以下|以上|未満|超|を超|を下回|or (?:less|more)|and (?:below|above))")
_ITEM = re.compile(rf"(?:{'|'.join(ITEM_NAMES)})\s*[:\s]\s*([^\s、,]+(?:\s*\([^)]*\))?)", re.IGNORECASE)
_CODE_FOR_MISSING = re.compile(
    r"(?<![\d/.:])(-?\d+(?:\.\d+)?)[」\"]?\s*(?:は|=|:|means|is)\s*(?:欠測|missing|no data)|"
    r"(?:欠測値?|missing(?: values?)?)\s*(?:は|=|:|is|are)\s*[「\"]?(-?\d+(?:\.\d+)?)(?![\d./]|\s*[時日回件%月])"
)
_OTHER_STATISTIC = re.compile(r"(?:最大瞬間|瞬間|最大|最高|最低|(?:maximum|gust|peak) )の?$")


def gather_remarks(frame: Frame) -> None:
    """Adds what stands in odd places, drops what the user has set aside, and lists them all."""
    for strip in (*frame.strips, *frame.aside):
        column = frame.column(strip)
        if column is frame.schema.unit and not strip.heading.is_ignored:
            texts = {f"単位:{cell}": line for cell, line in zip(strip.cells, strip.lines, strict=True) if fold(cell)}
        elif column is None and _UNIT_WORD.search(plain("\n".join((strip.heading.text, *set(strip.cells))))):
            cells = {strip.heading.text: strip.line or 0} | dict(zip(strip.cells, strip.lines, strict=True))
            texts = {cell: line for cell, line in cells.items() if _UNIT_WORD.search(plain(cell))}
        else:
            continue
        frame.remarks += [Remark(line, text) for text, line in texts.items()]
    kept = []
    for remark in frame.remarks:
        frame.account.notes.setdefault((remark.line, remark.text), [])
        if any(fold(words) in fold(remark.text) for words in frame.options.ignore_notes if fold(words)):
            frame.account.took(remark.line, remark.text, "set aside by `ignore_notes`")
        else:
            kept.append(replace(remark, text=remark.text[:LONGEST_REMARK]))
    frame.remarks = kept


def take_from_title(frame: Frame) -> None:
    """Gives the table the labels that only its title has, and a name to values that have none."""
    named = {frame.column(strip) for strip in frame.strips}
    for label in frame.schema.labels:
        if label.in_title and label not in named and (found := _only_one(frame, label.in_title)):
            remark, value = found
            cells = [value] * len(frame.lines)
            frame.strips.append(Strip(Heading((label.key,)), TITLE, remark.line, cells, frame.lines))
            frame.account.took(remark.line, remark.text, f"{label.key} {value}")
    for strip in frame.strips_of(frame.schema.value):
        if frame.schema.unnamed:
            name = Heading((frame.schema.unnamed.key,))
        elif found := _only_one(frame, lambda text: _items_in(frame, text)):
            name = frame.renames.applied_to(Heading((found[1],)))
            frame.account.took(found[0].line, found[0].text, f"item {found[1]}")
        elif any(frame.schema.is_value(column) for column in named):
            continue
        else:
            remedy = f"Write 項目：… above the table, or {entry_for(strip, '…')} with the item and its unit."
            raise frame.error(strip.line, f"nothing says what the values are. {remedy}", strip.heading.text)
        frame.strips[frame.strips.index(strip)] = replace(strip, heading=name + without_unnamed(strip.heading))


def _only_one(frame: Frame, values_in: Callable[[str], Sequence[str]]) -> tuple[Remark, str] | None:
    found = _nearest(
        [(remark, value) for remark in frame.remarks if remark.is_title for value in values_in(remark.text)]
    )
    return found[0] if len({value for _, value in found}) == 1 else None


def _nearest(found: list[tuple[Remark, T]]) -> list[tuple[Remark, T]]:
    return [pair for pair in found if not pair[0].borrowed] or found


def _items_in(frame: Frame, text: str) -> list[str]:
    """What follows 項目, or else the words of a title that name a column, as in 二酸化窒素 月報."""
    if stated := _ITEM.findall(narrow(text)):
        return stated
    words = (re.sub("[月日年]報$|測定結果.*|の?1時間値.*", "", word) for word in re.split(r"[\s、,]+", narrow(text)))
    meanings = {
        word: meaning_of(Heading((word,)), frame.schema) for word in words if not word.lower().startswith("no.")
    }
    by_column = {m.column: word for word, m in meanings.items() if m and frame.schema.is_value(m.column)}
    return list(by_column.values())


@dataclass(frozen=True)
class _Mention:
    """A unit in a remark, and the columns that it is said of. It is `declared` by the word 単位."""

    remark: Remark
    unit: str
    about: tuple[Use, ...]
    is_declared: bool
    is_certain: bool


class _Reader:
    """Applies the remarks of one table to the columns that are read."""

    def __init__(self, frame: Frame, uses: Sequence[Use]) -> None:
        self.frame, self.uses = frame, uses
        self.numeric = [use for use in uses if use.has_numbers]
        self.names = {id(use): pattern_for(name for name in use.column.names if len(name) > 1) for use in uses}
        passed_over = [pieces(entry.heading)[0] for entry in frame.account.columns if entry.heading]
        self.others = pattern_for(name for name in passed_over if _is_a_quantity(name, frame))
        self.problems: list[Problem] = []

    def read(self) -> None:
        mentions: list[_Mention] = []
        for remark in self.frame.remarks:
            for sentence in re.split(r"。|\.\s", plain(remark.text)):
                mentions += self._mentions(remark, sentence)
                self._check_factor(remark, sentence)
                self._check_missing_codes(remark, sentence)
                for clause in self._clauses(sentence):
                    self._take_facts(remark, clause)
        bare = [use for use in self.numeric if not use.unit]
        for use in bare:
            self._take_unit(use, mentions)
        for mention in mentions:
            self._check_mention(mention, mentions, [use for use in bare if use.unit_from != "`units`"])

    def _named(self, text: str) -> tuple[Use, ...]:
        """The columns of values that words name. 10分間の時間 names no column of hours."""
        text = text.replace("no.", "")
        found = (use for use in self.uses if use.column.unit or not isinstance(use.column, Label))
        return tuple(use for use in found if self.names[id(use)].search(self.others.sub(" ", text)))

    def _without_names(self, text: str) -> str:
        for pattern in (self.others, *self.names.values()):
            text = pattern.sub("", text)
        return re.sub(r"単位|units?|及び|および|and|[のは:=、,;]", "", text)

    def _clauses(self, sentence: str) -> Iterator[str]:
        """Parted at commas, but for those in a list of names."""
        held = ""
        for part in re.split("[、,;]", sentence):
            held += f" {part}"
            if fold(self._without_names(held)):
                yield held
                held = ""

    def _mentions(self, remark: Remark, sentence: str) -> Iterator[_Mention]:
        is_declared = False
        for clause in self._clauses(sentence):
            start, has_unit = 0, False
            for found in _UNIT.finditer(clause):
                before, after = clause[start : found.start()], clause[found.end() :]
                is_declared = is_declared or bool(_UNIT_WORD.search(before + " x"))
                if found.start() < start or not _is_unit_here(found, before, after, is_declared):
                    continue
                start, has_unit, about = found.end(), True, self._named(before)
                if (bracket := re.match(r"\s*\(([^)]*)\)", after)) and not fold(self._without_names(bracket[1])):
                    start, about = start + bracket.end(), self._named(bracket[1])
                    before = bracket[1]
                if about or not self.others.search(before):
                    is_alone = bool(re.search(r"(?:[(\[]|^)\s*$", before) and re.match(r"\s*(?:[)\]]|$)", after))
                    follows_name = bool(about) and not fold(self._without_names(before.split()[-1]))
                    is_plain = not found["number"] and (follows_name or before.endswith(" in "))
                    is_certain = (is_declared or is_alone or is_plain) and not after.lstrip().startswith(("単位", "刻"))
                    yield _Mention(remark, found[0].strip(), about, is_declared, is_certain)
            rest = clause[start:]
            declares = _UNIT_WORD.search(rest)
            is_declared = is_declared or bool(declares)
            about = self._named(rest)
            if is_declared and (about or (declares and not has_unit)) and not self.others.search(rest):
                words = self._without_names(rest[declares.start() :] if declares else rest).strip()
                if all(understand([words], use.column).unknown for use in self.uses):
                    yield _Mention(remark, words, about, is_declared=True, is_certain=True)

    def _fits(self, mention: _Mention, use: Use) -> bool:
        is_about = not mention.about or any(use is other for other in mention.about)
        return is_about and bool(use.column.unit and units.factor(mention.unit, use.column.unit))

    def _take_unit(self, use: Use, mentions: Sequence[_Mention]) -> None:
        fitting = [mention for mention in mentions if self._fits(mention, use)]
        certain = [mention for _, mention in _nearest([(m.remark, m) for m in fitting if m.is_certain])]
        certain = [mention for mention in certain if mention.about] or certain
        wanted = use.column.unit or ""
        doubts = certain[1:] if certain else [] if use.column.needs_unit else fitting
        expected = units.factor(certain[0].unit if certain else wanted, wanted)
        if doubt := next((mention for mention in doubts if units.factor(mention.unit, wanted) != expected), None):
            self._stop(
                doubt.remark, f"{quoted(doubt.unit)} may be the unit of {use.column.key}", unit_remedy(use.column)
            )
        elif certain:
            unit, remark = certain[0].unit, certain[0].remark
            if units.is_scaled(unit) and any(re.search(r"\.\d*[1-9]", cell) for cell in set(use.strip.cells)):
                cause = f"{use.column.key} is said to count in {unit}, but its numbers have decimals"
                self._stop(remark, cause, unit_remedy(use.column))
            use.unit, use.unit_from = unit, f"line {remark.line}" if remark.line else "the sheet's name"
            self.frame.account.took(remark.line, remark.text, f"unit of {use.column.key}")

    def _check_mention(self, mention: _Mention, mentions: Sequence[_Mention], bare: Sequence[Use]) -> None:
        """A declared unit must be that of some column. It may not contradict all the headings that it could be for."""
        if not mention.is_declared or mention.remark.borrowed:
            return
        if fitting := [use for use in self.numeric if self._fits(mention, use)]:
            if any(use.unit_from == "`units`" or units.factor(use.unit, mention.unit) == 1 for use in fitting):
                self.frame.account.took(mention.remark.line, mention.remark.text, f"unit {mention.unit}")
            elif all(use.unit_from == "the heading" and use.strip.heading.replaced is None for use in fitting):
                cause = f"it gives {mention.unit}, but the heading of {fitting[0].column.key} gives {fitting[0].unit}"
                self._stop(
                    mention.remark,
                    cause,
                    f"Say which holds: {entry_for(fitting[0].strip, f'{fitting[0].column.key} (…)')}.",
                )
            return
        open_to_it = [
            use for use in bare if not use.unit and (not mention.about or any(use is u for u in mention.about))
        ]
        in_a_list = (
            units.is_unit(mention.unit)
            and not mention.about
            and any(
                other.remark == mention.remark and self._fits(other, use) for other in mentions for use in self.numeric
            )
        )
        if open_to_it and not in_a_list:
            column = open_to_it[0].column
            cause = f"{quoted(mention.unit)} is not a unit that {column.key} can have"
            self._stop(mention.remark, cause, unit_remedy(column) if column.unit else "")

    def _check_factor(self, remark: Remark, sentence: str) -> None:
        scaled = [found[0] for found in _UNIT.finditer(sentence) if units.is_scaled(found[0])]
        for unit in scaled:
            sentence = sentence.replace(unit, " ")
        if not (found := units.FACTOR.search(_FOOTNOTE_MARK.sub(" ", sentence))):
            return
        named = self._named(sentence)
        if not named and self.others.search(sentence):
            return
        about = [use for use in named or self.numeric if use.has_numbers]
        unsettled = [use for use in about if use.unit_from != "`units`"]
        if unsettled and (named or len(unsettled) == len(about)):
            column = unsettled[0].column
            self._stop(remark, f"{quoted(found[0])} looks like a factor", unit_remedy(column) if column.unit else "")

    def _check_missing_codes(self, remark: Remark, sentence: str) -> None:
        listed = Notation(missing=tuple(self.frame.options.missing))
        for found in _CODE_FOR_MISSING.finditer(sentence):
            code = found[1] or found[2]
            coded = Notation(missing=(code,))
            cells = (cell for use in self.numeric for cell in set(use.strip.cells) if not listed.is_blank(cell))
            if any(map(coded.is_blank, cells)):
                self._stop(remark, f"{code} is said to stand for no value", f"If it does, write `missing: [{code}]`.")

    def _take_facts(self, remark: Remark, clause: str) -> None:
        named = self._named(clause)
        for use in self.uses:
            is_label = isinstance(use.column, Label)
            is_about = any(use is other for other in named) if named else not self.others.search(clause)
            for qualifier in use.column.qualifiers if is_label or is_about else ():
                if qualifier.in_notes and (found := re.search(qualifier.in_notes, clause)):
                    self._take_fact(remark, use, qualifier, found)
            name = (
                self.names[id(use)].search(self.others.sub(" ", clause)) if remark.is_title and not is_label else None
            )
            if name and (word := _OTHER_STATISTIC.search(name.string[: name.start()])) and not _is_settled(use, ""):
                remedy = f"If the column is the mean all the same, write {entry_for(use.strip, use.column.key)}."
                self._stop(remark, f"{quoted(word[0])} makes it another quantity than {use.column.key}", remedy)

    def _take_fact(self, remark: Remark, use: Use, qualifier: Qualifier, found: re.Match[str]) -> None:
        fact, value = qualifier.fact, qualifier.value_in(found)
        alike = (
            [one for one in self.uses if isinstance(one.column, Label)] if fact in (HOUR_LABEL, TIME_ZONE) else [use]
        )
        is_stated = any(_is_settled(one, fact) for one in alike) or (
            fact == HOUR_LABEL and self.frame.options.hour_label
        )
        if is_stated or use.facts.get(fact) == value:
            pass
        elif qualifier.trusted and fact not in use.facts:
            use.facts[fact], use.facts_from[fact] = value, remark
        else:
            remedy = ""
            if fact == HOUR_LABEL:
                remedy = "Set `hour_label` to start or end."
            elif fact != OTHER_QUANTITY and re.search(qualifier.pattern, value.lower()):
                remedy = f"If it holds for that column, write {entry_for(use.strip, f'{use.column.key} ({value})')}."
            self._stop(remark, f"{quoted(found[0])} would change what {use.strip.heading.text} means", remedy)
            return
        self.frame.account.took(remark.line, remark.text, f"{fact} {use.facts.get(fact, value)}")

    def _stop(self, remark: Remark, cause: str, remedy: str) -> None:
        message = " ".join(filter(None, (f"{quoted(remark.text)}: {cause}.", remedy, how_to_ignore(remark))))
        self.problems.append(self.frame.problem(remark.line, message))


def _is_a_quantity(heading: str, frame: Frame) -> bool:
    """Whether a column that is passed over is one that a remark can be about, as 気圧 is and 備考 is not."""
    is_other = fold(heading) in map(fold, ALWAYS_UNNEEDED) or is_summary(heading) or _UNIT_WORD.search(plain(heading))
    return len(heading) > 1 and not is_other and not column_of(heading, frame.schema)


def how_to_ignore(remark: Remark) -> str:
    words = re.split(r'["\\]', remark.text)[0][:24].strip()
    return f'Only if these words have no bearing on the numbers as written, write `ignore_notes: ["{words}"]`.'


def _is_settled(use: Use, fact: str) -> bool:
    """Whether the user has said, in `columns`, what the column is and, if a fact is named, what that fact is."""
    heading = use.strip.heading
    said = [piece for part in heading.parts for piece in pieces(part)]
    return heading.replaced is not None and (not fact or fact in understand(said, use.column).facts)


def _is_unit_here(found: re.Match[str], before: str, after: str, is_declared: bool) -> bool:
    """As opposed to a quantity, 0.4m/s以下, or to a part of a word, 年度."""
    number = found["number"]
    if _BOUND.match(after) or re.search(r"[<>≦≧≤≥]\s*$", before) or (number and not units.is_scaled(found[0])):
        return False
    if number:
        return is_declared or not re.fullmatch(r"10+\s*", number)
    if found["unit"].isascii() or "/" in found["unit"]:
        return True
    return not (re.search(r"[^\W\d_a-zはをで]$", before) or re.match(r"[^\W\d_a-zでと]", after))


def apply_remarks(frame: Frame, uses: Sequence[Use]) -> list[Problem]:
    """Gives the columns their units and facts, and returns what must stop the read."""
    if not frame.remarks:
        return []
    reader = _Reader(frame, uses)
    reader.read()
    return reader.problems
