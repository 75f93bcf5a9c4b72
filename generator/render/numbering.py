"""Numbers for headings, tables and figures, and the cross-references to them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from lxml.html import Element, HtmlElement

from generator.errors import InputError, Problem, suggest
from generator.typesetting.translator import Translator

HEADINGS = ("h1", "h2", "h3", "h4", "h5")
KANA = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホ"
LETTERS = "abcdefghijklmnopqrstuvwxyz"


@dataclass(frozen=True)
class Target:
    """Something that can be referred to. `level` is 1 to 5 for a heading, and 0 for a table or a figure."""

    id: str
    level: int
    number: str
    title: str
    citation: str


def number(body: HtmlElement, key: str, prefix: str | None, translator: Translator) -> list[Target]:
    """Number one part of the report: 6.1, 6.1.2, 1., (1), ア, and 表 6.1-3. With no `prefix`, headings get none."""
    targets = []
    counts: Counter[str] = Counter()
    trail: dict[int, str] = {}
    for serial, element in enumerate(list(body.iter(*HEADINGS, "figure"))):
        if element.tag == "figure":
            kind, level, line = ("table" if "table" in element.classes else "figure"), 0, element.find("figcaption")
            if line is None:
                continue
            counts[kind] += 1
            label = citation = f"{translator.word(kind)}\u00a0{f'{prefix}-' if prefix else ''}{counts[kind]}"
        else:
            level, line = int(element.tag[1]), element
            counts[element.tag] += 1
            for deeper in HEADINGS[level:]:
                counts[deeper] = 0
            label = trail[level] = _heading_number(level, counts[element.tag], prefix, translator) if prefix else ""
            path = " ".join(trail.get(above, "") for above in range(min(level, 2), level + 1))
            citation = translator.word("cite_heading", number=path, title=_title(line))
        element.set("id", element.get("id") or f"{key}-{serial}")
        targets.append(Target(element.get("id"), level, label, _title(line), citation))
        if label:
            mark = Element("span", {"class": "label"})
            mark.text, mark.tail, line.text = f"{label} ", (line.text or "").lstrip(), None
            line.insert(0, mark)
    return targets


def _title(element: HtmlElement) -> str:
    return " ".join(element.text_content().split())


def _heading_number(level: int, count: int, prefix: str, translator: Translator) -> str:
    letters = translator.t(KANA, LETTERS)
    letter = letters[(count - 1) % len(letters)] + translator.t("", ".")
    return (prefix, f"{prefix}.{count}", f"{count}.", f"({count})", letter)[level - 1]


def resolve(bodies: Iterable[HtmlElement], targets: Iterable[Target]) -> None:
    """Fill in every `ref(...)`."""
    known: dict[str, Target] = {}
    problems = []
    for target in targets:
        if known.setdefault(target.id, target) is not target:
            problems.append(Problem("templates", None, f"the id {target.id} is used twice. Give each its own."))
    for link in (link for body in bodies for link in body.find_class("ref")):
        wanted = link.get("href").removeprefix("#")
        if wanted in known:
            link.text = known[wanted].number if "short" in link.classes else known[wanted].citation
            if not known[wanted].level:
                link.classes.add("nowrap")
        else:
            problems.append(Problem("templates", None, f'ref("{wanted}") has no target. {suggest(wanted, known)}'))
    if problems:
        raise InputError(*problems)
