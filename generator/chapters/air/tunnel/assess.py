"""Runs the section on tunnel portals."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from generator.chapters.activity import expect
from generator.chapters.air.long_term import No2, PredictionPoint, contribution_decimals
from generator.chapters.air.roads.emission import record_emissions
from generator.chapters.air.roads.open_road import OpenRoad, spots_of
from generator.chapters.air.standards import Standards
from generator.chapters.air.tunnel.schema import PortalUse, Tunnel
from generator.chapters.maps import stored
from generator.project.roads import SIDES, Side
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.air.pollutants import Pollutant
from models.air.portal import EQUIVALENT_LENGTH_M, Jet, Portal
from models.air.road import RoadMeans, Spots
from models.air.vehicle_factors import VOLUME_PER_GRAM
from models.common.rounding import decimals_for
from models.geometry.compass import POINTS
from models.site.receptor_height import GROUND_LEVEL_M
from models.traffic.counts import together
from models.weather.by_hour import WindByHour

PORTAL_METHODS = ("portal_jet", "portal_blend")
PROFILE_M = np.arange(0.0, EQUIVALENT_LENGTH_M + 1, 2)


def assess_tunnel(standards: Standards, section: Scope, activity: Tunnel) -> None:
    no2, portals = No2(standards, activity, section), section.at("portals", standards.context.words["portals.title"])
    for use in activity.portals:
        expect(section, use, "source")
        road = RoadAtPortal(standards, portals.at(use), activity, use, no2)
        points = [*map(road.highest_on, SIDES), *road.receptors()]
        road.record_annual_means(points)
        road.record_parts(points)


class RoadAtPortal(OpenRoad):
    """An open road that ends at a portal, with what leaves it. What is emitted inside is recorded under `tunnel`."""

    methods = (*PORTAL_METHODS, *OpenRoad.methods)
    use: PortalUse
    wind: WindByHour

    def __init__(self, standards: Standards, scope: Scope, activity: Tunnel, use: PortalUse, no2: No2) -> None:
        super().__init__(standards, scope, activity, use, no2)
        context, tunnel = standards.context, scope.at("tunnel", self.words["portals.tunnel"])
        self.centre = replace(self.centre, ends_m=(0.0, math.inf) if use.sign > 0 else (-math.inf, 0.0))
        self.inside, daily = record_emissions(context, tunnel, self.road, self.flows, self.driving, use)
        self.vehicles = together([flow.traffic for flow in self.flows.values()]).hourly()
        class_of = {point: n for n, points in enumerate(use.direction_classes, start=1) for point in points}
        self.portal = Portal(
            Jet(use.width_m, use.area_m2, self.height.value, use.jet_a, use.jet_b),
            self.centre,
            use.sign,
            np.array(use.exit_speed_m_s),
            [class_of[point] for point in POINTS],
            np.array(use.source_shares),
            use.jet_weight,
            use.length_m,
            use.emission_share,
            context.tables,
        )
        self.released = {key: self._record_release(*key, emitted) for key, emitted in daily.items()}
        self._record_jet_wind()

    def _record_jet_wind(self) -> None:
        """`wind.by_class`: the wind as the table of jets divides it."""
        by_speed = self.portal.wind_percent(self.wind)
        content = {"above_m_s": list(by_speed), "percent": [part.round(10).tolist() for part in by_speed.values()]}
        uses: list[Source] = [self.wind_table, self.use.input("direction_classes")]
        scope = self.scope.at("wind", self.words["roads.wind"])
        scope.dataset("by_class", content, uses, self.words["portals.by_class"])

    def _record_release(self, pollutant: Pollutant, part: str, daily: Value) -> Value:
        """The mean over the day of what leaves the portal."""
        at = self.scope.at("portal", self.words["portals.portal"]).at(pollutant)
        mean = self.portal.mean_release(self.inside[pollutant, part])
        return at.add(
            part,
            mean,
            pollutant.units.emission,
            max(0, decimals_for(mean, 3)) if mean else 0,
            name=self.words[f"roads.{part}"],
            methods=["road_emission"],
            formula=f"{VOLUME_PER_GRAM[pollutant]:g} × q / 86400 / 1000 × L × s",
            terms={"q": daily, "L": self.use.input("length_m"), "s": self.use.input("emission_share")},
        )

    def from_portal(self, spots: Spots) -> RoadMeans:
        return self.portal.annual_means(self.inside, spots, self.wind, self.vehicles)

    def at(self, spots: Spots) -> RoadMeans:
        return self.from_portal(spots) + super().at(spots)

    def uses(self, pollutant: Pollutant, part: str) -> list[Source]:
        return [*self._portal_uses(pollutant, part), *self._open_road_uses(pollutant, part)]

    def _open_road_uses(self, pollutant: Pollutant, part: str) -> list[Source]:
        return [*super().uses(pollutant, part), self.use.input("faces")]

    def _portal_uses(self, pollutant: Pollutant, part: str) -> list[Source]:
        """All the traffic counts, since it chooses the jet's parameters."""
        return [
            self.released[pollutant, part],
            *(flow.hourly for flow in self.flows.values()),
            self.wind_table,
            self.height,
            *self.road.inputs("bearing_deg", "width_m"),
            *self.use.inputs("faces", "initial_sigma_z_m", "width_m", "area_m2", "exit_speed_m_s", "jet_a", "jet_b"),
            *self.use.inputs("direction_classes", "source_shares", "jet_weight"),
        ]

    def highest_on(self, side: Side) -> PredictionPoint:
        """Where on a boundary the exhaust is thickest. Records `profile.<side>.<curve or distance>`."""
        words, no2, name = self.words, self.no2, self.side_name(side)
        means = self.at(Spots.of(self.use.sign * PROFILE_M, self.road.boundary_m(side), GROUND_LEVEL_M))
        peak = float(PROFILE_M[means.highest])
        if peak == PROFILE_M[-1]:
            self.scope.find(Level.WARNING, "portal_peak_at_end", place=self.in_full(name), distance=peak)

        at = self.scope.at("profile", words["portals.profile"]).at(side, name)
        sought = [source for part in self.flows for source in self.uses(self.activity.emitted[0], part)]
        uses = [*sought, self.road.input(f"{side}_boundary_m")]
        distance = at.add("distance", peak, "m", 0, name=words["portals.from_portal"], methods=self.methods, uses=uses)
        judged = self.activity.judged
        curves = {str(pollutant): stored(means.contribution(pollutant, no2.conversion)) for pollutant in judged}
        behind = [distance, *self.uses(judged[-1].emitted_as, "project"), *no2.terms.values(), *no2.choice.settings]
        at.dataset("curve", {"distance_m": PROFILE_M.tolist()} | curves, behind, words["roads.curve"])
        return self.edge(side, self.use.sign * peak, distance)

    def receptors(self) -> Iterator[PredictionPoint]:
        reach, far = self.portal.reach_m(self.wind, self.vehicles), self.words["portals.far"]
        for point in super().receptors():
            if (ahead := self.use.sign * point.coordinates_m[0]) > reach:
                what = far.format(receptor=point.label, distance=round(ahead), reach=round(reach))
                self.scope.out_of_range("portal_jet", what)
            yield point

    def record_parts(self, points: list[PredictionPoint]) -> None:
        """Record the concentration of all traffic as `parts.<pollutant>.<point>.<portal or open_road>`."""
        spots, scope = spots_of(points), self.scope.at("parts", self.words["portals.parts"])
        inside, outside = self.from_portal(spots), super().at(spots)
        for pollutant in self.activity.emitted:
            unit, decimals = pollutant.units.ambient, contribution_decimals(pollutant, outside.all_traffic(pollutant))
            for key, means, methods, uses_of in (
                ("portal", inside, PORTAL_METHODS, self._portal_uses),
                ("open_road", outside, OpenRoad.methods, self._open_road_uses),
            ):
                name = self.words[f"portals.{key}"]
                uses = [source for part in self.flows for source in uses_of(pollutant, part)]
                for point, number in zip(points, means.all_traffic(pollutant), strict=True):
                    at, behind = scope.at(pollutant).at(point), [*uses, *point.uses]
                    at.add(key, number, unit, decimals, name=name, small=True, methods=methods, uses=behind)
