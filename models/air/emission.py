"""What a stack emits."""

from models.air.pollutants import Pollutant

OXYGEN_IN_AIR_PERCENT = 21.0


def gas_at_reference_oxygen_m3n_h(dry_gas_m3n_h: float, oxygen_percent: float, reference_percent: float) -> float:
    """The dry gas flow that the stated concentrations refer to: Qd · (21 - O2) / (21 - On).

    Qd is in m³N/h. O2 and On are the actual and the reference oxygen, in percent and below 21.

    >>> gas_at_reference_oxygen_m3n_h(9000, oxygen_percent=9, reference_percent=12)
    12000.0
    """
    return dry_gas_m3n_h * (OXYGEN_IN_AIR_PERCENT - oxygen_percent) / (OXYGEN_IN_AIR_PERCENT - reference_percent)


def stack_emission(pollutant: Pollutant, concentration: float, gas_m3n_h: float, flues: int) -> float:
    """Emission a second from all flues, in `pollutant.units.emission`. `gas_m3n_h` is for one flue.

    Q = c · Qd / 3600 · n, with c in `pollutant.units.in_stack`, as published assessments print it.

    >>> stack_emission(Pollutant.SO2, 10, gas_m3n_h=3600, flues=2)
    20.0
    """
    return concentration * pollutant.units.per_stack_unit * gas_m3n_h / 3600 * flues
