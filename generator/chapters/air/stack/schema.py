"""`air.stacks` and `air.stack_gas` in the project file."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from generator.chapters.air.point_sources import PointSourceActivity
from generator.project.block import Block, Fault
from generator.project.context import Context
from generator.project.fields import SMALLEST, Count, NonNegative, Positive, Prose, Typed, between
from generator.project.parts import Point
from generator.project.weather import NeedsStability
from models.air import annual, one_hour, plume_rise
from models.air.emission import OXYGEN_IN_AIR_PERCENT
from models.air.trials import Stacks, Trial
from models.common.units import in_km
from models.geometry import maximum
from models.weather.classes import Stability

Oxygen = Annotated[float, Field(ge=0, lt=OXYGEN_IN_AIR_PERCENT), Typed]
# A speed names its results, so two that differ only beyond the digits of an id are one.
Speed = Annotated[float, between(0.5, 30), AfterValidator(lambda speed: round(speed, 10)), Typed]
Speeds = Annotated[list[Speed], Field(min_length=1, max_length=20)]
Stabilities = Annotated[list[Stability], Field(min_length=1, max_length=10)]


class Outlet(Block):
    """An upward outlet. Gas flows are for one flue, and each flue's gas rises alone."""

    STRUCTURE_HEIGHTS = ("height_m",)

    height_m: Annotated[float, between(1, 500), Typed]
    """Height of the top above the ground."""
    flues: Count = 1
    wet_gas_m3n_h: Positive
    """Wet gas flow of one flue."""
    gas_temperature_c: Annotated[float, between(plume_rise.AMBIENT_C, 1500), Typed]
    """Temperature of the gas at the top."""
    exit_speed_m_s: Annotated[float, between(1, 200), Typed]
    """Speed of the gas at the top."""


class EmissionLimits(Block):
    """Which emission limits of the law (排出基準) the gas is compared with."""

    incinerator_t_h: Annotated[float, between(0.2, 100), Typed] | None = None
    """For a new waste incinerator with a flue for each furnace: what one furnace burns in an hour."""
    k_value: Annotated[float, between(1, 17.5), Typed] | None = None
    """The K that is set for the locality, for sulphur oxides."""

    def faults(self, context: Context) -> Iterator[Fault]:
        if not (self.incinerator_t_h or self.k_value):
            yield Fault(self.input(), "is empty. Give `incinerator_t_h`, `k_value` or both.")


class Stack(Outlet, Point, NeedsStability):
    """An outlet at a position, and what its gas holds."""

    dry_gas_m3n_h: Positive
    """Dry gas flow of one flue."""
    oxygen_percent: Oxygen
    """Oxygen in the dry gas."""
    reference_oxygen_percent: Oxygen = 12
    """The oxygen content that `concentrations` refer to."""
    concentrations: Annotated[
        dict[Literal["NOx", "SO2", "SPM", "HCl", "Hg", "dioxins"], NonNegative], Field(min_length=1)
    ]
    """Gases in ppm, SPM in g/m³N, Hg in µg/m³N, dioxins in ng-TEQ/m³N."""
    emission_limits: EmissionLimits | None = None

    def faults(self, context: Context) -> Iterator[Fault]:
        if self.has("dry_gas_m3n_h", "wet_gas_m3n_h") and self.dry_gas_m3n_h > self.wet_gas_m3n_h:
            yield Fault(self.input("dry_gas_m3n_h"), "is more than the wet gas flow. Check whether they are swapped.")
        for receptor in context.project.receptors:
            if not receptor.has("position"):
                continue
            distance = math.dist(receptor.position, self.position)
            if distance < annual.NEAREST_M:
                message = f"stands on the stack {self.id}, where the formulas have no value. Move it 1 m or more away."
                yield Fault(receptor.input(), message)
            elif distance > maximum.FARTHEST_M:
                message = f"is {in_km(distance):,.0f} km from the stack {self.id}. Give both in metres from one origin."
                yield Fault(receptor.input(), message)


class PlumeCase(Block):
    """Every stability is tried with every speed."""

    stabilities: Stabilities = Field(default_factory=lambda: [Stability.A, Stability.B])
    wind_m_s: Speeds = Field(default_factory=lambda: [1.0, 2.0, 3.0])
    """Speeds at the stack top."""


class SpreadCurve(Block):
    """σ = gamma · x^alpha, in m."""

    gamma: Annotated[float, between(SMALLEST, 1000), Typed]
    alpha: Annotated[float, between(0, 1.5), Typed]


class FumigationCase(Block):
    """None of these is shipped: take them from the NOx manual or the method statement of the assessment."""

    sigma_y: SpreadCurve
    """Carpenter's horizontal spread, as {gamma, alpha}."""
    sigma_z: SpreadCurve
    """Carpenter's vertical spread, as {gamma, alpha}."""
    eddy_conductivity_j_m_k_s: Positive
    """κ."""
    source: Prose | None = None
    """Where those figures come from."""
    wind_m_s: Speeds = Field(default_factory=lambda: [1.0, 2.0, 3.0, 4.0, 5.0, 6.0])
    """Speeds at the stack top."""

    def trials(self, stacks: Stacks, context: Context) -> list[Trial]:
        sigma_y, sigma_z = (one_hour.SpreadCurve(curve.gamma, curve.alpha) for curve in (self.sigma_y, self.sigma_z))
        model = one_hour.Fumigation(sigma_y, sigma_z, self.eddy_conductivity_j_m_k_s)
        try:
            return stacks.in_fumigation(model, self.wind_m_s)
        except one_hour.NoMaximum as error:
            remedy = "Check sigma_z, and that the conductivity is in J/(m·K·s)."
            raise context.error(self.input(), f"gives {error}. {remedy}") from None


class DownwashCase(Block):
    stabilities: Stabilities = Field(default_factory=lambda: [Stability.C, Stability.D])


class DowndraftCase(PlumeCase):
    """It is predicted only while a stack is under 2.5 times as high as a building near it."""

    stabilities: Stabilities = Field(default_factory=lambda: [Stability.C, Stability.D])
    annual_mean: bool = False
    """Whether the wake lowers the plume in the annual mean too."""


class StackGas(PointSourceActivity):
    """How the gas from `stacks` is predicted, and what the author says of it."""

    weak_wind_join_m_s: Annotated[float, between(0.5, 5), Typed] = plume_rise.WEAK_WIND_JOIN_M_S
    """The speed at which the rise in weak wind joins the CONCAWE formula."""
    unstable: PlumeCase = Field(default_factory=PlumeCase)
    """大気安定度不安定時."""
    inversion: PlumeCase = Field(default_factory=PlumeCase)
    """上層逆転層発生時."""
    fumigation: FumigationCase | None = None
    """接地逆転層崩壊時. Left out, this case is reported as not evaluated."""
    downwash: DownwashCase = Field(default_factory=DownwashCase)
    """ダウンウォッシュ時."""
    downdraft: DowndraftCase | None = None
    """ダウンドラフト時. Left out, a stack that is low enough to need it is a finding."""
