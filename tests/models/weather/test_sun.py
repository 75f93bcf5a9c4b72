import numpy as np
import pytest

from models.weather.sun import SUNRISE_ELEVATION_DEG, LatLon, elevation_deg


def minutes_of(day):
    return np.datetime64(day) + np.arange(1440) * np.timedelta64(1, "m")


@pytest.mark.parametrize(("day", "declination"), [("2023-06-21", 23.44), ("2023-12-22", -23.44)])
@pytest.mark.parametrize("place", [LatLon(26.2, 127.7), LatLon(35.61, 140.2), LatLon(43.3, 145.6)])
def test_solstice(day, declination, place):
    """Closed forms: the noon elevation is 90° - φ + δ, and the sunrise equation gives the length of the day."""
    elevation = elevation_deg(minutes_of(day), place)
    assert elevation.max() == pytest.approx(90 - place.latitude_deg + declination, abs=0.02)
    phi, delta, horizon = np.radians([place.latitude_deg, declination, -50 / 60])
    half_day_deg = np.degrees(np.arccos((np.sin(horizon) - np.sin(phi) * np.sin(delta)) / np.cos(phi) / np.cos(delta)))
    assert (elevation > SUNRISE_ELEVATION_DEG).sum() == pytest.approx(8 * half_day_deg, abs=1.5)


@pytest.mark.parametrize(("day", "equation_of_time_min"), [("2023-02-11", -14.2), ("2023-11-03", 16.4)])
def test_noon_in_japan_standard_time(day, equation_of_time_min):
    """The two extremes of the equation of time, 5° east of the standard meridian."""
    noon = elevation_deg(minutes_of(day), LatLon(35, 140)).argmax()
    assert noon == pytest.approx(720 - 20 - equation_of_time_min, abs=1)
