"""Odour: its index, its spread over a short time, and the outlet limits of the Offensive Odour Control Act."""

import math
from enum import StrEnum, auto

from models.air.atmosphere import CHART_MINUTES
from models.common.tables import SHIPPED, Tables
from models.common.units import ML_IN_M3, SECONDS_IN_HOUR, SECONDS_IN_MINUTE


class Substance(StrEnum):
    """特定悪臭物質."""

    AMMONIA = auto()
    METHYL_MERCAPTAN = auto()
    HYDROGEN_SULPHIDE = auto()
    DIMETHYL_SULPHIDE = auto()
    DIMETHYL_DISULPHIDE = auto()
    TRIMETHYLAMINE = auto()
    ACETALDEHYDE = auto()
    PROPIONALDEHYDE = auto()
    N_BUTYRALDEHYDE = auto()
    ISOBUTYRALDEHYDE = auto()
    N_VALERALDEHYDE = auto()
    ISOVALERALDEHYDE = auto()
    ISOBUTANOL = auto()
    ETHYL_ACETATE = auto()
    METHYL_ISOBUTYL_KETONE = auto()
    TOLUENE = auto()
    STYRENE = auto()
    XYLENE = auto()
    PROPIONIC_ACID = auto()
    N_BUTYRIC_ACID = auto()
    N_VALERIC_ACID = auto()
    ISOVALERIC_ACID = auto()


NO_OUTLET_LIMIT = frozenset(
    {
        Substance.METHYL_MERCAPTAN,
        Substance.DIMETHYL_SULPHIDE,
        Substance.DIMETHYL_DISULPHIDE,
        Substance.ACETALDEHYDE,
        Substance.STYRENE,
        Substance.PROPIONIC_ACID,
        Substance.N_BUTYRIC_ACID,
        Substance.N_VALERIC_ACID,
        Substance.ISOVALERIC_ACID,
    }
)
INTENSITY_COLUMNS = {2.5: "intensity_2_5", 3.0: "intensity_3", 3.5: "intensity_3_5"}
LOWEST_INDEX, HIGHEST_INDEX = 10, 21  # of a boundary limit; the lowest is also the least that a panel can measure
LOWEST_CORRECTED_HEIGHT_M = 5.0
TALL_OUTLET_M = 15.0
CLEAR_OF_BUILDINGS = 2.5  # times their height


def odour_index(concentration: float) -> float:
    """臭気指数 = 10 log(臭気濃度), where the concentration is the dilution at which the smell is lost."""
    return 10 * math.log10(concentration)


def odour_concentration(index: float) -> float:
    return 10 ** (index / 10)


def boundary_limit_ppm(substance: Substance, intensity: float, tables: Tables = SHIPPED) -> float:
    """The concentration at an odour intensity. The law lets a limit be set between those at 2.5 and 3.5."""
    return tables["odour_substances"].number(INTENSITY_COLUMNS[intensity], substance=substance)


def narrowing(seconds: float, exponent: float) -> float:
    """σy(t) / σy(3 min) = (t / 3 min)^p."""
    return (seconds / (60 * CHART_MINUTES)) ** exponent


def measurable_index(concentration: float) -> tuple[float, bool]:
    """The index, and whether it is below the least that a panel can measure, which then stands for it.

    >>> measurable_index(3)
    (10, True)
    """
    is_faint = concentration < odour_concentration(LOWEST_INDEX)
    return LOWEST_INDEX if is_faint else odour_index(concentration), is_faint


def odour_m3n_s(of_one_flue_m3n_min: float, flues: int) -> float:
    """The odour emission (臭気排出強度) of a stack, which times C/Q is an odour concentration."""
    return of_one_flue_m3n_min * flues / SECONDS_IN_MINUTE


def substance_ml_s(of_one_flue_m3n_h: float, flues: int) -> float:
    """A stack's emission of a substance, which times C/Q is in ppm."""
    return of_one_flue_m3n_h * flues * ML_IN_M3 / SECONDS_IN_HOUR


def corrected_height_m(height_m: float, gas_m3n_h: float, speed_m_s: float, temperature_c: float) -> float:
    """He = Ho + 0.65 (Hm + Ht), with the flow Q in m³/s at 15 °C. Gas too cool for J > 1 has no thermal rise."""
    q, v, excess_k = gas_m3n_h / 3600 * 288 / 273, speed_m_s, temperature_c + 273 - 288
    hm = 0.795 * math.sqrt(q * v) / (1 + 2.58 / v)
    j = (1460 - 296 * v / excess_k) / math.sqrt(q * v) + 1 if excess_k > 0 else 1
    ht = 2.01e-3 * q * excess_k * (2.30 * math.log10(j) + 1 / j - 1) if j > 1 else 0
    return height_m + 0.65 * (hm + max(ht, 0))


def flow_limit_m3n_h(corrected_height_m: float, boundary_ppm: float) -> float:
    """q = 0.108 He² Cm, for He of 5 m or more."""
    return 0.108 * corrected_height_m**2 * boundary_ppm


def emission_limit_m3n_min(boundary_index: float, f_max_s_m3n: float, gas_m3n_h: float) -> float:
    """qt = 60 · 10^(L/10 - 0.2255) / Fmax, for an outlet of 15 m or more. Fmax is at most 1 over the gas flow."""
    return 60 * 10 ** (boundary_index / 10 - 0.2255) / min(f_max_s_m3n, 3600 / gas_m3n_h)


def low_outlet_index_limit(
    boundary_index: float, height_m: float, diameter_m: float, building_m: float, tables: Tables = SHIPPED
) -> float:
    """I = 10 log(K Hb² 10^(L/10)) and at least L, for an outlet under 15 m."""
    table = tables["odour_low_outlet"]
    k = max(pair for pair in zip(table.numbers("from_m"), table.numbers("k"), strict=True) if pair[0] <= diameter_m)[1]
    beside_low_buildings = 10 if height_m >= 6.7 else 1.5 * height_m
    hb = beside_low_buildings if building_m < 10 else min(building_m, 1.5 * height_m)
    return max(boundary_index, odour_index(k * hb**2 * odour_concentration(boundary_index)))
