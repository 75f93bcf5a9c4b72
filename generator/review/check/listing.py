"""A check in full, as plain text."""

from collections.abc import Iterator
from dataclasses import dataclass

from rich.cells import cell_len

from generator.results.outcome import Outcome
from generator.results.records import Comparison
from generator.review.check.review import Review
from generator.terminal import printable
from models.common.text import Language, Text
from models.evaluation.limits import Verdict

INDENT = "  "


def listing(review: Review, lang: Language) -> str:
    return "\n".join(map(printable, _Listing(review, lang).lines())).rstrip()


@dataclass(frozen=True)
class _Listing:
    review: Review
    lang: Language

    def lines(self) -> Iterator[str]:
        review, lang = self.review, self.lang
        yield from self._part(review.say("exceedances"), (sentence[lang] for sentence in review.exceedances))
        yield from self._part(review.say("findings"), self._findings())
        for section, part in review.by_section:
            kind = review.say("present" if section.is_present_state else "predicted")
            yield from self._part(review.say("aside", name=section.title, remark=kind), self._comparisons(part))
        sources = (f"[{number}] {source[lang]}" for number, source in enumerate(review.sources, start=1))
        yield from self._part(review.say("sources"), sources)

    def _part(self, title: Text, lines: Iterator[str]) -> list[str]:
        body = [INDENT + line for line in lines]
        return [title[self.lang], *body, ""] if body else []

    def _comparisons(self, part: Outcome) -> Iterator[str]:
        """The figures line up down a whole section."""
        headings = [self._say(f"column.{key}") for key in ("value", "margin", "percent", "verdict", "place")]
        rows = {comparison.id: self._cells(comparison) for comparison in part.comparisons}
        widths = [max(map(cell_len, column)) for column in zip(headings, *rows.values(), strict=True)]

        def line(cells: list[str]) -> str:
            padded = [(cell, " " * (width - cell_len(cell))) for cell, width in zip(cells, widths, strict=True)]
            *figures, (verdict, after), (place, _) = padded
            return INDENT + "  ".join([*(before + figure for figure, before in figures), verdict + after, place])

        yield line(headings)
        for group in part.by_limit:
            yield self._limit(group.highest)
            yield from (line(rows[comparison.id]) for comparison in group.comparisons)

    def _limit(self, comparison: Comparison) -> str:
        named, limit = {"subject": comparison.subject, "statistic": comparison.statistic}, comparison.basis
        if limit is None:
            return self._say("no_limit", **named)
        figure, source = self.review.say.amount(limit.figure, limit.unit), self.review.source_number(limit)
        return self._say("limit", name=limit.name, limit=figure, source=source, **named)

    def _cells(self, comparison: Comparison) -> list[str]:
        say, margin = self.review.say, self.review.margin(comparison)
        verdict = say("thin") if margin and margin.thin else say.words[f"verdict.{comparison.verdict}"]
        place = comparison.place
        if margin is None:
            return ["-", "-", "", verdict[self.lang], self._say("why_not", place=place, reason=comparison.reason)]
        figures = [self.review.results.values[comparison.value_id].printed, margin.figure, margin.percent_figure]
        mark = "! " if comparison.verdict is Verdict.EXCEEDED else ""
        return [*figures, mark + verdict[self.lang], place[self.lang]]

    def _findings(self) -> Iterator[str]:
        for remark in self.review.findings:
            level = self.review.say.words[f"level.{remark.level}"][self.lang]
            sections = ", ".join(section.id for section in remark.sections)
            where, closed_by = f" [{sections}]" if sections else "", f" (id: {remark.id})" if remark.id else ""
            yield f"{level}: {remark.message[self.lang]}{where}{closed_by}"
        if any(remark.code == "thin_margin" for remark in self.review.findings):
            yield self.review.margin_rule[self.lang]

    def _say(self, key: str, **fields: object) -> str:
        return self.review.say(key, **fields)[self.lang]
