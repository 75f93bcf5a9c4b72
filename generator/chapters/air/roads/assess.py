"""Runs a section on vehicles on open roads."""

import numpy as np

from generator.chapters.air.long_term import No2, contribution_decimals
from generator.chapters.air.roads.open_road import METHODS, OpenRoad, all_traffic
from generator.chapters.air.roads.places import REPORTED, Place, Roadside, project_part, receptor_places, spots_of
from generator.chapters.air.roads.schema import RoadTraffic
from generator.chapters.air.standards import Standards
from generator.chapters.maps import stored
from generator.project.road_traffic import EDGES
from generator.project.roads import SIDES, Side, road_of
from generator.results.recorder import Scope
from generator.results.records import Level
from models.air.pollutants import Pollutant
from models.air.road import ROADSIDE_M, Spots
from models.site.receptor_height import GROUND_LEVEL_M

DECAY_M = np.concatenate([np.arange(0.0, 20, 2.5), np.arange(20.0, 50, 5), np.arange(50.0, ROADSIDE_M + 1, 10)])
TABULATED_M = (0, 10, 20, 30, 50, 100, 150)


def assess_roads(standards: Standards, section: Scope, activity: RoadTraffic) -> None:
    context, no2 = standards.context, No2(standards, activity, section)
    for use in activity.roads:
        road = road_of(context, use.id)
        open_road = OpenRoad(context, section.at("roads", context.words["roads.title"]).at(road), activity, use)
        places = [_edge(open_road, side) for side in SIDES] + list(receptor_places(open_road))
        roadside = Roadside(standards, activity, no2, open_road, METHODS, open_road.uses)
        roadside.record(places, open_road.at(spots_of(places)))
        _record_decay(open_road, no2)


def _edge(open_road: OpenRoad, side: Side) -> Place:
    road = open_road.road
    uses = [road.input(f"{side}_boundary_m")]
    return Place(EDGES[side], open_road.side_name(side), 0, road.boundary_m(side), GROUND_LEVEL_M, uses)


def _record_decay(open_road: OpenRoad, no2: No2) -> None:
    """Record the project's contribution as `decay.<pollutant>.<side>.curve`, and as `.<metres>` for the table."""
    words, scope = open_road.context.words, open_road.scope
    beside = {
        side: open_road.at(Spots.of(0.0, open_road.road.boundary_m(side) + sign * DECAY_M, GROUND_LEVEL_M))
        for side, sign in SIDES.items()
    }
    for side, concentrations in beside.items():
        if peak := int(np.argmax(all_traffic(concentrations, Pollutant.NOX))):
            place = open_road.in_full(open_road.side_name(side, "roads.side"))
            scope.find(Level.WARNING, "road_peak_beyond_edge", place=place, distance=float(DECAY_M[peak]))
    for pollutant in REPORTED:
        curves = {side: project_part(no2, concentrations, pollutant) for side, concentrations in beside.items()}
        decimals = contribution_decimals(pollutant, np.concatenate(list(curves.values())))
        for side, curve in curves.items():
            at = scope.at("decay", words["roads.decay"]).at(pollutant).at(side, open_road.side_name(side, "roads.side"))
            at_edge = scope.recorder.values[f"{scope.id}.annual.{pollutant}.{EDGES[side]}.contribution"]
            content = {
                "distance_m": DECAY_M.tolist(),
                "contribution": stored(curve),
                "tabulated": list(map(str, TABULATED_M)),
            }
            drawn = at.dataset("curve", content, [at_edge], words["roads.curve"])
            for metres, number in zip(TABULATED_M, np.interp(TABULATED_M, DECAY_M, curve), strict=True):
                name = words["roads.beyond"].format(distance=metres)
                at.add(
                    str(metres), number, at_edge.unit, decimals, name=name, small=True, methods=METHODS, uses=[drawn]
                )
