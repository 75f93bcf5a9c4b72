"""Records the one-hour values from stacks, in the kinds of weather that raise them most."""

from dataclasses import replace

from generator.chapters.activity import expect
from generator.chapters.air.long_term import compare_hour, contribution_decimals
from generator.chapters.air.point_sources import over_terrain
from generator.chapters.air.stack.emissions import StackEmitter
from generator.chapters.air.stack.schema import StackGas
from generator.chapters.air.standards import Standards
from generator.chapters.air.weather.assess import joint_frequency
from generator.chapters.maps import stored
from generator.chapters.trials import key_of, name_of, record_peak
from generator.project.terrain import relief_of
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.air import one_hour
from models.air.atmosphere import Atmosphere
from models.air.pollutants import Pollutant
from models.air.trials import Case, Stacks, Trial, worst
from models.common.units import percent

PLUME_METHODS = ("plume", "sigma_y", "sigma_z")
METHODS: dict[Case, tuple[str, ...]] = {Case.INVERSION: (*PLUME_METHODS, "inversion"), Case.FUMIGATION: ("fumigation",)}
CURVE_POINTS = 200
CURVE_REACH = 3  # times the distance of the farthest maximum


class OneHourValues:
    def __init__(self, standards: Standards, section: Scope, settings: StackGas, emitters: list[StackEmitter]) -> None:
        self.standards, self.context, self.settings = standards, standards.context, settings
        self.scope, self.emitters = section.at("one_hour"), emitters
        self.stacks = Stacks([emitter.source for emitter in emitters], Atmosphere(self.context.tables))
        if relief := relief_of(self.context):
            skylines = [relief.skyline(emitter.stack.position, emitter.stack.height_m) for emitter in emitters]
            self.stacks = replace(self.stacks, skylines=skylines)
        emitted = {pollutant for emitter in emitters for pollutant in emitter.emissions}
        self.pollutants = [p for p in Pollutant if p.emitted_as in emitted and standards.exist(p, "hour")]

    def record(self) -> None:
        if not self.pollutants:
            return
        self.context.progress("predicting: one-hour values")
        unstable, inversion, fumigation = self.settings.unstable, self.settings.inversion, self.settings.fumigation
        if fumigation:
            expect(self.scope, fumigation, "source")
        cases = {
            Case.UNSTABLE: self.stacks.in_wind(Case.UNSTABLE, unstable.stabilities, unstable.wind_m_s),
            Case.INVERSION: self.stacks.in_wind(Case.INVERSION, inversion.stabilities, inversion.wind_m_s),
            Case.FUMIGATION: fumigation.trials(self.stacks, self.context) if fumigation else [],
            Case.DOWNWASH: self.stacks.in_downwash(self.settings.downwash.stabilities),
        }
        if (downdraft := self.settings.downdraft) and any(emitter.wake for emitter in self.emitters):
            in_wakes = replace(self.stacks, outlets=[emitter.in_wake for emitter in self.emitters])
            cases[Case.DOWNDRAFT] = in_wakes.in_wind(Case.DOWNDRAFT, downdraft.stabilities, downdraft.wind_m_s)
        tried = [trial for trials in cases.values() for trial in trials]
        decimals = {
            pollutant: contribution_decimals(
                pollutant, (trial.concentration(self._rates(pollutant)) for trial in tried)
            )
            for pollutant in self.pollutants
        }
        for case, trials in cases.items():
            if trials:
                self._record_case(self.scope.at(case), trials, decimals)
                continue
            for pollutant in self.pollutants:
                question = self.standards.question(pollutant, "hour", self.context.words[case])
                self.scope.at(case).at("max").at(pollutant).cannot_compare("total", question, f"no_{case}")

    def _emissions(self, pollutant: Pollutant) -> list[Value | None]:
        return [emitter.emissions.get(pollutant.emitted_as) for emitter in self.emitters]

    def _rates(self, pollutant: Pollutant) -> list[float]:
        return [emission.value if emission else 0.0 for emission in self._emissions(pollutant)]

    def _record_case(self, scope: Scope, trials: list[Trial], decimals: dict[Pollutant, int]) -> None:
        scopes = [scope.at(key_of(trial), name_of(scope, trial)) for trial in trials]
        dilutions = list(map(self._record_peaks, scopes, trials))
        worst_keys = {}
        for pollutant, places in decimals.items():
            rows = zip(scopes, trials, dilutions, strict=True)
            contributions = [self._record_contribution(*row, pollutant, places) for row in rows]
            top = worst(trials, self._rates(pollutant))
            self._evaluate(scope, pollutant, contributions[trials.index(top)].value, contributions, places)
            worst_keys[pollutant] = key_of(top)
        content = {
            "trials": {key_of(t): {"name": vars(name_of(scope, t)), "stability": t.stability} for t in trials},
            "worst": worst_keys,
            "curves": self._curves(trials),
        }
        emitted = [emission for pollutant in self.pollutants for emission in self._emissions(pollutant) if emission]
        scope.dataset("trials", content, [*(dilution for row in dilutions for dilution in row), *emitted])

    def _record_peaks(self, trial_scope: Scope, trial: Trial) -> list[Value]:
        """Record what holds for every pollutant, and return each stack's C/Q."""
        weather, dilutions = self.context.project.weather, []
        assert weather
        frequency, methods = self.context.read(weather).frequency, METHODS.get(trial.case, PLUME_METHODS)
        ground_methods, ground = ((), []) if trial.case is Case.FUMIGATION else over_terrain(self.context)
        for index, (emitter, peak) in enumerate(zip(self.emitters, trial.peaks, strict=True)):
            stack, scope = emitter.stack, trial_scope.at("sources").at(emitter.stack)
            if peak.plume and peak.plume.is_out_of_range:
                what = self.context.words[trial.case] if trial.case is Case.DOWNWASH else name_of(scope, trial)
                scope.out_of_range("plume", what)
            chosen = [self.settings.input(trial.case), *ground, *(stack.inputs("east_m", "north_m") if ground else ())]
            wake = emitter.wake if trial.case is Case.DOWNDRAFT else None
            wind, dilution = record_peak(
                scope, trial.case, peak, stack, emitter.heat, chosen, methods + ground_methods, wake
            )
            if peak.plume and peak.plume.skyline:
                scope.add("ground_rise", float(peak.plume.skyline.ht_m(peak.distance_m)), "m", 0, uses=[dilution])
                scope.add("axis_height", float(peak.plume.axis_height_m(peak.distance_m)), "m", 0, uses=[dilution])
            occurrence = one_hour.Occurrence(frequency, weather.anemometer_height_m, stack.height_m, self.stacks.air)
            share = percent(trial.share_of_year(index, occurrence))
            observed: list[Source] = [wind, stack.input("height_m"), joint_frequency(scope)]
            scope.add("frequency", share, "%", 2, small=True, methods=["wind_exponent"], uses=observed)
            if trial.case is Case.DOWNWASH and trial.stability:
                onset = trial.stability, peak.wind_m_s
                scope.add("observed_wind", occurrence.observed_speed_m_s(*onset), "m/s", 1, uses=observed)
                scope.add("counted_from", occurrence.counted_from_m_s(*onset), "m/s", 1, uses=observed)
            dilutions.append(dilution)
        return dilutions

    def _record_contribution(
        self, scope: Scope, trial: Trial, dilutions: list[Value], pollutant: Pollutant, decimals: int
    ) -> Value:
        pairs = dict(enumerate(((q, d) for q, d in zip(self._emissions(pollutant), dilutions, strict=True) if q), 1))
        return scope.at(pollutant).add(
            "contribution",
            trial.concentration(self._rates(pollutant)),
            pollutant.units.ambient,
            decimals,
            small=True,
            formula=" + ".join(f"Q{n} × D{n}" for n in pairs),
            terms={f"Q{n}": q for n, (q, _) in pairs.items()} | {f"D{n}": d for n, (_, d) in pairs.items()},
        )

    def _evaluate(self, case: Scope, pollutant: Pollutant, top: float, among: list[Value], decimals: int) -> None:
        """Compare the highest contribution of a case, with the background added."""
        scope = case.at("max").at(pollutant)
        highest = scope.add("contribution", top, pollutant.units.ambient, decimals, small=True, uses=among)
        compare_hour(scope, pollutant, highest, decimals, self.standards.question(pollutant, "hour", case.names[-1]))

    def _curves(self, trials: list[Trial]) -> dict[str, dict[str, object]]:
        """For each stack, the first pollutant that it emits against distance."""
        curves: dict[str, dict[str, object]] = {}
        for index, emitter in enumerate(self.emitters):
            pollutant = next((p for p in self.pollutants if p.emitted_as in emitter.emissions), None)
            if pollutant and trials[0].case is not Case.FUMIGATION:
                peaks = [trial.peaks[index] for trial in trials]
                distances, lines = self.stacks.curves(peaks, self._rates(pollutant)[index], CURVE_REACH, CURVE_POINTS)
                curves[emitter.stack.id] = {
                    "pollutant": pollutant,
                    "unit": pollutant.units.ambient,
                    "distance_m": stored(distances),
                    "lines": dict(zip(map(key_of, trials), map(stored, lines), strict=True)),
                }
        return curves
