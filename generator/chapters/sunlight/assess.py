"""Runs the sunlight chapter: the shadows before and after, and the longest in each zone against its limit."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np
import shapely

from generator.chapters.activity import activity_section, expect
from generator.chapters.maps import map_content, stored
from generator.chapters.shadows import Skyline, rings, site_area
from generator.chapters.sunlight.neighbours import record_numbers, record_shaded
from generator.chapters.sunlight.schema import Sunlight, Zone
from generator.project.block import Input
from generator.project.context import Context
from generator.results.recorder import Question, Recorder, Scope, Source
from generator.results.records import Level
from models.evaluation.limits import Limit
from models.geometry.contour_area import is_closed
from models.geometry.grid import Grid
from models.shadow.hours import Day, shade_hours, shade_spells, shadow_hours
from models.shadow.prism import length_factor, shadow, shadow_length_m
from models.shadow.regulation import LINES_M, is_counted, longest_by_band, reach, surroundings
from models.weather.sun import solstice_altitude_deg, solstice_azimuth_deg

SHORTEST_DRAWN_H = 1.0
SCOUTING_POINTS = 61
SUN, HOURS, ACT = ["solstice_shadow"], ["solstice_shadow", "shade_hours"], ["shadow_regulation"]


def assess(chapter: Sunlight, context: Context, recorder: Recorder) -> None:
    origin, skylines = context.project.origin, Skyline.by_state(context)
    assert origin
    day, latitude = Day.at(origin.latitude, chapter.hokkaido), origin.input("latitude")
    solstice = Solstice(context, chapter, day, latitude, [latitude, chapter.input("hokkaido")])
    grid = solstice.frame()
    survey = recorder.section("sunlight.survey", survey=True).worded("sunlight")
    expect(survey, chapter.survey, "surroundings", *(["ordinance"] if chapter.zones else []))
    solstice.record_limits(survey)
    if skylines["existing"].buildings:
        solstice.record_map(survey, skylines["existing"], grid)
    if chapter.neighbours:
        record_numbers(survey.at("neighbours"), chapter.neighbours)
    with activity_section(context, recorder, "sunlight.presence", chapter.presence) as opened:
        section = opened.worded("sunlight")
        solstice.record_hourly(section, skylines["planned"])
        solstice.record_map(section, skylines["planned"], grid)
        solstice.record_dwellings(section, skylines)
        if chapter.neighbours:
            record_shaded(section, chapter, skylines, day, solstice.day_inputs)
        solstice.judge_zones(section, skylines["planned"])


@dataclass(frozen=True)
class Solstice:
    """The chapter on the one day that all of it is worked out for."""

    context: Context
    chapter: Sunlight
    day: Day
    latitude: Input
    day_inputs: list[Input]

    def frame(self) -> Grid:
        """One frame for before and after: the site, the buildings, and all that is shaded for an hour."""
        prisms = Skyline.of(self.context.project.buildings).prisms
        scouted = Grid.around(shapely.get_coordinates(reach(prisms, self.day)).tolist())
        east, north = np.meshgrid(*(np.linspace(axis[0], axis[-1], SCOUTING_POINTS) for axis in scouted.axes))
        shaded = shade_hours(prisms, east, north, self.day, self.chapter.plane_m) >= SHORTEST_DRAWN_H / 2
        corners = shapely.get_coordinates([site_area(self.context), *(prism.footprint for prism in prisms)])
        return self.chapter.map.grid([*corners.tolist(), *zip(east[shaded], north[shaded], strict=True)], ())

    def record_limits(self, survey: Scope) -> None:
        """Each zone's plane and hours, and the lines from which they apply."""
        for zone in (zone for zone in self.chapter.zones if zone.limit_class):
            at, uses = survey.at("zones").at(zone), [*zone.inputs("use", "limit_class"), *self.day_inputs]
            at.add("plane", zone.measured_at_m, "m", None, methods=ACT, uses=zone.inputs("use", "plane_m"))
            for band in LINES_M:
                (limit,) = self._limits(zone, band)
                at.at(band).add("limit", limit.value, "h", None, methods=ACT, uses=uses)
        if site := self.context.project.site:
            lines = {band: rings(site_area(self.context).buffer(metres)) for band, metres in LINES_M.items()}
            survey.dataset("lines", lines, [site.input("boundary")])

    def record_map(self, scope: Scope, skyline: Skyline, grid: Grid) -> None:
        chapter, project = self.chapter, self.context.project
        hours = grid.sample(lambda east, north: shade_hours(skyline.prisms, east, north, self.day, chapter.plane_m))
        framing = [*Skyline.of(project.buildings).inputs, *project.inputs("site"), chapter.input("map")]
        scope.cite(*HOURS)
        scope.dataset("map", map_content(grid, hours, "h"), [*self.day_inputs, chapter.input("plane_m"), *framing])
        if not is_closed(hours, SHORTEST_DRAWN_H):
            scope.find(Level.WARNING, "shadow_off_map", key=chapter.map.input("half_width_m").path)

    def record_hourly(self, scope: Scope, skyline: Skyline) -> None:
        """The sun on each hour, the longest shadow, and the outline of all the shade."""
        plane_m, plane = self.chapter.plane_m, self.chapter.input("plane_m")
        tallest = max(skyline.buildings, key=lambda building: building.height_m)
        heights = [at for building in skyline.buildings for at in building.inputs("height_m", "state")]
        outlines, angles = {}, []
        for hour in self.day.hours:
            at = scope.at("hours").at(str(hour), self.context.words["sunlight.hour"].format(hour=hour))
            altitude, azimuth = (
                at.add(key, float(angle(hour, self.day.latitude_deg)), "°", 1, methods=SUN, uses=[self.latitude])
                for key, angle in (("altitude", solstice_altitude_deg), ("azimuth", solstice_azimuth_deg))
            )
            factor = at.add("factor", length_factor(altitude.value), "", 3, methods=SUN, uses=[altitude])
            terms: dict[str, Source] = {"H": tallest.input("height_m"), "h": plane, "k": factor}
            length_m = shadow_length_m(tallest.height_m, altitude.value, plane_m)
            at.add("length", length_m, "m", 0, methods=SUN, formula="max(H - h, 0) × k", terms=terms, uses=heights)
            outlines[str(hour)] = rings(shadow(skyline.prisms, azimuth.value, altitude.value, plane_m))
            angles += [altitude, azimuth]
        scope.dataset("outlines", outlines, [*angles, *self.day_inputs, plane, *skyline.inputs])

    def record_dwellings(self, section: Scope, skylines: dict[str, Skyline]) -> None:
        """The hours at each receptor and, for the author to cite, the longest of them in minutes."""
        scope, planned = section.at("dwellings"), []
        for dwelling in self.chapter.places(self.context.project.receptors):
            at, row, hours, spells = scope.at(dwelling), dwelling.model_dump(), {}, {}
            for key, skyline in skylines.items():
                (total,) = shadow_hours(skyline.prisms, row, self.day.latitude_deg, self.day.hokkaido)
                uses = [*dwelling.inputs("east_m", "north_m", "height_m"), *self.day_inputs, *skyline.inputs]
                hours[key] = at.add(key, total, "h", 2, methods=HOURS, uses=uses)
                found = shade_spells(skyline.prisms, *dwelling.position, self.day, dwelling.height_m)
                spells[key] = stored(np.array(found))
            before, after = hours["existing"], hours["planned"]
            at.add("change", after.value - before.value, "h", 2, formula="T1 - T0", terms={"T1": after, "T0": before})
            at.dataset("spells", spells, [before, after])
            planned.append(after)
        if planned:
            minutes = timedelta(hours=max(one.value for one in planned)) / timedelta(minutes=1)
            section.add("longest_at_receptors", minutes, "min", 0, uses=planned)

    def judge_zones(self, section: Scope, planned: Skyline) -> None:
        zones, words, site, day = self.chapter.zones, self.context.words, site_area(self.context), self.day
        statistic = words["sunlight.longest"]
        if not zones:
            question = Question(words["sunlight.shadow"], statistic, words["sunlight.around"], "h", [])
            section.cannot_compare("longest", question, "no_shadow_zones")
            return
        plot = [self.context.project.input("site", "boundary"), self.chapter.presence.input("not_buildings")]
        counted = self._counted(section, planned, plot)
        drawn = sorted((zone for zone in zones if zone.outline), key=lambda zone: zone.id)
        left = surroundings(counted.prisms, site, day) - shapely.union_all([shapely.Polygon(z.outline) for z in drawn])
        for zone in zones:
            land, drawn_from = (shapely.Polygon(zone.outline), [zone]) if zone.outline else (left, drawn)
            uses = [*(each.input("outline") for each in drawn_from), *zone.inputs("use", "plane_m")]
            uses += [*counted.inputs, *self.day_inputs, *plot]
            for band, top in longest_by_band(counted.prisms, site, land, zone.use, day, zone.measured_at_m).items():
                at, limits = section.at("zones").at(zone).at(band), self._limits(zone, band)
                hours = at.add("longest", top.value, "h", 2, methods=HOURS + ACT, uses=uses)
                if top.value > 0:
                    at.add("east", top.east_m, "m", 0, methods=HOURS + ACT, uses=uses)
                    at.add("north", top.north_m, "m", 0, methods=HOURS + ACT, uses=uses)
                at.compare(hours, Question(words[f"sunlight.{band}"], statistic, zone.label, "h", limits))

    def _counted(self, section: Scope, planned: Skyline, plot: list[Input]) -> Skyline:
        """The buildings that will stand on the site. A planned one that lies off it is probably a slip."""
        site, left_out, counted = site_area(self.context), self.chapter.presence.not_buildings, []
        for building, prism in zip(planned.buildings, planned.prisms, strict=True):
            if not building.stands_now and not site.covers(prism.footprint):
                section.find(Level.WARNING, "building_off_site", name=building.label)
            if building.id not in left_out and is_counted(prism, site, planned=not building.stands_now):
                counted.append(building)
        shapes = [at for building in planned.buildings for at in building.inputs("outline", "state")]
        section.dataset("counted", {"ids": [building.id for building in counted]}, [*shapes, *plot])
        return Skyline.of(counted)

    def _limits(self, zone: Zone, band: str) -> list[Limit]:
        assert zone.limit_class
        return self.context.limits(f"shadow_{band}", zone.use.limit_pair(zone.limit_class, self.day.hokkaido))
