"""Lden from the flights of each scenario: at the receptors, and as contours with their areas."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property

import numpy as np
import shapely

from generator.chapters.activity import expect
from generator.chapters.aircraft_noise.movements import Timetable, record_movements, timetable
from generator.chapters.aircraft_noise.schema import AircraftReceptor, Flights
from generator.chapters.aircraft_noise.standard import index_in_force, question
from generator.chapters.decibels import with_tenths
from generator.chapters.maps import map_content
from generator.project.airfield import Airfield, Route, Scenario
from generator.project.block import Input
from generator.project.context import Context
from generator.results.recorder import Scope
from generator.results.records import Level, Value
from models.acoustics.aircraft_indices import lden_db
from models.acoustics.flyover import Flyover, NoiseCurve
from models.acoustics.levels import energy_sum_db
from models.common.arrays import FloatArray
from models.common.text import Text
from models.geometry.contour_area import area_above_m2, is_closed
from models.geometry.grid import Grid
from models.site.receptor_height import GROUND_LEVEL_M

FEWEST_CELLS = 100  # in a contour whose area is to be trusted


@dataclass(frozen=True)
class Heard:
    """A route at some places: its slant distance, and its Lden in each scenario that flies it."""

    route: Route
    curves: list[NoiseCurve]
    nearest_m: FloatArray
    lden_db: dict[str, FloatArray]


@dataclass(frozen=True)
class Prediction:
    context: Context
    section: Scope
    flights: Flights
    airfield: Airfield
    receptors: Sequence[AircraftReceptor]

    def run(self, measured: Mapping[str, Value]) -> None:
        """`measured` is the surveyed Lden, by receptor."""
        expect(self.section, self.flights, "noise_distance_source")
        curves: dict[str, dict[str, object]] = {}
        for (aircraft, operation), curve in self.context.read(self.flights).items():
            curves.setdefault(aircraft, {})[operation.value] = {key: list(it) for key, it in asdict(curve).items()}
        self.section.dataset("curves", curves, [self.flights.input("noise_distance"), *self._operations])
        for scenario in self._scenarios:
            expect(self.section, scenario, "source")
            record_movements(self._at(scenario).at("movements"), self.airfield, scenario, self._timetables[scenario.id])
        heard = self._hear(np.array([(*receptor.position, receptor.height_m) for receptor in self.receptors]))
        for index, receptor in enumerate(self.receptors):
            self._distances(receptor, heard, index)
            levels = {scenario.id: self._level(scenario, receptor, heard, index) for scenario in self._scenarios}
            self._judge(receptor, levels, measured.get(receptor.id))
        self._contours()

    @cached_property
    def _scenarios(self) -> list[Scenario]:
        """The present comes first."""
        return sorted(self.airfield.scenarios, key=lambda scenario: scenario.id != self.airfield.present)

    @cached_property
    def _timetables(self) -> dict[str, Timetable]:
        return {scenario.id: timetable(self.context.read(scenario)) for scenario in self._scenarios}

    @property
    def _operations(self) -> list[Input]:
        return [scenario.input("operations") for scenario in sorted(self._scenarios, key=lambda each: each.id)]

    @property
    def _methods(self) -> list[str]:
        return ["lden", "flight_exposure", *(["lateral_attenuation"] if self.flights.ground == "soft" else [])]

    def _at(self, scenario: Scenario) -> Scope:
        return self.section.at("scenarios").at(scenario)

    def _inputs(self, scenario: Scenario, route: Route) -> list[Input]:
        own = self.flights.inputs("noise_distance", "ground")
        return [scenario.input("operations"), *own, *self.airfield.path_inputs(route)]

    def _hear(self, places: FloatArray) -> list[Heard]:
        """Each route that is flown. One flight of a type is worked out once, for all scenarios."""
        heard, soft = [], self.flights.ground == "soft"
        for route in sorted(self.airfield.routes, key=lambda route: route.id):
            flown = {key: table[route.id] for key, table in self._timetables.items() if route.id in table}
            if not flown:
                continue
            curves = {
                name: self.context.read(self.flights)[name, route.operation] for t in flown.values() for name in t
            }
            flyover = Flyover.of(self.airfield.flight_path(route), places)
            once = {name: flyover.exposure_s(curve, soft_ground=soft) for name, curve in curves.items()}
            levels = {
                key: lden_db(
                    sum(once[name] * sum(p.lden_weight * n for p, n in row.items()) for name, row in t.items())
                )
                for key, t in flown.items()
            }
            heard.append(Heard(route, list(curves.values()), flyover.nearest_m, levels))
        return heard

    def _distances(self, receptor: AircraftReceptor, heard: list[Heard], index: int) -> None:
        for each in heard:
            at, metres = self.section.at("receptors").at(receptor).at("routes").at(each.route), each.nearest_m[index]
            uses = [*self.airfield.path_inputs(each.route), *receptor.inputs("east_m", "north_m", "height_m")]
            distance = at.add("slant_distance", metres, "m", 0, uses=uses)
            if not all(curve.covers(metres) for curve in each.curves):
                named = {"place": receptor.label, "route": each.route.label}
                at.find(Level.WARNING, "aircraft_outside_table", distance=distance, **named)

    def _level(self, scenario: Scenario, receptor: AircraftReceptor, heard: list[Heard], index: int) -> Value:
        at, parts = self._at(scenario).at("receptors").at(receptor), []
        for each in heard:
            if scenario.id in each.lden_db:
                uses = [*self._inputs(scenario, each.route), *receptor.inputs("east_m", "north_m", "height_m")]
                here, level = at.at("routes").at(each.route), each.lden_db[scenario.id][index]
                parts.append(here.add("lden", level, "dB", 1, methods=self._methods, uses=uses))
        total = float(energy_sum_db([part.value for part in parts]))
        return with_tenths(at, at.add("lden", total, "dB", 1, rated=True, uses=parts))

    def _judge(self, receptor: AircraftReceptor, levels: Mapping[str, Value], measured: Value | None) -> None:
        present = levels.get(self.airfield.present or "")
        if present and measured:
            _difference(self.section.at("receptors").at(receptor), "above_measured", present, measured)
        for scenario in self.airfield.futures:
            at, level = self._at(scenario).at("receptors").at(receptor), levels[scenario.id]
            if present:
                _difference(at, "change", level, present)
            if receptor.area_type == "none":
                continue
            place = self.context.words["aircraft_noise.place"].format(place=receptor.label, scenario=scenario.label)
            if index_in_force(self.context) == "lden":
                at.compare(level, question(self.context, receptor, place), present.value if present else None)
            else:
                at.cannot_compare("wecpnl", question(self.context, receptor, place), "aircraft_wecpnl")

    def _contours(self) -> None:
        ends = [end for runway in self.airfield.runways for end in runway.ends]
        grid = self.flights.map.grid([end.position for end in ends], [each.position for each in self.receptors])
        framing = [at for point in (*ends, *self.receptors) for at in point.inputs("east_m", "north_m")]
        east, north = (axis.ravel() for axis in np.meshgrid(*grid.axes))
        heard = self._hear(np.column_stack([east, north, np.full(east.shape, GROUND_LEVEL_M)]))
        site = self.context.project.site
        off_site = ~shapely.contains_xy(shapely.Polygon(site.boundary if site else None), east, north)
        present: dict[int, Value] = {}
        for scenario in self._scenarios:
            flown = [each for each in heard if scenario.id in each.lden_db]
            by_route = np.array([each.lden_db[scenario.id] for each in flown])
            levels = energy_sum_db(by_route, axis=0)
            drawn = off_site & (min(self.flights.contours_db) <= levels) & (levels <= max(self.flights.contours_db))
            for index, each in enumerate(flown):
                metres = each.nearest_m[drawn & (by_route.argmax(axis=0) == index)]
                if not all(curve.covers(metres) for curve in each.curves):
                    self.section.find(Level.WARNING, "aircraft_contour_outside_table", route=each.route.label)
            uses = [*(at for each in flown for at in self._inputs(scenario, each.route)), *framing]
            areas = self._map(scenario, grid, levels.reshape(grid.points, -1), [*uses, self.flights.input("map")])
            for level in sorted(areas.keys() & present.keys()):
                _difference(self._contour(scenario, level), "change", areas[level], present[level], decimals=2)
            if scenario.id == self.airfield.present:
                present = areas

    def _contour(self, scenario: Scenario, level: int) -> Scope:
        return self._at(scenario).at("contours").at(str(level), Text(f"{level}dB", f"{level} dB"))

    def _map(self, scenario: Scenario, grid: Grid, levels: FloatArray, uses: list[Input]) -> dict[int, Value]:
        """Returns the area of each contour that the map holds whole."""
        self._at(scenario).dataset("map", map_content(grid, levels, "dB"), uses)
        areas, area = {}, self.flights.map
        for level in sorted(set(self.flights.contours_db)):
            if not is_closed(levels, level):
                self.section.find(Level.WARNING, "aircraft_open_contour", db=level, key=area.input("half_width_m").path)
                continue
            if np.count_nonzero(levels >= level) < FEWEST_CELLS:
                self.section.find(Level.WARNING, "aircraft_coarse_contour", db=level, key=area.input("points").path)
            km2 = area_above_m2(grid, levels, level) / 1e6
            areas[level] = self._contour(scenario, level).add("area", km2, "km²", 2, methods=self._methods, uses=uses)
        return areas


def _difference(at: Scope, key: str, one: Value, other: Value, decimals: int = 1) -> None:
    at.add(key, one.value - other.value, one.unit, decimals, formula="A - B", terms={"A": one, "B": other})
