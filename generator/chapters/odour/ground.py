"""Records the highest odour at the ground over a short time, in the kinds of weather that raise it most."""

from itertools import chain

from generator.chapters.maps import stored
from generator.chapters.odour.limits import Limits
from generator.chapters.odour.outlets import OdourEmitter
from generator.chapters.odour.schema import StackOdour
from generator.chapters.odour.substances import ANALYTES, INDEX
from generator.chapters.trials import key_of, name_of, record_peak
from generator.project.block import Input
from generator.project.context import Context
from generator.readers.subjects.laboratory import Analyte
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Value
from models.air.atmosphere import Atmosphere
from models.air.trials import Case, Stacks, Trial, worst
from models.common.rounding import decimals_for
from models.odour import odour

PLUME_METHODS = ("odour_plume", "sigma_y", "sigma_z")
METHODS = {Case.INVERSION: (*PLUME_METHODS, "inversion"), Case.FUMIGATION: ("fumigation", "odour_fumigation")}
CURVE_POINTS = 120
CURVE_REACH = 2.5  # times the distance of the farthest maximum


class GroundLevel:
    def __init__(
        self, context: Context, scope: Scope, settings: StackOdour, emitters: list[OdourEmitter], limits: Limits
    ) -> None:
        self.context, self.words, self.scope = context, context.words, scope
        self.fumigation = settings.fumigation_case(context)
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
        self.stacks = Stacks([emitter.flue for emitter in emitters], Atmosphere(context.tables), self.narrowing.value)

    def record(self) -> None:
        unstable, inversion = self.settings.unstable, self.settings.inversion
        cases = {
            Case.UNSTABLE: self.stacks.in_wind(Case.UNSTABLE, unstable.stabilities, unstable.wind_m_s),
            Case.INVERSION: self.stacks.in_wind(Case.INVERSION, inversion.stabilities, inversion.wind_m_s),
            Case.FUMIGATION: self.fumigation.trials(self.stacks, self.context) if self.fumigation else [],
            Case.DOWNWASH: self.stacks.in_downwash(self.settings.downwash.stabilities),
        }
        cases = {case: trials for case, trials in cases.items() if trials}
        tried = list(chain(*cases.values()))
        decimals = {analyte.key: self._decimals(analyte, tried) for analyte in self.analytes}
        dilutions, recorded = {}, {}
        for trial in tried:
            scope = self.scope.at(trial.case).at(key_of(trial), name_of(self.scope, trial))
            dilutions[trial] = self._record_peaks(scope, trial)
            recorded[trial] = {
                analyte.key: self._record_sum(scope, trial, analyte, dilutions[trial], decimals[analyte.key])
                for analyte in self.analytes
            }
        for index, emitter in enumerate(self.emitters):
            emitter.judge(odour.f_max_of_trials_s_m3n(dilutions, index), [each[index] for each in dilutions.values()])
        for analyte in self.analytes:
            self._evaluate(analyte, {trial: values[analyte.key] for trial, values in recorded.items()})
        self._record_outline(cases, [values[self.analytes[0].key] for values in recorded.values()])

    def _rates(self, analyte: Analyte) -> list[float]:
        """Of each stack, with 0 for one that does not emit it."""
        rate = odour.odour_m3n_s if analyte is INDEX else odour.substance_ml_s
        emissions = ((emitter.emissions.get(analyte.key), emitter.gas.flues) for emitter in self.emitters)
        return [rate(emission.value, flues) if emission else 0.0 for emission, flues in emissions]

    def _decimals(self, analyte: Analyte, trials: list[Trial]) -> int:
        """For its column: two digits of the highest."""
        rates = self._rates(analyte)
        return max(0, decimals_for(worst(trials, rates).concentration(rates), 2))

    def _record_peaks(self, scope: Scope, trial: Trial) -> list[Value]:
        """Returns each stack's C/Q."""
        dilutions, methods = [], METHODS.get(trial.case, PLUME_METHODS)
        chosen: list[Input | Value] = [self.settings.input(trial.case), self.narrowing]
        if self.fumigation and trial.case is Case.FUMIGATION:
            chosen.insert(0, self.fumigation.input())
        for emitter, peak in zip(self.emitters, trial.peaks, strict=True):
            if peak.plume and peak.plume.is_out_of_range:
                scope.out_of_range("odour_plume", self.words[trial.case])
            at = scope.at("sources").at(emitter.stack)
            dilutions.append(record_peak(at, trial.case, peak, emitter.gas, emitter.heat, chosen, methods)[1])
        return dilutions

    def _record_sum(self, scope: Scope, trial: Trial, analyte: Analyte, dilutions: list[Value], decimals: int) -> Value:
        total, parts = trial.concentration(self._rates(analyte)), []
        terms: dict[str, Source] = {}
        for n, (emitter, dilution) in enumerate(zip(self.emitters, dilutions, strict=True), 1):
            if emission := emitter.emissions.get(analyte.key):
                parts.append(f"Q{n} {'/ 60' if analyte is INDEX else '× 1000000 / 3600'} × N{n} × D{n}")
                terms |= {f"Q{n}": emission, f"N{n}": emitter.gas.input("flues"), f"D{n}": dilution}
        key, name = ("odour", self.words["odour.concentration"]) if analyte is INDEX else (analyte.key, analyte.name)
        return scope.add(
            key, total, analyte.unit, decimals, name=name, small=True, formula=" + ".join(parts), terms=terms
        )

    def _evaluate(self, analyte: Analyte, found: dict[Trial, Value]) -> None:
        """Compare the highest of all trials with the boundary limit."""
        scope, trial = self.scope.at("max"), worst(list(found), self._rates(analyte))
        place = self.words["odour.case"].format(case=self.words[trial.case], trial=name_of(scope, trial))
        top, limits = found[trial].value, self.limits.on_boundary(analyte)
        key, name = ("odour", self.words["odour.concentration"]) if analyte is INDEX else (analyte.key, analyte.name)
        judged = scope.add(key, top, analyte.unit, self._decimals(analyte, list(found)), name=name, uses=found.values())
        if analyte is INDEX:
            index, is_faint = odour.measurable_index(top)
            formula, terms = "10 × log10(max(C, 10))", {"C": judged}
            judged = scope.add(
                INDEX.key, index, "", 0, name=INDEX.name, below_detection=is_faint, formula=formula, terms=terms
            )
        scope.compare(judged, Question(analyte.name, self.words["odour.on_ground"], place, analyte.unit, limits))

    def _record_outline(self, cases: dict[Case, list[Trial]], uses: list[Value]) -> None:
        """The trials by name, the worst of each case, and for that the first substance against distance."""
        lead, rates, curves = self.analytes[0], self._rates(self.analytes[0]), {}
        tops = {case: worst(trials, rates) for case, trials in cases.items()}
        plumes = {case: trial for case, trial in tops.items() if case is not Case.FUMIGATION}
        for index, emitter in enumerate(self.emitters):
            if lead.key in emitter.emissions:
                peaks = [trial.peaks[index] for trial in plumes.values()]
                distances, lines = self.stacks.curves(peaks, rates[index], CURVE_REACH, CURVE_POINTS)
                by_case = dict(zip(plumes, map(stored, lines), strict=True))
                curves[emitter.stack.id] = {"distance_m": stored(distances), "lines": by_case}
        content = {
            "trials": {
                case: {key_of(t): vars(name_of(self.scope, t)) for t in trials} for case, trials in cases.items()
            },
            "worst": {case: key_of(trial) for case, trial in tops.items()},
            "curves": curves,
        }
        self.scope.dataset("outline", content, uses)
