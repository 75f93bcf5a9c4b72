"""Road traffic vibration beside a level road, by the formula of the Public Works Research Institute (土木研究所)."""

import math
from dataclasses import dataclass
from typing import Literal

Pavement = Literal["asphalt", "concrete"]
Ground = Literal["clay", "sand"]

REFERENCE_M = 5
"""From the centre of the outermost lane to the reference point (予測基準点)."""
FLOWS, SPEEDS_KM_H, LANES, ROUGHNESS_MM = (10, 1000), (20, 140), (2, 8), (1, 8)
"""The valid ranges."""


@dataclass(frozen=True)
class LevelRoad:
    lanes: int
    speed_km_h: float
    pavement: Pavement
    roughness_mm: float
    ground: Ground
    dominant_hz: float

    def equivalent_flow(self, light_per_hour: float, heavy_per_hour: float) -> float:
        """Q* = 500/3600 · (Q1 + K Q2) / M, in vehicles for each lane and 500 s."""
        k = 13 if self.speed_km_h <= 100 else 14
        return 500 / 3600 * (light_per_hour + k * heavy_per_hour) / self.lanes

    def reference_level_db(self, flow: float) -> float:
        """L10* = 47 log(log Q*) + 12 log V + 3.5 log M + 27.3 + ασ + αf. It is NaN unless Q* is above 1."""
        if flow <= 1:
            return math.nan
        log, f = math.log10, self.dominant_hz
        alpha_sigma = (8.2 if self.pavement == "asphalt" else 19.4) * log(self.roughness_mm)
        alpha_f = -17.3 * log(f) if f >= 8 else -9.2 * log(f) - 7.3
        return 47 * log(log(flow)) + 12 * log(self.speed_km_h) + 3.5 * log(self.lanes) + 27.3 + alpha_sigma + alpha_f

    def level_db(self, flow: float, beyond_reference_m: float) -> float:
        """L10 = L10* − β log(r/5 + 1) / log 2. β is kept from below 0, where a level would rise with distance."""
        level = self.reference_level_db(flow)
        beta = 0.068 * level - 2.0 if self.ground == "clay" else 0.130 * level - 3.9
        return level - max(beta, 0) * math.log2(beyond_reference_m / 5 + 1)
