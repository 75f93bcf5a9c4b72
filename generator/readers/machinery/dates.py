"""Dates and times of day, Western and Japanese."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from functools import lru_cache

from generator.readers.machinery.faults import Ambiguity, CellError
from generator.readers.machinery.options import DateOrder
from generator.readers.machinery.text import CACHED_SPELLINGS, narrow

YEAR_BEFORE_ERA = {"令和": 2018, "令": 2018, "r": 2018, "平成": 1988, "平": 1988, "h": 1988, "昭和": 1925, "s": 1925}
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
YEARS = range(1900, 2200)
TWO_DIGIT_YEARS_FROM = 1970
FIRST_FISCAL_MONTH = 4

YEAR_PATTERN = rf"(?:(?:{'|'.join(YEAR_BEFORE_ERA)})\.? ?(?:\d\d?|元)|\d{{4}})"
_MONTH_NAME = rf"({'|'.join(MONTHS)})[a-z]*\.?"
_YEAR_FIRST = re.compile(rf"({YEAR_PATTERN}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?日?")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)")
_ANY_ORDER = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d?)")
_DAY_THEN_NAME = re.compile(rf"(\d\d?)[- ]{_MONTH_NAME}[-, ]+(\d{{4}})")
_NAME_THEN_DAY = re.compile(rf"{_MONTH_NAME} (\d\d?),? (\d{{4}})")
_WEEKDAY = re.compile(r" ?\((?:[月火水木金土日]|mon|tue|wed|thu|fri|sat|sun)[^)]*\)")
_DATE_IN_PROSE = re.compile(rf"(?<![a-z\d]){_YEAR_FIRST.pattern}")
_MONTH_IN_PROSE = re.compile(rf"(?<![a-z\d])({YEAR_PATTERN}) ?(年度|[-/.年]) ?(\d\d?)(?!\d) ?月?分?")
_MONTH_TO_MONTH = re.compile(r"(\d\d?)[月/](?:\d\d?日?)?(?:\(.\))? ?(?:~|から) ?(\d\d?)[月/]")
_OF_PRINTING = re.compile(
    r"(?:作成|出力|印刷|更新|発行|ダウンロード|created|printed|exported)\D{0,8}[\d/\-.年月日 ]+|\S+ ?(?:作成|現在)"
)
_CLOCK = re.compile(
    r"(?:(午前|午後) ?)?(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.0+)?)?|時(?:(\d\d?)分)?|時台|h)? ?(am|pm)? ?(?:jst|\+09:?00)?"
)
_DATE_AND_TIME = re.compile(r"(.{5,}?[\d日)])(?:[ t_]+|(?<=[日)]))((?:午前 ?|午後 ?)?\d\d?(?:[:時h].*)?)")
_COMPACT_DATE_AND_TIME = re.compile(r"(\d{8})t?(\d\d)(\d\d)?(?:00)?")


def _plain(text: str) -> str:
    return (text if text.isascii() else narrow(unicodedata.normalize("NFKC", text))).lower().removeprefix("'")


@lru_cache(CACHED_SPELLINGS)
def parse_year(text: str) -> int:
    """The Western year of 2024, FY2024, 令和6年 or R6."""
    word = _plain(text).removeprefix("fy").lstrip().removesuffix("度").removesuffix("年")
    if re.fullmatch(YEAR_PATTERN, word):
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
    hour, seconds = divmod(parse_seconds(text), 3600)
    if seconds:
        raise CellError(text, "is not on the hour. Give one row for each hour.")
    return hour


@lru_cache(CACHED_SPELLINGS)
def parse_seconds(text: str) -> int:
    """A time of day from 0:00 to 24:00, as the seconds since midnight."""
    parts = _CLOCK.fullmatch(re.sub(r"^(\d\d?)\.0+$", r"\1", _plain(text)))
    half = parts and (parts[1] or parts[6])
    if not parts or int(parts[2]) > (12 if half else 24):
        raise CellError(text, "is not an hour in Japan Standard Time. Write it as 1 to 24, or as 13:00.")
    minute, second = int(parts[3] or parts[5] or 0), int(parts[4] or 0)
    if max(minute, second) >= 60 or (int(parts[2]) == 24 and (minute or second)):
        raise CellError(text, "is not a time of day. Write it as 0:10 to 24:00.")
    if parts[1] and int(parts[2]) == 12:
        raise CellError(text, "could be noon or midnight. Write it as 12時 or 24時.")
    hour = int(parts[2])
    if half:
        hour = hour % 12 + (12 if half in ("pm", "午後") else 0)
    return 3600 * hour + 60 * minute + second


def first_day(text: str) -> str:
    """The start of a period such as 2024/4/11～2024/4/17. A single date is its own."""
    start, *end = re.split(r"\s*(?:~|から| - | to )\s*", _plain(text), maxsplit=1)
    return start if end else text


def dates_in(prose: str) -> list[str]:
    """The dates that a title gives for its data, which the day of printing is not."""
    text = _OF_PRINTING.sub("", _plain(prose))
    return [str(day) for found in _DATE_IN_PROSE.finditer(text) if (day := _or_none(found[0]))]


def months_in(prose: str) -> list[str]:
    """The months that a title names, as 2024/6."""
    months = []
    for found in _MONTH_IN_PROSE.finditer(_OF_PRINTING.sub("", _plain(prose))):
        with suppress(CellError):
            months.append("{}/{}".format(*parse_month(found[0])))
    return months


def years_in(prose: str) -> list[str]:
    found = re.findall(rf"(?<![a-z\d])({YEAR_PATTERN}) ?(?:年(?!度)|[/.-]\d)", _OF_PRINTING.sub("", _plain(prose)))
    years = [parse_year(year) for year in found if _is_year(year)]
    if years and any(int(last) < int(first) for first, last in _MONTH_TO_MONTH.findall(_plain(prose))):
        years.append(years[0] + 1)
    return list(map(str, years))


def fiscal_years_in(prose: str) -> list[str]:
    found = re.findall(rf"(?<![a-z\d])(?:({YEAR_PATTERN}) ?年度|fy ?(\d{{4}}))", _plain(prose))
    return [str(parse_year(year or western)) for year, western in found if _is_year(year or western)]


def _is_year(text: str) -> bool:
    with suppress(CellError):
        return bool(parse_year(text))
    return False


def parse_month(text: str) -> tuple[int, int]:
    """The year and month of 2024/6, 202406 or 令和6年6月. That of 2023年度1月 is in 2024."""
    parts = _MONTH_IN_PROSE.fullmatch(_plain(text)) or re.fullmatch(r"(\d{4})()(\d\d)", _plain(text))
    if not parts or not 1 <= int(parts[3]) <= len(MONTHS):
        raise CellError(text, "is not a month. Write it as 2024/6 or 令和6年6月.")
    year, month = parse_year(parts[1]), int(parts[3])
    return calendar_year(year, month) if "度" in parts[2] else year, month


def calendar_year(fiscal_year: int, month: int) -> int:
    return fiscal_year + 1 if month < FIRST_FISCAL_MONTH else fiscal_year


def _or_none(text: str) -> date | None:
    with suppress(CellError):
        return parse_date(text)
    return None


def split_moment(text: str) -> tuple[str, str]:
    """The date and the time of day in one cell. The time is empty if there is none."""
    word = _plain(text)
    if parts := _DATE_AND_TIME.fullmatch(word):
        return parts[1], parts[2]
    if parts := _COMPACT_DATE_AND_TIME.fullmatch(word):
        return parts[1], f"{parts[2]}:{parts[3] or '00'}"
    return text, ""
