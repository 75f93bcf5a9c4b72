"""A table of sampled air: a row for each place and date or season, and a column for each substance.

調査地点,採取日,塩化水素(ppm),水銀(µg/m³),ダイオキシン類(pg-TEQ/m³),降下ばいじん(t/km²/月)
計画地,2024/4/15,<0.001,0.0021,0.025,2.4
"""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from generator.errors import InputError
from generator.readers.machinery import dates
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Reading, Row, collect, read_table
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly.formats.own_table import STATION, SUMMARIES
from models.air.pollutants import DUST_FALL, ambient_unit
from models.periods import Season

SUBSTANCES = {
    "HCl": ("塩化水素", "hydrogen_chloride"),
    "Hg": ("水銀", "ガス状水銀", "水銀及びその化合物", "mercury"),
    "dioxins": ("ダイオキシン類", "ダイオキシン", "DXNs"),
    DUST_FALL: ("降下ばいじん", "降下ばいじん量"),
}
COLUMNS = (
    Column("place", STATION.names, required=False),
    Column("date", ("日付", "年月日", "採取日", "調査日", "測定日", "開始日"), required=False),
    Column("season", ("季節", "時期", "調査時期"), required=False),
    Column("fiscal_year", ("年度",), required=False),
    *(Column(key, names, False, ambient_unit(key), needs_unit=True) for key, names in SUBSTANCES.items()),
)
SEASONS = {
    word: season
    for season, kanji in zip(Season, "春夏秋冬", strict=True)
    for word in (season.key, kanji, f"{kanji}季", f"{kanji}期")
} | {"fall": Season.AUTUMN}


@dataclass(frozen=True)
class Sample:
    """It has a date, a season or both. `place` is empty in a table of one place."""

    row: Row
    place: str
    date: datetime.date | None
    season: Season | None
    fiscal_year: int | None
    readings: Mapping[str, Reading]


def read_samples(files: Files, path: Path, options: ReadOptions) -> list[Sample]:
    """The rows that hold a result. Rows of means and extremes are passed over."""
    rows = [
        row
        for row in read_table(files, path, COLUMNS, options)
        if not any(_is_summary(row.raw(key)) for key in ("place", "date", "season"))
    ]
    named, dated = (any(row.has(key) for row in rows) for key in ("place", "date"))
    samples = collect([row for row in rows if any(map(row.has, SUBSTANCES))], lambda row: _sample(row, named, dated))
    seen: dict[object, Sample] = {}
    for sample in samples:
        for key in sample.readings if dated else ():
            if (first := seen.setdefault((fold(sample.place), sample.date, key), sample)) is not sample:
                message = f"line {first.row.line} has this place and date too. Both count as samples: check them."
                files.warn(sample.row.problem(key, message))
    return samples


def _is_summary(text: str) -> bool:
    return fold(text).removeprefix("期間").removeprefix("四季").removeprefix("年") in SUMMARIES


def _sample(row: Row, named: bool, dated: bool) -> Sample:
    if not dated and not row.has("season"):
        raise InputError(row.problem("season", "the sample has no time. Give it a date (採取日) or a season (季節)."))
    readings = {key: row.reading(key) for key in SUBSTANCES if row.has(key)}
    if negative := [key for key, reading in readings.items() if (reading.value or 0) < 0]:
        raise InputError(*(row.problem(key, "cannot be less than 0. Correct it.") for key in negative))
    try:
        year = dates.parse_year(row.text("fiscal_year")) if row.has("fiscal_year") else None
    except CellError as error:
        raise InputError(row.problem("fiscal_year", str(error))) from None
    season = row.choice("season", SEASONS) if row.has("season") else None
    return Sample(row, row.text("place") if named else "", row.date("date") if dated else None, season, year, readings)
