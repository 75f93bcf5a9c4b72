"""Annual statistics of monitoring stations: NIES annual files (月間値・年間値データ) and the user's own tables.

A table has either a column that names the pollutant, as NIES files do, or a pair of columns for each pollutant.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from generator.errors import InputError
from generator.readers.machinery.dates import parse_year
from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import Body
from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import Grid, read_grids
from generator.readers.machinery.headings import Column, best_header
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Row, collect
from generator.readers.machinery.text import fold, narrow
from models.air.pollutants import Pollutant

NAMES = {
    Pollutant.NO: ("NO", "一酸化窒素"),
    Pollutant.NO2: ("NO2", "二酸化窒素"),
    Pollutant.NOX: ("NOx", "窒素酸化物"),
    Pollutant.SO2: ("SO2", "二酸化硫黄"),
    Pollutant.SPM: ("SPM", "浮遊粒子状物質"),
    Pollutant.PM25: ("PM2.5", "PM25", "微小粒子状物質"),
}
MEAN = ("mean", "年平均値", "年平均", "annual_mean")
DAILY_98 = ("98", "98%値", "年間98%値", "日平均値の年間98%値", "daily_98")
DAILY_2_EXCLUDED = ("2excl", "2%除外値", "日平均値の2%除外値", "日平均値の年間2%除外値", "2_excluded")

YEAR = Column("fiscal_year", ("年度", "測定年度", "year", "fy"))
KEYS = (
    YEAR,
    Column("station", ("測定局名", "測定局", "局名", "station_name"), required=False),
    Column("code", ("測定局コード", "station_code"), required=False),
    Column("hours", ("測定時間", "有効測定時間", "valid_hours"), required=False),
    Column("pollutant", ("項目コード_英数字", "項目", "物質"), required=False),
)


@dataclass(frozen=True)
class StationYear:
    """One pollutant at one station in one fiscal year. `daily` is the 98 % value or the 2 %-excluded value."""

    station: str
    code: str
    fiscal_year: int
    pollutant: Pollutant
    mean: float
    daily: float | None
    hours: float | None

    @property
    def key(self) -> tuple[str, int]:
        return self.code or self.station, self.fiscal_year


def _statistics(pollutant: Pollutant, prefixes: Sequence[str]) -> tuple[Column, Column]:
    """The columns of the mean and the daily value, headed by each of `prefixes` and the statistic's name."""

    def column(names: Sequence[str]) -> Column:
        key, *aliases = (f"{prefix}_{name}".lstrip("_") for prefix in prefixes for name in names)
        return Column(key, tuple(aliases), required=False, unit=pollutant.units.ambient)

    return column(MEAN), column(DAILY_2_EXCLUDED if pollutant in (Pollutant.SO2, Pollutant.SPM) else DAILY_98)


WIDE = {pollutant: _statistics(pollutant, names) for pollutant, names in NAMES.items()}
LONG = {pollutant: _statistics(pollutant, [""]) for pollutant in NAMES}
COLUMNS = (*KEYS, *(column for pair in WIDE.values() for column in pair))


def holds_station_years(grid: Grid) -> bool:
    """Whether a table has fiscal years and annual means."""
    means = [mean for mean, _ in (*WIDE.values(), LONG[Pollutant.NO2])]
    _, keys = best_header(grid.top, (YEAR, *means))
    return YEAR.key in keys and len(keys) > 1


def read_station_years(files: Files, sources: Sequence[tuple[Path, ReadOptions]]) -> list[StationYear]:
    """Every record that has an annual mean, in order of station and year."""
    found: dict[tuple[tuple[str, int], Pollutant], tuple[StationYear, Row]] = {}
    with Faults() as faults:
        for path, options in sources:
            for document in files.documents(path):
                with faults.catch():
                    grids = read_grids(document, options)
                    if not (tables := list(filter(holds_station_years, grids))):
                        remedy = "Head the columns 年度 and, for example, NO2年平均値(ppm)."
                        raise grids[0].error(None, f"has no annual statistics of stations. {remedy}")
                    for record, row in (pair for grid in tables for pair in _records(files, grid, options)):
                        earlier, first = found.setdefault((record.key, record.pollutant), (record, row))
                        if earlier != record:
                            message = f"this station and year have other figures at {first.file}:{first.line}."
                            faults.add(row.problem(YEAR.key, f"{message} Keep one, or add a column 測定局."))
    return [record for _, (record, _) in sorted(found.items())]


def _records(files: Files, grid: Grid, options: ReadOptions) -> Iterator[tuple[StationYear, Row]]:
    body = Body.find(grid, COLUMNS, options)
    files.warn(*body.warnings)
    keys = body.fields(KEYS)
    named = [fold(cell) for cell in keys["pollutant"].filled_down().cells] if "pollutant" in keys else None
    keys |= {key: keys[key].filled_down() for key in ("station", "code") if key in keys}
    for pollutant, (mean, daily) in (WIDE if named is None else LONG).items():
        spellings = set(map(fold, NAMES[pollutant]))
        if not (indices := [i for i in range(len(body.lines)) if named is None or named[i] in spellings]):
            continue
        fields = keys | body.fields((mean, daily))
        rows = [row for i in indices if (row := Row(grid.name, body.lines[i], i, fields)).has(mean.key)]
        make = partial(_record, pollutant=pollutant, mean=mean.key, daily=daily.key, station=options.station or "")
        yield from zip(collect(rows, make), rows, strict=True)


def _record(row: Row, pollutant: Pollutant, mean: str, daily: str, station: str) -> StationYear:
    try:
        year = parse_year(re.sub(r"^FY\s*|度$", "", narrow(row.text(YEAR.key)), flags=re.IGNORECASE))
    except CellError as error:
        raise InputError(row.problem(YEAR.key, str(error))) from None
    # No ambient annual statistic comes near this in the standard's unit, but one in ppb or µg/m³ passes it.
    most = 500.0 if pollutant is Pollutant.PM25 else 0.9
    figures = row.number(mean, at_least=0), row.optional_number(daily, at_least=0)
    for key, figure in zip((mean, daily), figures, strict=True):
        if figure and figure > most:
            raise InputError(
                row.problem(key, f"is too high for {pollutant.units.ambient}. Put the unit in the heading.")
            )
    name, code = row.optional_text("station") or station, row.optional_text("code") or ""
    return StationYear(name or code, code, year, pollutant, *figures, row.optional_number("hours", at_least=0))
