import numpy as np

from models.weather.periods import day_of, fiscal_year_of, month_of


def test_midnight_closes_the_day_the_month_and_the_fiscal_year():
    """By definition: an hour is named by its end, and a fiscal year runs from April."""
    hours = np.array(["2024-04-01T00:00", "2024-04-01T01:00"], dtype="datetime64[m]")
    assert day_of(hours).astype(str).tolist() == ["2024-03-31", "2024-04-01"]
    assert month_of(hours).tolist() == [3, 4]
    assert fiscal_year_of(hours).tolist() == [2023, 2024]
