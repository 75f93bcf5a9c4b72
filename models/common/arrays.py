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
