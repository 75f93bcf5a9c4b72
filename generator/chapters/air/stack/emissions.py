"""What each stack emits, and the heat that lifts it."""

from dataclasses import dataclass

from generator.chapters.air.stack.schema import Stack
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.air.annual import PointSource, Release
from models.air.emission import gas_at_reference_oxygen_m3n_h, stack_emission
from models.air.plume_rise import heat_emission_j_s
from models.air.pollutants import Pollutant
from models.common.rounding import decimals_for


@dataclass(frozen=True)
class Emitter:
    stack: Stack
    heat: Value
    emissions: dict[Pollutant, Value]

    @property
    def release(self) -> Release:
        return Release(self.stack.height_m, self.heat.value)

    def sources_of(self, pollutant: Pollutant) -> list[Source]:
        """What this stack's part of a concentration comes from."""
        return [self.emissions[pollutant], self.heat, *self.stack.inputs("height_m", "east_m", "north_m")]

    def source(self, pollutant: Pollutant) -> PointSource:
        return PointSource(*self.stack.position, self.release, self.emissions[pollutant].value)


def record_emitter(scope: Scope, stack: Stack) -> Emitter:
    def terms(**keys: str) -> dict[str, Source]:
        return {symbol: stack.input(key) for symbol, key in keys.items()}

    heat_j_s = heat_emission_j_s(stack.wet_gas_m3n_h, stack.gas_temperature_c)
    heat = scope.add(
        "heat",
        heat_j_s,
        "J/s",
        min(0, decimals_for(heat_j_s, 4)),
        methods=["concawe"],
        formula="1293 × 1.0056 × Qw / 3600 × (Tg - 15)",
        terms=terms(Qw="wet_gas_m3n_h", Tg="gas_temperature_c"),
    )
    gas = gas_at_reference_oxygen_m3n_h(stack.dry_gas_m3n_h, stack.oxygen_percent, stack.reference_oxygen_percent)
    gas_terms = terms(Qd="dry_gas_m3n_h", Os="oxygen_percent", On="reference_oxygen_percent", N="flues")
    emissions = {}
    given = {Pollutant(key): concentration for key, concentration in stack.concentrations.items()}
    for pollutant in filter(given.__contains__, Pollutant):
        emission = stack_emission(pollutant, given[pollutant], gas, stack.flues)
        emissions[pollutant] = scope.at("emission").add(
            pollutant,
            emission,
            pollutant.units.emission,
            max(0, decimals_for(emission, 4)) if emission else 0,
            methods=["stack_emission"],
            formula=f"{pollutant.units.per_stack_unit:g} × c × Qd / 3600 × (21 - Os) / (21 - On) × N",
            terms={"c": stack.input("concentrations", pollutant)} | gas_terms,
        )
    return Emitter(stack, heat, emissions)
