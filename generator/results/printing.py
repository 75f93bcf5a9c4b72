"""The figure that is printed for a number."""

from dataclasses import dataclass
from decimal import Decimal

from models.common.rounding import Rounding, decimals_for, decimals_in, round_decimal
from models.evaluation.limits import Limit


def show(number: Decimal) -> str:
    return f"{number:,f}"


def number_in(printed: str) -> Decimal:
    return Decimal(printed.lstrip("<>").replace(",", ""))


def decimals_of(printed: str) -> int:
    return len(printed.partition(".")[2])


def distance_decimals(distance_m: float) -> int:
    """A maximum is placed to 10 m, or to the metre within 100 m."""
    return -1 if distance_m >= 100 else 0


@dataclass(frozen=True)
class Printer:
    rounding: Rounding = Rounding.HALF_UP
    whole_decibels: bool = True

    def fixed(self, value: float, decimals: int | None) -> str:
        """To `decimals` places; with None, whole as it was given."""
        return show(round_decimal(value, decimals_in(value) if decimals is None else decimals, self.rounding))

    def whole(self, value: float) -> str:
        """Half up whatever the report's rounding, because that is the figure that is judged."""
        return show(round_decimal(value, 0))

    def small(self, value: float, decimals: int) -> str:
        """To `decimals` places, which a column shares. One that would be all zeros prints as <0.001."""
        if value == 0:
            return "0"
        if rounded := round_decimal(value, decimals, self.rounding):
            return show(rounded)
        return f"{'<' if value > 0 else '>-'}{show(Decimal(1).scaleb(-decimals))}"

    def agreeing(self, value: float, printed: str, limits: list[Limit]) -> str:
        """`printed`, with as many more places as it takes to lie on the side of each limit that the verdict names."""
        rounded_by_law = [limit.judged(value) for limit in limits if limit.judged_decimals is not None]
        first = decimals_of(printed)
        longer = (self.fixed(value, places) for places in range(first + 1, decimals_for(value, 13) + 1))
        for figure in (printed, *map(show, rounded_by_law), *longer):
            if all(limit.admits(number_in(figure)) == limit.admits(limit.judged(value)) for limit in limits):
                return figure
        raise ValueError(f"no figure for {value} agrees with every verdict")
