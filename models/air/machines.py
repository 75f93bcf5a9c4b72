"""What construction machines emit (建設機械の稼働), by the road manual (2013)."""

from bisect import bisect_right
from typing import Literal

import numpy as np

from models.common.arrays import FloatArray
from models.common.tables import SHIPPED, Tables

Tier = Literal["tier2", "tier1", "uncontrolled"]
DIESEL_G_L = 830.0
MONTHS_IN_YEAR = 12


def engine_factor_g_kwh(column: str, tier: Tier, rated_kw: float, tables: Tables = SHIPPED) -> float:
    """The "NOx" or "SPM" that an engine emits in the ISO C1 test cycle, or the "fuel" that it burns."""
    table = tables["engine_factors"]
    return table.numbers(column, tier=tier)[bisect_right(table.numbers("from_kw", tier=tier), rated_kw) - 1]


def emission_g_h(rated_kw: float, factor_g_kwh: float, fuel_l_kwh: float, test_fuel_g_kwh: float) -> float:
    """Q = P · E · Br/b, where Br/b is the fuel burnt at work against that of the test cycle."""
    return rated_kw * factor_g_kwh * (DIESEL_G_L * fuel_l_kwh) / test_fuel_g_kwh


def twelve_month_sums(monthly: FloatArray) -> FloatArray:
    """The sum over the twelve months from each month on. Nothing is emitted after the last."""
    return np.array([monthly[first : first + MONTHS_IN_YEAR].sum() for first in range(len(monthly))])


def worst_year(monthly: FloatArray, phase: range) -> range:
    """The twelve months of greatest emission within a phase or, if it is shorter, around it. Months count from 0.

    Of two that tie, the earlier is taken.
    """
    earliest, latest = sorted((phase.start, phase.stop - MONTHS_IN_YEAR))
    earliest = max(earliest, 0)
    sums = twelve_month_sums(monthly)[earliest : latest + 1]
    first = earliest + int(np.argmax(sums >= sums.max() * (1 - 1e-12)))
    return range(first, first + MONTHS_IN_YEAR)
