"""The words for the keys of the project file."""

import re
from enum import Enum
from typing import Literal, get_args, get_origin

import pytest
from pydantic import BaseModel

from generator.results.input_tree import walk
from generator.study.labels import CITED, SECTION_KEYS, Labels
from generator.study.load import load
from generator.study.schema import Project
from generator.wording import Wording
from tests.conftest import EXAMPLES

WORDS = Wording.load()
CODE = re.compile(r"[A-Z-]+|\d+")  # a class such as B-C or II reads the same in any language


def choices_of(kind):
    if get_origin(kind) is Literal:
        return [str(choice) for choice in get_args(kind)]
    return [str(member.value) for member in kind] if isinstance(kind, type) and issubclass(kind, Enum) else []


def schema(kind, path=""):
    """Each path of the schema with None, and with each of its choices."""
    if get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, BaseModel):
        kind.model_rebuild()
        for key, field in kind.model_fields.items():
            yield f"{path}.{key}".lstrip("."), None
            yield from schema(field.annotation, f"{path}.{key}".lstrip("."))
    elif choices := choices_of(kind):
        yield from ((path, choice) for choice in choices)
    elif get_origin(kind) is dict:
        keys, items = get_args(kind)
        yield from ((f"{path}.{key}", None) for _, key in schema(keys))
        yield from schema(items, path)
    else:
        for inner in get_args(kind):
            yield from schema(inner, path)


def test_every_key_and_choice_has_words():
    labels, found = Labels(WORDS), set(schema(Project))
    assert {("stacks.height_m", None), ("stacks.concentrations.Hg", None), ("roads.structure", "viaduct")} <= found
    keys = {path.rpartition(".")[2] for path, choice in found if choice is None and not labels.key(path)}
    assert not keys, "add these to templates/wording/labels.toml"
    choices = {
        f"{key}.{choice}"
        for path, choice in found
        if choice and not CODE.fullmatch(choice) and not labels.choice(path, choice)
        if (key := path.rpartition(".")[2]) not in SECTION_KEYS
    }
    assert not choices, "add these to templates/wording/choices.toml"


def test_no_label_is_left_over():
    paths = {f".{path}" for path, _ in schema(Project)}
    terms = [term.partition(".")[2] for term in WORDS if term.startswith(("label.", "label_unit."))]
    assert [term for term in terms if not any(path.endswith(f".{term}") for path in paths)] == []


INPUTS = {
    "stacks": [{"id": "main", "name": {"ja": "焼却炉", "en": "Furnace"}}],
    "roads": [{"id": "r", "name": {"ja": "県道1号", "en": "Route 1"}}],
}


@pytest.mark.parametrize(
    ("path", "item", "japanese", "english"),
    [
        ("stacks[main].height_m", 80.0, "煙突（焼却炉）の高さ 80m", "stack (Furnace): height 80 m"),
        ("stacks[main].concentrations.Hg", 30, "煙突（焼却炉）の水銀の排出濃度 30µg/m³N", "30 µg/m³N"),
        ("stacks[main].odour.concentrations_ppm.ammonia", 5, "アンモニアの特定悪臭物質の濃度 5ppm", "5 ppm"),
        ("stacks[main].wet_gas_m3n_h", 42000, "湿り排出ガス量 42,000m³N/h", "42,000 m³N/h"),
        ("roads[r].structure", "viaduct", "道路（県道1号）の道路構造 高架", "structure viaduct"),
        ("works.working_hours.day", [[8, 12], [13, 17]], "8～12時、13～17時", "8:00 to 12:00; 13:00 to 17:00"),
        ("roads[r].trunk", True, "あり", "yes"),
        ("receptors[H1].road", "r", "予測地点（H1）の道路 県道1号", "Route 1"),
        ("weather.fiscal_year", 2024, "気象の対象年度 2024", "2024"),
        ("measures[m].serves", ["noise.plant"], "騒音／施設の稼働", "plant"),
    ],
)
def test_a_path_and_its_value_in_words(path, item, japanese, english):
    labels = Labels(WORDS, [INPUTS])
    ja, en = (f"{labels.name(path)[lang]} {labels.value(path, item)[lang]}" for lang in ("ja", "en"))
    assert ja.endswith(japanese) and en.endswith(english)


@pytest.mark.parametrize("example", ["incinerator", "landfill", "tunnel-road", "windfarm", "airport"])
def test_no_input_of_an_example_shows_a_key_or_a_file(example):
    inputs = load(EXAMPLES / example).project.model_dump(mode="json")
    labels = Labels(WORDS, [inputs])
    said = {
        f"{labels.name(path).ja} {CITED.sub('', labels.value(path, item).ja)}"
        for path, item in walk(inputs)
        if path and not path.endswith((".id", ".en", ".ja"))
    }
    assert not re.findall(r".{,12}(?:[a-z]{2}(?:_[a-z]|\.[a-z]{2})|[\[{]).{,12}", "\n".join(sorted(said)))
