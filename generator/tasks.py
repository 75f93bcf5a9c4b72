"""Runs the slow parts of a report: figures, equations, fonts and pages."""

from collections.abc import Callable
from concurrent.futures import Executor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, TypeVar

from generator.cache import Cache, fingerprint

T = TypeVar("T")
Promise = Callable[[], bytes]


def _make(store: Cache, key: str, function: Callable[..., bytes], *args: Any) -> bytes:
    store.put(key, made := function(*args))
    return made


@dataclass
class TaskRunner:
    """Runs functions whose bytes follow from their arguments alone: from the cache, in the pool, or else here."""

    store: Cache = field(default_factory=Cache)
    pool: Executor | None = None
    _ordered: dict[str, Promise] = field(default_factory=dict)
    _prints: dict[int, tuple[object, str]] = field(default_factory=dict)

    def order(self, function: Callable[..., bytes], *args: Any) -> Promise:
        """Start the work if there is a pool. Calling the promise waits for it, or does it."""
        key = fingerprint(function, list(map(self.fingerprint, args)))
        if key not in self._ordered:
            kept = self.store.get(key)
            make = partial(_make, self.store, key, function, *args)
            self._ordered[key] = cache(self.start(make)) if kept is None else lambda: kept
        return self._ordered[key]

    def fingerprint(self, argument: object) -> str:
        """Worked out once for each object, since many orders share large ones such as the wording."""
        if id(argument) not in self._prints:
            self._prints[id(argument)] = argument, fingerprint(argument)
        return self._prints[id(argument)][1]

    def start(self, make: Callable[[], T]) -> Callable[[], T]:
        """Like `order`, for work that is not to be cached."""
        try:
            future = self.pool.submit(make) if self.pool else None
        except BrokenProcessPool:
            future = None

        def finish() -> T:
            try:
                return future.result() if future else make()
            except BrokenProcessPool:  # a worker was killed, perhaps for its memory
                return make()

        return finish
