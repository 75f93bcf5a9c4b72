"""Wind speed at another height."""


def power_law_factor(from_height_m: float, to_height_m: float, exponent: float) -> float:
    """The factor in u = u0 · (H/H0)^p (べき乗則), for heights above 0.

    >>> power_law_factor(10, 160, 0.25)
    2.0
    """
    return (to_height_m / from_height_m) ** exponent
