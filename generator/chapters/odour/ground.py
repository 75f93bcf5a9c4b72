"""The highest odour at the ground over a short time, in the kinds of weather that raise it most.

With several stacks it is the sum of each stack's own maximum, as if all fell on one spot.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from generator.chapters.maps import note_if_out_of_reach, stored
from generator.chapters.odour.limits import Limits
from generator.chapters.odour.outlets import Emitter
from generator.chapters.odour.schema import StackOdour
from generator.chapters.odour.substances import ANALYTES, INDEX
from generator.project.context import Context
from generator.project.parts import GROUND_LEVEL_M
from generator.readers.subjects.laboratory import Analyte
from generator.results.recorder import Question, Scope, Source, step
from generator.results.records import Value
from models.air import one_hour
from models.air.atmosphere import Atmosphere
from models.common.rounding import decimals_for, decimals_in
from models.common.text import Text
from models.geometry.grid import round_up
from models.odour import odour
from models.weather.classes import WEAK_WIND_BELOW_M_S, Stability

CURVE_POINTS = 120
CURVE_REACH = 2.5  # times the distance of the farthest maximum


@dataclass(frozen=True)
class Weather:
    """One trial of a case, with the plume of each stack in it."""

    key: str
    name: Text
    plumes: list[one_hour.Plume]


@dataclass(frozen=True)
class Trial:
    """What was recorded of a weather: each stack's distance, and the concentration by the keys of `ANALYTES`."""

    weather: Weather
    distances: list[Value]
    concentrations: dict[str, Value]


class GroundLevel:
    def __init__(
        self, context: Context, scope: Scope, settings: StackOdour, emitters: list[Emitter], limits: Limits
    ) -> None:
        self.words, self.air, self.scope = context.words, Atmosphere(context.tables), scope
        self.settings, self.emitters, self.limits = settings, emitters, limits
        self.analytes = [ANALYTES[key] for key in ANALYTES if any(key in emitter.emissions for emitter in emitters)]
        self.narrowing = scope.add(
            "narrowing",
            odour.narrowing(settings.averaging_time_s, settings.averaging_exponent),
            "",
            3,
            methods=["odour_averaging"],
            formula="(t / 180)^p",
            terms={"t": settings.input("averaging_time_s"), "p": settings.input("averaging_exponent")},
        )

    def record(self) -> None:
        cases = {
            case: [self._record_trial(case, weather) for weather in self._weathers(case)]
            for case in ("unstable", "inversion", "downwash")
        }
        named = {self._name(case, trial): trial for case, trials in cases.items() for trial in trials}
        for analyte in self.analytes:
            self._evaluate(analyte, named)
        self._record_outline(cases)

    def _name(self, case: str, trial: Trial) -> Text:
        return self.words["odour.case"].format(case=self.words[case], trial=trial.weather.name)

    def _weathers(self, case: str) -> list[Weather]:
        def downwash(stability: Stability) -> Weather:
            plumes = [one_hour.downwash(e.release, stability, e.gas.exit_speed_m_s) for e in self.emitters]
            return Weather(stability, self.words["trial.downwash"].format(stability=stability), plumes)

        def rising(stability: Stability, speed: float) -> Weather:
            plume = one_hour.unstable if case == "unstable" else one_hour.inversion
            name = self.words["trial.plume"].format(stability=stability, speed=f"{speed:.{_places(speed)}f}")
            plumes = [plume(emitter.release, stability, speed) for emitter in self.emitters]
            return Weather(f"{stability}_{step(speed)}", name, plumes)

        chosen = getattr(self.settings, case)
        if case == "downwash":
            return [downwash(stability) for stability in dict.fromkeys(chosen.stabilities)]
        return [rising(*pair) for pair in dict.fromkeys(product(chosen.stabilities, chosen.wind_m_s))]

    def _record_trial(self, case: str, weather: Weather) -> Trial:
        scope = self.scope.at(case).at(weather.key, weather.name)
        peaks = [
            self._record_peak(scope.at("sources").at(emitter.stack), case, emitter, plume)
            for emitter, plume in zip(self.emitters, weather.plumes, strict=True)
        ]
        distances, dilutions = map(list, zip(*peaks, strict=True))
        return Trial(weather, distances, {a.key: self._record_sum(scope, a, dilutions) for a in self.analytes})

    def _record_peak(self, scope: Scope, case: str, emitter: Emitter, plume: one_hour.Plume) -> tuple[Value, Value]:
        """The distance of one stack's maximum, and C/Q there."""
        chosen, height, speed = self.settings.input(case), emitter.gas.input("height_m"), plume.wind_m_s
        if speed < WEAK_WIND_BELOW_M_S:
            scope.out_of_range("odour_plume", self.words[case])
        if case == "downwash":
            wind = scope.add("wind", speed, "m/s", 1, methods=[case], uses=[emitter.gas.input("exit_speed_m_s")])
            he = scope.add("effective_height", plume.effective_height_m, "m", 0, methods=[case], uses=[height])
        else:
            wind = scope.add("wind", speed, "m/s", _places(speed), uses=[chosen])
            rise: list[Source] = [height, emitter.heat, wind]
            he = scope.add("effective_height", plume.effective_height_m, "m", 0, methods=["concawe"], uses=rise)
        top = odour.BriefPlume(plume, self.narrowing.value).peak(self.air, GROUND_LEVEL_M)
        note_if_out_of_reach(scope, top.distance_m)
        methods = ["odour_plume", "sigma_y", "sigma_z", *(["inversion"] if plume.lid_m else [])]
        uses: list[Source] = [wind, he, chosen, self.narrowing]
        return (
            scope.add("distance", top.distance_m, "m", -(top.distance_m >= 100), methods=methods, uses=uses),
            scope.add("dilution", top.value, "s/m³", decimals_for(top.value, 3), methods=methods, uses=uses),
        )

    def _record_sum(self, scope: Scope, analyte: Analyte, dilutions: list[Value]) -> Value:
        total, parts = 0.0, []
        terms: dict[str, Source] = {}
        for n, (emitter, dilution) in enumerate(zip(self.emitters, dilutions, strict=True), 1):
            if emission := emitter.emissions.get(analyte.key):
                total += _strength(emitter, analyte) * dilution.value
                parts.append(f"Q{n} {'/ 60' if analyte is INDEX else '× 1000000 / 3600'} × N{n} × D{n}")
                terms |= {f"Q{n}": emission, f"N{n}": emitter.gas.input("flues"), f"D{n}": dilution}
        key, name = ("odour", self.words["odour.concentration"]) if analyte is INDEX else (analyte.key, analyte.name)
        decimals = max(0, decimals_for(total, 2))
        return scope.add(key, total, analyte.unit, decimals, name=name, formula=" + ".join(parts), terms=terms)

    def _evaluate(self, analyte: Analyte, trials: dict[Text, Trial]) -> None:
        """Compare the highest of all trials with the boundary limit."""
        scope, found = self.scope.at("max"), {name: trial.concentrations[analyte.key] for name, trial in trials.items()}
        place = max(found, key=lambda name: found[name].value)
        top, limits = found[place].value, self.limits.on_boundary(analyte)
        question = Question(analyte.name, self.words["odour.on_ground"], place, analyte.unit, limits)
        decimals = max(0, decimals_for(top, 2))
        if analyte is not INDEX:
            scope.compare(
                scope.add(analyte.key, top, "ppm", decimals, name=analyte.name, uses=found.values()), question
            )
            return
        highest = scope.add("odour", top, "", decimals, name=self.words["odour.concentration"], uses=found.values())
        is_faint = top < odour.odour_concentration(odour.LOWEST_INDEX)
        index = scope.add(
            INDEX.key,
            odour.LOWEST_INDEX if is_faint else odour.odour_index(top),
            "",
            0,
            name=INDEX.name,
            less_than=is_faint,
            formula="10 × log10(max(C, 10))",
            terms={"C": highest},
        )
        (scope.compare_below_detection if is_faint else scope.compare)(index, question)

    def _record_outline(self, cases: dict[str, list[Trial]]) -> None:
        """The trials by name, the worst of each case, and for that the first substance against distance."""
        lead = self.analytes[0]
        worst = {case: max(trials, key=lambda t: t.concentrations[lead.key].value) for case, trials in cases.items()}
        curves = {}
        for n, emitter in enumerate(self.emitters):
            if lead.key in emitter.emissions:
                reach = round_up(CURVE_REACH * max(trial.distances[n].value for trial in worst.values()))
                distances = np.linspace(0, 1, CURVE_POINTS + 1)[1:] ** 2 * reach
                plumes = {c: odour.BriefPlume(t.weather.plumes[n], self.narrowing.value) for c, t in worst.items()}
                lines = {
                    case: stored(_strength(emitter, lead) * plume.dilution(self.air, distances, GROUND_LEVEL_M))
                    for case, plume in plumes.items()
                }
                curves[emitter.stack.id] = {"distance_m": stored(distances), "lines": lines}
        content = {
            "trials": {case: {t.weather.key: vars(t.weather.name) for t in trials} for case, trials in cases.items()},
            "worst": {case: trial.weather.key for case, trial in worst.items()},
            "curves": curves,
        }
        self.scope.dataset(
            "outline", content, [t.concentrations[lead.key] for trials in cases.values() for t in trials]
        )


def _strength(emitter: Emitter, analyte: Analyte) -> float:
    """The emission of all flues: the odour in m³N/s, and a substance in mL/s."""
    return emitter.emissions[analyte.key].value * emitter.gas.flues * (1 / 60 if analyte is INDEX else 1e6 / 3600)


def _places(speed_m_s: float) -> int:
    return max(1, decimals_in(speed_m_s))
