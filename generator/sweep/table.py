"""The results of the cases side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from generator.errors import InputError, Problem, closest
from generator.project.extends import project_file
from generator.results.records import Comparison, Level, Results, Section, Value
from generator.sweep.cases import Assessed, Case, Ending, Failed
from models.common.text import Text
from models.evaluation.limits import Limit, Rule

MOST_CHARTS = 4
WHEREABOUTS = ("east", "north", "distance", "bearing")  # last steps of ids that say where a maximum is


@dataclass(frozen=True)
class Judged:
    """One limit, with a comparison or None for each case."""

    limit: Text | None
    comparisons: list[Comparison | None]

    @property
    def differs(self) -> bool:
        return len({each.verdict for each in self.comparisons if each}) > 1


@dataclass(frozen=True)
class Row:
    """One result, with a value or None for each case."""

    id: str
    name: Text
    unit: str
    section: Section
    values: list[Value | None]
    judged: list[Judged]

    @property
    def short_name(self) -> Text:
        title = self.section.title
        return Text(self.name.ja.removeprefix(f"{title.ja}／"), self.name.en.removeprefix(f"{title.en} / "))

    @property
    def verdict_differs(self) -> bool:
        return any(each.differs for each in self.judged)

    @property
    def spread(self) -> float:
        numbers = [value.value for value in self.values if value]
        return (max(numbers) - min(numbers)) / max(map(abs, numbers)) if any(numbers) else 0

    def differs_among(self, cases: Sequence[int]) -> bool:
        def shown(case: int) -> tuple[object, ...]:
            value, comparisons = self.values[case], (each.comparisons[case] for each in self.judged)
            return value and value.printed, *(it and it.verdict for it in comparisons)

        return len(set(map(shown, cases))) > 1


@dataclass(frozen=True)
class Table:
    """`is_chosen` says that the user named the rows."""

    cases: Sequence[Case]
    endings: Sequence[Ending]
    rows: list[Row]
    is_chosen: bool

    @property
    def assessed(self) -> dict[int, Assessed]:
        return {case: ending for case, ending in enumerate(self.endings) if isinstance(ending, Assessed)}

    @property
    def failed(self) -> dict[int, Failed]:
        return {case: ending for case, ending in enumerate(self.endings) if isinstance(ending, Failed)}

    @property
    def settings(self) -> list[dict[str, str]]:
        """What tells each case from the others. Its file is under the key "", if there are several."""
        paths = {case.project: project_file(case.project).resolve().parts[1:] for case in self.cases}
        steps = 1 if len({parts[-1:] for parts in paths.values()}) == len(paths) else 2
        files = {path: {"": "/".join(parts[-steps:])} if len(paths) > 1 else {} for path, parts in paths.items()}
        return [files[case.project] | case.overrides for case in self.cases]

    @property
    def findings(self) -> dict[Text, list[int]]:
        """The warnings and errors, each with the cases that have it."""
        found: dict[Text, list[int]] = {}
        for case, ending in self.assessed.items():
            for message in dict.fromkeys(it.message for it in ending.results.findings if it.level != Level.NOTE):
                found.setdefault(message, []).append(case)
        return found

    @property
    def charted(self) -> list[Row]:
        """Those whose verdict differs, then those that move the most. Results that move in step are drawn once."""
        drawable = [row for row in self.rows if any(row.values)]
        by_rank = {(not row.verdict_differs, -round(row.spread, 3)): row for row in reversed(drawable)}
        return (drawable if self.is_chosen else [by_rank[rank] for rank in sorted(by_rank)])[:MOST_CHARTS]

    def count(self, case: int, verdict: str) -> int:
        """Of all the comparisons of a case, whether or not they are in the table."""
        return sum(each.verdict == verdict for each in self.assessed[case].results.comparisons)


def tabulate(cases: Sequence[Case], endings: Sequence[Ending], wanted: Sequence[str] = ()) -> Table:
    """The results that match `wanted`; by default the maxima and the compared values that differ among the cases."""
    results = [ending.results if isinstance(ending, Assessed) else None for ending in endings]
    assessed = [case for case, each in enumerate(results) if each]
    compared: dict[str, list[list[Comparison]]] = {}
    for case, each in enumerate(results):
        for comparison in each.comparisons if each else ():
            compared.setdefault(comparison.value_id, [[] for _ in results])[case].append(comparison)
    known = list(dict.fromkeys([*(key for each in results if each for key in each.values), *compared]))
    keys = _matching(wanted, known) if wanted else [key for key in known if key in compared or _is_maximum(key)]
    rows = [row for key in keys for row in _rows(key, results, compared.get(key, []))]
    if not wanted and len(assessed) > 1:
        rows = [row for row in rows if row.differs_among(assessed)]
    return Table(cases, endings, rows, bool(wanted))


def _is_maximum(key: str) -> bool:
    steps = key.split(".")
    return "max" in steps and steps[-1] not in WHEREABOUTS


def _matching(patterns: Sequence[str], known: list[str]) -> list[str]:
    found = {it: [key for key in known if fnmatchcase(key, it) or key.startswith(f"{it}.")] for it in patterns}
    problems = []
    for pattern in (pattern for pattern, keys in found.items() if not keys):
        remedy = f"Did you mean {near}?" if (near := closest(pattern, known)) else "The ids are in results.json."
        problems.append(Problem("--value", None, f"no case has the result {pattern}. {remedy}"))
    if problems:
        raise InputError(*problems)
    return list(dict.fromkeys(key for keys in found.values() for key in keys))


def _rows(key: str, results: list[Results | None], compared: list[list[Comparison]]) -> Iterator[Row]:
    """One row, unless the cases give the result in different units."""
    values = [each.values.get(key) if each else None for each in results]
    sections = [section for each in results if each for section in each.sections.values()]
    section = max(
        sections, key=lambda it: len(it.id) if key.startswith(f"{it.id}.") else it.chapter == key.split(".")[0]
    )
    names = {value.unit: value.name for value in values if value}
    if not names:
        first = next(comparison for each in compared for comparison in each)
        names[first.unit] = Text.join([section.title, first.subject, first.place, first.statistic], "／", " / ")
    for number, (unit, name) in enumerate(names.items(), 1):
        in_unit = [value if value and value.unit == unit else None for value in values]
        yield Row(key, name, unit, section, in_unit, _judged(compared) if number == len(names) else [])


def _judged(compared: list[list[Comparison]]) -> list[Judged]:
    """A limit whose figure differs among the cases has a line for each figure."""
    lines: dict[tuple[str, Text | None], Judged] = {}
    for case, comparisons in enumerate(compared):
        for comparison in comparisons:
            limit = _limit(comparison.basis) if comparison.basis else None
            line = lines.setdefault((comparison.id, limit), Judged(limit, [None] * len(compared)))
            line.comparisons[case] = comparison
    return list(lines.values())


def _limit(limit: Limit) -> Text:
    """Its name and figure; or its own words, unless it is a plain ceiling."""
    figure = Text.of(f"{limit.figure} {limit.unit}".strip()) if limit.rule is Rule.AT_MOST else limit.wording
    return Text.join([limit.name, figure], "：", ": ")
