"""Results as a tree, so that a template reads a value by its id: `results.air.stack.annual[p][r.id].total`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from generator.results.records import Entry, Results, Value


class Branch:
    """The results under an id. It has no public attribute, so no step of an id can be mistaken for one."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._children: dict[str, Any] = {}

    def __getitem__(self, step: str) -> Any:
        return self._children[step]

    def __contains__(self, step: str) -> bool:
        return step in self._children

    def __iter__(self) -> Iterator[str]:
        return iter(self._children)

    def __len__(self) -> int:
        return len(self._children)

    def __repr__(self) -> str:
        return self._path


def tree(results: Results) -> Branch:
    """Its leaves are values, and the content of datasets."""
    root = Branch("results")
    for leaf_id, leaf in (results.values | {key: data.content for key, data in results.datasets.items()}).items():
        *steps, last = leaf_id.split(".")
        branch = root
        for step in steps:
            branch = branch._children.setdefault(step, Branch(f"{branch!r}.{step}"))
        branch._children[last] = leaf
    return root


def leaves(
    branch: Branch, places: Iterable[Entry | str] | None = None, path: str = "", default: Any = None
) -> list[Any]:
    """`branch[place].path` for each place, which is an entry of the project or a key; with none, for every key."""

    def follow(place: Entry | str) -> Any:
        node: Any = branch
        for step in f"{place if isinstance(place, str | int) else place.id}.{path}".rstrip(".").split("."):
            if step not in node and default is not None:
                return default
            node = node[step]
        return node

    return [follow(place) for place in (branch if places is None else places)]


@dataclass(frozen=True)
class Extent:
    """The least and the greatest of one result over several places, and where the greatest is."""

    lowest: Value
    highest: Value
    where: Any


def extent(branch: Branch, places: Iterable[Entry | str], path: str = "") -> Extent:
    """Over the same results as `leaves`."""
    listed = list(places)
    found = list(zip(leaves(branch, listed, path), listed, strict=True))
    highest, where = max(found, key=lambda pair: pair[0].value)
    return Extent(min((value for value, _ in found), key=lambda value: value.value), highest, where)


def ranked(branch: Branch, keys: Iterable[str]) -> list[str]:
    """Keys of values in a branch, the greatest first."""
    return sorted(keys, key=lambda key: -branch[key].value)
