"""Dates and times of day, Western and Japanese."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from generator.readers.machinery.faults import Ambiguity, CellError
from generator.readers.machinery.options import DateOrder
from generator.readers.machinery.text import CACHED_SPELLINGS, narrow

YEAR_BEFORE_ERA = {"令和": 2018, "令": 2018, "r": 2018, "平成": 1988, "平": 1988, "h": 1988, "昭和": 1925, "s": 1925}
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
YEARS = range(1900, 2200)
TWO_DIGIT_YEARS_FROM = 1970

_YEAR = rf"(?:(?:{'|'.join(YEAR_BEFORE_ERA)})\.? ?(?:\d\d?|元)|\d{{4}})"
_MONTH_NAME = rf"({'|'.join(MONTHS)})[a-z]*\.?"
_YEAR_FIRST = re.compile(rf"({_YEAR}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?日?")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)")
_ANY_ORDER = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d?)")
_DAY_THEN_NAME = re.compile(rf"(\d\d?)[- ]{_MONTH_NAME}[-, ]+(\d{{4}})")
_NAME_THEN_DAY = re.compile(rf"{_MONTH_NAME} (\d\d?),? (\d{{4}})")
_WEEKDAY = re.compile(r" ?\((?:[月火水木金土日]|mon|tue|wed|thu|fri|sat|sun)[^)]*\)")
_CLOCK = re.compile(
    r"(午前|午後)?(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.0+)?)?|時(?:(\d\d?)分)?|時台|h)? ?(am|pm)? ?(?:jst|\+09:?00)?"
)
_DATE_AND_TIME = re.compile(r"(.{5,}?[\d日)])(?:[ t_]+|(?<=[日)]))((?:午前|午後)?\d\d?(?:[:時h].*)?)")
_COMPACT_DATE_AND_TIME = re.compile(r"(\d{8})t?(\d\d)(\d\d)?(?:00)?")


def _plain(text: str) -> str:
    return (text if text.isascii() else narrow(unicodedata.normalize("NFKC", text))).lower().removeprefix("'")


@lru_cache(CACHED_SPELLINGS)
def parse_year(text: str) -> int:
    """The Western year of 2024, 令和6年 or R6."""
    word = _plain(text).removesuffix("度").removesuffix("年")
    if re.fullmatch(_YEAR, word):
        era, count = re.split(r"[. ]*(?=[\d元])", word, maxsplit=1)[0], re.sub(r"\D", "", word) or "1"
        year = YEAR_BEFORE_ERA.get(era, 0) + int(count)
        if year in YEARS and int(count):
            return year
    raise CellError(text, "is not a year. Write it as 2024 or 令和6.")


@lru_cache(CACHED_SPELLINGS)
def parse_date(text: str, order: DateOrder | None = None) -> date:
    """A date. `order` is consulted only for one that does not begin with a full year."""
    year, month, day = _date_parts(text, order)
    try:
        return date(parse_year(year), MONTHS.index(month) + 1 if month in MONTHS else int(month), int(day))
    except ValueError:
        raise CellError(text, "is not a day of the calendar. Correct it.") from None


def _date_parts(text: str, order: DateOrder | None) -> tuple[str, str, str]:
    word = _WEEKDAY.sub("", _plain(text))
    if parts := _YEAR_FIRST.fullmatch(word) or _COMPACT.fullmatch(word):
        return parts[1], parts[2], parts[3]
    if parts := _DAY_THEN_NAME.fullmatch(word):
        return parts[3], parts[2], parts[1]
    if parts := _NAME_THEN_DAY.fullmatch(word):
        return parts[3], parts[1], parts[2]
    if not (parts := _ANY_ORDER.fullmatch(word)):
        raise CellError(text, "is not a date. Write it as 2024/4/1 or 令和6年4月1日.")
    if order is None:
        raise Ambiguity("its dates do not show which part is the day. Set `date_order` to ymd, dmy or mdy.")
    year, month, day = (parts[order.index(letter) + 1] for letter in "ymd")
    if len(year) == 2:
        year = str(TWO_DIGIT_YEARS_FROM + (int(year) - TWO_DIGIT_YEARS_FROM) % 100)
    return year, month, day


def evident_order(texts: Iterable[str]) -> DateOrder | None:
    """The order that a day above 12 gives away, among dates that end in a full year."""
    found = [parts for text in texts if (parts := _ANY_ORDER.match(_plain(text))) and len(parts[3]) == 4]
    day_first, month_first = (any(int(parts[place]) > len(MONTHS) for parts in found) for place in (1, 2))
    return None if day_first == month_first else "dmy" if day_first else "mdy"


@lru_cache(CACHED_SPELLINGS)
def parse_hour(text: str) -> int:
    """A whole hour from 0 to 24, written as 7, 07:00, 7時 or 7:00 AM."""
    parts = _CLOCK.fullmatch(re.sub(r"^(\d\d?)\.0+$", r"\1", _plain(text)))
    half = parts and (parts[1] or parts[6])
    if not parts or int(parts[2]) > (12 if half else 24):
        raise CellError(text, "is not an hour in Japan Standard Time. Write it as 1 to 24, or as 13:00.")
    if any(int(part or 0) for part in parts.group(3, 4, 5)):
        raise CellError(text, "is not on the hour. Give one row for each hour.")
    if parts[1] and int(parts[2]) == 12:
        raise CellError(text, "could be noon or midnight. Write it as 12時 or 24時.")
    return int(parts[2]) % 12 + 12 * (half in ("pm", "午後")) if half else int(parts[2])


def split_moment(text: str) -> tuple[str, str]:
    """The date and the time of day in one cell. The time is empty if there is none."""
    word = _plain(text)
    if parts := _DATE_AND_TIME.fullmatch(word):
        return parts[1], parts[2]
    if parts := _COMPACT_DATE_AND_TIME.fullmatch(word):
        return parts[1], f"{parts[2]}:{parts[3] or '00'}"
    return text, ""
