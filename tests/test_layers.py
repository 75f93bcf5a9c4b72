"""What `lint-imports` cannot see of the rule that `models` computes and the chapters record."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
UNIT_FACTORS = {3.6, 24, 60, 365, 1000, 3600, 8760, 86_400, 1e6, 1e-3, 1e-6}


def imports_generator(node):
    if isinstance(node, ast.Import):
        return any(alias.name.partition(".")[0] == "generator" for alias in node.names)
    return isinstance(node, ast.ImportFrom) and (node.module or "").partition(".")[0] == "generator"


def holds_unit_factor(node):
    """In arithmetic, or under a name. A bound such as `between(1, 1000)` is neither."""
    match node:
        case ast.BinOp(left=left, right=right):
            parts = [left, right]
        case ast.Assign(value=value) | ast.AugAssign(value=value) | ast.AnnAssign(value=value):
            parts = value.elts if isinstance(value, ast.Tuple) else [value]
        case _:
            parts = []
    return any(isinstance(part, ast.Constant) and part.value in UNIT_FACTORS for part in parts)


def offences(folder, offends):
    paths = sorted(folder.rglob("*.py"))
    assert paths
    nodes = ((path, node) for path in paths for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    return [f"{path.relative_to(folder).as_posix()}:{node.lineno}" for path, node in nodes if offends(node)]


def test_the_tests_of_the_models_import_nothing_of_the_generator():
    assert offences(ROOT / "tests" / "models", imports_generator) == []


def test_no_chapter_holds_a_unit_constant():
    assert offences(ROOT / "generator" / "chapters", holds_unit_factor) == []


@pytest.mark.parametrize(
    ("guard", "line"),
    [
        (imports_generator, "import generator.api"),
        (imports_generator, "from generator import api"),
        (holds_unit_factor, "km = metres / 1000"),
        (holds_unit_factor, "ml = 1e6 * m3"),
        (holds_unit_factor, "rate /= 3600"),
        (holds_unit_factor, "HOURS = 8760"),
    ],
)
def test_each_guard_finds_an_offence(tmp_path, guard, line):
    (tmp_path / "module.py").write_text(line, encoding="utf-8")
    assert offences(tmp_path, guard) == ["module.py:1"]
