"""The weathers in which stacks are tried for their highest short-term value, of a pollutant or of odour.

With several stacks the value is the sum of each stack's own maximum, as if all fell on one spot. No wind direction can
give more.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import product, starmap, zip_longest

import numpy as np

from models.air import one_hour
from models.air.annual import Outlet
from models.air.atmosphere import Atmosphere
from models.air.relief import Skyline
from models.common.arrays import FloatArray
from models.geometry.grid import round_up
from models.site.receptor_height import GROUND_LEVEL_M
from models.weather.classes import STABILITIES, Stability


class Case(StrEnum):
    UNSTABLE = "unstable"
    INVERSION = "inversion"
    FUMIGATION = "fumigation"
    DOWNWASH = "downwash"
    DOWNDRAFT = "downdraft"


@dataclass(frozen=True)
class StackPeak:
    """One stack's maximum in one weather. `dilution` is C/Q in s/m³. Fumigation has no `plume` to draw."""

    wind_m_s: float
    effective_height_m: float
    distance_m: float
    dilution: float
    plume: one_hour.Plume | None = None


@dataclass(frozen=True)
class Trial:
    """One weather of a case, and each stack's peak in it. In downwash each stack has a wind of its own."""

    case: Case
    stability: Stability | None
    wind_m_s: float | None
    peaks: tuple[StackPeak, ...]

    def concentration(self, emissions: Sequence[float]) -> float:
        """C = Σ Q · (C/Q), with an emission for each stack."""
        return sum(emission * peak.dilution for emission, peak in zip(emissions, self.peaks, strict=True))

    def share_of_year(self, stack: int, occurrence: one_hour.Occurrence) -> float:
        """How often such weather is observed: at most, for downwash, and in any stable class for fumigation."""
        wind_m_s = self.peaks[stack].wind_m_s
        if self.stability is None:
            return sum(occurrence.near(stability, wind_m_s) for stability in STABILITIES if stability.is_stable)
        return (occurrence.at_most if self.case is Case.DOWNWASH else occurrence.near)(self.stability, wind_m_s)


@dataclass(frozen=True)
class Stacks:
    """The stacks that are tried together. `widening` is σy over the chart's, for the time that is averaged over.

    Over terrain, each has one of the `skylines`.
    """

    outlets: Sequence[Outlet]
    air: Atmosphere
    widening: float = one_hour.WIDENING_IN_AN_HOUR
    skylines: Sequence[Skyline] = ()

    def in_wind(self, case: Case, stabilities: Sequence[Stability], speeds_m_s: Sequence[float]) -> list[Trial]:
        """Each stability at each speed, in open air or under an inversion.

        >>> outlet = Outlet(height_m=130, wet_gas_m3n_h=42_000, gas_temperature_c=175, exit_speed_m_s=26)
        >>> stacks = Stacks([outlet], Atmosphere())
        >>> trial, = stacks.in_wind(Case.UNSTABLE, [Stability.A], [3.0])
        >>> round(trial.peaks[0].distance_m, -1)    # a published assessment has 610 m
        610.0
        """
        plume = one_hour.inversion if case is Case.INVERSION else one_hour.unstable
        return [
            Trial(case, stability, speed, self._peaks([plume(o.release, stability, speed) for o in self.outlets]))
            for stability, speed in dict.fromkeys(product(stabilities, speeds_m_s))
        ]

    def in_downwash(self, stabilities: Sequence[Stability]) -> list[Trial]:
        trials = []
        for stability in dict.fromkeys(stabilities):
            plumes = [one_hour.downwash(o.release, stability, o.exit_speed_m_s) for o in self.outlets]
            trials.append(Trial(Case.DOWNWASH, stability, None, self._peaks(plumes)))
        return trials

    def in_fumigation(self, model: one_hour.Fumigation, speeds_m_s: Sequence[float]) -> list[Trial]:
        """The formula gives an hour's mean. A shorter time raises it as much as it raises a plume's.

        Raises `one_hour.NoMaximum`.
        """
        trials, shortening = [], one_hour.WIDENING_IN_AN_HOUR / self.widening
        for speed in dict.fromkeys(speeds_m_s):
            tops = (model.peak(outlet.release, speed) for outlet in self.outlets)
            peaks = tuple(
                StackPeak(speed, top.effective_height_m, top.distance_m, top.dilution * shortening) for top in tops
            )
            trials.append(Trial(Case.FUMIGATION, None, speed, peaks))
        return trials

    def curves(
        self, peaks: Sequence[StackPeak], emission: float, reach: float, points: int
    ) -> tuple[FloatArray, list[FloatArray]]:
        """Distances out to `reach` times the farthest peak's, closer near the stack, and each plume's values there."""
        distances_m = np.linspace(0, 1, points + 1)[1:] ** 2 * round_up(reach * max(peak.distance_m for peak in peaks))
        plumes = [peak.plume for peak in peaks if peak.plume]
        return distances_m, [emission * plume.dilution(self.air, distances_m, GROUND_LEVEL_M) for plume in plumes]

    def _peaks(self, plumes: list[one_hour.Plume]) -> tuple[StackPeak, ...]:
        return tuple(starmap(self._peak, zip_longest(plumes, self.skylines)))

    def _peak(self, plume: one_hour.Plume, skyline: Skyline | None) -> StackPeak:
        plume = replace(plume, widening=self.widening, skyline=skyline)
        top = plume.peak(self.air, GROUND_LEVEL_M)
        return StackPeak(plume.wind_m_s, plume.effective_height_m, top.distance_m, top.value, plume)


def worst(trials: Sequence[Trial], emissions: Sequence[float]) -> Trial:
    """The first of the trials that gives the highest concentration."""
    return max(trials, key=lambda trial: trial.concentration(emissions))
