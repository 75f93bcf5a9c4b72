"""The inputs and the data files that differ between two results."""

import json
import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from generator.results.input_tree import children, is_entry, is_file, is_text, lineage, walk
from generator.results.records import Results

Item = TypeVar("Item")
REASON = "project.reason_for_change"
NOT_CONTENT = ("report.fonts", REASON)
EMPTY: tuple[Any, ...] = (None, False, [], {})


@dataclass(frozen=True)
class Change(Generic[Item]):
    """What stood under `key` on each side; None where nothing did."""

    key: str
    old: Item | None
    new: Item | None

    @property
    def kind(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    @property
    def latest(self) -> Item:
        item = self.old if self.new is None else self.new
        assert item is not None
        return item


def paired(old: dict[str, Item], new: dict[str, Item]) -> list[Change[Item]]:
    """Every key of either side, whether or not it differs, in the order of the new."""
    return [Change(key, old.get(key), new.get(key)) for key in new | old]


def origin(results: Results, path: str) -> str | None:
    """The file and line of an input, if it was written."""
    return results.origins.get(path) or results.origins.get(path.removesuffix(".file"))


def changed_inputs(old: Results, new: Results) -> list[Change[Any]]:
    """Entries are matched by id, and data files by what they hold, so neither order nor place is a change."""

    def differing(change: Change[Any]) -> Iterator[Change[Any]]:
        before, after = change.old, change.new
        if change.key in NOT_CONTENT or _is_taken(change, old, new) or _unordered(before) == _unordered(after):
            return
        if not _is_compared_in_parts(before, after):
            yield change
            return
        for inner in paired(children(change.key, before), children(change.key, after)):
            if _is_new_key(inner, before, new) or _is_new_key(inner, after, old):
                continue
            is_path = is_file(before) and is_file(after) and inner.key == f"{change.key}.file"
            if not is_path or _digests(old, str(inner.old)) != _digests(new, str(inner.new)):
                yield from differing(inner)

    return list(differing(Change("", old.inputs, new.inputs)))


def _is_new_key(change: Change[Any], parent: Any, other_side: Results) -> bool:
    """A key that one side's release did not have, and that the other side's project leaves empty."""
    is_unknown = isinstance(parent, dict) and change.key.rpartition(".")[2] not in parent
    return is_unknown and change.old in EMPTY and change.new in EMPTY and not origin(other_side, change.key)


def _is_taken(change: Change[Any], old: Results, new: Results) -> bool:
    """What a chapter takes from the site is listed once, where the site states it."""
    sides = [side for side, item in ((old, change.old), (new, change.new)) if item not in EMPTY]
    return bool(sides) and all(change.key in side.taken for side in sides)


def data_files(results: Results) -> dict[str, list[str]]:
    """Each data file, and the inputs that name it or its folder. Project files are not among them."""
    named: dict[str, list[str]] = {}
    for path, item in walk(results.inputs):
        if is_file(item) and results.taken.keys().isdisjoint(lineage(path)):
            for name in _read_from(results, item["file"]):
                named.setdefault(name, []).append(path)
    return named


def changed_files(old: Results, new: Results) -> list[Change[str]]:
    """With the SHA-256 on each side. A file that was only moved or renamed is not listed."""
    before, after = ({name: side.files[name] for name in sorted(data_files(side))} for side in (old, new))
    on_both_sides = set(before.values()) & set(after.values())
    return [
        change
        for change in paired(before, after)
        if change.old != change.new and (change.kind == "changed" or change.latest not in on_both_sides)
    ]


def _is_compared_in_parts(old: Any, new: Any) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        items = [*old, *new]
        return all(map(is_entry, items)) or (len(old) == len(new) and all(isinstance(item, dict) for item in items))
    return isinstance(old, dict) and isinstance(new, dict) and not is_text(old)


def _unordered(item: Any) -> Any:
    """Only in a list of numbers or of points does the order say something."""
    if isinstance(item, list) and all(isinstance(inner, str | dict) for inner in item):
        return sorted(json.dumps(inner, sort_keys=True) for inner in item)
    return item


def _read_from(results: Results, file: str) -> list[str]:
    place = posixpath.normpath(file)
    return [name for name in results.files if f"{name}/".startswith(f"{place}/")]


def _digests(results: Results, file: str) -> list[str]:
    """The path stands in where no file of that name was read."""
    return sorted(results.files[name] for name in _read_from(results, file)) or [file]
