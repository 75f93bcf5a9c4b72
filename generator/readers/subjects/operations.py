"""Departures and arrivals a day, by route and type, with a column for each time band.

operation,runway,route,aircraft,07-19,19-22,22-24
departure,16,1,B738,14.60,2.19,0.00
"""

import re
from collections.abc import Mapping, Sequence
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from generator.errors import InputError, Problem
from generator.readers.machinery.fields import TOTALS, Body
from generator.readers.machinery.files import Files
from generator.readers.machinery.headings import match_headings
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.table import Column, Row, collect, only_document, only_grid, rows_of
from generator.readers.machinery.text import fold, narrow
from models.airfield import Movements, Operation, TimeBand
from models.traffic import HOURS_IN_DAY

MOST_A_DAY = 5000
NUMBERING = ("no", "番号", "#")
AIRCRAFT = Column("aircraft", ("機種", "機材", "type"))
COLUMNS = (
    Column("operation", ("離着陸", "運航形態", "離着陸の別"), required=False),
    Column("runway", ("滑走路", "使用滑走路"), required=False),
    Column("route", ("経路", "飛行経路", "コース")),
    AIRCRAFT,
)
OPERATIONS = {
    **dict.fromkeys(("departure", "takeoff", "離陸", "出発"), Operation.DEPARTURE),
    **dict.fromkeys(("arrival", "landing", "着陸", "到着"), Operation.ARRIVAL),
}
_HOUR = r"(\d{1,2})(?::00|時)?"
_BAND = re.compile(rf"\D*{_HOUR}\s*[-~]\s*翌?{_HOUR}\D*")


class KnownRoute(NamedTuple):
    id: str
    operation: Operation
    runway: str


def parse_band(text: str) -> TimeBand | None:
    """07-19, 7:00～19:00 or 夜間（22～7時）."""
    if not (parts := _BAND.fullmatch(narrow(text))):
        return None
    start, end = map(int, parts.groups())
    is_band = start < HOURS_IN_DAY and end <= HOURS_IN_DAY and start != end
    return TimeBand(start, end or HOURS_IN_DAY) if is_band else None


def aircraft_of(row: Row) -> str:
    """A type names results, and is matched between tables, so it is kept narrow and in capitals."""
    name = narrow(row.text("aircraft")).upper()
    if not re.fullmatch(r"[\w-]{1,64}", name):
        raise InputError(row.problem("aircraft", "cannot name a type. Use letters, digits, - and _, as in B738."))
    return name


def read_operations(
    files: Files, path: Path, options: ReadOptions, routes: Mapping[str, KnownRoute]
) -> list[Movements]:
    """In order of route, type and band. `operation` and `runway`, where given, must be those of the route."""
    body = Body.find(only_grid(only_document(files, path), COLUMNS, options), COLUMNS, options)
    bands = _bands(body)
    lines: dict[tuple[str, str], int] = {}

    def movements(row: Row) -> list[Movements]:
        counts = [row.number(heading, at_least=0, at_most=MOST_A_DAY) for heading in bands]
        route, aircraft = _route(row, routes), aircraft_of(row)
        if (first := lines.setdefault((route, aircraft), row.line)) != row.line:
            raise InputError(row.problem("aircraft", f"line {first} has this route and type too. Keep one."))
        return [Movements(route, aircraft, band, count) for band, count in zip(bands.values(), counts, strict=True)]

    rows = collect(rows_of(files, body, (*COLUMNS, *map(Column, bands))), movements)
    return sorted((each for row in rows for each in row), key=lambda each: (each.route, each.aircraft, each.band))


def _route(row: Row, routes: Mapping[str, KnownRoute]) -> str:
    route = row.choice("route", routes)
    if row.has("operation") and row.choice("operation", OPERATIONS) is not route.operation:
        raise InputError(row.problem("operation", f"route {route.id} is for {route.operation}s. Correct one of them."))
    if row.has("runway") and _designator(row.text("runway")) != _designator(route.runway):
        raise InputError(row.problem("runway", f"route {route.id} uses runway {route.runway}. Correct one of them."))
    return route.id


def _designator(text: str) -> str:
    return fold(text).removeprefix("rwy").lstrip("0")  # a spreadsheet makes 7 of 07


def _are_numbers(cells: Sequence[str]) -> bool:
    return any(narrow(cell).replace(".", "").replace(",", "").isdigit() for cell in cells)


def _bands(body: Body) -> dict[str, TimeBand]:
    """By heading. Any other column of numbers is a fault, since passing it over would lose flights."""
    known = {match.index for match in match_headings(body.headings, COLUMNS)}
    bands: list[tuple[str, TimeBand]] = []
    problems = []

    def fault(message: str, heading: str = "") -> None:
        problems.append(Problem(body.grid.name, body.grid.lines[body.header], message, heading))

    for index, (heading, cells) in enumerate(zip(body.headings, body.cells, strict=False)):
        if band := parse_band(heading):
            bands.append((heading, band))
        elif index not in known and fold(heading) not in (*TOTALS, *NUMBERING) and _are_numbers(cells):
            fault("holds numbers but names no time band. Head it as in 07-19, or remove it.", heading)
    for (one, band), (other, later) in combinations(bands, 2):
        if set(band.hours) & set(later.hours):
            fault(f"overlaps the band {one}. Give each hour to one column.", other)
    if not (bands or problems):
        fault("no column is a time band. Head each column of movements with its hours, as in 07-19.")
    if problems:
        raise InputError(*problems)
    return dict(bands)
