"""Road traffic vibration in each hour in which the project's vehicles run."""

from generator.chapters.roadside.prediction import Period, Receiver, Roadside
from generator.chapters.roadside.survey import Factor
from generator.chapters.vibration.schema import VibrationRoad
from generator.project.roads import SIDES, Lane
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.acoustics.roadside import Case
from models.vibration import road_vibration

METHOD, REFERENCE = "road_vibration", "road_vibration_reference"


class VibrationBeside(Roadside):
    BY_HOUR = True
    use: VibrationRoad

    def __init__(self, factor: Factor, section: Scope, use: VibrationRoad) -> None:
        super().__init__(factor, section, use)
        road, self.frequency = self.road, self._record_frequency()
        self.model = road_vibration.LevelRoad(
            len(road.lanes), road.speed_km_h, use.pavement, use.roughness_mm, use.ground, self.frequency.value
        )
        self.flows = {case: self.model.equivalent_flows(traffic) for case, traffic in self.traffic.items()}
        uses = [*self.traffic_uses["present"], *self.traffic_uses["with_project"], road.input("speed_km_h")]
        self.scope.dataset("equivalent_flow", {str(case): flows for case, flows in self.flows.items()}, uses)
        self._check_ranges()

    def level_db(self, case: Case, period: Period, receiver: Receiver) -> float:
        from_lane_m = abs(receiver.offset_m - self._outermost(receiver).offset_m)
        return self.model.level_db(self.flows[case][period.hours[0]], from_lane_m)

    def origin(self, case: Case, receiver: Receiver) -> tuple[list[str], list[Source]]:
        road = [self.road.input("speed_km_h"), self._outermost(receiver).input("offset_m")]
        return [METHOD, REFERENCE], [self.frequency, *road, *self.use.inputs("pavement", "roughness_mm", "ground")]

    def _outermost(self, receiver: Receiver) -> Lane:
        return max(self.road.lanes, key=lambda lane: SIDES[receiver.side] * lane.offset_m)

    def _record_frequency(self) -> Value:
        use, key = self.use, "dominant_frequency"
        if use.dominant_frequency_hz:
            return self.scope.add(key, use.dominant_frequency_hz, "Hz", None, uses=[use.input(f"{key}_hz")])
        assert use.measured
        surveyed = self.scope.recorder.values[f"vibration.survey.points.{use.measured.point}.{key}"]
        return self.scope.add(key, surveyed.value, "Hz", 1, uses=[surveyed, use.measured.input("point")])

    def _check_ranges(self) -> None:
        cases: list[Case] = ["with_project", "present"] if self.use.measured else ["with_project"]
        flows = [self.flows[case][p.hours[0]] for case in cases for band in self.bands for p in self.periods(band)]
        for flow in (min(flows), max(flows)):
            self.check_range(METHOD, "flow", flow, road_vibration.FLOWS)
        self.check_range(METHOD, "speed", self.road.speed_km_h, road_vibration.SPEEDS_KM_H)
        self.check_range(METHOD, "lanes", len(self.road.lanes), road_vibration.LANES)
        self.check_range(METHOD, "roughness", self.use.roughness_mm, road_vibration.ROUGHNESS_MM)
        self.check_range(METHOD, "surface", self.road.surface_height_m, (0, 0))
