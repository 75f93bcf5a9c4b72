"""A month of provisional values from the Ministry of the Environment's そらまめくん.

    測定局コード,日付,時,SO2(ppm),NO(ppm),NO2(ppm),…,SPM(mg/m3),PM2.5(μg/m3),SP(mg/m3),WD(16Dir),WS(m/s),…
    13101010,2024/05/01,01,,0.001,0.021,…,0.022,9,,WSW,0.4,…

Every file has every column, and leaves blank those that its station does not measure.
"""

import math
from dataclasses import replace

from generator.readers.machinery.grid import Grid
from generator.readers.machinery.options import ReadOptions
from generator.readers.subjects.hourly.block import Block, Format
from generator.readers.subjects.hourly.formats import own_table

OWN_HEADINGS = ("測定局コード", "日付", "時", "WD(16Dir)")


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    if not grid.has_row_with(OWN_HEADINGS):
        return None
    return [_measured(block) for block in own_table.read(grid, options) or ()]


def _measured(block: Block) -> Block:
    values = {name: series for name, series in block.values.items() if not all(map(math.isnan, series))}
    return replace(block, values=values)


FORMAT = Format("Soramame", read)
