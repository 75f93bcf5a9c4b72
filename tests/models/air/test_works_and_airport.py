"""The sums of machines, dust and an airport. Each expected value is a closed form or a plain loop, as its test says."""

import math
from itertools import product

import numpy as np
import pytest

from models.air import airport as inventory
from models.air import dust, machines, shapes
from models.air.aircraft import Engines, Power, ground_run_g
from models.air.annual import AnnualModel, PointSource, Release
from models.air.one_hour import Plume
from models.air.pollutants import Pollutant
from models.traffic.airfield import Movements, TimeBand, is_balanced
from models.weather import working_hours
from models.weather.classes import Stability
from models.weather.frequency import JointFrequency
from models.weather.mean_rose import MeanRose

NOX = Pollutant.NOX
DAY, NIGHT = TimeBand(7, 22), TimeBand(22, 7)
FLIGHTS = [Movements("r", "A", NIGHT, 1), Movements("r", "A", DAY, 4), Movements("r", "B", DAY, 5)]
WEATHER = JointFrequency.from_percent(
    {"stability": ["B", "D"], "speed_m_s": ["2.0-2.9"] * 2, "N": [30, 60], "calm": [0, 10]}
)


def test_a_machine_s_emission_in_closed_form():
    assert machines.emission_g_h("NOx", 100, 0.15, "tier1") == pytest.approx(100 * 8.0 * 830 * 0.15 / 239)


@pytest.mark.parametrize(
    "wrong",
    [{"rated_power_kw": math.nan}, {"rated_power_kw": 0}, {"fuel_l_kwh": 15}, {"tier": "tier4"}, {"pollutant": "fuel"}],
)
def test_a_machine_outside_the_range_is_refused(wrong):
    with pytest.raises(ValueError, match=r"must be|Use"):
        machines.emission_g_h(
            **{"pollutant": "NOx", "rated_power_kw": 100, "fuel_l_kwh": 0.15, "tier": "tier1"} | wrong
        )


@pytest.mark.parametrize(
    ("counted", "amount"), [("machines_per_day", 1.5), ("machine_days", 30), ("machine_hours", 240)]
)
def test_a_year_in_closed_form_however_the_schedule_counts(counted, amount):
    duty = machines.Duty([amount] * 14, counted, 8, 20, {NOX: 500})
    year = machines.year_of([duty, duty], NOX, range(1, 13))
    assert (year.hours, year.kg, duty.at_once[0]) == (2 * 12 * 240, 2880, 2)
    assert year.rate == pytest.approx(523 * 2_880_000 / 31_536_000)
    assert machines.percent_of_year(8, 20) == pytest.approx(100 * 1920 / 8760)


def test_by_hand_a_worst_year_that_straddles_two_phases_is_missed():
    monthly = np.array([1.0] * 6 + [2.0] * 12 + [1.0] * 6)
    assert machines.missed_year(monthly, [range(12), range(12, 24)]) == range(6, 18)
    assert machines.missed_year(monthly, [range(18), range(18, 24)]) is None


def test_the_worst_hour_agrees_with_a_loop_over_months_and_winds():
    rng = np.random.default_rng(2)
    counts, dilutions, months = rng.integers(0, 5, (3, 9)), list(rng.random((3, 16))), range(2, 7)
    duties = [machines.Duty(row.tolist(), "machines_per_day", 8, 20, {NOX: 360}) for row in counts]
    value, month, sector = max(
        (sum(52.3 * counts[row, month] * dilutions[row][sector] for row in range(3)), month, sector)
        for month, sector in product(months, range(16))
    )
    worst = machines.worst_hour(duties, dilutions, Pollutant.NO2, months)
    assert (worst.month, worst.from_deg) == (month, 22.5 * sector)
    assert (worst.concentration, worst.emission) == pytest.approx((value, 52.3 * counts[:, month].sum()))
    assert [Plume(Stability.D, speed, 3).is_out_of_range for speed in (0.9, 1.0)] == [True, False]


def test_dust_fall_in_closed_form():
    """Ground between two lines across a sector has ∬ dx dθ / x = π/8 · ln(far/near)."""
    wind = MeanRose(0.5 * np.eye(16)[0], np.full(16, 2.0), 0.5)
    area = dust.Ground.within([(-50, 20), (50, 20), (50, 80), (-50, 80)]).dust_fall((0, 0), wind, 17_000, 2, 3, 20)
    lane = dust.Ground.along([(-50, 5.25), (50, 5.25)]).dust_fall((0, 0), wind, 0.23, 2, 100, 20)
    assert area == pytest.approx(17_000 * 3 * 20 / 6000 * 0.5 / 2 * math.pi / 8 * math.log(4))
    assert lane == pytest.approx(0.23 * 100 * 20 * 0.5 / 2 * math.pi / 8 * math.log(2))


def test_an_airport_s_inventory_in_closed_form():
    flown = inventory.flown_g(FLIGHTS, {"A": 100, "B": 10})
    assert flown == {DAY: 365 * 450, NIGHT: 365 * 100}
    assert inventory.divided_as(FLIGHTS, 50) == {DAY: 45, NIGHT: 5}
    assert inventory.total_kg([inventory.Emission(shapes.Fixed((0, 0), 3), flown)] * 2) == 2 * 365 * 550 / 1000
    settings = {Power.IDLE: Engines(2, 0.1, {NOX: 4}), Power.TAKEOFF: Engines(2, 1.0, {NOX: 25})}
    assert ground_run_g(settings, 1, {Power.IDLE: 10, Power.TAKEOFF: 1}, NOX) == pytest.approx(240 + 1500)
    assert (is_balanced(100, 95), is_balanced(100, 94)) == (True, False)


def test_future_less_present_agrees_with_one_point_that_emits_the_difference():
    model, stand, road = AnnualModel(WEATHER, 10), shapes.Fixed((0, 0), 3), shapes.Line(((0, 0), (0, 900)), 1)
    future, present = ([inventory.Emission(stand, {DAY: g}), inventory.Emission(road, {DAY: 7e6})] for g in (1e6, 4e6))
    point = PointSource(0, 0, Release(3), -3e6 * 22_400 / 46 / 31_536_000)
    field = inventory.field_of(NOX, future, present, {DAY: model}, 50)
    assert field.at(0, -300, 1.5) == pytest.approx(model.concentration([point], 0, -300, 1.5), rel=1e-4)


def test_the_weather_of_working_hours_by_hand():
    assert WEATHER.rose([Stability.D, Stability.G]).total == pytest.approx(70)
    assert [working_hours.covers_year(hours, 0.9, 8) for hours in (2627, 2628)] == [False, True]
    assert [working_hours.covers_half_a_season(hours, range(8)) for hours in (359, 360)] == [False, True]


@pytest.mark.parametrize(
    ("corners", "encloses"),
    [([(0, 0), (2, 0), (0, 1)], True), ([(0, 0), (1, 0), (0, 1)], False), ([(0, 0), (9, 9), (9, 0), (0, 5)], False)],
)
def test_by_hand_an_outline_needs_a_square_metre_and_no_crossing(corners, encloses):
    assert shapes.encloses_area(corners) is encloses
