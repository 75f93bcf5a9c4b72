"""Two results compared."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Any

from generator.results.input_tree import is_entry, is_text
from generator.results.records import Comparison, Dataset, Finding, Results, Section, Value
from generator.review.diff.causes import Cause, Dependents
from generator.review.diff.inputs import Change, changed_files, changed_inputs, data_files, paired
from generator.review.diff.movement import has_moved, is_another_number, is_shown, same_content
from models.common.provenance import Record
from models.common.tables import Table
from models.evaluation.limits import Limit, Verdict

ROUNDING = Cause("input", "report.rounding")
PLACES = Cause("places")


@dataclass(frozen=True)
class Group:
    """The results that moved and depend on the same `causes`. With none, nothing that they depend on has changed."""

    causes: tuple[Cause, ...]
    values: list[Change[Value]] = field(default_factory=list)
    datasets: list[Change[Dataset]] = field(default_factory=list)

    @property
    def shown(self) -> list[Change[Value]]:
        return list(filter(is_shown, self.values))

    @property
    def folded(self) -> int:
        """How many values moved by less than their printed figures show."""
        return len(self.values) - len(self.shown)


@dataclass(frozen=True)
class Diff:
    """`verdicts` are those that flipped, with any exceedance that is on one side only.

    `sections`, `comparisons`, `findings` and the values in `one_sided` are those that were added or removed.
    """

    old: Results
    new: Results
    verdicts: list[Change[Comparison]]
    inputs: list[Change[Any]]
    limits: list[Change[Limit]]
    tables: list[Change[Table]]
    methods: list[Change[Record]]
    files: list[Change[str]]
    sections: list[Change[Section]]
    one_sided: list[Change[Value]]
    comparisons: list[Change[Comparison]]
    findings: list[Change[Finding]]
    groups: list[Group]

    def __bool__(self) -> bool:
        return any(changes for changes in vars(self).values() if isinstance(changes, list))

    @property
    def entries(self) -> list[Change[Any]]:
        """The receptors, sources and other entries of a list that were added or removed."""
        return [change for change in self.inputs if change.kind != "changed" and is_entry(change.latest)]

    @property
    def reworked_methods(self) -> list[Change[Record]]:
        """Those that compute otherwise, and do not only have another title, source or standing."""
        return [it for it in self.methods if len({(m.equations, m.conventions) for m in (it.old, it.new) if m}) > 1]


def compare(old: Results, new: Results) -> Diff:
    comparisons = paired(*({comparison.id: comparison for comparison in side.comparisons} for side in (old, new)))
    findings = paired(*({f"{it.section}: {it.message.en}": it for it in side.findings} for side in (old, new)))
    values = paired(old.values, new.values)
    diff = Diff(
        old,
        new,
        verdicts=sorted(filter(_has_flipped, comparisons), key=lambda change: not _exceeds(change.new)),
        inputs=changed_inputs(old, new),
        limits=_differing(paired(_limits(old), _limits(new))),
        tables=_altered(paired(old.tables, new.tables)),
        methods=_altered(paired(old.methods, new.methods)),
        files=changed_files(old, new),
        sections=_one_sided(paired(old.sections, new.sections)),
        one_sided=_one_sided(values),
        comparisons=_one_sided(comparisons),
        findings=_one_sided(findings),
        groups=[],
    )
    datasets = [it for it in paired(old.datasets, new.datasets) if it.old and it.new and _differs(it.old, it.new)]
    return replace(diff, groups=_grouped(diff, list(filter(has_moved, values)), datasets))


def _grouped(diff: Diff, values: list[Change[Value]], datasets: list[Change[Dataset]]) -> list[Group]:
    if not values and not datasets:
        return []
    causes = _causes(diff)
    groups: dict[tuple[Cause, ...], Group] = {}

    def group(found: list[Cause]) -> Group:
        key = tuple(sorted(set(found)))
        return groups.setdefault(key, Group(key))

    for value in values:
        group(causes[value.key] if is_another_number(value) else _printing_causes(diff, value)).values.append(value)
    for dataset in datasets:
        group(causes[dataset.key]).datasets.append(dataset)
    return sorted(groups.values(), key=lambda it: len(it.causes))


def _causes(diff: Diff) -> dict[str, list[Cause]]:
    """By the id of a value or a dataset, whatever has changed among the things that it depends on."""
    dependents = Dependents(diff.old, diff.new)
    paths = [change.key for change in diff.inputs if not is_text(change.latest)]
    reach = {Cause("input", path): dependents.of_input(path) for path in paths}
    naming = [data_files(diff.old), data_files(diff.new)]
    for file in diff.files:
        # Where an input now names another file, that input is the cause.
        inputs = {path for side in naming for path in side.get(file.key, ()) if f"{path}.file" not in paths}
        reach[Cause("file", file.key)] = set().union(*map(dependents.of_input, inputs))
    reach |= {Cause("table", table.key): dependents.of_method(table.key) for table in diff.tables}
    reach |= {Cause("method", method.key): dependents.of_method(method.key) for method in diff.reworked_methods}
    causes: dict[str, list[Cause]] = defaultdict(list)
    for cause, results in reach.items():
        for result in results:
            causes[result].append(cause)
    return causes


def _printing_causes(diff: Diff, value: Change[Value]) -> list[Cause]:
    """The same number prints otherwise under another rule of rounding, beside another limit, or in another column."""
    if value.old and value.old.unit != value.latest.unit:
        return []
    comparisons = (*diff.old.comparisons, *diff.new.comparisons)
    limits = {_limit_key(it.basis) for it in comparisons if it.basis and it.value_id == value.key}
    rounding = [ROUNDING] if any(change.key == ROUNDING.key for change in diff.inputs) else []
    return rounding + [Cause("limit", limit.key) for limit in diff.limits if limit.key in limits] or [PLACES]


def _limit_key(limit: Limit) -> str:
    return f"{limit.subject}.{limit.statistic}.{limit.id}"


def _limits(results: Results) -> dict[str, Limit]:
    return {_limit_key(it.basis): it.basis for it in results.comparisons if it.basis}


def _exceeds(comparison: Comparison | None) -> bool:
    return comparison is not None and comparison.verdict is Verdict.EXCEEDED


def _has_flipped(change: Change[Comparison]) -> bool:
    return change.old.verdict != change.new.verdict if change.old and change.new else _exceeds(change.latest)


def _differs(old: Dataset, new: Dataset) -> bool:
    return not same_content(old.content, new.content)


def _differing(changes: list[Change[Any]]) -> list[Change[Any]]:
    return [change for change in changes if change.old != change.new]


def _altered(changes: list[Change[Any]]) -> list[Change[Any]]:
    return [change for change in _differing(changes) if change.kind == "changed"]


def _one_sided(changes: list[Change[Any]]) -> list[Change[Any]]:
    return [change for change in changes if change.kind != "changed"]
