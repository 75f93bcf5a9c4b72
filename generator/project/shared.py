"""The project file without its chapters."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Self

import numpy as np
from pydantic import Field

from generator.project.airfield import Airfield
from generator.project.background import Background
from generator.project.base_map import BaseMap
from generator.project.block import Block, Fault
from generator.project.buildings import Building
from generator.project.checked import Checked
from generator.project.coefficients import Replacement
from generator.project.data_file import is_file
from generator.project.fields import Count, Day, Id, ProjectPath, Prose, Typed
from generator.project.follow_up import FollowUp
from generator.project.origin import Origin
from generator.project.parts import Chapter, Point, Polygon, Receptor
from generator.project.roads import Road
from generator.project.selection import Selection
from generator.project.statement import Statement
from generator.project.terrain import Terrain
from generator.project.traffic import TrafficCount
from generator.project.weather import Weather
from models.common.rounding import Rounding

if TYPE_CHECKING:
    from generator.project.context import Context

FORMAT = 2


class About(Block):
    """What the cover says."""

    name: Prose
    """The name of the undertaking (事業の名称)."""
    assessed_on: Day
    """The date of the assessment, which selects the limits in force."""
    proponent: Prose | None = None
    """Who carries it out (事業者)."""
    representative: Prose | None = None
    """The title and name of the proponent's representative (代表者の氏名)."""
    address: Prose | None = None
    """The proponent's main office (主たる事務所の所在地)."""
    consultant: Prose | None = None
    """Who was commissioned to make the assessment (委託先)."""
    consultant_representative: Prose | None = None
    """The title and name of the consultant's representative."""
    consultant_address: Prose | None = None
    """The consultant's main office."""
    fictional: bool = False
    """Whether the cover says that the project is made up."""
    reason_for_change: Prose | None = None
    """Why this revision was made (変更の理由), for the 新旧対照表. It holds only for the file that states it."""


class Site(Block):
    boundary: Polygon
    """The corners of the site (対象事業実施区域), each as [east_m, north_m]."""
    boundary_points: list[Point] = Field(default_factory=list)
    """Places on the boundary at which noise, vibration and dust are predicted."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        if np.linalg.matrix_rank(np.subtract(self.boundary, self.boundary[0])) < 2:
            yield Fault(self.input("boundary"), "encloses no area. Give three or more corners that are not in line.")


class Fonts(Block):
    """TrueType or OpenType files to use in place of Noto Serif JP and Noto Sans JP."""

    serif: ProjectPath | None = None
    """For the body (明朝)."""
    sans: ProjectPath | None = None
    """For headings, tables and figures (ゴシック)."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        for key, file in (("serif", self.serif), ("sans", self.sans)):
            if file and not is_file(context.files.root / file):
                yield Fault(self.input(key), f"there is no file {file}. Give the path of a .ttf or .otf file.")


class Paragraph(Block):
    """The author's own text, added to the generated text under a heading."""

    id: Id
    under: str
    """The id of the heading, such as air.stack.evaluation."""
    text: Prose
    """Plain text. A blank line starts a paragraph, and [[a.value.id]] prints that result with its unit."""


class Report(Block):
    title: Prose | None = None
    """The kind of document, such as 環境影響評価準備書. Left out, it is 環境影響評価書."""
    part: Count = 6
    """The 6 of 6.1."""
    rounding: Rounding = Rounding.HALF_UP
    """half_up (四捨五入) or half_even (JIS Z 8401 rule A)."""
    whole_decibels: bool = True
    """Whether noise, vibration and Lden are printed and judged in whole decibels, rather than judged unrounded."""
    fonts: Fonts = Field(default_factory=Fonts)
    paragraphs: list[Paragraph] = Field(default_factory=list)


class Shared(Block):
    """What the chapters share. The whole project adds a field for each chapter."""

    format: Annotated[int, Typed]
    """The version of this file's format: 2. Format 1 is read too."""
    project: About
    """Its name and the date of the assessment."""
    report: Report = Field(default_factory=Report)
    statement: Statement | None = None
    origin: Origin | None = None
    base_map: BaseMap | None = None
    terrain: Terrain | None = None
    site: Site | None = None
    buildings: list[Building] = Field(default_factory=list)
    receptors: list[Receptor] = Field(default_factory=list)
    weather: Weather | None = None
    traffic: list[TrafficCount] = Field(default_factory=list)
    roads: list[Road] = Field(default_factory=list)
    airfield: Airfield | None = None
    background: Background = Field(default_factory=dict)
    """Annual means in the air without the project, in the unit of each standard."""
    background_one_hour: Background = Field(default_factory=dict)
    """What one-hour contributions are added to, in the same units."""
    background_source: Prose | None = None
    """Where the backgrounds come from."""
    coefficients: list[Replacement] = Field(default_factory=list)
    selection: list[Selection] = Field(default_factory=list)
    follow_up: list[FollowUp] = Field(default_factory=list)
    checked: list[Checked] = Field(default_factory=list)

    @property
    def chapters(self) -> dict[str, Chapter]:
        return {key: part for key in type(self).model_fields if isinstance(part := getattr(self, key), Chapter)}

    @property
    def chapter_numbers(self) -> dict[str, int]:
        numbers: dict[str, int] = {}
        number = 0
        for key, chapter in self.chapters.items():
            number = numbers[key] = chapter.number or number + 1
        return numbers

    def only(self, *chapters: str) -> Self:
        """The places and things that chapters share, and these chapters alone."""
        others = [key for key in (*self.chapters, "background", "background_one_hour") if key not in chapters]
        return self.model_copy(update=dict.fromkeys(others))

    def faults(self, context: "Context") -> Iterator[Fault]:
        if not 1 <= self.format <= FORMAT:
            yield Fault(self.input("format"), f"this asesu reads formats 1 to {FORMAT}. Write one, or upgrade asesu.")
        if not self.chapters:
            yield Fault(self.input(), "there is nothing to assess. Add a chapter, such as `air`.")
        numbers = self.chapter_numbers
        for key, chapter in self.chapters.items():
            if chapter.number and list(numbers.values()).count(numbers[key]) > 1:
                yield Fault(chapter.input("number"), "another chapter has this number. Give each its own.")
