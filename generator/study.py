"""A loaded project, and the running of its chapters."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib import import_module, metadata
from pathlib import Path
from typing import Any, Protocol, TypeVar, runtime_checkable

from generator.chapters.heights import note_doubtful_heights
from generator.errors import InputError, Problem
from generator.project.block import Fault, Input
from generator.project.data_file import is_file
from generator.project.schema import Project
from generator.project.yaml_tree import Origin
from generator.readers.machinery.files import Files
from generator.results import records
from generator.results.printing import Printer
from generator.results.recorder import Recorder, Scope
from generator.wording import Wording
from models import provenance
from models.limits import Limit, versions
from models.tables import Tables, shipped_names

Data = TypeVar("Data", covariant=True)
Progress = Callable[[str], None]


@runtime_checkable
class Readable(Protocol[Data]):
    """A block that names data files."""

    def read(self, study: "Study") -> Data: ...


@dataclass
class Study:
    """A project with its files. `template_folders` are the project's own, the most specific first."""

    project: Project
    files: Files
    origins: dict[str, Origin]
    template_folders: list[Path]
    progress: Progress = lambda step: None
    _data: dict[int, Any] = field(default_factory=dict)

    def read(self, block: Readable[Data]) -> Data:
        """What a block's files hold. They are read once, while the project is validated."""
        if id(block) not in self._data:
            self._data[id(block)] = block.read(self)
        return self._data[id(block)]

    @cached_property
    def words(self) -> Wording:
        return Wording.load(self.template_folders)

    @cached_property
    def tables(self) -> Tables:
        own = [table for table in self.project.coefficients if table.id in shipped_names()]
        return Tables({table.id: self.read(table) for table in own if is_file(table.table.path(self))})

    def limits(self, subject: str, statistic: str) -> list[Limit]:
        """The national limits in force on the date of the assessment."""
        day = self.project.project.assessed_on
        return [self.as_judged(limit) for limit in versions(subject, statistic) if limit.in_force_on(day)]

    def as_judged(self, limit: Limit) -> Limit:
        """A limit on noise or vibration judges the unrounded level in a project that declines whole decibels."""
        if limit.is_on_level and not self.project.report.whole_decibels:
            return replace(limit, judged_decimals=None)
        return limit

    def problem(self, fault: Fault) -> Problem:
        """A fault at the line of its input or, if that is not written, of the nearest block that is."""
        path = fault.at.path
        while path not in self.origins:
            path = re.sub(r"(\.|^)[^.\[\]]*$|\[[^\[]*\]$|.$", "", path, count=1)
        return self.origins[path].problem(fault.message, fault.at.path)

    def error(self, at: Input, message: str) -> InputError:
        return InputError(self.problem(Fault(at, message)))

    def assess(self) -> records.Results:
        """Run every chapter."""
        report = self.project.report
        recorder = Recorder(self.words, Printer(report.rounding, report.whole_decibels), self._records())
        for key in self.project.chapters:
            import_module(f"generator.chapters.{key}.assess").assess(self, recorder)
        self._note_idle_tables(recorder)
        note_doubtful_heights(self.project, recorder)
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
