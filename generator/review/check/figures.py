"""A figure as somebody printed it, which says as much by its last place as by its digits."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from generator.readers.machinery.cells import Notation
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.text import narrow
from generator.results.printing import number_in, show
from generator.results.records import Value
from models.common.rounding import Rounding, as_decimal, round_decimal

MOST_PLACES = 30
SLIPS_OF_TEN = (1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6)
_SUPERSCRIPTS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_TIMES_TEN = re.compile(r"\s*[×x*]\s*10(?:\^|(?=[-+⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))([-+⁻⁺]?[\d⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_PARTS = re.compile(r"'?(?P<sign>[<>≤≦≥≧]?)\s*(?P<number>.*?)\s*(?P<word>未満|以下|以上)?", re.DOTALL)
_MANTISSA = re.compile(r"[\d.,][\d., ]*", re.ASCII)


@dataclass(frozen=True)
class Figure:
    """`bound` is < or > for a figure such as <0.1, and otherwise empty."""

    number: Decimal
    bound: str = ""

    @classmethod
    def parse(cls, text: str, notation: Notation) -> "Figure":
        """0.020, 1,320, <0.1, 0.1未満, 0.04ppm以下 or 5.6×10⁻⁶."""
        plain = _TIMES_TEN.sub(lambda power: f"e{power[1].translate(_SUPERSCRIPTS)}", narrow(text))
        parts = _PARTS.fullmatch(plain)
        assert parts
        try:
            number = notation.number(parts["number"])
        except CellError:
            raise CellError(text, "is not one clear figure. Write it like 0.020, 1320, <0.1 or 5.6e-6.") from None
        digits = re.sub(r"\D", "", _MANTISSA.findall(parts["number"])[0])
        if len(digits) > MOST_PLACES or (number and abs(math.log10(abs(number))) > MOST_PLACES):
            raise CellError(text, "has more places than any report prints. Correct it.")
        last = round(math.log10(abs(number) / int(digits))) if number else 1 - len(digits)
        bound = "<" if parts["word"] == "未満" else parts["sign"] if parts["sign"] in "<>" else ""
        return cls(Decimal(f"{'-' if number < 0 else ''}{digits}e{last}"), bound)

    def __str__(self) -> str:
        return self.bound + show(self.number)

    @property
    def places(self) -> int:
        return -int(self.number.as_tuple().exponent)

    @property
    def last_place(self) -> Decimal:
        return Decimal(1).scaleb(-self.places)

    def scaled(self, power: int) -> "Figure":
        return Figure(self.number.scaleb(power), self.bound)

    def recomputed(self, value: Value, rounding: Rounding) -> "Figure":
        """`value` as this figure should read: the same figure, if it is right."""
        if value.below_detection:
            return Figure(number_in(value.printed), "<")
        if self.bound:
            holds = (
                as_decimal(value.value) < self.number if self.bound == "<" else as_decimal(value.value) > self.number
            )
            return self if holds else Figure(number_in(value.printed))
        if str(self) == value.printed:  # which may be rounded to tens, or as a standard prescribes
            return self
        return Figure(round_decimal(value.value, self.places, rounding))

    def power_of_ten_from(self, number: float, rounding: Rounding) -> int | None:
        """The power of ten by which `number` would give this figure."""
        shifted = {round_decimal(number * 10.0**power, self.places, rounding): power for power in SLIPS_OF_TEN}
        return shifted.get(self.number) if self.number else None

    def is_next_to(self, other: object) -> bool:
        """Whether the two differ by one in the last place."""
        return other in (Figure(self.number - self.last_place), Figure(self.number + self.last_place))

    def contradicts(self, other: "Figure") -> bool:
        """Whether no number could be printed as both."""
        (low, high), (other_low, other_high) = self._span, other._span
        return high <= other_low or other_high <= low

    @property
    def _span(self) -> tuple[Decimal, Decimal]:
        if self.bound:
            return (Decimal("-inf"), self.number) if self.bound == "<" else (self.number, Decimal("inf"))
        return self.number - self.last_place / 2, self.number + self.last_place / 2
