"""Labels that tables of several subjects have: seasons, directions, years and places."""

import re
from collections.abc import Mapping

import numpy as np

from generator.readers.machinery import dates
from generator.readers.machinery.columns import Label
from generator.readers.machinery.directions import parse_name
from generator.readers.machinery.qualifiers import OF_A_DIRECTION, harmless
from generator.readers.machinery.rows import Row
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import fold, plain
from models.geometry.compass import POINTS, SECTORS, sector_of
from models.weather.periods import Season

PLACE_NAMES = ("地点", "地点名", "測定局", "測定局名", "局名", "観測所", "調査地点", "測定地点", "site")
SEASONS = {
    word: season
    for season, kanji in zip(Season, "春夏秋冬", strict=True)
    for word in (season.key, kanji, f"{kanji}季", f"{kanji}期")
} | {"fall": Season.AUTUMN}
WHOLE_YEAR = ("annual", "年間", "通年", "全季", "四季", "全期間", "year", "all")
DIRECTIONS = (*POINTS, "calm")
CALM_SECTOR = SECTORS
ALL_DIRECTIONS = ("全方位", "全風向", "全体", "all")


def is_place(heading: str) -> bool:
    """Whether a heading is plainly the name of a place: 中央局, 地点A, No.1."""
    return re.fullmatch(r".+局|(?:地点|no\.|st\.)\s*\w{1,3}|\w{1,3}地点", plain(heading)) is not None


def season_label(words: Mapping[str, object], *, required: bool) -> Label:
    """Where the whole year is none of the `words`, it sums the seasons up."""
    known = set(map(fold, words))
    return Label(
        "season",
        ("季節", "時期", "期間", "調査時期", "period"),
        required,
        qualifiers=(harmless(r"\d+\s*月?\s*[~\-]\s*\d+\s*月|調査"),),
        holds=lambda text: fold(text) in known,
        is_summary=lambda text: fold(text) not in known and (is_summary(text) or fold(text) in WHOLE_YEAR),
    )


DIRECTION = Label(
    "direction",
    ("風向", "wind_direction"),
    unit="degrees",
    qualifiers=OF_A_DIRECTION,
    holds=lambda text: parse_name(text) is not None,
    is_summary=lambda text: is_summary(text) or fold(text) in ALL_DIRECTIONS,
)


def sector_in(row: Row) -> int:
    """The place of a row's direction in `DIRECTIONS`."""
    degrees = row.direction(DIRECTION.key)
    return CALM_SECTOR if degrees is None else int(sector_of(np.nan_to_num(degrees)))


def year_in(row: Row, key: str) -> int:
    return row.parsed(key, dates.parse_year, 0)
