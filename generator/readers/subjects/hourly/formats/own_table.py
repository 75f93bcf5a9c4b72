"""The user's own hourly table: a row for each hour, a column for each element, and perhaps one for the station."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from generator.readers.machinery.faults import CellError, Faults
from generator.readers.machinery.fields import TOTALS, Body, Field
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.headings import Column, best_header
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import fold, narrow
from generator.readers.subjects.hourly.block import Block, Format, read_below_limit, read_elements
from generator.readers.subjects.hourly.elements import ELEMENT_COLUMNS, ELEMENTS
from generator.readers.subjects.hourly.timing import TIME_COLUMNS, read_labels, settle_hour_label

STATION = Column(
    "station", ("地点", "地点名", "測定局", "測定局名", "局名", "観測所", "調査地点", "site"), required=False
)
STATION_CODE = Column("station", ("測定局コード",), required=False)
SUMMARIES = (
    *TOTALS,
    "平均",
    "平均値",
    "最大",
    "最大値",
    "最高",
    "最小",
    "最小値",
    "最低",
    "mean",
    "average",
    "max",
    "min",
)


def read(grid: Grid, options: ReadOptions) -> list[Block] | None:
    place = STATION if best_header(grid.top, (STATION,))[1] else STATION_CODE
    columns = (*TIME_COLUMNS, place, *ELEMENT_COLUMNS)
    _, named = best_header(grid.top, columns)
    if named.isdisjoint(ELEMENTS):
        return None
    body = _without_row_numbers(Body.find(grid, columns, options, SUMMARIES))
    body.check_unit_keys(ELEMENT_COLUMNS)
    fields = body.fields(columns)
    if fields.keys().isdisjoint(ELEMENTS):
        return None
    with Faults() as faults:
        values = read_elements(fields, faults)
        with faults.catch():
            rows_by_station = _rows_by_station(fields.get(place.key), len(body.lines))
        labels = read_labels(grid.name, fields)
        label, inferences = settle_hour_label(labels, options.hour_label)
    hours = labels.hours_ending(label)
    warnings = (
        *body.warnings,
        *inferences,
        *body.likely_slips((place if place.key in fields else STATION, *ELEMENT_COLUMNS)),
    )
    below_limit = read_below_limit(fields)
    return [
        Block(
            grid.name,
            station,
            [body.lines[row] for row in rows],
            [hours[row] for row in rows],
            {name: [series[row] for row in rows] for name, series in values.items()},
            warnings,
            named_in_file=bool(station),
            below_limit={name: [marks[row] for row in rows] for name, marks in below_limit.items()},
        )
        for station, rows in rows_by_station.items()
    ]


def _without_row_numbers(body: Body) -> Body:
    """A column headed No. that counts the rows is not nitrogen monoxide."""

    def counts_rows(heading: str, cells: Sequence[str]) -> bool:
        if fold(heading) != "no":
            return False
        steps = [int(b) - int(a) for a, b in pairwise(cell for cell in cells if cell.isdecimal() and len(cell) < 10)]
        return narrow(heading).endswith(".") or 2 * steps.count(1) > len(steps) > 0

    pairs = zip(body.headings, body.cells, strict=False)
    return replace(body, headings=tuple("" if counts_rows(heading, cells) else heading for heading, cells in pairs))


def _rows_by_station(field: Field | None, count: int) -> dict[str, list[int]]:
    rows = defaultdict(list)
    for row, station in enumerate(field.parse(_station) if field else [""] * count):
        rows[station].append(row)
    return rows


def _station(text: str) -> str:
    if not text:
        raise CellError(text, "has no value. Name the station in every row.")
    return text


FORMAT = Format("hourly table", read)
