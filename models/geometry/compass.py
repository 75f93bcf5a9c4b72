"""The 16 points of the compass (16方位).

Angles are degrees clockwise from north. A wind direction is where the wind comes from. Sector 0 is north.
"""

import numpy as np

from models.common.arrays import FloatArray, Floats, IntArray

POINTS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")
SECTORS = len(POINTS)
SECTOR_DEG = 360 / SECTORS
CENTRES_DEG: FloatArray = np.arange(SECTORS, dtype=float) * SECTOR_DEG


def sector_of(angle_deg: Floats) -> IntArray:
    """The sector that holds an angle. An angle on an edge belongs to the sector clockwise of it."""
    return np.floor(np.asarray(angle_deg) / SECTOR_DEG + 0.5).astype(np.intp) % SECTORS


def bearing_deg(east: Floats, north: Floats) -> FloatArray:
    """The bearing of an offset, from 0 up to 360."""
    return np.degrees(np.arctan2(east, north)) % 360


def opposite_deg(angle_deg: float) -> float:
    """The bearing towards which something travels that comes from `angle_deg`."""
    return (angle_deg + 180) % 360


def offset(distance: Floats, bearing: Floats) -> tuple[FloatArray, FloatArray]:
    """The (east, north) offset at a distance and a bearing in degrees."""
    angle = np.radians(bearing)
    return np.asarray(distance * np.sin(angle)), np.asarray(distance * np.cos(angle))
