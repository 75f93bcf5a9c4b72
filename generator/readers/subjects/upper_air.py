"""Tables of mean temperature or wind by height: a row for each height and season, a column for each time of day."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from generator.errors import InputError, Problem
from generator.readers.machinery.faults import Faults
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Row, collect, read_table
from generator.readers.subjects.hourly.elements import TEMPERATURE, WIND_SPEED, Element
from models.weather.upper_air import Profile

HEIGHT = Column("height_m", ("高度", "高さ", "地上高", "地上高度", "height", "altitude"), unit="m")
SEASON = Column("season", ("季節", "時期", "期間", "調査時期", "period"), required=False)
DIRECTION = Column("direction", ("最多風向", "風向", "wind_direction", "prevailing_direction"), required=False)
TIMES = {"all_day": ("全日", "終日"), "daytime": ("昼間", "昼", "day"), "night": ("夜間", "夜", "nighttime")}
SEASONS = {
    "annual": ("年間", "通年", "全季", "四季", "全期間", "year", "all"),
    "spring": ("春", "春季", "春期"),
    "summer": ("夏", "夏季", "夏期"),
    "autumn": ("秋", "秋季", "秋期", "fall"),
    "winter": ("冬", "冬季", "冬期"),
}
HIGHEST_M = 5000

_SEASON_OF_WORD = {word: season for season, words in SEASONS.items() for word in (season, *words)}


@dataclass(frozen=True)
class Profiles:
    """`values` are by season and time of day. `directions` are by season and height, in degrees or None for calm."""

    values: dict[str, dict[str, Profile]]
    directions: dict[str, dict[float, float | None]]


@dataclass(frozen=True)
class _Level:
    row: Row
    season: str
    height_m: float
    values: dict[str, float]
    directions: list[float | None]  # one or none


def read_temperatures(files: Files, path: Path, options: ReadOptions) -> Profiles:
    return _read(files, path, options, TEMPERATURE)


def read_winds(files: Files, path: Path, options: ReadOptions) -> Profiles:
    return _read(files, path, options, WIND_SPEED, DIRECTION)


def _read(files: Files, path: Path, options: ReadOptions, element: Element, *more: Column) -> Profiles:
    names = TIMES | {"all_day": (*TIMES["all_day"], *element.column.names)}
    times = [Column(time, aliases, False, element.unit) for time, aliases in names.items()]
    rows = read_table(files, path, [HEIGHT, SEASON, *times, *more], options)
    # A blank season repeats the one above, as a merged cell does.
    above = rows[0]
    season_from = {row.line: (above := row if row.has(SEASON.key) else above) for row in rows}
    has_seasons = above.has(SEASON.key)

    def level(row: Row) -> _Level:
        given = [time for time in TIMES if row.has(time)]
        height_m = row.number(HEIGHT.key, at_least=0, at_most=HIGHEST_M)
        values = {time: row.number(time, at_least=element.lowest, at_most=element.highest) for time in given}
        directions = [row.direction(DIRECTION.key)] if row.has(DIRECTION.key) else []
        season = season_from[row.line].choice(SEASON.key, _SEASON_OF_WORD) if has_seasons else "annual"
        return _Level(row, season, height_m, values, directions)

    levels = sorted(collect(rows, level), key=lambda level: level.height_m)
    _check_heights(levels)
    values: dict[str, dict[str, dict[float, float]]] = defaultdict(lambda: defaultdict(dict))
    directions: dict[str, dict[float, float | None]] = defaultdict(dict)
    for one in levels:
        for time, value in one.values.items():
            values[one.season][time][one.height_m] = value
        for direction in one.directions:
            directions[one.season][one.height_m] = direction
    if not values:
        message = "has no values. Head them all_day (全日), daytime (昼間) or night (夜間), with seasons in a column."
        raise InputError(Problem(rows[0].file, None, message))
    return Profiles({season: dict(by_time) for season, by_time in values.items()}, dict(directions))


def _check_heights(levels: list[_Level]) -> None:
    first_rows: dict[tuple[str, float], Row] = {}
    with Faults() as faults:
        for level in levels:
            if (first := first_rows.setdefault((level.season, level.height_m), level.row)) is not level.row:
                message = f"{level.height_m:g} m is on line {first.line} too. Keep one row, or add a column `season`."
                faults.add(level.row.problem(HEIGHT.key, message))
