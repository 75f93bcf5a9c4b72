from types import SimpleNamespace

import pytest
from jinja2 import UndefinedError
from jinja2.filters import do_default

from generator.render import filters
from generator.results.records import Value
from models.geometry.compass import POINTS


def shares(**values):
    return {key: SimpleNamespace(value=value) for key, value in values.items()}


def test_sums_that_differ_only_by_floating_point_error_tie_in_the_order_given():
    assert filters.greatest(["N", "E", "S"], shares(N=0.3, E=0.1, S=0.1 + 0.2, calm=0.4)) == ["N", "S"]


def test_shares_that_would_only_print_alike_do_not_tie():
    assert filters.greatest(["N", "S"], shares(N=12.31, S=12.32)) == ["S"]


def test_an_entry_is_found_by_its_id_or_else_is_undefined():
    entries = [SimpleNamespace(id="north"), SimpleNamespace(id="south")]
    assert filters.with_id(entries, "south") is entries[1]
    assert do_default(filters.with_id(entries, None), "none") == "none"
    with pytest.raises(UndefinedError, match="no entry has the id west"):
        str(filters.with_id(entries, "west"))


def test_having_keeps_the_paths_with_a_result():
    branch = {"day": {"school": {"total": 1}, "house": {}}}
    assert filters.having(["day.house", "day.school"], branch, "total") == ["day.school"]


def test_flat_opens_one_level():
    assert filters.flat([[1, [2]], [], (3,)]) == [1, [2], 3]


def test_lists_of_unequal_length_are_not_paired():
    assert filters.paired("ab", [1, 2]) == [("a", 1), ("b", 2)]
    with pytest.raises(ValueError, match="shorter"):
        filters.paired("ab", [1])


def test_directions_that_tie_are_said_to_be_as_common(report):
    percent = dict.fromkeys([*POINTS, "calm"], 0.0) | {"N": 0.3, "S": 0.1 + 0.2}
    direction = {key: Value(key, value, "%", "", "", f"{value:.1f}") for key, value in percent.items()}
    macros = report(lang="en").jinja.get_template("chapters/air/survey/weather/macros.j2").module
    before, after = macros.directions({"direction": direction}).striptags().split("as often")
    assert "from the N " in before
    assert "from the S " in after
