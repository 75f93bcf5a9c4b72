"""Runs the section on tunnel portals."""

import math

import numpy as np

from generator.chapters.activity import expect
from generator.chapters.air.long_term import No2, contribution_decimals
from generator.chapters.air.roads import open_road as roads
from generator.chapters.air.roads.emission import record_emissions
from generator.chapters.air.roads.open_road import Concentrations, OpenRoad, all_traffic
from generator.chapters.air.roads.places import REPORTED, Place, Roadside, project_part, receptor_places, spots_of
from generator.chapters.air.standards import Standards
from generator.chapters.air.tunnel.schema import PortalUse, Tunnel
from generator.chapters.maps import stored
from generator.project.context import Context
from generator.project.road_traffic import EDGES, Part
from generator.project.roads import SIDES, Side
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.air.pollutants import Pollutant
from models.air.portal import EQUIVALENT_LENGTH_M, Jet, Portal
from models.air.road import Spots
from models.air.vehicle_factors import EXHAUST, VOLUME_PER_GRAM
from models.common.rounding import decimals_for
from models.geometry.compass import POINTS
from models.site.receptor_height import GROUND_LEVEL_M

PORTAL_METHODS = ("portal_jet", "portal_blend")
METHODS = (*PORTAL_METHODS, *roads.METHODS)
PROFILE_M = np.arange(0.0, EQUIVALENT_LENGTH_M + 1, 2)
JET_KEYS = (
    "width_m",
    "area_m2",
    "exit_speed_m_s",
    "jet_a",
    "jet_b",
    "direction_classes",
    "source_shares",
    "jet_weight",
)


def assess_tunnel(standards: Standards, section: Scope, activity: Tunnel) -> None:
    context, no2 = standards.context, No2(standards, activity, section)
    for use in activity.portals:
        expect(section, use, "source")
        mouth = PortalSource(context, section.at("portals", context.words["portals.title"]).at(use), activity, use)
        places = [mouth.highest_on(side, no2) for side in SIDES] + mouth.receptors()
        roadside = Roadside(standards, activity, no2, mouth.open_road, METHODS, mouth.uses)
        roadside.record(places, mouth.at(spots_of(places)))
        mouth.record_parts(places)


class PortalSource:
    """A portal and the open road in front of it. What is emitted inside is recorded under `tunnel`."""

    def __init__(self, context: Context, scope: Scope, activity: Tunnel, use: PortalUse) -> None:
        self.scope, self.use, self.words = scope, use, context.words
        ends = (0.0, math.inf) if use.sign > 0 else (-math.inf, 0.0)
        self.open_road = outside = OpenRoad(context, scope, activity, use, ends)
        inside = scope.at("tunnel", self.words["portals.tunnel"])
        self.emissions = record_emissions(context, inside, outside.road, outside.flows, outside.level_factors, use)
        self.released = {key: self._record_release(*key) for key in self.emissions}
        self.vehicles = np.sum([flow.counts.sum(axis=(0, 1)) for flow in outside.flows.values()], axis=0).round(6)
        class_of = {point: n for n, points in enumerate(use.direction_classes, start=1) for point in points}
        self.portal = Portal(
            Jet(use.width_m, use.area_m2, outside.height.value, use.jet_a, use.jet_b),
            outside.centre,
            use.sign,
            np.array(use.exit_speed_m_s),
            [class_of[point] for point in POINTS],
            np.array(use.source_shares) / math.fsum(use.source_shares),
            use.jet_weight,
            context.tables,
        )

    def _record_release(self, pollutant: Pollutant, part: Part) -> Value:
        """The mean over the day of what leaves the portal."""
        use, emission = self.use, self.emissions[pollutant, part]
        mean = float(emission.hourly.sum(axis=0).mean()) * use.length_m * use.emission_share
        return (
            self.scope.at("portal", self.words["portals.portal"])
            .at(pollutant)
            .add(
                part,
                mean,
                pollutant.units.emission,
                max(0, decimals_for(mean, 3)) if mean else 0,
                name=self.words[f"roads.{part}"],
                methods=["road_emission"],
                formula=f"{VOLUME_PER_GRAM[pollutant]:g} × q / 86400 / 1000 × L × s",
                terms={"q": emission.daily, "L": use.input("length_m"), "s": use.input("emission_share")},
            )
        )

    def from_portal(self, spots: Spots) -> Concentrations:
        dilution = self.portal.dilution(spots, self.open_road.wind, self.vehicles)
        length_m = self.use.length_m * self.use.emission_share
        return {key: (dilution * own.hourly.sum(axis=0) * length_m).mean(axis=1) for key, own in self.emissions.items()}

    def at(self, spots: Spots) -> Concentrations:
        outside = self.open_road.at(spots)
        return {key: values + outside[key] for key, values in self.from_portal(spots).items()}

    def uses(self, pollutant: Pollutant, part: Part) -> list[Source]:
        return [*self._portal_uses(pollutant, part), *self._open_road_uses(pollutant, part)]

    def _open_road_uses(self, pollutant: Pollutant, part: Part) -> list[Source]:
        return [*self.open_road.uses(pollutant, part), self.use.input("faces")]

    def _portal_uses(self, pollutant: Pollutant, part: Part) -> list[Source]:
        """All the traffic counts, since it chooses the jet's parameters."""
        outside = self.open_road
        return [
            self.released[pollutant, part],
            *(flow.hourly for flow in outside.flows.values()),
            outside.wind_table,
            outside.height,
            *outside.road.inputs("bearing_deg", "width_m"),
            *self.use.inputs("faces", "initial_sigma_z_m", *JET_KEYS),
        ]

    def highest_on(self, side: Side, no2: No2) -> Place:
        """Where on a boundary the NOx is highest. Records `profile.<side>.<curve or distance>`."""
        outside, words = self.open_road, self.words
        across, name = outside.road.boundary_m(side), outside.side_name(side)
        concentrations = self.at(Spots.of(self.use.sign * PROFILE_M, across, GROUND_LEVEL_M))
        peak = float(PROFILE_M[np.argmax(all_traffic(concentrations, Pollutant.NOX))])
        if peak == PROFILE_M[-1]:
            self.scope.find(Level.WARNING, "portal_peak_at_end", place=outside.in_full(name), distance=peak)

        at, boundary = self.scope.at("profile", words["portals.profile"]).at(side, name), f"{side}_boundary_m"
        nox = [source for part in outside.flows for source in self.uses(Pollutant.NOX, part)]
        uses = [*nox, outside.road.input(boundary)]
        distance = at.add("distance", peak, "m", 0, name=words["portals.from_portal"], methods=METHODS, uses=uses)
        curves = {str(pollutant): stored(project_part(no2, concentrations, pollutant)) for pollutant in REPORTED}
        behind = [distance, *self.uses(Pollutant.SPM, "project"), *no2.terms.values(), *no2.choice.settings]
        at.dataset("curve", {"distance_m": PROFILE_M.tolist()} | curves, behind, words["roads.curve"])
        return Place(EDGES[side], name, self.use.sign * peak, across, GROUND_LEVEL_M, [distance])

    def receptors(self) -> list[Place]:
        places, reach = list(receptor_places(self.open_road)), self.portal.reach_m(self.open_road.wind, self.vehicles)
        for place in places:
            if (distance := self.use.sign * place.along_m) > reach:
                far = self.words["portals.far"].format(
                    receptor=place.name, distance=round(distance), reach=round(reach)
                )
                self.scope.out_of_range("portal_jet", far)
        return places

    def record_parts(self, places: list[Place]) -> None:
        """Record the concentration of all traffic as `parts.<pollutant>.<place>.<portal or open_road>`."""
        spots, scope = spots_of(places), self.scope.at("parts", self.words["portals.parts"])
        inside, outside = self.from_portal(spots), self.open_road.at(spots)
        for pollutant in EXHAUST:
            unit, decimals = pollutant.units.ambient, contribution_decimals(pollutant, all_traffic(outside, pollutant))
            for key, concentrations, methods, uses_of in (
                ("portal", inside, PORTAL_METHODS, self._portal_uses),
                ("open_road", outside, roads.METHODS, self._open_road_uses),
            ):
                name = self.words[f"portals.{key}"]
                uses = [source for part in self.open_road.flows for source in uses_of(pollutant, part)]
                for place, number in zip(places, all_traffic(concentrations, pollutant), strict=True):
                    at, behind = scope.at(pollutant).at(place.key, place.name), [*uses, *place.uses]
                    at.add(key, number, unit, decimals, name=name, small=True, methods=methods, uses=behind)
