"""One record for each method, coefficient table and limit: where it comes from and how far it is checked."""

import tomllib
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from importlib.resources import files
from typing import Any

from models.common.text import Text


class Standing(StrEnum):
    CONFIRMED = "confirmed"  # seen in the source, or in published assessments that cite it
    UNCHECKED = "unchecked"  # not checked against the original
    CHECKED = "checked"  # by the project's author, against the original
    SUPPLIED = "supplied"  # given by the project, which answers for it


@dataclass(frozen=True)
class Symbol:
    """`name` writes a subscript after an underscore: σ_z."""

    name: str
    meaning: Text


@dataclass(frozen=True)
class Record:
    """`equations` are LaTeX. `conventions` are choices made here where the source is silent."""

    id: str
    title: Text
    source: Text | None
    standing: Standing
    valid_range: Text | None = None
    conventions: tuple[Text, ...] = ()
    equations: tuple[str, ...] = ()
    symbols: tuple[Symbol, ...] = ()


def read_folder(name: str) -> dict[str, Any]:
    """The entries of every TOML file in a folder of `data`."""
    entries: dict[str, Any] = {}
    for file in sorted((files("models.data") / name).iterdir(), key=lambda file: file.name):
        if file.name.endswith(".toml"):
            added = tomllib.loads(file.read_text(encoding="utf-8"))
            if repeated := ", ".join(sorted(entries.keys() & added.keys())):
                raise ValueError(f"data/{name}/{file.name}: {repeated}: already in another file. Choose another key.")
            entries |= added
    return entries


@cache
def sources() -> dict[str, Text]:
    """The documents that records and limits cite, each with its edition."""
    return {key: Text(*names) for key, names in read_folder("sources").items()}


@cache
def records() -> dict[str, Record]:
    return {
        key: Record(
            id=key,
            title=Text(*entry["title"]),
            source=sources()[entry["source"]] if "source" in entry else None,
            standing=Standing(entry["standing"]),
            valid_range=Text(*entry["valid_range"]) if "valid_range" in entry else None,
            conventions=tuple(Text(*pair) for pair in entry.get("conventions", ())),
            equations=tuple(entry.get("equations", ())),
            symbols=tuple(Symbol(name, Text(ja, en)) for name, ja, en in entry.get("symbols", ())),
        )
        for key, entry in read_folder("records").items()
    }
