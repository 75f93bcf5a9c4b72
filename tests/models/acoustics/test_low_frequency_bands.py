"""The G weighting against the poles of ISO 7196, and spreading against its closed form."""

import numpy as np
import pandas as pd
import pytest

from models.acoustics.low_frequency import (
    BANDS_HZ,
    Emitter,
    against,
    band_levels_db,
    by_band,
    future_db,
    g_on_ground_db,
    g_weighted_db,
    spreading_db,
)
from models.common.rounding import Rounding
from models.common.tables import SHIPPED

FAN = {"levels_db": np.linspace(60, 79, 20), "east_m": 0, "north_m": 0, "height_m": 1.5}
POLES_HZ = np.array([-0.707 + 0.707j, -19.27 + 5.16j, -14.11 + 14.11j, -5.16 + 19.27j])


def response_db(hz):
    s = 1j * hz
    return 20 * np.log10(abs(s**4 / np.prod((s - POLES_HZ) * (s - POLES_HZ.conj()))))


@pytest.mark.parametrize("index", range(len(BANDS_HZ)))
def test_a_tone_is_weighted_as_the_poles_say(index):
    tone = np.where(np.arange(len(BANDS_HZ)) == index, 0, -np.inf)
    assert g_weighted_db(tone) == pytest.approx(response_db(10 ** (index / 10)) - response_db(10), abs=0.051)


def test_a_doubling_of_distance_takes_six_decibels():
    assert spreading_db([0, 1, 10, 20]) == pytest.approx([8, 8, 28, 34.02], abs=0.005)


def test_the_reference_values_are_those_of_the_handbook():
    assert by_band("rattle_reference") == dict(
        zip(BANDS_HZ[7:18], [70, 71, 72, 73, 75, 77, 80, 83, 87, 93, 99], strict=True)
    )
    assert by_band("discomfort_reference") == dict(
        zip(BANDS_HZ[10:], [92, 88, 83, 76, 70, 64, 57, 52, 47, 41], strict=True)
    )


def test_sources_sum_by_the_inverse_square():
    """Closed form: three units measured at 10 m and heard at 50 m, and one given by its power and heard at 100 m."""
    emitters = [Emitter(**FAN, count=3, measured_at_m=10), Emitter(**FAN | {"east_m": 30, "north_m": 140})]
    expected = FAN["levels_db"] + 10 * np.log10(3 * (10 / 50) ** 2 + 10**-0.8 / 100**2)
    (found,) = band_levels_db(emitters, pd.DataFrame({"east_m": [30], "north_m": [40]}))
    assert found == pytest.approx(expected)
    assert g_on_ground_db(emitters, SHIPPED, np.array(30.0), np.array(40.0)) == pytest.approx(g_weighted_db(expected))
    assert future_db(found, found) == pytest.approx(expected + 10 * np.log10(2))


@pytest.mark.parametrize(
    "change", [{"levels_db": [70]}, {"levels_db": [np.nan] * 20}, {"count": 0}, {"measured_at_m": 0}]
)
def test_an_emitter_outside_the_range_is_refused(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        Emitter(**FAN | change)


def test_a_reference_is_reached_by_the_rounded_level():
    """By hand: 46.94 is 46.9, and 40.95 is 41.0."""
    differences, reached = against({63: 46.94, 80: 40.95}, {63: 47, 80: 41}, Rounding.HALF_UP)
    assert (differences, reached) == (pytest.approx({63: -0.06, 80: -0.05}), [80])
