"""A table of the wind by season: a row for each season and direction, with its frequency and mean speed."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from generator.errors import InputError, Problem
from generator.readers.machinery.faults import Faults
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Row, collect, read_table
from generator.readers.subjects.hourly.elements import WIND_SPEED
from generator.readers.subjects.upper_air import SEASONS
from models.periods import Season
from models.weather.compass import POINTS, SECTORS, sector_of
from models.weather.mean_rose import MeanRose

SEASON = Column("season", ("季節", "時期", "期間"))
DIRECTION = Column("direction", ("風向", "wind_direction"))
FREQUENCY = Column("frequency_percent", ("出現頻度", "出現割合", "出現率", "頻度", "frequency"), unit="%")
SPEED = Column("mean_speed_m_s", ("平均風速", "風速", "mean_speed", "mean_wind_speed", "wind_speed"), unit="m/s")
TOLERANCE_PERCENT = 1.0  # 17 figures, each rounded to 0.1

_CALM = SECTORS
_NAMES = (*POINTS, "calm")
_SEASON_OF_WORD = {word: season for season in Season for word in (season.key, *SEASONS[season.key])}


@dataclass(frozen=True)
class _Wind:
    row: Row
    season: Season
    sector: int
    percent: float
    speed_m_s: float


def read_seasonal_wind(files: Files, path: Path, options: ReadOptions) -> dict[Season, MeanRose]:
    """The seasons that the table has. Frequencies are used as printed."""
    rows = read_table(files, path, [SEASON, DIRECTION, FREQUENCY, SPEED], options)
    above = rows[0]  # a blank season repeats the one above, as a merged cell does
    season_from = {row.line: (above := row if row.has(SEASON.key) else above) for row in rows}
    winds = collect(rows, lambda row: _wind(row, season_from[row.line].choice(SEASON.key, _SEASON_OF_WORD)))
    seasons = {}
    with Faults() as faults:
        for season in sorted({wind.season for wind in winds}):
            with faults.catch():
                seasons[season] = _season([wind for wind in winds if wind.season is season])
    return seasons


def _wind(row: Row, season: Season) -> _Wind:
    degrees = row.direction(DIRECTION.key)
    percent = row.number(FREQUENCY.key, at_least=0, at_most=100)
    if degrees is None:
        return _Wind(row, season, _CALM, percent, 0.0)
    speed = row.number(SPEED.key, at_least=0.1, at_most=WIND_SPEED.highest) if percent > 0 else 0.0
    return _Wind(row, season, int(sector_of(np.nan_to_num(degrees))), percent, speed)


def _season(winds: list[_Wind]) -> MeanRose:
    first, name = winds[0].row, winds[0].season.key
    by_sector: dict[int, _Wind] = {}
    problems: list[Problem] = []
    for wind in winds:
        if (earlier := by_sector.setdefault(wind.sector, wind)) is not wind:
            message = f"{_NAMES[wind.sector]} in {name} is on line {earlier.row.line} too. Keep one row."
            problems.append(wind.row.problem(DIRECTION.key, message))
    if missing := [point for sector, point in enumerate(_NAMES) if sector not in by_sector]:
        message = f"{name} has no row for {', '.join(missing)}. Add each, with 0 if it never occurs."
        problems.append(first.problem(DIRECTION.key, message))
    if not problems and abs((total := sum(wind.percent for wind in winds)) - 100) > TOLERANCE_PERCENT:
        message = f"{name} adds up to {total:.4g} %, not 100. Give percentages of that season's hours, calms included."
        problems.append(first.problem(FREQUENCY.key, message))
    if problems:
        raise InputError(*problems)
    percent, speed = np.transpose([(by_sector[n].percent, by_sector[n].speed_m_s) for n in range(SECTORS)])
    return MeanRose(percent / 100, speed, by_sector[_CALM].percent / 100)
