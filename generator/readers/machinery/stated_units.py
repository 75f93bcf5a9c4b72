"""Units and factors in a title or a note.

A plain statement, such as 単位：風速 0.1m/s, is applied. 風速計の分解能 0.1m/s only looks like one, and stops the read.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.readers.machinery import units
from generator.readers.machinery.choosing import FROM_HEADING, FROM_OPTION, Use, entry_for, unit_remedy
from generator.readers.machinery.faults import quoted
from generator.readers.machinery.headings import understand
from generator.readers.machinery.prose import UNIT_WORD, Prose
from generator.readers.machinery.strips import Remark, nearest
from generator.readers.machinery.text import plain

_SPELLINGS = "|".join(map(re.escape, sorted(set(map(plain, units.SPELLINGS)), key=lambda name: (-len(name), name))))
_UNIT = re.compile(rf"(?<![a-z/\d.])(?P<number>[x×]?\s*\d+(?:\.\d+)?\s*)?(?P<unit>{_SPELLINGS})(?![a-z\d/])")
_SETTLED = (FROM_OPTION, FROM_HEADING)
_BOUND = re.compile(r"\s*(?:以下|以上|未満|超|を超|を下回|or (?:less|more)|and (?:below|above))")
_NO_FACTOR = re.compile(
    r"^\s*\*\d(?![\d.])|"  # a footnote's *1
    r"(?<=\d)\s*m?\s*×\s*\d+(?:\.\d+)?\s*[ck]?m(?![a-z/])|"  # a size, 10×10m
    r"×\s*\d+\s*(?:車線|個|地点|[かヶ箇]所|本|基|日間|データ)|"  # a number of things, 7m×2車線
    r"(?:昼夜率|基準値?の)[\s:]*[\d.]+倍|[\d.]+倍(?:を超|以[上下]|未満)"  # a ratio between other things
)


@dataclass(frozen=True)
class _Mention:
    """A unit in a remark, and the columns that it is said of: none for all. It is declared by the word 単位."""

    remark: Remark
    unit: str
    about: tuple[Use, ...]
    is_declared: bool
    is_certain: bool

    def may_be_about(self, use: Use) -> bool:
        return not self.about or use in self.about

    def fits(self, use: Use) -> bool:
        return self.may_be_about(use) and bool(use.column.unit and units.factor(self.unit, use.column.unit))


def apply_units(prose: Prose) -> None:
    mentions: list[_Mention] = []
    for remark, sentence in prose.sentences():
        mentions += _mentions(prose, remark, sentence)
        _check_factor(prose, remark, sentence)
    for use in prose.numeric:
        if not use.unit:
            _take_unit(prose, use, [mention for mention in mentions if mention.fits(use)])
    for mention in mentions:
        if mention.is_declared and not mention.remark.borrowed:
            _check_declared(prose, mention, mentions)


def _mentions(prose: Prose, remark: Remark, sentence: str) -> Iterator[_Mention]:
    """A unit is of the columns named since the unit before, or in a bracket after it: NO2 ppb, or ppb(NO2)."""
    is_declared = False
    for clause in prose.clauses(sentence):
        start = 0
        for found in _UNIT.finditer(clause):
            before, after = clause[start : found.start()], clause[found.end() :]
            is_declared = is_declared or bool(UNIT_WORD.search(before + " x"))
            if found.start() < start or not _is_unit_here(found, before, after, is_declared):
                continue
            start = found.end()
            if (bracket := re.match(r"\s*\(([^)]*)\)", after)) and prose.is_only_names(bracket[1]):
                start, before = start + bracket.end(), bracket[1]
            if not prose.is_about_others(before):
                is_resolution = after.lstrip().startswith(("単位", "刻"))
                is_certain = (is_declared or _is_plainly_said(prose, found, before, after)) and not is_resolution
                yield _Mention(remark, found[0].strip(), prose.named_in(before), is_declared, is_certain)
        # What is left may be a unit that is not known: 単位：フィート/秒.
        rest = clause[start:]
        declares, about = UNIT_WORD.search(rest), prose.named_in(rest)
        is_declared = is_declared or bool(declares)
        if is_declared and (about or (declares and start == 0)) and not prose.is_about_others(rest):
            words = prose.without_names(rest[declares.start() :] if declares else rest)
            if all(understand([words], use.column).unknown for use in prose.uses):
                yield _Mention(remark, words, about, is_declared=True, is_certain=True)


def _is_unit_here(found: re.Match[str], before: str, after: str, is_declared: bool) -> bool:
    """As opposed to a quantity, 0.4m/s以下 or 地上10m, or to a part of a word, as 度 is of 年度."""
    if _BOUND.match(after) or re.search(r"[<>≦≧≤≥]\s*$", before):
        return False
    if number := found["number"]:
        return units.is_scaled(found[0]) and (is_declared or not re.fullmatch(r"\s*10+\s*", number))
    if found["unit"].isascii() or "/" in found["unit"]:
        return True
    return not (re.search(r"[^\W\d_a-zはをで]$", before) or re.match(r"[^\W\d_a-zでと]", after))


def _is_plainly_said(prose: Prose, found: re.Match[str], before: str, after: str) -> bool:
    """Alone in a bracket or a clause; or, with no number that could make it a quantity, after a name or "in"."""
    if re.search(r"(?:[(\[]|^)\s*$", before) and re.match(r"\s*(?:[)\]]|$)", after):
        return True
    follows_name = bool(prose.named_in(before)) and prose.is_only_names(before.split()[-1])
    return not found["number"] and (follows_name or before.endswith(" in "))


def _take_unit(prose: Prose, use: Use, fitting: Sequence[_Mention]) -> None:
    """One said of the column by name goes before one said of all. Any that may say otherwise stops the read."""
    column, wanted = use.column, use.column.unit or ""
    certain = [mention for _, mention in nearest([(one.remark, one) for one in fitting if one.is_certain])]
    certain = [mention for mention in certain if mention.about] or certain
    if not certain and column.needs_unit:
        return
    factor = units.factor(certain[0].unit if certain else wanted, wanted)
    for mention in certain or fitting:
        if units.factor(mention.unit, wanted) != factor:
            prose.stop(mention.remark, f"{quoted(mention.unit)} may be the unit of {column.key}", unit_remedy(column))
            return
    for mention in certain[:1]:
        if units.is_scaled(mention.unit) and any(re.search(r"\.\d*[1-9]", cell) for cell in set(use.strip.cells)):
            cause = f"{column.key} is said to count in {mention.unit}, but its numbers have decimals"
            prose.stop(mention.remark, cause, unit_remedy(column))
        use.unit = mention.unit
        use.unit_from = f"line {mention.remark.line}" if mention.remark.line else "the sheet's name"
        prose.took(mention.remark, f"unit of {column.key}")


def _check_declared(prose: Prose, mention: _Mention, mentions: Sequence[_Mention]) -> None:
    """A declared unit must be that of some column. It may not contradict all the headings that it could be for."""
    fitting = [use for use in prose.numeric if mention.fits(use)]
    if any(use.unit_from == FROM_OPTION or units.factor(use.unit, mention.unit) == 1 for use in fitting):
        if not any(use.unit_from.startswith("line") for use in fitting):
            prose.took(mention.remark, f"unit {mention.unit}, as stated elsewhere")
    elif fitting and all(use.unit_from == FROM_HEADING and use.strip.heading.replaced is None for use in fitting):
        use = fitting[0]
        cause = f"it gives {mention.unit}, but the heading of {use.column.key} gives {use.unit}"
        prose.stop(mention.remark, cause, f"Say which holds: {entry_for(use.strip, f'{use.column.key} (…)')}.")
    elif not fitting and not _is_one_of_a_list(prose, mention, mentions):
        # Where all values are of one kind, as in a schedule, another line's unit does not explain this one.
        unnamed = [use for use in prose.numeric if use.column is prose.frame.schema.unnamed]
        open_to_it = [
            use for use in prose.numeric if not use.unit or (use in unnamed and use.unit_from not in _SETTLED)
        ]
        for use in [use for use in open_to_it if mention.may_be_about(use)][:1]:
            cause = f"{quoted(mention.unit)} is not a unit that {use.column.key} can have"
            prose.stop(mention.remark, cause, unit_remedy(use.column))


def _is_one_of_a_list(prose: Prose, mention: _Mention, mentions: Sequence[_Mention]) -> bool:
    """As % is in 単位：台、％, where it is for a column that is not read."""
    beside = (other for other in mentions if other.remark == mention.remark)
    is_known = units.is_unit(mention.unit) and not mention.about
    return is_known and any(other.fits(use) for other in beside for use in prose.numeric)


def _check_factor(prose: Prose, remark: Remark, sentence: str) -> None:
    """No factor in words is applied, since 10倍 can mean either way. `units` says what the numbers are in."""
    for found in _UNIT.finditer(sentence):
        if units.is_scaled(found[0]):
            sentence = sentence.replace(found[0], " ")
    factor = units.FACTOR.search(_NO_FACTOR.sub(" ", sentence))
    if not factor or prose.is_about_others(sentence):
        return
    named = prose.named_in(sentence)
    about = [use for use in named or prose.numeric if use.has_numbers]
    unsettled = [use for use in about if use.unit_from != FROM_OPTION]
    if unsettled and (named or unsettled == about):
        prose.stop(remark, f"{quoted(factor[0].strip())} looks like a factor", unit_remedy(unsettled[0].column))
