"""What each machine emits, month by month, and the twelve months that each phase is predicted for."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from generator.chapters.air.machines.schema import EMISSION_KEYS, Machine, Machines, Phase
from generator.project.context import Context
from generator.readers.subjects.machine_schedule import Shift, Work
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.air import machines
from models.air.pollutants import Pollutant
from models.air.vehicle_factors import VOLUME_PER_GRAM
from models.common.rounding import decimals_in
from models.common.tables import Tables
from models.common.units import HOURS_IN_YEAR

DECIMALS = {Pollutant.NOX: 0, Pollutant.SPM: 1}
Rates = dict[tuple[str, Shift], Value]


@dataclass(frozen=True)
class TracedDuty(machines.Duty):
    """With the row that it stands for, and what its numbers come from."""

    work: Work
    factors: dict[Pollutant, Value]
    hours_from: list[Source]
    at_once_from: list[Source]


class Inventory:
    """Records the fleet and the schedule when it is made."""

    def __init__(self, context: Context, section: Scope, settings: Machines) -> None:
        self.section, self.settings, self.schedule = section, settings, context.read(settings)
        self.fleet = {machine.id: machine for machine in sorted(settings.fleet, key=lambda machine: machine.id)}
        self.sources = {source.id: source for source in sorted(settings.sources, key=lambda source: source.id)}
        fleet, self.fuel = section.at("fleet"), dict[str, Value]()
        factors = {key: self._record_machine(fleet.at(m), m, context.tables) for key, m in self.fleet.items()}
        self.duties = [self._duty(work, factors[work.machine]) for work in self.schedule.works if any(work.amounts)]
        self.monthly = {p: machines.monthly_kg(self.duties, p) for p in settings.emitted}
        self._record_schedule()
        self._record_fuel()

    def _duty(self, work: Work, factors: dict[Pollutant, Value]) -> TracedDuty:
        settings, machine = self.settings, self.fleet[work.machine]
        daily_from: list[Source] = [] if work.hours_per_day else [machine.input("hours_per_day")]
        if not (work.hours_per_day or machine.hours_per_day):
            daily_from.append(settings.working_hours.input(work.shift))
        days_from: list[Source] = [settings.input("days_per_month")]
        hours_from, at_once_from = {
            "machines_per_day": (days_from + daily_from, []),
            "machine_days": (daily_from, days_from),
            "machine_hours": ([], days_from + daily_from),
        }[settings.schedule_counts]
        table, g_h = settings.inputs("schedule", "schedule_counts"), {p: value.value for p, value in factors.items()}
        timing = settings.schedule_counts, settings.hours_per_day(work), settings.days_per_month
        return TracedDuty(work.amounts, *timing, g_h, work, factors, [*table, *hours_from], [*table, *at_once_from])

    def _record_schedule(self) -> None:
        start = self.schedule.start
        keys, works = ("machine", "source", "shift", "hours_per_day", "kind"), (duty.work for duty in self.duties)
        rows = [{key: getattr(work, key) for key in keys} | {"amounts": list(work.amounts)} for work in works]
        content = {"months": self.schedule.months, "start": start and start.isoformat(), "rows": rows}
        self.section.dataset(
            "schedule", content, [self.settings.input("schedule")], self.section.recorder.words["machines.schedule"]
        )
        for pollutant, kg in self.monthly.items():
            series = {"kg": kg.round(6).tolist(), "twelve_months_kg": machines.twelve_month_sums(kg).round(6).tolist()}
            self.section.at("monthly").dataset(pollutant, series, _emission_from(self.duties, pollutant))
        for key, entries in (("machine", self.fleet), ("source", self.sources)):
            for entry in entries.values():
                if all(row[key] != entry.id for row in rows):
                    self.section.find(Level.WARNING, "unused", key=entry.input().path)

    def _record_fuel(self) -> None:
        """What the machines of each shift burn in an hour when all run at once, if it is known of every one."""
        if any(duty.work.machine not in self.fuel for duty in self.duties):
            return
        series: dict[str, list[float]] = {}
        for shift in self.settings.working_hours.shifts:
            if own := [duty for duty in self.duties if duty.work.shift == shift]:
                l_h = machines.fuel_at_work_l_h(own, [self.fuel[duty.work.machine].value for duty in own])
                series[shift] = l_h.round(6).tolist()
        uses = [source for duty in self.duties for source in (self.fuel[duty.work.machine], *duty.at_once_from)]
        self.section.at("monthly").dataset("fuel", series, uses)

    def note_if_worst_year_is_missed(self, phases: Sequence[Phase]) -> None:
        for pollutant, kg in self.monthly.items():
            if worst := machines.missed_year(kg, [phase.months(self.schedule) for phase in phases]):
                named = {"pollutant": self.section.recorder.words[pollutant], "key": self.settings.input("phases").path}
                self.section.find(
                    Level.WARNING, "machines_worst_year_missed", first=worst.start + 1, last=worst.stop, **named
                )

    def months_from(self, phase: Phase) -> list[Source]:
        return [*phase.inputs("first_month", "last_month")] if self.settings.phases else []

    def record_year(self, phase_scope: Scope, phase: Phase, pollutant: Pollutant) -> Rates:
        """Record a phase's worst year, and return the mean emission of each source in each shift."""
        scope = phase_scope.at("year").at(pollutant)
        months = machines.worst_year(self.monthly[pollutant], phase.months(self.schedule))
        chosen_by = [*_emission_from(self.duties, pollutant), *self.months_from(phase)]
        first = scope.add("first_month", months.start + 1, "", 0, methods=["machine_year"], uses=chosen_by)
        scope.add("last_month", months.stop, "", 0, formula="first + 11", terms={"first": first})
        active = [duty for duty in self.duties if any(duty.amounts[months.start : months.stop])]

        def add_emission(under: Scope, duties: list[TracedDuty]) -> tuple[machines.Year, Value]:
            year, uses = machines.year_of(duties, pollutant, months), [first, *_emission_from(duties, pollutant)]
            return year, under.add("emission", year.kg, "kg", DECIMALS[pollutant], small=True, uses=uses)

        add_emission(scope, active)
        for key, machine in self.fleet.items():
            if own := [duty for duty in active if duty.work.machine == key]:
                under, uses = scope.at("fleet").at(machine), [first, *(s for duty in own for s in duty.hours_from)]
                year, _ = add_emission(under, own)
                under.add("hours", year.hours, "h", 0, small=True, uses=uses)
        if kinds := self.schedule.kinds:
            of_kind = {kind: [duty for duty in active if duty.work.kind == kind] for kind in kinds}
            years = {kind: machines.year_of(own, pollutant, months) for kind, own in of_kind.items() if own}
            content = {"kg": {kind: round(year.kg, 6) for kind, year in years.items()}, "kinds": kinds}
            scope.dataset("by_kind", content, [first, *_emission_from(active, pollutant)])
        rates, formula = {}, f"{VOLUME_PER_GRAM[pollutant]:g} × 1000 × M / ({HOURS_IN_YEAR} × 3600)"
        for source, shift in sorted({(duty.work.source, duty.work.shift) for duty in active}):
            under = scope.at("sources").at(self.sources[source]).at(shift)
            year, kg = add_emission(under, [d for d in active if (d.work.source, d.work.shift) == (source, shift)])
            unit, places = pollutant.units.emission, DECIMALS[pollutant] + 2
            rate = under.add("rate", year.rate, unit, places, small=True, formula=formula, terms={"M": kg})
            rates[source, shift] = rate
        return rates

    def _record_machine(self, scope: Scope, machine: Machine, tables: Tables) -> dict[Pollutant, Value]:
        factor, emitted = scope.at("factor"), self.settings.emitted
        if not (machine.rated_power_kw and machine.fuel_l_kwh and machine.tier):
            given = {p: (getattr(machine, key), machine.input(key)) for p, key in EMISSION_KEYS.items() if p in emitted}
            return {
                p: factor.add(p, g_h, "g/h", max(DECIMALS[p], decimals_in(g_h)), formula="Q", terms={"Q": where})
                for p, (g_h, where) in given.items()
            }
        power, fuel, tier = machine.rated_power_kw, machine.fuel_l_kwh, machine.tier
        terms: dict[str, Source] = {"P": machine.input("rated_power_kw"), "z": machine.input("fuel_l_kwh")}
        self.fuel[machine.id] = scope.add("fuel", power * fuel, "L/h", 2, formula="P × z", terms=terms)

        def from_table(key: str, column: str) -> Value:
            g_kwh = machines.engine_factor_g_kwh(column, tier, power, tables)
            uses = machine.inputs("rated_power_kw", "tier")
            return scope.at("engine").add(key, g_kwh, "g/kWh", None, methods=["engine_factors"], uses=uses)

        terms["b"] = from_table("test_fuel", "fuel")
        factors, methods, formula = {}, ["machine_emission"], f"P × E × {machines.DIESEL_G_L:g} × z / b"
        for p in emitted:
            g_h, used = machines.emission_g_h(p, power, fuel, tier, tables), terms | {"E": from_table(p, p)}
            factors[p] = factor.add(p, g_h, "g/h", DECIMALS[p] + 1, methods=methods, formula=formula, terms=used)
        return factors


def _emission_from(duties: Iterable[TracedDuty], pollutant: Pollutant) -> list[Source]:
    return [source for duty in duties for source in (duty.factors[pollutant], *duty.hours_from)]
