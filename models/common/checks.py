"""Refusing what lies outside a model's range, at its entry point."""

import math

import numpy as np
from numpy.typing import ArrayLike


def require(name: str, value: ArrayLike, low: float = -math.inf, high: float = math.inf, hint: str = "") -> None:
    """Raises `ValueError` unless every number is finite and lies from `low` to `high`.

    >>> require("gas_temperature_c", 10, 15, 1500)
    Traceback (most recent call last):
    ValueError: gas_temperature_c is 10, and must be from 15 to 1500.
    """
    numbers = np.ravel(np.asarray(value, dtype=float))
    outside = numbers[~(np.isfinite(numbers) & (low <= numbers) & (numbers <= high))]
    if outside.size:
        raise ValueError(f"{name} is {outside[0]:g}, and must be {in_words(low, high)}. {hint}".strip())


def in_words(low: float, high: float) -> str:
    """A range, as a refusal names it."""
    return f"from {low:g} to {high:g}" if high < math.inf else f"{low:g} or more" if low > -math.inf else "a number"
