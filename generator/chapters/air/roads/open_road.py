"""A road with its traffic and its wind, recorded and ready to give concentrations."""

import math
from dataclasses import replace

import numpy as np

from generator.chapters.air.roads.emission import record_emissions, record_flows
from generator.chapters.air.roads.schema import RoadUse, VehicleActivity
from generator.chapters.air.roads.wind import record_wind
from generator.chapters.air.vehicle_emissions import record_vehicle_factors
from generator.project.context import Context
from generator.project.road_traffic import Part
from generator.project.roads import Side, road_of
from generator.results.recorder import Scope, Source
from models.air.pollutants import Pollutant
from models.air.road import SOURCE_ABOVE_ROAD_M, Carriageway, Spots
from models.common.arrays import FloatArray
from models.common.text import Text
from models.geometry.compass import POINTS, sector_of

Concentrations = dict[tuple[Pollutant, Part], FloatArray]
"""Annual means of NOx and SPM at some spots."""
METHODS = ("road_annual", "road_sources", "road_plume", "road_puff")


def all_traffic(concentrations: Concentrations, pollutant: Pollutant) -> FloatArray:
    return np.sum([values for (of, _), values in concentrations.items() if of is pollutant], axis=0)


class OpenRoad:
    """`scope` is that of the road or the portal. `ends_m` are where the open road ends, along its bearing."""

    def __init__(
        self,
        context: Context,
        scope: Scope,
        activity: VehicleActivity,
        use: RoadUse,
        ends_m: tuple[float, float] = (-math.inf, math.inf),
    ) -> None:
        self.context, self.scope, self.use = context, scope, use
        self.road = road = road_of(context, use.road_id)
        self.flows = record_flows(context, scope, use, road)
        factors = scope.at("factors", context.words["vehicles.factors"])
        self.level_factors = record_vehicle_factors(context, factors, activity.emission_factors, road)
        self.emissions = record_emissions(context, scope, road, self.flows, self.level_factors, road)
        self.height = scope.add(
            "source_height",
            road.surface_height_m + SOURCE_ABOVE_ROAD_M,
            "m",
            1,
            name=context.words["roads.source_height"],
            methods=["road_sources"],
            formula=f"h + {SOURCE_ABOVE_ROAD_M:g}",
            terms={"h": road.input("surface_height_m")},
        )
        self.wind, self.wind_table = record_wind(context, scope, use, self.height)
        self.centre = Carriageway(road.bearing_deg, road.width_m, self.height.value, use.initial_sigma_z_m, 0, ends_m)

    def at(self, spots: Spots) -> Concentrations:
        lines = [
            replace(self.centre, width_m=lane.width_m, offset_m=lane.offset_m)
            if self.use.source_lines == "lanes"
            else self.centre
            for lane in self.road.lanes_by_id
        ]
        dilutions = {line: line.dilution(spots, self.wind) for line in dict.fromkeys(lines)}
        by_lane = np.array([dilutions[line] for line in lines])
        return {key: (by_lane * own.hourly[:, None]).sum(axis=0).mean(axis=-1) for key, own in self.emissions.items()}

    def uses(self, pollutant: Pollutant, part: Part) -> list[Source]:
        """What a concentration comes from, but for its place."""
        road, use = self.road, self.use
        lanes = [at for lane in road.lanes_by_id for at in lane.inputs("offset_m", "width_m")]
        return [
            self.emissions[pollutant, part].daily,
            self.wind_table,
            self.height,
            road.input("bearing_deg"),
            *use.inputs("source_lines", "initial_sigma_z_m"),
            *(lanes if use.source_lines == "lanes" else [road.input("width_m")]),
        ]

    def side_name(self, side: Side, term: str = "roads.edge_on") -> Text:
        words = self.context.words
        return words[term].format(point=words[f"point.{POINTS[sector_of(self.road.side_deg(side))]}"])

    def in_full(self, place: Text) -> Text:
        """The name of a place, told from those beside other roads."""
        return self.context.words["roads.place"].format(road=self.scope.names[-1], place=place)
