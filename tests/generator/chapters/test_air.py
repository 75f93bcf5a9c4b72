import math

import pytest

from generator.results import store
from generator.results.outcome import Outcome
from generator.study.load import load

# Computed apart from this package for the example's stack and weather: NOx at (0, 1000) from 30 ppm in the gas.
NOX_AT_R1 = 1.6686e-5
NOX = "stacks: [{id: main, concentrations: {NOx: 30, SO2: null}}]"
R1 = "air.stack.annual.NO2.R1"
SECOND = (
    "{id: b, east_m: %s, north_m: 0, height_m: 130, flues: 3, wet_gas_m3n_h: 42000, dry_gas_m3n_h: 34100,"
    " oxygen_percent: 8.7, gas_temperature_c: 175, exit_speed_m_s: 26, concentrations: {SO2: 20}}"
)


@pytest.fixture
def assess(project):
    return lambda revision="", base="smallest": load(project(revision, base=base)).assess()


def numbers(results):
    return {key: value.value for key, value in results.values.items()}


def compared(results, comparison_id):
    return next(comparison for comparison in results.comparisons if comparison.id == comparison_id)


def codes(results):
    return {finding.code for finding in results.findings}


def test_the_smallest_project_passes_nothing_that_it_cannot_assess(assess):
    results = assess()
    assert numbers(results)["air.stack.annual.SO2.R1.contribution"] == pytest.approx(NOX_AT_R1 / 3, rel=0.005)
    assert {comparison.verdict for comparison in results.comparisons} == {"not_evaluated"}
    reasons = " ".join(comparison.reason.en for comparison in results.comparisons)
    assert all(said in reasons for said in ("no conversion", "no one-hour background", "fumigation needs"))


def test_the_smallest_project_on_a_real_year(assess, realdata):
    results = assess(
        f"weather: {{joint_frequency: null, hourly: ['{realdata / 'jma_daily_pages/tokyo_fy2023'}'],"
        " anemometer_height_m: 35.3, latitude: 35.69, longitude: 139.75}"
    )
    values = numbers(results)
    assert values["air.survey.weather.hours.in_period"] == 366 * 24
    assert sum(value for key, value in values.items() if ".weather.direction." in key) == pytest.approx(100)
    assert 0 < values["air.stack.annual.SO2.R1.contribution"] <= values["air.stack.annual.SO2.max.contribution"]
    assert "out_of_range" in codes(results)
    assert store.loads(store.dumps(results)).tables == results.tables


def test_the_example_gives_the_published_figures(assess):
    results = assess(base="stack")
    for pollutant, total in {"NO2": 0.0157, "SO2": 0.0049, "SPM": 0.0199, "HCl": 0.0030}.items():
        value = results.values[f"air.stack.one_hour.inversion.max.{pollutant}.total"].value
        assert value == pytest.approx(total, abs=1e-4)
    daily = [results.values[f"air.stack.annual.{p}.max.daily"].printed for p in ("NO2", "SO2", "SPM")]
    assert daily == ["0.023", "0.003", "0.054"]
    assert Outcome(tuple(results.comparisons)).verdict == "met"


@pytest.mark.parametrize(
    ("conversion", "closed_form"),
    [
        ("method: all", lambda x: x),
        ("method: power_law, a: 0.3, b: 0.8", lambda x: 0.3 * ((0.012 + x) ** 0.8 - 0.012**0.8)),
        ("method: road_manual", lambda x: 0.0714 * x**0.438 * (x / (0.012 + x)) ** 0.801),
        ("method: road_manual, a: 0.07, b: 0.5, c: 0.7", lambda x: 0.07 * x**0.5 * (x / (0.012 + x)) ** 0.7),
        (
            "method: exponential, ozone_ppm: {all: 0.03}",
            lambda x: x * (1 - 0.83 / 1.3 * (math.exp(-0.0062 * 0.03 * 1000) + 0.3)),
        ),
    ],
)
def test_no2_conversions(assess, conversion, closed_form):
    results = assess(f"background: {{NOx: 0.012}}\nair: {{{NOX}, stack_gas: {{no2_conversion: {{{conversion}}}}}}}")
    assert numbers(results)[f"{R1}.contribution"] == pytest.approx(closed_form(NOX_AT_R1), rel=0.005)
    assert "no2_above_its_nox" not in codes(results)


@pytest.mark.parametrize(
    ("conversion", "closed_form"),
    [
        ("slope: 1.5, intercept: 0.01", lambda c, e: 1.5 * c + 0.01),
        ("road_manual: 2012", lambda c, e: (1.34 + 0.11 * e) * c + 0.0070 + 0.0012 * e),
        ("road_manual: 2007", lambda c, e: (1.10 + 0.56 * e) * c + 0.0098 - 0.0036 * e),
        ("a0: 1, a1: 0.5, b0: 0.01, b1: 0.002", lambda c, e: (1 + 0.5 * e) * c + 0.01 + 0.002 * e),
    ],
)
def test_daily_conversions(assess, conversion, closed_form):
    results = assess(f"background: {{NO2: 0.008}}\nair: {{{NOX}, daily_conversion: {{NO2: {{{conversion}}}}}}}")
    expected = closed_form(0.008 + NOX_AT_R1, math.exp(-NOX_AT_R1 / 0.008))
    assert numbers(results)[f"{R1}.daily"] == pytest.approx(expected, rel=1e-5)


def test_stacks_add_up(assess):
    one, two = numbers(assess()), numbers(assess(f"air: {{stacks: [{SECOND % 0}]}}"))
    for key in (key for key in one if key.endswith("contribution")):
        assert two[key] == pytest.approx(3 * one[key], rel=1e-6), key  # 10 ppm and 20 ppm from like stacks


def test_order_and_names_change_no_value(project):
    path = project(f"receptors: [{{id: R2, east_m: 700, north_m: 9}}]\nair: {{stacks: [{SECOND % 300}]}}")
    study = load(path)
    before = numbers(study.assess())
    path.write_text(path.read_text(encoding="utf-8").replace("id: R2", "id: R2, name: '<b>{x}'"), encoding="utf-8")
    study = load(path)
    gas = study.project.air.stack_gas
    for entries in (study.project.receptors, study.project.air.stacks, gas.unstable.wind_m_s, gas.unstable.stabilities):
        entries.reverse()
    assert numbers(study.assess()) == before


@pytest.mark.parametrize(("day", "verdict"), [("2000-01-14", "not_evaluated"), ("2000-01-15", "met")])
def test_dates_of_force(assess, day, verdict):
    results = assess(
        f"project: {{assessed_on: {day}}}\nbackground: {{dioxins: 0.02}}\n"
        "air: {stacks: [{id: main, concentrations: {dioxins: 0.1, SO2: null}}]}"
    )
    assert compared(results, "air.stack.annual.dioxins.R1.total.standard").verdict == verdict


def test_a_local_target_stands_beside_the_standard(assess):
    results = assess(
        "background: {NO2: 0.025}\nreport: {paragraphs: [{id: p, under: air, text: 基準を満足する。}]}\n"
        f"air:\n  {NOX}\n  daily_conversion: {{NO2: {{slope: 2, intercept: 0}}}}\n  targets:\n"
        "  - {id: city, name: C, source: S, pollutant: NO2, statistic: daily, limit: 0.04}\n"
        "  - {id: idle, name: C, source: S, pollutant: Hg, statistic: annual, limit: 0.01}\n"
    )
    city = compared(results, f"{R1}.daily.city")
    assert (city.verdict, city.excess, city.background_exceeds) == ("exceeded", "0.010", True)  # 2 × 0.025 - 0.04
    assert compared(results, f"{R1}.daily.standard").verdict == "met"
    assert {"unused", "claim_beside_exceedance"} <= codes(results)


@pytest.mark.parametrize(
    ("revision", "code"),
    [
        ("air: {daily_conversion: {SO2: {slope: 0.5, intercept: 0}}}", "daily_below_annual"),
        ("air: {stacks: [{id: main, wet_gas_m3n_h: 1e12}]}", "maximum_out_of_reach"),
        ("air: {stack_gas: {map: {half_width_m: 50}}}", "maximum_off_map"),
        (
            f"background: {{NOx: 0.01}}\nair:\n  {NOX}\n"
            "  stack_gas: {no2_conversion: {method: power_law, a: 3, b: 1}}",
            "no2_above_its_nox",
        ),
    ],
)
def test_a_doubtful_result_is_a_finding(assess, revision, code):
    assert code in codes(assess(revision))


def test_a_small_stack_shows_its_heat(assess):
    results = assess("air: {stacks: [{id: main, wet_gas_m3n_h: 100, dry_gas_m3n_h: 90, gas_temperature_c: 25}]}")
    assert results.values["air.stack.sources.main.heat"].printed == "361"  # 1293 × 1.0056 × 100/3600 × 10


def test_a_project_may_give_less_oxygen_than_a_notebook_may(assess):
    results = assess("air: {stacks: [{id: main, oxygen_percent: 0.087}]}")
    assert numbers(results)["air.stack.annual.SO2.R1.contribution"] > 0
