"""A printed table of joint frequency (風向・風速階級・大気安定度別出現頻度), in percent."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from generator.errors import InputError, Problem
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.directions import CALM_NAMES, point_names
from generator.readers.machinery.faults import Faults, counted, quoted
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import NO_OPTIONS, ReadOptions
from generator.readers.machinery.qualifiers import MEASURED_AT, harmless
from generator.readers.machinery.rows import Row, collect, read_rows
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import fold, narrow
from models.geometry.compass import POINTS, SECTORS
from models.weather.classes import CALM_UP_TO_M_S, STABILITIES, SpeedClass, Stability
from models.weather.frequency import SPEED_STEP_M_S, JointFrequency, speed_classes

STABILITY, SPEED, CALM = "stability", "speed_m_s", "calm"
LOWEST_SUM, HIGHEST_SUM = 99, 101
CALM_CLASS = SpeedClass(0, CALM_UP_TO_M_S, 0)

_STABILITIES = {fold(stability): stability for stability in STABILITIES}
_NUMBER = r"(\d+(?:\.\d+)?)"
_RANGE = re.compile(rf"{_NUMBER}(?:[-~ー]|以上~?|<=?u<=?){_NUMBER}(?:未満|以下)?")
_UPWARDS = re.compile(rf"{_NUMBER}(?:[-~ー+]|以上|<=u?)|u?>={_NUMBER}")
_DOWNWARDS = re.compile(rf"(?:~|u?<=?){_NUMBER}|{_NUMBER}(?:以下|未満)")
_SIGNS = str.maketrans({"≦": "<=", "≤": "<=", "≧": ">=", "≥": ">=", ",": ".", " ": ""})


def _is_total(text: str) -> bool:
    return is_summary(text) or fold(text) in ("全体", "全安定度", "全風速", "all")


def _is_speed_class(text: str) -> bool:
    return _is_calm(text) or not math.isnan(_bounds(text)[0])


SPEED_CLASS = Label(
    SPEED,
    ("風速階級", "風速", "風速区分", "speed", "wind speed", "speed class", "wind speed class"),
    unit="m/s",
    qualifiers=(MEASURED_AT,),
    holds=_is_speed_class,
    is_summary=_is_total,
)
_SHARE = (harmless("風向|出現(?:頻度|率|割合)|frequency"),)
SCHEMA = Schema(
    Label(STABILITY, ("大気安定度", "安定度", "stability class"), is_summary=_is_total),
    SPEED_CLASS,
    *(Column(point, point_names(point)[1:], unit="%", qualifiers=_SHARE) for point in POINTS),
    Column(CALM, ("静穏", "無風"), required=False, unit="%", qualifiers=_SHARE),
    items=("風向", "direction", "wind_direction"),
    values=("出現頻度", "出現率", "頻度", "frequency", "percent"),
)


@dataclass(frozen=True)
class _Entry:
    row: Row
    stability: Stability
    speed_class: SpeedClass
    wind_percent: list[float]
    calm_percent: float


def read_joint_frequency(
    files: Files, path: Path, options: ReadOptions = NO_OPTIONS, classes: tuple[SpeedClass, ...] | None = None
) -> JointFrequency:
    """The shares as printed, not rescaled. `classes`, the shipped ones by default, give the representative speeds."""
    known = classes or speed_classes()
    rows = read_rows(files, path, SCHEMA, options)
    entries = collect(rows, lambda row: _entry(row, known))
    used = _classes_in_use(entries, known)
    _check_rows(entries, used)
    wind = np.zeros((len(STABILITIES), len(used), SECTORS))
    calm = np.zeros(len(STABILITIES))
    for entry in entries:
        calm[STABILITIES.index(entry.stability)] += entry.calm_percent
        if entry.speed_class != CALM_CLASS:
            wind[STABILITIES.index(entry.stability), used.index(entry.speed_class)] = entry.wind_percent
    _check_sum(rows[0].file, float(wind.sum() + calm.sum()))
    files.warn(*_blank_cells(entries))
    return JointFrequency.without_hours(used, wind / 100, calm / 100)


def _entry(row: Row, classes: tuple[SpeedClass, ...]) -> _Entry:
    with Faults() as faults:
        with faults.catch():
            stability = _stability(row)
        with faults.catch():
            speed_class = read_speed_class(row, classes)
    *wind, calm = (_percent(row, key) for key in (*POINTS, CALM))
    if speed_class == CALM_CLASS:
        if calm and any(wind):
            raise InputError(row.problem(CALM, "the calm is given both here and under directions. Keep one of them."))
        calm += sum(wind)
    return _Entry(row, stability, speed_class, wind, calm)


def _percent(row: Row, key: str) -> float:
    """Printed tables show a share of nothing as a dash or a blank."""
    return row.number(key, at_least=0) if narrow(row.raw(key)).strip("-ー") else 0


def _stability(row: Row) -> Stability:
    text = row.raw(STABILITY)
    if stability := _STABILITIES.get(re.sub("[~ー]", "", fold(text))):
        return stability
    raise InputError(row.problem(STABILITY, f"{quoted(text)} is not a stability class. Use {', '.join(STABILITIES)}."))


def read_speed_class(row: Row, classes: tuple[SpeedClass, ...]) -> SpeedClass:
    """The class that a label names. An open one, such as 6.0-, takes after the class that starts at its speed."""
    text = row.raw(SPEED)
    if _is_calm(text):
        return CALM_CLASS
    low, high = _bounds(text)
    for known in (CALM_CLASS, *classes):
        if low == known.low_m_s and high is None and known != CALM_CLASS:
            return replace(known, high_m_s=None)
        # 1.0-1.9 is also printed as 1.0-2.0, with the upper end left out.
        if (
            low == known.low_m_s
            and known.high_m_s
            and high in (known.high_m_s, round(known.high_m_s + SPEED_STEP_M_S, 1))
        ):
            return known
    choices = ", ".join(map(str, (CALM_CLASS, *classes)))
    raise InputError(row.problem(SPEED, f"{quoted(text)} is not a wind speed class. Use {choices} (m/s)."))


def _is_calm(text: str) -> bool:
    return fold(text).startswith(("calm", *CALM_NAMES[1:3]))


def _bounds(text: str) -> tuple[float, float | None]:
    word = narrow(text).lower().translate(_SIGNS).replace("m/s", "").removeprefix("'")
    if parts := _RANGE.fullmatch(word):
        return float(parts[1]), float(parts[2])
    if parts := _UPWARDS.fullmatch(word):
        return float(parts[1] or parts[2]), None
    if parts := _DOWNWARDS.fullmatch(word):
        return 0, float(parts[1] or parts[2])
    return math.nan, None


def _classes_in_use(entries: list[_Entry], classes: tuple[SpeedClass, ...]) -> tuple[SpeedClass, ...]:
    """The classes up to the table's own open one."""
    open_ended = (entry.speed_class for entry in entries if entry.speed_class.high_m_s is None)
    last = min(open_ended, key=lambda speed_class: speed_class.low_m_s, default=classes[-1])
    return (*(known for known in classes if known.low_m_s < last.low_m_s), last)


def _check_rows(entries: list[_Entry], used: tuple[SpeedClass, ...]) -> None:
    """No share may be counted twice."""
    first_rows: dict[tuple[Stability, SpeedClass], Row] = {}
    calm_rows: dict[Stability, Row] = {}
    with Faults() as faults:
        for entry in entries:
            row, stability, speed_class = entry.row, entry.stability, entry.speed_class
            if speed_class not in (CALM_CLASS, *used):
                faults.add(row.problem(SPEED, f"{speed_class} overlaps {used[-1]}. Use the same classes throughout."))
            elif (first := first_rows.setdefault((stability, speed_class), row)) is not row:
                faults.add(row.problem(SPEED, f"{stability}, {speed_class} is on line {first.line} too. Keep one row."))
            elif entry.calm_percent and (first := calm_rows.setdefault(stability, row)) is not row:
                faults.add(row.problem(CALM, f"the calm of {stability} is on line {first.line} too. Give it once."))


def _check_sum(file: str, total: float) -> None:
    if LOWEST_SUM <= round(total, 6) <= HIGHEST_SUM:
        return
    if LOWEST_SUM <= total * 100 <= HIGHEST_SUM:
        remedy = "They look like fractions: multiply them by 100."
    elif total > 2 * HIGHEST_SUM and total.is_integer():
        remedy = "They look like counts of hours: divide them by their sum and multiply by 100."
    else:
        remedy = "Look for a missing row, a missing calm or a mistyped cell."
    message = f"the shares sum to {total:,.2f}, not {LOWEST_SUM} to {HIGHEST_SUM} percent. {remedy}"
    raise InputError(Problem(file, None, message))


def _blank_cells(entries: list[_Entry]) -> Iterator[Problem]:
    windy = [entry.row for entry in entries if entry.speed_class != CALM_CLASS]
    if blanks := [(row, point) for row in windy for point in POINTS if not row.raw(point)]:
        row, point = blanks[0]
        yield row.problem(point, f"read {counted(len(blanks), 'blank cell')} as 0, from here. Write 0 or - to confirm.")
