"""Both promises to users, held against the five examples as they were released, with the results that they gave.

The projects and results in this folder are never edited. A result that was wrong is listed in `corrections/`.
"""

import json
import lzma
import math
import tomllib
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

from generator.api import assess
from generator.render.document import compose
from generator.results import store
from generator.review.diff.inputs import changed_inputs

HERE = Path(__file__).parent
PROJECTS = sorted(path.relative_to(HERE).as_posix() for path in HERE.glob("*/*.yaml"))
CORRECTIONS = [
    correction
    for file in HERE.glob("corrections/*.toml")
    for correction in tomllib.loads(file.read_text(encoding="utf-8"))["correction"]
]
PROMISED = {
    "values": ("value", "unit", "printed"),
    "comparisons": ("value_id", "value", "limit", "unit", "verdict"),
    "datasets": ("content",),
}


def stored_bytes(project):
    return lzma.decompress((HERE / project).with_suffix(".results.json.xz").read_bytes())


def holds(now, then):
    """A later version may add fields, and may lose or change none. Sums may differ in their last binary digits."""
    if isinstance(then, dict):
        return isinstance(now, dict) and all(key in now and holds(now[key], item) for key, item in then.items())
    if isinstance(then, list):
        return isinstance(now, list) and len(now) == len(then) and all(map(holds, now, then))
    if isinstance(then, float) and isinstance(now, int | float):
        return math.isclose(now, then, rel_tol=1e-7, abs_tol=1e-15)
    return now == then


def by_id(part):
    return part if isinstance(part, dict) else {record["id"]: record for record in part}


def is_corrected(result_id, field):
    return any(
        field in correction["fields"] and any(fnmatchcase(result_id, pattern) for pattern in correction["ids"])
        for correction in CORRECTIONS
    )


@pytest.mark.parametrize("project", PROJECTS)
def test_a_released_project_gives_its_ids_values_and_verdicts(project):
    then, now = json.loads(stored_bytes(project)), json.loads(store.dumps(assess(HERE / project)))
    differences = []
    for part, fields in PROMISED.items():
        records = by_id(now[part])
        for result_id, record in by_id(then[part]).items():
            if result_id not in records:
                differences.append(f"{result_id} is gone")
                continue
            differences += [
                f"{result_id}: {field} was {record[field]!s:.60} and is {records[result_id][field]!s:.60}"
                for field in fields
                if not holds(records[result_id][field], record[field]) and not is_corrected(result_id, field)
            ]
    assert not differences, "\n".join(differences[:40])


@pytest.mark.parametrize("project", [project for project in PROJECTS if project.endswith("/project.yaml")])
def test_released_results_open_whole_and_make_a_report(project):
    written = stored_bytes(project)
    results = store.loads(written)
    assert holds(json.loads(store.dumps(results)), json.loads(written))
    fresh = assess(HERE / project).values if "incinerator" in project else results.values
    assert all(value.below_detection == fresh[key].below_detection for key, value in results.values.items())
    document = compose(results, "ja", (HERE / project).parent)
    assert {section.chapter for section in results.sections.values()} <= {part.key for part in document.parts}


def test_a_released_project_has_no_changed_input_but_a_corrected_default():
    then, now = store.loads(stored_bytes("windfarm/project.yaml")), assess(HERE / "windfarm")
    for old, new in ((then, now), (now, then)):
        assert [change.key for change in changed_inputs(old, new)] == ["report.whole_decibels"]
