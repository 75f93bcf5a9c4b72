"""The shipped data must be whole and consistent."""

import pytest

from models.common import provenance
from models.common.provenance import read_folder, records, sources
from models.common.tables import shipped_names


def test_every_table_has_a_record():
    assert set(shipped_names()) <= set(records())


def test_every_record_and_limit_cites_a_listed_source_and_every_source_is_cited():
    limits = [entry for entries in read_folder("limits").values() for entry in entries]
    assert {entry["source"] for entry in [*read_folder("records").values(), *limits] if "source" in entry} == set(
        sources()
    )


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(provenance, "files", lambda package: tmp_path)
    (tmp_path / "limits").mkdir()
    (tmp_path / "limits" / "a.toml").write_text("air = 1")
    return tmp_path / "limits"


def test_one_file_cannot_hide_the_entries_of_another(folder):
    (folder / "b.toml").write_text("air = 2")
    with pytest.raises(ValueError, match=r"b\.toml: air"):
        read_folder("limits")


def test_stray_files_are_ignored(folder):
    (folder / "a.toml~").write_text("air = 2")
    assert read_folder("limits") == {"air": 1}
