"""Levels beside a road, whatever the model: the traffic, the correction to a measured level, and the verdicts."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from generator.chapters.decibels import with_tenths, working_decimals
from generator.chapters.maps import stored
from generator.chapters.noise.schema import NoisyRoad
from generator.chapters.roadside.schema import Measured
from generator.chapters.roadside.survey import TERMS, Classed, Factor, hour_key
from generator.chapters.vibration.schema import VibrationRoad
from generator.project.block import Block
from generator.project.road_traffic import EDGES, by_lane
from generator.project.roads import SIDES, Side, road_of
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.acoustics.areas import Band
from models.acoustics.roadside import LARGE_CORRECTION_DB, Case, RoadsideLevel, highest, traffic_by_case
from models.common.text import Text
from models.geometry.compass import POINTS, sector_of
from models.traffic.counts import MOTOR_VEHICLES

DECAY_M = np.concatenate([np.arange(0.0, 20, 2), np.arange(20.0, 101, 5)])
FUTURE: tuple[Case, ...] = ("without_project", "with_project")


@dataclass(frozen=True)
class Receiver:
    """A point of the cross-section at which a level is calculated."""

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

    BY_HOUR = False
    """Whether a band is predicted in each hour in which the project's vehicles run, or as a whole."""

    def __init__(self, factor: Factor, section: Scope, use: NoisyRoad | VibrationRoad) -> None:
        self.factor, self.context, self.use, self.words = factor, factor.context, use, factor.context.words
        self.road = road_of(self.context, use.id)
        self.scope = section.worded(TERMS).at("roads", self.words["roads.title"]).at(self.road)
        counted = {part: by_lane(traffic, self.road) for part, traffic in self.context.read(use).items()}
        self.project = counted["project"]
        self.traffic = traffic_by_case(counted.get("general", self.project.times(0)), use.general_growth, self.project)
        self.bands = {band: hours for band, hours in factor.bands.items() if self.project.total(hours)}
        self.traffic_uses = self._record_traffic()
        self._note_what_is_passed_over()

    def _note_what_is_passed_over(self) -> None:
        road = self.road
        if road.built_as != "level":
            structure = self.words[f"roads.structure.{road.built_as}"]
            self.scope.find(Level.WARNING, "road_taken_as_level", road=road.label, structure=structure)
        if any(table.daily for table in self.use.tables(self.context).values()):
            self.scope.find(Level.WARNING, "road_traffic_spread", road=road.label)

    @abstractmethod
    def level_db(self, case: Case, period: Period, receiver: Receiver) -> float:
        """Not finite if the traffic is too light to give a level."""

    @abstractmethod
    def origin(self, case: Case, receiver: Receiver) -> tuple[list[str], list[Source]]:
        """The methods and the inputs of a level, but for its traffic and its receiver."""

    def periods(self, band: Band) -> list[Period]:
        """The band is judged by the highest level among these."""
        hours = [Period(hour_key(hour), (hour,)) for hour in self.bands[band] if self.project.total((hour,))]
        return hours if self.BY_HOUR else [Period(band, self.bands[band])]

    def check_range(self, method: str, what: str, figure: float, valid: tuple[float, float]) -> None:
        if not valid[0] <= figure <= valid[1]:
            shown = self.scope.recorder.printer.fixed(round(figure, 2) if what == "flow" else figure, None)
            text = self.words[f"{TERMS}.outside.{what}"].format(road=self.road.label, figure=shown)
            self.scope.out_of_range(method, text)

    def record(self) -> None:
        for band in self.bands:
            periods = self.periods(band)
            for receiver in self._receivers():
                at = self.scope.at("levels").at(band).at(receiver.key, receiver.name)
                question = self.factor.question("road", band, self._in_full(receiver), receiver.area)
                levels = {period: self._predict(period, receiver) for period in periods}
                worst, known = highest(levels)
                if self.use.measured and not all(map(self._measured, periods)):
                    at.cannot_compare("total", question, "roadside_not_measured")
                elif worst is None:
                    at.cannot_compare("total", question, "roadside_light_traffic")
                else:
                    choice = self._record_choice(at, worst, known, receiver) if self.BY_HOUR else []
                    total, without_db = self._record_levels(at, worst, levels[worst], receiver, choice)
                    at.compare(total, question, without_db)
                    if receiver.key in EDGES.values():
                        self._record_decay(at, worst, receiver, levels[worst], total)

    def _on_boundary(self, side: Side, area: Classed, block: Block) -> Receiver:
        """At the height that the block gives, or on the ground if it has none."""
        name, height_m = (
            self.words["roads.edge_on"].format(point=self._compass_point(side)),
            getattr(block, "height_m", 0),
        )
        uses = [self.road.input(f"{side}_boundary_m"), *block.inputs(*block.RECEPTOR_HEIGHTS)]
        return Receiver(EDGES[side], name, side, self.road.boundary_m(side), height_m, area, uses)

    def _receivers(self) -> Iterator[Receiver]:
        yield self._on_boundary("left", self.use.area, self.use)
        yield self._on_boundary("right", self.use.right_area or self.use.area, self.use)
        for place in self.use.places:
            edge = self._on_boundary(place.side, place.area, place)
            uses = [*edge.uses, *place.inputs("side", "from_boundary_m")]
            yield replace(_moved(edge, place.from_boundary_m), key=place.id, name=place.label, uses=uses)

    def _survey_point(self, measured: Measured) -> Receiver:
        point = next(it for it in self.context.chapter(self.factor.key).survey.points if it.id == measured.point)
        return self._on_boundary(measured.side, point.area, point)

    def _in_full(self, receiver: Receiver) -> Text:
        """With the name of its road. A boundary goes by its side alone, so that the name fits a cell."""
        side = self.words[f"{TERMS}.side"].format(point=self._compass_point(receiver.side))
        place = side if receiver.key in EDGES.values() else receiver.name
        return self.words["roads.place"].format(road=self.road.label, place=place)

    def _compass_point(self, side: Side) -> Text:
        return self.words[f"point.{POINTS[sector_of(self.road.side_deg(side))]}"]

    def _record_traffic(self) -> dict[Case, list[Source]]:
        """Record `traffic.<present, general or project>.<hourly, or band and class>`."""
        scope, tables = self.scope.at("traffic", self.words["traffic.title"]), self.use.tables(self.context)
        directions = [lane.input("directions") for lane in self.road.lanes_by_id]
        parts = {
            "present": self.traffic["present"],
            "general": self.traffic["without_project"],
            "project": self.project,
        }
        keys = {"present": ["general_traffic"], "general": ["general_traffic", "general_growth"], "project": []}
        recorded: dict[str, Source] = {}
        for part, traffic in parts.items():
            table = tables.get("project" if part == "project" else "general")
            uses = table.counted_from + directions if table else []
            uses += self.use.inputs(*keys[part])
            lanes = {lane.id: own.tolist() for lane, own in zip(self.road.lanes_by_id, traffic.counts, strict=True)}
            content = {"lanes": lanes, "both_ways": [traffic.hourly((vehicle,)).tolist() for vehicle in MOTOR_VEHICLES]}
            recorded[part] = hourly = scope.at(part).dataset("hourly", content, uses, self.words["roads.hourly"])
            for band, hours in self.bands.items():
                at, uses_of_sum = scope.at(part).at(band), [hourly, *self.factor.band_inputs]
                for vehicle in MOTOR_VEHICLES:
                    name = self.words[f"traffic.{vehicle}"]
                    at.add(vehicle, traffic.total(hours, (vehicle,)), "vehicles", 0, name=name, uses=uses_of_sum)
        present, general, project = recorded.values()
        return {"present": [present], "without_project": [general], "with_project": [general, project]}

    def _measured(self, period: Period) -> Value | None:
        return self.factor.measured(self.scope, self.use.measured.point, period.key) if self.use.measured else None

    def _predict(self, period: Period, receiver: Receiver) -> RoadsideLevel:
        calculated = {case: self.level_db(case, period, receiver) for case in FUTURE}
        if self.use.measured and (surveyed := self._measured(period)):
            calculated["present"] = self.level_db("present", period, self._survey_point(self.use.measured))
            return RoadsideLevel(calculated, surveyed.value)
        return RoadsideLevel(calculated)

    def _sources(self, case: Case, receiver: Receiver) -> list[Source]:
        return [*self.origin(case, receiver)[1], *self.traffic_uses[case], *receiver.uses]

    def _record_choice(self, scope: Scope, worst: Period, levels: dict[Period, float], at: Receiver) -> list[Source]:
        """For a band that is predicted hour by hour, record its `hourly` levels and the `hour` of the highest."""
        uses = [*self._sources("with_project", at), *self.factor.band_inputs]
        if measured := self.use.measured:
            uses += [*self._sources("present", self._survey_point(measured)), measured.input()]
            uses += filter(None, map(self._measured, levels))
        content = {"hours": [period.hours[0] for period in levels], "level_db": list(levels.values())}
        hourly = scope.dataset("hourly", content, uses, self.words["roads.hourly"])
        return [scope.add("hour", worst.hours[0], "", 0, uses=[hourly])]

    def _record_levels(
        self, scope: Scope, period: Period, level: RoadsideLevel, receiver: Receiver, choice: list[Source]
    ) -> tuple[Value, float | None]:
        """The levels with the project and, if other traffic gives one, without it."""
        correction = None

        def add(key: str, level_db: float, **origin: Any) -> Value:
            return scope.add(key, level_db, "dB", working_decimals(scope, level_db), rated=key == "total", **origin)

        def calculated(key: str, case: Case, at: Receiver, *more: Source) -> Value:
            uses = [*self._sources(case, at), *choice, *more]
            return add(key, level.calculated_db[case], methods=self.origin(case, at)[0], uses=uses)

        def corrected(key: str, case: Case) -> Value:
            if correction is None:
                return calculated(key, case, receiver)
            terms = {"L": calculated(f"calculated_{case}", case, receiver), "C": correction}
            return add(key, level.corrected_db(level.calculated_db[case]), formula="L + C", terms=terms)

        def difference(key: str, level_db: float, a: Value, b: Value, *methods: str) -> Value:
            return scope.add(key, level_db, "dB", 1, methods=methods, formula="A - B", terms={"A": a, "B": b})

        if (named := self.use.measured) and (surveyed := self._measured(period)):
            uses = [named.input("point"), *choice]
            measured = add("measured", surveyed.value, formula="M", terms={"M": surveyed}, uses=uses)
            present = calculated("calculated_present", "present", self._survey_point(named), named.input("side"))
            correction = difference("correction", level.correction_db, measured, present, "roadside_correction")
            if abs(level.correction_db) > LARGE_CORRECTION_DB:
                scope.find(Level.WARNING, "roadside_large_correction", road=self.road.label, correction=correction)
        total = with_tenths(scope, corrected("total", "with_project"))
        if not math.isfinite(level.increment_db):
            return total, None
        without = corrected("without_project", "without_project")
        difference("increment", level.increment_db, total, without)
        return total, without.value

    def _record_decay(self, scope: Scope, period: Period, edge: Receiver, level: RoadsideLevel, total: Value) -> None:
        line = [_moved(edge, metres) for metres in DECAY_M]
        levels = np.array([level.corrected_db(self.level_db("with_project", period, receiver)) for receiver in line])
        content = {"distance_m": DECAY_M.tolist(), "level_db": stored(levels)}
        scope.cite(*self.origin("with_project", line[-1])[0])
        scope.dataset("decay", content, [total, *self._sources("with_project", line[-1])], self.words["roads.decay"])
        if peak := int(np.argmax(levels)):
            distance = float(DECAY_M[peak])
            scope.find(Level.WARNING, "roadside_peak_beyond_edge", place=self._in_full(edge), distance=distance)


def _moved(receiver: Receiver, outward_m: float) -> Receiver:
    return replace(receiver, offset_m=receiver.offset_m + SIDES[receiver.side] * outward_m)
