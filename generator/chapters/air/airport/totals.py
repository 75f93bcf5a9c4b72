"""Records the flights and the yearly emissions of each scenario."""

import math
from collections.abc import Mapping, Sequence

from generator.chapters.air.airport.inventory import KINDS, Emission, by_band, by_id
from generator.chapters.air.airport.schema import Airport
from generator.project.airfield import Airfield, Scenario
from generator.project.context import Context
from generator.results.recorder import Scope
from generator.results.records import Level, Value
from models.air.pollutants import Pollutant
from models.air.vehicle_factors import EXHAUST
from models.common.text import Text
from models.traffic.airfield import Movements, Operation, TimeBand

Totals = dict[tuple[Pollutant, str], Value]
UNIT = "kg/year"
MOST_IMBALANCE = 0.05  # between departures and arrivals


def term(scope: Scope, key: str) -> Text:
    return scope.recorder.words[f"airport.{key}"]


def step(scope: Scope, key: str) -> Scope:
    return scope.at(key, term(scope, key))


def band_name(scope: Scope, band: TimeBand) -> Text:
    return term(scope, "band").format(start=band.start_h, end=band.end_h)


def record_engines(context: Context, section: Scope, airport: Airport) -> None:
    content = {
        name: {
            power: {"engines": engines.count, "fuel_kg_s": engines.fuel_kg_s, **engines.index_g_kg}
            for power, engines in settings.items()
        }
        for name, settings in context.read(airport).items()
    }
    section.dataset("engines", {"types": content}, [airport.input("engines")], term(section, "engines"))


def record_movements(context: Context, scope: Scope, airfield: Airfield, scenario: Scenario) -> None:
    """`<scenario>.movements.`: by route and band, by band, by type, and in all."""
    flights, at = context.read(scenario), step(scope, "movements")

    def add(where: Scope, key: str, name: Text, among: Sequence[Movements]) -> Value:
        count = math.fsum(flight.per_day for flight in among)
        return where.add(key, count, "movements/day", 2, name=name, uses=[scenario.input("operations")])

    def add_bands(where: Scope, among: Sequence[Movements]) -> None:
        for band in by_band(among):
            add(step(where, "bands"), str(band), band_name(scope, band), [f for f in among if f.band == band])
        add(where, "all", term(scope, "all"), among)

    add_bands(at, flights)
    for name in sorted({flight.aircraft for flight in flights}):
        add(step(at, "aircraft"), name, Text.of(name), [flight for flight in flights if flight.aircraft == name])
    for route in by_id(airfield.routes):
        if own := [flight for flight in flights if flight.route == route.id]:
            add_bands(step(at, "routes").at(route), own)
    operations = {route.id: route.operation for route in airfield.routes}
    out, back = (add(at, op, term(scope, op), [f for f in flights if operations[f.route] is op]) for op in Operation)
    if not math.isclose(out.value, back.value, rel_tol=MOST_IMBALANCE):
        scope.find(Level.WARNING, "airport_unbalanced", scenario=scenario.label, departures=out, arrivals=back)


def record_totals(scope: Scope, emissions: Sequence[Emission]) -> Totals:
    """`<scenario>.emission.<pollutant>.<kind or all>`."""
    totals: Totals = {}
    for pollutant in EXHAUST:
        at, kinds = scope.at("emission").at(pollutant), {}
        for kind in KINDS:
            if own := [e for e in emissions if (e.pollutant, e.place.kind) == (pollutant, kind)]:
                kinds[kind] = at.add(
                    kind,
                    math.fsum(grams for emission in own for grams in emission.grams.values()) / 1000,
                    UNIT,
                    _decimals(pollutant),
                    name=term(scope, kind),
                    small=True,
                    methods=[method for emission in own for method in emission.methods],
                    uses=[source for emission in own for source in emission.uses],
                )
        total, formula = math.fsum(value.value for value in kinds.values()), " + ".join(kinds)
        whole = at.add("all", total, UNIT, _decimals(pollutant), name=term(scope, "all"), formula=formula, terms=kinds)
        totals |= {(pollutant, kind): value for kind, value in (kinds | {"all": whole}).items()}
    return totals


def record_change(scope: Scope, future: Totals, present: Mapping[tuple[Pollutant, str], Value]) -> None:
    """`<scenario>.change.<pollutant>.<kind or all>`."""
    for (pollutant, kind), value in future.items():
        terms = {"F": value, "P": present[pollutant, kind]}
        change, at = value.value - terms["P"].value, step(scope, "change").at(pollutant)
        at.add(
            kind, change, UNIT, _decimals(pollutant), name=term(scope, kind), small=True, formula="F - P", terms=terms
        )


def _decimals(pollutant: Pollutant) -> int:
    return 0 if pollutant is Pollutant.NOX else 1
