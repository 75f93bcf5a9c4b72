"""What aircraft emit over the landing and take-off cycle (LTOサイクル)."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from models.air.pollutants import Pollutant
from models.common.tables import SHIPPED, Tables
from models.traffic.airfield import Operation

CEILING_M = 914.0  # the cycle ends at 3,000 ft
DAYS_IN_YEAR = 365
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
    TAXI_OUT = "taxi_out"
    TAKEOFF = "takeoff"
    CLIMB = "climb"
    APPROACH = "approach"
    TAXI_IN = "taxi_in"

    @property
    def power(self) -> Power:
        return Power.IDLE if self in (Mode.TAXI_OUT, Mode.TAXI_IN) else Power(self.value)

    def standard_minutes(self, tables: Tables = SHIPPED) -> float:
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
        return self.count * 60 * minutes * self.fuel_kg_s

    def emission_g(self, pollutant: Pollutant, minutes: float) -> float:
        """engines · time in mode · fuel flow · emission index."""
        return self.fuel_kg(minutes) * self.index_g_kg[pollutant]


def mean_rate(pollutant: Pollutant, grams_a_year: float) -> float:
    """A year's emission as its mean over the year, in `pollutant.units.emission`."""
    return AMOUNT_PER_GRAM[pollutant] * grams_a_year / (DAYS_IN_YEAR * 24 * 3600)
