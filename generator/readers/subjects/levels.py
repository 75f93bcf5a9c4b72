"""A day of levels of noise or vibration at one point: a table by the hour, or a meter's export."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from generator.errors import InputError, Problem
from generator.readers.machinery import clock
from generator.readers.machinery.cells import Reading
from generator.readers.machinery.columns import Column, Qualifier, Schema
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.qualifiers import AVERAGING, MEASURED_AT, another_quantity, english, harmless
from generator.readers.machinery.rows import Row, collect, rows_of
from generator.readers.machinery.table import read_table
from generator.readers.machinery.text import plain
from models.acoustics.levels import energy, level_db

HourlyLevels = dict[str, dict[int, Reading]]
"""By statistic and starting hour. An hour that was not measured is absent, and so is a statistic."""

_OTHER_WEIGHTING = r"[cgz]\s*特性|平坦特性|db\s*\(?[cgz]\)?(?![a-z])|[cgz][ -]weight"
_METER_SETTING = r"^\W*(?:frequency weight(?:ing)?|周波数(?:重み|補正|特性)[^\s:]*)[\s:]+(?:[cgz]|flat|平坦)(?![a-z])"
_HORIZONTAL = r"^(?!.*(?:鉛直|(?<![a-z])z)).*(?:方向|軸|axis|direction)[\s:は]+(?:[xy](?![a-z])|水平)"
OF_A_SOUND_LEVEL = (
    another_quantity(f"{_OTHER_WEIGHTING}|^[cgz]$|sub", in_notes=f"{_OTHER_WEIGHTING}|{_METER_SETTING}"),
    harmless(
        r"a\s*特性|(?<=db)\s*\(?a\)?|^a$|a[ -]weight(?:ed|ing)?|騒音レベル|時間率|" + english("fast|slow|main|f|s")
    ),
)
_OF_NOISE = (*OF_A_SOUND_LEVEL, harmless(r",\s*(?:1h|\d+min)$|\d0%レンジの?[上下]端値|中央値"), *AVERAGING, MEASURED_AT)
_OF_VIBRATION = (
    another_quantity(
        english("[xy]") + "(?:軸|方向)?|水平(?:方向)?|加速度", in_notes=f"加速度レベル|{english('lva')}|{_HORIZONTAL}"
    ),
    harmless(
        english("z|vertical|axis") + r"(?:軸|方向)?|鉛直(?:方向)?|時間率|振動レベル|\d0%レンジの?[上下]端値|中央値"
    ),
    *AVERAGING,
)
HOUR = clock.hour_label(*clock.MOMENT_NAMES)
DURATION = Column(
    "duration", ("measurement time", "実測時間", "測定時間"), False, qualifiers=(harmless("^(?:秒|分|s|sec|min)$"),)
)
_UNNEEDED = (
    *("address", "アドレス", "日付", "date", "測定日", "年月日", "時間区分", "時間の区分", "区分"),
    *("環境基準", "基準値", "要請限度"),
    *("Lmin", "LAmin", "LVmin", "LE", "LAE", "Lpeak", "Ly", "Lveq", "L5", "L95", "LV5", "LV95", "地点", "調査地点"),
)


def _schema(qualifiers: tuple[Qualifier, ...], usual: tuple[float, float], *names: tuple[str, ...]) -> Schema:
    """The first statistic is the one that is judged."""
    main, *others = (Column(key, tuple(aliases), False, "dB", qualifiers=qualifiers) for key, *aliases in names)
    return Schema(HOUR, replace(main, required=True, usual=usual), *others, DURATION, unneeded=_UNNEEDED)


NOISE = _schema(
    _OF_NOISE,
    (15, 95),
    ("LAeq", "Leq", "等価騒音レベル"),
    *((f"LA{percent}", f"L{percent}", f"LA{percent:02}", f"L{percent:02}") for percent in (5, 10, 50, 90, 95)),
    ("LAmax", "Lmax", "LAFmax", "最大値", "最大騒音レベル"),
)
VIBRATION = _schema(
    _OF_VIBRATION,
    (5, 85),
    ("L10", "LV10", "80%レンジの上端値"),
    *((f"L{percent}", f"LV{percent}") for percent in (50, 90)),
    ("Lmax", "LVmax", "最大値"),
)
DESCENDING = ("LAmax", "LA5", "LA10", "LA50", "LA90", "LA95", "Lmax", "L10", "L50", "L90")
LOUDEST_DB = 140
HOW = (
    "Each hour's LAeq is the energy mean of its rows, its maximum their highest, and its percentile levels their mean."
)
_CLOCK_DURATION = re.compile(r"(?:(\d+)d\s*)?(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?")
_WORDED_DURATION = re.compile(r"(\d+(?:\.\d+)?)\s*(秒|s|分|min|時間|h)")
_SECONDS = {"秒": 1, "s": 1, "分": 60, "min": 60, "時間": 3600, "h": 3600}


@dataclass(frozen=True)
class _Interval:
    row: Row
    start_min: int
    seconds: float
    readings: dict[str, Reading]


def read_levels(files: Files, path: Path, schema: Schema, options: ReadOptions) -> HourlyLevels:
    """Rows that sum up a time band are passed over. Several rows within an hour are combined."""
    table = read_table(files, path, schema, options)
    statistics = [column.key for column in schema.columns if column.unit]
    times = clock.read_intervals(table.fields[HOUR.key])
    files.warn(*times.warnings)
    taken: dict[int, Row] = {}

    def interval(row: Row) -> _Interval:
        start, length = times.starts[row.index], times.lengths[row.index]
        for minute in range(start, start + length):
            if (first := taken.setdefault(minute, row)).index != row.index:
                message = f"{start // 60}:{start % 60:02} is on line {first.line} too. Give one day at one point."
                raise InputError(row.problem(HOUR.key, message))
        is_given = row.has(DURATION.key) and re.search(r"\d", row.raw(DURATION.key))
        seconds = row.parsed(DURATION.key, _seconds, 1.0) if is_given else 60.0 * length
        if seconds > 60 * length + 1:
            raise InputError(
                row.problem(DURATION.key, f"is more than the row's {length} minutes. Give each hour's level.")
            )
        return _Interval(row, start, seconds, _readings(row, statistics))

    by_hour: dict[int, list[_Interval]] = defaultdict(list)
    for one in collect(rows_of(table), interval):
        by_hour[one.start_min // 60].append(one)
    if any(len(parts) > 1 for parts in by_hour.values()):
        files.warn(Problem(table.file, None, f"has several rows in an hour. {HOW}"))
    levels: HourlyLevels = {key: {} for key in statistics}
    for hour, parts in by_hour.items():
        for key in statistics:
            if measured := [part for part in parts if key in part.readings]:
                levels[key][hour] = _combined(key, measured)
    if not levels[main := statistics[0]]:
        raise table.error(f"no hour has a level under {main}. Give one row for each hour.")
    return {key: hourly for key, hourly in levels.items() if hourly}


def _seconds(text: str) -> float:
    """00d 00:10:00.0, 10:00, 7:00～7:10, 600秒 or 10分. A bare number has no unit, but still weighs its row."""
    word = plain(text)
    if parts := _CLOCK_DURATION.fullmatch(word):
        days, hours, minutes, seconds = (float(part or 0) for part in parts.groups())
        found = ((24 * days + hours) * 60 + minutes) * 60 + seconds
        if parts[4] is None and found > 3600:  # minutes and seconds
            found /= 60
    elif re.search("[~-]", word):
        found = 60 * (clock.parse_time(text).length or 0)
    elif parts := _WORDED_DURATION.fullmatch(word.removesuffix("間") if word.endswith(("分間", "秒間")) else word):
        found = float(parts[1]) * _SECONDS[parts[2]]
    else:
        found = float(word) if re.fullmatch(r"\d+(?:\.\d+)?", word) else 0
    if not found:
        raise CellError(text, "is not a length of time. Write it as 0:10:00 or 10分.")
    return found


def _combined(key: str, parts: Sequence[_Interval]) -> Reading:
    """A level below the meter's range counts at that range, and the hour is below it only if every part is."""
    readings = [part.readings[key] for part in parts]
    if len(readings) == 1:
        return readings[0]
    levels, weights = np.array([reading.value for reading in readings], float), [part.seconds for part in parts]
    if key.endswith("max"):
        level = float(levels.max())
    elif key == "LAeq":
        level = float(level_db(np.average(energy(levels), weights=weights)))
    else:
        level = float(np.average(levels, weights=weights))
    return Reading(round(level, 10), all(reading.below_limit for reading in readings))


def _readings(row: Row, statistics: Sequence[str]) -> dict[str, Reading]:
    readings = {key: row.reading(key) for key in statistics if row.has(key)}
    for key, reading in readings.items():
        if reading.value is None:
            raise InputError(row.problem(key, "does not say what the level lies below. Write it as <30 or 30未満."))
        if not 0 < reading.value <= LOUDEST_DB:
            remedy = "Correct it or, if it is a code for no value, list it under `missing`."
            raise InputError(row.problem(key, f"{row.raw(key)} is no level from 0 to {LOUDEST_DB} dB. {remedy}"))
    for upper, lower in pairwise(key for key in DESCENDING if key in readings):
        if not readings[lower].below_limit and (readings[lower].value or 0) > (readings[upper].value or 0):
            raise InputError(row.problem(lower, f"cannot be above {upper}. Check the row and the headings."))
    return readings
