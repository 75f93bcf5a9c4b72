"""Hands roads, with their traffic and the receptors beside them, to the chapters."""

from pydantic import TypeAdapter

from generator.chapters.air.roads.schema import RoadWind
from generator.project.block import Fault, Input
from generator.project.fields import Coordinate
from generator.project.roads import SIDES, Side
from generator.site.areas import Beside, class_place, facing, facing_at_boundary, take_noise_class, take_vibration_class
from generator.site.handover import Handover
from generator.site.slots import Slot, Tree
from generator.site.things import SiteRoad, Zone
from models.air.road import REACH_M, ROADSIDE_M, in_frame
from models.geometry.grid import Position
from models.site.alignment import Alignment, step

FACTORS = ("air", "noise", "vibration")
TRAFFIC = ("construction_traffic", "operation_traffic")
AREA_KEYS: dict[Side, str] = {"left": "area", "right": "right_area"}
ON_BOUNDARY_M = 2.0  # a survey point this near a road's boundary stands on it
_COORDINATE, _PATH = TypeAdapter(Coordinate), TypeAdapter(list[tuple[Coordinate, Coordinate]])


def place_cross_sections(tree: Tree) -> None:
    """A road's `path` gives its bearing. That is a required key, so this comes before the site is validated."""
    root = tree.section("")
    assert root
    for road in root.entries("roads"):
        if len(set(path := road.valid("path", _PATH) or ())) > 1:
            alignment, source = Alignment(path), Input(f"{road.path}.path")
            if not (road.has("east_m") or road.has("north_m")):
                road.derive("east_m", round(alignment.middle[0], 1), source)
                road.derive("north_m", round(alignment.middle[1], 1), source)
            east, north = (road.valid(key, _COORDINATE) or 0.0 for key in ("east_m", "north_m"))
            road.derive("bearing_deg", alignment.bearing_deg((east, north)), source)


def hand_over_roads(hand: Handover) -> None:
    for factor in FACTORS:
        for traffic in TRAFFIC:
            for section in hand.tree.sections(f"{factor}.{traffic}"):
                for road in hand.site.roads:
                    if getattr(road, traffic) and hand.need(road, factor, because=f"{section.path} is predicted on it"):
                        _use(hand, section, road, factor, traffic)
    roads = {road.id: road for road in hand.site.roads}
    for tunnel in hand.tree.sections("air.tunnel"):
        for portal in tunnel.entries("portals"):
            if road_of_portal := roads.get(str(portal.node.get("road"))):
                _portal(hand, tunnel, portal, road_of_portal)


def _use(hand: Handover, section: Slot, road: SiteRoad, factor: str, traffic: str) -> None:
    use = section.entry("roads", road.id, road.input())
    use.take(road, "general_traffic", project_traffic=traffic)
    use.take_all(getattr(road, factor))
    if factor == "air":
        if road.position:
            use.derive("receptors", _within_plume(hand, section, road, road.position), Input("receptors"))
        return
    _class_boundaries(hand, use, road, factor)
    _take_measured(hand, use, road, factor)
    for receptor in hand.receptors_of(section.path):
        beside = Beside.of(road, receptor.position)
        if facing([road], receptor) == "no_road":
            continue
        if not beside:
            hand.need(road, "path", because=f"the receptor {receptor.id} faces the road")
            continue
        if beside.from_boundary_m < 0:
            hand.faults.append(Fault(receptor.input(), f"lies within the road {road.id}. Check both positions."))
            continue
        place = use.entry_for("places", receptor, *(["height_m"] if factor == "noise" else []))
        place.derive("side", beside.side, receptor.input())
        place.derive("from_boundary_m", beside.from_boundary_m, receptor.input())
        class_place(hand, factor, place, receptor, [road])


def _portal(hand: Handover, tunnel: Slot, portal: Slot, road: SiteRoad) -> None:
    portal.take(road, "general_traffic", project_traffic="operation_traffic")
    if road.air:
        portal.take(road.air, *RoadWind.model_fields)
    east, north = (portal.valid(key, _COORDINATE) for key in ("east_m", "north_m"))
    if east is not None and north is not None:
        portal.derive("receptors", _within_plume(hand, tunnel, road, (east, north)), Input("receptors"))


def _within_plume(hand: Handover, section: Slot, road: SiteRoad, centre: Position) -> list[str]:
    """The receptors beside the stretch of road, about a cross-section or a portal, that the model of air takes."""
    near = []
    for receptor in hand.receptors_of(section.path):
        along_m, across_m = in_frame(centre, road.bearing_deg, receptor.position)
        boundary_m = road.boundary_m("right" if across_m > 0 else "left")
        if abs(along_m) <= REACH_M and abs(across_m) - abs(boundary_m) <= ROADSIDE_M:
            near.append(receptor.id)
    return near


def _class_boundaries(hand: Handover, use: Slot, road: SiteRoad, factor: str) -> None:
    zones = {side: _zone_on(hand, road, side) for side in SIDES}
    for side, zone in zones.items():
        if side == "left" or zone is not zones["left"]:
            area = use.at(AREA_KEYS[side], road.input())
            if factor == "noise":
                take_noise_class(hand, area, zone, facing_at_boundary(road), with_request=True)
            else:
                take_vibration_class(area, zone, facing_at_boundary(road))


def _zone_on(hand: Handover, road: SiteRoad, side: Side) -> Zone | None:
    if road.position:
        return hand.zone_at(step(road.position, road.side_deg(side), abs(road.boundary_m(side))))
    if len(hand.site.zones) > 1:
        hand.need(road, "path", because="the limits beside the road follow from the zones that it runs through")
    return next(iter(hand.site.zones), None)


def _take_measured(hand: Handover, use: Slot, road: SiteRoad, factor: str) -> None:
    """The point of the chapter's survey that stands on the road's boundary. Of several, the first that it lists."""
    survey = hand.tree.section(f"{factor}.survey")
    on_road = {point.id: point for point in hand.site.survey_points if point.road == road.id}
    for entry in survey.entries("points") if survey and road.general_traffic != "none" else ():
        point = on_road.get(entry.id or "")
        if point and (beside := Beside.of(road, point.position)) and abs(beside.from_boundary_m) <= ON_BOUNDARY_M:
            use.derive("measured", {"point": point.id, "side": beside.side}, point.input())
