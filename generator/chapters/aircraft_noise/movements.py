"""A scenario's movements by route, type and the three parts of the day that Lden tells apart."""

import math
from collections import defaultdict
from collections.abc import Iterable

from generator.project.airfield import Airfield, Scenario
from generator.results.recorder import Scope
from models.acoustics.aircraft_indices import DayPart
from models.traffic.airfield import Movements

Timetable = dict[str, dict[str, dict[DayPart, float]]]
UNIT = "movements/day"


def timetable(movements: Iterable[Movements]) -> Timetable:
    """By route, type and part of the day, for what flies."""
    table: Timetable = defaultdict(lambda: defaultdict(lambda: dict.fromkeys(DayPart, 0.0)))
    for each in movements:
        if each.per_day:
            table[each.route][each.aircraft][DayPart.at(each.band.start_h)] += each.per_day
    return {route: dict(types) for route, types in table.items()}


def record_movements(at: Scope, airfield: Airfield, scenario: Scenario, table: Timetable) -> None:
    uses = [scenario.input("operations")]

    def totals(here: Scope, rows: list[dict[DayPart, float]]) -> None:
        sums = [here.add(part, math.fsum(row[part] for row in rows), UNIT, 2, uses=uses) for part in DayPart]
        here.add("all", math.fsum(each.value for each in sums), UNIT, 2, uses=sums)

    for route in airfield.routes:
        if route.id in table:
            totals(at.at("routes").at(route), list(table[route.id].values()))
    totals(at, [row for types in table.values() for row in types.values()])
    plain = {route: {name: list(row.values()) for name, row in types.items()} for route, types in table.items()}
    at.dataset("types", plain, uses)
