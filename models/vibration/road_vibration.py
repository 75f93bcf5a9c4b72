"""Road traffic vibration beside a level road, by the formula of the Public Works Research Institute (土木研究所)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from models.traffic.counts import Traffic

Pavement = Literal["asphalt", "concrete"]
Ground = Literal["clay", "sand"]

REFERENCE_M = 5
"""From the centre of the outermost lane to the reference point (予測基準点)."""
FLOWS, SPEEDS_KM_H, LANES, ROUGHNESS_MM = (10, 1000), (20, 140), (2, 8), (1, 8)
"""The valid ranges."""
THRESHOLD = ("felt_vibration", "level")
"""The subject and the statistic of the perception threshold (振動感覚閾値), which is no legal limit."""


def compared_with(zone: int | None, band: str, *, with_threshold: bool) -> list[tuple[str, str]]:
    """Subjects and statistics: a zone's request limit (要請限度), and the threshold if asked or if there is no zone."""
    request = [(f"vibration_request_{zone}", band)] if zone else []
    return [*request, THRESHOLD] if with_threshold or not zone else request


def dominant_frequency_hz(passes_hz: Sequence[float]) -> float:
    """地盤卓越振動数: the mean, over the passes of heavy vehicles, of the band with the highest level."""
    return math.fsum(passes_hz) / len(passes_hz)


@dataclass(frozen=True)
class LevelRoad:
    """M lanes at V km/h, with a roughness σ (路面平坦性) and a dominant frequency f of the ground (地盤卓越振動数).

    Valid for a flow Q* of 10 to 1,000, 20 to 140 km/h, 2 to 8 lanes and a roughness of 1 to 8 mm.

    >>> road = LevelRoad(lanes=2, speed_km_h=50, pavement="asphalt", roughness_mm=5, ground="clay", dominant_hz=15)
    >>> round(road.level_db(flow=152.8, from_lane_m=5), 1)
    50.1
    """

    lanes: int
    speed_km_h: float
    pavement: Pavement
    roughness_mm: float
    ground: Ground
    dominant_hz: float

    def equivalent_flows(self, traffic: Traffic) -> list[float]:
        """Q* = 500/3600 · (Q1 + K Q2) / M in each hour, for each lane and 500 s. Q1 is light vehicles, Q2 heavy."""
        k = 13 if self.speed_km_h <= 100 else 14
        light, heavy = traffic.counts.sum(axis=0)
        return (500 / 3600 * (light + k * heavy) / self.lanes).tolist()

    def reference_level_db(self, flow: float) -> float:
        """L10* = 47 log(log Q*) + 12 log V + 3.5 log M + 27.3 + ασ + αf. It is NaN unless Q* is above 1."""
        if flow <= 1:
            return math.nan
        log, f = math.log10, self.dominant_hz
        alpha_sigma = (8.2 if self.pavement == "asphalt" else 19.4) * log(self.roughness_mm)
        alpha_f = -17.3 * log(f) if f >= 8 else -9.2 * log(f) - 7.3
        return 47 * log(log(flow)) + 12 * log(self.speed_km_h) + 3.5 * log(self.lanes) + 27.3 + alpha_sigma + alpha_f

    def level_db(self, flow: float, from_lane_m: float) -> float:
        """L10 = L10* − β log(r/5 + 1) / log 2. β is kept from below 0, where a level would rise with distance.

        `from_lane_m` is from the centre of the outermost lane, and r (m) from the reference point.
        """
        level = self.reference_level_db(flow)
        beta = 0.068 * level - 2.0 if self.ground == "clay" else 0.130 * level - 3.9
        return level - max(beta, 0) * math.log2((from_lane_m - REFERENCE_M) / 5 + 1)
