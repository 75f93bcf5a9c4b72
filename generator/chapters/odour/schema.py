"""`odour` in the project file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from generator.chapters.air.stack.schema import DownwashCase, FumigationCase, Outlet, PlumeCase, Stack
from generator.chapters.laboratory.schema import Qualitative, Sampling
from generator.chapters.odour.substances import ANALYTES
from generator.errors import suggest
from generator.project.block import Block, Entry, Fault
from generator.project.context import Context
from generator.project.data_file import DataFile
from generator.project.fields import Number, Positive, Prose, Typed, between
from generator.project.parts import Activity, Chapter, Point
from generator.readers.machinery.faults import Faults
from generator.readers.subjects.laboratory import Result, read_results
from generator.readers.subjects.sampling_weather import Conditions, read_conditions
from models.odour import odour
from models.odour.odour import Substance


class BoundaryLimits(Block):
    """The limits on the site boundary (1号基準), which the prefecture or the city sets within the legal range."""

    index: Annotated[int, between(odour.LOWEST_INDEX, odour.HIGHEST_INDEX), Typed] | None = None
    """The odour index."""
    intensity: Number | None = None
    """2.5, 3 or 3.5: every substance is held to its concentration at this odour intensity."""
    concentrations_ppm: dict[Substance, Positive] = Field(default_factory=dict)
    """The limits of single substances, which come before `intensity`."""
    substances_for_reference: bool = False
    """Whether the substances are not regulated here, and their limits are only reference values (参考値)."""
    area: Prose | None = None
    """The class of regulated area that the site is in."""
    source: Prose | None = None
    """The notice that sets the limits."""

    @property
    def has_substances(self) -> bool:
        return self.intensity is not None or bool(self.concentrations_ppm)

    def faults(self, context: Context) -> Iterator[Fault]:
        if self.substances_for_reference and not self.has_substances:
            yield from self.has_no_use_for("substances_for_reference", because="no substance has a limit")
        if self.index is None and not self.has_substances:
            yield Fault(self.input(), "sets no limit. Give `index`, `intensity` or `concentrations_ppm`.")
        if self.intensity is not None and self.intensity not in odour.INTENSITY_COLUMNS:
            yield Fault(self.input("intensity"), "is not an intensity that limits are set at. Use 2.5, 3 or 3.5.")
        for substance, ppm in self.concentrations_ppm.items():
            lowest, _, highest = (odour.boundary_limit_ppm(substance, step) for step in odour.INTENSITY_COLUMNS)
            if not lowest <= ppm <= highest:
                message = f"{ppm:g} is outside the legal range of {lowest:g} to {highest:g} ppm. Check the notice."
                yield Fault(self.input("concentrations_ppm", substance), message)


@dataclass(frozen=True)
class Sampled:
    results: list[Result]
    weather: dict[str, Conditions]


class OdourSample(Entry):
    """One round of sampling, over any of the points."""

    table: DataFile
    """The odour index, and the substances in ppm."""
    weather: DataFile | None = None
    """The sky, temperature, humidity and wind at each point. It may be the same file as `table`."""

    def read(self, context: Context) -> Sampled:
        assert context.chapter("odour")
        assert context.chapter("odour").survey
        points = [point.id for point in context.chapter("odour").survey.points]
        files, found, analytes = context.files, Sampled([], {}), [*ANALYTES.values()]
        with Faults() as faults:
            with faults.catch():
                found.results.extend(read_results(files, self.table.path(context), self.table, analytes, points))
            with faults.catch():
                if self.weather:
                    found.weather.update(read_conditions(files, self.weather.path(context), self.weather, points))
        return found


class OdourSurvey(Sampling):
    points: Annotated[list[Point], Field(min_length=1)]
    """Where the air was sampled. The tables name them by id."""
    samples: Annotated[list[OdourSample], Field(min_length=1)]


class GasOdour(Block):
    index: Annotated[float, between(0, 100), Typed] | None = None
    """The odour index of the gas."""
    concentrations_ppm: dict[Substance, Annotated[Positive, Field(le=1e6)]] = Field(default_factory=dict)
    """In the wet gas as it leaves, with no correction for oxygen."""
    f_max_s_m3n: Positive | None = None
    """Fmax by table 3 of the Act's rules, for the index limit of an outlet of 15 m or more."""
    derive_f_max: bool = False
    """Whether, without `f_max_s_m3n`, the highest C/Q of this chapter's plumes stands in for it."""
    diameter_m: Positive | None = None
    """Of one flue, for the index limit of an outlet under 15 m."""


class OdourStack(GasOdour, Entry):
    """The stack of this id in `air.stacks`, unless it has an `outlet` of its own."""

    outlet: Outlet | None = None
    building_height_m: Annotated[float, between(0, 500), Typed] | None = None
    """Of the tallest building nearby (周辺最大建物); 0 if there is none."""

    def gas(self, context: Context) -> Outlet:
        return self.outlet or _air_stacks(context)[self.id]

    def faults(self, context: Context) -> Iterator[Fault]:
        if self.index is None and not self.concentrations_ppm:
            yield Fault(self.input(), "emits no odour. Give `index`, `concentrations_ppm` or both.")
        known = _air_stacks(context)
        if self.id in known:
            yield from self.has_no_use_for("outlet", because=f"the stacks already describe {self.id}")
        elif not self.outlet:
            remedy = f"{suggest(self.id, known)} Or give it an `outlet`." if known else "Give it an `outlet`."
            yield Fault(self.input(), f"is not among the stacks. {remedy}")


def _air_stacks(context: Context) -> dict[str, Stack]:
    return {stack.id: stack for stack in context.chapter("air").stacks} if context.chapter("air") else {}


class StackOdour(Activity):
    """Odour in the gas from stacks."""

    stacks: Annotated[list[OdourStack], Field(min_length=1)]
    source: Prose | None = None
    """Where the odour of the gas comes from, such as a guarantee or a similar plant."""
    averaging_time_s: Annotated[float, between(1, 180), Typed] = 30
    averaging_exponent: Annotated[float, between(0, 1), Typed] = 0.7
    """The p of σy(t) = σy(3 min) (t / 3 min)^p."""
    unstable: PlumeCase = Field(default_factory=PlumeCase)
    """大気安定度不安定時."""
    inversion: PlumeCase = Field(default_factory=PlumeCase)
    """上層逆転層発生時."""
    fumigation: bool = False
    """Whether 接地逆転層崩壊時 is tried too, as `air.stack_gas.fumigation` describes it."""
    downwash: DownwashCase = Field(default_factory=DownwashCase)
    """ダウンウォッシュ時."""

    def fumigation_case(self, context: Context) -> FumigationCase | None:
        air = context.chapter("air")
        return air.stack_gas.fumigation if air and self.fumigation else None

    def faults(self, context: Context) -> Iterator[Fault]:
        if self.fumigation and not self.fumigation_case(context):
            message = "needs the spreads and the eddy conductivity. Give them under air.stack_gas.fumigation."
            yield Fault(self.input("fumigation"), message)


class Odour(Chapter):
    """Offensive odour (悪臭)."""

    limits: BoundaryLimits
    survey: OdourSurvey | None = None
    stack_gas: StackOdour | None = None
    leakage: Qualitative | None = None
    """Odour that leaks from the plant (施設からの漏洩)."""
