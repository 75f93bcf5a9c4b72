"""What each source of an airport emits in a scenario, and when and where."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from generator.chapters.air.airport.schema import Airport
from generator.chapters.air.airport.sources import AccessRoad, Boiler, CarPark, GroundVehicles, Timed
from generator.chapters.air.vehicle_emissions import record_vehicle_factors
from generator.project.airfield import Airfield, Route, Scenario
from generator.project.block import Entry, Input
from generator.project.context import Context
from generator.results.recorder import Scope, Source
from models.air import shapes
from models.air.aircraft import DAYS_IN_YEAR, MODES, Mode, Power
from models.air.plume_rise import heat_emission_j_s
from models.air.pollutants import Pollutant
from models.air.vehicle_factors import EXHAUST
from models.traffic.airfield import Movements, TimeBand
from models.traffic.counts import MOTOR_VEHICLES

VEHICLE_HEIGHT_M = 1.0  # as in the road manual
OF_AIRCRAFT = ("taxi", "takeoff", "climb", "approach", "apu", "engine_tests")
KINDS = (*OF_AIRCRAFT, "ground_vehicles", "access_roads", "car_parks", "boilers")
E = TypeVar("E", bound=Entry)


@dataclass(frozen=True)
class Place:
    """Where a source emits, which is the same in every scenario. `uses` are the inputs that place it."""

    kind: str
    id: str
    shape: shapes.Shape
    uses: tuple[Input, ...]
    heat_j_s: float = 0.0


@dataclass(frozen=True)
class Emission:
    """Grams a year in each time band. `uses` give their sum, and `timing` divides it."""

    place: Place
    pollutant: Pollutant
    grams: Mapping[TimeBand, float]
    methods: tuple[str, ...]
    uses: Sequence[Source]
    timing: Sequence[Source] = ()


def by_id(entries: Iterable[E]) -> list[E]:
    """So that no sum depends on the order of a list."""
    return sorted(entries, key=lambda entry: entry.id)


def by_band(flights: Iterable[Movements], each: Mapping[str, float] | None = None) -> dict[TimeBand, float]:
    """A day's flights, or their sum of what `each` flight of a type gives."""
    parts = defaultdict(list)
    for flight in flights:
        parts[flight.band].append(flight.per_day * (each[flight.aircraft] if each else 1))
    return {band: math.fsum(parts[band]) for band in sorted(parts)}


@dataclass(frozen=True)
class Inventory:
    """`scope` is the scenario's, under which its emission factors are recorded."""

    context: Context
    airport: Airport
    airfield: Airfield
    scenario: Scenario
    scope: Scope

    def emissions(self) -> list[Emission]:
        airport = self.airport
        return [
            *(emission for route in by_id(self.airfield.routes) for emission in self._route(route)),
            *self._auxiliary_power(),
            *self._engine_tests(),
            *(emission for vehicles in by_id(airport.ground_vehicles) for emission in self._burner(vehicles)),
            *(emission for boiler in by_id(airport.boilers) for emission in self._burner(boiler)),
            *(emission for road in by_id(airport.access_roads) for emission in self._driven(road)),
            *(emission for park in by_id(airport.car_parks) for emission in self._driven(park)),
        ]

    @cached_property
    def _flights(self) -> list[Movements]:
        return [flight for flight in self.context.read(self.scenario) if flight.per_day]

    def _route(self, route: Route) -> Iterator[Emission]:
        flights, taxiway = [f for f in self._flights if f.route == route.id], self.airport.taxiway_of(route.id)
        assert taxiway
        path, height = self.airfield.flight_path(route), self.airport.engine_height_m
        for mode in MODES[route.operation]:
            minutes, uses = mode.standard_minutes(self.context.tables), [route.input("operation")]
            methods: tuple[str, ...] = ("lto_cycle",)
            shape: shapes.Shape
            if mode.power is Power.IDLE:
                kind, shape, placed = "taxi", shapes.Line(tuple(taxiway.path), height), taxiway.inputs("path", "routes")
                if taxiway.minutes:
                    minutes, methods = taxiway.minutes[self.scenario.id], ()
                    uses = [taxiway.input("minutes", self.scenario.id), taxiway.input("routes")]
            else:
                kind, placed = mode.value, self.airfield.path_inputs(route)
                in_flight = shapes.Flight(path, path.on_ground[1], height)
                shape = shapes.TakeoffRoll(path, height) if mode is Mode.TAKEOFF else in_flight
            place = Place(kind, route.id, shape, (*placed, self.airport.input("engine_height_m")))
            yield from self._flown(place, flights, mode.power, minutes, uses, methods)

    def _auxiliary_power(self) -> Iterator[Emission]:
        for apron in by_id(self.airport.aprons):
            shape = shapes.Area(tuple(apron.area), apron.height_m)
            place = Place("apu", apron.id, shape, tuple(apron.inputs("area", "height_m")))
            uses = [apron.input("apu_minutes", self.scenario.id), apron.input("share")]
            yield from self._flown(
                place, self._flights, Power.APU, apron.share * apron.apu_minutes[self.scenario.id], uses
            )

    def _flown(
        self,
        place: Place,
        flights: list[Movements],
        power: Power,
        minutes: float,
        uses: list[Input],
        methods: tuple[str, ...] = (),
    ) -> Iterator[Emission]:
        fleet, tables = (
            self.context.read(self.airport),
            [self.scenario.input("operations"), self.airport.input("engines")],
        )
        for pollutant in EXHAUST:
            once = {name: fleet[name][power].emission_g(pollutant, minutes) for name in {f.aircraft for f in flights}}
            grams = {band: DAYS_IN_YEAR * day for band, day in by_band(flights, once).items()}
            yield Emission(place, pollutant, grams, ("aircraft_emission", *methods), [*tables, *uses])

    def _engine_tests(self) -> Iterator[Emission]:
        for test in by_id(self.airport.engine_tests):
            shape = shapes.Fixed(test.position, self.airport.engine_height_m)
            placed = (*test.inputs("east_m", "north_m"), self.airport.input("engine_height_m"))
            settings = self.context.read(self.airport)[test.aircraft]
            running = [(replace(settings[Power(key)], count=test.engines), t) for key, t in test.minutes.items()]
            uses = [*test.inputs("aircraft", "engines", "minutes"), test.input("tests_per_year", self.scenario.id)]
            for pollutant in EXHAUST:
                once = math.fsum(engines.emission_g(pollutant, minutes) for engines, minutes in running)
                grams, timing = self._timed(test, once * test.tests_per_year[self.scenario.id])
                place, used = Place("engine_tests", test.id, shape, placed), [*uses, self.airport.input("engines")]
                yield Emission(place, pollutant, grams, ("aircraft_emission",), used, timing)

    def _burner(self, burner: GroundVehicles | Boiler) -> Iterator[Emission]:
        if isinstance(burner, Boiler):
            placed = burner.inputs("east_m", "north_m", "height_m", "wet_gas_m3n_h", "gas_temperature_c")
            heat = heat_emission_j_s(burner.wet_gas_m3n_h, burner.gas_temperature_c)
            place = Place("boilers", burner.id, shapes.Fixed(burner.position, burner.height_m), tuple(placed), heat)
        else:
            shape = shapes.Area(tuple(burner.area), VEHICLE_HEIGHT_M)
            place = Place("ground_vehicles", burner.id, shape, (burner.input("area"),))
        for pollutant in EXHAUST:
            factor = getattr(burner.emission_g_per_unit, pollutant)
            grams, timing = self._timed(burner, burner.fuel_per_year[self.scenario.id] * factor)
            uses = [burner.input("fuel_per_year", self.scenario.id), burner.input("emission_g_per_unit", pollutant)]
            yield Emission(place, pollutant, grams, ("airport_fuel_emission",), uses, timing)

    def _driven(self, driven: AccessRoad | CarPark) -> Iterator[Emission]:
        if isinstance(driven, AccessRoad):
            line, distance = shapes.Line(tuple(driven.path), VEHICLE_HEIGHT_M), driven.input("path")
            place, metres = Place("access_roads", driven.id, line, (distance,)), line.length_m
        else:
            area, distance = shapes.Area(tuple(driven.area), VEHICLE_HEIGHT_M), driven.input("distance_m")
            place, metres = Place("car_parks", driven.id, area, (driven.input("area"),)), driven.distance_m
        key, words = self.scenario.id, self.context.words
        at = self.scope.at("factors", words["airport.factors"]).at(place.kind, words[f"airport.{place.kind}"])
        factors = record_vehicle_factors(self.context, at.at(driven), self.airport.emission_factors[key], driven)
        for pollutant in EXHAUST:
            own = {vehicle: factors[pollutant, vehicle] for vehicle in MOTOR_VEHICLES}
            g_km = math.fsum(getattr(driven.vehicles_per_day[key], vehicle) * e.value for vehicle, e in own.items())
            grams, timing = self._timed(driven, DAYS_IN_YEAR * g_km * metres / 1000)
            uses: list[Source] = [driven.input("vehicles_per_day", key), distance, *own.values()]
            yield Emission(place, pollutant, grams, ("airport_vehicle_emission",), uses, timing)

    def _timed(self, source: Timed, grams: float) -> tuple[dict[TimeBand, float], list[Input]]:
        if source.band:
            return {source.band: grams}, [source.input("hours")]
        flights = by_band(self._flights)
        if grams and not flights:
            message = f"missing: {self.scenario.id} has no flights for this source to follow. Add it, as in 07-22."
            raise self.context.error(source.input("hours"), message)
        total = math.fsum(flights.values())
        timing = [source.input("hours"), self.scenario.input("operations")]
        return {band: grams * count / total for band, count in flights.items()}, timing
