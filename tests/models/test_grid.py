"""Expected values follow from the definitions."""

from models.geometry.grid import Grid, round_up


def test_round_up():
    assert [round_up(length) for length in (100, 101, 2400, 8001)] == [100, 120, 2500, 10_000]


def test_grid_holds_what_it_must_show():
    grid = Grid.around([(0, 0), (200, 0)], [(100, -1000)])
    assert grid == Grid(100, 0, 1200)
    assert grid.holds(100, -1000) and not grid.holds(1301, 0)


def test_samples_are_indexed_north_then_east():
    assert Grid(0, 0, 1, points=2).sample(lambda east, north: east + 10 * north).tolist() == [[-11, -9], [9, 11]]
