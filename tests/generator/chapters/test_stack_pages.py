"""What the pages on stacks say of their results, for air quality and for odour."""

import math

import pytest

from generator.errors import InputError
from generator.render.document import compose
from generator.study.load import load

FUMIGATION = (
    "air: {stack_gas: {fumigation: {sigma_y: {gamma: 40, alpha: 0}, sigma_z: {gamma: 20, alpha: 0},"
    " eddy_conductivity_j_m_k_s: 26500, wind_m_s: [1]}}}\n"
)
ODOUR = "odour: {limits: {index: 16}, stack_gas: {fumigation: true, stacks: [{id: main, index: 30}]}}\n"


def test_odour_in_fumigation_against_the_closed_form(project, text_of, tmp_path):
    """With spreads that do not grow, the formula needs no iteration."""
    results = load(project(FUMIGATION + ODOUR)).assess()
    he = 130 + 0.0855 * math.sqrt(1293 * 1.0056 * 42000 / 3600 * 160)
    hour = 1000 * 3 * 42000 / 3600 / (math.sqrt(2 * math.pi) * (40 + 0.47 * he) * 1.1 * (he + 2.15 * 20))
    expected = hour * 20**0.2 / (30 / 180) ** 0.7
    assert results.values["odour.stack.fumigation.1.odour"].value == pytest.approx(expected)
    assert results.values["odour.stack.max.odour"].value == pytest.approx(expected)

    document = compose(results, "ja", tmp_path)
    assert "接地逆転層崩壊時（風速1.0m/s）に" in text_of(document, "odour")
    formulas = [method for part in document.parts for method in part.body.xpath("//*[@data-method]/@data-method")]
    assert len(formulas) == len(set(formulas))
    assert text_of(document).count("パスキル・ギフォード図の近似式（鉛直方向）") == 1


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_odour_alone_prints_the_formulas_that_it_would_refer_to(project, tmp_path, lang):
    document = compose(load(project(FUMIGATION + ODOUR)).assess(), lang, tmp_path, chapter="odour")
    formulas = {method for part in document.parts for method in part.body.xpath("//*[@data-method]/@data-method")}
    assert {"concawe", "inversion", "fumigation"} <= formulas


def test_odour_in_fumigation_needs_its_figures(project):
    with pytest.raises(InputError, match=r"odour\.stack_gas\.fumigation: needs .* air\.stack_gas\.fumigation"):
        load(project(ODOUR))


def test_downwash_says_what_its_frequency_counts(project, text_of, tmp_path):
    """Its onset, 26 / 1.5 m/s, is taken down from 130 to 10 m with the exponent of class D."""
    results = load(project()).assess()
    at = "air.stack.one_hour.downwash.D.sources.main."
    assert results.values[at + "observed_wind"].value == pytest.approx(26 / 1.5 * (10 / 130) ** 0.25)
    assert results.values[at + "counted_from"].value == 6
    said = text_of(compose(results, "ja", tmp_path), "air.stack.one-hour.downwash")
    assert "風速9.1m/s以上で生じるのに対し、6.0m/s以上の頻度を示した" in said


def test_a_total_is_no_finer_than_its_background_allows(project):
    values = load(project()).assess().values
    printed = [values[f"air.stack.annual.SO2.max.{key}"].printed for key in ("contribution", "total")]
    assert [len(figure.partition(".")[2]) for figure in printed] == [6, 4]
