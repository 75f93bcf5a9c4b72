"""Names for the array types that the models exchange."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.intp]
BoolArray = NDArray[np.bool_]
TimeArray = NDArray[np.datetime64]
Floats = float | FloatArray
Surface = Callable[[FloatArray, FloatArray], FloatArray]  # a quantity against (east, north)


def at_heights(surface_at: Callable[[float], Surface], east_m: Floats, north_m: Floats, z_m: Floats) -> FloatArray:
    """A quantity at points of any shape, from its surface at each of their heights."""
    east, north, z = np.broadcast_arrays(east_m, north_m, z_m)
    values = np.zeros(z.shape)
    for height in np.unique(z):
        level = z == height
        values[level] = surface_at(float(height))(east[level], north[level])
    return values
