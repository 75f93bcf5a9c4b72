"""Records the flights and the yearly emissions of each scenario."""

from collections.abc import Mapping, Sequence

from generator.chapters.air.airport.inventory import RecordedFactors, TracedEmission, by_id
from generator.chapters.air.airport.schema import Airport
from generator.chapters.air.vehicle_emissions import record_vehicle_factors
from generator.project.airfield import Airfield, Scenario
from generator.project.context import Context
from generator.results.recorder import Scope
from generator.results.records import Level, Value
from models.air.airport import total_kg
from models.air.pollutants import Pollutant
from models.common.text import Text
from models.traffic.airfield import Movements, Operation, TimeBand, by_band, is_balanced, per_day

Emissions = Mapping[Pollutant, Sequence[TracedEmission]]
Totals = dict[tuple[Pollutant, str], Value]
OF_AIRCRAFT = ("taxi", "takeoff", "climb", "approach", "apu", "engine_tests")
KINDS = (*OF_AIRCRAFT, "ground_vehicles", "access_roads", "car_parks", "boilers")
UNIT, DECIMALS = "kg/year", {Pollutant.NOX: 0, Pollutant.SPM: 1}


def band_name(scope: Scope, band: TimeBand) -> Text:
    return scope.recorder.words["airport.band"].format(start=band.start_h, end=band.end_h)


def record_engines(context: Context, section: Scope, airport: Airport) -> None:
    content = {
        name: {
            power: {"engines": engines.count, "fuel_kg_s": engines.fuel_kg_s, **engines.index_g_kg}
            for power, engines in settings.items()
        }
        for name, settings in context.read(airport).items()
    }
    section.dataset("engines", {"types": content}, [airport.input("engines")])


def record_factors(context: Context, scope: Scope, airport: Airport, scenario: Scenario) -> RecordedFactors:
    """`<scenario>.factors.<kind>.<road or car park>`."""
    factors: RecordedFactors = {}
    for kind in ("access_roads", "car_parks"):
        for driven in by_id(getattr(airport, kind)):
            at, given = scope.at("factors").at(kind).at(driven), airport.emission_factors[scenario.id]
            factors[driven.input()] = record_vehicle_factors(context, at, given, driven)
    return factors


def record_movements(context: Context, scope: Scope, airfield: Airfield, scenario: Scenario) -> None:
    """`<scenario>.movements.`: by route and band, by band, by type, and in all."""
    flights, at = context.read(scenario), scope.at("movements")

    def add(where: Scope, key: str, among: Sequence[Movements], name: Text | None = None) -> Value:
        return where.add(key, per_day(among), "movements/day", 2, name=name, uses=[scenario.input("operations")])

    def add_bands(where: Scope, among: Sequence[Movements]) -> None:
        for band, own in by_band(among).items():
            add(where.at("bands"), str(band), own, band_name(scope, band))
        add(where, "all", among)

    add_bands(at, flights)
    for name in sorted({flight.aircraft for flight in flights}):
        add(at.at("aircraft"), name, [flight for flight in flights if flight.aircraft == name], Text.of(name))
    for route in by_id(airfield.routes):
        if own := [flight for flight in flights if flight.route == route.id]:
            add_bands(at.at("routes").at(route), own)
    operations = {route.id: route.operation for route in airfield.routes}
    out, back = (add(at, op, [f for f in flights if operations[f.route] is op]) for op in Operation)
    if not is_balanced(out.value, back.value):
        scope.find(Level.WARNING, "airport_unbalanced", scenario=scenario.label, departures=out, arrivals=back)


def record_totals(scope: Scope, emissions: Emissions) -> Totals:
    """`<scenario>.emission.<pollutant>.<kind or all>`."""
    totals: Totals = {}
    for pollutant, every in emissions.items():
        at, kinds, places = scope.at("emission").at(pollutant), {}, DECIMALS[pollutant]
        for kind in KINDS:
            if own := [emission for emission in every if emission.kind == kind]:
                methods = [method for emission in own for method in emission.methods]
                uses = [source for emission in own for source in emission.uses]
                kinds[kind] = at.add(kind, total_kg(own), UNIT, places, small=True, methods=methods, uses=uses)
        whole = at.add("all", total_kg(every), UNIT, places, formula=" + ".join(kinds), terms=kinds)
        totals |= {(pollutant, kind): value for kind, value in (kinds | {"all": whole}).items()}
    return totals


def record_change(scope: Scope, future: Totals, present: Totals) -> None:
    """`<scenario>.change.<pollutant>.<kind or all>`."""
    for (pollutant, kind), value in future.items():
        terms = {"F": value, "P": present[pollutant, kind]}
        change, at = value.value - terms["P"].value, scope.at("change").at(pollutant)
        at.add(kind, change, UNIT, DECIMALS[pollutant], small=True, formula="F - P", terms=terms)
