"""The wheel, and the direction of the imports."""

import ast
import shutil
import subprocess
import sys
import tomllib
import zipfile

from packaging.requirements import Requirement

from tests.conftest import ROOT

HOMES = {
    "models": "models",
    "generator": "generator",
    "data": "models/data",
    "templates": "generator/templates",
    "examples": "generator/examples",
}


def test_the_wheel_holds_every_file_of_the_packages(tmp_path):
    source = tmp_path / "source"
    for folder in HOMES:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    expected = {
        f"{home}/{path.relative_to(source / folder).as_posix()}"
        for folder, home in HOMES.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, source]
    subprocess.run(build, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    assert {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info" not in name} == expected


def test_models_never_import_the_generator():
    modules = [ast.parse(path.read_bytes()) for path in (ROOT / "models").rglob("*.py")]
    imports = [ast.unparse(n) for m in modules for n in ast.walk(m) if isinstance(n, ast.Import | ast.ImportFrom)]
    assert imports
    assert not [line for line in imports if "generator" in line or "matplotlib" in line]


def test_a_pydantic_that_refuses_valid_choices_is_not_admitted():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    (pydantic,) = (it for it in map(Requirement, listed) if it.name == "pydantic")
    assert list(pydantic.specifier.filter(["2.9.0", "2.9.2", "2.10.0"])) == ["2.10.0"]
