"""Numbers as people type them."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from generator.readers.machinery import units
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.options import DecimalMark
from generator.readers.machinery.text import CACHED_SPELLINGS, narrow

MARKS_OF_NO_VALUE = ("", "-", "--", "---", "----", "-.-", "--.-", "ー", "/", "//", "///", "×", "*", "**", "***", "****")
NO_VALUE = frozenset((*MARKS_OF_NO_VALUE, "…", "na", "n/a", "#n/a", "nan", "null", "欠測", "欠", "未測定"))
DITTO = ("〃", "同上", "″", "々")
NOT_DETECTED = frozenset(["nd", "n.d.", "n.d", "不検出", "検出されず", "検出せず"])

_BELOW = re.compile(r"<\s*(.+)|(.+?)\s*未満")
_BELOW_UNSTATED_LIMIT = re.compile(r"(?:検出|定量)(?:下限|限界)値?未満|<\s*(?:lod|loq|dl)")
_NUMBER = r"[+-]?(?:(?:[1-9]\d{{0,2}}(?:[{group} ]\d{{3}})+|\d+)(?:{mark}\d*)?|{mark}\d+)(?:e[+-]?\d+)?"
_NUMBERS: dict[DecimalMark, re.Pattern[str]] = {
    "point": re.compile(_NUMBER.format(mark=r"\.", group=","), re.ASCII),
    "comma": re.compile(_NUMBER.format(mark=",", group="."), re.ASCII),
}
_TO_PYTHON = {"point": str.maketrans("", "", ", "), "comma": str.maketrans(",", ".", ". ")}
_WITH_UNIT = re.compile(r"(.*?[\d.])\s*([^\d\s.,+\-e].*)")
_ABOVE_RANGE = re.compile(r"^[>≧≥]|以上$|超$|^over|オーバー")
_MINUS_SIGNS = str.maketrans("▲△", "--")


@dataclass(frozen=True)
class Reading:
    """A measured value. If `below_limit`, `value` is the limit of detection, or None where the file gives none (ND)."""

    value: float | None
    below_limit: bool = False


@dataclass(frozen=True)
class Notation:
    """How the numbers of one column are written. `factor` converts them from `unit`."""

    decimal_mark: DecimalMark | None = "point"
    unit: str = ""
    factor: float = 1
    missing: tuple[str | float, ...] = ()

    def is_blank(self, text: str) -> bool:
        """Whether a cell says that there is no value."""
        word = _plain(text)
        if word in NO_VALUE:
            return True
        if not self.missing or text in DITTO:
            return False
        codes = {_plain(str(code)) for code in self.missing}
        coded_numbers = {number for code in codes for number in _meanings(code, "point")}
        return word in codes or not coded_numbers.isdisjoint(_meanings(word, self.decimal_mark))

    def number(self, text: str) -> float:
        meanings = _meanings(self._without_unit(_plain(text)), self.decimal_mark)
        if len(meanings) > 1:
            raise CellError(text, f"could be {meanings[0]:g} or {meanings[1]:g}. Set `decimal_mark` to point or comma.")
        if not meanings:
            raise CellError(text, _why_no_number(text))
        # Fifteen digits drop the binary noise of the conversion: 3 × 0.1 is 0.3.
        return meanings[0] if self.factor == 1 else float(f"{meanings[0] * self.factor:.15g}")

    def reading(self, text: str) -> Reading:
        word = _plain(text)
        if word in NOT_DETECTED or _BELOW_UNSTATED_LIMIT.fullmatch(word):
            return Reading(None, below_limit=True)
        if below := _BELOW.fullmatch(word):
            return Reading(self.number(below[1] or below[2]), below_limit=True)
        return Reading(self.number(text))

    def _without_unit(self, word: str) -> str:
        parts = _WITH_UNIT.fullmatch(word) if self.unit else None
        return parts[1] if parts and units.factor(parts[2], self.unit) == 1 else word


def is_below_limit(text: str) -> bool:
    """Whether a cell says that nothing was detected: <0.001, 0.1未満 or ND."""
    word = _plain(text)
    return word in NOT_DETECTED or _BELOW.fullmatch(word) is not None


def _plain(text: str) -> str:
    """Narrow and in lower case, without the apostrophe that keeps a cell as text in Excel."""
    return narrow(text).lower().removeprefix("'")


@lru_cache(CACHED_SPELLINGS)
def _meanings(word: str, decimal_mark: DecimalMark | None) -> tuple[float, ...]:
    """The numbers that a word can stand for: two if the decimal mark is unknown and makes a difference."""
    signed = word.translate(_MINUS_SIGNS)
    marks = [decimal_mark] if decimal_mark else list(_NUMBERS)
    numbers = {float(signed.translate(_TO_PYTHON[mark])) for mark in marks if _NUMBERS[mark].fullmatch(signed)}
    return tuple(sorted(filter(math.isfinite, numbers)))


def _why_no_number(text: str) -> str:
    word = _plain(text)
    if text in DITTO:
        return "repeats another cell, or is merged with it. Give each cell a number of its own."
    if word.startswith("="):
        return "is a formula that has no result yet. Open the file in Excel and save it."
    if is_below_limit(word):
        return "is below a limit of detection, but this column needs a value. Write the number to use."
    if word.startswith("#"):
        return "is an error of a spreadsheet's formula. Correct the formula, or leave the cell blank."
    if _ABOVE_RANGE.search(word):
        return "is above what the instrument can measure, and leaving it out would lower the mean. Write a number."
    if re.search(r"\d", word):
        return "is not a plain number. Write the number alone or, if it was not to be used, leave the cell blank."
    return "is not a number. Correct it or, if it stands for no value, list it under `missing`."
