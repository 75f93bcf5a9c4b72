"""A diff in words and rows, the same for the terminal and the sheet."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from generator.results.input_tree import is_entry, is_file, is_text
from generator.results.records import Comparison, Results, Value
from generator.review.diff.causes import Cause
from generator.review.diff.changes import PLACES, Diff, Group
from generator.review.diff.inputs import Change, origin
from generator.review.diff.movement import printed_difference, printed_percent
from generator.wording import Wording
from models.common.rounding import as_decimal
from models.common.text import Language, Text
from models.evaluation.limits import Limit

NOTHING = "―"
DIGEST_LENGTH = 12
Row = tuple[str, ...]


@dataclass(frozen=True)
class Account:
    """Rows of two sides read: what, old, new, and then any remarks."""

    diff: Diff
    words: Wording
    lang: Language

    def say(self, key: str, /, **fields: object) -> str:
        return self.words[f"diff.{key}"].format(**fields)[self.lang]

    @property
    def totals(self) -> str:
        diff = self.diff
        if not diff:
            return self.say("same")
        return self.say(
            "totals",
            verdicts=len(diff.verdicts),
            inputs=len(self.inputs),
            entries=len(diff.entries),
            files=len(diff.files),
            shown=f"{sum(len(group.shown) for group in diff.groups):,}",
            folded=f"{sum(group.folded for group in diff.groups):,}",
        )

    @property
    def verdicts(self) -> list[Row]:
        diff = self.diff
        return [
            (self._question(it.latest), self._verdict(it.old, diff.old), self._verdict(it.new, diff.new))
            for it in diff.verdicts
        ]

    @property
    def inputs(self) -> list[Row]:
        entries = {change.key for change in self.diff.entries}
        return [
            (it.key, *self._sides(it.old, it.new), origin(self.diff.new, it.key) or NOTHING)
            for it in self.diff.inputs
            if it.key not in entries
        ]

    @property
    def grounds(self) -> list[Row]:
        """The limits, tables and methods that differ, and the program itself."""
        diff = self.diff
        rows: list[Row] = [(self.cause(Cause("limit", it.key)), *self._limits(it)) for it in diff.limits]
        for table in diff.tables:
            old, new = (side.rows if side else () for side in (table.old, table.new))
            only = [[row for row in mine if row not in theirs] for mine, theirs in ((old, new), (new, old))]
            rows.append((self.cause(Cause("table", table.key)), *(self.input(it or None) for it in only)))
        for method in diff.methods:
            fields = [key for key, item in vars(method.latest).items() if item != getattr(method.old, key)]
            for key in fields:
                sides = self._sides(getattr(method.old, key), getattr(method.new, key))
                rows.append((f"{self.cause(Cause('method', method.key))}: {key}", *sides))
        if diff and diff.old.program != diff.new.program:
            rows.append((self.say("program"), diff.old.program, diff.new.program))
        return rows

    @property
    def files(self) -> list[Row]:
        return [(it.key, *((side or NOTHING)[:DIGEST_LENGTH] for side in (it.old, it.new))) for it in self.diff.files]

    @property
    def one_sided(self) -> list[Row]:
        """Added or removed, what, and its particulars."""
        diff = self.diff
        rows: list[Row] = [(self.say(it.kind), it.key, it.latest.title[self.lang]) for it in diff.sections]
        rows += [(self.say(it.kind), it.key, self.input(it.latest)) for it in diff.entries]
        for what, changes in (("values", diff.one_sided), ("comparisons", diff.comparisons)):
            counts = Counter((change.kind, self.section_of(change.key)) for change in changes)
            rows += [(self.say(kind), at, self.say(f"count.{what}", count=n)) for (kind, at), n in counts.items()]
        return rows

    @property
    def findings(self) -> list[Row]:
        return [(self.say(it.kind), it.latest.section, it.latest.message[self.lang]) for it in self.diff.findings]

    def movement(self, change: Change[Value]) -> Row:
        """Old, new, difference, percent and unit."""
        old, new = (side.printed if side else None for side in (change.old, change.new))
        units = dict.fromkeys(self.unit(side.unit) for side in (change.old, change.new) if side)
        figures = old, new, printed_difference(change), printed_percent(change)
        return *(figure or NOTHING for figure in figures), " → ".join(units)

    def heading(self, group: Group) -> str:
        if not group.causes:
            return self.say("no_cause")
        if group.causes == (PLACES,):
            return self.say("places")
        return self.say("depending", causes=self.say("comma").join(map(self.cause, group.causes)))

    def rest(self, group: Group) -> list[str]:
        """What a group holds beside the figures that changed."""
        counts = {"folded": group.folded, "datasets": len(group.datasets)}
        return [self.say(f"count.{key}", count=count) for key, count in counts.items() if count]

    def cause(self, cause: Cause) -> str:
        return self.say(f"cause.{cause.kind}", key=cause.key)

    def section_of(self, result_id: str) -> str:
        sections = [key for key in self.diff.old.sections | self.diff.new.sections if result_id.startswith(f"{key}.")]
        return max(sections, key=len, default=result_id.partition(".")[0])

    def unit(self, unit: str) -> str:
        return self.words.get(f"unit.{unit}", Text.of(unit))[self.lang]

    def input(self, item: Any, lang: Language | None = None) -> str:
        """Much as the project file would write it."""
        lang = lang or self.lang
        match item:
            case None:
                return NOTHING
            case bool():
                return str(item).lower()
            case float():
                return f"{as_decimal(item).normalize():f}"
            case _ if isinstance(item, Text) or is_text(item):
                return " ".join(str(item[lang]).split())
            case list() | tuple():
                return f"[{', '.join(self.input(inner, lang) for inner in item)}]"
            case dict():
                given = {key: inner for key, inner in item.items() if inner not in (None, [], {})}
                if is_file(item) and len(given) == 1:
                    return str(item["file"])
                pairs = ", ".join(f"{key}: {self.input(inner, lang)}" for key, inner in given.items())
                return pairs if is_entry(item) else f"{{{pairs}}}"
        return str(item)

    def _sides(self, old: Any, new: Any) -> Row:
        """In the other language, if that alone has changed."""
        other: Language = "en" if self.lang == "ja" else "ja"
        lang = other if self.input(old) == self.input(new) else self.lang
        return self.input(old, lang), self.input(new, lang)

    def _limits(self, change: Change[Limit]) -> Row:
        return self._sides(
            *(it and self.words["diff.limit"].format(**vars(it)) for it in (change.old, change.new)),
        )

    def _question(self, it: Comparison) -> str:
        section = (self.diff.old.sections | self.diff.new.sections).get(it.section)
        parts = (
            section.title if section else None,
            it.subject,
            it.statistic,
            it.place,
            it.basis.name if it.basis else None,
        )
        return Text.join(filter(None, parts), "／", " / ")[self.lang]

    def _verdict(self, it: Comparison | None, results: Results) -> str:
        if it is None:
            return NOTHING
        verdict, value = self.words[f"verdict.{it.verdict}"], results.values.get(it.value_id)
        if it.reason or value is None or it.basis is None:
            return self.say("unjudged", verdict=verdict, reason=it.reason or NOTHING)
        return self.say("judged", verdict=verdict, value=value.printed, limit=it.basis.figure, unit=self.unit(it.unit))
