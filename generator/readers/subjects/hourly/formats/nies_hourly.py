"""Hourly values from the National Institute for Environmental Studies (大気汚染常時監視データ 時間値).

    測定年度,測定局コード,市町村コード,測定項目コード,測定単位コード,測定月,測定日,01h,02h,…,24h
    2023,13101010,13101,NO2 ,PPB , 4, 1,  12,  11,…,9999

A row is one day of one item at one station. The year is fiscal, and every month has 31 rows.
"""

from dataclasses import replace

from generator.readers.machinery.columns import Schema
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.hourly import timing
from generator.readers.subjects.hourly.block import Block, Format
from generator.readers.subjects.hourly.elements import ELEMENT_COLUMNS
from generator.readers.subjects.hourly.formats import own_table

OWN_HEADINGS = ("測定局コード", "測定項目コード", "01h")
NO_VALUE_CODES = (9997, 9998, 9999)  # in error, not measured, missing
ITEM_CODES = {
    "SPM": ("SPMB", "SPMP"),
    "PM2.5": ("PMFL", "PMBH"),
    "solar_radiation": ("SUN",),
    "net_radiation": ("NETR",),
}
"""Those that a table of the user's own would not have."""
SCHEMA = Schema(
    timing.HOUR,
    timing.FISCAL_YEAR,
    timing.MONTH,
    replace(timing.DAY, aliases=("測定日",)),
    own_table.STATION_CODE,
    *(replace(column, aliases=(*column.aliases, *ITEM_CODES.get(column.key, ()))) for column in ELEMENT_COLUMNS),
    unneeded=("市町村コード",),
    items=("測定項目コード",),
    units=("測定単位コード",),
)


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    if not grid.has_row_with(OWN_HEADINGS):
        return None
    coding = options.direction_coding or "north_is_16"
    own = options.but(direction_coding=coding, missing=(*options.missing, *NO_VALUE_CODES))
    return own_table.read_as(SCHEMA, grid, own, "end")


FORMAT = Format("NIES hourly", read)
