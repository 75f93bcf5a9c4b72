"""The cases of a sweep, and the assessing of one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from math import prod
from pathlib import Path

from generator.errors import InputError, Problem
from generator.project.overrides import SOURCE
from generator.project.yaml_tree import plain
from generator.results.records import Results
from generator.study.load import load

MOST_CASES = 200


@dataclass(frozen=True)
class Case:
    project: Path
    overrides: dict[str, str]


@dataclass(frozen=True)
class Assessed:
    """`results` have no datasets, which are bulky and are not compared."""

    results: Results
    warnings: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Failed:
    reasons: tuple[str, ...]
    is_bad_input: bool = False

    @classmethod
    def of(cls, error: BaseException) -> "Failed":
        if isinstance(error, InputError):
            return cls(tuple(map(str, error.problems)), is_bad_input=True)
        return cls((f"{type(error).__name__}: {error}",))


Ending = Assessed | Failed


def combinations(projects: Sequence[Path], settings: Sequence[str]) -> list[Case]:
    """Every project with every combination of `KEY=V1,V2,…`. The last key changes fastest."""
    axes: dict[str, list[str]] = {}
    problems = []
    for setting in settings:
        written, _, listed = setting.partition("=")
        key, values = plain(written), _split(listed)
        if not key or not all(values):
            problems.append(Problem(SOURCE, None, f'"{setting}" lacks a key or a value. Write KEY=V1,V2,…'))
        elif key in axes:
            problems.append(Problem(SOURCE, None, "is given twice. List all its values in one --set.", key))
        elif any(re.fullmatch(r"0\d\d(\.\d*)?", value) for value in values[1:]) and values[0][0] != "0":
            message = "a comma parts two values. Write numbers with no thousands separator, and such ids in quotes."
            problems.append(Problem(SOURCE, None, message, key))
        axes[key] = list(dict.fromkeys(values))
    count = len(projects) * prod(map(len, axes.values()))
    if count > MOST_CASES:
        problems.append(Problem(SOURCE, None, f"makes {count:,} cases. Give values for {MOST_CASES} or fewer."))
    if count < 2 and not problems:
        message = "there is only one case. Give several values, as in --set KEY=V1,V2, or name several project files."
        problems.append(Problem("sweep", None, message))
    if problems:
        raise InputError(*problems)
    return [Case(path, dict(zip(axes, values, strict=True))) for path in projects for values in product(*axes.values())]


def _split(listed: str) -> list[str]:
    """At the commas that are outside brackets and double quotes."""
    values, depth = [""], 0
    for piece in re.findall(r'"[^"]*"|.', listed, re.DOTALL):
        depth += {"[": 1, "{": 1, "]": -1, "}": -1}.get(piece, 0)
        if piece == "," and depth <= 0:
            values.append("")
        else:
            values[-1] += piece
    return [value.strip() for value in values]


def assess(case: Case) -> Ending:
    try:
        study = load(case.project, case.overrides)
        return Assessed(replace(study.assess(), datasets={}), study.files.warnings)
    except Exception as error:  # whatever stops one case must not cost the others
        return Failed.of(error)
