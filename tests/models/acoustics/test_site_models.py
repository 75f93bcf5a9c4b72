"""Expected values are closed forms, or come from the separate simple working beside them."""

import math

import numpy as np
import pytest

from models.acoustics import construction, plant
from models.acoustics.levels import energy_sum_db, level_db
from models.acoustics.obstacles import Obstacle, detours
from models.geometry.boundary import Boundary
from models.vibration.machines import decayed_db

HZ = np.array([500.0])
SQUARE = [(-50.0, -50.0), (50.0, -50.0), (50.0, 50.0), (-50.0, 50.0)]
RING = [*SQUARE, SQUARE[0]]


def rows(*points):
    return np.array(points, dtype=float)


def ways(source, receiver, obstacle):
    return detours(rows(source), rows(receiver), obstacle)[2]


def test_a_point_loses_6_db_a_doubling():
    source, receivers = rows((0, 0, 1)), rows((10, 0, 1), (20, 0, 1), (0, 40, 1))
    expected = pytest.approx([72, 72 - 6.0206, 72 - 12.0412], abs=1e-4)
    assert construction.levels_db(np.array([100.0]), source, receivers)[0] == expected
    assert plant.levels_db(rows([100]), HZ, source, receivers)[0] == expected


@pytest.mark.parametrize(
    ("curve", "joint", "level"),
    [
        (construction.diffraction_db, 1, -18.4),
        (construction.diffraction_db, 0, -5),
        (construction.diffraction_db, -0.073, 0),
        (plant.maekawa_db, 1, 13),
        (plant.maekawa_db, 0, 5),
        (plant.maekawa_db, -0.322, 0),
    ],
)
def test_the_branches_meet(curve, joint, level):
    assert curve(joint + np.array([-1e-9, 1e-9])) == pytest.approx([level, level], abs=0.03)


def test_the_construction_curve_reaches_zero_at_0_074():
    assert math.sinh(5 / 15.2) ** (1 / 0.42) == pytest.approx(0.074, abs=0.0005)
    assert construction.diffraction_db(np.array([-0.074, 10])).tolist() == [0, -28.4]


def test_the_fit_follows_kurze_and_anderson():
    fresnel = np.geomspace(0.01, 30)
    s = np.sqrt(2 * np.pi * fresnel)
    assert plant.maekawa_db(fresnel) == pytest.approx(5 + 20 * np.log10(s / np.tanh(s)), abs=1.6)


def test_a_hoarding_worked_by_hand():
    direct = math.hypot(60, 0.3)
    top = math.hypot(50, 1.5) + math.hypot(10, 1.8) - direct
    foot = math.hypot(50, 1.5) + math.hypot(10, 1.2) - direct
    assert 0.073 < foot < top < 1
    passed = 10 ** ((-5 - 15.2 * math.asinh(top**0.42)) / 10) + 10**-2
    found = construction.levels_db(np.array([103.0]), rows((0, 0, 1.5)), rows((60, 0, 1.2)), [Obstacle(RING, 3, 20)])
    assert found[0, 0] == pytest.approx(103 - 8 - 20 * math.log10(direct) + 10 * math.log10(passed))


def test_a_hoarding_of_no_height_does_nothing():
    arguments = np.array([100.0]), rows((0, 0, 0.3)), rows((90, 7, 0.3))
    assert construction.levels_db(*arguments, [Obstacle(RING, 0.0)]) == pytest.approx(
        construction.levels_db(*arguments)
    )


def test_the_way_over_an_oblique_edge_is_the_shortest_one():
    source, receiver = np.array([-7, -20, 1.0]), np.array([12, 31, 4.0])
    edge = np.column_stack([np.zeros(200_001), np.linspace(-100, 100, 200_001), np.full(200_001, 6)])
    shortest = (np.linalg.norm(edge - source, axis=1) + np.linalg.norm(edge - receiver, axis=1)).min()
    found = ways(source, receiver, Obstacle([(0, -100), (0, 100)], 6))
    assert found.top == pytest.approx(shortest - np.linalg.norm(receiver - source))


def test_sound_goes_round_a_slender_stack():
    stack = Obstacle([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)], 130)
    found = ways((-50, 0, 1), (50, 0, 1), stack)
    assert [*found.left, *found.right] == pytest.approx([math.hypot(49, 1) + math.hypot(51, 1) - 100] * 2)
    assert plant.barrier_db(found, stack, HZ) > -5


def test_the_far_wing_of_a_concave_building_is_not_in_the_way():
    building = Obstacle(
        [(-40, 30), (-40, -30), (10, -30), (10, 1), (5, 1), (5, -20), (-30, -20), (-30, 30), (-40, 30)], 9
    )
    assert ways((0, 0, 1), (30, 0, 1), building).left == pytest.approx(math.hypot(5, 1) + math.hypot(25, 1) - 30)


def test_screening_is_reciprocal_and_free_of_the_order_of_corners():
    chance = np.random.default_rng(6)
    here, there = (chance.uniform((-120, -120, 0), (120, 120, 12), (30, 3)) for _ in range(2))
    power, turned = np.full((30, 1), 100.0), [*SQUARE[1::-1], *SQUARE[:0:-1]]
    forth, free = (plant.levels_db(power, HZ, here, there, standing) for standing in ([Obstacle(RING, 8)], []))
    assert forth == pytest.approx(plant.levels_db(power, HZ, there, here, [Obstacle(turned, 8)]).T)
    assert (free - forth).min() == 0
    assert 15 < (free - forth).max() <= 25 + 1e-9


def test_composite_loss():
    assert plant.composite_loss_db(100, [200], [(1, [0])]) == pytest.approx([20])


def wall_level(width_m, height_m, distance_m, size_m):
    parts = plant.wall_elements(((-width_m / 2, 0), (width_m / 2, 0)), 0, height_m, size_m)
    inside = plant.room_level_db([[110]], 2000, [0.2])
    power = plant.wall_power_db(inside, np.array([30.0]), width_m * height_m) + level_db(parts[:, 3:])
    return float(energy_sum_db(plant.levels_db(power, HZ, parts[:, :3], rows((0, distance_m, height_m / 2)))))


def test_a_wall_is_a_point_from_far_away():
    """L = Lin - TL + 10 log F - 20 log r - 14, where Lin = 110 + 10 log(4/400)."""
    assert wall_level(20, 5, 1000, 1) == pytest.approx(90 - 30 + 20 - 60 - 14, abs=0.001)


def test_a_long_wall_loses_3_db_a_doubling():
    assert wall_level(4000, 1, 10, 1) - wall_level(4000, 1, 20, 1) == pytest.approx(3.01, abs=0.02)


def test_the_parts_of_a_wall_are_small_enough():
    coarse = wall_level(60, 20, 30, plant.element_size_m(1200, 30))
    assert coarse == pytest.approx(wall_level(60, 20, 30, 0.5), abs=0.05)


def test_the_parts_of_a_concave_roof_make_up_its_area():
    parts = plant.roof_elements([(0, 0), (20, 0), (20, 10), (10, 10), (10, 20), (0, 20)], 5, 3)
    assert parts[:, 3] @ parts[:, :3] == pytest.approx([25 / 3, 25 / 3, 5])


def test_a_point_on_a_wall_is_put_outside_it_and_one_on_the_roof_stays():
    moved = plant.outdoors(rows((50, 0, 2), (49.7, 3, 2), (0, 0, 8)), [Obstacle(RING, 8)])
    assert moved == pytest.approx(rows((50.1, 0, 2), (50.1, 3, 2), (0, 0, 8)))


def test_vibration_decays_by_spreading_and_damping():
    found = decayed_db(60, 10, 5, (0, 0), rows((3, 4, 0), (50, 0, 0)), 0.75, 0.01)[0]
    assert found == pytest.approx([70, 70 - 15 - 3.906])


def test_the_maximum_on_a_boundary_and_outside_its_fence():
    def nearness(east, north):
        return -np.hypot(east - 40, north - 12.34)

    bare, fenced = Boundary(SQUARE).highest(nearness), Boundary(SQUARE, [RING]).highest(nearness)
    assert (bare.east_m, bare.north_m, fenced.east_m) == pytest.approx((50, 12.34, 50.5), abs=0.01)
    assert Boundary(SQUARE, [SQUARE[:2]]).nearest((50.3, 0)) == (50, 0)


def test_the_highest_point_behind_a_hoarding_against_a_fine_grid():
    def level(east, north):
        receivers = np.column_stack([east, north, np.full(len(east), 1.2)])
        return construction.levels_db(np.array([100.0]), rows((20, 7, 2)), receivers, [Obstacle(RING, 3, 20)])[0]

    east = np.arange(50.5, 200, 0.05)
    assert Boundary(SQUARE).highest_behind(level).value == pytest.approx(level(east, 7 + 0 * east).max(), abs=0.05)
