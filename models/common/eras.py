"""Years by the Japanese era (和暦)."""

from datetime import date

ERAS = {"令和": date(2019, 5, 1), "平成": date(1989, 1, 8), "昭和": date(1926, 12, 25)}


def era_year(day: date) -> str:
    """令和6 or 令和元; before the eras listed, the Western year."""
    for era, start in ERAS.items():
        if day >= start:
            return era + ("元" if day.year == start.year else str(day.year - start.year + 1))
    return str(day.year)


def era_fiscal_year(year: int) -> str:
    """A fiscal year takes the era in which its calendar year ends, so 2019 is 令和元."""
    return era_year(date(year, 12, 31))
