"""Gathering faults, so that the user sees them all in one run."""

from collections.abc import Iterator
from contextlib import contextmanager
from types import TracebackType
from typing import Self

from generator.errors import InputError, Problem, in_order

MOST_LISTED = 20
MOST_CHARACTERS_QUOTED = 40


def quoted(text: str) -> str:
    """A cell as a message shows it: on one line, and cut short."""
    line = " ".join(text.split())
    return f'"{line[:MOST_CHARACTERS_QUOTED]}{"…" if len(line) > MOST_CHARACTERS_QUOTED else ""}"'


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


class CellError(ValueError):
    """A cell that cannot be read. Whoever knows the file and line turns it into a `Problem`."""

    def __init__(self, text: str, complaint: str) -> None:
        super().__init__(f"{quoted(text)} {complaint}" if text else complaint)


class Ambiguity(CellError):
    """A cell that an option must settle. It is reported once for its column, not for each row."""

    def __init__(self, complaint: str) -> None:
        super().__init__("", complaint)


class Faults:
    """Collects problems, and raises them as one `InputError` at the end of its `with` block."""

    def __init__(self) -> None:
        self._listed: dict[Problem, None] = {}
        self._unlisted = 0
        self._last_file = ""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        if isinstance(error, InputError):
            self.absorb(error)
        elif error is not None:
            return
        if self._listed:
            raise _Gathered(list(self._listed), self._unlisted, self._last_file) from None

    def add(self, *problems: Problem) -> None:
        for problem in problems:
            if len(self._listed) < MOST_LISTED:
                self._listed[problem] = None
            elif problem not in self._listed:
                self._unlisted += 1
                self._last_file = problem.file

    @contextmanager
    def catch(self) -> Iterator[None]:
        """Keep an `InputError` raised in the block, and carry on after the block."""
        try:
            yield
        except InputError as error:
            self.absorb(error)

    def absorb(self, error: InputError) -> None:
        if isinstance(error, _Gathered):
            self.add(*error.listed)
            self._unlisted += error.unlisted
            self._last_file = error.last_file or self._last_file
        else:
            self.add(*error.problems)


class _Gathered(InputError):
    """Remembers how many faults it leaves out, so that nested collectors keep one true count."""

    def __init__(self, listed: list[Problem], unlisted: int, last_file: str) -> None:
        self.listed, self.unlisted, self.last_file = listed, unlisted, last_file
        rest = [
            Problem(last_file, None, f"and {counted(unlisted, 'more fault')}. Mend those above first.", is_last=True)
        ]
        super().__init__(*in_order([*listed, *(rest if unlisted else [])]))
