"""A PDF holds the report's own fonts, or is not written."""

import tempfile

import pytest

from generator import staging
from generator.render import pdf
from generator.render.pdf import layout
from generator.render.pdf.embedded import families_in
from generator.render.pdf.pages import Pages
from generator.typesetting.fonts import SANS, SERIF

pytestmark = pytest.mark.skipif(bool(pdf.why_unavailable()), reason="needs Pango")
PAGE = f'<p style="font-family: {SERIF}">環境 A</p><p style="font-family: {SANS}">影響 B</p>'


@pytest.fixture
def japanese_user(tmp_path, monkeypatch):
    """As on Windows, the temporary folder has a Japanese name, and Fontconfig opens paths in the locale's encoding."""
    (folder := tmp_path / "山田").mkdir()
    (tmp_path / "山田".encode("cp932").decode(errors="surrogateescape")).symlink_to(folder)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    monkeypatch.setattr("weasyprint.text.fonts.PREFERRED_ENCODING", "cp932")
    monkeypatch.setenv("ASESU_CACHE_DIR", str(tmp_path / "cache"))
    for kept in (layout._configured, staging.lasting_scratch_folder):
        kept.cache_clear()
    yield
    for kept in (layout._configured, staging.lasting_scratch_folder):
        kept.cache_clear()


def families(page, document):
    return families_in(Pages.unpack(layout.lay_out(page, document.fonts, "")).pdf)


def test_a_japanese_temporary_folder_keeps_the_fonts(report, japanese_user):
    assert families(PAGE, report()) == {SERIF, SANS}


@pytest.mark.parametrize("command", [["build", "--format", "pdf", "-j", 1], ["check"]])
def test_a_fallback_fails_a_report_and_a_sheet(asesu, project, tmp_path, japanese_user, monkeypatch, command):
    monkeypatch.setattr(staging, "_common_folders", list)
    (output := tmp_path / "out").mkdir()
    run = asesu(*command, project(), "-o", output)
    assert run.code == 2 and not list(output.iterdir())
    assert "PDF: text fell back to " in run.err and "TMPDIR" in run.err


def test_a_font_that_a_style_names_or_an_image_brings_is_no_fallback(report):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><text y="15">N</text></svg>'
    document = report(**{"templates/front/summary.j2": '<h1>S</h1><img src="plan.svg">', "plan.svg": svg})
    (source,) = document.parts[0].body.xpath(".//img/@src")
    (installed,) = families(f'{PAGE}<img src="{source}">', document) - {SERIF, SANS}
    assert families(f"<p style=\"font-family: '{installed}'\">N</p>", document) == {installed}
