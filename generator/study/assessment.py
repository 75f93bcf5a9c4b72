"""A loaded project, and the running of its chapters."""

from dataclasses import dataclass, replace
from importlib import import_module, metadata

from generator.chapters.contradictions import note_contradictions
from generator.chapters.heights import note_doubtful_heights
from generator.project.context import Context
from generator.results import records
from generator.results.printing import Printer
from generator.results.recorder import Recorder, Scope
from generator.study.schema import Project
from models.common import provenance
from models.common.tables import shipped_names


@dataclass
class Study(Context):
    project: Project

    def assess(self) -> records.Results:
        """Run every chapter."""
        report = self.project.report
        recorder = Recorder(self.words, Printer(report.rounding, report.whole_decibels), self._records())
        for key, chapter in self.project.chapters.items():
            import_module(f"generator.chapters.{key}.assess").assess(chapter, self, recorder)
        self._note_idle_tables(recorder)
        note_doubtful_heights(self.project, recorder)
        note_contradictions(self, recorder)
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
        )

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
