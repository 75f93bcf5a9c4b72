from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.results.printing import Printer, number_in
from models.common.rounding import Rounding
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict

ANY = Text.of("any")


@settings(deadline=None, derandomize=True, max_examples=150)
@given(
    thousandths=st.lists(st.integers(1, 200), min_size=1, max_size=3),
    offset=st.sampled_from([0, 5e-4, -5e-4, 4.999e-4, 1e-9, -1e-9, 1e-17]) | st.floats(-1e-3, 1e-3),
    judged=st.sampled_from([None, 3]),
    decimals=st.integers(0, 6),
    rounding=st.sampled_from(Rounding),
)
def test_a_printed_figure_never_contradicts_a_verdict(thousandths, offset, judged, decimals, rounding):
    limits = [Limit("l", "NO2", "daily", ANY, str(n / 1000), "", ANY, ANY, judged_decimals=judged) for n in thousandths]
    value, printer = limits[0].value + offset, Printer(rounding)
    figure = number_in(printer.agreeing(value, printer.fixed(value, decimals), limits))
    for limit in limits:
        assert (figure <= Decimal(limit.figure)) == (limit.verdict(value) is Verdict.MET)


@pytest.mark.parametrize(("value", "printed"), [(0, "0"), (0.0125, "0.013"), (6e-4, "0.001"), (4e-5, "<0.001")])
def test_a_small_value_keeps_the_decimals_of_its_column_and_is_never_zeros(value, printed):
    assert Printer().small(value, 3) == printed


def test_ties():
    assert [Printer(rounding).fixed(0.0125, 3) for rounding in Rounding] == ["0.013", "0.012"]
