"""How anything that a template prints becomes text in one language."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from jinja2 import Undefined
from markupsafe import Markup, escape

from generator.errors import suggest
from generator.results.lookup import Extent
from generator.results.printing import Printer
from generator.results.records import Value
from generator.wording import Wording
from models.common.eras import era_year
from models.common.text import Language, Text
from models.geometry.compass import POINTS, sector_of

MONTHS = ("January", "February", "March", "April", "May", "June", "July", "August", "September", "October",
          "November", "December")  # fmt: skip
UNSPACED_UNITS = ("", "°", "%")


class Unprintable(Exception):
    """A template tried to print something that has no printed form."""


def _is_bound(item: Any) -> bool:
    return isinstance(item, Value) and item.printed.startswith("<")


@dataclass(frozen=True)
class Translator:
    """Whatever is not `Markup` is escaped, so that a user's text stays text."""

    lang: Language
    words: Wording
    printer: Printer
    values: Mapping[str, Value]

    def t(self, ja: str, en: str) -> str:
        return ja if self.lang == "ja" else en

    def word(self, key: str, **fields: object) -> str:
        if key not in self.words:
            raise Unprintable(f"there is no term {key}. {suggest(key, self.words)}")
        return (self.words[key].format(**fields) if fields else self.words[key])[self.lang]

    def plain(self, item: Any) -> str:
        """As text with no markup, for drawings."""
        match item:
            case Undefined():
                return str(item)
            case Markup():
                return Markup(re.sub(r"<[^>]*>", "", item.replace(Markup("<br>"), "\n"))).unescape()
            case str():
                return str(item)
            case Text():
                return item[self.lang]
            case Value():
                return item.printed.replace("-", "−")
            case bool() | None:
                raise Unprintable(f"a value to be printed is {item}. Print it only where it is given")
            case int() | float():
                return self.fixed(item, None)
            case date():
                return self.day(item)
            case {"ja": str(), "en": str()}:
                return item[self.lang]
        raise Unprintable(f"{item!r:.80} is not one value. Print one of its parts")

    def html(self, item: Any) -> Markup:
        match item:
            case Markup():
                return item
            case Value():
                return Markup(f'<span class="value" data-id="{escape(item.id)}">{escape(self.plain(item))}</span>')
            case Extent() if item.lowest.printed == item.highest.printed:
                return self.html(item.highest)
            case Extent():
                return self.html(item.lowest) + self.t("～", " to ") + self.html(item.highest)
        return escape(self.plain(item))

    def fixed(self, number: float, decimals: int | None) -> str:
        """A number from a dataset or an input, by the project's rounding."""
        return self.printer.fixed(number, decimals).replace("-", "−")

    def with_unit(self, item: Any, unit: str | None = None) -> Markup:
        """A value, an extent, or any figure with the `unit` given. In a Japanese sentence <30 reads 30dB未満."""
        unit = (item.highest if isinstance(item, Extent) else item).unit if unit is None else unit
        shown = self.word(f"unit.{unit}") if f"unit.{unit}" in self.words else unit
        if self.lang == "ja" and isinstance(item, Extent) and _is_bound(item.lowest):
            ends = [item.highest] if item.lowest.printed == item.highest.printed else [item.lowest, item.highest]
            return Markup("～").join(self.with_unit(end, unit) for end in ends)
        if self.lang == "ja" and _is_bound(item):
            item, shown = replace(item, printed=item.printed.removeprefix("<")), f"{shown}未満"
        space = "" if self.lang == "ja" or item == "" or unit in UNSPACED_UNITS else " "
        return Markup('<span class="nowrap">{}{}{}</span>').format(self.html(item), space, shown)

    def point(self, bearing: Value | float) -> str:
        """The point of the compass of a bearing."""
        return self.word(f"point.{POINTS[sector_of(bearing.value if isinstance(bearing, Value) else bearing)]}")

    def day(self, when: date | str, *, to: str = "day") -> str:
        """A date to the "day" or the "month", by the Japanese era in Japanese."""
        day = date.fromisoformat(when) if isinstance(when, str) else when
        month = f"{MONTHS[day.month - 1]} {day.year}" if self.lang == "en" else f"{era_year(day)}年{day.month}月"
        if to != "day":
            return month
        return f"{day.day} {month}" if self.lang == "en" else f"{month}{day.day}日"

    def listed(self, items: Iterable[Any]) -> Markup:
        """A、B及びC, or A, B and C."""
        *others, last = [self.html(item) for item in items] or [Markup()]
        return Markup(self.t("、", ", ")).join(others) + self.t("及び", " and ") + last if others else last

    def sentence_case(self, item: Any) -> Markup:
        """With a capital first letter, for the head of a sentence or a cell. Not for a user's text."""
        text = self.html(item)
        return text[:1].upper() + text[1:]

    def result(self, value_id: str) -> Markup:
        """What an author's [[value.id]] prints."""
        if value_id not in self.values:
            raise Unprintable(f"[[{value_id}]] is not the id of a result. {suggest(value_id, self.values)}")
        return self.with_unit(self.values[value_id])

    def prose(self, text: Text) -> Markup:
        """An author's text as paragraphs, with each [[value.id]] replaced by that result."""

        def piece(index: int, part: str) -> Markup:
            if index % 2 == 0:
                return escape(re.sub(r"[ \t]*\n\s*", self.t("", " "), part))
            return self.result(part)

        return Markup().join(
            Markup("<p>{}</p>").format(Markup().join(map(piece, range(len(parts)), parts)))
            for parts in (re.split(r"\[\[\s*(\S+?)\s*\]\]", block) for block in re.split(r"\n\s*\n", text[self.lang]))
        )
