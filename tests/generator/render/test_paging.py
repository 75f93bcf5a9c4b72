"""The order of blocks on pages. Expected pages are worked out by hand, on a page 100 high."""

import random

import pytest

from generator.render.pdf.paging import Block, Kind, Rows, pieces_in_order

PAGE = 100


def text(height):
    return Block(Kind.TEXT, height)


def figure(height):
    return Block(Kind.FIGURE, height)


def heading(*, opens_subject=False):
    return Block(Kind.HEADING, 4, opens_subject=opens_subject)


def table(count, clean=None):
    """Rows 2 high, under a head of 6."""
    cuts = {row: clean is None or row in clean for row in range(3, count - 2)}
    return Block(Kind.TABLE, 6 + 2 * count, rows=Rows([2 * row for row in range(count + 1)], cuts, head=6, foot=0))


def pages_of(blocks):
    pages = [[]]
    for piece in pieces_in_order(blocks, PAGE, leeway=0):
        pages += [[]] * piece.starts_page
        pages[-1] = [*pages[-1], piece]
    return pages


def order(blocks):
    return [[piece.block for piece in page] for page in pages_of(blocks)]


def test_text_fills_the_page_that_a_figure_does_not_fit():
    assert order([text(40), figure(80), text(25), text(25), text(15)]) == [[0, 2, 3], [1, 4]]


def test_a_small_gap_is_left_rather_than_change_the_order():
    assert order([text(85), figure(50), text(10)]) == [[0], [1, 2]]


def test_a_closing_sentence_stays_after_its_figure():
    assert order([text(70), figure(50), text(10)]) == [[0], [1, 2]]


def test_a_figure_comes_before_the_next_subject_unless_that_leaves_a_large_gap():
    rest = [figure(80), heading(opens_subject=True), text(10)]
    assert order([text(70), *rest]) == [[0], [1, 2, 3]]
    assert order([text(40), *rest]) == [[0, 2, 3], [1]]


def test_a_heading_stays_with_what_it_heads():
    assert order([text(90), heading(), text(10)]) == [[0], [1, 2]]
    assert order([text(50), heading(), figure(60), text(10)]) == [[0], [1, 2, 3]]


def test_a_long_table_is_cut_between_groups_where_that_wastes_little():
    rows = [[piece.rows for piece in page if piece.rows] for page in pages_of([text(50), table(60, clean={18})])]
    assert rows == [[range(18)], [range(18, 60)]]
    rows = [[piece.rows for piece in page if piece.rows] for page in pages_of([text(50), table(60, clean={5})])]
    assert rows == [[range(22)], [range(22, 60)]]


@pytest.mark.parametrize("seed", range(30))
def test_nothing_is_lost_no_page_overflows_and_each_kind_keeps_its_order(seed):
    chance = random.Random(seed)
    makers = [
        lambda: [text(chance.randint(3, 18))],
        lambda: [heading(opens_subject=chance.random() < 0.3), text(chance.randint(3, 18))],
        lambda: [figure(chance.randint(15, 85))],
        lambda: [table(chance.randint(2, 120))],
    ]
    blocks = [block for make in chance.choices(makers, [3, 3, 1, 1], k=60) for block in make()]
    pages = pages_of(blocks)
    pieces = [piece for page in pages for piece in page]
    for kinds in ({Kind.TEXT, Kind.HEADING}, {Kind.FIGURE}, {Kind.TABLE}):
        own = [piece.block for piece in pieces if blocks[piece.block].kind in kinds]
        assert own == sorted(own)
    for index, block in enumerate(blocks):
        own = [piece for piece in pieces if piece.block == index]
        if len(own) != 1:
            assert [row for piece in own for row in piece.rows] == list(range(block.rows.count))
    for page in pages:
        assert sum(6 + 2 * len(it.rows) if it.rows else blocks[it.block].height for it in page) <= PAGE
        assert blocks[page[-1].block].kind is not Kind.HEADING
