"""`asesu diff` on the terminal and as JSON."""

import json
import lzma
import subprocess
import sys
from dataclasses import replace

import pytest

from generator.results import store
from generator.results.records import Value
from generator.review.diff import pair
from generator.review.diff.causes import Cause
from generator.review.diff.changes import compare
from generator.review.diff.inputs import Change
from generator.review.diff.movement import printed_difference, printed_percent
from generator.study.load import load
from generator.terminal import SCREEN_COLUMNS, SCREEN_LINES, width
from tests.conftest import RELEASED

HEIGHT = Cause("input", "air.stacks[main].height_m")
BACKGROUND = Cause("input", "background.SO2")
R1 = "air.stack.annual.SO2.R1"
DAILY = "daily_conversion: {SO2: {slope: 2, intercept: 0}}"


@pytest.fixture(autouse=True)
def one_process(monkeypatch):
    monkeypatch.setattr(pair, "usable_cores", lambda: 1)


@pytest.fixture
def assessed(project):
    return lambda revision="", **files: load(project(revision, **files)).assess()


def causes_of(diff):
    return {change.key: group.causes for group in diff.groups for change in group.values}


def test_the_two_stack_heights_in_two_processes_with_no_renderer():
    folder = RELEASED / "incinerator"
    script = "from generator import cli\ntry: cli.main()\nfinally: import sys; print(*sys.modules, file=sys.stderr)"
    command = [sys.executable, "-c", script, "diff", folder, folder / "stack-59m.yaml", "--json"]
    ran = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    told = json.loads(ran.stdout)
    assert ran.returncode == 1
    assert told["inputs"] == [{"path": HEIGHT.key, "old": 130, "new": 59, "origin": "stack-59m.yaml:8"}]
    (group,) = told["groups"]
    assert group["causes"] == [{"kind": "input", "key": HEIGHT.key}]
    assert all(value["id"].startswith(("air.stack.", "odour.stack.")) for value in group["values"])
    assert 0 < group["folded"] < len(group["values"])
    assert not told["files"]
    assert not {"generator.render", "generator.figures", "jinja2", "matplotlib", "weasyprint"} & {*ran.stderr.split()}


def test_a_project_is_the_same_as_itself_and_its_stored_results(asesu, tmp_path):
    path = RELEASED / "tunnel-road"
    (tmp_path / "results.json").write_bytes(store.dumps(load(path).assess()))
    for other in (path, tmp_path):
        ran = asesu("diff", other, path)
        assert (ran.code, ran.out) == (0, "No differences.\n")


def test_a_revision_in_another_folder_changes_no_file(project, tmp_path):
    old = load(project()).assess()
    (tmp_path / "project.yaml").write_text("extends: study/project.yaml # elsewhere")
    assert not compare(old, load(tmp_path).assess())


def test_results_are_grouped_by_all_that_they_depend_on(assessed):
    diff = compare(assessed(), assessed("background: {SO2: 0.002}\nair: {stacks: [{id: main, height_m: 59}]}"))
    causes = causes_of(diff)
    assert causes[f"{R1}.contribution"] == (HEIGHT,)
    assert causes["air.stack.annual.SO2.background"] == (BACKGROUND,)
    assert causes[f"{R1}.total"] == (HEIGHT, BACKGROUND)
    assert len(causes) == sum(len(group.values) for group in diff.groups)


def test_a_changed_data_file_is_a_cause(assessed):
    wind = (RELEASED / "incinerator/wind.csv").read_text(encoding="utf-8")
    head, rest = wind.split("\n", 1)
    turned = head.replace(",N,", ",@,").replace(",S,", ",N,").replace(",@,", ",S,")
    diff = compare(assessed(), assessed(**{"wind.csv": f"{turned}\n{rest}"}))
    assert not diff.inputs
    assert causes_of(diff)[f"{R1}.contribution"] == (Cause("file", "wind.csv"),)


def test_a_changed_table_is_a_cause_and_else_there_is_none(assessed):
    old = assessed()
    key = f"{R1}.contribution"
    new = replace(old, values=old.values | {key: replace(old.values[key], value=1.0, printed="1")})
    assert causes_of(compare(old, new)) == {key: ()}
    table = replace(old.tables["sigma_z"], rows=old.tables["sigma_z"].rows[1:])
    new = replace(new, tables=old.tables | {"sigma_z": table})
    assert causes_of(compare(old, new)) == {key: (Cause("table", "sigma_z"),)}


@pytest.mark.parametrize(("lang", "first", "flip"), [("en", "Verdicts", "exceeded"), ("ja", "判定の変更", "超過")])
def test_a_flipped_verdict_leads(asesu, project, lang, first, flip):
    receptor = 'receptors: [{id: R2, name: "東\\u202e側", east_m: 900, north_m: 0}]'
    worse = f"extends: project.yaml\nbackground: {{SO2: 0.03}}\n{receptor}"
    old = project(f"air: {{{DAILY}}}", **{"worse.yaml": worse})
    ran = asesu("diff", old, old.with_name("worse.yaml"), "--lang", lang, "--all")
    opening, *blocks = ran.out.split("\n\n")
    lead, *rest = blocks[next(n for n, block in enumerate(blocks) if block.startswith(first)) :]
    assert opening.startswith(first) and opening.count("[air.stack]") == 2
    assert ran.code == 1
    assert lead.startswith(first)
    assert lead.count(flip) == 3  # at the maximum, at R1, and at the receptor that is new
    assert any("receptors[R2]" in block for block in rest)
    assert "\u202e" not in ran.out


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_incinerator_fits_one_screen(asesu, tmp_path, lang):
    for name in ("project", "stack-59m"):
        packed = (RELEASED / f"incinerator/{name}.results.json.xz").read_bytes()
        (tmp_path / f"{name}.json").write_bytes(lzma.decompress(packed))
    command = ("diff", tmp_path / "project.json", tmp_path / "stack-59m.json", "--lang", lang)
    short, whole = asesu(*command).out, asesu(*command, "--all").out
    lines = short.splitlines()
    assert len(lines) <= SCREEN_LINES and max(map(width, lines)) <= SCREEN_COLUMNS
    assert "130m→59m" in short.replace(" ", "")
    assert whole.startswith(short) and f"{R1}.contribution" in whole


def test_the_faults_of_both_sides_come_at_once(asesu, project, tmp_path):
    (tmp_path / "old.json").write_text("{")
    ran = asesu("diff", tmp_path / "old.json", project("recepters: []"))
    assert ran.code == 2
    assert "old.json:1: is cut short" in ran.err
    assert "study/project.yaml:2: recepters" in ran.err.replace("\\", "/")


@pytest.mark.parametrize(
    ("old", "new", "unit", "expected"),
    [
        ((0.0104, "0.010"), (0.0126, "0.013"), "ppm", ("+0.003", "+21.2%")),
        ((1200, "1,200"), (100, "100"), "m", ("-1,100", "-91.7%")),
        ((55.2, "55"), (58.4, "58"), "dB", ("+3", None)),
        ((0.1, "<0.1"), (0.3, "0.3"), "mg/L", (None, None)),
        ((2e-7, "<0.000001"), (2e-6, "0.000002"), "ppm", (None, "+900.0%")),
        ((0, "0"), (2, "2"), "h", ("+2", None)),
    ],
)
def test_difference_and_percent(old, new, unit, expected):
    """Worked by hand."""
    values = [Value("x", number, unit, "", "", text, below_detection=text == "<0.1") for number, text in (old, new)]
    change = Change("x", *values)
    assert (printed_difference(change), printed_percent(change)) == expected
