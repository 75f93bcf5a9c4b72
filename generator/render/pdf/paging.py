"""Which blocks go on which page. It works from heights alone, in any one unit.

A figure or a table that does not fit waits for the next page while the text after it fills this one. Figures keep
their order, and so do tables. A long table is cut between rows.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

SMALL_GAP = 0.2  # of a page: no more than this is left empty rather than put a block out of order
LARGE_GAP = 0.4  # of a page: rather than leave this, any table is cut and any text goes ahead of a figure
LONG_TABLE = 0.6  # of a page: such a table is cut to fill even a small gap


class Kind(Enum):
    TEXT = auto()
    HEADING = auto()  # or a sentence that leads into a formula: it stays with what follows
    FIGURE = auto()
    TABLE = auto()


@dataclass(frozen=True)
class Rows:
    """The body of a table. `edges` are the top of each row and the bottom of the last.

    `cuts` has the rows that may start a page, each with whether no merged cell runs across to it. `head` is the
    height of the caption and headings, which every piece repeats, and `foot` that of the notes after the last.
    """

    edges: Sequence[float]
    cuts: Mapping[int, bool]
    head: float
    foot: float

    @property
    def count(self) -> int:
        return len(self.edges) - 1

    def height(self, first: int, end: int) -> float:
        return self.head + self.edges[end] - self.edges[first] + (self.foot if end == self.count else 0)


@dataclass(frozen=True)
class Block:
    """`above` and `below` are the space beside it. Text can run over a page's end once `least` of it fits.

    A heading that `opens_subject` is one that no figure or table should come after.
    """

    kind: Kind
    height: float
    above: float = 0
    below: float = 0
    least: float = float("inf")
    rows: Rows | None = None
    starts_page: bool = False
    opens_subject: bool = False


@dataclass(frozen=True)
class Piece:
    """A block by its place in the list; of a table that is cut, these `rows`."""

    block: int
    starts_page: bool
    rows: range | None = None


def pieces_in_order(blocks: Sequence[Block], page: float, leeway: float) -> list[Piece]:
    """`page` is the height of the text area, and `leeway` the most that is lost where text runs over a page's end."""
    pages = _Pages(blocks, page, leeway)
    for index, block in enumerate(blocks):
        if block.starts_page:
            pages.place_all_that_waits()
            pages.turn()
        if block.kind in (Kind.FIGURE, Kind.TABLE) and not (index and blocks[index - 1].kind is Kind.HEADING):
            pages.add_floating(index)
        else:
            pages.add_in_place(index)
    pages.place_all_that_waits()
    return pages.pieces


@dataclass
class _Pages:
    """`used` is how much of the present page is filled. `next_row` is where each table that was cut goes on."""

    blocks: Sequence[Block]
    page: float
    leeway: float
    used: float = 0
    pieces: list[Piece] = field(default_factory=list)
    waiting: list[int] = field(default_factory=list)
    next_row: dict[int, int] = field(default_factory=dict)

    def add_floating(self, index: int) -> None:
        """If one more page holds all that is left, the section had better end in its own order."""
        self.waiting.append(index)
        self._place_what_fits()
        left = [*(self.blocks[one] for one in self.waiting), *self.blocks[index + 1 :]]
        is_near_end = sum(block.above + block.height for block in left) <= self.page
        self._turn_while_full(LARGE_GAP if is_near_end else SMALL_GAP)

    def add_in_place(self, index: int) -> None:
        """Text, a heading, or a figure or table that is all that its heading has so far."""
        block = self.blocks[index]
        if not (index and self.blocks[index - 1].kind is Kind.HEADING):
            self._make_room(index)
        if block.kind in (Kind.FIGURE, Kind.TABLE):
            self.waiting.append(index)
            self.place_all_that_waits()
            return
        over = block.height - self._room(index)
        self._put(index, block.height)
        while over > 0:
            self.used = min(over + self.leeway, self.page)
            over += self.leeway - self.page

    def place_all_that_waits(self) -> None:
        self._place_what_fits()
        self._turn_while_full(gap=float("inf"))

    def turn(self) -> None:
        self.used = 0

    def _make_room(self, index: int) -> None:
        """For a block, and after a heading for the start of what it heads."""
        needed, last = 0.0, index
        while self.blocks[last].kind is Kind.HEADING and last + 1 < len(self.blocks):
            needed += self.blocks[last].height + self.blocks[last].below
            last += 1
        if self.blocks[last].kind in (Kind.FIGURE, Kind.TABLE):
            self.place_all_that_waits()
        self._place_what_fits()
        if last > index:
            self._turn_while_full(LARGE_GAP if self.blocks[index].opens_subject else SMALL_GAP)
        while self.used and needed + self._least(last) > self._room(index):
            self.turn()
            self._place_what_fits()
            self._turn_while_full()

    def _least(self, index: int) -> float:
        block = self.blocks[index]
        if block.rows and block.rows.cuts:
            return min(block.height, max(block.rows.height(0, min(block.rows.cuts)), self._least_room_to_cut(block)))
        is_kept_whole = self.waiting and block.height < SMALL_GAP * self.page  # so that a figure can top the next page
        return block.height if is_kept_whole else min(block.least, block.height)

    def _least_room_to_cut(self, table: Block) -> float:
        return (SMALL_GAP if table.height > LONG_TABLE * self.page else LARGE_GAP) * self.page

    def _turn_while_full(self, gap: float = SMALL_GAP) -> None:
        """While something waits, a page with no more than this gap is full. If much waits, a larger gap is."""
        while self.waiting:
            is_far_behind = sum(self.blocks[index].height for index in self.waiting) > self.page
            if self.page - self.used >= max(gap, LARGE_GAP * is_far_behind) * self.page:
                return
            self.turn()
            self._place_what_fits()

    def _place_what_fits(self) -> None:
        held_up: set[Kind] = set()
        for index in list(self.waiting):
            if (kind := self.blocks[index].kind) not in held_up and self._place(index):
                self.waiting.remove(index)
            else:
                held_up.add(kind)

    def _place(self, index: int) -> bool:
        """Whether the block is now placed to its end."""
        block, room = self.blocks[index], self._room(index)
        if not (rows := block.rows) or (index not in self.next_row and block.height <= room):
            if fits := block.height <= room or not self.used:
                self._put(index, block.height)
            return fits
        first = self.next_row.get(index, 0)
        end: int | None = rows.count
        if rows.height(first, rows.count) > room:
            end = self._cut(rows, first, room) if room >= self._least_room_to_cut(block) else None
        if end is None and not self.used:  # rows that are taller than a page
            end = min((cut for cut in rows.cuts if cut > first), default=rows.count)
        if end is None:
            return False
        self._put(index, rows.height(first, end), range(first, end))
        if end < rows.count:
            self.next_row[index] = end
            self.turn()
            return self._place(index)
        return True

    def _cut(self, rows: Rows, first: int, room: float) -> int | None:
        """As late as fits, but between groups of rows if that leaves only a small gap."""
        fitting = [cut for cut in rows.cuts if cut > first and rows.height(first, cut) <= room]
        clean = [cut for cut in fitting if rows.cuts[cut] and room - rows.height(first, cut) < SMALL_GAP * self.page]
        return max(clean or fitting, default=None)

    def _room(self, index: int) -> float:
        return self.page - self.used - self._space_before(index)

    def _space_before(self, index: int) -> float:
        if not self.used:
            return 0 if self.pieces else self.blocks[index].above
        return max(self.blocks[self.pieces[-1].block].below, self.blocks[index].above)

    def _put(self, index: int, height: float, rows: range | None = None) -> None:
        starts_page = bool(self.pieces) and not self.used
        self.used += self._space_before(index) + height
        self.pieces.append(Piece(index, starts_page, rows))
