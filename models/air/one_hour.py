"""One-hour concentration under a stack's plume in the weather that raises it most (短期高濃度).

Every speed here is the speed at the stack top, and every result is C/Q in s/m³ on the plume's axis.
"""

from dataclasses import dataclass

import numpy as np

from models.air import kernels
from models.air.annual import Release
from models.air.atmosphere import Atmosphere, widening
from models.air.plume_rise import AIR_DENSITY_G_M3, AIR_HEAT_CAPACITY_J_K_G
from models.air.relief import Skyline
from models.common.arrays import FloatArray, Floats
from models.common.units import in_km
from models.geometry import maximum
from models.weather.classes import STABILITIES, WEAK_WIND_BELOW_M_S, Stability
from models.weather.frequency import JointFrequency, class_index

MINUTES = 60.0
WIDENING_IN_AN_HOUR = widening(MINUTES)
DOWNWASH_SPEED_RATIO = 1.5


@dataclass(frozen=True)
class Plume:
    """A steady plume, trapped under an inversion at `lid_m` if given. Its σy is the chart's times `widening`.

    With a `skyline` it blows towards the highest ground at every distance, and any lid comes down with it.
    """

    stability: Stability
    wind_m_s: float
    effective_height_m: float
    lid_m: float | None = None
    widening: float = WIDENING_IN_AN_HOUR
    skyline: Skyline | None = None

    def axis_height_m(self, downwind_m: Floats) -> Floats:
        """Above the ground there."""
        he = self.effective_height_m
        return self.skyline.height_m(he, self.stability, downwind_m) if self.skyline else he

    @property
    def is_out_of_range(self) -> bool:
        """Whether the wind is too weak for the plume formula."""
        return self.wind_m_s < WEAK_WIND_BELOW_M_S

    def dilution(self, air: Atmosphere, downwind_m: FloatArray, z_m: float) -> FloatArray:
        """C/Q on the axis, `z_m` above the ground: see `kernels.plume` and `kernels.plume_under_lid`."""
        sigma_y = air.sigma_y_m(self.stability, downwind_m) * self.widening
        sigma_z = air.sigma_z_m(self.stability, downwind_m)
        he = self.axis_height_m(downwind_m)
        if self.lid_m is None:
            return kernels.plume(0.0, z_m, he, self.wind_m_s, sigma_y, sigma_z)
        lid = self.lid_m - (self.effective_height_m - he)
        return kernels.plume_under_lid(z_m, he, lid, self.wind_m_s, sigma_y, sigma_z)

    def peak(self, air: Atmosphere, z_m: float) -> maximum.AxisPeak:
        """The greatest C/Q on the axis, and how far downwind it lies."""
        return maximum.along_axis(lambda downwind_m: self.dilution(air, downwind_m, z_m))


def unstable(release: Release, stability: Stability, wind_m_s: float) -> Plume:
    """大気安定度不安定時: the plain plume."""
    return Plume(stability, wind_m_s, release.in_wind_m(wind_m_s))


def inversion(release: Release, stability: Stability, wind_m_s: float) -> Plume:
    """上層逆転層発生時: a lid just at the effective height, the lowest that the plume stays under."""
    he = release.in_wind_m(wind_m_s)
    return Plume(stability, wind_m_s, he, lid_m=he)


def downwash(release: Release, stability: Stability, exit_speed_m_s: float) -> Plume:
    """ダウンウォッシュ時: at its onset u = Vs/1.5, where ΔH = 2 (Vs/u - 1.5) D is zero for any diameter."""
    return Plume(stability, exit_speed_m_s / DOWNWASH_SPEED_RATIO, release.height_m)


@dataclass(frozen=True)
class SpreadCurve:
    """σ = γ x^α, in m."""

    gamma: float
    alpha: float

    def __call__(self, downwind_m: Floats) -> Floats:
        return self.gamma * downwind_m**self.alpha


class NoMaximum(ValueError):
    """The inversion breaks up too far away, as it does with a conductivity in the wrong unit."""


@dataclass(frozen=True)
class FumigationPeak:
    """He, Lf and Xmax, and the C/Q there."""

    effective_height_m: float
    mixing_height_m: float
    distance_m: float
    dilution: float


@dataclass(frozen=True)
class Fumigation:
    """接地逆転層崩壊時: a plume held in stable air is mixed to the ground as the inversion breaks up.

    `sigma_y` and `sigma_z` are Carpenter's curves, and `eddy_conductivity_j_m_k_s` is κ.
    """

    sigma_y: SpreadCurve
    sigma_z: SpreadCurve
    eddy_conductivity_j_m_k_s: float

    def peak(self, release: Release, wind_m_s: float) -> FumigationPeak:
        """C/Q = 1/(√(2π) σyf u Lf) at Xmax = u ρ Cp (Lf² - H0²)/(4κ), if that lies within reach."""
        he = release.in_wind_m(wind_m_s)

        def mixing_height_m(x: Floats) -> Floats:
            return 1.1 * (he + 2.15 * self.sigma_z(x))

        def x_max(x: Floats) -> Floats:
            heating = AIR_DENSITY_G_M3 * AIR_HEAT_CAPACITY_J_K_G * (mixing_height_m(x) ** 2 - release.height_m**2)
            return wind_m_s * heating / (4 * self.eddy_conductivity_j_m_k_s)

        # Lf grows with x, so the iteration climbs from the stack to the nearest solution.
        x, before = float(x_max(0.0)), 0.0
        while x - before > 1e-9 * x:
            if x > maximum.FARTHEST_M:
                raise NoMaximum(f"no maximum within {in_km(maximum.FARTHEST_M):g} km")
            x, before = float(x_max(x)), x
        sigma_yf, lf = self.sigma_y(x) + 0.47 * he, float(mixing_height_m(x))
        return FumigationPeak(he, lf, x, float(1 / (np.sqrt(2 * np.pi) * sigma_yf * wind_m_s * lf)))


@dataclass(frozen=True)
class Occurrence:
    """How often the weather of a case is observed, given the speeds at the stack top."""

    weather: JointFrequency
    anemometer_height_m: float
    stack_height_m: float
    air: Atmosphere

    def near(self, stability: Stability, wind_m_s: float) -> float:
        """The share of the time in the stability class and the observed speed class that hold this speed."""
        row = STABILITIES.index(stability)
        column = self._observed_class(stability, wind_m_s)
        return float(self.weather.calm[:, row].sum() if column < 0 else self.weather.wind[:, row, column].sum())

    def at_most(self, stability: Stability, wind_m_s: float) -> float:
        """An upper bound on the share of the time at this speed or more: its whole speed class and those above."""
        column = max(self._observed_class(stability, wind_m_s), 0)
        return float(self.weather.wind[:, STABILITIES.index(stability), column:].sum())

    def counted_from_m_s(self, stability: Stability, wind_m_s: float) -> float:
        """The lowest observed speed that `at_most` counts."""
        return self.weather.speed_classes[max(self._observed_class(stability, wind_m_s), 0)].low_m_s

    def observed_speed_m_s(self, stability: Stability, wind_m_s: float) -> float:
        """A speed at the stack top, taken down to the anemometer by the power law."""
        return wind_m_s * self.air.wind_factor(stability, self.stack_height_m, self.anemometer_height_m)

    def _observed_class(self, stability: Stability, wind_m_s: float) -> int:
        observed = np.array([self.observed_speed_m_s(stability, wind_m_s)])
        return int(class_index(observed, self.weather.speed_classes)[0])
