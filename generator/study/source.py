"""Results from whatever a reviewer has: a project, or a stored `results.json`."""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from generator.errors import Problem
from generator.readers.machinery.files import Files
from generator.results import store
from generator.results.records import Results

FONT_SUFFIXES = (".ttf", ".otf")


@dataclass(frozen=True)
class Obtained:
    """`stored` results have no `template_folders`, and their `root` is the folder of the file."""

    results: Results
    root: Path
    template_folders: list[Path] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    stored: bool = False


def stored_file(path: Path) -> Path | None:
    """A folder stands for its project.yaml or, if it has none, for its results.json."""
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        is_stored = (path / "results.json").is_file() and not (path / "project.yaml").exists()
        return path / "results.json" if is_stored else None
    return path if path.suffix.lower() == ".json" else None


def obtain(path: Path) -> Obtained:
    if file := stored_file(path):
        files = Files(Path())
        return _with_fonts_beside(store.loads(files.read_bytes(file), files.name(file)), file)
    from generator.study.load import load

    study = load(path)
    return Obtained(study.assess(), study.files.root, study.template_folders, study.files.warnings)


def fonts_of(results: Results) -> dict[str, Any]:
    match results.inputs:
        case {"report": {"fonts": dict(fonts)}}:
            return fonts
    return {}


def with_fonts(results: Results, fonts: dict[str, Any]) -> Results:
    if fonts == fonts_of(results) or not isinstance(report := results.inputs.get("report"), dict):
        return results
    return replace(results, inputs=results.inputs | {"report": report | {"fonts": fonts}})


def _with_fonts_beside(results: Results, file: Path) -> Obtained:
    """A stored file may come from anybody, so the only fonts that it can name are those lying next to it."""
    folder, fonts, warnings = file.parent, dict(fonts_of(results)), []
    for key, named in fonts.items():
        if named is None:
            continue
        name = PureWindowsPath(str(named)).name
        if name.lower().endswith(FONT_SUFFIXES) and any(_is_plain(entry, name) for entry in folder.iterdir()):
            fonts[key] = name
        else:
            fonts[key] = None
            message = f"sheets are set in the shipped font. To use {name}, put it beside this file."
            warnings.append(Problem(str(file), None, message, f"report.fonts.{key}"))
    return Obtained(with_fonts(results, fonts), folder, warnings=warnings, stored=True)


def _is_plain(entry: Path, name: str) -> bool:
    return entry.name == name and entry.is_file() and not entry.is_symlink()
