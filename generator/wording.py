"""Terms and messages in both languages, from `templates/wording` and a project's own."""

import tomllib
from collections.abc import Sequence
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path
from string import Formatter
from typing import Any

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery.files import decode_text
from models.common.text import Text


class Wording(dict[str, Text]):
    """`key = ["日本語", "English"]`. A key in a TOML table is `table.key`."""

    @classmethod
    def load(cls, project_templates: Sequence[Path] = ()) -> "Wording":
        wording = cls()
        for file in _toml_files(files("generator.templates")):
            entries = _read(file)
            if twice := entries.keys() & wording.keys():
                raise ValueError(f"{file.name} defines {sorted(twice)} again")
            wording.update(entries)
        problems: list[Problem] = []
        for folder in reversed(project_templates):
            for file in _toml_files(folder):
                try:
                    for key, text in _read(file).items():
                        problems += wording._replace(key, text, file)
                except InputError as error:
                    problems += error.problems
        if problems:
            raise InputError(*problems)
        return wording

    def _replace(self, key: str, text: Text, file: Traversable) -> list[Problem]:
        if key not in self:
            return [_problem(file, f"unknown term. {suggest(key, self)}", key)]
        if not _fields(text) <= _fields(self[key]):
            allowed = ", ".join(f"{{{name}}}" for name in sorted(_fields(self[key]))) or "none"
            return [_problem(file, f"has a field that is not filled in. Use these fields: {allowed}.", key)]
        self[key] = text
        return []


def _toml_files(templates: Traversable) -> list[Traversable]:
    folder = templates / "wording"
    found = (
        [file for file in folder.iterdir() if file.is_file() and file.name.endswith(".toml")] if folder.is_dir() else []
    )
    return sorted(found, key=lambda file: file.name)


def _problem(file: Traversable, message: str, key: str = "") -> Problem:
    return Problem(f"templates/wording/{file.name}", None, message, key)


def _fields(text: Text) -> set[str]:
    try:
        parts = [part for side in (text.ja, text.en) for part in Formatter().parse(side)]
    except ValueError:
        return {"an unclosed brace"}
    return {f"{name}:" if spec or conversion else name for _, name, spec, conversion in parts if name is not None}


def _read(file: Traversable) -> dict[str, Text]:
    def flatten(table: dict[str, Any], prefix: str) -> dict[str, Text]:
        entries: dict[str, Text] = {}
        for key, entry in table.items():
            match entry:
                case dict():
                    entries |= flatten(entry, f"{prefix}{key}.")
                case [str(ja), str(en)]:
                    entries[prefix + key] = Text(ja, en)
                case _:
                    raise InputError(_problem(file, 'write it as ["日本語", "English"].', prefix + key))
        return entries

    try:
        return flatten(tomllib.loads(decode_text(file.read_bytes(), file.name)), "")
    except tomllib.TOMLDecodeError as error:
        raise InputError(_problem(file, f"not valid TOML: {error}. Mend that line.")) from None
