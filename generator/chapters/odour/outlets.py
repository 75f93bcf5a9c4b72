"""What each flue emits, against the outlet limits (2号基準) that follow from those on the boundary."""

from dataclasses import dataclass

from generator.chapters.air.stack.schema import Stack
from generator.chapters.odour.limits import Limits
from generator.chapters.odour.schema import OdourStack, Outlet
from generator.chapters.odour.substances import ANALYTES, INDEX
from generator.project.context import Context
from generator.readers.subjects.laboratory import Analyte
from generator.results.recorder import Question, Scope
from generator.results.records import Level, Value
from models.air.annual import Release
from models.air.plume_rise import heat_emission_j_s
from models.common.rounding import decimals_for
from models.odour import odour

GAS_STEPS = {  # the step of the id and the unit, by the key in the project
    "height_m": ("height", "m"),
    "flues": ("flues", ""),
    "wet_gas_m3n_h": ("wet_gas", "m³N/h"),
    "gas_temperature_c": ("temperature", "°C"),
    "exit_speed_m_s": ("exit_speed", "m/s"),
}


@dataclass(frozen=True)
class Emitter:
    """`emissions` are of one flue, by the keys of `ANALYTES`: the odour in m³N/min and a substance in m³N/h."""

    stack: OdourStack
    gas: Outlet | Stack
    heat: Value
    emissions: dict[str, Value]

    @property
    def release(self) -> Release:
        return Release(self.gas.height_m, self.heat.value)


def record_outlet(context: Context, scope: Scope, stack: OdourStack, limits: Limits) -> Emitter:
    gas = stack.gas(context)
    if gas.height_m < odour.CLEAR_OF_BUILDINGS * (stack.building_height_m or 0):
        scope.out_of_range("odour_plume", stack.label)
    for key, (step, unit) in GAS_STEPS.items():
        scope.add(step, getattr(gas, key), unit, None, uses=[gas.input(key)])
    heat_j_s = heat_emission_j_s(gas.wet_gas_m3n_h, gas.gas_temperature_c)
    uses = gas.inputs("wet_gas_m3n_h", "gas_temperature_c")
    heat = scope.add("heat", heat_j_s, "J/s", min(0, decimals_for(heat_j_s, 4)), methods=["concawe"], uses=uses)
    flue = _Flue(context, scope, stack, gas, limits)
    emissions = {} if stack.index is None else {INDEX.key: flue.record_odour(stack.index)}
    return Emitter(stack, gas, heat, emissions | flue.record_substances())


@dataclass(frozen=True)
class _Flue:
    context: Context
    scope: Scope
    stack: OdourStack
    gas: Outlet | Stack
    limits: Limits

    def record_odour(self, number: float) -> Value:
        scope, gas = self.scope.at(INDEX.key, INDEX.name), self.gas
        index = scope.add("in_gas", number, "", None, uses=[self.stack.input("index")])
        rate = odour.odour_concentration(number) * gas.wet_gas_m3n_h / 60
        emission = scope.add(
            "emission",
            rate,
            "m³N/min",
            decimals_for(rate, 3),
            methods=["odour_emission"],
            formula="10^(I / 10) × Qw / 60",
            terms={"I": index, "Qw": gas.input("wet_gas_m3n_h")},
        )
        is_tall = gas.height_m >= odour.TALL_OUTLET_M
        if getattr(self.stack, idle := "diameter_m" if is_tall else "f_max_s_m3n"):
            scope.find(Level.WARNING, "unused", key=self.stack.input(idle).path)
        if boundary := self.limits.boundary.get(INDEX.key):
            if is_tall:
                self._judge(scope, INDEX, emission, "rate", self._emission_limit(scope, boundary), "no_f_max")
            else:
                self._judge(scope, INDEX, index, "in_gas", self._index_limit(scope, boundary), "no_outlet_size")
        return emission

    def record_substances(self) -> dict[str, Value]:
        emissions, given = {}, self.stack.concentrations_ppm
        regulated = (given.keys() - odour.NO_OUTLET_LIMIT) & self.limits.boundary.keys()
        height = self._corrected_height() if regulated else None
        for substance in filter(given.__contains__, odour.Substance):
            analyte = ANALYTES[substance]
            scope, origin = self.scope.at(analyte.key, analyte.name), self.stack.input("concentrations_ppm", substance)
            ppm = scope.add("in_gas", given[substance], "ppm", None, uses=[origin])
            flow = ppm.value * self.gas.wet_gas_m3n_h / 1e6
            emissions[analyte.key] = emission = scope.add(
                "emission",
                flow,
                "m³N/h",
                decimals_for(flow, 3),
                methods=["odour_emission"],
                formula="c × Qw / 1000000",
                terms={"c": ppm, "Qw": self.gas.input("wet_gas_m3n_h")},
            )
            if height and substance in regulated:
                limit = self._flow_limit(scope, height, self.limits.boundary[analyte.key])
                self._judge(scope, analyte, emission, "flow", limit, "outlet_too_low")
        return emissions

    def _judge(
        self, scope: Scope, analyte: Analyte, value: Value, statistic: str, limit: Value | None, reason: str
    ) -> None:
        words = self.context.words
        subject = words["odour.odour"] if statistic == "rate" else analyte.name
        limits = self.limits.at_outlet(analyte, limit) if limit else []
        place = words["odour.outlet_of"].format(stack=self.stack.label)
        question = Question(subject, words[f"odour.outlet_{statistic}"], place, value.unit, limits)
        if limit:
            scope.compare(value, question)
            if limit.value < value.value <= limits[0].value:
                scope.find(Level.WARNING, "met_by_rounding", what=value.name, limit=limit.value, unit=limit.unit)
        else:
            scope.cannot_compare(value.id.rpartition(".")[2], question, f"odour_{reason}")

    def _emission_limit(self, scope: Scope, boundary: Value) -> Value | None:
        if not self.stack.f_max_s_m3n:
            return None
        limit = odour.emission_limit_m3n_min(boundary.value, self.stack.f_max_s_m3n, self.gas.wet_gas_m3n_h)
        return scope.add(
            "limit",
            limit,
            "m³N/min",
            decimals_for(limit, 3),
            methods=["odour_tall_outlet"],
            formula="60 × 10^(L / 10 - 0.2255) / min(Fmax, 3600 / Qw)",
            terms={"L": boundary, "Fmax": self.stack.input("f_max_s_m3n"), "Qw": self.gas.input("wet_gas_m3n_h")},
        )

    def _index_limit(self, scope: Scope, boundary: Value) -> Value | None:
        diameter_m, building_m = self.stack.diameter_m, self.stack.building_height_m
        if diameter_m is None or building_m is None:
            return None
        limit = odour.low_outlet_index_limit(
            boundary.value, self.gas.height_m, diameter_m, building_m, self.context.tables
        )
        uses = [self.gas.input("height_m"), *self.stack.inputs("diameter_m", "building_height_m")]
        return scope.add("limit", limit, "", 1, methods=["odour_low_outlet"], uses=[boundary, *uses])

    def _corrected_height(self) -> Value:
        keys = ("height_m", "wet_gas_m3n_h", "exit_speed_m_s", "gas_temperature_c")
        height_m = odour.corrected_height_m(*(getattr(self.gas, key) for key in keys))
        methods = ["odour_corrected_height"]
        return self.scope.add("corrected_height", height_m, "m", 1, methods=methods, uses=self.gas.inputs(*keys))

    def _flow_limit(self, scope: Scope, height: Value, boundary: Value) -> Value | None:
        if height.value < odour.LOWEST_CORRECTED_HEIGHT_M:
            return None
        limit = odour.flow_limit_m3n_h(height.value, boundary.value)
        return scope.add(
            "limit",
            limit,
            "m³N/h",
            decimals_for(limit, 3),
            methods=["odour_flow_limit"],
            formula="0.108 × He^2 × Cm",
            terms={"He": height, "Cm": boundary},
        )
