"""The hourly page of one day from JMA's 過去の気象データ検索, saved as a table with a date column.

    date,時,気温 (℃),風向・風速(m/s),風向・風速(m/s).1,全天 日射量 (MJ/㎡),雲量
    2023-03-17,時,気温 (℃),風速,風向,全天 日射量 (MJ/㎡),雲量
    2023-03-17,1,2.2,3.2 ),南南西 ),,10-

The page does not name its station, so the file's name does: tokyo_20230317.csv.
"""

import re
from dataclasses import replace
from itertools import pairwise, zip_longest

from generator.readers.machinery.framing import frames_under
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import laid_out, table_of
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly.block import Block, Format, blocks_of
from generator.readers.subjects.hourly.formats.jma_download import SCHEMA

WIND_HEADINGS = {fold("風向・風速(m/s)"), fold("風速・風向(m/s)")}
SPEEDS = ("風速", "平均風速")
_STATION_AND_DAY = re.compile(r"(?:^|/)([^/\d][^/]*?)[-_ ]?\d{4}[-_]?\d\d[-_]?\d\d(?!\d)[^/]*$")


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    for start, (upper, lower) in enumerate(pairwise(grid.top)):
        if "風向" in lower and not WIND_HEADINGS.isdisjoint(map(fold, upper)):
            pairs = zip_longest(upper, lower, fillvalue="")
            headings = [
                (part, "(m/s)") if part in SPEEDS else (part if part == "風向" else name,) for name, part in pairs
            ]
            frames = frames_under(grid, range(start, start + 2), headings, SCHEMA, options)
            named = _STATION_AND_DAY.search(grid.name)
            blocks = (block for frame in frames for block in blocks_of(table_of(laid_out(frame)), "end"))
            return [replace(block, station=named[1] if named else "", named_in_file=False) for block in blocks]
    return None


FORMAT = Format("JMA daily pages", read)
