"""The chapters on aircraft noise and low-frequency sound. Expected values are closed forms worked in each test."""

import math

import pytest

from generator.errors import InputError
from generator.study.load import load
from models.acoustics.low_frequency import BANDS_HZ
from tests import dependencies
from tests.standalone import assert_stands_alone

# Level flight at 401.5 m, far from the runway: every flight gives the table's 88 dB at A.
AIRCRAFT = """\
air: null
airfield:
  runways: [{id: main, ends: [{id: w, east_m: 0, north_m: 0}, {id: e, east_m: 2000, north_m: 0}]}]
  routes: [{id: out, operation: departure, runway: w, profile: [[0, 0], [1000, 0], [2000, 401.5], [3000, 401.5]]}]
  present: now
  scenarios: [{id: now, operations: now.csv}, {id: later, operations: later.csv}]
aircraft_noise:
  receptors:
    - {id: A, east_m: 50000, north_m: 0, area_type: I}
    - {id: B, east_m: 50000, north_m: 5000, area_type: none}
  survey: {logs: [{id: A, events: events.csv, first_day: 2024-04-01, last_day: 2024-04-02}]}
  flights: {noise_distance: curves.csv, ground: soft, contours_db: [57, 68], map: {points: 41, half_width_m: 2500}}
"""
LOW = """\
air: null
site: {boundary: [[-50, -80], [90, -80], [90, 80], [-50, 80]]}
low_frequency:
  receptors: [{id: A, east_m: 100, north_m: 0}, {id: B, east_m: 0, north_m: 200, background: A}]
  survey: {spectra: survey.csv}
  plant:
    spectra: sources.csv
    sources: [{id: fan, east_m: 0, north_m: 0, height_m: 1.5, count: 2, levels: pressure, measured_at_m: 10}]
    map: {points: 21}
"""
CURVES = "機種,離着陸,距離(m),LAE,LAmax\nJET,離陸,100,97,92\nJET,離陸,400,88,78\nJET,離陸,2000,74,59\n"
EVENTS = "date,time,lae_db,lamax_db\n2024-04-01,18:59:59,90,80\n2024-04-01,19:00,90,80\n"


def flat(name, level):
    return f"周波数,{name}\n" + "".join(f"{band},{level}\n" for band in BANDS_HZ)


FILES = {
    "now.csv": "route,aircraft,07-19,19-22,22-07\nout,JET,50,0,0\n",
    "later.csv": "route,aircraft,07-19,19-22,22-24,00-07\nout,JET,50,10,1,1\n",
    "curves.csv": CURVES,
    "events.csv": EVENTS,
    "survey.csv": flat("A", 30),
    "sources.csv": flat("fan", 50),
}


@pytest.fixture
def assess(project):
    return lambda revision, **files: load(project(revision, **FILES | files)).assess()


def db(ratio):
    return 10 * math.log10(ratio)


def codes(results):
    return {finding.code for finding in results.findings}


def test_lden_of_a_level_flight_and_its_verdict(assess):
    results = assess(AIRCRAFT)
    later = "aircraft_noise.flights.scenarios.later.receptors.A"
    weighted = 50 + 10 * math.sqrt(10) + 2 * 10
    assert results.values[f"{later}.lden"].value == pytest.approx(88 + db(weighted / 86400), abs=0.01)
    assert results.values[f"{later}.change"].value == pytest.approx(db(weighted / 50))
    (judged,) = (each for each in results.comparisons if each.section == "aircraft_noise.flights")
    assert (judged.limit, judged.verdict, judged.background_exceeds) == (57, "exceeded", False)
    assert codes(results) >= {"aircraft_outside_table", "aircraft_open_contour", "aircraft_silent_day", "out_of_range"}
    assert "aircraft_noise.flights.scenarios.later.contours.57.area" not in results.values
    assert_stands_alone(results)


def test_a_silent_day_counts_in_the_mean(assess):
    values = assess(AIRCRAFT).values
    assert values["aircraft_noise.survey.A.lden"].value == pytest.approx(90 + db((1 + math.sqrt(10)) / 86400 / 2))
    assert values["aircraft_noise.survey.A.wecpnl"].value == pytest.approx(80 + db(4 / 2) - 27)


@pytest.mark.parametrize(
    ("day", "area", "limit", "predicted"),
    [
        ("2013-03-31", "I", 70, "not_evaluated"),
        ("2013-03-31", "II", 75, "not_evaluated"),
        ("2013-04-01", "II", 62, "met"),
    ],
)
def test_the_limit_goes_by_date_and_area(assess, day, area, limit, predicted):
    measured, future = assess(
        AIRCRAFT.replace("type: I}", f"type: {area}}}") + f"project: {{assessed_on: {day}}}"
    ).comparisons
    assert (measured.limit, future.limit, future.verdict) == (limit, limit, predicted)
    assert measured.value_id.endswith("lden" if limit < 70 else "wecpnl")


def test_low_frequency_decays_and_adds_to_the_background(assess):
    results = assess(LOW)
    value = {key.removeprefix("low_frequency.plant."): each.value for key, each in results.values.items()}
    assert value["receptors.A.contribution.bands.1_25"] == pytest.approx(50 - 20 + db(2))
    assert value["receptors.A.increase"] == pytest.approx(db(3))
    assert value["receptors.B.increase"] == pytest.approx(db(1.5))
    assert value["max.g"] == pytest.approx(value["receptors.A.contribution.g"] + db(4), abs=0.001)
    assert value["receptors.A.total.discomfort.difference"] == pytest.approx(30 + db(3) - 41)
    assert codes(results) == {"blank"}
    assert_stands_alone(results)


@pytest.mark.parametrize(
    ("lang", "said"), [("ja", "A（80Hz）で心身に係る苦情に関する参照値以上"), ("en", "is reached at A (80 Hz)")]
)
def test_a_reference_that_is_reached_is_no_exceedance(assess, report, text_of, lang, said):
    louder = {"sources.csv": flat("fan", 57.6)}  # 40.97 dB at A, which prints as the reference of 41
    results = assess(LOW, **louder)
    assert not results.comparisons
    assert "reference_reached" in codes(results)
    assert any("low_frequency.plant.response" in finding.message.en for finding in results.findings)
    document = report(LOW, lang=lang, **FILES | louder)
    assert said in text_of(document, "summary")
    assert not any(word in text_of(document) for word in ("整合", "超過する", "conform", "Standards and targets"))


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize(
    "revision",
    [
        AIRCRAFT,
        AIRCRAFT.replace("  present: now\n", "").replace("soft", "hard").replace("  survey:", "  #"),
        AIRCRAFT.replace("  flights:", "  #") + "project: {assessed_on: 2010-01-01}",
        LOW.replace("site:", "#"),
        LOW.partition("  plant:")[0],
    ],
    ids=["aircraft", "new airport", "aircraft survey", "no site", "low-frequency survey"],
)
def test_it_composes_with_its_marks(report, text_of, revision, lang):
    assert "【要記入】" in text_of(report(revision, lang=lang, **FILES))


@pytest.mark.parametrize(
    ("revision", "files", "message"),
    [
        (AIRCRAFT, {"now.csv": "route,aircraft,07-22\nout,JET,5\n"}, "Split it at 07, 19 and 22"),
        (AIRCRAFT, {"now.csv": "route,aircraft,07-19\nout,PROP,5\n"}, "no departure rows for PROP"),
        (AIRCRAFT, {"now.csv": "route,aircraft,07-19\nout,JET,0\n"}, "has no flights"),
        (AIRCRAFT, {"curves.csv": CURVES.replace("74,59", "89,59")}, "no lower than at 400 m"),
        (AIRCRAFT, {"curves.csv": CURVES.replace("LAE,LAmax", "LAmax,LAE")}, "below the maximum level"),
        (AIRCRAFT, {"curves.csv": CURVES + "JET,離陸,400,87,77\n"}, "repeats line 3"),
        (AIRCRAFT, {"events.csv": EVENTS.replace("19:00", "7:00 PM")}, "not a time of day"),
        (AIRCRAFT, {"events.csv": EVENTS.replace("04-01", "04-03")}, "is outside 2024-04-01"),
        (AIRCRAFT, {"events.csv": "date,time,lae_db,lamax_db\n"}, "events.csv"),
        (AIRCRAFT.replace("[{id: A, events", "[{id: C, events"), {}, "not in aircraft_noise.receptors"),
        ("air: null\naircraft_noise:" + AIRCRAFT.partition("aircraft_noise:")[2], {}, "airfield: missing"),
        (LOW, {"survey.csv": flat("A", 30).replace("12.5,30\n", "")}, "no row for 12.5 Hz"),
        (LOW, {"survey.csv": flat("A", 30) + "100,30\n"}, "not a one-third-octave band"),
        (LOW.replace(", measured_at_m: 10", ""), {}, "measured_at_m: missing"),
        (LOW.replace("background: A", "background: B"), {}, "not a receptor that was surveyed"),
        (LOW.replace("east_m: 100", "east_m: far"), {}, "east_m"),
    ],
    ids=lambda item: item if isinstance(item, str) and "\n" not in item else "",
)
def test_bad_input_is_refused(assess, revision, files, message):
    with pytest.raises(InputError) as refused:
        assess(revision, **files)
    assert message in "\n".join(map(str, refused.value.problems))


@pytest.mark.parametrize("revision", [AIRCRAFT, LOW], ids=["aircraft", "low frequency"])
def test_results_depend_on_what_moves_them(project, revision):
    trial = dependencies.Trial(project(revision, **FILES))
    assert {path: missed for path in trial.numbers if (missed := trial.unexplained(path))} == {}
    assert not any(map(trial.unexplained_by_table, trial.results.tables))
    assert not trial.moved(trial.reworded_in_reverse())
