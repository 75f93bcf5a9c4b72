"""The boxed strip beneath a map: the steps of grey, the symbols, and notes. Lengths are points on the page."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.patches import Rectangle

from generator.figures.lettering import BASELINE_PT, LINE_PT, width_pt
from generator.figures.pen import FONT_PT
from generator.figures.wrapping import wrap

Handle = Artist | tuple[Artist, ...]

PAD_PT, ROW_PT, BAND_PT = 3.5, 11.2, 8.0
SYMBOL_PT, SPACE_PT, COLUMN_GAP_PT = 18.0, 4.0, 9.0
MOST_COLUMNS, LONGEST_EM = 5, 26


@dataclass
class MapLegend:
    heading: str
    symbols: dict[str, Handle] = field(default_factory=dict)
    quantity: str = ""
    steps: Sequence[tuple[str, str]] = ()  # a grey, and the level at which it begins
    notes: list[str] = field(default_factory=list)

    def draw(self, figure: Figure, left: float, width: float) -> float:
        """From the foot of the figure upwards. Returns its height."""
        start = left + 3 * PAD_PT + width_pt(self.heading)
        room, y = left + width - PAD_PT - start, PAD_PT
        for line in reversed(_lines(self.notes, room)):
            _write(figure, start, y + LINE_PT / 2, line)
            y += LINE_PT
        y = self._draw_symbols(figure, start, y, room)
        y = self._draw_steps(figure, start, y + 2 * bool(self.steps), room) + PAD_PT
        _write(figure, left + PAD_PT, y / 2, self.heading)
        _box(figure, left, 0.5, width, y - 0.5, "none")
        _box(figure, left, 0.5, start - left - PAD_PT, y - 0.5, "none")
        return y

    def _draw_symbols(self, figure: Figure, x: float, y: float, room: float) -> float:
        texts = [wrap(text, LONGEST_EM) for text in self.symbols]
        if not texts:
            return y
        columns = _columns([SYMBOL_PT + SPACE_PT + width_pt(text) + COLUMN_GAP_PT for text in texts], room)
        handles = list(self.symbols.values())
        height = max(sum(_height(texts[index]) for index in column) for column, _ in columns)
        for column, width in columns:
            top = y + height
            for index in column:
                _symbol(figure, x, top - ROW_PT / 2, handles[index])
                for row, line in enumerate(texts[index].split("\n")):
                    _write(figure, x + SYMBOL_PT + SPACE_PT, top - ROW_PT / 2 - row * LINE_PT, line)
                top -= _height(texts[index])
            x += width
        return y + height

    def _draw_steps(self, figure: Figure, x: float, y: float, room: float) -> float:
        """A band of the greys with the levels between them, beside the name of the quantity or under it."""
        indent = width_pt(self.quantity) + COLUMN_GAP_PT
        if not self.steps:
            _write(figure, x, y + LINE_PT / 2, self.quantity)
            return y + LINE_PT * bool(self.quantity)
        widest = max(width_pt(level) for _, level in self.steps)
        width = max(widest + COLUMN_GAP_PT, 1.5 * SYMBOL_PT)
        is_beside = indent + width * (len(self.steps) + 1) <= room
        start = x + indent * is_beside
        width = min((x + room - start) / (len(self.steps) + 1), max(width, 2.5 * SYMBOL_PT))
        _box(figure, start, y + LINE_PT + 1, width, BAND_PT, "white")
        for place, (grey, level) in enumerate(self.steps, 1):
            _write(figure, start + place * width, y + 1 + LINE_PT / 2, level, "center")
            _box(figure, start + place * width, y + LINE_PT + 1, width, BAND_PT, grey)
        top = y + LINE_PT + 1 + BAND_PT
        _write(figure, x, top - BAND_PT / 2 if is_beside else top + 1 + LINE_PT / 2, self.quantity)
        return top if is_beside else top + LINE_PT


def _lines(notes: Sequence[str], room: float) -> list[str]:
    """A note follows on from the one before if the whole of it fits there."""
    lines: list[str] = []
    for note in notes:
        if lines and width_pt(joined := f"{lines[-1]} {note}") <= room:
            lines[-1] = joined
        else:
            lines += wrap(note, 0.98 * room / FONT_PT).splitlines()
    return lines


def _height(text: str) -> float:
    return ROW_PT + text.count("\n") * LINE_PT


def _columns(widths: Sequence[float], room: float) -> list[tuple[range, float]]:
    """The entries and the width of each column, in as few rows as there is room for."""
    for rows in range(-(-len(widths) // MOST_COLUMNS), len(widths) + 1):
        columns = [range(first, min(first + rows, len(widths))) for first in range(0, len(widths), rows)]
        needed = np.array([max(widths[index] for index in column) for column in columns])
        if needed.sum() - COLUMN_GAP_PT <= room:
            break
    spare = min((room + COLUMN_GAP_PT - needed.sum()) / len(columns), 2 * COLUMN_GAP_PT)
    return list(zip(columns, (needed + spare).tolist(), strict=True))


def _symbol(figure: Figure, x: float, y: float, handle: Handle) -> None:
    legend = Legend(
        figure,
        [handle],
        [""],
        loc="center left",
        bbox_to_anchor=(x / 72, y / 72),
        bbox_transform=figure.dpi_scale_trans,
        borderpad=0,
        borderaxespad=0,
        handlelength=SYMBOL_PT / FONT_PT,
        handleheight=0.9,
    )
    figure.add_artist(legend)


def _write(figure: Figure, x: float, y: float, text: str, side: str = "left") -> None:
    figure.text(x / 72, (y - BASELINE_PT) / 72, text, ha=side, transform=figure.dpi_scale_trans)


def _box(figure: Figure, x: float, y: float, width: float, height: float, fill: str) -> None:
    corner, sides = (x / 72, y / 72), (width / 72, height / 72)
    figure.add_artist(Rectangle(corner, *sides, fc=fill, ec="black", transform=figure.dpi_scale_trans))
