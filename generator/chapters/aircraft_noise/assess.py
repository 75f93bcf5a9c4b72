"""Runs the chapter on aircraft noise, and records Lden and WECPNL from the flights measured at a receptor."""

from datetime import timedelta

from generator.chapters.activity import activity_section, expect
from generator.chapters.aircraft_noise.flights import Prediction
from generator.chapters.aircraft_noise.schema import AircraftNoise, AircraftReceptor, EventLog
from generator.chapters.aircraft_noise.standard import UNITS, judge
from generator.chapters.decibels import with_tenths
from generator.project.context import Context
from generator.results.recorder import Recorder, Scope
from generator.results.records import Level, Value
from models.acoustics import aircraft_indices as indices
from models.common.text import Text

INDICES = {"lden": indices.measured_lden_db, "wecpnl": indices.measured_wecpnl}


def assess(chapter: AircraftNoise, context: Context, recorder: Recorder) -> None:
    airfield = context.project.airfield
    survey = recorder.section("aircraft_noise.survey", survey=True).worded("aircraft_noise")
    if chapter.survey:
        expect(survey, chapter.survey, "method", "source")
    measured = {receptor.id: _record_log(context, survey, receptor, log) for receptor, log in chapter.surveyed}
    if chapter.flights:
        assert airfield
        with activity_section(context, recorder, "aircraft_noise.flights", chapter.flights) as opened:
            section = opened.worded("aircraft_noise")
            Prediction(context, section, chapter.flights, airfield, chapter.receptors).run(measured)


def _record_log(context: Context, survey: Scope, receptor: AircraftReceptor, log: EventLog) -> Value:
    """Each day, and the energy mean of the days. Returns Lden."""
    at, events, uses = survey.at(receptor), context.read(log), [log.input("events")]
    days = at.add("day_count", log.days, "", 0, uses=log.inputs("first_day", "last_day"))
    daily: dict[str, list[Value]] = {index: [] for index in INDICES}
    for day in (log.first_day + timedelta(n) for n in range(log.days)):
        here, heard = at.at("days").at(str(day), Text.of(str(day))), [event for event in events if event.day == day]
        for part in indices.DayPart:
            here.at("events").add(part, [event.part for event in heard].count(part), "", 0, uses=uses)
        if not heard:
            at.find(Level.WARNING, "aircraft_silent_day", place=receptor.label, day=str(day))
            continue
        here.add("loudest", max(event.lamax_db for event in heard), "dB", 1, uses=uses)
        for index, of in INDICES.items():
            daily[index].append(here.add(index, of(heard), UNITS[index], 1, methods=[index], uses=uses))
    if log.days < indices.STANDARD_DAYS:
        at.out_of_range("lden", days.name)
    means = {}
    for index, levels in daily.items():
        mean = indices.mean_of_days_db([level.value for level in levels], log.days)
        means[index] = at.add(index, mean, UNITS[index], 1, rated=True, methods=[index], uses=[*levels, days])
    judge(context, at, receptor.area_type, receptor.label, means)
    return with_tenths(at, means["lden"])
