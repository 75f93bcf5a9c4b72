"""The map sheet: its size, its labels, its scale and its contours. Expected values are closed forms."""

import itertools
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from generator.figures import Drawing
from generator.figures.contouring import on_own_side
from generator.figures.pen import Pen
from generator.project.parts import Point
from generator.render.document import compose
from generator.study.load import load
from models.geometry.grid import Grid

STARTER = Path(__file__).parents[3] / "examples" / "starter"


@pytest.fixture(scope="module")
def document():
    return compose(load(STARTER).assess(), "ja", STARTER)


@contextmanager
def drawn(document, drawing):
    """The figure, and each of its texts with the box that it takes."""
    with Pen(document.translator, document.fonts, document.guard.glyphs).drawn(drawing) as figure:
        renderer = FigureCanvasAgg(figure).get_renderer()
        texts = [text for text in (*figure.texts, *figure.axes[0].texts) if text.get_text()]
        assert min(text.get_size() for text in figure.findobj(Text) if text.get_text()) >= 8
        yield figure, [(text.get_text(), text.get_window_extent(renderer).padded(-0.7)) for text in texts]


def first(document, name):
    return next(drawing for drawing in document.drawings if (drawing.module, drawing.name) == ("maps", name))


def with_places(document, positions):
    places = [Point(id=f"P{n}", name=f"住宅その{n:02}", east_m=x, north_m=y) for n, (x, y) in enumerate(positions)]
    return Drawing("laboratory", "points", (first(document, "locations").args[0], places), {}, Grid(0, 0, 2500))


@pytest.mark.parametrize(("count", "reach_m"), [(10, 50), (40, 100), (40, 2450)])
def test_a_crowded_map_names_every_place_and_no_texts_overlap(document, count, reach_m):
    positions = np.random.default_rng(1).uniform(-reach_m, reach_m, (count, 2)).tolist()
    with drawn(document, with_places(document, positions)) as (figure, texts):
        markers = [Bbox([at - 3, at + 3]) for at in figure.axes[0].transData.transform(positions)]
        assert not [(a, b) for (a, one), (b, other) in itertools.combinations(texts, 2) if one.overlaps(other)]
        assert not [text for text, box in texts if box.count_overlaps(markers)]
        assert all(figure.bbox.contains(*corner) for _, box in texts for corner in box.corners())
        on_map = "".join(text.get_text() for text in figure.axes[0].texts)
        written = on_map + "".join(text.get_text() for text in reversed(figure.texts))
        assert all(f"住宅その{n:02}" in written for n in range(count))


def test_a_place_off_the_map_is_named_beneath_it(document):
    with drawn(document, with_places(document, [(3000, 3000)])) as (_, texts):
        assert any("住宅その00（北東約4.2km）" in text for text, _ in texts)


def test_the_maps_of_a_section_share_an_extent_and_fill_the_text_width(document):
    extents = set()
    for name in ("locations", "contours"):
        with drawn(document, first(document, name)) as (figure, texts):
            width_mm, height_mm = figure.get_size_inches() * 25.4
            assert width_mm == pytest.approx(166) and height_mm < 200
            extents.add(figure.axes[0].axis())
    assert len(extents) == 1
    assert any("の寄与濃度の年平均値（" in text for text, _ in texts)


@pytest.mark.parametrize(("times", "said"), [(0.25, "広域図（"), (4, "拡大図")])
def test_a_field_of_another_size_has_an_inset_or_says_so(document, times, said):
    drawing = first(document, "contours")
    section = replace(drawing.section_grid, half_width_m=times * drawing.section_grid.half_width_m)
    with drawn(document, replace(drawing, section_grid=section)) as (figure, texts):
        assert any(text.startswith(said) for text, _ in texts)
        assert np.ptp(figure.axes[0].get_xlim()) == pytest.approx(2 * min(times, 1) * drawing.section_grid.half_width_m)


def test_the_region_has_rings_of_distance(document):
    with drawn(document, Drawing("maps", "region", first(document, "locations").args[:1], {})) as (_, texts):
        assert {"対象事業実施区域", "1km", "3km"} <= {text for text, _ in texts}


def test_no_level_is_interpolated_across_a_fence():
    def level(east, north):
        return np.where(east < 3.1, 70, 50) + north / 10

    grid = Grid(0, 0, 100, 21)
    fine, values = on_own_side(grid, grid.sample(level), [[(3.1, -200), (3.1, 200)]])
    assert fine.points > 200
    assert values == pytest.approx(fine.sample(level), abs=1e-5)
