import math
import random
from dataclasses import replace

import numpy as np
import pytest

from models.acoustics.road_noise import Road, exposure_level_db, knife_edge_db
from models.traffic.counts import MOTOR_VEHICLES, Traffic
from models.vibration.road_vibration import LevelRoad

POWERS = [82.3 + 10 * math.log10(50), 88.8 + 10 * math.log10(50)]
ROAD = LevelRoad(lanes=2, speed_km_h=50, pavement="asphalt", roughness_mm=5, ground="clay", dominant_hz=15)


def one_lane(light, heavy):
    return Traffic(("lane",), MOTOR_VEHICLES, np.array([[[light] * 24, [heavy] * 24]], dtype=float))


def exposure_db(power, receiver, tops=()):
    """From a lane at the origin, at 50 km/h."""
    return exposure_level_db(power, 50, (0, 0), receiver, tops)


def path_db(x, end, top):
    """The level by one path from a vehicle `x` metres along the road."""
    r = math.dist((x, 0, 0), (0, *end))
    level = POWERS[0] - 8 - 20 * math.log10(r)
    if not top:
        return level
    edge = (x * math.dist(end, top) / (math.hypot(*top) + math.dist(end, top)), *top)
    delta = math.dist((x, 0, 0), edge) + math.dist(edge, (0, *end)) - r
    bend = 17 * math.asinh(abs(delta) ** 0.415)
    if top[1] / top[0] < end[1] / end[0]:
        return level + min(0, bend - 5)
    return level + (-20 - 10 * math.log10(delta) if delta >= 1 else -5 - bend)


def unit_pattern_db(receiver, top=None, reach=2000, reflected=True):
    """A separate implementation: one light vehicle at 50 km/h, stepped along the road in three dimensions."""
    slant, total = math.hypot(*receiver), 0
    step = slant / 5
    for index in range(5 * reach):
        x = (index + 0.5) * step
        ends = [receiver, (receiver[0], -receiver[1])] if top and reflected else [receiver]
        arriving = sum(10 ** (path_db(x, end, top) / 10) for end in ends)
        total += 2 * min(arriving, 10 ** (path_db(x, receiver, None) / 10)) * step / (50 / 3.6)
    return 10 * math.log10(total)


def test_noise_worked_from_the_formulas():
    road = Road(lane_offsets_m=[0], speed_km_h=50, flow="non_steady")
    exposures = exposure_db(POWERS, (10, 1.2))
    assert exposures == pytest.approx([74.80, 81.30], abs=0.005)
    assert road.equivalent_level_db(one_lane(900, 100), [8], (10, 1.2)) == pytest.approx(70.53, abs=0.005)
    assert exposures[0] - unit_pattern_db((10, 1.2), reach=20) == pytest.approx(0.14, abs=0.005)


def test_a_line_loses_3_db_for_each_doubling():
    near, far = (exposure_db(90, (metres, 0)) for metres in (10, 20))
    assert near - far == pytest.approx(10 * math.log10(2))


@pytest.mark.parametrize("top", [None, (4, 3), (4, 1), (4, 0.2), (9, 6)])
def test_noise_agrees_with_a_unit_pattern_on_both_sides(top):
    for mirror in (lambda at: at, lambda at: (-at[0], at[1])):
        level = exposure_db(POWERS[0], mirror((10, 1.2)), [mirror(top)] if top else [])
        assert level == pytest.approx(unit_pattern_db((10, 1.2), top), abs=0.05)


@pytest.mark.parametrize(("receiver", "rise"), [((15, 1.2), 2.2), ((45, 1.2), 2.7), ((15, 4.2), 0.8)])
def test_the_ground_raises_the_level_behind_a_barrier(receiver, rise):
    """The rises are computed by a separate implementation; no published case is known."""
    level = exposure_db(POWERS[0], receiver, [(5, 3)])
    assert level - unit_pattern_db(receiver, (5, 3), reflected=False) == pytest.approx(rise, abs=0.05)


def test_on_the_ground_the_two_paths_are_one_and_add_3_db():
    level = exposure_db(POWERS[0], (15, 0), [(5, 3)])
    assert level - unit_pattern_db((15, 0), (5, 3), reflected=False) == pytest.approx(10 * math.log10(2), abs=0.02)


def test_diffraction_as_computed_separately():
    assert knife_edge_db([0.01, 0.1, 0.5, 1, 3]) == pytest.approx([-7.51, -11.39, -16.78, -20, -24.77], abs=0.005)


def test_the_branches_of_diffraction_meet():
    assert knife_edge_db([-1, -1e-15, 0, 1 - 1e-9, 1, 10]) == pytest.approx([0, -5, -5, -20, -20, -30], abs=0.02)


def test_a_higher_barrier_is_never_louder_and_one_elsewhere_does_nothing():
    chance = random.Random(1)
    for _ in range(100):
        receiver, top = (chance.uniform(8, 80), chance.uniform(0, 12)), (5, chance.uniform(0.5, 6))
        free, elsewhere, low, high = (
            exposure_db(90, receiver, tops) for tops in ([], [(-5, top[1]), (95, top[1])], [top], [(5, top[1] + 1)])
        )
        assert high <= low + 0.02
        assert low <= free + 1e-9
        assert elsewhere == free


def test_vibration_worked_from_the_formula():
    flow = ROAD.equivalent_flows(one_lane(900, 100))[0]
    assert flow == pytest.approx(152.8, abs=0.05)
    levels = [ROAD.level_db(flow, 5), ROAD.level_db(flow, 15), replace(ROAD, ground="sand").level_db(flow, 15)]
    assert levels == pytest.approx([50.07, 47.85, 45.94], abs=0.005)


def test_vibration_in_its_other_branches():
    assert replace(ROAD, speed_km_h=101).equivalent_flows(one_lane(0, 72))[0] == pytest.approx(70)
    level = ROAD.reference_level_db(100)
    assert replace(ROAD, pavement="concrete").reference_level_db(100) - level == pytest.approx(11.2 * math.log10(5))
    below, above = (replace(ROAD, dominant_hz=hz).reference_level_db(100) for hz in (8 - 1e-9, 8))
    assert below == pytest.approx(above, abs=0.02)
    assert math.isnan(ROAD.level_db(1, 5))
    assert ROAD.level_db(1.5, 50) == ROAD.level_db(1.5, 5)
