"""Annual means beside a road: the project's part and that of general traffic, taken to their verdicts."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from generator.chapters.air.long_term import LongTerm, No2, contribution_decimals
from generator.chapters.air.roads.open_road import Concentrations, OpenRoad, all_traffic
from generator.chapters.air.roads.schema import VehicleActivity
from generator.chapters.air.standards import Standards
from generator.project.road_traffic import Part
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.air.pollutants import Pollutant
from models.air.road import ROADSIDE_M, Spots, in_frame
from models.common.arrays import FloatArray
from models.common.text import Text

REPORTED = {Pollutant.NO2: Pollutant.NOX, Pollutant.SPM: Pollutant.SPM}
"""Each pollutant that has a limit, and what is emitted for it."""


@dataclass(frozen=True)
class Place:
    """A boundary or a receptor, in the road's frame."""

    key: str
    name: Text
    along_m: float
    across_m: float
    height_m: float
    uses: Sequence[Source]


def spots_of(places: Sequence[Place]) -> Spots:
    return Spots.of(*np.transpose([(place.along_m, place.across_m, place.height_m) for place in places]))


def receptor_places(open_road: OpenRoad) -> Iterator[Place]:
    """The receptors that a road names. Records `places.<receptor>.<along or across>`, as distances."""
    road, use, words = open_road.road, open_road.use, open_road.context.words
    for receptor in use.named_receptors(open_road.context):
        origin = use.origin(road)
        assert origin
        along, across = in_frame(origin, road.bearing_deg, receptor.position)
        uses = [*receptor.inputs("east_m", "north_m"), *use.placed_by(road).inputs("east_m", "north_m")]
        at = open_road.scope.at("places", words["roads.places"]).at(receptor)
        distances = [
            at.add(key, distance, "m", 1, name=words[f"roads.{key}"], uses=[*uses, road.input("bearing_deg")])
            for key, distance in (("along", along), ("across", across))
        ]
        if (beyond := abs(across) - abs(road.boundary_m("right" if across > 0 else "left"))) > ROADSIDE_M:
            at.out_of_range("road_sources", words["roads.far"].format(receptor=receptor.label, distance=round(beyond)))
        yield Place(
            receptor.id, receptor.label, along, across, receptor.height_m, [*distances, receptor.input("height_m")]
        )


def project_part(no2: No2, concentrations: Concentrations, pollutant: Pollutant) -> FloatArray:
    """The project's contribution of NO2 or SPM. That of NO2 is the rise when its NOx joins that of general traffic."""
    if pollutant is not Pollutant.NO2:
        return concentrations[pollutant, "project"]
    general = concentrations.get((Pollutant.NOX, "general"), 0.0)
    return np.asarray(no2.convert(all_traffic(concentrations, Pollutant.NOX)) - no2.convert(general))


@dataclass(frozen=True)
class Roadside:
    """Records `annual.<pollutant>.<place>` under a road or a portal. `uses` says what each part comes from."""

    standards: Standards
    activity: VehicleActivity
    no2: No2
    open_road: OpenRoad
    methods: Sequence[str]
    uses: Callable[[Pollutant, Part], Sequence[Source]]

    def record(self, places: Sequence[Place], concentrations: Concentrations) -> None:
        annual = self.open_road.scope.at("annual")
        for pollutant, emitted in REPORTED.items():
            long_term = LongTerm(self.standards, self.activity, pollutant, annual.at(pollutant), self.no2)
            decimals = contribution_decimals(pollutant, project_part(self.no2, concentrations, pollutant))
            for index, place in enumerate(places):
                contribution, general, both = self._parts(annual.at(emitted), emitted, place, concentrations, index)
                at = long_term.scope.at(place.key, place.name)
                if pollutant is Pollutant.NO2:
                    contribution, general = self.no2.add_beside(at, both, general, decimals)
                long_term.evaluate(at, self.open_road.in_full(place.name), contribution, decimals, general)

    def _parts(
        self, scope: Scope, pollutant: Pollutant, place: Place, concentrations: Concentrations, index: int
    ) -> tuple[Value, Value, Value]:
        at, unit = scope.at(place.key, place.name), pollutant.units.ambient
        decimals = contribution_decimals(pollutant, concentrations[pollutant, "project"])

        def add(key: str, part: Part) -> Value:
            if (pollutant, part) not in concentrations:
                return at.add(key, 0, unit, 0, uses=[self.open_road.use.input("general_traffic")])
            uses, number = [*self.uses(pollutant, part), *place.uses], concentrations[pollutant, part][index]
            return at.add(key, number, unit, decimals, small=True, methods=self.methods, uses=uses)

        own, general = add("contribution", "project"), add("general", "general")
        both, terms = own.value + general.value, {"R": own, "G": general}
        return own, general, at.add("with_general", both, unit, decimals, small=True, formula="R + G", terms=terms)
