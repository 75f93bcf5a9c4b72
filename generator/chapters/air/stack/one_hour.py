"""One-hour values from stacks, in the four kinds of weather that raise them most.

With several stacks the contribution is the sum of each stack's own maximum, as if all fell on one spot. No wind
direction can give more.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np

from generator.chapters.activity import expect
from generator.chapters.air.background import background
from generator.chapters.air.long_term import add_total, contribution_decimals
from generator.chapters.air.stack.emissions import Emitter
from generator.chapters.air.stack.schema import FumigationCase, PlumeCase, StackGas
from generator.chapters.air.standards import Standards
from generator.chapters.air.weather.assess import joint_frequency
from generator.chapters.maps import note_if_out_of_reach, stored
from generator.project.parts import GROUND_LEVEL_M
from generator.results.recorder import Scope, Source, step
from generator.results.records import Value
from models.air import one_hour
from models.air.annual import Release
from models.air.atmosphere import Atmosphere
from models.air.pollutants import Pollutant
from models.common.rounding import decimals_for, decimals_in
from models.common.text import Text
from models.geometry.grid import round_up
from models.geometry.maximum import FARTHEST_M
from models.weather.classes import STABILITIES, WEAK_WIND_BELOW_M_S, Stability

PLUME_METHODS = ("plume", "sigma_y", "sigma_z")
METHODS = {
    "unstable": PLUME_METHODS,
    "inversion": (*PLUME_METHODS, "inversion"),
    "fumigation": ("fumigation",),
    "downwash": PLUME_METHODS,
}
CURVE_POINTS = 200
CURVE_REACH = 3  # times the distance of the farthest maximum


@dataclass(frozen=True)
class Peak:
    """One stack's maximum in one weather. Fumigation has no `plume` to draw."""

    wind_m_s: float
    effective_height_m: float
    distance_m: float
    dilution: float
    share_of_year: float
    plume: one_hour.Plume | None = None


@dataclass(frozen=True)
class Trial:
    """One weather of a case, and the peak of each stack in it."""

    key: str
    name: Text
    stability: Stability | None
    peaks: list[Peak]


class OneHourValues:
    def __init__(self, standards: Standards, section: Scope, settings: StackGas, emitters: list[Emitter]) -> None:
        self.standards, self.context, self.settings = standards, standards.context, settings
        self.scope, self.emitters, self.air = section.at("one_hour"), emitters, Atmosphere(standards.context.tables)
        emitted = {pollutant for emitter in emitters for pollutant in emitter.emissions}
        self.pollutants = [p for p in Pollutant if _emitted_as(p) in emitted and standards.exist(p, "hour")]

    def record(self) -> None:
        if not self.pollutants:
            return
        self.context.progress("predicting: one-hour values")
        settings = self.settings
        cases = {
            "unstable": self._plume_trials(settings.unstable, one_hour.unstable),
            "inversion": self._plume_trials(settings.inversion, one_hour.inversion),
            "fumigation": self._fumigation_trials(settings.fumigation) if settings.fumigation else [],
            "downwash": self._downwash_trials(),
        }
        tried = [trial for trials in cases.values() for trial in trials]
        decimals = {p: contribution_decimals(p, (self._sum(trial, p) for trial in tried)) for p in self.pollutants}
        for key, trials in cases.items():
            if trials:
                self._record_case(key, trials, decimals)
                continue
            for pollutant in self.pollutants:
                question = self.standards.question(pollutant, "hour", self.context.words[key])
                self.scope.at(key).at("max").at(pollutant).cannot_compare("total", question, f"no_{key}")

    def _sum(self, trial: Trial, pollutant: Pollutant) -> float:
        emissions = (emitter.emissions.get(_emitted_as(pollutant)) for emitter in self.emitters)
        return sum(q.value * peak.dilution for q, peak in zip(emissions, trial.peaks, strict=True) if q)

    def _occurrence(self, emitter: Emitter) -> one_hour.Occurrence:
        weather = self.context.project.weather
        assert weather
        frequency = self.context.read(weather).frequency
        return one_hour.Occurrence(frequency, weather.anemometer_height_m, emitter.stack.height_m, self.air)

    def _peak(self, plume: one_hour.Plume, share: Callable[[Stability, float], float]) -> Peak:
        top, how_often = plume.peak(self.air, GROUND_LEVEL_M), share(plume.stability, plume.wind_m_s)
        return Peak(plume.wind_m_s, plume.effective_height_m, top.distance_m, top.value, how_often, plume)

    def _plume_trials(
        self, case: PlumeCase, plume: Callable[[Release, Stability, float], one_hour.Plume]
    ) -> list[Trial]:
        trials = []
        for stability, speed in dict.fromkeys(product(case.stabilities, case.wind_m_s)):
            name = self.context.words["trial.plume"].format(stability=stability, speed=_speed(speed))
            if speed < WEAK_WIND_BELOW_M_S:
                self.scope.out_of_range("plume", name)
            peaks = [self._peak(plume(e.release, stability, speed), self._occurrence(e).near) for e in self.emitters]
            trials.append(Trial(f"{stability}_{step(speed)}", name, stability, peaks))
        return trials

    def _downwash_trials(self) -> list[Trial]:
        for emitter in self.emitters:
            if emitter.stack.exit_speed_m_s / one_hour.DOWNWASH_SPEED_RATIO < WEAK_WIND_BELOW_M_S:
                self.scope.out_of_range("plume", self.context.words["downwash"])
        return [
            Trial(
                stability,
                self.context.words["trial.downwash"].format(stability=stability),
                stability,
                [
                    self._peak(
                        one_hour.downwash(e.release, stability, e.stack.exit_speed_m_s), self._occurrence(e).at_most
                    )
                    for e in self.emitters
                ],
            )
            for stability in dict.fromkeys(self.settings.downwash.stabilities)
        ]

    def _fumigation_trials(self, case: FumigationCase) -> list[Trial]:
        expect(self.scope, case, "source")
        curves = (one_hour.SpreadCurve(curve.gamma, curve.alpha) for curve in (case.sigma_y, case.sigma_z))
        model = one_hour.Fumigation(next(curves), next(curves), case.eddy_conductivity_j_m_k_s)

        def peak(emitter: Emitter, speed: float) -> Peak:
            if not (top := model.peak(emitter.release, speed)):
                remedy = "Check sigma_z, and that the conductivity is in J/(m·K·s)."
                raise self.context.error(case.input(), f"gives no maximum within {FARTHEST_M / 1000:g} km. {remedy}")
            stable = sum(self._occurrence(emitter).near(s, speed) for s in STABILITIES if s.is_stable)
            return Peak(speed, top.effective_height_m, top.distance_m, top.dilution, stable)

        name = self.context.words["trial.fumigation"]
        return [
            Trial(step(speed), name.format(speed=_speed(speed)), None, [peak(e, speed) for e in self.emitters])
            for speed in dict.fromkeys(case.wind_m_s)
        ]

    def _record_case(self, key: str, trials: list[Trial], decimals: dict[Pollutant, int]) -> None:
        scope = self.scope.at(key)
        dilutions = [self._record_peaks(scope.at(trial.key, trial.name), trial, key) for trial in trials]
        worst = {}
        for pollutant, places in decimals.items():
            contributions = [
                self._record_contribution(scope.at(trial.key, trial.name), trial, row, pollutant, places)
                for trial, row in zip(trials, dilutions, strict=True)
            ]
            self._evaluate(scope, pollutant, contributions, places)
            worst[pollutant] = trials[int(np.argmax([value.value for value in contributions]))].key
        content = {
            "trials": {t.key: {"name": vars(t.name), "stability": t.stability} for t in trials},
            "worst": worst,
            "curves": self._curves(trials),
        }
        emitted = [q for e in self.emitters for p in self.pollutants if (q := e.emissions.get(_emitted_as(p)))]
        scope.dataset("trials", content, [*(dilution for row in dilutions for dilution in row), *emitted])

    def _record_peaks(self, trial_scope: Scope, trial: Trial, case: str) -> list[Value]:
        """Record what holds for every pollutant, and return each stack's C/Q."""
        dilutions, methods = [], METHODS[case]
        for emitter, peak in zip(self.emitters, trial.peaks, strict=True):
            scope = trial_scope.at("sources").at(emitter.stack)
            chosen: list[Source] = [self.settings.input(case)]
            height = emitter.stack.input("height_m")
            if case == "downwash":
                terms = {"Vs": emitter.stack.input("exit_speed_m_s")}
                wind = scope.add("wind", peak.wind_m_s, "m/s", 1, methods=["downwash"], formula="Vs / 1.5", terms=terms)
                rise, formula, rise_terms = "downwash", "H0", {}
            else:
                wind = scope.add("wind", peak.wind_m_s, "m/s", max(1, decimals_in(peak.wind_m_s)), uses=chosen)
                rise, formula, rise_terms = "concawe", "H0 + 0.0855 × QH^0.5 × u^-0.75", {"QH": emitter.heat, "u": wind}
            he = scope.add(
                "effective_height",
                peak.effective_height_m,
                "m",
                0,
                methods=[rise],
                formula=formula,
                terms={"H0": height, **rise_terms},
            )
            uses = [wind, he, *chosen]
            note_if_out_of_reach(scope, peak.distance_m)
            scope.add("distance", peak.distance_m, "m", -1 if peak.distance_m >= 100 else 0, methods=methods, uses=uses)
            observed: list[Source] = [wind, height, joint_frequency(scope)]
            scope.add(
                "frequency", 100 * peak.share_of_year, "%", 2, small=True, methods=["wind_exponent"], uses=observed
            )
            digits = decimals_for(peak.dilution, 3)
            dilutions.append(scope.add("dilution", peak.dilution, "s/m³", digits, methods=methods, uses=uses))
        return dilutions

    def _record_contribution(
        self, scope: Scope, trial: Trial, dilutions: list[Value], pollutant: Pollutant, decimals: int
    ) -> Value:
        emissions = (emitter.emissions.get(_emitted_as(pollutant)) for emitter in self.emitters)
        pairs = dict(enumerate(((q, d) for q, d in zip(emissions, dilutions, strict=True) if q), 1))
        return scope.at(pollutant).add(
            "contribution",
            self._sum(trial, pollutant),
            pollutant.units.ambient,
            decimals,
            small=True,
            formula=" + ".join(f"Q{n} × D{n}" for n in pairs),
            terms={f"Q{n}": q for n, (q, _) in pairs.items()} | {f"D{n}": d for n, (_, d) in pairs.items()},
        )

    def _evaluate(self, case: Scope, pollutant: Pollutant, contributions: list[Value], decimals: int) -> None:
        """Compare the highest contribution of a case, with the background added."""
        scope, top = case.at("max").at(pollutant), max(value.value for value in contributions)
        highest = scope.add("contribution", top, pollutant.units.ambient, decimals, small=True, uses=contributions)
        question = self.standards.question(pollutant, "hour", case.names[-1])
        if base := background(scope, pollutant, "hour"):
            scope.compare(add_total(scope, highest, base, decimals), question, base.value)
        else:
            scope.cannot_compare("total", question, "no_hour_background")

    def _curves(self, trials: list[Trial]) -> dict[str, dict[str, object]]:
        """For each stack, the first pollutant that it emits against distance."""
        curves: dict[str, dict[str, object]] = {}
        for index, emitter in enumerate(self.emitters):
            plumes = {trial.key: plume for trial in trials if (plume := trial.peaks[index].plume)}
            pollutant = next((p for p in self.pollutants if _emitted_as(p) in emitter.emissions), None)
            if plumes and pollutant:
                reach = round_up(CURVE_REACH * max(trial.peaks[index].distance_m for trial in trials))
                distances = np.linspace(0, 1, CURVE_POINTS + 1)[1:] ** 2 * reach
                emission = emitter.emissions[_emitted_as(pollutant)].value
                lines = {
                    key: stored(emission * plume.dilution(self.air, distances, GROUND_LEVEL_M))
                    for key, plume in plumes.items()
                }
                curves[emitter.stack.id] = {
                    "pollutant": pollutant,
                    "unit": pollutant.units.ambient,
                    "distance_m": stored(distances),
                    "lines": lines,
                }
        return curves


def _emitted_as(pollutant: Pollutant) -> Pollutant:
    """Within the hour all NOx counts as NO2."""
    return Pollutant.NOX if pollutant is Pollutant.NO2 else pollutant


def _speed(speed: float) -> str:
    return f"{speed:.{max(1, decimals_in(speed))}f}"
