"""Tables that a user hands to an entry point. pandas itself is not imported, as that takes most of a second."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from models.common.arrays import FloatArray
from models.common.checks import in_words, require

if TYPE_CHECKING:
    from pandas import DataFrame

Frame: TypeAlias = "DataFrame | Mapping[str, ArrayLike]"
"""A `pandas.DataFrame`, or a dict of columns."""


def cells(frame: Frame, name: str) -> list[object]:
    if name not in frame:
        raise ValueError(f"the table has no column {name}. Its columns are {', '.join(map(str, frame))}.")
    return np.ravel(np.asarray(frame[name], dtype=object)).tolist()


def numbers(frame: Frame, name: str, low: float = -np.inf, high: float = np.inf, blank: float = np.nan) -> FloatArray:
    """A column that holds numbers from `low` to `high`. An empty cell is refused, unless a `blank` stands for it."""
    column = np.array([_number(name, cell, low, high) for cell in cells(frame, name)], dtype=float)
    column[np.isnan(column)] = blank
    require(name, column, low, high)
    return column


def _number(name: str, cell: Any, low: float, high: float) -> float:
    try:
        return np.nan if cell is None else float(cell)
    except (TypeError, ValueError):
        raise ValueError(f"{name} is {cell!r}, and must be {in_words(low, high)}. Give numbers alone.") from None
