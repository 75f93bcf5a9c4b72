"""Filters that pick from lists and branches, so that a template names what it prints in one line."""

from collections.abc import Iterable
from math import isclose
from typing import Any

from jinja2 import StrictUndefined

from generator.results.lookup import Branch, leaves


def flat(lists: Iterable[Iterable[Any]]) -> list[Any]:
    return [item for items in lists for item in items]


def paired(firsts: Iterable[Any], seconds: Iterable[Any]) -> list[tuple[Any, Any]]:
    return list(zip(firsts, seconds, strict=True))


def with_id(entries: Iterable[Any], wanted: str | None) -> Any:
    """The entry of the project that has this id. With none it is undefined, so that `default` can follow."""
    return next((entry for entry in entries if entry.id == wanted), StrictUndefined(f"no entry has the id {wanted}"))


def having(paths: Iterable[str], branch: Branch, key: str) -> list[str]:
    """Those of the paths in a branch that have a result `key`."""
    return [path for path in paths if key in leaves(branch, [path])[0]]


def greatest(keys: Iterable[str], branch: Branch) -> list[str]:
    """The keys that tie for the greatest value in a branch. Sums that differ only by floating-point error tie."""
    found = {key: branch[key].value for key in keys}
    return [key for key, value in found.items() if isclose(value, max(found.values()))]
