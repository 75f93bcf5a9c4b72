"""Where the sun is."""

from dataclasses import dataclass

import numpy as np

from models.common.arrays import BoolArray, FloatArray, Floats, TimeArray

J2000_IN_JST = np.datetime64("2000-01-01T21:00")
SUNRISE_ELEVATION_DEG = -0.833  # the upper limb on the horizon, with refraction
WINTER_SOLSTICE_DEG = -23.45  # the sun's declination, −23°27′
DEGREES_PER_HOUR = 15


@dataclass(frozen=True)
class LatLon:
    """A point on the globe: degrees north and east."""

    latitude_deg: float
    longitude_deg: float


def elevation_deg(time_jst: TimeArray, place: LatLon) -> FloatArray:
    """Elevation of the sun's centre without refraction, by the low-precision almanac series."""
    days = (time_jst - J2000_IN_JST) / np.timedelta64(1, "D")
    anomaly = np.radians(357.528 + 0.9856003 * days)
    longitude = np.radians(280.460 + 0.9856474 * days + 1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    obliquity = np.radians(23.439 - 4e-7 * days)
    declination = np.arcsin(np.sin(obliquity) * np.sin(longitude))
    right_ascension = np.arctan2(np.cos(obliquity) * np.sin(longitude), np.cos(longitude))
    sidereal_time = np.radians(280.46061837 + 360.98564736629 * days + place.longitude_deg)
    return _altitude_deg(np.radians(place.latitude_deg), declination, sidereal_time - right_ascension)


def is_daytime(hour_ending: TimeArray, place: LatLon) -> BoolArray:
    """Whether the middle of each hour lies between sunrise and sunset."""
    return elevation_deg(hour_ending - np.timedelta64(30, "m"), place) > SUNRISE_ELEVATION_DEG


def solstice_altitude_deg(true_solar_hour: Floats, latitude_deg: float) -> FloatArray:
    """Altitude at the winter solstice (冬至日): sin Z = sin φ sin δ + cos φ cos δ cos t."""
    return _altitude_deg(np.radians(latitude_deg), np.radians(WINTER_SOLSTICE_DEG), hour_angle_rad(true_solar_hour))


def _altitude_deg(phi: float, delta: Floats, t: FloatArray) -> FloatArray:
    """From the latitude, the declination and the hour angle, in radians."""
    return np.degrees(np.arcsin(np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.cos(t)))


def solstice_azimuth_deg(true_solar_hour: Floats, latitude_deg: float) -> FloatArray:
    """Azimuth west of south, and so a shadow's bearing east of north: tan θ = sin t / (sin φ cos t − cos φ tan δ)."""
    phi, delta, t = np.radians(latitude_deg), np.radians(WINTER_SOLSTICE_DEG), hour_angle_rad(true_solar_hour)
    return np.degrees(np.arctan2(np.sin(t), np.sin(phi) * np.cos(t) - np.cos(phi) * np.tan(delta)))


def hour_angle_rad(true_solar_hour: Floats) -> FloatArray:
    """Zero at noon of true solar time (真太陽時), and negative before it."""
    return np.radians(DEGREES_PER_HOUR * (np.asarray(true_solar_hour) - 12))
