"""The wording of a check, in both languages at once."""

from dataclasses import dataclass

from generator.results.records import Comparison, Results, Value
from generator.review.check.figures import Figure
from generator.wording import Wording
from models.common.text import Text
from models.evaluation.limits import Verdict


@dataclass(frozen=True)
class Phrases:
    words: Wording

    def __call__(self, key: str, **fields: object) -> Text:
        return self.words[f"check.{key}"].format(**fields)

    def amount(self, figure: str, unit: str) -> Text:
        shown = self.words.get(f"unit.{unit}", Text.of(unit))
        return Text(figure + shown.ja, figure + ("" if unit in ("", "°", "%") else " ") + shown.en)

    def value(self, value: Value) -> Text:
        return self.amount(value.printed, value.unit)

    def stated(self, said: Figure | Verdict, unit: str = "") -> Text:
        return self.words[f"verdict.{said}"] if isinstance(said, Verdict) else self.amount(str(said), unit)

    def term(self, symbol: str, value: Value) -> Text:
        """R = 0.00005 (contribution), with the last step of the value's name unless that is the symbol."""
        name = Text(value.label.rpartition("／")[2], value.label_en.rpartition(" / ")[2])
        equation = Text.of(f"{symbol} = {value.printed}")
        return equation if name.en == symbol else self("aside", name=equation, remark=name)

    def compared(self, comparison: Comparison, results: Results, *, with_limit: bool = True) -> Text:
        steps = [results.sections[comparison.section].title, comparison.subject, comparison.statistic, comparison.place]
        limit = [comparison.basis.name] if with_limit and comparison.basis else []
        return Text.join(steps + limit, "／", " / ")
