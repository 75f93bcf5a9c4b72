"""Decimal rounding, done once."""

import math
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from enum import StrEnum

_WIDE = Context(prec=400)


class Rounding(StrEnum):
    """Where a tie goes: away from zero (四捨五入), or to the even digit (JIS Z 8401 rule A)."""

    HALF_UP = "half_up"
    HALF_EVEN = "half_even"


def as_decimal(value: float) -> Decimal:
    """The decimal number that a float stands for: 0.1 + 0.2 is 0.3, and 0.0125 is a tie."""
    return Decimal(f"{value:.13g}")


def round_decimal(value: float, decimals: int, rounding: Rounding = Rounding.HALF_UP) -> Decimal:
    """Round to `decimals` places; -1 rounds to tens. The result is never a negative zero."""
    mode = ROUND_HALF_UP if rounding is Rounding.HALF_UP else ROUND_HALF_EVEN
    rounded = as_decimal(value).quantize(Decimal(1).scaleb(-decimals), mode, _WIDE)
    return rounded if rounded else abs(rounded)


def decimals_for(value: float, significant: int) -> int:
    """The decimal places that show `significant` digits of a value."""
    return significant - 1 - (math.floor(math.log10(abs(value))) if value else 0)


def decimals_in(value: float) -> int:
    """The decimal places that show a value whole."""
    return max(0, -int(as_decimal(value).normalize().as_tuple().exponent))


def decimals_beside_whole(value: float) -> int:
    """One decimal place, or as many as it takes for the figure to round half up as the value does.

    65.46 is 65 as a whole number, so it takes two places: 65.5 would read as 66.
    """
    whole, decimals = round_decimal(value, 0), 1
    while round_decimal(float(round_decimal(value, decimals)), 0) != whole:
        decimals += 1
    return decimals
