"""Levels beside a road, whatever the model: the traffic, the correction to a measured level, and the verdicts."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from generator.chapters.decibels import with_tenths, working_decimals
from generator.chapters.maps import stored
from generator.chapters.roadside.schema import Band, PlaceBeside, RoadsideUse
from generator.chapters.roadside.survey import TERMS, Classed, Factor
from generator.project.road_traffic import EDGES, by_lane
from generator.project.roads import SIDES, Side, road_of
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.common.arrays import FloatArray
from models.common.text import Text
from models.geometry.compass import POINTS, sector_of
from models.traffic.counts import MOTOR_VEHICLES

Case = Literal["present", "without_project", "with_project"]
DECAY_M = np.concatenate([np.arange(0.0, 20, 2), np.arange(20.0, 101, 5)])
LARGE_CORRECTION_DB = 5


@dataclass(frozen=True)
class Place:
    key: str
    name: Text
    side: Side
    offset_m: float
    height_m: float
    area: Classed
    uses: Sequence[Source]


@dataclass(frozen=True)
class Period:
    """The hours that one level stands for. `key` is what the survey records that level under."""

    key: str
    hours: tuple[int, ...]


class Roadside(ABC):
    """Records the results under `roads.<road>`. A chapter supplies its model."""

    def __init__(self, factor: Factor, section: Scope, use: RoadsideUse) -> None:
        self.factor, self.context, self.use, self.words = factor, factor.context, use, factor.context.words
        self.road = road_of(self.context, use.id)
        self.scope = section.worded(TERMS).at("roads", self.words["roads.title"]).at(self.road)
        counted = {part: by_lane(traffic, self.road) for part, traffic in self.context.read(use).items()}
        present, self.project = counted.get("general", 0 * counted["project"]), counted["project"]
        general = present * use.general_growth
        self.counts: dict[Case, FloatArray] = {
            "present": present,
            "without_project": general,
            "with_project": general + self.project,
        }
        self.bands = {band: hours for band, hours in factor.bands.items() if self.project[..., list(hours)].any()}
        self.traffic = self._record_traffic()

    @abstractmethod
    def periods(self, band: Band) -> list[Period]:
        """The band is judged by the highest level among these."""

    @abstractmethod
    def level_db(self, case: Case, period: Period, place: Place) -> float:
        """Not finite if the traffic is too light to give a level."""

    @abstractmethod
    def origin(self, case: Case, place: Place) -> tuple[list[str], list[Source]]:
        """The methods and the inputs of a level, but for its traffic and its place."""

    @abstractmethod
    def edge(self, side: Side) -> Place:
        """Where the level is predicted on a boundary."""

    @abstractmethod
    def further_places(self) -> Iterator[Place]: ...

    def measuring_place(self, side: Side) -> Place:
        return self.edge(side)

    def on_boundary(self, side: Side, area: Classed) -> Place:
        """On the ground."""
        name = self.words["roads.edge_on"].format(
            point=self.words[f"point.{POINTS[sector_of(self.road.side_deg(side))]}"]
        )
        return Place(
            EDGES[side], name, side, self.road.boundary_m(side), 0, area, [self.road.input(f"{side}_boundary_m")]
        )

    def beyond_boundary(self, place: PlaceBeside, area: Classed) -> Place:
        """On the ground."""
        edge = self.on_boundary(place.side, area)
        uses = [*edge.uses, *place.inputs("side", "from_boundary_m")]
        return replace(_moved(edge, place.from_boundary_m), key=place.id, name=place.label, uses=uses)

    def out_of_range(self, method: str, what: str, figure: float) -> None:
        shown = self.scope.recorder.printer.fixed(figure, None)
        self.scope.out_of_range(
            method, self.words[f"{TERMS}.outside.{what}"].format(road=self.road.label, figure=shown)
        )

    def record(self) -> None:
        for band in self.bands:
            periods = self.periods(band)
            corrections = {period: self._correction_db(period) for period in periods}
            for place in (*map(self.edge, SIDES), *self.further_places()):
                at = self.scope.at("levels").at(band).at(place.key, place.name)
                in_full = self.words["roads.place"].format(road=self.road.label, place=place.name)
                question = self.factor.question("road", band, in_full, place.area)
                levels = {p: self.level_db("with_project", p, place) + corrections[p] for p in periods}
                known = {period: level for period, level in levels.items() if math.isfinite(level)}
                if self.use.measured and not all(self._measured(period) for period in periods):
                    at.cannot_compare("total", question, "roadside_not_measured")
                elif not known or (self.use.measured and len(known) < len(periods)):
                    at.cannot_compare("total", question, "roadside_light_traffic")
                else:
                    worst = max(known, key=lambda period: known[period])
                    total, without = self._record_levels(at, worst, place, self._record_choice(at, known, place))
                    at.compare(total, question, without.value if without else None)
                    if place.key in EDGES.values():
                        self._record_decay(at, worst, place, corrections[worst], total)

    def _record_traffic(self) -> dict[Case, list[Source]]:
        """Record `traffic.<present, general or project>.<hourly, or band and class>`."""
        scope, tables = self.scope.at("traffic", self.words["traffic.title"]), self.use.tables(self.context)
        directions = [lane.input("directions") for lane in self.road.lanes_by_id]
        parts = {"present": self.counts["present"], "general": self.counts["without_project"], "project": self.project}
        recorded: dict[str, Source] = {}
        for part, counts in parts.items():
            table = tables.get("project" if part == "project" else "general")
            uses = table.inputs("counts", "census", "select", "classes") + directions if table else []
            uses += self.use.inputs(
                *{"present": ["general_traffic"], "general": ["general_traffic", "general_growth"]}.get(part, [])
            )
            content = {
                "lanes": {lane.id: own.tolist() for lane, own in zip(self.road.lanes_by_id, counts, strict=True)},
                "both_ways": counts.sum(axis=0).tolist(),
            }
            recorded[part] = hourly = scope.at(part).dataset("hourly", content, uses, self.words["roads.hourly"])
            for band, hours in self.bands.items():
                at, uses_of_sum = scope.at(part).at(band), [hourly, *self.factor.band_inputs]
                for vehicle, count in zip(MOTOR_VEHICLES, counts[..., list(hours)].sum(axis=(0, 2)), strict=True):
                    at.add(vehicle, count, "vehicles", 0, name=self.words[f"traffic.{vehicle}"], uses=uses_of_sum)
        present, general, project = recorded.values()
        return {"present": [present], "without_project": [general], "with_project": [general, project]}

    def _measured(self, period: Period) -> Value | None:
        return self.factor.measured(self.scope, self.use.measured.point, period.key) if self.use.measured else None

    def _correction_db(self, period: Period) -> float:
        if not self.use.measured:
            return 0
        level = self._measured(period)
        calculated = self.level_db("present", period, self.measuring_place(self.use.measured.side))
        return level.value - calculated if level else math.nan

    def _sources(self, case: Case, place: Place) -> list[Source]:
        return [*self.origin(case, place)[1], *self.traffic[case], *place.uses]

    def _record_choice(self, scope: Scope, levels: dict[Period, float], place: Place) -> list[Source]:
        """If a band is predicted hour by hour, record its `hourly` levels and the `hour` of the highest."""
        if any(len(period.hours) > 1 for period in levels):
            return []
        uses = [*self._sources("with_project", place), *self.factor.band_inputs]
        if measured := self.use.measured:
            uses += [*self._sources("present", self.measuring_place(measured.side)), measured.input()]
            uses += filter(None, map(self._measured, levels))
        content = {"hours": [period.hours[0] for period in levels], "level_db": list(levels.values())}
        hourly = scope.dataset("hourly", content, uses, self.words["roads.hourly"])
        return [scope.add("hour", max(levels, key=lambda period: levels[period]).hours[0], "", 0, uses=[hourly])]

    def _record_levels(
        self, scope: Scope, period: Period, place: Place, choice: list[Source]
    ) -> tuple[Value, Value | None]:
        """The levels with the project and, if other traffic gives one, without it."""
        correction = None

        def calculated(key: str, case: Case, at: Place, *more: Source, rated: bool = False) -> Value:
            methods, uses = self.origin(case, at)[0], [*self._sources(case, at), *choice, *more]
            level = self.level_db(case, period, at)
            return scope.add(key, level, "dB", working_decimals(scope, level), rated=rated, methods=methods, uses=uses)

        def corrected(key: str, case: Case, *, rated: bool = False) -> Value:
            if correction is None:
                return calculated(key, case, place, rated=rated)
            terms = {"L": calculated(f"calculated_{case}", case, place), "C": correction}
            level = terms["L"].value + correction.value
            decimals = working_decimals(scope, level)
            return scope.add(key, level, "dB", decimals, rated=rated, formula="L + C", terms=terms)

        if (named := self.use.measured) and (surveyed := self._measured(period)):
            uses, terms = [named.input("point"), *choice], {"M": surveyed}
            decimals = working_decimals(scope, surveyed.value)
            measured = scope.add("measured", surveyed.value, "dB", decimals, formula="M", terms=terms, uses=uses)
            present = calculated("calculated_present", "present", self.measuring_place(named.side), named.input("side"))
            correction = _difference(scope, "correction", measured, present, ["roadside_correction"])
            if abs(correction.value) > LARGE_CORRECTION_DB:
                scope.find(Level.WARNING, "roadside_large_correction", road=self.road.label, correction=correction)
        total = with_tenths(scope, corrected("total", "with_project", rated=True))
        if not math.isfinite(self.level_db("without_project", period, place)):
            return total, None
        without = corrected("without_project", "without_project")
        _difference(scope, "increment", total, without)
        return total, without

    def _record_decay(self, scope: Scope, period: Period, edge: Place, correction_db: float, total: Value) -> None:
        levels = np.array([self.level_db("with_project", period, _moved(edge, metres)) for metres in DECAY_M])
        content = {"distance_m": DECAY_M.tolist(), "level_db": stored(levels + correction_db)}
        far = _moved(edge, DECAY_M[-1])
        scope.cite(*self.origin("with_project", far)[0])
        scope.dataset("decay", content, [total, *self._sources("with_project", far)], self.words["roads.decay"])
        if peak := int(np.argmax(levels)):
            place = self.words["roads.place"].format(road=self.road.label, place=edge.name)
            scope.find(Level.WARNING, "roadside_peak_beyond_edge", place=place, distance=float(DECAY_M[peak]))


def _moved(place: Place, outward_m: float) -> Place:
    return replace(place, offset_m=place.offset_m + SIDES[place.side] * outward_m)


def _difference(scope: Scope, key: str, a: Value, b: Value, methods: Sequence[str] = ()) -> Value:
    return scope.add(key, a.value - b.value, "dB", 1, methods=methods, formula="A - B", terms={"A": a, "B": b})
