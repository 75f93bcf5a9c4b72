from dataclasses import replace
from datetime import date
from itertools import combinations

import pytest

from models.air.pollutants import Pollutant
from models.common.provenance import Standing
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict, national_limits, versions


@pytest.mark.parametrize(
    ("subject", "statistic", "figure", "since"),
    [
        ("NO2", "daily", "0.06", date(1978, 7, 11)),
        ("NO2", "hour", "0.1", None),
        ("SO2", "daily", "0.04", date(1973, 5, 16)),
        ("SO2", "hour", "0.1", date(1973, 5, 16)),
        ("SPM", "daily", "0.10", date(1973, 5, 8)),
        ("SPM", "hour", "0.20", date(1973, 5, 8)),
        ("PM25", "annual", "15", date(2009, 9, 9)),
        ("PM25", "daily", "35", date(2009, 9, 9)),
        ("HCl", "hour", "0.02", None),
        ("Hg", "annual", "0.04", None),
        ("dioxins", "annual", "0.6", date(2000, 1, 15)),
    ],
)
def test_figures(subject, statistic, figure, since):
    """The notices and guides, as quoted by public bodies and published assessments. The dioxin date is unchecked."""
    (limit,) = versions(subject, statistic)
    assert (limit.figure, limit.unit, limit.in_force_from) == (figure, Pollutant(subject).units.ambient, since)
    assert figure in limit.wording.ja and figure in limit.wording.en


def test_both_dates_of_force_are_inclusive():
    """By definition."""
    limit = replace(versions("NO2", "daily")[0], in_force_until=date(2000, 3, 31))
    days = date(1978, 7, 10), date(1978, 7, 11), date(2000, 3, 31), date(2000, 4, 1)
    assert [limit.in_force_on(day) for day in days] == [False, True, True, False]


def test_versions_of_a_limit_do_not_overlap():
    for a, b in combinations(national_limits(), 2):
        if (a.id, a.subject, a.statistic) == (b.id, b.subject, b.statistic):
            assert not a.in_force_on(b.in_force_from or date.min) and not b.in_force_on(a.in_force_from or date.min)


@pytest.mark.parametrize(
    ("subject", "statistic", "met", "exceeded"),
    [
        ("NO2", "daily", 0.06049, 0.0605),
        ("SO2", "daily", 0.04049, 0.0405),
        ("SPM", "daily", 0.10049, 0.1005),
        ("PM25", "daily", 35.04, 35.05),
        ("dioxins", "annual", 0.2 + 0.4, 0.60001),
        ("SO2", "hour", 0.1, 0.10001),
    ],
)
def test_verdict_at_the_edge(subject, statistic, met, exceeded):
    """Monitoring rounds a daily mean half up. Other values are judged whole, and 以下 admits the limit itself."""
    (limit,) = versions(subject, statistic)
    assert (limit.verdict(met), limit.verdict(exceeded)) == (Verdict.MET, Verdict.EXCEEDED)


@pytest.mark.parametrize(
    ("subject", "statistic", "unit", "decimals"),
    [("NO2", "annual", "ppm", None), ("NO2", "daily", "ppm", 3), ("factory_noise", "day", "dB", 0)],
)
def test_an_own_limit_is_judged_in_whole_decibels_or_as_the_national_one(subject, statistic, unit, decimals):
    text = Text.of("own")
    limit = Limit("own", subject, statistic, text, "1", unit, text, text).as_supplied()
    assert (limit.standing, limit.judged_decimals) == (Standing.SUPPLIED, decimals)
