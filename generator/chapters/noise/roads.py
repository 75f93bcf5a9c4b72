"""Road traffic noise in each time band."""

from collections.abc import Iterator
from dataclasses import replace

from generator.chapters.noise.areas import BANDS
from generator.chapters.noise.schema import Barrier, NoisyRoad, RoadNoise
from generator.chapters.roadside.prediction import Case, Period, Place, Roadside
from generator.chapters.roadside.schema import Band
from generator.chapters.roadside.survey import Factor
from generator.project.context import Context
from generator.project.roads import SIDES, Side
from generator.results.recorder import Scope, Source
from generator.results.records import Value
from models.acoustics import road_noise
from models.traffic.counts import MOTOR_VEHICLES, Vehicle

POWER = "road_noise_power"


def noise_factor(context: Context) -> Factor:
    return Factor(context, "noise", "LAeq", BANDS, {band: len(hours) // 2 for band, hours in BANDS.items()})


def assess_roads(context: Context, section: Scope, activity: RoadNoise) -> None:
    for use in activity.roads:
        NoiseBeside(noise_factor(context), section, use).record()


class NoiseBeside(Roadside):
    use: NoisyRoad

    def __init__(self, factor: Factor, section: Scope, use: NoisyRoad) -> None:
        super().__init__(factor, section, use)
        self.powers = [self._record_power(vehicle) for vehicle in MOTOR_VEHICLES]
        self._check_ranges()

    def periods(self, band: Band) -> list[Period]:
        return [Period(band, self.bands[band])]

    def level_db(self, case: Case, period: Period, place: Place) -> float:
        road, powers = self.road, [power.value for power in self.powers]
        surface, receiver = 1j * road.surface_height_m, complex(place.offset_m, place.height_m)
        tops = [complex(barrier.offset_m, barrier.height_m) + surface for barrier in self._barriers(case, place)]
        exposures = [
            road_noise.exposure_level_db(powers, road.speed_km_h, lane.offset_m + surface, receiver, tops)
            for lane in road.lanes_by_id
        ]
        return road_noise.equivalent_level_db(exposures, self.counts[case][..., list(period.hours)].mean(axis=-1))

    def origin(self, case: Case, place: Place) -> tuple[list[str], list[Source]]:
        barriers = self._barriers(case, place)
        return ["road_noise", *(["road_noise_barrier"] if barriers else [])], [
            *self.powers,
            *self.road.inputs("speed_km_h", "surface_height_m"),
            *(lane.input("offset_m") for lane in self.road.lanes_by_id),
            *(at for barrier in barriers for at in barrier.inputs("offset_m", "height_m", "planned")),
        ]

    def edge(self, side: Side) -> Place:
        area = self.use.right_area if side == "right" and self.use.right_area else self.use.area
        return _raised(self.on_boundary(side, area), self.use.height_m, self.use.input("height_m"))

    def further_places(self) -> Iterator[Place]:
        for place in self.use.places:
            yield _raised(self.beyond_boundary(place, place.area), place.height_m, place.input("height_m"))

    def measuring_place(self, side: Side) -> Place:
        noise, measured = self.context.chapter("noise"), self.use.measured
        assert noise
        point = next(point for point in noise.survey.points if measured and point.id == measured.point)
        return _raised(self.on_boundary(side, point.area), point.height_m, point.input("height_m"))

    def _barriers(self, case: Case, place: Place) -> list[Barrier]:
        """Those that stand in this case, between some lane and the place."""
        sign = SIDES[place.side]
        farthest = min(sign * lane.offset_m for lane in self.road.lanes)
        standing = [barrier for barrier in self.use.barriers if case == "with_project" or not barrier.planned]
        between = [barrier for barrier in standing if farthest < sign * barrier.offset_m <= sign * place.offset_m]
        return sorted(between, key=lambda barrier: barrier.id)

    def _record_power(self, vehicle: Vehicle) -> Value:
        a, b = (self.context.tables[POWER].number(column, flow=self.use.flow, vehicle=vehicle) for column in "ab")
        return self.scope.at("power").add(
            vehicle,
            road_noise.power_level_db(a, b, self.road.speed_km_h),
            "dB",
            1,
            name=self.words[f"traffic.{vehicle}"],
            methods=[POWER],
            formula=f"{a!r} + {b!r} × log10(V)",
            terms={"V": self.road.input("speed_km_h")},
            uses=[self.use.input("flow")],
        )

    def _check_ranges(self) -> None:
        road, (slowest, fastest) = self.road, road_noise.SPEEDS_KM_H[self.use.flow]
        if not slowest <= road.speed_km_h <= fastest:
            self.out_of_range(POWER, "speed", road.speed_km_h)
        if road.gradient_percent:
            self.out_of_range(POWER, "gradient", road.gradient_percent)
        for height_m in (self.use.height_m, *(place.height_m for place in self.use.places)):
            if height_m > road_noise.HIGHEST_M:
                self.out_of_range("road_noise", "height", height_m)
        for place in self.use.places:
            if place.from_boundary_m > road_noise.FARTHEST_M:
                self.out_of_range("road_noise", "distance", place.from_boundary_m)


def _raised(place: Place, height_m: float, source: Source) -> Place:
    return replace(place, height_m=height_m, uses=[*place.uses, source])
