"""Drawings. A template calls `draw.<module>.<function>(...)`."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from generator.errors import InputError, Problem, suggest
from models.geometry.grid import Grid


@dataclass(frozen=True)
class Drawing:
    """A function that a module of `generator.figures` lists in `__all__`. It takes a `Pen` and then these arguments."""

    module: str
    name: str
    args: tuple[Any, ...]
    kwargs: dict[str, Any]
    section_grid: Grid | None = None  # what the maps of its section show

    @property
    def function(self) -> Callable[..., Any]:
        figures = import_module(f"generator.figures.{self.module}")
        if self.name not in (listed := getattr(figures, "__all__", ())):
            message = f"there is no such drawing. {suggest(self.name, listed)}"
            raise InputError(Problem("templates", None, message, f"draw.{self.module}.{self.name}"))
        return getattr(figures, self.name)
