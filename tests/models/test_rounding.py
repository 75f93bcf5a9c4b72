import pytest

from models.common.rounding import Rounding, decimals_beside_whole, decimals_for, decimals_in, round_decimal


@pytest.mark.parametrize(("value", "printed"), [(12.25, "12.2"), (12.35, "12.4"), (5.346, "5.3")])
def test_examples_of_jis_z_8401_rule_a(value, printed):
    assert str(round_decimal(value, 1, Rounding.HALF_EVEN)) == printed


@pytest.mark.parametrize(
    ("value", "decimals", "printed"),
    [
        (12.25, 1, "12.3"),
        (2.675, 2, "2.68"),
        (-0.25, 1, "-0.3"),
        (-0.04, 1, "0.0"),
        (715, -1, "720"),
        (0.1, 3, "0.100"),
    ],
)
def test_half_up(value, decimals, printed):
    """By the definition of 四捨五入, on the decimal number: the float 2.675 lies just below its tie."""
    assert f"{round_decimal(value, decimals):f}" == printed


def test_places():
    """Counted."""
    assert [decimals_for(value, 2) for value in (0.000031, 0.001, 1234, 0)] == [6, 4, -2, 1]
    assert [decimals_in(value) for value in (0.0021, 0.1 + 0.2, 1200)] == [4, 1, 0]


def test_a_figure_beside_a_whole_number_rounds_to_it():
    assert [decimals_beside_whole(value) for value in (65.44, 65.45, 65.496, 65.5, 65.96, -0.46)] == [1, 2, 3, 1, 1, 2]
