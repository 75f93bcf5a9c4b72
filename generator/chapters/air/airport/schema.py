"""`air.airport` in the project file. Runways, routes and flights are in `airfield`."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from generator.chapters.air.airport.sources import (
    AccessRoad,
    Apron,
    Boiler,
    CarPark,
    EngineTest,
    ExhaustHeight,
    GroundVehicles,
    Taxiway,
    scenario_faults,
)
from generator.chapters.air.point_sources import PointSourceActivity
from generator.chapters.air.vehicle_factors import SHARES_WITHIN, VehicleFactors
from generator.errors import InputError, suggest
from generator.project.airfield import Airfield
from generator.project.block import Fault
from generator.project.context import Context
from generator.project.data_file import DataFile
from generator.project.fields import Id, Prose, Typed, between
from generator.project.weather import NeedsStability
from generator.readers.subjects.aircraft_engines import Fleet, read_engines
from models.air.aircraft import CEILING_M, Power


class Airport(PointSourceActivity, NeedsStability):
    engines: DataFile
    """For each type and mode: aircraft, mode, engines, fuel_kg_s (of one engine), nox_g_kg and spm_g_kg."""
    engines_source: Prose | None = None
    """Where that table comes from."""
    engine_height_m: ExhaustHeight
    """Height of the exhaust of an aircraft on the ground."""
    taxiways: list[Taxiway]
    aprons: list[Apron] = Field(default_factory=list)
    engine_tests: list[EngineTest] = Field(default_factory=list)
    ground_vehicles: list[GroundVehicles] = Field(default_factory=list)
    access_roads: list[AccessRoad] = Field(default_factory=list)
    car_parks: list[CarPark] = Field(default_factory=list)
    boilers: list[Boiler] = Field(default_factory=list)
    emission_factors: dict[Id, VehicleFactors] = Field(default_factory=dict)
    """By scenario, for access roads and car parks."""
    spacing_m: Annotated[float, between(5, 200), Typed] = 50
    """Between the points that stand for a line or an area."""
    roadside_m: Annotated[float, between(10, 500), Typed] = 100
    """The maximum is not sought this near an access road, where the road model is the one to use."""

    def taxiway_of(self, route_id: str) -> Taxiway | None:
        return next((taxiway for taxiway in self.taxiways if route_id in taxiway.routes), None)

    def faults(self, context: Context) -> Iterator[Fault]:
        project = context.project
        yield from project.needs("airfield", because="it holds the runways, routes and flights of air.airport")
        yield from project.needs("weather", because="air quality is predicted from the weather")
        yield from project.needs("site", because="the airport's maximum is sought outside the site")
        if self.no2_conversion.method == "road_manual":
            message = "cannot convert a fall in NOx, which future less present can be. Use power_law or exponential."
            yield Fault(self.no2_conversion.input("method"), message)
        if self.access_roads or self.car_parks:
            yield from scenario_faults(context, self.input("emission_factors"), self.emission_factors, "its factors")
        elif self.emission_factors:
            yield from self.has_no_use_for("emission_factors", because="there is no access road or car park")
        if self.aprons and abs((total := math.fsum(apron.share for apron in self.aprons)) - 1) > SHARES_WITHIN:
            yield Fault(self.input("aprons"), f"their shares add up to {total:g}. Make it 1.")
        if project.airfield:
            yield from self._route_faults(project.airfield)

    def _route_faults(self, airfield: Airfield) -> Iterator[Fault]:
        ids = [route.id for route in airfield.routes]
        for taxiway in self.taxiways:
            for route_id in taxiway.routes:
                if route_id not in ids:
                    yield Fault(taxiway.input("routes"), f"{route_id} is not a route. {suggest(route_id, ids)}")
                elif self.taxiway_of(route_id) is not taxiway:
                    yield Fault(taxiway.input("routes"), f"route {route_id} has another taxiway. Keep one.")
        for route in airfield.routes:
            if not self.taxiway_of(route.id):
                yield Fault(self.input("taxiways"), f"none serves route {route.id}. Add it to the `routes` of one.")
            if max(height for _, height in route.profile) < CEILING_M:
                message = f"stops below {CEILING_M:g} m, to which emissions are counted. Extend it."
                yield Fault(route.input("profile"), message)

    def read(self, context: Context) -> Fleet:
        """The types that fly or are tested."""
        fleet = read_engines(context.files, self.engines.path(context), self.engines)
        assert context.project.airfield
        scenarios = [s for s in context.project.airfield.scenarios if s.operations.path(context).exists()]
        flown = {each.aircraft for scenario in scenarios for each in context.read(scenario) if each.per_day}
        faults = [
            Fault(test.input("aircraft"), f"is not in {self.engines.file}. {suggest(test.aircraft, fleet)}")
            for test in self.engine_tests
            if test.aircraft not in fleet
        ]
        for name in sorted(flown):
            if name not in fleet:
                faults.append(Fault(self.input("engines"), f"has no rows for {name}, which flies. Add them."))
            elif self.aprons and Power.APU not in fleet[name]:
                message = f"has no apu row for {name}. Add it, with 0 engines if the type has none."
                faults.append(Fault(self.input("engines"), message))
        if faults:
            raise InputError(*map(context.problem, faults))
        used = flown | {test.aircraft for test in self.engine_tests}
        return {name: settings for name, settings in fleet.items() if name in used}
