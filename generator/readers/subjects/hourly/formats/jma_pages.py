"""The hourly page of one day from JMA's 過去の気象データ検索, saved as a table with a date column.

    date,時,気温 (℃),風向・風速(m/s),風向・風速(m/s).1,全天 日射量 (MJ/㎡),雲量
    2023-03-17,時,気温 (℃),風速,風向,全天 日射量 (MJ/㎡),雲量
    2023-03-17,1,2.2,3.2 ),南南西 ),,10-

The page does not name its station, so the file's name does: tokyo_20230317.csv.
"""

import re
from itertools import pairwise, zip_longest

from generator.readers.machinery.faults import Faults
from generator.readers.machinery.fields import Body
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly.block import Block, Format, read_elements
from generator.readers.subjects.hourly.elements import ELEMENT_COLUMNS
from generator.readers.subjects.hourly.timing import TIME_COLUMNS, read_labels

COLUMNS = (*TIME_COLUMNS, *ELEMENT_COLUMNS)
WIND_HEADINGS = {fold("風向・風速(m/s)"), fold("風速・風向(m/s)")}
WIND_PARTS = ("風速", "平均風速", "風向")
_STATION_AND_DAY = re.compile(r"(?:^|/)([^/\d][^/]*?)[-_ ]?\d{4}[-_]?\d\d[-_]?\d\d(?!\d)[^/]*$")


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    for start, (upper, lower) in enumerate(pairwise(grid.top)):
        if "風向" in lower and not WIND_HEADINGS.isdisjoint(map(fold, upper)):
            headings = [part if part in WIND_PARTS else name for name, part in zip_longest(upper, lower, fillvalue="")]
            return [_block(Body.under(grid, range(start, start + 2), headings, options))]
    return None


def _block(body: Body) -> Block:
    file = body.grid.name
    fields = body.fields(COLUMNS)
    with Faults() as faults:
        values = read_elements(fields, faults)
        hours = read_labels(file, fields).hours_ending()
    named = _STATION_AND_DAY.search(file)
    return Block(file, named[1] if named else "", body.lines, hours, values, body.warnings, named_in_file=False)


FORMAT = Format("JMA daily pages", read)
