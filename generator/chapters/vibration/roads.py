"""Road traffic vibration in each hour in which the project's vehicles run."""

from collections.abc import Iterator

from generator.chapters.roadside.prediction import Case, Period, Place, Roadside
from generator.chapters.roadside.schema import Band
from generator.chapters.roadside.survey import Factor, hour_key
from generator.chapters.vibration.schema import RoadVibration, VibrationRoad
from generator.project.context import Context
from generator.project.roads import SIDES, Side
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.common.units import HOURS_IN_DAY
from models.vibration import road_vibration

METHOD, REFERENCE = "road_vibration", "road_vibration_reference"
FEWEST_HOURS = 4


def vibration_factor(context: Context) -> Factor:
    daytime = context.chapter("vibration").daytime if context.chapter("vibration") else None
    assert daytime
    bands = daytime.bands
    return Factor(context, "vibration", "L10", bands, dict.fromkeys(bands, FEWEST_HOURS), [daytime.input()])


def assess_roads(context: Context, section: Scope, activity: RoadVibration) -> None:
    for use in activity.roads:
        VibrationBeside(vibration_factor(context), section, use).record()


class VibrationBeside(Roadside):
    use: VibrationRoad

    def __init__(self, factor: Factor, section: Scope, use: VibrationRoad) -> None:
        super().__init__(factor, section, use)
        road, self.frequency = self.road, self._record_frequency()
        self.model = road_vibration.LevelRoad(
            len(road.lanes), road.speed_km_h, use.pavement, use.roughness_mm, use.ground, self.frequency.value
        )
        self.flows = {
            case: [self.model.equivalent_flow(*counts[..., hour].sum(axis=0).tolist()) for hour in range(HOURS_IN_DAY)]
            for case, counts in self.counts.items()
        }
        uses = [*self.traffic["present"], *self.traffic["with_project"], road.input("speed_km_h")]
        self.scope.dataset("equivalent_flow", {str(case): flows for case, flows in self.flows.items()}, uses)
        self._check_ranges()

    def periods(self, band: Band) -> list[Period]:
        return [Period(hour_key(hour), (hour,)) for hour in self.bands[band] if self.project[..., hour].any()]

    def level_db(self, case: Case, period: Period, place: Place) -> float:
        from_lane_m = min(SIDES[place.side] * (place.offset_m - lane.offset_m) for lane in self.road.lanes)
        return self.model.level_db(self.flows[case][period.hours[0]], from_lane_m - road_vibration.REFERENCE_M)

    def origin(self, case: Case, place: Place) -> tuple[list[str], list[Source]]:
        outermost = max(self.road.lanes, key=lambda lane: SIDES[place.side] * lane.offset_m)
        own = self.use.inputs("pavement", "roughness_mm", "ground")
        return [METHOD, REFERENCE], [self.frequency, self.road.input("speed_km_h"), outermost.input("offset_m"), *own]

    def edge(self, side: Side) -> Place:
        return self.on_boundary(side, self.use.right_area if side == "right" and self.use.right_area else self.use.area)

    def further_places(self) -> Iterator[Place]:
        return (self.beyond_boundary(place, place.area) for place in self.use.places)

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
        for what, figure, (least, most) in (
            ("flow", min(flows), road_vibration.FLOWS),
            ("flow", max(flows), road_vibration.FLOWS),
            ("speed", self.road.speed_km_h, road_vibration.SPEEDS_KM_H),
            ("lanes", len(self.road.lanes), road_vibration.LANES),
            ("roughness", self.use.roughness_mm, road_vibration.ROUGHNESS_MM),
            ("surface", self.road.surface_height_m, (0, 0)),
        ):
            if not least <= figure <= most:
                self.out_of_range(METHOD, what, round(figure, 2))
