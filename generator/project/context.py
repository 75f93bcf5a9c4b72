"""What a block or a chapter is handed, in place of the whole study."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol, TypeVar, runtime_checkable

from generator.errors import InputError, Problem
from generator.project.block import Fault, Input
from generator.project.data_file import is_file
from generator.project.shared import Shared
from generator.project.yaml_tree import Origin
from generator.readers.machinery.files import Files
from generator.wording import Wording
from models.common.tables import Tables, shipped_names
from models.evaluation.limits import Limit, in_force

Data = TypeVar("Data", covariant=True)
Progress = Callable[[str], None]


@runtime_checkable
class Readable(Protocol[Data]):
    """A block that names data files."""

    def read(self, context: "Context") -> Data: ...


@dataclass
class Context:
    """The shared part of a project, with its files, words, tables and limits.

    `template_folders` are the project's own, the most specific first.
    """

    project: Shared
    files: Files
    origins: dict[str, Origin]
    template_folders: list[Path]
    progress: Progress = lambda step: None
    _data: dict[int, Any] = field(default_factory=dict)

    def chapter(self, key: str) -> Any:
        """A chapter's block, or None: for a part of it that needs the whole, or for odour, which takes air's stacks."""
        return getattr(self.project, key)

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
        return [self.as_judged(limit) for limit in in_force(subject, statistic, self.project.project.assessed_on)]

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
