"""Expected values are those of the same comprehension in Python."""

import pytest
from jinja2 import TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from generator.render.list_tag import ListTag

ROWS = {"a": [1, 2, 3], "b": [], "c": [4]}


def rendered(source):
    return SandboxedEnvironment(extensions=[ListTag]).from_string(source).render(rows=ROWS)


@pytest.mark.parametrize(
    "comprehension",
    [
        "key for key in rows",
        "key if own else 0 for key, own in rows.items()",
        "(key, n * 2) for key in rows if key != 'b' for n in rows[key] if n > 1",
    ],
)
def test_a_list_is_as_in_python(comprehension):
    expected = eval(f"[{comprehension}]", {"rows": ROWS})
    assert rendered(f"{{% list made = {comprehension} %}}{{{{ made }}}}") == str(expected)


def test_a_list_starts_empty_on_each_turn_of_a_loop():
    source = "{% for key in rows %}{% list own = n for n in rows[key] %}{{ own | length }}{% endfor %}"
    assert rendered(source) == "301"


def test_a_list_without_a_loop_is_an_error_at_its_line():
    with pytest.raises(TemplateSyntaxError) as error:
        rendered("\n{% list made = 1 %}")
    assert error.value.lineno == 2
