"""Whatever stands at any key, the outcome is an `InputError` or finite results."""

import json
import math
from copy import deepcopy
from functools import reduce
from operator import getitem

import pytest
from ruamel.yaml import YAML

from generator.errors import InputError
from generator.study.load import load

WRONG = [None, "", [], {}, [None], [[1]], {"x": 1}, [{"id": None}], "text", True, -1]
EXTREME = [1e-12, 1e12]
ONE = {"stabilities": ["A"], "wind_m_s": [1]}


@pytest.fixture
def example(project):
    """The example with one of each thing, so that it runs fast."""
    path = project(base="stack").with_name("base.yaml")
    tree = json.loads(json.dumps(YAML(typ="safe").load(path.read_text(encoding="utf-8")), default=str))
    air = tree["air"]
    del tree["receptors"][1:], air["stack_gas"]["measures"][1:], tree["site"]["boundary"][3:]
    air["stacks"][0]["concentrations"] = {"NOx": 30}
    air["daily_conversion"] = {"NO2": air["daily_conversion"]["NO2"]}
    tree["background"], tree["background_one_hour"] = {"NO2": 0.008}, {"NO2": 0.01}
    air["stack_gas"] |= {"map": {"points": 21}, "unstable": ONE, "inversion": ONE, "no2_conversion": {"method": "all"}}
    return path, in_one_word(tree)


def in_one_word(node):
    if isinstance(node, dict):
        return "text" if "ja" in node else {key: in_one_word(child) for key, child in node.items()}
    return list(map(in_one_word, node)) if isinstance(node, list) else node


def places(node, path=()):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield (*path, key), child
        yield from places(child, (*path, key))


def assert_finite(results):
    assert all(math.isfinite(value.value) for value in results.values.values())
    json.dumps([dataset.content for dataset in results.datasets.values()], allow_nan=False)


def attempt(path, tree, place, value, *, assess):
    mutated = deepcopy(tree)
    reduce(getitem, place[:-1], mutated)[place[-1]] = value
    path.write_text(json.dumps(mutated), encoding="utf-8")
    try:
        study = load(path)
        if assess:
            assert_finite(study.assess())
    except InputError as error:
        problems = error.problems
    except Exception as error:
        error.add_note(f"with {value!r} at {place}")
        raise
    else:
        return
    assert problems and all(p.message.endswith((".", "?")) and "is not valid:" not in p.message for p in problems)


def test_empty_values_and_wrong_shapes(example):
    path, tree = example
    for turn, (place, _) in enumerate(places(tree)):
        for value in (None, WRONG[1 + turn % (len(WRONG) - 1)]):
            attempt(path, tree, place, value, assess=False)


def test_extreme_numbers(example):
    path, tree = example
    for place, given in places(tree):
        if type(given) in (int, float) and place[0] != "site":
            for value in EXTREME:
                attempt(path, tree, place, value, assess=True)
