"""The hour that each row of an hourly table is for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise

from generator.errors import InputError, Problem
from generator.readers.machinery import dates
from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import Field
from generator.readers.machinery.headings import Column
from generator.readers.machinery.options import HourLabel
from generator.readers.machinery.text import fold, narrow

START_HEADINGS = ("hour_start", "時台", "開始時刻", "start_time")
END_HEADINGS = ("hour_ending", "hour_end", "終了時刻", "end_time")
MOMENT_HEADINGS = ("日時", "年月日時", "測定日時", "観測日時", "datetime", "timestamp")
TIME_COLUMNS = (
    Column("date", ("日付", "年月日", "測定日", "観測日", "測定年月日", *MOMENT_HEADINGS), required=False),
    Column("hour", ("時", "時刻", "時間", "測定時刻", "time", *START_HEADINGS, *END_HEADINGS), required=False),
    Column("year", ("年",), required=False),
    Column("fiscal_year", ("年度",), required=False),
    Column("month", ("月",), required=False),
    Column("day", ("日",), required=False),
)
EPOCH = date(1970, 1, 1).toordinal()
FIRST_FISCAL_MONTH = 4
NOT_HOURLY = "holds daily or longer-term values, not hourly ones (時別値). Give a file with a row for each hour."


@dataclass(frozen=True)
class Labels:
    """The day, counted from 1970, and the hour from 0 to 24 with which each row is labelled."""

    days: list[int]
    hours: list[int]
    field: Field

    def hours_ending(self, label: HourLabel = "end") -> list[int]:
        """Hours from 1970 to the end of each row's hour."""
        shift = int(label == "start")
        return [day * 24 + hour + shift for day, hour in zip(self.days, self.hours, strict=True)]


def read_labels(file: str, fields: Mapping[str, Field]) -> Labels:
    """From a date and an hour in one column, in two, or in four (年, 月, 日, 時)."""
    if "date" in fields or not {"month", "day"} <= fields.keys():
        day_field = fields.get("date") or fields.get("day") or fields.get("hour")
    else:
        day_field = _joined_date(fields)
    if day_field is None:
        raise InputError(
            Problem(file, None, "no column gives the date. Head one 日付 or date, or three 年, 月 and 日.")
        )
    hour_field = fields.get("hour", day_field)
    if hour_field is day_field:
        day_field, hour_field = _split(day_field)
    with Faults() as faults:
        with faults.catch():
            days = day_field.filled_down().parse(lambda text: day_field.date(text).toordinal() - EPOCH)
        hours = hour_field.parse(dates.parse_hour)
    if len(set(hours)) == 1 < len(set(days)):
        raise InputError(Problem(file, None, NOT_HOURLY))
    labels = Labels(days, hours, hour_field)
    if 0 in hours:
        _check_midnights(labels)
    return labels


def _split(field: Field) -> tuple[Field, Field]:
    """The dates and the times of a column that holds both. Spreadsheets write midnight as the date alone."""
    days, clocks = zip(*map(dates.split_moment, field.cells), strict=True)
    if not any(clocks):
        field.parse(field.date)
        raise InputError(Problem(field.file, None, NOT_HOURLY))
    bare = [row for row, clock in enumerate(clocks) if not clock]
    if twice := [row for row, following in pairwise(bare) if following == row + 1 and days[row] == days[following]]:
        raise InputError(field.problem(twice[0], "has a date but no time. Give each row its hour."))
    return replace(field, cells=days), replace(field, cells=[clock or "0:00" for clock in clocks])


def _joined_date(fields: Mapping[str, Field]) -> Field | None:
    year_field = fields.get("year") or fields.get("fiscal_year")
    if year_field is None:
        return None
    years = year_field.filled_down().parse(dates.parse_year)
    months, days = (fields[key].filled_down().parse(parse_count) for key in ("month", "day"))
    next_year_before = 0 if "year" in fields else FIRST_FISCAL_MONTH
    cells = [f"{y + (m < next_year_before)}/{m}/{d}" for y, m, d in zip(years, months, days, strict=True)]
    return replace(fields["day"], cells=cells)


def parse_count(text: str) -> int:
    if parts := re.fullmatch(r"(\d\d?)(?:[月日]|\.0+)?", narrow(text)):
        return int(parts[1])
    raise CellError(text, "is not the number of a month or day. Correct it.")


def _check_midnights(labels: Labels) -> None:
    """A spreadsheet shows 24:00 as 0:00 and leaves the date as it was, which would move that hour back a day."""
    stamps = list(zip(labels.days, labels.hours, strict=True))
    for row, ((day, hour), following) in enumerate(pairwise(stamps), start=1):
        if hour == 23 and following == (day, 0):
            message = "hour 0 follows hour 23 of the same date. Write it as 24, or give it the next day's date."
            raise InputError(labels.field.problem(row, message))


def settle_hour_label(labels: Labels, stated: HourLabel | None) -> tuple[HourLabel, tuple[Problem, ...]]:
    """Whether the user's times are the ends or the starts of their hours, with a warning if that is an inference."""
    field, heading = labels.field, fold(labels.field.heading)
    if stated:
        return stated, ()
    if heading in map(fold, START_HEADINGS) or field.cells[0].endswith("時台"):
        return "start", ()
    stamps = labels.hours_ending()
    first, last = min(stamps) % 24, max(stamps) % 24
    if heading in map(fold, END_HEADINGS) or 24 in labels.hours or 0 not in labels.hours or first == 1:
        return "end", ()
    remedy = "Set `hour_label` to start (0 is 0:00 to 1:00) or end (0 is the hour up to 0:00)."
    if (first, last) == (0, 23) and ":" not in narrow(field.cells[0]):
        return "start", (field.problem(None, f"hours run from 0 to 23, and are read as starts of hours. {remedy}"),)
    raise InputError(field.problem(None, f"the times could be the starts or the ends of their hours. {remedy}"))
