"""Columns of times of day: hours, spans such as 7:00～8:00, and rows every few minutes."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from generator.errors import InputError, Problem
from generator.readers.machinery import dates
from generator.readers.machinery.columns import Label
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.fields import Field
from generator.readers.machinery.options import HourLabel
from generator.readers.machinery.qualifiers import HOUR_LABEL, OF_A_TIME, TIME_ZONE
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import CACHED_SPELLINGS, fold, narrow

HOUR_MIN, DAY_MIN = 60, 24 * 60
HOUR_NAMES = (
    *("時", "時間帯", "時刻", "時間", "測定時刻", "観測時刻", "調査時間", "観測時間", "time"),
    *("hour_start", "時台", "開始時刻", "開始時間", "測定開始時刻", "start_time"),
    *("hour_ending", "hour_end", "終了時刻", "終了時間", "測定終了時刻", "end_time"),
)
MOMENT_NAMES = ("日時", "年月日時", "測定日時", "観測日時", "datetime", "timestamp")
_SPAN = re.compile(r"(.+?)\s*(?:[-~ー]|から|to)\s*(?:翌日?)?(.*)")
_PART_OF_DAY = re.compile(
    r"昼間|夜間|^[朝夕昼夜]$|平均|計$|\d時間|全日|終日|日交通量|率|total|^day|^daily|^night|hours"
)


@dataclass(frozen=True)
class Time:
    """The `minute` of the day with which a row is labelled. One written as 7時台 or as a span has a `length`."""

    minute: int
    length: int | None = None


@lru_cache(CACHED_SPELLINGS)
def parse_time(text: str) -> Time:
    word = narrow(text).lower().removeprefix("翌").strip()
    if word.endswith("時台"):
        return Time(_minute(word), HOUR_MIN)
    if not (span := _SPAN.fullmatch(word)) or re.search(r"[+t]\d", word):
        return Time(_minute(word))
    try:
        start, end = _minute(span[1]), _minute(span[2]) if span[2] else None
    except CellError:
        raise CellError(text, "is not one hour of the clock. Write it as 7時台 or 7:00～8:00.") from None
    if end is not None and end % 10 == 9:  # 7:00～7:59
        end += 1
    return Time(start, HOUR_MIN if end is None else (end - start) % DAY_MIN or DAY_MIN)


def _minute(word: str) -> int:
    """A meter starts its intervals a second or two late."""
    return dates.parse_seconds(word) // 60


def sums_up_hours(text: str) -> bool:
    """Whether a time is that of a total or a mean: 合計, 昼間, or 7:00～19:00."""
    if text[-1:].isdigit() and not re.search("[-~ー～〜－]", text[-8:]):
        return False
    if is_summary(text) or _PART_OF_DAY.search(fold(text)):
        return True
    try:
        return (parse_time(text).length or 0) > HOUR_MIN
    except CellError:
        return False


def _is_time(text: str) -> bool:
    if re.fullmatch(r"[012]\d[0-5]0|[1-9]00", text):
        return True
    return (parse_time(text).length or 0) <= HOUR_MIN


def hour_label(*aliases: str, required: bool = True) -> Label:
    """The column of times, as every subject heads it."""
    names = (*HOUR_NAMES, *aliases)
    prefer = (HOUR_LABEL, "start")
    return Label(
        "hour",
        names,
        required,
        qualifiers=OF_A_TIME,
        holds=_is_time,
        fewest_bare=3,
        is_summary=sums_up_hours,
        prefer=prefer,
    )


def read_times(field: Field) -> list[Time]:
    """A column of bare numbers that pass 24, such as 0, 100 … 2300, gives hours and minutes."""
    cells = set(map(narrow, field.cells))
    if all(cell.isdecimal() and len(cell) <= 4 for cell in cells) and (
        all(len(cell) == 4 for cell in cells) or sum(len(cell) > 2 for cell in cells) > min(1, len(cells) - 1)
    ):
        return field.parse(lambda text: parse_time("{}:{:02}".format(*divmod(int(text), 100))))
    return field.parse(parse_time)


def stated_label(field: Field) -> HourLabel | None:
    """Which end of its interval a time is, by the option or else by the table's own words."""
    fact = field.facts.get(HOUR_LABEL)
    return field.options.hour_label or ("start" if fact == "start" else "end" if fact == "end" else None)


def usual_step(minutes: Sequence[int]) -> int:
    """The minutes from one row to the next: an hour, unless most rows lie closer and their step divides it."""
    steps = Counter(later - earlier for earlier, later in pairwise(sorted(set(minutes))))
    step = steps.most_common(1)[0][0] if steps else HOUR_MIN
    return step if step < HOUR_MIN and HOUR_MIN % step == 0 else HOUR_MIN


def check_on_step(field: Field, times: Sequence[Time], step: int) -> None:
    """Each row lies within one hour of the clock."""
    remedy = "Give one row for each hour, or rows at an even step that divides it."
    cause = "is not on the hour" if step == HOUR_MIN else f"is not on the step of {step} minutes that the others keep"
    faulty = {}
    for text, time in zip(field.cells, times, strict=True):
        if time.length is None and time.minute % step:
            faulty[text] = f"{cause}. {remedy}"
        elif time.length is not None and time.minute % HOUR_MIN + time.length > HOUR_MIN:
            faulty[text] = f"is not one hour of the clock, nor a part of one. {remedy}"

    def check(text: str) -> None:
        if text in faulty:
            raise CellError(text, faulty[text])

    if faulty:
        field.parse(check)


@dataclass(frozen=True)
class Intervals:
    """For each row of one day, the minute at which it starts and how long it lasts."""

    starts: list[int]
    lengths: list[int]
    warnings: list[Problem]

    @property
    def hours(self) -> list[int]:
        return [start // HOUR_MIN for start in self.starts]


def read_intervals(field: Field) -> Intervals:
    """For traffic and levels. Unlike weather they are labelled by their start, so a bare 1 to 24 could be either."""
    if field.facts.get(TIME_ZONE, "JST") != "JST":
        raise field.doubt(TIME_ZONE, "the times are not in Japan Standard Time", "hour (JST)", "Give them in that.")
    moments = [dates.split_moment(cell) for cell in field.cells]
    if any(clock for _, clock in moments):
        field = field.with_cells([clock or "0:00" for _, clock in moments])
    times, label, warnings = read_times(field), stated_label(field), []
    bare = [time.minute for time in times if time.length is None]
    step = usual_step(bare)
    check_on_step(field, times, step)
    remedy = "Write them as 7時台, or set `hour_label` to start (7 is 7:00 to 8:00) or end (6:00 to 7:00)."
    if not label and step < HOUR_MIN and (bare[0] % HOUR_MIN or bare[-1] % HOUR_MIN == 0):
        message = (
            f"the times could be the starts or the ends of their {step} minutes. Set `hour_label` to start or end."
        )
        raise InputError(field.problem(None, message))
    if not label and DAY_MIN in bare:
        raise InputError(field.problem(None, f"the hours run to 24, and could be starts or ends. {remedy}"))
    if not label and step == HOUR_MIN and bare and 0 not in bare:
        warnings.append(field.problem(None, f"the hours are read as starts. {remedy}"))
    shift = step if label == "end" else 0
    starts = [(time.minute - (0 if time.length else shift)) % DAY_MIN for time in times]
    return Intervals(starts, [time.length or step for time in times], warnings)
