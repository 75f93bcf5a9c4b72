"""The constants that turn one unit into another."""

MONTHS_IN_YEAR = 12
DAYS_IN_YEAR = 365
HOURS_IN_YEAR = 8760
HOURS_IN_DAY = 24
MINUTES_IN_HOUR = 60
SECONDS_IN_MINUTE = 60
SECONDS_IN_HOUR = 3600
SECONDS_IN_DAY = 86_400
METRES_IN_KM = 1000
GRAMS_IN_KG = 1000
ML_IN_M3 = 1e6


def percent(part: float, whole: float = 1.0) -> float:
    """A share in percent. That of nothing is 0.

    >>> percent(1, 8)
    12.5
    """
    return 100 * part / whole if whole else 0.0


def in_km(length_m: float) -> float:
    """A length in kilometres."""
    return length_m / METRES_IN_KM
