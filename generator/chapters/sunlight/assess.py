"""Runs the sunlight chapter."""

import numpy as np
import shapely

from generator.chapters.activity import activity_section, expect
from generator.chapters.maps import map_content, stored
from generator.chapters.shadows import Skyline, rings, site_area
from generator.chapters.sunlight.regulation import judge_zones, record_limits
from generator.chapters.sunlight.schema import Sunlight
from generator.chapters.sunlight.setting import Setting
from generator.project.context import Context
from generator.results.recorder import Recorder, Scope
from generator.results.records import Level
from models.geometry.grid import Grid
from models.shadow.hours import shade_hours, shade_spells
from models.shadow.prism import length_factor, shadow
from models.shadow.regulation import FAR_LINE_M, NEAR_LINE_M, reach
from models.weather.sun import solstice_altitude_deg, solstice_azimuth_deg

SHORTEST_DRAWN_H = 1.0
SCOUTING_POINTS = 61


def assess(chapter: Sunlight, context: Context, recorder: Recorder) -> None:
    setting = Setting.of(chapter, context)
    grid = _frame(setting)
    survey = recorder.section("sunlight.survey", survey=True).worded("sunlight")
    expect(survey, chapter.survey, "surroundings", *(["ordinance"] if chapter.zones else []))
    record_limits(setting, survey)
    _record_lines(context, survey)
    if (existing := Skyline.now(context)).buildings:
        _record_map(setting, survey, existing, grid)
    with activity_section(context, recorder, "sunlight.presence", chapter.presence) as opened:
        section, planned = opened.worded("sunlight"), Skyline.after(context)
        _record_hourly(setting, section, planned)
        _record_map(setting, section, planned, grid)
        _record_dwellings(setting, section.at("dwellings"))
        judge_zones(setting, section)


def _frame(setting: Setting) -> Grid:
    """One frame for before and after: the site, the buildings, and all that is shaded for an hour."""
    context, area = setting.context, setting.chapter.map
    prisms = Skyline.of(context.project.buildings).prisms
    scouted = Grid.around(shapely.get_coordinates(reach(prisms, setting.day)).tolist())
    east, north = np.meshgrid(*(np.linspace(axis[0], axis[-1], SCOUTING_POINTS) for axis in scouted.axes))
    shaded = shade_hours(prisms, east, north, setting.day, setting.chapter.plane_m) >= SHORTEST_DRAWN_H / 2
    corners = shapely.get_coordinates([site_area(context), *(prism.footprint for prism in prisms)])
    return area.grid([*corners.tolist(), *zip(east[shaded], north[shaded], strict=True)], ())


def _record_lines(context: Context, scope: Scope) -> None:
    if site := context.project.site:
        lines = {"near": NEAR_LINE_M, "far": FAR_LINE_M}
        content = {band: rings(site_area(context).buffer(metres)) for band, metres in lines.items()}
        scope.dataset("lines", content, [site.input("boundary")])


def _record_map(setting: Setting, scope: Scope, skyline: Skyline, grid: Grid) -> None:
    chapter, project = setting.chapter, setting.context.project
    hours = grid.sample(lambda east, north: shade_hours(skyline.prisms, east, north, setting.day, chapter.plane_m))
    framing = [*Skyline.of(project.buildings).inputs, *project.inputs("site"), chapter.input("map")]
    scope.cite("solstice_shadow", "shade_hours")
    scope.dataset("map", map_content(grid, hours, "h"), [*setting.inputs, chapter.input("plane_m"), *framing])
    if max(hours[[0, -1]].max(), hours[:, [0, -1]].max()) >= SHORTEST_DRAWN_H:
        scope.find(Level.WARNING, "shadow_off_map", key=chapter.map.input("half_width_m").path)


def _record_hourly(setting: Setting, scope: Scope, skyline: Skyline) -> None:
    """The sun on each hour, the longest shadow, and the outline of all the shade."""
    chapter, latitude, methods = setting.chapter, setting.day.latitude_deg, ["solstice_shadow"]
    tallest = max(skyline.buildings, key=lambda building: building.height_m)
    outlines, angles = {}, []
    for hour in setting.day.hours:
        at = scope.at("hours").at(str(hour), setting.context.words["sunlight.hour"].format(hour=hour))
        altitude, azimuth = (
            at.add(key, float(angle(hour, latitude)), "°", 1, methods=methods, uses=[setting.latitude])
            for key, angle in (("altitude", solstice_altitude_deg), ("azimuth", solstice_azimuth_deg))
        )
        factor = at.add("factor", length_factor(altitude.value), "", 3, methods=methods, uses=[altitude])
        at.add(
            "length",
            max(tallest.height_m - chapter.plane_m, 0) * factor.value,
            "m",
            0,
            methods=methods,
            formula="max(H - h, 0) × k",
            terms={"H": tallest.input("height_m"), "h": chapter.input("plane_m"), "k": factor},
            uses=[at for building in skyline.buildings for at in building.inputs("height_m", "state")],
        )
        outlines[str(hour)] = rings(shadow(skyline.prisms, azimuth.value, altitude.value, chapter.plane_m))
        angles += [altitude, azimuth]
    scope.dataset("outlines", outlines, [*angles, *setting.inputs, chapter.input("plane_m"), *skyline.inputs])


def _record_dwellings(setting: Setting, scope: Scope) -> None:
    context = setting.context
    for dwelling in setting.chapter.places(context.project.receptors):
        at, hours, spells = scope.at(dwelling), {}, {}
        for key, skyline in (("existing", Skyline.now(context)), ("planned", Skyline.after(context))):
            found = shade_spells(skyline.prisms, *dwelling.position, setting.day, dwelling.height_m)
            uses = [*dwelling.inputs("east_m", "north_m", "height_m"), *setting.inputs, *skyline.inputs]
            total = sum(end - start for start, end in found)
            hours[key] = at.add(key, total, "h", 2, methods=["solstice_shadow", "shade_hours"], uses=uses)
            spells[key] = stored(np.array(found))
        before, after = hours["existing"], hours["planned"]
        at.add("change", after.value - before.value, "h", 2, formula="T1 - T0", terms={"T1": after, "T0": before})
        at.dataset("spells", spells, [before, after])
