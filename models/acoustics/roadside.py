"""What the noise and the vibration beside a road share: its traffic, a surveyed level, and the correction to it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Literal, TypeVar

import numpy as np

from models.acoustics.levels import energy_mean_db
from models.common import frames
from models.common.units import HOURS_IN_DAY
from models.traffic.counts import CROSS_SECTION, MOTOR_VEHICLES, Traffic, together

Case = Literal["present", "without_project", "with_project"]
Period = TypeVar("Period")
LARGE_CORRECTION_DB = 5


def shared_among(lanes: int, table: frames.Frame) -> Traffic:
    """From the columns `hour` (its start, 0 to 23), `light` and `heavy`, which count both directions together."""
    hours = frames.numbers(table, "hour")
    if sorted(hours) != list(range(HOURS_IN_DAY)):
        raise ValueError("the column hour must hold each starting hour from 0 to 23 once. Give 0 where nothing runs.")
    counts = np.array([frames.numbers(table, vehicle.value, 0)[np.argsort(hours)] for vehicle in MOTOR_VEHICLES])
    return Traffic((CROSS_SECTION,), MOTOR_VEHICLES, counts[None]).on_lanes({str(lane): () for lane in range(lanes)})


def traffic_by_case(present: Traffic, growth: float, project: Traffic) -> dict[Case, Traffic]:
    """The future is the present general traffic times its growth (伸び率), without and with the project's vehicles."""
    grown = present.times(growth)
    return {"present": present, "without_project": grown, "with_project": together([grown, project])}


def fewest_hours(factor: str, band: Sequence[int]) -> int:
    """The measured hours that the level of a time band needs: half of them for noise, and four for vibration."""
    return len(band) // 2 if factor == "noise" else 4


def band_level_db(statistic: str, hourly_db: Sequence[float], *, all_below_range: bool = False) -> float:
    """The energy mean of Leq, the arithmetic mean of a percentile level, and the highest of maxima or of lower limits.

    >>> round(band_level_db("LAeq", [60, 70]), 1), band_level_db("LA50", [60, 70]), band_level_db("LAmax", [60, 70])
    (67.4, 65.0, 70)
    """
    if all_below_range or statistic.endswith("max"):
        return max(hourly_db)
    # Rounded, lest sixteen hours of 55 dB come to a hair above a limit of 55 dB.
    return round(float(energy_mean_db(hourly_db)) if statistic.endswith("eq") else fmean(hourly_db), 10)


@dataclass(frozen=True)
class RoadsideLevel:
    """L = Lf + (Lm − Lp), in dB: a calculated future level, corrected by the measured less the calculated present.

    The `present` of `calculated_db` is at the survey point. With no measured level nothing is corrected. A level is
    not finite if the traffic is too light to give one.

    >>> level = RoadsideLevel({"present": 70, "without_project": 70.5, "with_project": 72}, measured_db=67)
    >>> level.correction_db, level.corrected_db(72), level.increment_db
    (-3, 69, 1.5)
    """

    calculated_db: Mapping[Case, float]
    measured_db: float | None = None

    @property
    def correction_db(self) -> float:
        """Lm − Lp."""
        return 0 if self.measured_db is None else self.measured_db - self.calculated_db["present"]

    @property
    def increment_db(self) -> float:
        """What the project's vehicles add to the future level."""
        return self.calculated_db["with_project"] - self.calculated_db["without_project"]

    def corrected_db(self, future_db: float) -> float:
        """L for a calculated Lf. The one correction serves every place of the cross-section."""
        return future_db + self.correction_db


def highest(levels: Mapping[Period, RoadsideLevel]) -> tuple[Period | None, dict[Period, float]]:
    """The period that a time band is judged by, and the level with the project in each period that has one.

    There is none if no period has a level, or if one that was measured has none: it might be the highest.
    """
    totals = {period: level.corrected_db(level.calculated_db["with_project"]) for period, level in levels.items()}
    known = {period: total for period, total in totals.items() if math.isfinite(total)}
    if any(level.measured_db is not None and period not in known for period, level in levels.items()):
        return None, known
    return max(known, key=known.__getitem__, default=None), known
