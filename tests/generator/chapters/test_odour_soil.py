"""The tables of the incinerator example hold the published results."""

import numpy as np
import pytest

from generator.chapters.soil.substances import TESTS
from generator.errors import InputError
from generator.render.document import compose
from generator.study.load import load
from models.air.atmosphere import Atmosphere
from models.evaluation.limits import versions
from models.weather.classes import Stability
from tests.conftest import RELEASED
from tests.standalone import assert_stands_alone

ALONE = "air: null\nweather: null\nbackground: null\n"
CELLS = ", ".join(
    f"{{id: {row}{n}, east_m: {10 * n}, north_m: {north}}}" for row, north in (("A", 10), ("B", 0)) for n in range(1, 5)
)
SOIL = ALONE + f"soil: {{survey: {{points: [{CELLS}], samples: [{{id: top, leachate: a.csv, content: b.csv}}]}}}}"
POINTS = "[{id: E1, east_m: 0, north_m: 90}, {id: E2, east_m: 0, north_m: -90}]"
SURVEY = f"survey: {{points: {POINTS}, samples: [{{id: s, table: a.csv}}]}}"
LIMITS = "limits: {index: 16, intensity: 2.5}"
VENT = "outlet: {height_m: 8, wet_gas_m3n_h: 6000, gas_temperature_c: 20, exit_speed_m_s: 9}"


def example(name):
    return (RELEASED / "incinerator" / name).read_bytes()


@pytest.fixture
def assess(project):
    def run(revision, a=b"", b=None):
        results = load(project(revision, **{"a.csv": a, "b.csv": b or example("soil/content.csv")})).assess()
        assert_stands_alone(results)
        return results

    return run


def verdicts(results, prefix=""):
    return {c.value_id.removeprefix(prefix): c.verdict for c in results.comparisons if c.value_id.startswith(prefix)}


def test_the_published_soil_exceeds_in_the_chapter_and_in_the_summary(assess, text_of, tmp_path):
    results = assess(SOIL, example("soil/leachate.csv"))
    exceeded = [(c.value, c.limit) for c in results.comparisons if c.verdict == "exceeded"]
    survey, worst = exceeded[:5], exceeded[5:]
    assert survey == [(0.016, 0.01), (0.82, 0.8), (1.6, 0.8), (160, 150), (1100, 150)]
    assert worst == [(0.016, 0.01), (1.6, 0.8), (1100, 150)]
    assert results.datasets["soil.survey.cells"].content["A2"] == {"leachate": "exceeded", "content": "met"}
    for lang, said in (("ja", ("現況の溶出量", "超過する")), ("en", ("present leachate", "exceeds"))):
        document = compose(results, lang, tmp_path)
        assert all(words in text_of(document, "summary") for words in said)
        assert all(text_of(document).count(words) > text_of(document, "summary").count(words) for words in said)
        assert "整合が図られている" not in text_of(document)


@pytest.mark.parametrize(("day", "verdict"), [("2021-03-31", "met"), ("2021-04-01", "exceeded")])
def test_cadmium_follows_the_date(assess, day, verdict):
    results = assess(f"{SOIL}\nproject: {{assessed_on: {day}}}", "地点,カドミウム(mg/L)\nA1,0.005")
    assert verdicts(results)["soil.earthworks.leachate.max.cadmium"] == verdict


def test_every_substance_has_one_limit_today_in_its_unit():
    for test, analytes in TESTS.items():
        for analyte in analytes:
            current = [limit for limit in versions(f"soil_{analyte.key}", test) if not limit.in_force_until]
            assert [limit.unit for limit in current] == [analyte.unit]


def test_what_decides_nothing_is_never_a_pass(assess, tmp_path):
    table = "項目,単位,A1,A2\n鉛,mg/L,0.002,<0.05\n砒素,mg/L,0.001,ND\nシアン,mg/L,不検出,<0.1\nPCB,mg/L,ND,0.0006"
    results = assess(SOIL, table)
    expected = {"cyanide": "met", "lead": "not_evaluated", "arsenic": "not_evaluated", "PCB": "exceeded"}
    assert verdicts(results, "soil.earthworks.leachate.max.") == expected
    for lang in ("ja", "en"):
        compose(results, lang, tmp_path)


def test_the_published_odour_survey(assess):
    results = assess(f"{ALONE}odour: {{{LIMITS}, {SURVEY}}}", example("odour/summer.csv"))
    shown = {
        c.value_id.removeprefix("odour.survey.samples.s.points."): (results.values[c.value_id].printed, c.limit)
        for c in results.comparisons
    }
    published = {"E1.ammonia": ("<0.1", 1), "E1.acetaldehyde": ("0.029", 0.05), "E1.index": ("12", 16)}
    assert (published | {"E2.index": ("<10", 16)}).items() <= shown.items()
    assert list(verdicts(results).values()) == ["met"] * 46


def test_a_limit_with_a_zero_dropped_is_caught(assess):
    """A published assessment prints the limit on n-valeric acid as 0.0009 ppm in one table and 0.009 in another."""
    with pytest.raises(InputError, match=r"outside the legal range of 0\.0009 to 0\.004"):
        assess("odour: {limits: {concentrations_ppm: {n_valeric_acid: 0.009}}}")
    results = assess(f"odour: {{{LIMITS}, {SURVEY}}}", "項目,単位,E1,基準値\nn-吉草酸,ppm,0.002,0.009以下")
    assert "stated_limit_differs" in {finding.code for finding in results.findings}
    assert list(verdicts(results, "odour.").values()) == ["exceeded"]


def test_a_stack_of_the_air_chapter_against_a_separate_calculation(assess):
    results = assess(f"odour: {{{LIMITS}, stack_gas: {{stacks: [{{id: main, index: 30}}]}}}}")
    air, x = Atmosphere(), np.geomspace(100, 50_000, 20_000)
    sigma_y, sigma_z = air.sigma_y_m(Stability.C, x) * (30 / 180) ** 0.7, air.sigma_z_m(Stability.C, x)
    vertical = sum(np.exp(-(dz**2) / (2 * sigma_z**2)) for dz in (128.5, 131.5))
    expected = (1000 * 3 * 42000 / 3600 * vertical / (2 * np.pi * sigma_y * sigma_z * 26 / 1.5)).max()
    assert results.values["odour.stack.downwash.C.odour"].value == pytest.approx(expected, rel=1e-5)
    assert verdicts(results, "odour.stack.") == {"sources.main.index.emission": "not_evaluated", "max.index": "met"}


def test_a_derived_f_max_follows_the_stack(assess, text_of, tmp_path):
    """Expected from the ground-level plume, written out here, in downwash, which is here the worst weather."""
    weather = "unstable: &w {stabilities: [F], wind_m_s: [30]}, inversion: *w, downwash: {stabilities: [C]}"
    odour = f"odour: {{{LIMITS}, stack_gas: {{{weather}, stacks: [{{id: main, index: 30, derive_f_max: true}}]}}}}"
    air, x = Atmosphere(), np.geomspace(100, 50_000, 20_000)
    sigma_y, sigma_z = air.sigma_y_m(Stability.C, x) * (30 / 180) ** 0.7, air.sigma_z_m(Stability.C, x)
    for height in (130, 59):
        results = assess(f"{odour}\nair: {{stacks: [{{id: main, height_m: {height}}}]}}")
        vertical = sum(np.exp(-((height + z) ** 2) / (2 * sigma_z**2)) for z in (-1.5, 1.5))
        f_max = (vertical / (2 * np.pi * sigma_y * sigma_z * 26 / 1.5)).max()
        found = [results.values[f"odour.stack.sources.main.index.{key}"].value for key in ("f_max", "limit")]
        assert found == pytest.approx([f_max, 60 * 10 ** (1.6 - 0.2255) / f_max], rel=1e-5)
    assert results.methods["odour_f_max"].standing == "unchecked"
    for lang, said in (("ja", "別表第三の式による値に代えて"), ("en", "stands in for that figure")):
        assert text_of(compose(results, lang, tmp_path)).count(said) == 1


def test_a_typed_f_max_wins(assess):
    stack = "{id: main, index: 30, derive_f_max: true, f_max_s_m3n: 0.001}"
    results = assess(f"odour: {{{LIMITS}, stack_gas: {{stacks: [{stack}]}}}}")
    assert results.values["odour.stack.sources.main.index.limit"].value == pytest.approx(60_000 * 10 ** (1.6 - 0.2255))
    assert "odour_f_max" not in results.methods
    assert any("derive_f_max" in finding.message.en for finding in results.findings if finding.code == "unused")


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_outlets_given_in_place(assess, text_of, tmp_path, lang):
    low = f"{{id: low, {VENT}, index: 45, diameter_m: 0.5, building_height_m: 6}}"
    other = f"{{id: other, {VENT}, concentrations_ppm: {{styrene: 2, ammonia: 9000}}}}"
    results = assess(f"{ALONE}odour: {{{LIMITS}, leakage: {{}}, stack_gas: {{stacks: [{low}, {other}]}}}}")
    assert verdicts(results, "odour.stack.") == {
        "sources.low.index.in_gas": "exceeded",
        "sources.other.ammonia.emission": "exceeded",
        "max.index": "exceeded",
        "max.ammonia": "exceeded",
        "max.styrene": "met",
    }
    assert "out_of_range" in {finding.code for finding in results.findings}
    blanks = [finding for finding in results.findings if finding.code == "blank"]
    assert text_of(compose(results, lang, tmp_path)).count("【要記入】") == len(blanks)


@pytest.mark.parametrize(
    ("stack", "message"),
    [
        ("id: mian, index: 30", "not among the stacks"),
        (f"id: main, index: 30, {VENT}", "no effect"),
        ("id: main", "no odour"),
    ],
)
def test_a_stack_that_is_wrongly_named(assess, stack, message):
    with pytest.raises(InputError, match=message):
        assess(f"odour: {{{LIMITS}, stack_gas: {{stacks: [{{{stack}}}]}}}}")
