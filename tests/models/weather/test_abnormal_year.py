import numpy as np
import pytest

from models.weather.abnormal_year import LEVELS_PERCENT, Divisor, RejectionTest, critical_f, of_table, years_before
from models.weather.periods import Year


def test_critical_values_are_those_of_printed_f_tables():
    assert [round(critical_f(10, level), 2) for level in LEVELS_PERCENT] == [5.12, 7.21, 10.56]


@pytest.mark.parametrize("divisor", Divisor)
def test_f0_reaches_the_critical_value_at_the_limits(divisor):
    earlier = np.array([500.0, 520, 480, 510, 470])
    for limit in RejectionTest(0, earlier, divisor).limits(2.5):
        assert RejectionTest(limit, earlier, divisor).f0 == pytest.approx(critical_f(5, 2.5))


def test_the_divisor_n_rejects_one_ordinary_year_in_twenty():
    years = np.random.default_rng(1).normal(500, 30, (4000, 6))
    rejected = [RejectionTest(row[0], row[1:], Divisor.N).rejects(5) for row in years]
    assert np.mean(rejected) == pytest.approx(0.05, abs=0.01)


def test_years_that_differ_only_by_rounding_have_no_spread():
    assert not RejectionTest(1, np.array([0.1 + 0.2, 0.3]), Divisor.N).is_possible


def test_earlier_years_are_the_same_twelve_months():
    tested = Year.starting(np.datetime64("2021-08-15"))
    years = years_before(tested, np.array(["2019-08-15T00:00"], dtype="datetime64[m]"))
    assert [(year.number, year.hours) for year in years] == [(2018, 8760), (2019, 8784), (2020, 8760)]
    assert years[-1].end_day == tested.first_day


def test_a_table_leaves_out_later_years_and_those_under_nine_tenths():
    """Counted by hand."""
    counts = {2018: [40, 49], 2019: [45, 45], 2020: [50, 50], 2021: [60, 40], 2022: [900, 900]}
    counts = {year: np.array(row) for year, row in counts.items()}
    sample = of_table(2021, counts)
    assert (list(sample.earlier), sample.left_out, sample.uneven_totals) == ([2019, 2020], [2018], (90, 100))
    assert [test.mean for test in sample.tests(Divisor.N)] == [47.5, 47.5]
    assert [of_table(year, counts).obstacle for year in (2020, 2021)] == ["too_few_years", None]
