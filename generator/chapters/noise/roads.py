"""Road traffic noise in each time band."""

from dataclasses import replace

from generator.chapters.noise.schema import Barrier, NoisyRoad
from generator.chapters.roadside.prediction import Period, Receiver, Roadside
from generator.chapters.roadside.survey import Factor
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.acoustics import road_noise
from models.acoustics.road_noise import POWER
from models.acoustics.roadside import Case
from models.traffic.counts import MOTOR_VEHICLES, Vehicle


class NoiseBeside(Roadside):
    use: NoisyRoad

    def __init__(self, factor: Factor, section: Scope, use: NoisyRoad) -> None:
        super().__init__(factor, section, use)
        self.model = road_noise.Road(
            lane_offsets_m=[lane.offset_m for lane in self.road.lanes_by_id],
            speed_km_h=self.road.speed_km_h,
            flow=use.flow,
            surface_height_m=self.road.surface_height_m,
            tables=self.context.tables,
        )
        self.powers = [self._record_power(vehicle) for vehicle in MOTOR_VEHICLES]
        self.check_range(POWER, "speed", self.road.speed_km_h, road_noise.SPEEDS_KM_H[use.flow])
        self.check_range(POWER, "gradient", self.road.gradient_percent, road_noise.GRADIENTS_PERCENT)
        for height_m in (use.height_m, *(place.height_m for place in use.places)):
            self.check_range("road_noise", "height", height_m, road_noise.HEIGHTS_M)
        for place in use.places:
            self.check_range("road_noise", "distance", place.from_boundary_m, road_noise.DISTANCES_M)

    def level_db(self, case: Case, period: Period, receiver: Receiver) -> float:
        model = replace(self.model, barriers=[(it.offset_m, it.height_m) for it in self._barriers(case, receiver)])
        return model.equivalent_level_db(self.traffic[case], period.hours, (receiver.offset_m, receiver.height_m))

    def origin(self, case: Case, receiver: Receiver) -> tuple[list[str], list[Source]]:
        barriers = self._barriers(case, receiver)
        return ["road_noise", *(["road_noise_barrier"] if barriers else [])], [
            *self.powers,
            *self.road.inputs("speed_km_h", "surface_height_m"),
            *(lane.input("offset_m") for lane in self.road.lanes_by_id),
            *(at for barrier in barriers for at in barrier.inputs("offset_m", "height_m", "planned")),
        ]

    def _barriers(self, case: Case, receiver: Receiver) -> list[Barrier]:
        """Those that stand in this case, between some lane and the receiver."""
        standing = [barrier for barrier in self.use.barriers if case == "with_project" or not barrier.planned]
        lanes, end_m = self.model.lane_offsets_m, receiver.offset_m
        between = [it for it in standing if any(road_noise.is_between(lane, it.offset_m, end_m) for lane in lanes)]
        return sorted(between, key=lambda barrier: barrier.id)

    def _record_power(self, vehicle: Vehicle) -> Value:
        a, b = self.model.power_constants(vehicle)
        return self.scope.at("power").add(
            vehicle,
            self.model.power_db(vehicle),
            "dB",
            1,
            name=self.words[f"traffic.{vehicle}"],
            methods=[POWER],
            formula=f"{a!r} + {b!r} × log10(V)",
            terms={"V": self.road.input("speed_km_h")},
            uses=[self.use.input("flow")],
        )
