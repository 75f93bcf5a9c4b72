"""A project's own templates, wording and paragraphs."""

import io

import pytest
from PIL import Image

from generator.errors import InputError

SCOPE = "templates/chapters/air/stack/scope.j2"


def adding(line):
    return {SCOPE: '{% include "asesu/chapters/air/stack/scope.j2" %}\n' + line}


def test_an_override_can_build_on_the_shipped_template(report, text_of):
    text = text_of(report(**adding("<p>独自の段落 {{ annual.SO2.R1.contribution | unit }}</p>")))
    assert "独自の段落 0.000006ppm" in text
    assert "予測手順" in text


def test_a_term_can_be_reworded(report, text_of):
    files = {"templates/wording/own.toml": '[section]\n"air.stack" = ["焼却炉の稼働", "Furnaces"]'}
    assert text_of(report(**files), "air.stack") == "6.1.2 焼却炉の稼働"


def test_a_paragraph_goes_under_its_heading_as_text_with_live_values(report, text_of):
    text = "<i>補足</i> {{7*7}} [[air.stack.annual.SO2.R1.total]]"
    document = report(f"report: {{paragraphs: [{{id: p, under: air.stack.items, text: '{text}'}}]}}")
    assert "<i>補足</i> {{7*7}} 0.0010ppm (2) 予測地域" in text_of(document).replace("ppm(2)", "ppm (2)")


def test_an_image_of_the_project_is_embedded(report):
    Image.new("L", (4, 4)).save(png := io.BytesIO(), "PNG")
    document = report(**adding('<img id="photo" src="site.png">'), **{"site.png": png.getvalue()})
    assert document.parts[1].body.get_element_by_id("photo").get("src").startswith("data:image/png;base64,")


def test_a_misspelt_override_is_pointed_out(report):
    (warning,) = report(**{"templates/front/covr.j2": "x"}).warnings
    assert "Did you mean front/cover.j2?" in str(warning)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("{{ annual.SO2.R9.total }}", "scope.j2:2: .*R9"),
        ("{{ row(annual.SO2.R1.daily) }}", "scope.j2:2: .*daily"),
        ("{{ project.project.proponent }}", "scope.j2:2: a value to be printed is None"),
        ("{% p %}日本語だけ{% endp %}", "scope.j2:2: .*'en'"),
        ("{{ project.__class__.__mro__ }}", "scope.j2:2: .*unsafe"),
        ("{{ project.parse_file('base.yaml') }}", "scope.j2:2: .*unsafe"),
        ('{% include "../base.yaml" %}', "scope.j2:2: there is no template"),
        ('{{ ref("air.stack.flo") }}', "Did you mean air.stack.flow"),
        ('<img src="missing.png">', "missing.png.* is not a PNG"),
        ('<img src="broken.png">', "broken.png.* is not a PNG"),
        ("<p>😀</p>", "scope.j2:2: the fonts have no glyph for 😀"),
    ],
)
def test_a_faulty_template_fails_the_build_at_its_line(report, line, expected):
    with pytest.raises(InputError, match=expected):
        report(**adding(line), **{"broken.png": b"not an image"})


@pytest.mark.parametrize(
    ("revision", "expected"),
    [
        ("receptors: [{id: R1, name: 住宅😀}]", r"project.yaml:2: receptors\[R1\].name: .*U\+1F600"),
        ("report: {paragraphs: [{id: p, under: air.stack.item, text: x}]}", "project.yaml:2: .*air.stack.items"),
        ("air: {stack_gas: {avoidance: '[[air.stack.annual.SO2.R1.totl]]'}}", "project.yaml:2: .*R1.total"),
        ("report: {fonts: {serif: wind.csv}}", "wind.csv: is not a usable font"),
    ],
)
def test_a_fault_in_the_authors_text_names_its_line(report, revision, expected):
    with pytest.raises(InputError, match=expected):
        report(revision)
