"""Bad input is told by file, line, field and remedy, and all at once."""

import re
from pathlib import Path

import pytest

from generator.errors import InputError
from generator.project import yaml_tree
from generator.study.load import load

WIND = (Path(__file__).parents[3] / "examples/incinerator/wind.csv").read_text(encoding="utf-8")
HALF_THE_WIND = re.sub(r"\d+\.\d\d\b", lambda share: f"{float(share[0]) / 2:.3f}", WIND)
TARGET = "air: {targets: [{id: t, name: T, source: S, pollutant: %s, statistic: daily, limit: %s}]}"


def problems(path):
    with pytest.raises(InputError) as caught:
        load(path).assess()
    return caught.value.problems


def line_of(path, text):
    return next(n for n, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1) if text in line)


@pytest.mark.parametrize(
    ("revision", "field", "remedy"),
    [
        ("air: {stacks: [{id: main, hieght_m: 9}]}", "air.stacks[main].hieght_m", "height_m"),
        ("air: {stacks: [{id: main, height_m: -9}]}", "air.stacks[main].height_m", "Give 1 or more"),
        ("air: {stacks: [{id: main, height_m: 130m}]}", "air.stacks[main].height_m", "no unit"),
        ("air: {stacks: [{id: main, dry_gas_m3n_h: 50000}]}", "air.stacks[main].dry_gas_m3n_h", "swapped"),
        ("weather: {joint_frequency: wnd.csv}", "weather.joint_frequency", "Did you mean wind.csv?"),
        (f"weather: {{joint_frequency: {'x' * 300}}}", "weather.joint_frequency", "Give its path"),
        ("weather: {hourly: wind.csv}", "weather", "exactly one"),
        ("weather: {cloud_reach_h: 2}", "weather.cloud_reach_h", "Remove it"),
        ("receptors: [{id: R1, north_m: 0}]", "receptors[R1]", "Move it"),
        ("receptors: [{id: R1, north_m: 900000}]", "receptors[R1]", "one origin"),
        ("receptors: [{id: R1}, {id: R1, east_m: 5, north_m: 5}]", "receptors[R1]", "Give each its own"),
        ("receptors: [{id: R9, remove: true}]", "receptors[R9]", "R1"),
        ("receptors: [{id: R1, remove: false}]", "receptors[R1].remove", "delete this key"),
        ("receptors: [{id: map, east_m: 5, north_m: 5}]", "receptors[map].id", "Choose another"),
        ("background: {SO2: 1e-300}", "background.SO2", "too small"),
        ("background: {SO2: .nan}", "background.SO2", "not a number"),
        ("site: {boundary: [[0, 0], [1, 1], [2, 2]]}", "site.boundary", "not in line"),
        ("project: {assessed_on: 2026-02-30}", "project.assessed_on", "2026-04-01"),
        (TARGET % ("NO2", 0.0235), "air.targets[t].limit", "Round it"),
        (TARGET % ("Hg", 0.02), "air.targets[t].statistic", "annual or hour"),
    ],
)
def test_one_fault_gives_one_message(project, revision, field, remedy):
    path = project(revision)
    (problem,) = problems(path)
    assert (problem.file, problem.line, problem.field) == ("project.yaml", line_of(path, revision), field)
    assert remedy in problem.message


def test_frequencies_far_from_100(project):
    path = project()
    (path.parent / "wind.csv").write_text(HALF_THE_WIND, encoding="utf-8")
    assert any(problem.file == "wind.csv" and "sum to 50.0" in problem.message for problem in problems(path))


def test_all_faults_at_once(project):
    path = project(
        "receptors:\n- {id: A, east_m: x, north_m: 1}\n- {id: B, east_m: 0, north_m: 0}\n"
        "- {id: C, east_m: 9, north_m: 9}\n- {id: C, east_m: 8, north_m: 8}\n"
        "air:\n  stacks: [{id: main, height_m: -1, flews: 2, dry_gas_m3n_h: 99000}]\n"
        "  stack_gas: {unstable: {wind_m_s: [0, 1, 99]}}\n"
        "report: {fonts: {serif: absent.ttf}}\n"
    )
    (path.parent / "wind.csv").write_text(HALF_THE_WIND, encoding="utf-8")
    (path.parent / "templates/wording").mkdir(parents=True)
    (path.parent / "templates/wording/own.toml").write_text('tabel = ["a", "b"]\nat_most = ["{uni:t}", "b"]')
    found = problems(path)
    assert "wind.csv" in {problem.file for problem in found}
    assert {problem.field for problem in found if problem.file != "wind.csv"} == {
        *("receptors[A].east_m", "receptors[B]", "receptors[C]", "report.fonts.serif", "tabel", "at_most"),
        *(f"air.stacks[main].{key}" for key in ("height_m", "flews", "dry_gas_m3n_h")),
        *(f"air.stack_gas.unstable.wind_m_s[{index}]" for index in (0, 2)),
    }


def test_a_key_that_is_not_written_is_placed_at_its_entry(project):
    path = project("receptors:\n- {id: A, east_m: 5, north_m: 5}\n- {id: B, east_m: 6, north_m: 6}")
    study = load(path)
    (problem,) = study.error(study.project.receptors[-1].input("height_m"), "…").problems
    assert problem.line == line_of(path, "id: B")


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(25))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "not a project file"),
        ("- a", "not a project file"),
        ("a: [", "not valid YAML"),
        ("a:\n\tb: 1", "Indent with spaces"),
        ("a:\n\u3000b: 1", "full-width"),
        ("a: 1\na: 2", "Keep one"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a: &a [*a]", "not defined"),
        ("a: \x01", "control character"),
        (r'a: "\ud800"', "backslash"),
        (r'a: "data\april.csv"', "backslash"),
        (r'a: "\UFFFFFFFF"', "not valid YAML"),
        ("a: " + "[" * 100 + "]" * 100, "levels deep"),
        (ALIASES, "aliases"),
        ("#" * (yaml_tree.MAX_BYTES + 1), "bytes"),
        ("extends: project.yaml", "loop"),
        ("extends: [a]", "one project file"),
        ("extends: " + "x" * 300, "no file"),
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_yaml_that_cannot_be_used(tmp_path, text, said):
    (tmp_path / "project.yaml").write_text(text, encoding="utf-8")
    assert any(said in problem.message for problem in problems(tmp_path))


def test_a_chapter_with_nothing_in_it_is_refused(project):
    with pytest.raises(InputError, match="air: there is nothing to survey or to predict"):
        load(project("weather: null\nair: {stacks: [{id: main, remove: true}]}"))
