"""Annual means from point sources: at the receptors, at the maximum and on a map, each taken to its verdict."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

import numpy as np

from generator.chapters.air.long_term import LongTerm, No2, contribution_decimals
from generator.chapters.air.point_sources import PointSourceActivity
from generator.chapters.air.standards import Standards
from generator.chapters.maps import map_content, note_if_out_of_reach
from generator.project.shared import Site
from generator.results.printing import distance_decimals
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.air.field import Field
from models.air.pollutants import Pollutant
from models.common.text import Text
from models.geometry.grid import Position
from models.geometry.maximum import Peak
from models.geometry.outside import centre_of, highest_outside
from models.site.receptor_height import GROUND_LEVEL_M

BEYOND_MAXIMUM = 1.35  # how far a map reaches, in distances of the maximum


@dataclass(frozen=True)
class Emitted:
    """One substance in the air, and what its concentrations come from."""

    field: Field
    methods: tuple[str, ...]
    uses: Sequence[Source]


@dataclass(frozen=True)
class Maximum:
    """A peak, and the place that its distance and bearing are told from: an entry's id, or else the site's centre."""

    peak: Peak
    origin: Position
    origin_id: str | None = None


class Search(Protocol):
    """Where an activity's maximum is sought."""

    @property
    def term(self) -> str:
        """The wording's name for the point that is found."""

    @property
    def about(self) -> Sequence[Position]:
        """What a map is centred on."""

    @property
    def uses(self) -> Sequence[Source]: ...

    def find(self, pollutant: Pollutant, field: Field) -> Maximum: ...


@dataclass(frozen=True)
class OutsideSite:
    """On or beyond the site's boundary, since the standards do not apply within it."""

    site: Site
    term = "max_outside"

    @property
    def about(self) -> Sequence[Position]:
        return self.site.boundary

    @property
    def uses(self) -> Sequence[Source]:
        return [self.site.input("boundary")]

    def find(self, pollutant: Pollutant, field: Field) -> Maximum:
        boundary = self.site.boundary
        return Maximum(highest_outside(field.surface(GROUND_LEVEL_M), boundary), centre_of(boundary))


@dataclass(frozen=True)
class PointValue:
    """A receptor or the point of maximum, and the concentration there."""

    key: str
    name: Text
    concentration: float
    uses: Sequence[Source]


def in_case(place: Text, case: Sequence[Text]) -> Text:
    """A place as a comparison names it, where the section has several phases or scenarios: 北側住宅（第1期）."""
    named = Text("{place}（{case}）", "{place} ({case})")
    return named.format(place=place, case=Text.join(case, "、", ", ")) if case else place


@dataclass(frozen=True)
class AnnualMeans:
    """Records `<scope>.<pollutant>.<receptor or max>`. `no2` is the section's conversion, if it emits NOx.

    `case` tells its comparisons from those of other phases or scenarios.
    """

    standards: Standards
    activity: PointSourceActivity
    scope: Scope
    search: Search
    no2: No2 | None
    source_kind: Literal["stack", "engine"]
    case: Sequence[Text] = ()

    def record(self, emitted: Mapping[Pollutant, Emitted]) -> None:
        self.standards.context.progress(f"predicting: {self.scope.name.en}")
        for pollutant in filter(emitted.__contains__, Pollutant):
            maximum, contributions = self._record_field(pollutant, emitted[pollutant])
            if pollutant is Pollutant.NOX:
                self._record_no2(emitted[pollutant], maximum, contributions)

    def _record_field(self, pollutant: Pollutant, emitted: Emitted) -> tuple[Maximum, list[tuple[PointValue, Value]]]:
        maximum, scope = self.search.find(pollutant, emitted.field), self.scope.at(pollutant)
        places = self._places(emitted.field, maximum.peak)
        decimals = contribution_decimals(pollutant, (place.concentration for place in places))
        contributions = [
            (
                place,
                scope.at(place.key, place.name).add(
                    "contribution",
                    place.concentration,
                    pollutant.units.ambient,
                    decimals,
                    small=True,
                    methods=emitted.methods,
                    uses=[*emitted.uses, *place.uses],
                ),
            )
            for place in places
        ]
        self._finish(pollutant, emitted.field, maximum, contributions, decimals)
        return maximum, contributions

    def _record_no2(self, nox: Emitted, maximum: Maximum, nox_contributions: list[tuple[PointValue, Value]]) -> None:
        """The exponential model makes a field of its own. Any other conversion keeps the maximum where it is."""
        choice, no2 = self.activity.no2_conversion, self.no2
        assert no2
        if oxidation := choice.oxidation(self.source_kind, self.standards.context.tables):
            oxidised = Emitted(
                nox.field.oxidised(oxidation), (*nox.methods, choice.record), [*nox.uses, *choice.settings]
            )
            self._record_field(Pollutant.NO2, oxidised)
            return
        scope = self.scope.at(Pollutant.NO2)
        decimals = contribution_decimals(Pollutant.NO2, (float(no2.convert(v.value)) for _, v in nox_contributions))
        converted = [(p, no2.add(scope.at(p.key, p.name), value, decimals)) for p, value in nox_contributions]
        self._finish(Pollutant.NO2, nox.field, maximum, converted, decimals, no2)

    def _places(self, field: Field, peak: Peak) -> list[PointValue]:
        """The maximum, worked out in full where the search found it, and then the receptors."""
        context = self.standards.context
        receptors = context.project.receptors
        points = [(peak.east_m, peak.north_m, GROUND_LEVEL_M), *((*r.position, r.height_m) for r in receptors)]
        highest, *others = field.at(*np.transpose(points))
        return [PointValue("max", context.words[self.search.term], highest, self.search.uses)] + [
            PointValue(receptor.id, receptor.label, value, receptor.inputs("east_m", "north_m", "height_m"))
            for receptor, value in zip(receptors, others, strict=True)
        ]

    def _finish(
        self,
        pollutant: Pollutant,
        field: Field,
        maximum: Maximum,
        contributions: list[tuple[PointValue, Value]],
        decimals: int,
        conversion: No2 | None = None,
    ) -> None:
        """Locate the maximum and, except for NOx, which has no limit, evaluate and map the pollutant."""
        scope, (top, highest) = self.scope.at(pollutant), contributions[0]
        _locate(scope.at("max", top.name), maximum, highest)
        if pollutant is Pollutant.NOX:
            return
        long_term = LongTerm(self.standards, self.activity, pollutant, scope, self.no2)
        for place, contribution in contributions:
            long_term.evaluate(scope.at(place.key, place.name), in_case(place.name, self.case), contribution, decimals)

        area, peak = self.activity.map, np.array([maximum.peak.east_m, maximum.peak.north_m])
        centre = np.mean(self.search.about, axis=0)
        framed = [] if area.half_width_m else self.standards.context.project.receptors
        shown = [tuple(centre + BEYOND_MAXIMUM * (peak - centre)), *(receptor.position for receptor in framed)]
        grid = area.grid(self.search.about, shown)
        values = grid.sample(field.surface(GROUND_LEVEL_M))
        content = map_content(grid, np.asarray(conversion.convert(values)) if conversion else values, highest.unit)
        frame = [area.input(), *(at for receptor in framed for at in receptor.inputs("east_m", "north_m"))]
        scope.dataset("map", content | {"origin": maximum.origin_id, "term": self.search.term}, [highest, *frame])
        if not grid.holds(*peak):
            scope.find(Level.WARNING, "maximum_off_map", key=area.input("half_width_m").path)


def _locate(scope: Scope, maximum: Maximum, contribution: Value) -> None:
    peak = maximum.peak.seen_from(maximum.origin)
    note_if_out_of_reach(scope, peak.distance_m)
    scope.add("distance", peak.distance_m, "m", distance_decimals(peak.distance_m), uses=[contribution])
    scope.add("bearing", peak.bearing_deg, "°", 0, uses=[contribution])
    scope.add("east", peak.east_m, "m", 0, uses=[contribution])
    scope.add("north", peak.north_m, "m", 0, uses=[contribution])
