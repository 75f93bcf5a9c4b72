"""The steps behind one result as a tree of text."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from generator.review.explain.derivation import Derivation
from generator.review.explain.notation import plain
from generator.review.explain.steps import Link, Step
from generator.terminal import printable

NARROWEST = 30  # columns left for text, however deep the branch


@dataclass
class Tree:
    """Branches below `depth` are cut off, and lines longer than `width` are folded."""

    derivation: Derivation
    depth: int | None = None
    width: int | None = None
    _shown: set[str] = field(default_factory=set)

    def lines(self, ref: str) -> list[str]:
        self._shown.clear()
        return list(self._branch(Link(ref), (), "", ""))

    def _branch(self, link: Link, above: tuple[str, ...], lead: str, indent: str) -> Iterator[str]:
        step = self.derivation[link.ref]
        head = f"{link.symbol}: {headline(step)}" if link.symbol else headline(step)
        repeated, too_deep = link.ref in self._shown, self.depth is not None and len(above) >= self.depth
        if step.is_one_line or repeated or too_deep:
            mark = "" if step.is_one_line else f"  [{self.derivation.word('see_above')}]" if repeated else "  …"
            yield from self._folded(head + mark, lead, f"{indent}  ")
            return
        self._shown.add(link.ref)
        links = [inner for inner in step.links if inner.ref not in above]
        rail = indent + ("│ " if links else "  ")
        yield from self._folded(head, lead, rail)
        for text in self._details(step):
            yield from self._folded(text, rail, f"{rail}  ")
        for place, inner in enumerate(links, 1):
            fork, onward = ("└─ ", "   ") if place == len(links) else ("├─ ", "│  ")
            yield from self._branch(inner, (*above, link.ref), indent + fork, indent + onward)

    def _details(self, step: Step) -> Iterator[str]:
        yield from (f"{label}: {text}" for label, text in step.facts)
        yield from map(plain, step.equations)
        yield from (f"  {symbol}: {meaning}" for symbol, meaning in step.legend)

    def _folded(self, text: str, first: str, others: str) -> Iterator[str]:
        parts = [printable(text)]
        if self.width:
            from rich.console import Console
            from rich.text import Text

            parts = [line.plain for line in Text(parts[0]).wrap(Console(), max(self.width - len(others), NARROWEST))]
        yield from ((others if place else first) + part.rstrip() for place, part in enumerate(parts))


def headline(step: Step) -> str:
    line = f"{step.heading} = {step.figure}" if step.figure else step.heading
    return f"{line}  ({step.remark})" if step.remark else line
