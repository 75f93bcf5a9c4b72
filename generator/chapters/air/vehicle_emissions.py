"""Records the emission factors of vehicles on a level road."""

from dataclasses import asdict, dataclass

from generator.chapters.activity import expect
from generator.chapters.air.vehicle_factors import VehicleFactors, VehicleKind
from generator.project.block import Block
from generator.project.context import Context
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.air.pollutants import Pollutant
from models.air.vehicle_factors import EXHAUST, SpeedCurve, mixed_factor
from models.traffic.counts import MOTOR_VEHICLES, Vehicle

Factors = dict[tuple[Pollutant, Vehicle], Value]
DECIMALS = {Pollutant.NOX: 4, Pollutant.SPM: 6}
UNIT = "g/km"


def record_vehicle_factors(context: Context, scope: Scope, given: VehicleFactors, block: Block) -> Factors:
    """Record `<scope>.<NOx or SPM>.<light or heavy>` at the `speed_km_h` of `block`.

    The factor of each kind that is mixed into one is `<scope>.kinds.<kind>.<NOx or SPM>`.
    """
    if given.table or given.kinds:
        expect(scope, given, "source")
    at_speed = _AtSpeed(context, scope, given, block)
    return {(p, vehicle): at_speed.record(p, vehicle) for p in EXHAUST for vehicle in MOTOR_VEHICLES}


@dataclass(frozen=True)
class _AtSpeed:
    context: Context
    scope: Scope
    given: VehicleFactors
    block: Block

    @property
    def speed_km_h(self) -> float:
        return float(dict(self.block)["speed_km_h"])

    def record(self, pollutant: Pollutant, vehicle: Vehicle) -> Value:
        given, speed, v = self.given, self.block.input("speed_km_h"), self.speed_km_h
        terms: dict[str, Source] = {}
        uses: list[Source] = []
        formula = None
        if kinds := given.mix(pollutant, vehicle):
            own = [self._record_kind(pollutant, kind) for kind in kinds]
            number = mixed_factor([kind.share for kind in kinds], [factor.value for factor in own])
            for n, (kind, factor) in enumerate(zip(kinds, own, strict=True), start=1):
                terms |= {f"s{n}": kind.input("share"), f"E{n}": factor}
            method, formula = "vehicle_mix", " + ".join(f"s{n} × E{n}" for n in range(1, len(kinds) + 1))
        elif table := self.context.read(given).get((pollutant, vehicle)):
            method, number, uses = "vehicle_speed_table", table.at(v), [speed, *given.inputs("table", "fiscal_year")]
            if not table.covers(v):
                self._out_of_range(method)
        else:
            curve = SpeedCurve.shipped(given.fiscal_year, pollutant, vehicle, self.context.tables)
            method, number, uses = "vehicle_factors", curve.at(v), [given.input("fiscal_year")]
            formula = "{a!r} / V + {b!r} × V + {c!r} × V^2 + {d!r}".format(**asdict(curve)).replace("+ -", "- ")
            terms = {"V": speed}
            if not curve.covers(v):
                self._out_of_range(method)
            self._refuse_negative(number, "the shipped curve")
        return self.scope.at(pollutant).add(
            vehicle,
            number,
            UNIT,
            DECIMALS[pollutant],
            name=self.context.words[f"traffic.{vehicle}"],
            methods=[method],
            formula=formula,
            terms=terms,
            uses=uses,
        )

    def _record_kind(self, pollutant: Pollutant, kind: VehicleKind) -> Value:
        curve = next(curve for key, curve in kind.curves.items() if key == pollutant)
        self._refuse_negative(number := curve.at(self.speed_km_h), curve.input().path)
        at = self.scope.at("kinds", self.context.words["vehicles.kinds"]).at(kind)
        return at.add(
            pollutant,
            number,
            UNIT,
            DECIMALS[pollutant],
            methods=["vehicle_mix"],
            formula="a / V + b × V + c × V^2 + d",
            terms={symbol: curve.input(symbol) for symbol in "abcd"} | {"V": self.block.input("speed_km_h")},
        )

    def _refuse_negative(self, factor: float, curve: str) -> None:
        if factor < 0:
            message = f"{curve} gives a negative emission at this speed. Check both, or give a `table` of factors."
            raise self.context.error(self.block.input("speed_km_h"), message)

    def _out_of_range(self, method: str) -> None:
        speed = self.scope.recorder.printer.fixed(self.speed_km_h, None)
        self.scope.out_of_range(method, self.context.words["vehicles.speed"].format(speed=speed))
