"""Laboratory results, backgrounds and fits. Expected values are read off the notices, or are closed forms."""

from itertools import pairwise

import numpy as np
import pytest

from models.air.background import combined, is_far_below, slipped_places
from models.common.regression import straight_line
from models.evaluation.laboratory import Analysis
from models.evaluation.limits import versions

LEAD, CYANIDE = versions("soil_lead", "leachate"), versions("soil_cyanide", "leachate")  # 0.01 mg/L; 検出されないこと


def test_a_bare_nd_meets_only_a_limit_of_not_detected():
    assert [Analysis(None, True, on).verdict for on in (CYANIDE, LEAD, [])] == ["met", "not_evaluated", "not_evaluated"]
    assert [Analysis(0.1, below, CYANIDE).verdict for below in (True, False)] == ["met", "exceeded"]


def test_the_worst_result():
    rising = [Analysis(*one, LEAD) for one in ((0.005, True), (0.002, False), (0.05, True), (0.011, False))]
    assert all(milder.gravity < worse.gravity for milder, worse in pairwise(rising))


def test_backgrounds():
    assert (combined([1, 2, 6], is_mean=True), combined([1, 2, 6], is_mean=False)) == (3, 6)
    assert is_far_below(0.9, 2) and not is_far_below(1, 2)
    assert [slipped_places(stated, 2) for stated in (0, 0.002, 7, 21)] == [0, -3, 0, 1]


@pytest.mark.parametrize(("n", "is_poor"), [(4, True), (5, False)])
def test_a_power_law_is_recovered(n, is_poor):
    x = np.arange(1.0, n + 1)
    fit = straight_line(x, 0.3 * x**0.8, in_logarithms=True)
    assert (fit.as_power_law, fit.is_poor) == (pytest.approx({"a": 0.3, "b": 0.8}), is_poor)
