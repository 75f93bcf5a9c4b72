"""A diff for a reader who has never seen the project file: what changed, why, and to what effect. All is in words."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from generator.results.input_tree import is_entry, is_file, lineage
from generator.results.records import Comparison, Results, Section
from generator.review.check.phrases import Phrases
from generator.review.diff.changes import PLACES, Diff
from generator.review.diff.headlines import Headline, headlines
from generator.review.diff.inputs import REASON, Change, data_files, origin
from generator.study.labels import CITED, FILE_KEYS, Labels, is_prose
from generator.wording import Wording
from models.common.text import Language, Text
from models.evaluation.limits import Verdict

WORKING_NOTES = "checked"  # the author's record of closed findings, which is no change to the project


@dataclass(frozen=True)
class Edit:
    """One thing that was changed. With no `old`, `new` says what was done to it. `origin` is its file and line."""

    name: Text
    old: Text | None
    new: Text
    origin: str | None = None


@dataclass(frozen=True)
class Flip:
    """The places at which the verdict on one limit changed in one way."""

    section: Section
    what: Text
    places: list[Text]
    old: Verdict | None
    new: Verdict | None


@dataclass(frozen=True)
class Digest:
    diff: Diff
    words: Wording

    def say(self, key: str, /, **fields: object) -> Text:
        return self.words[f"diff.{key}"].format(**fields)

    @property
    def reason(self) -> Text | None:
        """One that the new side inherits, or that the old side has too, is the reason for an earlier change."""
        old, new = (_stated_reason(side) for side in (self.diff.old, self.diff.new))
        file, own_file = ((self.diff.new.origins.get(path) or "").rpartition(":")[0] for path in (REASON, ""))
        return new if new != old and file == own_file else None

    @cached_property
    def edits(self) -> list[Edit]:
        edits = [*self._inputs(), *self._files(), *self._grounds()]
        return list({(edit.name, edit.old, edit.new): edit for edit in edits}.values())

    @cached_property
    def flips(self) -> list[Flip]:
        """New exceedances come first."""
        sections = self.diff.old.sections | self.diff.new.sections
        flips: dict[tuple[object, ...], Flip] = {}
        for change in self.diff.verdicts:
            it, (old, new) = change.latest, (side.verdict if side else None for side in (change.old, change.new))
            flip = Flip(sections[it.section], self._compared(it), [], old, new)
            places = flips.setdefault((flip.section, flip.what, old, new), flip).places
            places += [] if it.place in places else [it.place]
        return list(flips.values())

    @cached_property
    def headlines(self) -> list[Headline]:
        return headlines(self.diff.old, self.diff.new, self.words)

    @property
    def barely_moved(self) -> list[Text]:
        """The factors in which some printed figure or map changed, came or went, but no headline did."""
        return [self.factor(chapter) for chapter in self._without_headlines if chapter in self._touched]

    @property
    def unmoved(self) -> list[Text]:
        return [self.factor(chapter) for chapter in self._without_headlines if chapter not in self._touched]

    @property
    def has_unexplained(self) -> bool:
        """Whether a printed figure moved although nothing that it depends on did."""
        return any(group.shown for group in self.diff.groups if not group.causes)

    def factor(self, chapter: str) -> Text:
        return self.words.get(f"section.{chapter}", Text.of(chapter))

    @cached_property
    def _labels(self) -> Labels:
        return Labels(self.words, (self.diff.old.inputs, self.diff.new.inputs))

    @property
    def _without_headlines(self) -> list[str]:
        told = {headline.section.chapter for headline in self.headlines}
        told |= {change.latest.section.partition(".")[0] for change in self.diff.verdicts}
        chapters = dict.fromkeys(it.chapter for it in (self.diff.new.sections | self.diff.old.sections).values())
        return [chapter for chapter in chapters if chapter not in told]

    @cached_property
    def _touched(self) -> set[str]:
        diff = self.diff
        moved = [change for group in diff.groups if group.causes != (PLACES,) for change in group.shown]
        maps = [change for group in diff.groups for change in group.datasets]
        changes: list[Change[Any]] = [*moved, *maps, *diff.one_sided, *diff.comparisons]
        return {change.key.partition(".")[0] for change in changes}

    def _inputs(self) -> Iterator[Edit]:
        """What a measure changes is stored under the measure and also where it takes effect. It is told there."""
        paths = {above for change in self.diff.inputs for above in lineage(change.key)}
        for change in self.diff.inputs:
            _, is_of_measure, effect = change.key.partition("].changes")
            is_told_elsewhere = is_of_measure and (not effect or effect.lstrip(".") in paths)
            if not is_told_elsewhere and lineage(change.key)[-1] != WORKING_NOTES:
                yield Edit(self._name(change.key), *self._sides(change), origin(self.diff.new, change.key))

    def _name(self, path: str) -> Text:
        """A project's own coefficients go by the title of the table that they replace."""
        name = self._labels.name(path)
        for key, method in (self.diff.old.methods | self.diff.new.methods).items():
            if path.startswith(f"coefficients[{key}]"):
                return Text(name.ja.replace(key, method.title.ja), name.en.replace(key, method.title.en))
        return name

    def _sides(self, change: Change[Any]) -> tuple[Text | None, Text]:
        old = self._with_results(self._labels.value(change.key, change.old), self.diff.old)
        new = self._with_results(self._labels.value(change.key, change.new), self.diff.new)
        if change.kind == "removed" and (is_entry(change.old) or is_file(change.old)):
            return None, self.say("edit.removed")
        if change.kind == "added" and (is_entry(change.new) or is_file(change.new)):
            return None, self.say("edit.added") if is_file(change.new) else self.say("edit.added_with", what=new)
        if old == new:
            return None, self.say("edit.replaced" if change.key.rpartition(".")[2] in FILE_KEYS else "edit.revised")
        if is_prose(change.old) and is_prose(change.new):  # if it changed in one language only, that one is quoted
            lang: Language | None = "en" if old.ja == new.ja else "ja" if old.en == new.en else None
            return (Text.of(old[lang]), Text.of(new[lang])) if lang else (old, new)
        return old, new

    def _with_results(self, text: Text, results: Results) -> Text:
        """An author's text as the report prints it, with a figure for each result that it cites."""
        phrases = Phrases(self.words)
        figures = {
            key: phrases.value(results.values[key]) for key in CITED.findall(text.ja + text.en) if key in results.values
        }

        def filled(lang: Language) -> str:
            return CITED.sub(lambda cited: figures[cited[1]][lang] if cited[1] in figures else "…", text[lang])

        return Text(filled("ja"), filled("en"))

    def _files(self) -> Iterator[Edit]:
        """Those whose content changed under an input that did not."""
        changed = {change.key.removesuffix(".file") for change in self.diff.inputs}
        naming = [data_files(self.diff.old), data_files(self.diff.new)]
        for file in self.diff.files:
            for path in (path for side in naming for path in side.get(file.key, ())):
                if changed.isdisjoint(lineage(path)):
                    is_authors = file.key in self.diff.old.texts | self.diff.new.texts
                    done = self.say("edit.revised" if is_authors else "edit.replaced")
                    yield Edit(self._name(path), None, done, file.key)

    def _grounds(self) -> Iterator[Edit]:
        """Limits are not among them: a headline gives both figures of one that changed."""
        diff = self.diff
        records = diff.old.methods | diff.new.methods
        own = {change.key.partition("]")[0] for change in diff.inputs}
        for key in [it.key for it in diff.tables] + [it.key for it in diff.reworked_methods]:
            if key in records and f"coefficients[{key}" not in own:
                yield Edit(self.say("edit.method", title=records[key].title), None, self.say("edit.revised"))
        if diff and diff.old.program != diff.new.program:
            yield Edit(self.say("program"), Text.of(diff.old.program), Text.of(diff.new.program))

    def _compared(self, it: Comparison) -> Text:
        name = self.say("compared", subject=it.subject, statistic=it.statistic)
        return self.say("under_limit", name=name, limit=it.basis.name) if it.basis else name


def _stated_reason(results: Results) -> Text | None:
    match results.inputs:
        case {"project": {"reason_for_change": {"ja": str(ja), "en": str(en)}}}:
            return Text(ja, en)
    return None
