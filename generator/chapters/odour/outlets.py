"""What each flue emits, against the outlet limits (2号基準) that follow from those on the boundary."""

from dataclasses import replace

from generator.chapters.odour.limits import Limits
from generator.chapters.odour.schema import OdourStack
from generator.chapters.odour.substances import ANALYTES, INDEX
from generator.chapters.trials import record_heat
from generator.project.context import Context
from generator.readers.subjects.laboratory import Analyte
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.common.rounding import decimals_for
from models.odour import odour

RISE_KEYS = ("height_m", "wet_gas_m3n_h", "exit_speed_m_s", "gas_temperature_c")
GAS_STEPS = {  # the step of the id and the unit, by the key in the project
    "height_m": ("height", "m"),
    "flues": ("flues", ""),
    "wet_gas_m3n_h": ("wet_gas", "m³N/h"),
    "gas_temperature_c": ("temperature", "°C"),
    "exit_speed_m_s": ("exit_speed", "m/s"),
}


class OdourEmitter:
    """A stack, recorded as it is made.

    `emissions` are of one flue, by the keys of `ANALYTES`: the odour in m³N/min and a substance in m³N/h.
    """

    def __init__(self, context: Context, scope: Scope, stack: OdourStack, limits: Limits) -> None:
        self.context, self.scope, self.stack, self.limits = context, scope, stack, limits
        self.gas = gas = stack.gas(context)
        sizes = {key: getattr(stack, key) for key in ("diameter_m", "building_height_m", "f_max_s_m3n")}
        self.flue = odour.Flue(**{key: getattr(gas, key) for key in RISE_KEYS}, **sizes)
        if not self.flue.is_clear_of_buildings:
            scope.out_of_range("odour_plume", stack.label)
        for key, (step, unit) in GAS_STEPS.items():
            scope.add(step, getattr(gas, key), unit, None, uses=[gas.input(key)])
        self.heat = record_heat(scope, gas, self.flue.release.heat_j_s)
        self.emissions: dict[str, Value] = {}
        if stack.index is not None:
            self._add_odour(stack.index)
        self._add_substances()

    def judge(self, f_max_of_trials: float, dilutions: list[Value]) -> None:
        """Hold it to its outlet limits, once its C/Q in each weather is recorded as `dilutions`."""
        boundary = self.limits.boundary.get(INDEX.key) if INDEX.key in self.emissions else None
        is_derived = self.stack.derive_f_max and boundary and self.flue.is_tall and self.stack.f_max_s_m3n is None
        scope = self.scope.at(INDEX.key, INDEX.name)
        f_max: Source = self.stack.input("f_max_s_m3n")
        if is_derived:
            self.flue, decimals = replace(self.flue, f_max_s_m3n=f_max_of_trials), decimals_for(f_max_of_trials, 3)
            uses: list[Source] = [*dilutions, self.stack.input("derive_f_max")]
            f_max = scope.add("f_max", f_max_of_trials, "s/m³N", decimals, methods=["odour_f_max"], uses=uses)
        elif self.stack.derive_f_max:
            scope.find(Level.WARNING, "unused", key=self.stack.input("derive_f_max").path)
        if boundary and self.flue.is_tall:
            limit = self._emission_limit(scope, boundary, f_max)
            self._judge(scope, INDEX, self.emissions[INDEX.key], "rate", limit, "no_f_max")
        elif boundary:
            limit = self._index_limit(scope, boundary)
            self._judge(scope, INDEX, self.index, "in_gas", limit, "no_outlet_size")
        self._judge_substances()

    def _add_odour(self, number: float) -> None:
        scope, gas = self.scope.at(INDEX.key, INDEX.name), self.gas.input("wet_gas_m3n_h")
        index = self.index = scope.add("in_gas", number, "", None, uses=[self.stack.input("index")])
        rate, formula = self.flue.emission_m3n_min(number), "10^(I / 10) × Qw / 60"
        emission = _add_rate(scope, "emission", rate, "m³N/min", "odour_emission", formula, I=index, Qw=gas)
        self.emissions[INDEX.key] = emission
        if getattr(self.stack, idle := "diameter_m" if self.flue.is_tall else "f_max_s_m3n"):
            scope.find(Level.WARNING, "unused", key=self.stack.input(idle).path)

    def _add_substances(self) -> None:
        given, gas = self.stack.concentrations_ppm, self.gas.input("wet_gas_m3n_h")
        for substance in filter(given.__contains__, odour.Substance):
            analyte = ANALYTES[substance]
            scope, origin = self.scope.at(analyte.key, analyte.name), self.stack.input("concentrations_ppm", substance)
            ppm = scope.add("in_gas", given[substance], "ppm", None, uses=[origin])
            flow = self.flue.flow_m3n_h(ppm.value)
            emission = _add_rate(scope, "emission", flow, "m³N/h", "odour_flow", "c × Qw / 1000000", c=ppm, Qw=gas)
            self.emissions[analyte.key] = emission

    def _judge_substances(self) -> None:
        emitted = [one for one in odour.Substance if one in self.emissions]
        regulated = [ANALYTES[one] for one in emitted if one.has_outlet_limit and one in self.limits.boundary]
        if not regulated:
            return
        metres, uses = self.flue.corrected_height_m, self.gas.inputs(*RISE_KEYS)
        height = self.scope.add("corrected_height", metres, "m", 1, methods=["odour_corrected_height"], uses=uses)
        for analyte in regulated:
            scope = self.scope.at(analyte.key, analyte.name)
            limit = self._flow_limit(scope, analyte, height)
            self._judge(scope, analyte, self.emissions[analyte.key], "flow", limit, "outlet_too_low")

    def _judge(
        self, scope: Scope, analyte: Analyte, value: Value, statistic: str, limit: Value | None, reason: str
    ) -> None:
        words = self.context.words
        subject = words["odour.odour"] if statistic == "rate" else analyte.name
        limits = [self.limits.of("outlet", analyte, limit)] if limit else []
        place = words["odour.outlet_of"].format(stack=self.stack.label)
        question = Question(subject, words[f"odour.outlet_{statistic}"], place, value.unit, limits)
        if limit:
            scope.compare(value, question)
            if odour.is_met_only_as_rounded(value.value, limit.value, limits[0].value):
                scope.find(Level.WARNING, "met_by_rounding", what=value.name, limit=limit.value, unit=limit.unit)
        else:
            scope.cannot_compare(value.id.rpartition(".")[2], question, f"odour_{reason}")

    def _emission_limit(self, scope: Scope, boundary: Value, f_max: Source) -> Value | None:
        if (limit := self.flue.emission_limit_m3n_min(boundary.value)) is None:
            return None
        formula, gas = "60 × 10^(L / 10 - 0.2255) / min(Fmax, 3600 / Qw)", self.gas.input("wet_gas_m3n_h")
        return _add_rate(scope, "limit", limit, "m³N/min", "odour_tall_outlet", formula, L=boundary, Fmax=f_max, Qw=gas)

    def _index_limit(self, scope: Scope, boundary: Value) -> Value | None:
        if (limit := self.flue.index_limit(boundary.value, self.context.tables)) is None:
            return None
        uses = [self.gas.input("height_m"), *self.stack.inputs("diameter_m", "building_height_m")]
        return scope.add("limit", limit, "", 1, methods=["odour_low_outlet"], uses=[boundary, *uses])

    def _flow_limit(self, scope: Scope, analyte: Analyte, height: Value) -> Value | None:
        boundary = self.limits.boundary[analyte.key]
        if (limit := self.flue.flow_limit_m3n_h(analyte.key, boundary.value)) is None:
            return None
        scope = scope.worded("odour.reference") if self.limits.is_reference(analyte) else scope
        formula = "0.108 × He^2 × Cm"
        return _add_rate(scope, "limit", limit, "m³N/h", "odour_flow_limit", formula, He=height, Cm=boundary)


def _add_rate(scope: Scope, key: str, rate: float, unit: str, method: str, formula: str, **terms: Source) -> Value:
    return scope.add(key, rate, unit, decimals_for(rate, 3), methods=[method], formula=formula, terms=terms)
