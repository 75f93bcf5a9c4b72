"""Directions that were recorded in steps which the 16 sectors do not share equally, such as 10° or 8 points."""

from dataclasses import dataclass

import numpy as np

from models.common.arrays import FloatArray, IntArray
from models.geometry.compass import SECTORS, sector_of
from models.weather.frequency import is_calm
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of

QUARTER_DEGREES = 1440
COMPASSES = tuple(points for points in range(4, 361) if QUARTER_DEGREES % points == 0)
"""The numbers of points that a record may have, the coarsest first: every step of a multiple of 0.25°, 90° to 1°."""
FEWEST_HOURS = 24
LEAST_SHARE_ON_STEPS = 0.98  # a few hours filled in from elsewhere do not hide the step
MOST_IMBALANCE = 1.05  # whole degrees give a sector 22 or 23 steps, which is within it


@dataclass(frozen=True)
class Steps:
    """A compass of so many equal `points`, of which one is north."""

    points: int

    @property
    def step_deg(self) -> float:
        """The angle between two points."""
        return 360 / self.points

    @property
    def per_sector(self) -> IntArray:
        """How many of the points fall in each of the 16 sectors."""
        return np.bincount(sector_of(np.arange(self.points, dtype=float) * self.step_deg), minlength=SECTORS)

    @property
    def even_wind_percent(self) -> FloatArray:
        """The rose of a wind that blows equally from all round. Without bias it is 6.25 % in each sector."""
        return 100 * self.per_sector / self.points

    @property
    def is_uneven(self) -> bool:
        """Whether some sectors get clearly more points than others."""
        return bool(self.per_sector.max() > MOST_IMBALANCE * self.per_sector.min())

    def holds(self, direction_deg: FloatArray) -> bool:
        """Whether nearly all of the directions lie on its points."""
        on_step = np.isclose(direction_deg, np.round(direction_deg / self.step_deg) * self.step_deg)
        return bool(on_step.mean() >= LEAST_SHARE_ON_STEPS)

    def is_evident_in(self, direction_deg: FloatArray) -> bool:
        """A steady wind, or 16 points rounded to tens of degrees, lies on a step and is not biased by it."""
        seen = np.unique(direction_deg)
        if self.points < SECTORS:
            return len(seen) > self.points / 2
        return len(seen) > len(np.unique(sector_of(seen)))


def uneven_steps(weather: HourlyWeather) -> Steps | None:
    """The steps that bias a record's rose, if any do. Each month is tried too, as a record may join several files."""
    blowing = weather.where(~is_calm(weather.speed_m_s) & np.isfinite(weather.direction_deg))
    months = day_of(blowing.hour_ending).astype("datetime64[M]")
    by_month = [blowing.direction_deg[months == month] for month in np.unique(months)]
    for direction_deg in (blowing.direction_deg, *by_month):
        if len(direction_deg) < FEWEST_HOURS:
            continue
        steps = next((steps for steps in map(Steps, COMPASSES) if steps.holds(direction_deg)), None)
        if steps and steps.is_uneven and steps.is_evident_in(direction_deg):
            return steps
    return None
