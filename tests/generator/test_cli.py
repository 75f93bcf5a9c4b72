import json
import sys

import pytest

from generator import cli
from generator.study.load import load


@pytest.fixture
def without_pango(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)


def test_init_writes_a_project_that_loads_and_never_overwrites(asesu, tmp_path):
    assert asesu("init", tmp_path / "demo").code == 0
    assert load(tmp_path / "demo").project.air.stacks[0].height_m == 130
    (tmp_path / "demo" / "project.yaml").write_text("mine")
    again = asesu("init", tmp_path / "demo")
    assert (again.code, (tmp_path / "demo" / "project.yaml").read_text()) == (2, "mine")
    assert "already there" in again.err


def test_schema_is_json(asesu):
    assert "Stack" in json.loads(asesu("schema").out)["$defs"]


@pytest.mark.parametrize(
    ("revision", "flags", "expected"),
    [
        ("air: {stacks: [{id: main, hieght_m: 59}]}", [], "project.yaml:2: air.stacks[main].hieght_m: unknown key."),
        ("receptors: [{id: R1, name: 😀}]", [], "no glyph"),
        ("", ["--format", "htm"], "Did you mean html?"),
        ("", ["--chapter", "aire"], "Did you mean air?"),
    ],
)
def test_bad_input_exits_2_and_leaves_the_output(asesu, project, tmp_path, revision, flags, expected):
    (tmp_path / "report.html").write_text("earlier")
    run = asesu("build", project(revision), "-o", tmp_path, "-j", 1, *flags)
    assert (run.code, run.out, (tmp_path / "report.html").read_text()) == (2, "", "earlier")
    assert expected in run.err


def test_without_pango_the_rest_is_built_and_a_stale_pdf_is_named(asesu, project, tmp_path, without_pango):
    (tmp_path / "results.json").write_text("{}")
    (tmp_path / "report.pdf").write_text("earlier")
    run = asesu("build", project(), "-o", tmp_path, "-j", 1)
    assert run.code == 0
    assert run.out.splitlines() == [str(tmp_path / "report.html"), str(tmp_path / "results.json")]
    assert "PDF needs the Pango library. To get it: " in run.err
    assert "report.pdf: is from an earlier build" in run.err


def test_without_pango_a_pdf_asked_for_by_name_is_an_error(asesu, project, tmp_path, without_pango):
    run = asesu("build", project(), "-o", tmp_path / "out", "--format", "pdf", "-j", 1)
    assert (run.code, (tmp_path / "out").exists()) == (cli.BAD_INPUT, False)
    assert "Pango" in run.err
