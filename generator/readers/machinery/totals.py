"""Totals, means and extremes: never read as data, and checked against their parts."""

import math
import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace

from generator.readers.machinery.cells import Notation
from generator.readers.machinery.columns import Column, Label
from generator.readers.machinery.faults import CellError, counted, quoted
from generator.readers.machinery.header import holds
from generator.readers.machinery.headings import column_of, pieces
from generator.readers.machinery.strips import Frame, Strip
from generator.readers.machinery.summaries import Summary, is_summary, may_cover, summary_of
from generator.readers.machinery.text import narrow

MOST_LINES_NAMED = 5


@dataclass(frozen=True)
class Stated:
    """One cell of a summary, under or beside its `word`, and each set of cells that it may be of."""

    word: str
    strip: Strip
    row: int
    parts: Sequence[Sequence[str]]


def take_out_summary_rows(frame: Frame) -> None:
    """Fills the labels down, and drops the rows that sum others up."""
    labels = {
        index: column for index, strip in enumerate(frame.strips) if isinstance(column := frame.column(strip), Label)
    }
    typed = list(frame.strips)
    words = _summary_words(frame, labels)
    for index in labels:
        frame.strips[index] = _filled(typed[index], words, index)
    if frame.schema.rows_may_repeat:
        _check_own_labels(frame, [(typed[index], frame.strips[index]) for index in labels], words)
    if not words:
        return
    data = [row for row in range(len(frame.lines)) if row not in words]
    parts = _Parts(frame, typed, list(labels), data, words)
    values = [strip for strip in frame.strips if _is_read(frame, strip)]
    stated = []
    for row, (_, word) in words.items():
        groups = parts.of(row)
        stated += [
            Stated(word, strip, row, [[strip.cells[part] for part in group] for group in groups]) for strip in values
        ]
    check(frame, stated)
    lines = [str(frame.lines[row]) for row in sorted(words)]
    listed = ", ".join(lines[:MOST_LINES_NAMED]) + (" …" if len(lines) > MOST_LINES_NAMED else "")
    frame.account.layout.append(f"{counted(len(lines), 'row')} of totals or means (line {listed}) only checked")
    frame.keep(data)


def _check_own_labels(frame: Frame, labels: list[tuple[Strip, Strip]], summaries: Container[int]) -> None:
    """A row that takes a label from above, and that nothing then tells from the row above, may well be a total."""
    values = [strip for strip in frame.strips if _is_read(frame, strip) and not isinstance(frame.column(strip), Label)]
    for row in range(1, len(frame.lines)):
        taken = [filled for typed, filled in labels if filled.cells[row] and not typed.cells[row]]
        is_alike = all(filled.cells[row] == filled.cells[row - 1] for _, filled in labels)
        if taken and is_alike and row not in summaries and any(strip.cells[row] for strip in values):
            message = (
                f"is blank, and the row may be a total. If it is {taken[-1].cells[row]} again, write that. "
                "If not, write 合計 or 平均, or remove the row."
            )
            raise frame.error(frame.lines[row], message, taken[-1].heading.text)


def _summary_words(frame: Frame, labels: dict[int, Label]) -> dict[int, tuple[int, str]]:
    """The rows that are summaries, each with the strip and the word that say so."""
    words: dict[int, tuple[int, str]] = {}
    for index, label in labels.items():
        cells = frame.strips[index].cells
        marked = {cell for cell in set(cells) if cell and label.is_summary(cell) and not _is_item(frame, label, cell)}
        if not marked:
            continue
        # 合計 is merged down over its own rows only if a label to its right goes on to tell them apart.
        later = [frame.strips[other].cells for other in labels if other > index]
        for row, cell in enumerate(cells):
            if cell in marked:
                words.setdefault(row, (index, cell))
            elif not cell and words.get(row - 1, (None,))[0] == index and any(column[row] for column in later):
                words.setdefault(row, words[row - 1])
    tests = [label.is_summary for label in labels.values() if label is not frame.schema.item] or [is_summary]
    labelled = [frame.strips[index].cells for index in labels]
    if any(all(cells) for cells in labelled) and len(labels) == 1:
        return words
    for row in range(len(frame.lines)):
        if row not in words and sum(bool(cells[row]) for cells in labelled) <= 1:
            index, first = next(((at, s.cells[row]) for at, s in enumerate(frame.strips) if s.cells[row]), (0, ""))
            is_alone = not any(frame.strips[other].cells[row] for other in labels if other != index)
            is_label = index in labels and (len(labels) == 1 or holds(labels[index], first))
            is_total = narrow(first).endswith(("合計", "小計", " 計")) or any(test(first) for test in tests)
            if is_alone and not is_label and is_total:
                words[row] = (index, first)
    return dict(sorted(words.items()))


def _is_item(frame: Frame, label: Label, cell: str) -> bool:
    """In a table of levels, 最大値 is an item."""
    return label is frame.schema.item and frame.schema.is_value(column_of(cell, frame.schema))


def _filled(strip: Strip, words: dict[int, tuple[int, str]], index: int) -> Strip:
    """A word such as 合計 is no label for the rows of data below it."""
    own = {row for row, (at, _) in words.items() if at == index}
    if own:
        strip = replace(strip, cells=["" if row in own else cell for row, cell in enumerate(strip.cells)])
    return strip.filled_down()


def _is_read(frame: Frame, strip: Strip) -> bool:
    meaning = frame.meaning(strip)
    if meaning and (frame.schema.is_value(meaning.column) or meaning.column is frame.schema.value):
        return not meaning.is_other_quantity
    words = [piece for part in strip.heading.parts for piece in (part, *pieces(part))]
    return any(holds(label, word) for label in frame.schema.labels for word in words)


class _Parts:
    """The rows that a summary row may be of: those with its other labels, or those since the summary before."""

    def __init__(
        self, frame: Frame, typed: list[Strip], labels: list[int], data: list[int], words: dict[int, tuple[int, str]]
    ) -> None:
        self.filled, self.typed, self.labels, self.data, self.words = frame.strips, typed, labels, data, words
        self._groups: dict[tuple[int, ...], dict[tuple[str, ...], list[int]]] = {}

    def of(self, row: int) -> list[list[int]]:
        at = self.words[row][0]
        others = [index for index in self.labels if index != at]
        written = [i for i in others if self.typed[i].cells[row] and not is_summary(self.typed[i].cells[row])]
        merged = [index for index in others if index < at or index in written]
        last = row - 1
        while last in self.words:
            last -= 1
        first = last
        while first >= 0 and first not in self.words:
            first -= 1
        groups = [self._like(row, merged), self._like(row, written), list(range(first + 1, last + 1))]
        return [group for group in groups if group]

    def _like(self, row: int, labels: list[int]) -> list[int]:
        if (key := tuple(labels)) not in self._groups:
            self._groups[key] = defaultdict(list)
            for part in self.data:
                self._groups[key][tuple(self.filled[index].cells[part] for index in labels)].append(part)
        return self._groups[key].get(tuple(self.filled[index].cells[row] for index in labels), [])


def check_summary_columns(frame: Frame, summaries: Sequence[tuple[str, Strip]], parts: Sequence[Strip]) -> None:
    """Each is of all the `parts` in its row, or of those to its left: since the first, or since the summary before."""
    order = {strip: index for index, strip in enumerate(frame.strips)}
    stated = []
    for word, strip in summaries:
        left = [part for part in parts if order[part] < order[strip]]
        end = order[left[-1]] if left else 0
        since = max((order[other] for _, other in summaries if order[other] < end), default=-1)
        groups = [group for group in (parts, left, [part for part in left if order[part] > since]) if group]
        for row in range(len(frame.lines)):
            stated.append(Stated(word, strip, row, [[part.cells[row] for part in group] for group in groups]))
        frame.account.pass_over(strip.place, strip.heading.text, "a total or mean, only checked")
    check(frame, stated)


def check(frame: Frame, stated: Sequence[Stated]) -> None:
    """Warns of the first that fits none of its sets of parts. Such a one shows a slip, or a part that was not read."""
    notation = Notation(frame.decimal_mark, missing=tuple(frame.options.missing))
    wrong = [(one, worked) for one in stated if (worked := _contradiction(frame, one, notation)) is not None]
    for one, worked in wrong[:1]:
        verb = "add up to" if summary_of(one.word) is Summary.SUM else "give"
        message = (
            f"{quoted(one.word)} is {one.strip.cells[one.row]}, but its parts {verb} {worked:.6g} "
            f"({counted(len(wrong), 'such figure')} in all). The parts are used: check them."
        )
        frame.account.warnings.append(frame.problem(one.strip.lines[one.row], message, one.strip.heading.text))


def _contradiction(frame: Frame, one: Stated, notation: Notation) -> float | None:
    """What the parts give, if that is not what is stated. None also where a part is no plain number."""
    kind, text = summary_of(one.word), one.strip.cells[one.row]
    if kind in (None, Summary.OTHER) or notation.is_blank(text):
        return None
    worked = []
    for cells in one.parts:
        if not may_cover(one.word, len(cells)):
            continue
        written = [cell for cell in cells if not notation.is_blank(cell)]
        try:
            stated, numbers = (
                notation.number(text.removesuffix("%")),
                [notation.number(c.removesuffix("%")) for c in written],
            )
        except CellError:
            return None
        slack = _half_step(text) + max(map(_half_step, written), default=0)
        if kind is Summary.SUM:
            slack = _half_step(text) + math.fsum(step for step in map(_half_step, written) if step < 0.5)
        for figure in _figures(kind, numbers, frame):
            if abs(figure - stated) <= max(slack, 1 if kind is Summary.SUM and slack >= 0.5 else 0) * 1.000001:
                return None
            worked.append(figure)
        if kind is Summary.SUM and numbers and not _adds_up(frame.column(one.strip)) and stated <= max(numbers):
            return None
    return worked[0] if worked else None


def _figures(kind: Summary | None, numbers: list[float], frame: Frame) -> Iterator[float]:
    if kind is Summary.SUM:
        yield math.fsum(numbers)
    elif numbers and kind is Summary.MEAN:
        yield math.fsum(numbers) / len(numbers)
        if any(known.unit == "dB" for known in frame.schema.columns) and max(numbers) < 1000:
            yield 10 * math.log10(math.fsum(10 ** (max(level, 0) / 10) for level in numbers) / len(numbers))
    elif numbers:
        yield max(numbers) if kind is Summary.HIGHEST else min(numbers)


def _adds_up(column: Column | None) -> bool:
    """In a row of totals, a column of speeds or levels holds their mean."""
    return column is None or column.unit not in ("m/s", "km/h", "dB", "°C", "degrees")


def _half_step(figure: str) -> float:
    """How far rounding may have moved a printed figure."""
    places = re.search(r"[.,](\d+)%?$", narrow(figure))
    is_grouped = places and places[0][0] == "," and len(places[1]) == 3
    return 0.5 * 10.0 ** -len(places[1]) if places and not is_grouped else 0.5
