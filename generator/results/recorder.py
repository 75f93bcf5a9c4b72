"""How an assessment writes down what it finds."""

import hashlib
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, Protocol

from generator.results.printing import Printer, number_in, show
from generator.results.records import Comparison, Dataset, Entry, Finding, Level, Section, Value
from generator.wording import Wording
from models.common.provenance import Record, Standing
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict
from models.evaluation.verdicts import is_looser, judge

WHOLE_DECIBELS = "whole_decibels"


class Source(Protocol):
    """What a result can come from: a value, a dataset or an input."""

    @property
    def ref(self) -> str: ...


@dataclass(frozen=True)
class Question:
    """What is to be compared, and the limits in force on it."""

    subject: Text
    statistic: Text
    place: Text
    unit: str
    limits: list[Limit]


@dataclass
class Recorder:
    words: Wording
    printer: Printer
    records: Mapping[str, Record]
    sections: dict[str, Section] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    datasets: dict[str, Dataset] = field(default_factory=dict)
    comparisons: list[Comparison] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    cited: dict[str, Record] = field(default_factory=dict)

    def section(self, section_id: str, *, survey: bool = False, measured: bool = False) -> "Scope":
        """Open a section such as `air.stack`. Its title is the term `section.air.stack`."""
        title = self.words[f"section.{section_id}"]
        self.sections[section_id] = Section(section_id, title, survey, measured or survey)
        return Scope(self, section_id, section_id, (title,))


@dataclass(frozen=True)
class Scope:
    """A place in the tree of result ids. Each step adds a part to the id and a term to the label."""

    recorder: Recorder
    section: str
    id: str
    names: tuple[Text, ...]
    terms: str = ""

    def worded(self, table: str) -> "Scope":
        """From here down, a step's term is sought in this table of the wording before the common ones."""
        return replace(self, terms=table)

    def at(self, step: str | Entry, name: Text | None = None) -> "Scope":
        """One step down: to an entry of the project, or to a term of the wording unless `name` is given."""
        key, name = (step, name or self._term(step)) if isinstance(step, str) else (step.id, step.label)
        return replace(self, id=f"{self.id}.{key}", names=(*self.names, name))

    @property
    def name(self) -> Text:
        return Text.join(self.names, "／", " / ")

    def add(
        self,
        key: str,
        number: float,
        unit: str,
        decimals: int | None,
        *,
        name: Text | None = None,
        small: bool = False,
        below_detection: bool = False,
        rated: bool = False,
        methods: Iterable[str] = (),
        formula: str | None = None,
        terms: Mapping[str, Source] | None = None,
        uses: Iterable[Source] = (),
    ) -> Value:
        """Record a number, printed to `decimals` places (None: as given). A `small` one never prints as zeros.

        With `below_detection` the number is a limit of detection that the true value lies below, and prints as <0.001.
        A `rated` one is a level of noise or vibration as it is reported: whole, unless the project keeps `decimals`.
        """
        leaf, printer = self.at(key, name), self.recorder.printer
        if leaf.id in self.recorder.values or not math.isfinite(number):
            raise ValueError(f"{leaf.id} = {number} is recorded twice or is not finite")
        printed = printer.small(number, decimals or 0) if small else printer.fixed(number, decimals)
        if rated and printer.whole_decibels and not below_detection:
            printed, methods = printer.whole(number), [*methods, WHOLE_DECIBELS]
        value = self.recorder.values[leaf.id] = Value(
            id=leaf.id,
            value=float(number),
            unit=unit,
            label=leaf.name.ja,
            label_en=leaf.name.en,
            printed=f"<{printed}" if below_detection else printed,
            methods=self.cite(*methods),
            formula=formula,
            terms={symbol: source.ref for symbol, source in (terms or {}).items()},
            uses=_refs(uses),
            below_detection=below_detection,
        )
        return value

    def dataset(
        self, key: str, content: dict[str, Any], uses: Iterable[Source] = (), name: Text | None = None
    ) -> Dataset:
        """Record plain lists, numbers and strings."""
        leaf = self.at(key, name)
        dataset = self.recorder.datasets[leaf.id] = Dataset(leaf.id, leaf.name, content, _refs(uses))
        return dataset

    def cite(self, *record_ids: str) -> tuple[str, ...]:
        """Note that methods or tables are used, so that the report can print them. An unchecked one is a finding."""
        for record_id in record_ids:
            record = self.recorder.cited[record_id] = self.recorder.records[record_id]
            if record.standing is Standing.UNCHECKED:
                self.find(Level.WARNING, "unchecked", own_id=record_id, title=record.title)
        return tuple(dict.fromkeys(record_ids))

    def out_of_range(self, record_id: str, what: Text) -> None:
        """Note that `what` lies outside the valid range of a method."""
        record = self.recorder.records[record_id]
        self.find(Level.WARNING, "out_of_range", title=record.title, range=record.valid_range, what=what)

    def find(self, level: Level, code: str, own_id: object = None, **fields: object) -> None:
        """Record a finding, worded by the term `finding.<code>`.

        Unless it has an `own_id`, its id follows from what it is about, so that a check lapses when that changes.
        """
        shown = {key: self._shown(item) for key, item in fields.items()}
        message = self.recorder.words[f"finding.{code}"].format(**shown)
        about = "\n".join(item.ja if isinstance(item, Text) else str(item) for item in shown.values())
        key = own_id or f"{code}-{hashlib.sha256(about.encode()).hexdigest()[:6]}"
        finding = Finding(code, level, self.section, message, str(key))
        if finding not in self.recorder.findings:
            self.recorder.findings.append(finding)

    def compare(self, value: Value, question: Question, background: float | None = None) -> None:
        """Judge a value against each limit. `background` is the same statistic without the project."""
        if not question.limits:
            self._conclude(value.id, question, None, reason=self.recorder.words["reason.no_limit"])
            return
        if not value.below_detection:
            printed = self.recorder.printer.agreeing(value.value, value.printed, question.limits)
            self.recorder.values[value.id] = value = replace(value, printed=printed)
        for limit in question.limits:
            found = judge(value.value, limit, background, below_detection=value.below_detection)
            if found.verdict is Verdict.NOT_EVALUATED:
                self._conclude(value.id, question, limit, reason=self.recorder.words["reason.detection_too_coarse"])
                continue
            if found.met_by_rounding:
                self.find(Level.WARNING, "met_by_rounding", what=value.name, limit=limit.figure, unit=limit.unit)
            has_excess = found.verdict is Verdict.EXCEEDED and not value.below_detection
            self._conclude(
                value.id,
                question,
                limit,
                value=value.value,
                verdict=found.verdict,
                excess=show(abs(number_in(value.printed) - Decimal(limit.figure))) if has_excess else None,
                background_exceeds=found.background_exceeds,
            )

    def cannot_compare(self, key: str, question: Question, reason: str) -> None:
        """Record that the value `key` is not evaluated, for the reason worded by the term `reason.<reason>`."""
        for limit in question.limits or (None,):
            self._conclude(f"{self.id}.{key}", question, limit, reason=self.recorder.words[f"reason.{reason}"])

    def _conclude(self, value_id: str, question: Question, basis: Limit | None, **outcome: Any) -> None:
        if basis and basis.standing is Standing.UNCHECKED:
            self.find(Level.WARNING, "unchecked", title=basis.source)
        if basis:
            self._note_if_looser(basis, question)
        comparison = Comparison(
            id=f"{value_id}.{basis.id if basis else 'standard'}",
            limit=basis.value if basis else None,
            unit=question.unit,
            standard=f"{basis.name.ja}：{basis.wording.ja}" if basis else "",
            section=self.section,
            value_id=value_id,
            subject=question.subject,
            statistic=question.statistic,
            place=question.place,
            basis=basis,
            value=outcome.pop("value", None),
            verdict=outcome.pop("verdict", Verdict.NOT_EVALUATED),
            **outcome,
        )
        self.recorder.comparisons.append(comparison)

    def _note_if_looser(self, own: Limit, question: Question) -> None:
        for law in question.limits:
            if is_looser(own, law):
                named = {"own": own.name, "own_limit": own.figure, "law": law.name, "limit": law.figure}
                self.find(Level.WARNING, "looser_limit", subject=question.subject, unit=own.unit, **named)

    def _term(self, key: str) -> Text:
        words = self.recorder.words
        return words.get(f"{self.terms}.{key}") or words[key]

    def _shown(self, item: object) -> object:
        if isinstance(item, Value):
            return item.printed
        return self.recorder.printer.fixed(item, None) if isinstance(item, float) else item


def step(number: float) -> str:
    """A number as a step of an id: 2_5."""
    return f"{number:.12g}".replace(".", "_")


def _refs(sources: Iterable[Source]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(source.ref for source in sources))
