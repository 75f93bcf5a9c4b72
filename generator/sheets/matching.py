"""Finding the counterpart of each heading, paragraph, row or column."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence
from difflib import SequenceMatcher
from typing import TypeVar

Item = TypeVar("Item")
LEAST_LIKENESS = 0.4


def match(
    old: Sequence[Item],
    new: Sequence[Item],
    *keys: Callable[[Item], Hashable],
    parts: Callable[[Item], Sequence[Hashable]] = lambda item: (),
) -> dict[int, int]:
    """For each new index, the old that it matches: by each key in turn where it is not empty, then by like `parts`."""
    found: dict[int, int] = {}

    def left_over() -> tuple[list[int], list[int]]:
        return sorted(set(range(len(old))) - set(found.values())), [n for n in range(len(new)) if n not in found]

    for key in keys:
        old_left, new_left = left_over()
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for o in old_left:
            waiting[key(old[o])].append(o)
        for n in new_left:
            if (wanted := key(new[n])) and waiting[wanted]:
                found[n] = waiting[wanted].popleft()
    old_left, new_left = left_over()
    before, after = {o: parts(old[o]) for o in old_left}, {n: parts(new[n]) for n in new_left}
    unlikeness = [
        (1 - SequenceMatcher(None, before[o], after[n], autojunk=False).ratio(), abs(n - o), n, o)
        for n in new_left
        for o in old_left
        if before[o] and after[n]
    ]
    for unlike, _, n, o in sorted(unlikeness):
        if unlike <= 1 - LEAST_LIKENESS and n not in found and o not in found.values():
            found[n] = o
    return found


def side_by_side(
    old: Sequence[Item], new: Sequence[Item], found: dict[int, int]
) -> list[tuple[Item | None, Item | None]]:
    """In the order of the new, with each item that is gone after the one that it followed."""
    new_of = {o: n for n, o in found.items()}
    placed: list[tuple[float, Item | None, Item | None]] = [
        (n, old[found[n]] if n in found else None, item) for n, item in enumerate(new)
    ]
    follows = -1
    for o, item in enumerate(old):
        follows = new_of.get(o, follows)
        if o not in new_of:
            placed.append((follows + 0.5, item, None))
    return [(before, after) for _, before, after in sorted(placed, key=lambda it: it[0])]
