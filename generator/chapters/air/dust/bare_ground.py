"""How often the wind can raise dust from bare ground. It is a frequency, and nothing is compared with a limit."""

from collections.abc import Sequence

from generator.chapters.air.dust.schema import StationWind
from generator.chapters.air.dust.wind import record_station, speeds_from, to_10_m
from generator.project.block import Input
from generator.project.context import Context
from generator.project.weather import hourly_wind
from generator.results.recorder import Scope
from generator.results.records import Level, Value
from models.air.bare_ground import LEAST_SHARE_OF_YEAR, StrongWinds, Tally
from models.common.units import percent
from models.geometry.compass import POINTS
from models.weather.working_hours import covers_year

METHOD = "dust_bare_ground"


def record_bare_ground(context: Context, section: Scope, choice: StationWind) -> None:
    scope, station, words = section.at("bare_ground"), hourly_wind(context, choice.station), context.words
    winds = StrongWinds(station.weather, to_10_m(scope, METHOD, station.anemometer_height_m, choice.exponent_to_10_m))
    record_station(scope, station)
    valid_from, uses = [*station.hours_from, choice.input("station")], speeds_from(station, choice)

    whole = winds.tally()
    valid = _record_valid(scope, whole, valid_from)
    _record_strong(scope, whole, valid, uses)
    if not covers_year(whole.valid_hours, LEAST_SHARE_OF_YEAR):
        scope.find(Level.WARNING, "dust_part_of_year", hours=valid["hours"])
    for month in winds.months:
        here = scope.at("months").at(str(month), words["dust.month"].format(month=month))
        tally = winds.tally(month=month)
        _record_strong(here, tally, _record_valid(here, tally, valid_from), uses)
    by_month, months = {}, winds.months
    for sector, point in enumerate(POINTS):
        here = scope.at("directions").at(point, words[f"point.{point}"])
        _record_strong(here, winds.tally(sector=sector), valid, uses)
        by_month[point] = [winds.tally(month=month, sector=sector).hours for month in months]
    scope.dataset("hours_by_month", {"months": months, "hours": by_month}, uses, words["dust.hours_by_month"])


def _record_valid(scope: Scope, tally: Tally, uses: Sequence[Input]) -> dict[str, Value]:
    return {
        "hours": scope.add("valid_hours", tally.valid_hours, "h", 0, uses=uses),
        "days": scope.add("valid_days", tally.valid_days, "d", 0, uses=uses),
    }


def _record_strong(scope: Scope, tally: Tally, valid: dict[str, Value], uses: Sequence[Input]) -> None:
    for key, number in (("hours", tally.hours), ("days", tally.days)):
        if (whole := valid[key]).value:
            count = scope.add(key, number, whole.unit, 0, methods=[METHOD], uses=uses)
            share, terms = percent(number, whole.value), {"n": count, "N": whole}
            scope.add(f"share_of_{key}", share, "%", 1, small=True, formula="100 × n / N", terms=terms)
