"""What each flue emits, against the outlet limits (2号基準) that follow from those on the boundary."""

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
        self.emissions = {} if stack.index is None else {INDEX.key: self._add_odour(stack.index)}
        self._add_substances()

    def _add_odour(self, number: float) -> Value:
        scope, gas = self.scope.at(INDEX.key, INDEX.name), self.gas.input("wet_gas_m3n_h")
        index = scope.add("in_gas", number, "", None, uses=[self.stack.input("index")])
        rate, formula = self.flue.emission_m3n_min(number), "10^(I / 10) × Qw / 60"
        emission = _add_rate(scope, "emission", rate, "m³N/min", "odour_emission", formula, I=index, Qw=gas)
        if getattr(self.stack, idle := "diameter_m" if self.flue.is_tall else "f_max_s_m3n"):
            scope.find(Level.WARNING, "unused", key=self.stack.input(idle).path)
        if boundary := self.limits.boundary.get(INDEX.key):
            if self.flue.is_tall:
                self._judge(scope, INDEX, emission, "rate", self._emission_limit(scope, boundary), "no_f_max")
            else:
                self._judge(scope, INDEX, index, "in_gas", self._index_limit(scope, boundary), "no_outlet_size")
        return emission

    def _add_substances(self) -> None:
        given, gas = self.stack.concentrations_ppm, self.gas.input("wet_gas_m3n_h")
        regulated = [one for one in given if one.has_outlet_limit and one in self.limits.boundary]
        if regulated:
            metres, uses = self.flue.corrected_height_m, self.gas.inputs(*RISE_KEYS)
            height = self.scope.add("corrected_height", metres, "m", 1, methods=["odour_corrected_height"], uses=uses)
        for substance in filter(given.__contains__, odour.Substance):
            analyte = ANALYTES[substance]
            scope, origin = self.scope.at(analyte.key, analyte.name), self.stack.input("concentrations_ppm", substance)
            ppm = scope.add("in_gas", given[substance], "ppm", None, uses=[origin])
            flow = self.flue.flow_m3n_h(ppm.value)
            emission = _add_rate(scope, "emission", flow, "m³N/h", "odour_emission", "c × Qw / 1000000", c=ppm, Qw=gas)
            self.emissions[analyte.key] = emission
            if substance in regulated:
                limit = self._flow_limit(scope, substance, height, self.limits.boundary[analyte.key])
                self._judge(scope, analyte, emission, "flow", limit, "outlet_too_low")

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

    def _emission_limit(self, scope: Scope, boundary: Value) -> Value | None:
        if (limit := self.flue.emission_limit_m3n_min(boundary.value)) is None:
            return None
        formula = "60 × 10^(L / 10 - 0.2255) / min(Fmax, 3600 / Qw)"
        f_max, gas = self.stack.input("f_max_s_m3n"), self.gas.input("wet_gas_m3n_h")
        return _add_rate(scope, "limit", limit, "m³N/min", "odour_tall_outlet", formula, L=boundary, Fmax=f_max, Qw=gas)

    def _index_limit(self, scope: Scope, boundary: Value) -> Value | None:
        if (limit := self.flue.index_limit(boundary.value, self.context.tables)) is None:
            return None
        uses = [self.gas.input("height_m"), *self.stack.inputs("diameter_m", "building_height_m")]
        return scope.add("limit", limit, "", 1, methods=["odour_low_outlet"], uses=[boundary, *uses])

    def _flow_limit(self, scope: Scope, substance: str, height: Value, boundary: Value) -> Value | None:
        if (limit := self.flue.flow_limit_m3n_h(substance, boundary.value)) is None:
            return None
        formula = "0.108 × He^2 × Cm"
        return _add_rate(scope, "limit", limit, "m³N/h", "odour_flow_limit", formula, He=height, Cm=boundary)


def _add_rate(scope: Scope, key: str, rate: float, unit: str, method: str, formula: str, **terms: Source) -> Value:
    return scope.add(key, rate, unit, decimals_for(rate, 3), methods=[method], formula=formula, terms=terms)
