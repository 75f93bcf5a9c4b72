"""Each 【要記入】 in a report has its finding, and each such finding has its mark."""

import re
from dataclasses import replace

import pytest

from generator.project.parts import Measure
from generator.render.document import compose
from generator.study.load import load
from models.common.text import Text

EXCEEDED = "background: {SO2: 0.1}\nair: {daily_conversion: {SO2: {slope: 2, intercept: 0}}}"
UNDATED = "air: {survey: {samples: [{id: site, table: samples.csv}]}}"
FILES = {"samples.csv": "季節,水銀(µg/m³)\n春季,0.002\n"}


def strip_prose(project):
    """Empties every optional text but the names, and returns the block and key of each by its path."""
    places = {}
    for block in list(project.walk()):
        for key, field in type(block).model_fields.items():
            places[block.input(key).path] = block, key
            if key == "measures" or (isinstance(vars(block)[key], Text) and field.default is None and key != "name"):
                vars(block)[key] = field.get_default(call_default_factory=True)
    return places


def text_by_heading(study, results):
    """The report's text under each heading that has an id of its own."""
    document = compose(replace(results, inputs=study.project.model_dump(mode="json")), "ja", study.files.root)
    texts, heading = {}, None
    for element in (element for part in document.parts for element in part.body.iter()):
        if re.fullmatch(r"h\d", str(element.tag)) and not re.search(r"-\d+$", element.get("id")):
            heading = element.get("id")
        texts[heading] = texts.get(heading, "") + (element.text or "") + (element.tail or "")
    return texts


def open_keys(results):
    return {finding.message.en.split()[0] for finding in results.findings if finding.code == "blank"}


@pytest.mark.parametrize(
    ("base", "revision"),
    [
        *((example, "") for example in ("incinerator", "airport", "landfill", "tunnel-road", "windfarm")),
        pytest.param("smallest", EXCEEDED, id="exceeded"),
        pytest.param("smallest", UNDATED, id="undated"),
    ],
)
def test_writing_what_the_findings_name_clears_the_marks(project, base, revision):
    study = load(project(revision, base, **FILES))
    places = strip_prose(study.project)
    results = study.assess()
    marked = {heading for heading, text in text_by_heading(study, results).items() if "【要記入】" in text}
    for path in open_keys(results):
        block, key = places[path]
        words = Text.of(f"«{path}»")
        vars(block)[key] = [Measure.model_construct(id="m", text=words)] if key == "measures" else words
    written = text_by_heading(study, results)
    assert marked
    assert [heading for heading, text in written.items() if "【要記入】" in text] == []
    assert [path for path in open_keys(results) if not any(f"«{path}»" in written[at] for at in marked)] == []


def test_a_missing_background_has_both(project):
    study = load(project("background: null"))
    results = study.assess()
    assert "background" in open_keys(results)
    assert "【要記入】" in text_by_heading(study, results)["air.survey.background"]
