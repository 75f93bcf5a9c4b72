"""The cycle, and the points that an airport's emissions are laid on."""

import math

import numpy as np
import pytest

from models.air import shapes
from models.air.aircraft import Engines, Mode, Power, mean_rate
from models.air.annual import AnnualModel, PointSource, Release
from models.air.field import CrowdedField, Field, Layer
from models.air.pollutants import Pollutant
from models.geometry.off_road import highest_clear_of, left_out
from models.traffic.airfield import FlightPath, TimeBand
from models.weather import time_bands
from models.weather.classes import STABILITIES
from models.weather.frequency import JointFrequency, speed_classes

CFM56_7B26 = {
    Power.TAKEOFF: (1.221, 28.8),
    Power.CLIMB: (0.999, 22.5),
    Power.APPROACH: (0.338, 10.8),
    Power.IDLE: (0.113, 4.7),
}
DEPARTURE = FlightPath(((0, 0), (3000, 0), (5000, 0), (5000, 9000)), 0, ((0, 0), (1800, 0), (11800, 1000)))
ARRIVAL = FlightPath(((0, 0), (3000, 0)), 0, ((-18780, 1000), (300, 0), (1900, 0)))
SQUARE = [(-500, -500), (500, -500), (500, 500), (-500, 500)]


@pytest.fixture(scope="module")
def table():
    random, classes = np.random.default_rng(1), speed_classes()
    wind, calm = random.random((len(STABILITIES), len(classes), 16)), random.random(len(STABILITIES))
    wind[STABILITIES.index("D")] *= 8
    total = wind.sum() + calm.sum()
    return JointFrequency.without_hours(classes, wind / total, calm / total)


def test_the_cycle_of_one_cfm56_7b26():
    """openap 2.6.2 lists 441 kg of fuel for these flows. The NOx is plain arithmetic on the indices."""
    engines = {power: Engines(1, fuel, {Pollutant.NOX: index}) for power, (fuel, index) in CFM56_7B26.items()}
    assert sum(engines[m.power].fuel_kg(m.standard_minutes()) for m in Mode) == pytest.approx(440.55, abs=0.005)
    nox = sum(engines[m.power].emission_g(Pollutant.NOX, m.standard_minutes()) for m in Mode)
    assert nox == pytest.approx(6149, abs=0.5)


def test_a_mole_of_nox_a_second_is_22_4_litres():
    assert mean_rate(Pollutant.NOX, 46 * 8760 * 3600) == pytest.approx(22_400)


@pytest.mark.parametrize("spacing", [7, 50, 200])
@pytest.mark.parametrize(
    ("shape", "centre"),
    [
        (shapes.Line(((0, 0), (1400, 0)), 1), (700, 0)),
        (shapes.Area(((0, 0), (300, 0), (300, 100), (100, 100), (100, 300), (0, 300)), 1), (110, 110)),
        (shapes.TakeoffRoll(DEPARTURE, 3), (600, 0)),  # the mean of t² over time is a third
        (shapes.Flight(ARRIVAL, 1900, 3), ((1900 + 300 - 19.08 * 914) / 2, 0)),
    ],
)
def test_points_keep_the_mass_and_its_centre(shape, centre, spacing):
    east, north, _, share = np.transpose(shape.spots(spacing))
    assert share.sum() == pytest.approx(1, abs=1e-12)
    assert (share @ east, share @ north) == pytest.approx(centre, abs=1e-6)


def test_a_climb_follows_its_track_on_few_heights():
    spots = shapes.Flight(DEPARTURE, 1800, 3).spots(5)
    assert len({spot.height_m for spot in spots}) == shapes.LEVELS
    assert spots[-1][:3] == pytest.approx((5000, 1800 + 9140 - 5000, 917), abs=80)


def test_the_points_converge_in_spacing_and_in_heights(table):
    model = AnnualModel(table, 10, interpolate_sectors=True)

    def concentration(spacing, levels):
        laid = [
            shapes.TakeoffRoll(DEPARTURE, 3),
            *(shapes.Flight(p, p.on_ground[1], 3, levels) for p in (DEPARTURE, ARRIVAL)),
        ]
        fields = [[PointSource(e, n, Release(h), q) for e, n, h, q in shape.spots(spacing)] for shape in laid]
        return np.array(
            [CrowdedField([Layer(model, sources)]).at([-600, 900, 3400], [0, 250, 0], 1.5) for sources in fields]
        )

    usual = concentration(50, shapes.LEVELS)
    assert usual == pytest.approx(concentration(5, shapes.LEVELS), rel=0.01)
    finer = concentration(50, 25)
    assert usual == pytest.approx(finer, rel=0.07)
    assert usual.sum(axis=0) == pytest.approx(finer.sum(axis=0), rel=0.01)


@pytest.mark.parametrize("interpolate", [False, True])
def test_a_crowded_field_is_the_plain_sum(table, interpolate):
    random, layers = np.random.default_rng(2), []
    places = random.uniform(-900, 900, (6, 2))
    for hours in (range(7, 19), range(19, 24)):
        model = AnnualModel(time_bands.estimated_for(table, hours), 10, interpolate_sectors=interpolate)
        sources = [PointSource(*at, Release((3, 40)[n % 2]), random.uniform(-1, 1)) for n, at in enumerate(places)]
        layers.append(Layer(model, sources))
    east, north = random.uniform(-3000, 3000, (2, 30))
    expected = Field(layers).at(east, north, 1.5)
    within = pytest.approx(expected, abs=1e-4 * np.abs(expected).max())
    assert CrowdedField(layers).at(east, north, 1.5) == within
    assert CrowdedField(layers).surface(1.5)(east, north) == within


def test_the_bands_of_a_day_give_their_table_back(table):
    split = table.with_neutral_split(time_bands.balancing_neutral_share(table))
    assert split.wind[0].sum() + split.calm[0].sum() == pytest.approx(0.5)
    bands = [TimeBand(7, 19), TimeBand(19, 22), TimeBand(22, 7)]
    whole = sum(len(band.hours) / 24 * time_bands.estimated_for(split, band.hours).wind for band in bands)
    assert whole == pytest.approx(split.wind)


def test_the_maximum_keeps_off_the_roadside_and_stays_near_when_all_falls():
    closed = left_out(SQUARE, [[(400, 0), (2000, 0)]], 100)
    peak = highest_clear_of(lambda east, north: 1 / (1 + np.hypot(east - 1200, north - 10)), closed)
    assert (peak.east_m, peak.north_m) == pytest.approx((1200, 100), abs=1)
    fall = highest_clear_of(lambda east, north: -1 / (1 + np.hypot(east, north)), left_out(SQUARE, [], 100))
    assert math.hypot(fall.east_m, fall.north_m) == pytest.approx(500 * math.sqrt(2))
