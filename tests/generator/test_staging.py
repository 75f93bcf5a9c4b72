"""Staging under Windows's rules for permissions, which are simulated."""

import os
import tempfile
from pathlib import Path

import pytest

from generator.cache import Cache
from generator.errors import InputError
from generator.output import publish
from generator.staging import scratch_folder, write_whole
from tests.conftest import ROOT


@pytest.fixture
def refusing(monkeypatch, tmp_path):
    """Nothing can be made in this folder although `os.access` says that it can, as with an ACL."""
    folder, attempts = tmp_path / "refusing", []
    folder.mkdir()

    def guarded(make):
        def attempt(path, *arguments, **options):
            if Path(path).parent == folder:
                attempts.append(path)
                raise PermissionError(13, "Access is denied", str(path))
            return make(path, *arguments, **options)

        return attempt

    monkeypatch.setattr(os, "mkdir", guarded(os.mkdir))
    monkeypatch.setattr(Path, "open", guarded(Path.open))
    return folder, attempts


def test_published_files_come_from_a_folder_that_inherits_permissions(tmp_path, monkeypatch):
    """On Windows the mode 0o700 gives a folder an ACL of its own, and any other leaves it that of its parent."""
    mkdir, modes = os.mkdir, []

    def spy(path, mode=0o777):
        modes.append(mode)
        mkdir(path, mode)

    monkeypatch.setattr(os, "mkdir", spy)
    publish(tmp_path, {"report.html": b"x"})
    assert set(modes) == {0o777}
    assert [path.name for path in tmp_path.iterdir()] == ["report.html"]


def test_an_unwritable_folder_is_tried_once_and_named(refusing):
    folder, attempts = refusing
    with pytest.raises(InputError, match=r"refusing: cannot be written \(Access is denied\)"):
        publish(folder, {"report.html": b"x"})
    assert len(attempts) == 1


def test_an_unwritable_cache_is_tried_once_and_is_a_miss(refusing):
    folder, attempts = refusing
    Cache(folder).put("key", b"x")
    assert len(attempts) == 1
    assert Cache(folder).get("key") is None


def test_scratch_goes_elsewhere_if_the_usual_folder_refuses(refusing, monkeypatch):
    folder, attempts = refusing
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    with scratch_folder() as scratch:
        (scratch / "file").write_bytes(b"x")
    assert len(attempts) == 1 and not scratch.exists()


def test_a_failed_write_leaves_no_staged_file(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(OSError, match="taken"):
        write_whole(tmp_path / "taken", b"x")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


def test_no_module_makes_its_files_with_tempfile():
    makers = ("mkdtemp", "mkstemp", "TemporaryDirectory", "TemporaryFile")
    sources = {path: path.read_text("utf-8") for path in (ROOT / "generator").rglob("*.py")}
    assert sources
    assert not [name for name, source in sources.items() if any(maker in source for maker in makers)]
