import shutil
import sys
from types import SimpleNamespace

import pytest

from generator import cli
from generator.render.document import compose
from generator.study.load import load


@pytest.fixture
def report(project):
    """Composes the report of a revision; it takes the arguments of `project`. No figure is drawn until asked for."""

    def make(revision="", base="smallest", lang="ja", **files):
        study = load(project(revision, base, **files))
        return compose(study.assess(), lang, study.files.root, study.template_folders)

    return make


@pytest.fixture
def text_of():
    """The words of a document, of one of its parts, or of the element with an id."""

    def read(document, where=None):
        bodies = [part.body for part in document.parts]
        found = [part.body for part in document.parts if part.key == where] or [
            element for body in bodies for element in body.xpath("//*[@id=$id]", id=where or "")
        ]
        assert found or where is None
        return " ".join(" ".join(element.text_content().split()) for element in found or bodies)

    return read


@pytest.fixture
def browser_page():
    """A page of the Chromium on the PATH."""
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("Chromium is not installed")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=chromium, args=quiet) as browser:
        yield browser.new_page(viewport={"width": 1400, "height": 900})


@pytest.fixture
def asesu(monkeypatch, capsys):
    """Runs a command line in this process, and returns its exit code, stdout and stderr."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["asesu", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            cli.main()
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stopped.value.code, out=out, err=err)

    return run
