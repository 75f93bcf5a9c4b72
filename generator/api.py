"""The public Python API, as listed in docs/python-api.md. Nothing here starts a process."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from generator import build as building
from generator.cache import Cache
from generator.errors import InputError, Problem
from generator.project.overrides import SOURCE
from generator.readers.machinery.files import Files
from generator.results import store
from generator.results.records import Results
from generator.study.load import load
from models.common.text import Language

if TYPE_CHECKING:
    from pandas import DataFrame

__all__ = ["InputError", "Results", "assess", "build", "comparisons_frame", "read_results", "values_frame"]

VALUE_COLUMNS = ("id", "value", "unit", "printed", "below_detection", "label", "label_en")
COMPARISON_COLUMNS = ("id", "value_id", "value", "limit", "unit", "verdict")


def assess(project: str | PathLike[str], overrides: Mapping[str, object] | None = None) -> Results:
    """Work out the results of a project, writing nothing. `overrides` replace inputs by their path."""
    written = {key: json.dumps(value, ensure_ascii=False, default=str) for key, value in (overrides or {}).items()}
    try:
        return load(Path(project), written).assess()
    except InputError as error:
        problems = (replace(it, file="overrides", line=None) if it.file == SOURCE else it for it in error.problems)
        raise InputError(*problems) from None


def read_results(path: str | PathLike[str]) -> Results:
    """Read the `results.json` of an earlier build."""
    return store.loads(Files(Path()).read_bytes(Path(path)), str(path))


def values_frame(results: Results) -> "DataFrame":
    """A row for each value, under its id."""
    return _frame(results.values.values(), VALUE_COLUMNS)


def comparisons_frame(results: Results) -> "DataFrame":
    """A row for each comparison with a limit, under its id. What was not evaluated has no `value`."""
    frame = _frame(results.comparisons, COMPARISON_COLUMNS)
    return frame.astype({"value": float, "limit": float, "verdict": str})


def _frame(records: Iterable[object], columns: Sequence[str]) -> "DataFrame":
    import pandas as pd

    rows = [[getattr(record, column) for column in columns] for record in records]
    return pd.DataFrame(rows, columns=list(columns)).set_index("id")


def build(
    project: str | PathLike[str],
    output: str | PathLike[str],
    *,
    formats: Sequence[str] = building.DEFAULT_FORMATS,
    lang: Language = "ja",
    final: bool = False,
) -> list[Path]:
    """Write the report and `results.json` into the folder `output`, and return the files written."""
    if lang not in ("ja", "en"):
        raise InputError(Problem("lang", None, f'no language "{lang}". Use ja or en.'))
    options = building.Options([formats] if isinstance(formats, str) else list(formats), lang, final=final)
    return building.build(load(Path(project)), Path(output), options, Cache.of_user(), workers=1).files
