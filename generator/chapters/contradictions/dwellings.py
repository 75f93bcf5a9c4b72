"""A dwelling that a section passes over, or describes otherwise than the survey does."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from generator.chapters.contradictions.things import dwellings, part, site_activities, states, warn
from generator.chapters.noise.site.schema import NoiseDwelling
from generator.project.block import Input
from generator.project.context import Context
from generator.project.parts import Point
from generator.results.recorder import Recorder, Scope
from generator.results.records import Level
from models.site.neighbours import is_classed_leniently, passed_over


class Prediction(NamedTuple):
    """A section whose impact falls with distance. `listed_at` is where a place is added to it."""

    section: str
    sources: Sequence[shapely.Geometry]
    places: Sequence[Point]
    listed_at: Input


def note_nearer_dwellings(context: Context, recorder: Recorder) -> None:
    known, fixed = dwellings(context), recorder.printer.fixed
    for section, sources, places, listed_at in _predictions(context):
        left_out = {one for act in part(context, "left_out") or () if act.covers(section) for one in act.receptors}
        wanted = [dwelling for dwelling in known if dwelling.id not in left_out]
        if found := passed_over(wanted, [place.position for place in places], sources):
            warn(
                recorder,
                section,
                "nearer_dwelling",
                title=recorder.sections[section].title,
                dwelling=found.dwelling.path,
                name=found.dwelling.entry.label,
                distance=fixed(found.distance_m, 0),
                assessed=found.assessed.path,
                assessed_name=found.assessed.entry.label,
                assessed_distance=fixed(found.assessed_distance_m, 0),
                count=found.count,
                key=listed_at.path,
            )


def _predictions(context: Context) -> Iterator[Prediction]:
    """Stacks and aircraft are not among them, as the nearest place need not be the worst; nor are shadows."""
    project = context.project
    for section in ("air.machines", "air.operation_machines"):
        if machines := part(context, section):
            grounds = [shapely.Polygon(it.area) if it.area else shapely.Point(it.outline[0]) for it in machines.sources]
            yield Prediction(section, grounds, project.receptors, project.input("receptors"))
    for section in ("air.dust", "air.operation_dust"):
        if dust := part(context, section):
            grounds = [shapely.Polygon(area.outline) for area in dust.areas]
            lanes = [shapely.LineString(route.path) for route in dust.routes]
            yield Prediction(section, grounds + lanes, dust.places(context), dust.input("points"))
    for section, activity in site_activities(context).items():
        sources = [shapely.Point(position) for _, position in activity.positions()]
        places = [dwelling.place(project.receptors) for dwelling in activity.receptors]
        yield Prediction(section, sources, places, activity.input("receptors"))
    if plant := part(context, "low_frequency.plant"):
        chapter, sources = context.chapter("low_frequency"), [shapely.Point(one.position) for one in plant.sources]
        yield Prediction("low_frequency.plant", sources, chapter.receptors, chapter.input("receptors"))


def note_lenient_area_types(context: Context, recorder: Recorder) -> None:
    """Of the types that a section states itself: where zones give them, a border may run anywhere."""
    points = part(context, "noise.survey.points")
    for section, activity in site_activities(context).items():
        for dwelling in activity.receptors if points else ():
            if not (isinstance(dwelling, NoiseDwelling) and dwelling.area and states(section, dwelling.area, "type")):
                continue
            position = dwelling.place(context.project.receptors).position
            nearest = min(points, key=lambda point: math.dist(position, point.position))
            distance_m = math.dist(position, nearest.position)
            if is_classed_leniently(dwelling.area.type, nearest.area.type, distance_m):
                warn(
                    recorder,
                    section,
                    "area_types_differ",
                    dwelling=dwelling.area.input("type").path,
                    name=dwelling.place(context.project.receptors).label,
                    type=dwelling.area.type,
                    point=nearest.area.input("type").path,
                    point_name=nearest.label,
                    point_type=nearest.area.type,
                    distance=recorder.printer.fixed(distance_m, 0),
                )


def note_unsurveyed_levels(context: Context, recorder: Recorder) -> None:
    for section, activity in site_activities(context).items():
        survey = part(context, f"{section.partition('.')[0]}.survey")
        typed = [dwelling.id for dwelling in activity.receptors if dwelling.present_db]
        if survey and typed:
            named = {"key": activity.input("receptors").path, "ids": ", ".join(typed), "survey": survey.input().path}
            Scope(recorder, section, section, ()).find(Level.NOTE, "present_level_not_surveyed", **named)
