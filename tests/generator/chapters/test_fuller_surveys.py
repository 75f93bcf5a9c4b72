"""The weather at a sampling, low-frequency sound by time, and earlier samples of soil, on a published survey."""

import csv
import shutil

import pytest

from generator.errors import InputError
from generator.render.document import compose
from generator.study.load import load
from tests.conftest import ROOT
from tests.standalone import assert_stands_alone

PUBLISHED = ROOT / "tests/statements/incinerator"
PLANT = """\
low_frequency:
  plant:
    spectra: fan.csv
    sources: [{id: fan, east_m: 0, north_m: 0, height_m: 2, levels: power}]
    map: {points: 21}
"""
BANDS = "1 1.25 1.6 2 2.5 3.15 4 5 6.3 8 10 12.5 16 20 25 31.5 40 50 63 80"


@pytest.fixture
def study(tmp_path):
    """`edit` is a file of the data, some text in it, and what takes its place."""

    def make(revision="", edit=None):
        shutil.copytree(PUBLISHED / "factors", tmp_path / "factors")
        shutil.copy(PUBLISHED / "factors-surveys.yaml", tmp_path / "base.yaml")
        (tmp_path / "project.yaml").write_text(f"extends: base.yaml\n{revision}", encoding="utf-8")
        (tmp_path / "fan.csv").write_text("frequency_hz,fan\n" + "".join(f"{hz},100\n" for hz in BANDS.split()))
        if edit:
            file = tmp_path / "factors" / edit[0]
            file.write_text(file.read_text(encoding="utf-8").replace(*edit[1:], 1), encoding="utf-8")
        return load(tmp_path)

    return make


def published_rows():
    return list(csv.DictReader((PUBLISHED / "factors/low_frequency.csv").read_text(encoding="utf-8").splitlines()))


def test_every_published_g_level_follows_from_its_bands(study):
    values = study().assess().values
    ids = [
        f"low_frequency.survey.{place}.times.{day}.{time}.g"
        for day in ("weekday", "holiday")
        for place in "ABCD"
        for time in ("morning", "day", "evening", "night")
    ]
    printed = [float(row["G特性"]) for row in published_rows()]
    assert [values[key].value for key in ids] == pytest.approx(printed, abs=0.3)


def test_the_present_level_is_each_bands_highest_and_a_band_not_measured_adds_nothing(study):
    """From the table: at A, 20 Hz is loudest on the weekday's morning, and 50 Hz on its evening."""
    results = study(PLANT).assess()
    assert_stands_alone(results)
    assert [results.values[f"low_frequency.survey.A.bands.{hz}"].value for hz in (20, 50)] == [56.9, 58.1]
    at = "low_frequency.plant.receptors.A"
    assert "low_frequency.survey.A.bands.4" not in results.values
    assert results.values[f"{at}.total.bands.4"].value == pytest.approx(
        results.values[f"{at}.contribution.bands.4"].value
    )


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_surveys_compose_with_a_mark_for_each_blank(study, text_of, lang):
    loaded = study(PLANT)
    results = loaded.assess()
    document = compose(results, lang, loaded.files.root)
    assert text_of(document, "odour.survey.weather.first_index").count("1.0以下" if lang == "ja" else "≤1.0") == 3
    assert "0.82" in text_of(document, "soil.survey.exceedances")
    blanks = " ".join(finding.message.en for finding in results.findings if finding.code == "blank")
    assert "soil.survey.samples[ordinance].earlier.source" in blanks
    assert "soil.survey.source" not in blanks


def test_the_published_slip_in_a_limit_is_found(study):
    (slip,) = [finding for finding in study().assess().findings if finding.code == "stated_limit_differs"]
    assert "valeric acid as 0.009" in slip.message.en


@pytest.mark.parametrize(
    ("revision", "edit", "message"),
    [
        ("", ("low_frequency.csv", ",,昼間", ",,朝"), "repeats the place, day and time"),
        ("", ("low_frequency.csv", ",B,", ",E,"), "is not a surveyed receptor"),
        ("", ("low_frequency.csv", "休日", "祝日"), "is not known"),
        ("", ("low_frequency.csv", ",49.4,", ",,"), "low_frequency.csv:2"),
        ("", ("low_frequency.csv", ",5,6.3,", ",4,6.3,"), "no level at 5 Hz"),
        ("", ("odour_index_1.csv", "73", "730"), "more than 100"),
        ("", ("odour_index_1.csv", "静穏(calm)", "北々東東"), "not a wind direction"),
        ("", ("odour_index_1.csv", "1.0以下", "弱以下"), "odour_index_1.csv:5"),
        ("low_frequency: {receptors: [{id: E, east_m: 9, north_m: 9}]}", None, "has no row for E"),
        ("low_frequency: {survey: {spectra_by_time: null}}", None, "give exactly one of"),
        ("soil: {survey: {period: 1回}}", None, "every sample has `earlier`"),
    ],
)
def test_bad_input(study, revision, edit, message):
    with pytest.raises(InputError, match=message):
        study(revision, edit)
