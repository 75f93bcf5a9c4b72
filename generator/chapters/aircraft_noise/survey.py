"""Lden and WECPNL from the flights measured at a receptor."""

from datetime import timedelta

from generator.chapters.aircraft_noise.schema import AircraftReceptor, EventLog
from generator.chapters.aircraft_noise.standard import UNITS, index_in_force, question
from generator.chapters.decibels import with_tenths
from generator.project.context import Context
from generator.results.recorder import Scope
from generator.results.records import Level, Value
from models.acoustics.aircraft_indices import STANDARD_DAYS, DayPart, measured_lden_db, measured_wecpnl
from models.acoustics.levels import energy_sum_db, level_db
from models.common.text import Text

INDICES = {"lden": measured_lden_db, "wecpnl": measured_wecpnl}


def record_log(context: Context, survey: Scope, receptor: AircraftReceptor, log: EventLog) -> Value:
    """Each day, and the energy mean of the days. Returns Lden."""
    at, events, uses = survey.at(receptor), context.read(log), [log.input("events")]
    days = at.add("day_count", log.days, "", 0, uses=log.inputs("first_day", "last_day"))
    daily: dict[str, list[Value]] = {index: [] for index in INDICES}
    for day in (log.first_day + timedelta(n) for n in range(log.days)):
        here, heard = at.at("days").at(str(day), Text.of(str(day))), [event for event in events if event.day == day]
        for part in DayPart:
            here.at("events").add(part, sum(event.part is part for event in heard), "", 0, uses=uses)
        if not heard:
            at.find(Level.WARNING, "aircraft_silent_day", place=receptor.label, day=str(day))
            continue
        here.add("loudest", max(event.lamax_db for event in heard), "dB", 1, uses=uses)
        for index, of in INDICES.items():
            daily[index].append(here.add(index, of(heard), UNITS[index], 1, methods=[index], uses=uses))
    if log.days < STANDARD_DAYS:
        at.out_of_range("lden", days.name)
    means = {}
    for index, levels in daily.items():
        mean = float(energy_sum_db([level.value for level in levels]) - level_db(log.days))
        means[index] = at.add(index, mean, UNITS[index], 1, rated=True, methods=[index], uses=[*levels, days])
    judged, asked = index_in_force(context), question(context, receptor, receptor.label)
    if receptor.area_type != "none":
        at.compare(means[judged], asked)
    return with_tenths(at, means["lden"])
