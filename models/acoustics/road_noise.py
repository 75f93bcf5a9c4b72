"""Road traffic noise by ASJ RTN-Model 2018, for an endless straight road with dense asphalt.

>>> import pandas as pd
>>> from datetime import date
>>> traffic = pd.DataFrame({"hour": range(24), "light": 90, "heavy": 10})
>>> traffic.loc[traffic.hour.between(6, 21), ["light", "heavy"]] = 900, 100
>>> road = Road(lane_offsets_m=[-1.75, 1.75], speed_km_h=50, flow="non_steady")
>>> noise = day_and_night(road, traffic, offset_m=10)
>>> f"{noise.day_db:.1f} dB by day, {noise.night_db:.1f} dB at night"
'70.7 dB by day, 60.7 dB at night'
>>> noise.verdict("B", facing="trunk_road", on=date(2026, 4, 1)).value
'exceeded'
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from models.acoustics.areas import BANDS, AreaType, Facing, standard_subject
from models.acoustics.levels import energy, energy_mean_db, level_db, overall_db
from models.acoustics.obstacles import NEAREST_M, over_edge_m
from models.acoustics.roadside import shared_among
from models.common import frames
from models.common.arrays import FloatArray
from models.common.checks import require
from models.common.tables import SHIPPED, Tables
from models.common.units import SECONDS_IN_HOUR
from models.evaluation.limits import Verdict, in_force
from models.evaluation.verdicts import judge, overall
from models.traffic.counts import MOTOR_VEHICLES, Traffic

Flow = Literal["steady", "non_steady"]
SectionPoint = tuple[float, float]
"""In the cross-section, in m: the offset from the centre of the road, and the height above the ground beside it."""
POWER, MICROPHONE_M = "road_noise_power", 1.2
SPEEDS_KM_H = {"steady": (40, 140), "non_steady": (10, 60)}
DISTANCES_M, HEIGHTS_M, GRADIENTS_PERCENT = (0, 200), (0, 12), (0, 0)
"""The valid ranges."""
SOURCES = 360
ANGLES = (np.arange(SOURCES) + 0.5) / SOURCES * np.pi / 2
"""Where the sources of half a lane lie, as seen from the receiver. At equal angles they bring equal energy."""


def knife_edge_db(path_difference_m: ArrayLike) -> FloatArray:
    """ΔLd over a thin barrier, with c_spec = 1. The path difference δ (m) is negative if the source can be seen.

    −20 − 10 log δ from δ = 1, −5 − 17.0 asinh(δ^0.415) from 0, and min(0, −5 + 17.0 asinh(|δ|^0.415)) below it.

    >>> knife_edge_db([-1, 0, 10]).tolist()
    [0.0, -5.0, -30.0]
    """
    delta = np.asarray(path_difference_m, dtype=float)
    bend = 17.0 * np.arcsinh(np.abs(delta) ** 0.415)
    return np.select([delta >= 1, delta >= 0], [-20 - level_db(np.abs(delta)), -5 - bend], np.minimum(0, -5 + bend))


def screening_db(
    source: SectionPoint, tops: Sequence[SectionPoint], receiver: SectionPoint, along_m: FloatArray
) -> FloatArray:
    """ΔLdif behind barriers: min(0, 10 log(10^(ΔLd/10) + (r/r')² · 10^(ΔLd'/10))).

    ΔLd and r are of the path to the receiver. ΔLd' and r' are of the path that the ground reflects in full, which
    leads to the receiver's mirror image. On each path the barrier that screens most counts alone.

    That the model includes the reflected path is known from a software maker's account, and not from the paper.
    """
    (lane_m, source_height_m), (offset_m, height_m) = source, receiver
    edges = [(top_m, abs(at_m - lane_m), abs(offset_m - at_m)) for at_m, top_m in tops]

    def spreading(end_m: float) -> FloatArray:
        return 1 / (math.dist(source, (offset_m, end_m)) ** 2 + along_m**2)

    def arriving(end_m: float) -> FloatArray:
        diffraction = [knife_edge_db(over_edge_m(*edge, along_m, source_height_m, end_m)) for edge in edges]
        return energy(np.min(diffraction, axis=0)) * spreading(end_m)

    return np.minimum(0, level_db((arriving(height_m) + arriving(-height_m)) / spreading(height_m)))


def is_between(lane_m: float, barrier_m: float, receiver_m: float) -> bool:
    """Whether a barrier screens a lane from a receiver, by their offsets."""
    return lane_m < barrier_m <= receiver_m or receiver_m <= barrier_m < lane_m


def exposure_level_db(
    power_db: ArrayLike, speed_km_h: float, lane: SectionPoint, receiver: SectionPoint, tops: Sequence[SectionPoint]
) -> FloatArray:
    """LAE of one pass: the time integral of LWA − 8 − 20 log r + ΔLdif, over the `tops` of any barriers.

    At a slant distance l (m) and a speed v (m/s), and with no barrier, that is LWA − 8 + 10 log(π / (l v)).
    """
    slant_m, speed_m_s = math.dist(lane, receiver), speed_km_h / 3.6
    between = [top for top in tops if is_between(lane[0], top[0], receiver[0])]
    screening = energy_mean_db(screening_db(lane, between, receiver, slant_m * np.tan(ANGLES))) if between else 0
    return np.asarray(power_db) - 8 + level_db(np.pi / (slant_m * speed_m_s)) + screening


@dataclass(frozen=True, kw_only=True)
class Road:
    """Offsets are from its centre, negative on the left. A barrier is its offset and its height above the surface."""

    lane_offsets_m: Sequence[float]
    speed_km_h: float
    flow: Flow
    surface_height_m: float = 0
    barriers: Sequence[tuple[float, float]] = ()
    tables: Tables = SHIPPED

    def power_constants(self, vehicle: str) -> list[float]:
        """The a and b of `power_db`."""
        return [self.tables[POWER].number(column, flow=self.flow, vehicle=vehicle) for column in "ab"]

    def power_db(self, vehicle: str) -> float:
        """The A-weighted sound power level of one light or heavy vehicle: LWA = a + b log V, with V in km/h."""
        a, b = self.power_constants(vehicle)
        return float(a + b * np.log10(self.speed_km_h))

    def equivalent_level_db(self, traffic: Traffic, hours: Sequence[int], receiver: SectionPoint) -> float:
        """LAeq = LAE + 10 log(N / 3600), summed by energy over lanes and classes. N is the mean count of `hours`."""
        powers, surface_m = [self.power_db(vehicle) for vehicle in MOTOR_VEHICLES], self.surface_height_m
        tops = [(offset_m, surface_m + height_m) for offset_m, height_m in self.barriers]
        lanes = [(offset_m, surface_m) for offset_m in self.lane_offsets_m]
        exposures = [exposure_level_db(powers, self.speed_km_h, lane, receiver, tops) for lane in lanes]
        return overall_db(exposures + level_db(traffic.counts[..., list(hours)].mean(axis=-1) / SECONDS_IN_HOUR))


@dataclass(frozen=True)
class DayAndNight:
    """LAeq from 6:00 to 22:00, and from 22:00 to 6:00. That of a band with no vehicle is minus infinity."""

    day_db: float
    night_db: float

    def verdict(self, area_type: AreaType, facing: Facing, on: date) -> Verdict:
        """Against the environmental standard, in whole decibels, of each band in which vehicles run."""
        levels, subject = {"day": self.day_db, "night": self.night_db}, standard_subject(area_type, facing)
        limits = [limit for band in BANDS if levels[band] != -math.inf for limit in in_force(subject, band, on)]
        return overall(judge(levels[limit.statistic], limit).verdict for limit in limits)


def day_and_night(road: Road, traffic: frames.Frame, offset_m: float, height_m: float = MICROPHONE_M) -> DayAndNight:
    """The noise at a place beside the lanes, 1 to 200 m from the centre of the outermost and up to 12 m high.

    `traffic` has the columns `hour` (0 to 23), `light` and `heavy`, for both directions. The lanes share it equally.
    The speed is 40 to 140 km/h in steady flow (定常走行区間), and 10 to 60 km/h otherwise.
    """
    if road.flow not in SPEEDS_KM_H:
        raise ValueError(f"flow is {road.flow}, and must be {' or '.join(SPEEDS_KM_H)}.")
    require("speed_km_h", road.speed_km_h, *SPEEDS_KM_H[road.flow])
    require("the number of lanes", len(road.lane_offsets_m), 1)
    require("a place in the cross-section", np.append(road.barriers, [*road.lane_offsets_m, road.surface_height_m]))
    require("height_m", height_m, *HEIGHTS_M)
    beyond_m = max(offset_m - max(road.lane_offsets_m), min(road.lane_offsets_m) - offset_m)
    require("the distance of offset_m beyond the outermost lane", beyond_m, NEAREST_M, DISTANCES_M[1])
    lanes = shared_among(len(road.lane_offsets_m), traffic)
    return DayAndNight(*(road.equivalent_level_db(lanes, hours, (offset_m, height_m)) for hours in BANDS.values()))
