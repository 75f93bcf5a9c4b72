"""A loaded project, and the running of its chapters."""

from dataclasses import dataclass, field, replace
from importlib import import_module, metadata

from generator.chapters.contradictions import note_contradictions
from generator.chapters.heights import note_doubtful_heights
from generator.chapters.overview.findings import note_gaps_in_statement
from generator.chapters.terrain import record_terrain
from generator.project.context import Context
from generator.project.parts import Activity, Chapter
from generator.project.stated import Stated
from generator.project.statement import MarkdownFile
from generator.results import records
from generator.results.printing import Printer
from generator.results.recorder import Recorder, Scope
from generator.site.description import record_description
from generator.site.effects import record_effects
from generator.site.findings import note_handover
from generator.site.measures import key_of
from generator.study.checked import close_checked
from generator.study.schema import Project
from models.common import provenance
from models.common.tables import shipped_names


@dataclass
class Study(Context):
    """`without` has, for each measure that changes inputs, the study of the project that lacks it alone."""

    project: Project
    stated: Stated = field(default_factory=Stated)
    without: dict[str, "Study"] = field(default_factory=dict)

    def assess(self) -> records.Results:
        """Run every chapter."""
        recorder = self._run(self.project.chapters)
        changing = [measure for measure in self.project.measures if measure.id in self.without]
        record_effects(recorder, [(one, self.without[one.id].run_sections(one.serves)) for one in changing])
        if self.project.terrain:
            record_terrain(self, self.project.terrain, recorder)
        if self.project.statement:
            record_description(self, self.project, recorder)
        note_handover(self, self.project, self.stated, recorder)
        self._note_idle_tables(recorder)
        note_doubtful_heights(self.project, recorder)
        note_gaps_in_statement(self.project, recorder)
        note_contradictions(self, recorder)
        close_checked(self.project.checked, recorder)
        return records.Results(
            format=records.FORMAT,
            program=f"asesu {metadata.version('asesu')}",
            sections=recorder.sections,
            values=recorder.values,
            comparisons=recorder.comparisons,
            findings=recorder.findings,
            methods=recorder.cited,
            tables={name: self.tables[name] for name in shipped_names() if name in recorder.cited},
            inputs=self.project.model_dump(mode="json"),
            origins={path: str(origin) for path, origin in self.origins.items()},
            files=dict(sorted(self.files.hashes.items())),
            datasets=recorder.datasets,
            taken=self.stated.copied | self.stated.derived,
            texts={it.file: self.read(it) for it in self.project.walk() if isinstance(it, MarkdownFile)},
        )

    def run_sections(self, sections: list[str]) -> Recorder:
        """These sections and the surveys of their chapters. A combination needs the other sections too."""
        chapters = {}
        for name, chapter in self.project.chapters.items():
            if wanted := [key_of(section) for section in sections if section.startswith(f"{name}.")]:
                others = [key for key, block in chapter if isinstance(block, Activity) and key not in wanted]
                chapters[name] = chapter.model_copy(update={} if "combined" in wanted else dict.fromkeys(others))
        return replace(self, project=self.project.model_copy(update=chapters))._run(chapters)

    def _run(self, chapters: dict[str, Chapter]) -> Recorder:
        report = self.project.report
        recorder = Recorder(self.words, Printer(report.rounding, report.whole_decibels), self._records())
        for key, chapter in chapters.items():
            import_module(f"generator.chapters.{key}.assess").assess(chapter, self, recorder)
        return recorder

    def _note_idle_tables(self, recorder: Recorder) -> None:
        first = next(iter(recorder.sections))
        for own in self.project.coefficients:
            if own.id not in recorder.cited:
                Scope(recorder, first, first, ()).find(records.Level.WARNING, "unused", key=own.input().path)

    def _records(self) -> dict[str, provenance.Record]:
        known = dict(provenance.records())
        for own in self.project.coefficients:
            known[own.id] = replace(known[own.id], source=own.source, standing=provenance.Standing.SUPPLIED)
        return known
