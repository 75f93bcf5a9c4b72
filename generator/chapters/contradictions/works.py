"""A section that pictures other works than the schedule and the areas of the construction machines do."""

import numpy as np
import shapely

from generator.chapters.contradictions.things import part, states, warn
from generator.project.context import Context
from generator.results.recorder import Recorder
from models.air.machines import Duty
from models.common.text import Text
from models.site.works import busiest_month


def note_stages_below_schedule(context: Context, recorder: Recorder) -> None:
    """Of stages that are typed. Those of vibration are not held to it, as they rightly leave out cranes and pumps."""
    timetable, noise = part(context, "works") or part(context, "air.machines"), part(context, "noise.construction")
    if not (timetable and noise and states("noise", noise, "stages")):
        return
    duties = [
        Duty(row.amounts, timetable.schedule_counts, timetable.hours_per_day(row), timetable.days_per_month, {})
        for row in context.read(timetable).works
        if row.shift == "day"
    ]
    if duties:
        month, count = busiest_month(np.array([duty.at_once for duty in duties]))
        assessed = max(sum(source.count for source in stage.sources) for stage in noise.stages)
        if count > assessed:
            keys = {"schedule": timetable.input("schedule").path, "key": noise.input("stages").path}
            counts = {"month": month + 1, "count": count, "assessed": assessed}
            warn(recorder, "noise.construction", "stages_below_schedule", **keys, **counts)


def note_soil_outside_works(context: Context, recorder: Recorder) -> None:
    """Only if every area of the works is drawn: a point says nothing of how far the ground is dug."""
    survey, owner = part(context, "soil.survey"), part(context, "works") or part(context, "air.machines")
    if not (survey and owner and all(len(place.outline or ()) > 1 for place in owner.places)):
        return
    areas = [shapely.Polygon(place.outline) for place in owner.places]
    if not any(area.covers(shapely.Point(cell.position)) for area in areas for cell in survey.points):
        drawn = ", ".join(place.input().path for place in owner.places)
        names = Text.join((place.label for place in owner.places), "、", ", ")
        key = survey.input("points").path
        warn(recorder, "soil.earthworks", "soil_survey_outside_works", key=key, areas=drawn, names=names)
