"""Joint frequency of wind direction, wind speed and stability (風向・風速階級・大気安定度別出現頻度)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from models.common import frames
from models.common.arrays import BoolArray, FloatArray, IntArray
from models.common.checks import require
from models.common.tables import SHIPPED, Tables
from models.geometry.compass import POINTS, SECTORS, sector_of
from models.weather.classes import CALM_UP_TO_M_S, STABILITIES, SpeedClass, Stability

DAY, NIGHT = 0, 1
SPEED_STEP_M_S = 0.1
LEAST_TOTAL, MOST_TOTAL = 0.99, 1.01  # of shares that were printed rounded


@dataclass(frozen=True)
class Condition:
    """One kind of weather and the share of the time that it holds with the wind from each sector.

    A calm has no `speed_class`, and its share is spread evenly over the sectors.
    """

    daytime: bool
    stability: Stability
    speed_class: SpeedClass | None
    shares: FloatArray


@dataclass(frozen=True)
class JointFrequency:
    """Shares of the time, as fractions.

    `wind` is indexed [day or night, stability, speed class, sector] and `calm` [day or night, stability].
    """

    speed_classes: tuple[SpeedClass, ...]
    wind: FloatArray
    calm: FloatArray

    @classmethod
    def from_percent(cls, table: frames.Frame) -> "JointFrequency":
        """From a table as assessments print it: `stability`, `speed_m_s`, a column for each direction, and `calm`.

        A speed class is written 2.0-2.9, or 8.0- for the last. A direction that is left out or blank never occurs.

        >>> JointFrequency.from_percent({"stability": ["D"], "speed_m_s": ["2.0-2.9"], "N": [0.6], "calm": [0.4]})
        Traceback (most recent call last):
        ValueError: the sum of the percentages is 1, and must be from 99 to 101.
        """
        if unknown := set(map(str, table)) - {"stability", "speed_m_s", "calm", *POINTS}:
            raise ValueError(f"{', '.join(sorted(unknown))} is no direction. Use {', '.join(POINTS)} and calm.")
        stabilities = [STABILITIES.index(Stability(str(cell))) for cell in frames.cells(table, "stability")]
        shares = np.zeros((len(stabilities), SECTORS + 1))
        for index, name in enumerate((*POINTS, "calm")):
            shares[:, index] = frames.numbers(table, name, 0, blank=0) if name in table else 0
        require("the sum of the percentages", shares.sum().round(6), 100 * LEAST_TOTAL, 100 * MOST_TOTAL)
        classes = speed_classes()
        index_of = {str(one): index for index, one in enumerate(classes)}
        index_of |= {f"{one.low_m_s:.1f}-": index for index, one in enumerate(classes)}
        wind, calm = np.zeros((len(STABILITIES), len(classes), SECTORS)), np.zeros(len(STABILITIES))
        for stability, speed, row in zip(stabilities, frames.cells(table, "speed_m_s"), shares / 100, strict=True):
            calm[stability] += row[SECTORS]
            if row[:SECTORS].any():
                if speed not in index_of:
                    raise ValueError(f"{speed} is no class of wind speed. Use {', '.join(map(str, classes))}.")
                wind[stability, index_of[str(speed)]] += row[:SECTORS]
        return cls.without_hours(classes, wind, calm)

    @classmethod
    def without_hours(
        cls, speed_classes: tuple[SpeedClass, ...], wind: FloatArray, calm: FloatArray
    ) -> "JointFrequency":
        """From shares that lack the day-or-night index: classes A to D count as day, and E to G as night."""
        stable = np.array([stability.is_stable for stability in STABILITIES])
        period = np.array([~stable, stable])
        return cls(speed_classes, period[:, :, None, None] * wind, period * calm)

    def with_neutral_split(self, daytime_share: float) -> "JointFrequency":
        """The same frequencies with this share of class D counted as day, and the rest as night."""
        neutral, split = STABILITIES.index(Stability.D), np.array([daytime_share, 1 - daytime_share])
        wind, calm = self.wind.copy(), self.calm.copy()
        wind[:, neutral] = split[:, None, None] * wind[:, neutral].sum(axis=0)
        calm[:, neutral] = split * calm[:, neutral].sum()
        return JointFrequency(self.speed_classes, wind, calm)

    @property
    def total(self) -> float:
        return float(self.wind.sum() + self.calm.sum())

    def conditions(self) -> Iterator[Condition]:
        """Every kind of weather that occurs."""
        for period in (DAY, NIGHT):
            for s, stability in enumerate(STABILITIES):
                if calm := self.calm[period, s]:
                    yield Condition(period == DAY, stability, None, np.full(SECTORS, calm / SECTORS))
                for speed_class, shares in zip(self.speed_classes, self.wind[period, s], strict=True):
                    if shares.any():
                        yield Condition(period == DAY, stability, speed_class, shares)


def speed_classes(tables: Tables = SHIPPED) -> tuple[SpeedClass, ...]:
    """The wind speed classes above calm."""
    table = tables["speed_classes"]
    lows = table.numbers("from_m_s")
    highs = [*(round(low - SPEED_STEP_M_S, 1) for low in lows[1:]), None]
    return tuple(map(SpeedClass, lows, highs, table.numbers("representative_m_s")))


def to_observed_step(speed_m_s: FloatArray) -> FloatArray:
    """Speeds rounded half up to 0.1 m/s, the step in which the classes are defined."""
    return np.floor(speed_m_s * 10 + 0.5 + 1e-9) / 10


def is_calm(speed_m_s: FloatArray) -> BoolArray:
    return to_observed_step(speed_m_s) <= CALM_UP_TO_M_S


def has_wind_record(speed_m_s: FloatArray, direction_deg: FloatArray) -> BoolArray:
    """Hours with a speed and, unless calm, a direction."""
    return is_calm(speed_m_s) | (np.isfinite(speed_m_s) & np.isfinite(direction_deg))


def class_index(speed_m_s: FloatArray, classes: tuple[SpeedClass, ...]) -> IntArray:
    """The class of each speed; -1 for a calm."""
    return np.searchsorted([c.low_m_s for c in classes], to_observed_step(speed_m_s), side="right") - 1


def tally(
    speed_m_s: FloatArray,
    direction_deg: FloatArray,
    stability_index: IntArray,
    daytime: BoolArray,
    classes: tuple[SpeedClass, ...],
) -> JointFrequency:
    """The joint frequency of hours that each have a wind record and a stability class."""
    period = np.where(daytime, DAY, NIGHT)
    speed_index = class_index(speed_m_s, classes)
    blows = speed_index >= 0
    wind = np.zeros((2, len(STABILITIES), len(classes), SECTORS))
    calm = np.zeros((2, len(STABILITIES)))
    np.add.at(wind, (period[blows], stability_index[blows], speed_index[blows], sector_of(direction_deg[blows])), 1)
    np.add.at(calm, (period[~blows], stability_index[~blows]), 1)
    return JointFrequency(classes, wind / len(speed_m_s), calm / len(speed_m_s))
