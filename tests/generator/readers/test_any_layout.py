"""However a table is laid out, decorated and saved, it is read as the plain one or refused by name, never differently.

The expected result is what the same reader makes of the plain table, which the readers' own tests pin.
"""

import os
import random
from dataclasses import fields, is_dataclass

import numpy as np
import pytest

from generator.errors import InputError
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from tests.generator.readers.layouts import FORMS, Writer, plain, save
from tests.generator.readers.subjects import SUBJECTS

SEEDS = range(int(os.environ.get("ASESU_LAYOUT_SEEDS", 25)))
KEYS = ("`units", "`columns", "`ignore_notes")
# Ways of saying that the numbers of one quantity are written ten times too large.
TENFOLD = [
    "{name}は10倍した値である。",
    "{name}：0.1{unit}単位",
    "{name}は0.1{unit}で記録した。",
    "{name} ×0.1",
    "{name}(×10)",
    "単位：{name} 1/10{unit}",
    "単位：{name} 10^-1 {unit}",
    "単位：{name} 0.1{unit}",
    "{name}の単位は×0.1{unit}",
    "{name}は1/10にして用いること",
    "{name} values are multiplied by 10",
    "{name} in tenths of {unit}",
]
TENFOLD_IN_HEADING = [
    "{name}(×10)",
    "{name}(1/10{unit})",
    "{name}(10倍値)",
    "{name}(0.1{unit})",
    "{name}({unit})(×0.1)",
]


def flat(result):
    """Plain data with numbers to ten digits, so that a conversion's last bit does not count."""
    if is_dataclass(result):
        return {field.name: flat(getattr(result, field.name)) for field in fields(result)}
    if isinstance(result, dict):
        return {str(key): flat(item) for key, item in result.items()}
    if isinstance(result, list | tuple | np.ndarray):
        return [flat(item) for item in result]
    return f"{result:.9g}" if isinstance(result, float) else str(result)


def read(subject, rows, folder, form=FORMS[0]):
    files = Files(folder)
    options = ReadOptions(decimal_mark="comma" if form[0] == ";" else None)
    return flat(SUBJECTS[subject][1](files, save(rows, folder, form), options)), files.warnings


def shown(seed, writer, rows):
    return f"seed {seed}: {writer.choices}\n" + "\n".join(
        ",".join(row)[:90].replace("\n", " ") for row in (*rows[:7], *rows[7:][-2:])
    )


@pytest.mark.parametrize("subject", SUBJECTS)
def test_every_layout_is_read_as_the_plain_one(subject, tmp_path):
    table = SUBJECTS[subject][0]
    expected, _ = read(subject, plain(table), tmp_path)
    for seed in SEEDS:
        writer = Writer(table, random.Random(seed))
        rows = writer.rows()
        try:
            found, warnings = read(subject, rows, tmp_path, writer.choose(*FORMS))
        except InputError as error:
            found, warnings = None, error.problems[:1]
        is_same = found == expected and not warnings
        assert is_same, f"{shown(seed, writer, rows)}\n{warnings}"


@pytest.mark.parametrize("subject", [name for name, (table, _) in SUBJECTS.items() if table.quantities[0].units])
def test_a_factor_anywhere_is_applied_or_refused_by_name(subject, tmp_path):
    table = SUBJECTS[subject][0]
    expected, _ = read(subject, plain(table), tmp_path)
    for seed in SEEDS:
        rng = random.Random(seed)
        writer = Writer(table, rng, unit_place="heading")
        words = {"name": writer.names[0], "unit": next(iter(table.quantities[0].units))}
        writer.units[0], writer.times[0] = "", 10
        place = writer.choose("heading", "above", "below")
        if place == "heading":
            writer.names[0] = writer.choose(*TENFOLD_IN_HEADING).format(**words)
        rows, said = writer.rows(), writer.choose(*TENFOLD).format(**words)
        rows = [[said], *rows] if place == "above" else [*rows, [f"注）{said}"]] if place == "below" else rows
        try:
            found, _ = read(subject, rows, tmp_path)
        except InputError as error:
            found = expected if any(key in str(error) for key in KEYS) else error.problems[0]
        is_safe = found == expected
        assert is_safe, f"{shown(seed, writer, rows)}\n{found!s:.300}"


@pytest.mark.parametrize("subject", SUBJECTS)
def test_an_unknown_word_on_a_column_is_never_dropped(subject, tmp_path):
    table = SUBJECTS[subject][0]
    for seed in SEEDS:
        writer = Writer(table, random.Random(seed))
        writer.names[0] += writer.choose("(補正前)", "（補正前）", " 補正前", "[補正前]")
        rows = writer.rows()
        try:
            _, said = read(subject, rows, tmp_path)
        except InputError as error:
            said = error.problems
        is_named = any("補正前" in str(problem) or "no column is headed" in problem.message for problem in said)
        assert is_named, f"{shown(seed, writer, rows)}\n{said}"
