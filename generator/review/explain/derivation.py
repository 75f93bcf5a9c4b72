"""The steps behind every result, in one language."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from generator.results.input_tree import is_file, is_text
from generator.results.printing import number_in
from generator.results.records import Comparison, Dataset, Results, Value
from generator.review.explain.inputs import Inputs
from generator.review.explain.notation import figure, substituted
from generator.review.explain.steps import Link, Step
from generator.wording import Wording
from models.common.provenance import Record, Standing
from models.common.text import Language, Text
from models.evaluation.limits import Verdict

MOST_ITEMS_SHOWN = 12


class Derivation:
    """A step for each reference: the id of a value or a dataset, or `input:`, `file:`, `method:` or `comparison:`."""

    def __init__(self, results: Results, words: Wording, lang: Language) -> None:
        self.results, self._words, self._lang = results, words, lang
        self._inputs = Inputs(results)
        self._comparisons = {comparison.id: comparison for comparison in results.comparisons}
        self._judged: dict[str, list[str]] = defaultdict(list)
        for comparison in results.comparisons:
            self._judged[comparison.value_id].append(comparison.id)

    @property
    def refs(self) -> dict[str, str]:
        """The reference for each id that a user can ask about."""
        compared = {key: f"comparison:{key}" for key in self._comparisons}
        return compared | {key: key for key in (*self.results.datasets, *self.results.values)}

    def __getitem__(self, ref: str) -> Step:
        match ref.split(":", 1):
            case ["input", path]:
                return self._input(path)
            case ["file", name]:
                return Step(self.word("file", name=name), facts=(("SHA-256", self.results.files[name]),))
            case ["method", key]:
                return self._method(self.results.methods[key])
            case ["comparison", key]:
                return self._comparison(self._comparisons[key])
        if ref in self.results.values:
            return self._value(self.results.values[ref])
        if ref in self.results.datasets:
            return self._dataset(self.results.datasets[ref])
        return Step(ref, remark=self.word("not_recorded"), alert=True)

    def behind(self, refs: Iterable[str]) -> dict[str, Step]:
        """These steps, and every step that they lead to."""
        steps: dict[str, Step] = {}
        waiting = list(refs)
        for ref in waiting:
            if ref not in steps:
                steps[ref] = self[ref]
                waiting += [link.ref for link in steps[ref].links]
        return steps

    def word(self, key: str, **fields: object) -> str:
        return self._words[f"explain.{key}"].format(**fields)[self._lang]

    def _value(self, value: Value) -> Step:
        formula = value.formula or ""
        numbers = {symbol: number for symbol, ref in value.terms.items() if (number := self._number(ref)) is not None}
        unrounded = figure(value.value)
        # A limit of detection, which prints as <0.1, has no more digits to show either.
        shown_whole = float(unrounded) == float(number_in(value.printed))
        return Step(
            value.name[self._lang],
            self._with_unit(value.printed, value.unit),
            facts=self._facts(
                id=value.id,
                formula=formula,
                substituted=substituted(formula, numbers) if numbers and formula not in numbers else None,
                unrounded=None if shown_whole else self._with_unit(unrounded, value.unit),
            ),
            links=(
                *(Link(f"comparison:{key}") for key in self._judged.get(value.id, ())),
                *(Link(f"method:{key}") for key in value.methods),
                *(Link(ref, symbol) for symbol, ref in value.terms.items()),
                *(Link(ref) for ref in value.uses if ref not in value.terms.values()),
            ),
        )

    def _dataset(self, dataset: Dataset) -> Step:
        return Step(dataset.name[self._lang], facts=self._facts(id=dataset.id), links=tuple(map(Link, dataset.uses)))

    def _comparison(self, comparison: Comparison) -> Step:
        limit, value_id = comparison.basis, comparison.value_id
        facts = self._facts(
            id=comparison.id,
            compared=Text.join((comparison.subject, comparison.statistic, comparison.place), "／", " / "),
            reason=comparison.reason,
            excess=comparison.excess and self._with_unit(comparison.excess, comparison.unit),
            background=self.word("background_exceeds") if comparison.background_exceeds else None,
        )
        if limit:
            rounded = (
                None if comparison.value is None or limit.judged_decimals is None else limit.judged(comparison.value)
            )
            facts += self._facts(
                judged=None if rounded is None else self._with_unit(f"{rounded:f}", comparison.unit),
                source=self.word("cited", source=limit.source, standing=self._standing(limit.standing)),
                in_force_from=limit.in_force_from.isoformat() if limit.in_force_from else None,
            )
        return Step(
            self.word("limit", name=limit.name, wording=limit.wording) if limit else self.word("no_limit"),
            remark=self._words[f"verdict.{comparison.verdict}"][self._lang],
            alert=comparison.verdict is not Verdict.MET,
            facts=facts,
            links=(Link(value_id),) if value_id in self.results.values else (),
        )

    def _method(self, method: Record) -> Step:
        supplied = f"coefficients[{method.id}].table"
        return Step(
            self.word("table" if method.id in self.results.tables else "method", title=method.title),
            remark=self._standing(method.standing),
            alert=method.standing is Standing.UNCHECKED,
            facts=self._facts(source=method.source, valid_range=method.valid_range),
            equations=method.equations,
            legend=tuple((symbol.name, symbol.meaning[self._lang]) for symbol in method.symbols),
            links=(Link(f"input:{supplied}"),) if self._inputs[supplied] else (),
        )

    def _input(self, path: str) -> Step:
        item, parts = self._inputs[path], self._inputs.parts(path)
        files = [Link(f"file:{name}") for name in self._inputs.files(path)]
        return Step(
            path,
            item["file"] if is_file(item) else "" if parts else self._written(item),
            self._inputs.origin(path) or self.word("default"),
            links=(*(Link(f"input:{part}") for part in parts), *files),
        )

    def _written(self, item: Any) -> str:
        """As the project file would write it."""
        match item:
            case bool():
                return str(item).lower()
            case float():
                return repr(item).removesuffix(".0")
            case list([_, *_]):
                rest = [self.word("more", count=len(item) - MOST_ITEMS_SHOWN)] if item[MOST_ITEMS_SHOWN:] else []
                return f"[{', '.join([*map(self._written, item[:MOST_ITEMS_SHOWN]), *rest])}]"
            case dict() if is_text(item):
                return str(item[self._lang])
            case None | list() | dict():
                return self.word("not_given")
        return str(item)

    def _number(self, ref: str) -> float | None:
        if ref in self.results.values:
            return self.results.values[ref].value
        item = self._inputs[ref.removeprefix("input:")]
        return item if isinstance(item, int | float) else None

    def _standing(self, standing: Standing) -> str:
        return self.word(f"standing.{standing}")

    def _with_unit(self, printed: str, unit: str) -> str:
        return f"{printed} {self._words.get(f'unit.{unit}', Text.of(unit))[self._lang]}".rstrip()

    def _facts(self, **texts: str | Text | None) -> tuple[tuple[str, str], ...]:
        return tuple((self.word(f"fact.{key}"), Text.of(text)[self._lang]) for key, text in texts.items() if text)
