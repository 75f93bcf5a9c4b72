"""The interval that each row of an hourly table is for."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from generator.errors import InputError, Problem
from generator.readers.machinery import clock, dates
from generator.readers.machinery.clock import DAY_MIN, HOUR_MIN, Time
from generator.readers.machinery.columns import Label
from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import Field
from generator.readers.machinery.options import HourLabel
from generator.readers.machinery.qualifiers import OF_A_TIME, TIME_ZONE
from generator.readers.machinery.text import narrow
from generator.readers.machinery.title import TITLE

EPOCH = date(1970, 1, 1).toordinal()
JAPAN_AHEAD_MIN = 9 * HOUR_MIN
NOT_HOURLY = "holds daily or longer-term values, not hourly ones (時別値). Give a file with a row for each hour."
_MONTH_AND_DAY = re.compile(r"(\d\d?)[/月](\d\d?)日?(?:\(.\))?")


def parse_count(text: str) -> int:
    if parts := re.fullmatch(r"(\d\d?)(?:[月日]|\.0+)?(?: ?\(.\))?", narrow(text)):
        return int(parts[1])
    raise CellError(text, "is not the number of a month or day. Correct it.")


def _is_date(text: str) -> object:
    return _MONTH_AND_DAY.fullmatch(narrow(text)) or dates.parse_date(text)


def _is_day(text: str) -> bool:
    return "月" not in text and 1 <= parse_count(text) <= 31


DATE_NAMES = ("日付", "年月日", "月日", "測定日", "観測日", "調査日", "測定年月日", *clock.MOMENT_NAMES)
HOUR = clock.hour_label(required=False)
DATE = Label("date", DATE_NAMES, False, qualifiers=OF_A_TIME, holds=_is_date, in_title=dates.dates_in)
YEAR = Label("year", ("年",), False, qualifiers=OF_A_TIME, in_title=dates.years_in)
FISCAL_YEAR = Label("fiscal_year", ("年度", "測定年度"), False, in_title=dates.fiscal_years_in)
YEAR_AND_MONTH = Label("year_month", ("年月", "測定年月"), False, in_title=dates.months_in)
MONTH = Label("month", ("月", "測定月"), False)
DAY = Label("day", ("日",), False, holds=_is_day, fewest_bare=28)
TIME_COLUMNS = (HOUR, DATE, YEAR, FISCAL_YEAR, YEAR_AND_MONTH, MONTH, DAY)


def date_and_time(file: str, fields: Mapping[str, Field]) -> tuple[Field, Field]:
    """A field of whole dates and one of times: from one column, two, or four (年, 月, 日, 時), and the title."""
    own = {key: field for key, field in fields.items() if field.strip.place != TITLE}
    days, hours = own.get(DATE.key), own.get(HOUR.key)
    if hours and dates.split_moment(hours.cells[0])[1] + dates.split_moment(hours.cells[-1])[1]:
        days, hours = hours, None
    if days is None:
        days = own.get(DAY.key) or (fields.get(DATE.key) if hours else None)
    if days is None:
        raise InputError(
            Problem(file, None, "no column gives the date. Head one 日付 or date, or three 年, 月 and 日.")
        )
    if hours is None:
        days, hours = _split(days)
    return _completed(days, own, fields), hours


def _split(field: Field) -> tuple[Field, Field]:
    """The dates and the times of a column that holds both. Spreadsheets write midnight as the date alone."""
    days, clocks = zip(*map(dates.split_moment, field.cells), strict=True)
    if not any(clocks):
        if field.column is DATE:
            field.parse(field.date)
        raise InputError(Problem(field.file, None, NOT_HOURLY))
    bare = [row for row, time in enumerate(clocks) if not time]
    if twice := [row for row, following in pairwise(bare) if following == row + 1 and days[row] == days[following]]:
        raise InputError(field.problem(twice[0], "has a date but no time. Give each row its hour."))
    return field.with_cells(days), field.with_cells([time or "0:00" for time in clocks])


def _completed(days: Field, own: Mapping[str, Field], fields: Mapping[str, Field]) -> Field:
    """Gives 13 its year and month, and 6/13 its year."""
    spellings = set(days.cells)
    if any(re.search(r"\d{4}|\d\D\d+\D\d|[a-zA-Z]|年", narrow(cell)) for cell in spellings):
        return days
    if all(_MONTH_AND_DAY.fullmatch(narrow(cell)) for cell in spellings):
        parts = days.parse(lambda text: [int(number) for number in re.findall(r"\d+", narrow(text))])
        months, numbers = [month for month, _ in parts], [day for _, day in parts]
    elif days.column is DATE and MONTH.key not in fields and YEAR_AND_MONTH.key not in fields:
        return days
    elif MONTH.key in fields:
        months, numbers = fields[MONTH.key].parse(parse_count), days.parse(parse_count)
    elif YEAR_AND_MONTH.key in fields:
        pairs = zip(fields[YEAR_AND_MONTH.key].parse(dates.parse_month), days.parse(parse_count), strict=True)
        return days.with_cells([f"{year}/{month}/{day}" for (year, month), day in pairs])
    else:
        message = "no column gives the month. Head one 年月, or write one month, such as 2024年6月, above the table."
        raise InputError(days.problem(None, message))
    year = own.get(YEAR.key) or fields.get(FISCAL_YEAR.key) or fields.get(YEAR.key)
    if year is None:
        message = "no column gives the year. Head one 年, or write one year, such as 2024年度, above the table."
        raise InputError(days.problem(None, message))
    years = year.parse(dates.parse_year)
    if year.column.key == FISCAL_YEAR.key:
        years = list(map(dates.calendar_year, years, months))
    elif year.strip.place == TITLE and (12, 1) in pairwise(months):
        raise InputError(days.problem(None, "the dates run into another year than the title's. Give each its year."))
    return days.with_cells(["{}/{}/{}".format(*parts) for parts in zip(years, months, numbers, strict=True)])


@dataclass(frozen=True)
class Timing:
    """`ends` count the minutes from 1970 to the end of each row's interval, which lasts `step` minutes."""

    ends: list[int]
    step: int
    warnings: tuple[Problem, ...]


def read_timing(day_field: Field, time_field: Field, label: HourLabel | None = None) -> Timing:
    """In Japan Standard Time. A publisher's format gives its own `label`."""
    with Faults() as faults:
        with faults.catch():
            days = day_field.parse(lambda text: day_field.date(text).toordinal() - EPOCH)
        times = clock.read_times(time_field)
    distinct = set(times)
    if len(distinct) == 1 < len(set(days)):
        raise InputError(Problem(day_field.file, None, NOT_HOURLY))
    stamps = [day * DAY_MIN + time.minute for day, time in zip(days, times, strict=True)]
    lengths = {time.length for time in distinct if time.length}
    if len(lengths) > 1 or (lengths and HOUR_MIN % min(lengths)):
        raise InputError(time_field.problem(None, "the rows are not all an hour long, nor all one even part of it."))
    is_hourly = not any(time.minute % HOUR_MIN for time in distinct)
    step = lengths.pop() if lengths else HOUR_MIN if is_hourly else clock.usual_step(stamps)
    clock.check_on_step(time_field, times, step)
    _check_order(day_field, time_field, days, times)
    warnings: tuple[Problem, ...] = ()
    if label is None:
        label = clock.stated_label(time_field) or clock.stated_label(day_field)
    if label is None:
        label, warnings = _inferred_label(time_field, distinct, stamps, step)
    ahead = JAPAN_AHEAD_MIN if _zone(day_field, time_field) == "UTC" else 0
    shift = step if label == "start" else 0
    ends = [stamp + (time.length or shift) + ahead for stamp, time in zip(stamps, times, strict=True)]
    return Timing(ends, step, warnings)


def _zone(day_field: Field, time_field: Field) -> str:
    zones = {field.facts[TIME_ZONE] for field in (day_field, time_field) if TIME_ZONE in field.facts}
    if "UTC" in zones and any(re.search(r"jst|\+09", narrow(cell).lower()) for cell in set(time_field.cells)):
        zones.add("JST")
    if len(zones) > 1:
        raise InputError(time_field.problem(None, "is said to be both in UTC and in JST. Say which in `columns`."))
    return zones.pop() if zones else "JST"


def _check_order(day_field: Field, time_field: Field, days: Sequence[int], times: Sequence[Time]) -> None:
    """A spreadsheet shows 24:00 as 0:00 and leaves the date as it was, which would move that hour back a day."""
    has_one_date = day_field.strip.place == TITLE
    if not has_one_date and all(time.minute for time in times):
        return
    for row, (before, now) in enumerate(pairwise(times), start=1):
        if now.minute >= before.minute or days[row] != days[row - 1]:
            continue
        if now.minute == 0 and before.minute >= DAY_MIN - HOUR_MIN and Time(0, now.length) not in times[:row][-24:]:
            message = "hour 0 follows hour 23 of the same date. Write it as 24, or give it the next day's date."
            raise InputError(time_field.problem(row, message))
        if has_one_date and now not in times[:row]:
            raise InputError(time_field.problem(row, "the times pass midnight, but the title has one date. Add 日付."))


def _inferred_label(
    field: Field, times: set[Time], stamps: Sequence[int], step: int
) -> tuple[HourLabel, tuple[Problem, ...]]:
    """Whether the times are ends or starts, by where they begin; with a warning if that is an inference."""
    minutes = {time.minute for time in times if time.length is None}
    first, last = min(stamps) % DAY_MIN, max(stamps) % DAY_MIN
    if step < HOUR_MIN and minutes:
        if DAY_MIN in minutes or (first % HOUR_MIN == step and last % HOUR_MIN == 0):
            return "end", ()
        message = (
            f"the times could be the starts or the ends of their {step} minutes. Set `hour_label` to start or end."
        )
        raise InputError(field.problem(None, message))
    if DAY_MIN in minutes or 0 not in minutes or first == HOUR_MIN:
        return "end", ()
    remedy = "Set `hour_label` to start (0 is 0:00 to 1:00) or end (0 is the hour up to 0:00)."
    if (first, last) == (0, DAY_MIN - HOUR_MIN) and ":" not in narrow(field.cells[0]):
        return "start", (field.problem(None, f"hours run from 0 to 23, and are read as starts of hours. {remedy}"),)
    raise InputError(field.problem(None, f"the times could be the starts or the ends of their hours. {remedy}"))
