"""A results.json opens whole in every later version, and a bad one is refused in plain words."""

import json
from pathlib import Path

import pytest

from generator.errors import InputError
from generator.render.document import compose
from generator.results import store
from generator.study.load import load
from generator.study.source import fonts_of, obtain

FROZEN = Path(__file__).parent / "format_1"
WRITTEN = (FROZEN / "results.json").read_bytes()


def edited(**parts):
    return json.dumps(json.loads(WRITTEN) | parts).encode()


def holds(whole, part):
    """A later version may add fields, and may lose none."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], item) for key, item in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part


def test_format_1_opens_whole_and_composes(text_of):
    results = obtain(FROZEN / "results.json").results
    assert holds(json.loads(store.dumps(results)), json.loads(WRITTEN))
    for lang in ("ja", "en"):
        assert "北側住宅" in text_of(compose(results, lang, FROZEN))


def test_the_project_of_format_1_still_gives_every_id():
    stored, fresh = store.loads(WRITTEN), load(FROZEN).assess()
    assert stored.values.keys() <= fresh.values.keys()
    assert {it.id for it in stored.comparisons} <= {it.id for it in fresh.comparisons}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_that_an_editor_saved_again(encoding):
    assert store.loads(WRITTEN.decode().replace("\n", "\r\n").encode(encoding)) == store.loads(WRITTEN)


def test_added_fields_are_passed_over():
    values = {key: value | {"later": 1} for key, value in json.loads(WRITTEN)["values"].items()}
    assert store.loads(edited(later=[], values=values)) == store.loads(WRITTEN)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        pytest.param(b"", "cut short", id="empty"),
        pytest.param(WRITTEN[:5000], "cut short", id="truncated"),
        pytest.param(WRITTEN.decode().encode("cp932", "ignore"), "not UTF-8", id="shift-jis"),
        pytest.param(b"[1, 2]", "holds no results", id="a list"),
        pytest.param(b"[" * 100_000, "holds no results", id="deep"),
        pytest.param(b'{"format": 1, "differs": true}', "holds no results", id="a diff"),
        pytest.param(b'{"format": 2}', "Upgrade asesu", id="newer and unlike"),
        pytest.param(edited(format=2), "Upgrade asesu", id="newer and alike"),
        pytest.param(edited(comparisons=3), "comparisons: is damaged", id="damaged"),
        pytest.param(WRITTEN.replace(b'"value": ', b'"value": NaN, "was": ', 1), "not a number", id="NaN"),
    ],
)
def test_a_bad_file_is_named_with_its_remedy(data, message):
    with pytest.raises(InputError, match=f"^old.json.*{message}"):
        store.loads(data, "old.json")


def test_a_stored_file_can_name_only_the_fonts_beside_it(tmp_path):
    (folder := tmp_path / "received").mkdir()
    for font in (tmp_path / "outside.ttf", folder / "beside.otf"):
        font.touch()
    inputs = json.loads(WRITTEN)["inputs"]
    inputs["report"]["fonts"] = {"serif": "../outside.ttf", "sans": r"C:\Fonts\beside.otf"}
    (folder / "results.json").write_bytes(edited(inputs=inputs))
    obtained = obtain(folder)
    assert fonts_of(obtained.results) == {"serif": None, "sans": "beside.otf"}
    assert [warning.field for warning in obtained.warnings] == ["report.fonts.serif"]
