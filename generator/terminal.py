"""What the commands say on the terminal. Data goes to stdout; progress and warnings go to stderr."""

import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from generator.characters import without_selectors
from generator.console import safe_json

# What a terminal obeys and does not show: escape sequences, line breaks, and the marks that turn text round.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]")
_UNBROKEN = re.compile(r"[0-9A-Za-z]+(?:[.,][0-9]+)*|.")
SCREEN_LINES, SCREEN_COLUMNS = 24, 100


def printable(text: str) -> str:
    """A user's text on one line, with each control character spelt out as JSON spells it."""
    return _CONTROLS.sub(lambda control: f"\\u{ord(control[0]):04x}", text)


def width(text: str) -> int:
    """How many columns it takes: two for each full-width character."""
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in without_selectors(text))


def columns(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """Rows as lines whose cells line up: on the left, or on the right in the columns listed."""
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]

    def padded(column: int, cell: str) -> str:
        space = " " * (widths[column] - width(cell))
        return space + cell if column in right else cell + space

    return ["  ".join(map(padded, range(len(row)), row)).rstrip() for row in rows]


def clipped(line: str, room: int = SCREEN_COLUMNS) -> str:
    """Cut short after a whole word or figure, so that no number loses its last digits."""
    if width(line) <= room:
        return line
    kept = ""
    for piece in _UNBROKEN.findall(line):
        if width(f"{kept}{piece}…") > room:
            break
        kept += piece
    return kept.rstrip(" (（") + "…"


def one_screen(parts: Mapping[str, Sequence[str]], closing: Sequence[str], more: str) -> str:
    """Lists under their titles, and then `closing`. The lists share the room, and `more` counts what each loses."""
    parts = {title: lines for title, lines in parts.items() if lines}
    room = SCREEN_LINES - len(closing) - 2 * len(parts)
    turns = sorted((rank, order) for order, lines in enumerate(parts.values()) for rank in range(len(lines)))
    shares = Counter(order for _, order in turns[:room])
    screen = []
    for order, (title, lines) in enumerate(parts.items()):
        lost = len(lines) - shares[order]
        screen.append(more.format(title=title, count=lost) if lost else title)
        screen += [*(f"  {line}" for line in lines[: shares[order]]), ""]
    return "\n".join(clipped(printable(line)) for line in (*screen, *closing))


def show(text: str) -> None:
    print(*map(printable, text.split("\n")), sep="\n")


def show_json(text: str) -> None:
    show(safe_json(text))


def tell(message: object) -> None:
    print(*map(printable, str(message).split("\n")), sep="\n", file=sys.stderr, flush=True)


def warn(warnings: Iterable[object]) -> None:
    for warning in warnings:
        tell(printable(f"warning: {warning}"))


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A function that shows the step under way: a spinner on a terminal, and a line for each step in a log."""
    if not sys.stderr.isatty():
        yield lambda step: tell(f"{step} ...")
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    parts = SpinnerColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    with Progress(*parts, console=Console(stderr=True), transient=True) as display:
        task = display.add_task("starting")
        yield lambda step: display.update(task, description=step)
