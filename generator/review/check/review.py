"""What a check comes to. The terminal, the JSON and the sheet all show this."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from generator.results.outcome import Outcome
from generator.results.records import Comparison, Finding, Level, Results, Section
from generator.review.check.claims import Claim
from generator.review.check.margins import THIN_DECIBELS, THIN_PERCENT, Margin, margin_of
from generator.review.check.phrases import Phrases
from generator.review.check.verify import Agreement, Checked, verify
from models.common.provenance import Standing
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict


@dataclass(frozen=True)
class Remark:
    """A finding, said once for all the sections that it arose in. It has an `id` if an author can close it."""

    code: str
    level: Level
    sections: tuple[Section, ...]
    message: Text
    id: str | None


@dataclass(frozen=True)
class Review:
    results: Results
    say: Phrases
    claims: tuple[Claim, ...] = ()

    @property
    def outcome(self) -> Outcome:
        return Outcome(tuple(self.results.comparisons))

    @cached_property
    def by_section(self) -> list[tuple[Section, Outcome]]:
        sections, comparisons = self.results.sections.values(), self.results.comparisons
        parts = ((section, Outcome(tuple(c for c in comparisons if c.section == section.id))) for section in sections)
        return [(section, part) for section, part in parts if part]

    @cached_property
    def checked(self) -> list[Checked]:
        return verify(list(self.claims), self.results, self.say)

    @cached_property
    def findings(self) -> list[Remark]:
        """The gravest first, and within a level those of one kind together."""
        arose: dict[tuple[str, Level, Text], list[Section]] = defaultdict(list)
        ids = {it.message: it.id for it in self.results.findings if it.id and it.is_open and it.can_be_checked}
        for finding in (*self._of_claims(), *self._thin_margins(), *self.results.findings):
            sections = arose[finding.code, finding.level, finding.message]
            sections += [self.results.sections[finding.section]] if finding.section else []
        remarks = [
            Remark(code, level, tuple(sections), message, ids.get(message))
            for (code, level, message), sections in arose.items()
        ]
        codes = list(dict.fromkeys(remark.code for remark in remarks))
        return sorted(remarks, key=lambda remark: (list(Level).index(remark.level), codes.index(remark.code)))

    @property
    def passed(self) -> bool:
        return not self.outcome.exceeded and all(remark.level is not Level.ERROR for remark in self.findings)

    @cached_property
    def sources(self) -> list[Text]:
        """The source of each limit, with its dates of force."""
        return list(dict.fromkeys(map(self.source, self.outcome.limits)))

    def source(self, limit: Limit) -> Text:
        dates = {"from": limit.in_force_from, "until": limit.in_force_until}
        remarks = [self.say(f"in_force_{end}", day=day) for end, day in dates.items() if day]
        remarks += [] if limit.standing is Standing.CONFIRMED else [self.say(f"standing.{limit.standing}")]
        return Text.join([limit.source, *remarks], "。", "; ")

    def source_number(self, limit: Limit) -> int:
        return self.sources.index(self.source(limit)) + 1

    def section_name(self, section: Section) -> Text:
        """With its factor, since several have a section of one title."""
        factor = self.say.words[f"section.{section.chapter}"]
        if factor.ja in section.title.ja:
            return section.title
        return self.say("survey_of" if section.survey else "in_factor", factor=factor, section=section.title)

    def margin(self, comparison: Comparison) -> Margin | None:
        return margin_of(comparison, self.results.values.get(comparison.value_id))

    @property
    def margin_rule(self) -> Text:
        return self.say("margin_rule", percent=THIN_PERCENT, decibels=THIN_DECIBELS)

    @property
    def exceedances(self) -> list[Text]:
        """A sentence for each limit that is exceeded, which says whether that is measured or predicted."""
        return [self._exceedance(self.results.sections[group.highest.section], group) for group in self.gravest]

    @property
    def gravest(self) -> list[Outcome]:
        """The exceedances of each limit: those predicted first, and then by the margin, in percent or decibels."""

        def rank(group: Outcome) -> tuple[bool, Decimal]:
            worst = self.worst(group)
            margin = self.margin(worst)
            assert margin
            return self.results.sections[worst.section].is_present_state, margin.percent or margin.amount

        return sorted(self.outcome.exceeded.by_limit, key=rank)

    @property
    def thinnest(self) -> list[Comparison]:
        """The closest to each limit among the values that meet it, the least margin first."""
        rooms = {c.id: it.room for c in self.results.comparisons if (it := self.margin(c)) and it.room is not None}
        met = Outcome(tuple(c for c in self.results.comparisons if c.id in rooms))
        return sorted(map(self.worst, met.by_limit), key=lambda c: rooms[c.id])

    def notable(self, group: Outcome) -> list[Comparison]:
        """Of one limit's comparisons, the worst, and any other that is not met with room to spare."""
        worst = self.worst(group)
        return [c for c in group.comparisons if c is worst or c.verdict is not Verdict.MET or self.is_thin(c)]

    def is_thin(self, comparison: Comparison) -> bool:
        margin = self.margin(comparison)
        return margin is not None and margin.thin

    @property
    def counts(self) -> dict[str, dict[str, int]]:
        def count(keys: list[str], found: Iterator[str]) -> dict[str, int]:
            return dict.fromkeys(keys, 0) | Counter(found)

        in_survey = sum(len(part.exceeded.comparisons) for section, part in self.by_section if section.is_present_state)
        verdicts = count([*Verdict], (comparison.verdict for comparison in self.results.comparisons))
        return {
            "comparisons": verdicts | {"exceeded_in_survey": in_survey},
            "findings": count([*Level], (remark.level for remark in self.findings)),
            "claims": count([*Agreement], (one.agreement for one in self.checked)),
        }

    @property
    def summary(self) -> list[Text]:
        counts = self.counts
        verdicts = counts["comparisons"]
        sentences = [self.say("count.comparisons", total=len(self.results.comparisons), **verdicts)]
        if present := verdicts["exceeded_in_survey"]:
            sentences.append(self.say("count.exceeded", present=present, predicted=verdicts["exceeded"] - present))
        if self.checked:
            sentences.append(self.say("count.claims", total=len(self.checked), **counts["claims"]))
        return [*sentences, self.say("count.findings", total=len(self.findings), **counts["findings"])]

    def _exceedance(self, section: Section, group: Outcome) -> Text:
        worst = self.worst(group)
        sentences = [
            self.say("exceeded.present" if section.is_present_state else "exceeded.predicted", **self._named(worst))
        ]
        if not section.is_present_state and worst.background_exceeds is not None:
            sentences.append(self.say("exceeded.by_background" if worst.background_exceeds else "exceeded.by_project"))
        return Text.join([*sentences, *self._others(group)], "", " ")

    def _thin_margins(self) -> Iterator[Finding]:
        thin = tuple(filter(self.is_thin, self.results.comparisons))
        for group in Outcome(thin).by_limit:
            worst = self.worst(group)
            message = Text.join([self.say("thin_margin", **self._named(worst)), *self._others(group)], "", " ")
            yield Finding("thin_margin", Level.WARNING, worst.section, message)

    def _of_claims(self) -> Iterator[Finding]:
        for one in self.checked:
            if one.message:
                level = Level.ERROR if one.agreement is Agreement.DISAGREES else Level.WARNING
                yield Finding(f"claim_{one.agreement}", level, "", one.message)

    def worst(self, group: Outcome) -> Comparison:
        """The one with the least margin."""
        return min(group.comparisons, key=lambda c: margin.amount if (margin := self.margin(c)) else 0)

    def _others(self, group: Outcome) -> list[Text]:
        worst = self.worst(group)
        others = [comparison.place for comparison in group.comparisons if comparison is not worst]
        return [self.say("also_at", places=Text.join(others, "、", "; "))] if others else []

    def _named(self, comparison: Comparison) -> dict[str, Text]:
        margin, limit = self.margin(comparison), comparison.basis
        assert margin and limit
        return {
            "section": self.section_name(self.results.sections[comparison.section]),
            "what": self.say(
                "what", subject=comparison.subject, statistic=comparison.statistic, place=comparison.place
            ),
            "value": self.say.value(self.results.values[comparison.value_id]),
            "name": limit.name,
            "limit": self.say.amount(limit.figure, limit.unit),
            "distance": self.say.amount(margin.figure.removeprefix("-"), limit.unit),
        }
