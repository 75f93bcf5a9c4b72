"""What a table's title and notes say of its columns.

Whatever looks like a unit, a factor, an interval, a time zone or a code for no value is applied, or stops the read
until an option settles it. The other lines are listed in the account.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from generator.errors import Problem
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.choosing import Use, entry_for, unit_remedy
from generator.readers.machinery.columns import Label, Qualifier
from generator.readers.machinery.faults import quoted
from generator.readers.machinery.headings import pieces, understand
from generator.readers.machinery.prose import UNIT_WORD, Prose
from generator.readers.machinery.qualifiers import HOUR_LABEL, OTHER_QUANTITY, TIME_ZONE, UNIT_HINT
from generator.readers.machinery.stated_units import apply_units
from generator.readers.machinery.strips import Frame, Remark
from generator.readers.machinery.text import fold, plain

LONGEST_REMARK = 1000
_BARE_COUNTS = ("台", "回", "便", "機")
_CODE_FOR_MISSING = re.compile(
    r"(?<![\d/.:])(-?\d+(?:\.\d+)?)[」\"]?\s*(?:は|=|:|means|is)\s*(?:欠測|missing|no data)|"
    r"(?:欠測値?|missing(?: values?)?)\s*(?:は|=|:|is|are)\s*[「\"]?(-?\d+(?:\.\d+)?)(?![\d./]|\s*[時日回件%月])"
)
_SAYS_NO_VALUE = re.compile("欠測|欠損|欠落|未測定|無効|調整中|点検|校正|故障|異常値|missing|no data|invalid")
_LIKE_A_CODE = re.compile(r"(?<![\d/.\-])(?<!\d:)(-\d+(?:\.\d+)?|9{2,}(?:\.9+)?|8{3,})(?![\d/]|\.\d|\s*[時日回件%月])")
_MARK_EXPLAINED = re.compile(
    r"(?<![\d\-*/])(-+|ー|\*+|×|/+|空欄|空白)[」\")]?\s*(?:印|表示)?\s*(?:は|:|=|means)([^「\"]*)"
)
_MEANINGS = {"静穏": "静穏|calm", "ND": "(?:下限|限界)値?(?:未満|以下)|不検出|検出され[ずな]|not detected"}
_OTHER_STATISTIC = re.compile(r"(?:最大瞬間|瞬間|最大|最高|最低|(?:maximum|gust|peak) )の?$")


def gather_remarks(frame: Frame) -> None:
    """Adds the units that stand in columns that are not read, drops what the user has set aside, and lists them all."""
    for strip in (*frame.strips, *frame.aside):
        column = frame.column(strip)
        if strip.heading.is_ignored or column not in (None, frame.schema.unit):
            continue
        lines = dict(zip(strip.cells, strip.lines, strict=True))
        if column:
            frame.remarks += [Remark(line, f"単位:{cell}") for cell, line in lines.items() if fold(cell)]
        elif UNIT_WORD.search(plain("\n".join((strip.heading.text, *lines)))):
            texts = {strip.heading.text: strip.line, **lines}
            frame.remarks += [Remark(line, text) for text, line in texts.items() if UNIT_WORD.search(plain(text))]
    kept = []
    for remark in frame.remarks:
        remark = replace(remark, text=remark.text[:LONGEST_REMARK])
        frame.account.notes.setdefault((remark.line, remark.text), [])
        if any(fold(words) in fold(remark.text) for words in frame.options.ignore_notes if fold(words)):
            frame.account.took(remark.line, remark.text, "set aside by `ignore_notes`")
        else:
            kept.append(remark)
    frame.remarks = kept


def apply_remarks(frame: Frame, uses: Sequence[Use]) -> list[Problem]:
    """Gives the columns their units and facts, and returns what must stop the read."""
    if not frame.remarks:
        return []
    prose = Prose(frame, uses)
    apply_units(prose)
    for remark, sentence in prose.sentences():
        _check_missing_codes(prose, remark, sentence)
        for clause in prose.clauses(sentence):
            _take_facts(prose, remark, clause)
            _take_mark(prose, remark, clause)
            if remark.is_title:
                _check_statistic(prose, remark, clause)
    return prose.problems


def _check_missing_codes(prose: Prose, remark: Remark, sentence: str) -> None:
    listed = Notation(missing=tuple(prose.frame.options.missing))
    codes = [before or after for before, after in _CODE_FOR_MISSING.findall(sentence)]
    codes += _LIKE_A_CODE.findall(sentence) if _SAYS_NO_VALUE.search(sentence) else []
    for code in dict.fromkeys(codes):
        cells = (cell for use in prose.numeric for cell in set(use.strip.cells) if not listed.is_blank(cell))
        if any(map(Notation(missing=(code,)).is_blank, cells)):
            prose.stop(remark, f"{code} is said to stand for no value", f"If it does, write `missing: [{code}]`.")


def _take_mark(prose: Prose, remark: Remark, clause: str) -> None:
    """「-」は静穏: a mark that would pass for no value is said to be a calm, or a result below detection."""
    for found, (word, pattern) in product(_MARK_EXPLAINED.finditer(clause), _MEANINGS.items()):
        if not re.search(pattern, found[2]):
            continue
        mark = "" if found[1].startswith("空") else found[1]
        for use in prose.named_in(clause) or prose.uses:
            fits = use.column.unit == "degrees" if word == "静穏" else use.column.needs_unit
            if not fits or mark not in map(plain, set(use.strip.cells)):
                continue
            if not mark or _SAYS_NO_VALUE.search(found[2]) or re.search("又は|または|及び|および", found[2]):
                prose.stop(remark, f"some cells with no value may stand for {word}", f"Write {word} in those that do.")
                return
            use.strip = replace(use.strip, cells=[word if plain(cell) == mark else cell for cell in use.strip.cells])
            prose.took(remark, f"{mark} is {word} in {use.column.key}")


def _check_statistic(prose: Prose, remark: Remark, clause: str) -> None:
    """A column headed 風速 under the title 最大瞬間風速 is no mean wind."""
    for use in prose.named_in(clause):
        name = prose.name_of(use, clause)
        if name and re.match(r"[\s:は]*\d+(?:\.\d+)?\s*(?:m/s|°|pp[mb])", name.string[name.end() :]):
            continue  # 最大風速 12.3m/s is a figure of its own.
        if name and (word := _OTHER_STATISTIC.search(name.string[: name.start()])) and not _is_settled(use):
            remedy = f"If the column is the mean all the same, write {entry_for(use.strip, use.column.key)}."
            prose.stop(remark, f"{quoted(word[0])} makes it another quantity than {use.column.key}", remedy)


def _take_facts(prose: Prose, remark: Remark, clause: str) -> None:
    named = prose.named_in(clause)
    about = named or (() if prose.is_about_others(clause) or prose.is_about_absent(clause) else prose.uses)
    for use in prose.uses:
        for qualifier in use.column.qualifiers if use in about or isinstance(use.column, Label) else ():
            if qualifier.in_notes and (found := re.search(qualifier.in_notes, clause)):
                _take_fact(prose, remark, use, qualifier, found)


def _take_fact(prose: Prose, remark: Remark, use: Use, qualifier: Qualifier, found: re.Match[str]) -> None:
    fact, value = qualifier.fact, qualifier.value_in(found)
    # What the user says of the date holds for the hour too.
    alike = prose.uses if fact in (HOUR_LABEL, TIME_ZONE) else [use]
    if any(_is_settled(one, fact) for one in alike) or (fact == HOUR_LABEL and prose.frame.options.hour_label):
        prose.took(remark, f"{fact}, which an option settles")
    elif fact == UNIT_HINT:
        if not use.unit or fold(use.unit) in _BARE_COUNTS:
            cause = f"{quoted(found[0])} suggests another unit than {use.column.unit}"
            prose.stop(remark, cause, unit_remedy(use.column))
    elif use.facts.get(fact) == value:
        prose.took(remark, f"{fact} {value}")
    elif qualifier.trusted and fact not in use.facts:
        use.facts[fact], use.facts_from[fact] = value, remark
        prose.took(remark, f"{fact} {value}")
    else:
        remedy = ""
        if fact == HOUR_LABEL:
            remedy = "Set `hour_label` to start or end."
        elif fact != OTHER_QUANTITY and re.search(qualifier.pattern, value.lower()):
            remedy = f"If it holds for that column, write {entry_for(use.strip, f'{use.column.key} ({value})')}."
        prose.stop(remark, f"{quoted(found[0].strip())} would change what {use.strip.heading.text} means", remedy)


def _is_settled(use: Use, fact: str = "") -> bool:
    """Whether the user has said, in `columns`, what the column is and, if a fact is named, what that fact is."""
    heading = use.strip.heading
    said = [piece for part in heading.parts for piece in pieces(part)]
    return heading.replaced is not None and (not fact or fact in understand(said, use.column).facts)
