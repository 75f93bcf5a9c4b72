"""The records that make up `results.json`."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Protocol

from models.common.provenance import Record
from models.common.tables import Table
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict

FORMAT = 1
CHECKED = "checked"  # the code of a finding that the author has closed


class Entry(Protocol):
    """An entry of the project file, whose id is a step in the ids of its results."""

    @property
    def id(self) -> str: ...
    @property
    def label(self) -> Text: ...


@dataclass(frozen=True)
class Value:
    """One number, unrounded, with the figure that every table and sentence prints for it.

    It came about by `methods` from `terms`, the symbols of its `formula`, and from `uses`. Those hold references:
    the id of a value or a dataset, or `input:` and a path in the project file.
    """

    id: str
    value: float
    unit: str
    label: str
    label_en: str
    printed: str
    methods: tuple[str, ...] = ()
    formula: str | None = None
    terms: dict[str, str] = field(default_factory=dict)
    uses: tuple[str, ...] = ()
    below_detection: bool = False
    """Whether `value` is a limit of detection that the true value lies below."""

    def __str__(self) -> str:
        raise TypeError("a Value is shown by its `printed` figure")

    @property
    def ref(self) -> str:
        return self.id

    @property
    def name(self) -> Text:
        return Text(self.label, self.label_en)


@dataclass(frozen=True)
class Dataset:
    """What is not one number: the grid of a map, the points of a curve, a table of frequencies."""

    id: str
    name: Text
    content: dict[str, Any]
    uses: tuple[str, ...] = ()

    @property
    def ref(self) -> str:
        return self.id


@dataclass(frozen=True)
class Comparison:
    """A value against one limit, or the `reason` why that comparison cannot be made.

    `excess` is how far the printed value lies above the limit. `background_exceeds` is None where there is no
    background to speak of.
    """

    id: str
    value: float | None
    limit: float | None
    unit: str
    standard: str
    verdict: Verdict
    section: str
    value_id: str
    subject: Text
    statistic: Text
    place: Text
    basis: Limit | None
    reason: Text | None = None
    excess: str | None = None
    background_exceeds: bool | None = None


class Level(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True)
class Finding:
    """Something that the author or a reviewer should look at. The author closes it by its `id`."""

    code: str
    level: Level
    section: str
    message: Text
    id: str = field(default="", compare=False)

    @property
    def is_open(self) -> bool:
        return self.code != CHECKED

    @property
    def can_be_checked(self) -> bool:
        """An error has to be mended, and a text written."""
        return self.level is not Level.ERROR and self.code != "blank"


@dataclass(frozen=True)
class Section:
    """A part of a chapter. A `survey` reports the present state; any other section predicts an activity's impact.

    `measured` says that what it compares with limits was measured, as in a survey or for the soil that is to be dug.
    """

    id: str
    title: Text
    survey: bool
    measured: bool = False

    @property
    def is_present_state(self) -> bool:
        return self.survey or self.measured

    @property
    def chapter(self) -> str:
        return self.id.partition(".")[0]


@dataclass(frozen=True)
class AuthorsText:
    """A Markdown file of a statement, and the names in `files` of the images that it shows."""

    markdown: str
    images: tuple[str, ...] = ()


@dataclass(frozen=True)
class Results:
    """Everything that a report or a review needs, with no reference back to the project's files.

    `inputs` is the project with revisions merged and defaults filled in, `origins` the file and line of each input
    that was written, and `files` the SHA-256 of each file that was read. `taken` leads from each input that a chapter
    took from the site to where the site states it.
    """

    format: int
    program: str
    sections: dict[str, Section]
    values: dict[str, Value]
    comparisons: list[Comparison]
    findings: list[Finding]
    methods: dict[str, Record]
    tables: dict[str, Table]
    inputs: dict[str, Any]
    origins: dict[str, str]
    files: dict[str, str]
    datasets: dict[str, Dataset]
    taken: dict[str, str] = field(default_factory=dict)
    texts: dict[str, AuthorsText] = field(default_factory=dict)
