"""How bad input is reported: where it is, what is wrong and how to mend it."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

MOST_CHOICES_LISTED = 25


@dataclass(frozen=True)
class Problem:
    """One fault or warning. `message` says what is wrong and ends with the remedy."""

    file: str
    line: int | None
    message: str
    field: str = ""
    is_last: bool = False
    """Set on the line that counts the faults which are not listed."""

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return ": ".join(part for part in (place, self.field, self.message) if part)


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (problem.is_last, problem.file, problem.line or 0))


class InputError(Exception):
    """Everything found wrong with the user's input. The command line prints it and exits 2."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def closest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that `word` is most likely a slip for."""
    by_folded = {choice.casefold(): choice for choice in choices}
    folded = word.casefold()
    with_unit = [choice for choice in by_folded if choice.startswith(f"{folded}_")]
    matches = with_unit or difflib.get_close_matches(folded, by_folded, n=1, cutoff=0.7)
    return by_folded[matches[0]] if matches else None


def suggest(word: str, choices: Iterable[str]) -> str:
    """The remedy for an unknown word: the nearest choice, or else the list."""
    listed = list(choices)
    if match := closest(word, listed):
        return f"Did you mean {match}?"
    if not listed:
        return "There is none to choose from."
    more = ", …" if len(listed) > MOST_CHOICES_LISTED else "."
    return f"Use one of: {', '.join(listed[:MOST_CHOICES_LISTED])}{more}"
