"""What aircraft emit over the landing and take-off cycle (LTOサイクル)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from models.air.pollutants import Pollutant
from models.common.tables import SHIPPED, Tables
from models.common.units import HOURS_IN_YEAR, SECONDS_IN_HOUR, SECONDS_IN_MINUTE
from models.traffic.airfield import Operation

CEILING_M = 914.0  # the cycle ends at 3,000 ft
AMOUNT_PER_GRAM = {Pollutant.NOX: 1000 * 22.4 / 46, Pollutant.SPM: 1000.0}
"""mL/g of NOx, as NO2 at 0 °C and 1 atm, and mg/g of SPM."""


class Power(StrEnum):
    """What an engine table has a row for: four thrust settings, and the auxiliary power unit (補助動力装置)."""

    TAKEOFF = "takeoff"
    CLIMB = "climb"
    APPROACH = "approach"
    IDLE = "idle"
    APU = "apu"


class Mode(StrEnum):
    """A part of the cycle (運航モード)."""

    TAXI_OUT = "taxi_out"
    TAKEOFF = "takeoff"
    CLIMB = "climb"
    APPROACH = "approach"
    TAXI_IN = "taxi_in"

    @property
    def power(self) -> Power:
        """Aircraft taxi at idle."""
        return Power.IDLE if self in (Mode.TAXI_OUT, Mode.TAXI_IN) else Power(self.value)

    def standard_minutes(self, tables: Tables = SHIPPED) -> float:
        """The time in mode. Source: the reference LTO cycle of ICAO Annex 16, Volume II."""
        return tables["lto_cycle"].number("minutes", mode=self)


MODES = {
    Operation.DEPARTURE: (Mode.TAXI_OUT, Mode.TAKEOFF, Mode.CLIMB),
    Operation.ARRIVAL: (Mode.APPROACH, Mode.TAXI_IN),
}


@dataclass(frozen=True)
class Engines:
    """The engines of an aircraft at one setting. The fuel flow is that of one engine."""

    count: int
    fuel_kg_s: float
    index_g_kg: Mapping[Pollutant, float]

    def fuel_kg(self, minutes: float) -> float:
        """What all the engines burn in this time."""
        return self.count * SECONDS_IN_MINUTE * minutes * self.fuel_kg_s

    def emission_g(self, pollutant: Pollutant, minutes: float) -> float:
        """engines · time in mode (s) · fuel flow (kg/s) · emission index (g/kg).

        Source: the method as printed in a published assessment of an airport.

        >>> Engines(2, fuel_kg_s=1.0, index_g_kg={Pollutant.NOX: 25}).emission_g(Pollutant.NOX, minutes=0.5)
        1500.0
        """
        return self.fuel_kg(minutes) * self.index_g_kg[pollutant]


def ground_run_g(settings: Mapping[Power, Engines], count: int, minutes: Mapping[Power, float], of: Pollutant) -> float:
    """What one engine test (エンジン試運転) emits, in which `count` engines run for some minutes at each setting."""
    return math.fsum(replace(settings[power], count=count).emission_g(of, time) for power, time in minutes.items())


def mean_rate(pollutant: Pollutant, grams_a_year: float) -> float:
    """A year's emission as its mean over the year, in `pollutant.units.emission`."""
    return AMOUNT_PER_GRAM[pollutant] * grams_a_year / (HOURS_IN_YEAR * SECONDS_IN_HOUR)
