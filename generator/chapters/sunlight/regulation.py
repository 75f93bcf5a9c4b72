"""The longest shadow in each band of each zone, against the Building Standards Act."""

import shapely

from generator.chapters.shadows import Skyline, prism_of, site_area
from generator.chapters.sunlight.schema import Zone
from generator.chapters.sunlight.setting import Setting
from generator.project.block import Input
from generator.results.recorder import Question, Scope
from generator.results.records import Level
from models.evaluation.limits import Limit
from models.shadow.regulation import FAR_LINE_M, bands, longest_shade, reach

METHODS = ("solstice_shadow", "shade_hours", "shadow_regulation")


def record_limits(setting: Setting, survey: Scope) -> None:
    for zone in (zone for zone in setting.chapter.zones if zone.limit_class):
        at, methods = survey.at("zones").at(zone), ["shadow_regulation"]
        at.add("plane", zone.measured_at_m, "m", None, methods=methods, uses=zone.inputs("use", "plane_m"))
        for band in ("near", "far"):
            (limit,) = _limits(setting, zone, band)
            uses = [*zone.inputs("use", "limit_class"), *setting.inputs]
            at.at(band).add("limit", limit.value, "h", None, methods=methods, uses=uses)


def judge_zones(setting: Setting, section: Scope) -> None:
    context, chapter, words = setting.context, setting.chapter, setting.context.words
    if not chapter.zones:
        question = Question(words["sunlight.shadow"], words["sunlight.longest"], words["sunlight.around"], "h", [])
        section.cannot_compare("longest", question, "no_shadow_zones")
        return
    site, counted = site_area(context), _counted(setting, section)
    tallest = max((building.height_m for building in counted.buildings), default=0)
    for zone in (zone for zone in chapter.zones if counted.buildings and zone.use.applies_to(tallest)):
        land, drawn_from = _land(zone, chapter.zones, reach(counted.prisms, setting.day) | site.buffer(2 * FAR_LINE_M))
        uses = [*drawn_from, *zone.inputs("use", "plane_m"), *counted.inputs, *setting.inputs]
        uses += [context.project.input("site", "boundary"), chapter.presence.input("not_buildings")]
        for band, area in bands(site, land).items():
            if area.area == 0:
                continue
            at = section.at("zones").at(zone).at(band)
            top = longest_shade(counted.prisms, area, setting.day, zone.measured_at_m)
            hours = at.add("longest", top.hours, "h", 2, methods=METHODS, uses=uses)
            if top.hours > 0:
                at.add("east", top.east_m, "m", 0, methods=METHODS, uses=uses)
                at.add("north", top.north_m, "m", 0, methods=METHODS, uses=uses)
            at.compare(hours, _question(setting, zone, band))


def _counted(setting: Setting, section: Scope) -> Skyline:
    """The buildings that will stand on the site. A planned one that lies off it is probably a slip."""
    site, left_out = site_area(setting.context), setting.chapter.presence.not_buildings
    counted = []
    for building in Skyline.after(setting.context).buildings:
        planned, footprint = not building.stands_now, prism_of(building).footprint
        if planned and not site.covers(footprint):
            section.find(Level.WARNING, "building_off_site", name=building.label)
        if building.id not in left_out and (planned or (site & footprint).area > 0):
            counted.append(building)
    section.dataset("counted", {"ids": [building.id for building in counted]}, _counting_inputs(setting))
    return Skyline.of(counted)


def _counting_inputs(setting: Setting) -> list[Input]:
    project = setting.context.project
    shapes = [at for building in Skyline.after(setting.context).buildings for at in building.inputs("outline", "state")]
    return [*shapes, project.input("site", "boundary"), setting.chapter.presence.input("not_buildings")]


def _land(zone: Zone, zones: list[Zone], everywhere: shapely.Geometry) -> tuple[shapely.Geometry, list[Input]]:
    if zone.outline:
        return shapely.Polygon(zone.outline), zone.inputs("outline")
    others = sorted((other for other in zones if other.outline), key=lambda other: other.id)
    taken = shapely.union_all([shapely.Polygon(other.outline) for other in others])
    return everywhere - taken, [other.input("outline") for other in others]


def _limits(setting: Setting, zone: Zone, band: str) -> list[Limit]:
    assert zone.limit_class
    return setting.context.limits(f"shadow_{band}", zone.use.limit_pair(zone.limit_class, setting.hokkaido))


def _question(setting: Setting, zone: Zone, band: str) -> Question:
    words = setting.context.words
    return Question(words[f"sunlight.{band}"], words["sunlight.longest"], zone.label, "h", _limits(setting, zone, band))
