"""A draft, which shows what is open, or the final edition, which is refused until nothing is."""

from collections.abc import Iterator, Sequence

from generator.errors import InputError, Problem
from generator.render.document import Document
from generator.render.open_items import OpenItem, mark, open_items
from generator.results.records import Finding, Results


def settle_open_items(document: Document, results: Results, *, is_whole: bool, final: bool) -> None:
    """One chapter alone answers for the findings of its own sections."""
    chapters = {part.key for part in document.parts}
    findings = [it for it in results.findings if is_whole or it.section.partition(".")[0] in chapters]
    items = open_items(document, findings)
    abstract_items = open_items(document.abstract, []) if document.abstract else []
    if final and (problems := list(_refusals(items or abstract_items, findings))):
        raise InputError(*problems)
    mark(document, items)
    if document.abstract:
        mark(document.abstract, abstract_items)


def _refusals(items: Sequence[OpenItem], findings: Sequence[Finding]) -> Iterator[Problem]:
    """A finding names the key of an unwritten text. Only where there is none is the page's hint given."""
    unwritten = [finding for finding in findings if finding.code == "blank"]
    yield from (Problem("--final", None, finding.message.en) for finding in unwritten)
    for item in items:
        if (finding := item.finding) and finding.can_be_checked:
            entry = f"{{id: {finding.id}, against: …, date: …}}"
            yield Problem("--final", None, f"{finding.message.en} Once it is checked, add to `checked`: {entry}")
        elif finding:
            yield Problem("--final", None, finding.message.en)
        elif not unwritten:
            places = ", ".join(place.citation for place in item.places)
            yield Problem("--final", None, f"a text is still to be written at {places}: {item.message}")
