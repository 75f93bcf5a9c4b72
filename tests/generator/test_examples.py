"""Every example is complete, and its results stand alone."""

import re

import pytest

from generator.render.document import compose
from generator.starter import example_names
from generator.study.load import load
from tests.conftest import EXAMPLES
from tests.standalone import assert_stands_alone

JAPANESE = r"[\u3040-\u30ff\u4e00-\u9fff]+"


@pytest.mark.parametrize("name", example_names())
def test_an_example_is_finished_in_both_languages(name, text_of):
    study = load(EXAMPLES / name)
    results = study.assess()
    assert_stands_alone(results)
    assert not study.files.warnings
    assert not [finding.message.en for finding in results.findings if finding.level == "error"]
    japanese, english = (compose(results, lang, study.files.root) for lang in ("ja", "en"))
    assert "要記入" not in text_of(japanese)
    assert not re.findall(JAPANESE, text_of(english))
    assert [len(part.targets) for part in japanese.parts] == [len(part.targets) for part in english.parts]
    for part in japanese.parts:
        assert japanese.markup(part.body).count("<svg") == len(part.body.find_class("drawing"))
