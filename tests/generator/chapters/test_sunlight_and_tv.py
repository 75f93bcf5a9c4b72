import pytest

from generator.errors import InputError
from generator.render.document import compose, open_document
from generator.results.records import Value
from generator.study.load import load
from tests import dependencies
from tests.standalone import assert_stands_alone

BASE = """\
format: 1
project: {name: 試験, assessed_on: 2026-04-01}
origin: {latitude: 35.61, longitude: 140.20}
site: {boundary: [[-50, -30], [50, -30], [50, 30], [-50, 30]]}
buildings:
  - {id: hall, outline: [[-30, -20], [30, -20], [30, 0], [-30, 0]], height_m: 20}
  - {id: old, outline: [[-10, -20], [10, -20], [10, 0], [-10, 0]], height_m: 14, state: demolished}
"""
SUNLIGHT = """\
sunlight:
  plane_m: 4
  map: {points: 21}
  zones:
    - {id: homes, use: low_rise, limit_class: 3, outline: [[0, 30], [200, 30], [200, 200], [0, 200]]}
    - {id: rest, use: mixed, limit_class: 2, plane_m: 4}
  dwellings: [{id: S1, east_m: 40, north_m: 45}]
"""
TV = """\
tv:
  transmitters:
    - {id: T, bearing_deg: 180, distance_km: 10, height_m: 300, channels: [20, 27], tolerable_loss_db: 10,
       ground_factor: 1.5, widened: false}
  satellites: [{id: bs, longitude_deg: 110}]
  neighbours:
    - {id: behind, east_m: 0, north_m: 40, dwellings: 2}
    - {id: edge, east_m: 25, north_m: 40, dwellings: 5}
    - {id: front, east_m: 0, north_m: -60, dwellings: 9}
  survey: {voltages: v.csv, grades: g.csv}
  presence: {antenna_height_m: 6, dish_height_m: 2}
"""
FILES = {"v.csv": "調査地点,27ch,20ch\n1,38.4,\n2,63.3,60.8\n", "g.csv": "point,ch27,ch20\n1,B,Ｄ\n2,A,C\n"}


@pytest.fixture
def study(project):
    def make(revision="", chapters=SUNLIGHT + TV, **files):
        return load(project(revision, **(FILES | {"base.yaml": BASE + chapters} | files)))

    return make


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize(
    "revision",
    [
        "",
        "site: null\nsunlight: {zones: null, dwellings: null}\ntv: {survey: null, neighbours: null, satellites: null}",
        "buildings: [{id: hall, height_m: 1}, {id: old, height_m: 1, state: planned}]",
        "buildings: [{id: hall, height_m: 60}]\ntv: {transmitters: null, survey: {voltages: null}}",
        "sunlight: {presence: {not_buildings: [hall]}}",
        "tv: {transmitters: [{id: T, voltage_dbuv: 40}], presence: {reflection: 反射障害は生じない。}}",
    ],
    ids=["full", "bare", "low", "tall", "exempt", "weak"],
)
def test_the_chapters_compose_with_a_mark_for_each_blank(study, text_of, revision, lang):
    loaded = study(revision)
    results = loaded.assess()
    assert_stands_alone(results)
    text = text_of(compose(results, lang, loaded.files.root))
    assert text.count("【要記入】") == sum(finding.code == "blank" for finding in results.findings)


@pytest.mark.parametrize(("height_m", "verdicts"), [(20, {"met"}), (60, {"exceeded"})])
def test_the_verdict_follows_the_height(study, height_m, verdicts):
    results = study(f"buildings: [{{id: hall, height_m: {height_m}}}]", SUNLIGHT).assess()
    assert [comparison.limit for comparison in results.comparisons] == [5, 3, 5, 3]
    assert {comparison.verdict for comparison in results.comparisons} == verdicts


def test_a_building_of_10_m_is_judged_in_the_low_rise_zone_alone(study):
    results = study("buildings: [{id: hall, height_m: 10}]", SUNLIGHT).assess()
    assert {comparison.place.en for comparison in results.comparisons} == {"homes"}


@pytest.mark.parametrize(
    ("hours", "printed", "judged", "said"),
    [
        (0.84, "0.84", "false", "50分"),
        (1.24, "1.24", "true", "1時間14分"),
        (3.997, "3.997", "true", "3時間59分"),
        (3.997, "4.00", "false", "4時間"),
        (-0.5, "-0.50", "false", "−30分"),
        (-0.001, "0.00", "false", "0分"),
    ],
)
def test_durations_print_in_minutes_and_keep_their_side_of_a_limit(study, hours, printed, judged, said):
    loaded = study(chapters=TV)
    jinja = open_document(loaded.assess(), "ja", loaded.files.root).jinja
    template = jinja.from_string(f'{{% from "macros/shadows.j2" import duration %}}{{{{ duration(it, {judged}) }}}}')
    assert f">{said}<" in template.render(it=Value("it", hours, "h", "", "", printed))


def test_the_longest_shadow_at_a_receptor_is_in_minutes(study):
    values = study("buildings: [{id: hall, height_m: 40}]", SUNLIGHT).assess().values
    hours = values["sunlight.presence.dwellings.S1.planned"].value
    assert values["sunlight.presence.longest_at_receptors"].value == pytest.approx(60 * hours) != 0


def test_without_zones_nothing_passes(study):
    (comparison,) = study("sunlight: {zones: null}", SUNLIGHT).assess().comparisons
    assert comparison.verdict == "not_evaluated"


def test_hokkaido_has_its_own_hours_and_limits(study):
    results = study("origin: {latitude: 43.06}", SUNLIGHT).assess()
    assert list(results.datasets["sunlight.presence.outlines"].content) == [str(hour) for hour in range(9, 16)]
    assert [comparison.limit for comparison in results.comparisons] == [4, 2.5, 4, 2.5]


def test_dwellings_and_grades_are_counted(study):
    """By construction: the old building shields one neighbour, and the wider new one a second."""
    values = study("", TV).assess().values
    counts = [values[f"tv.presence.terrestrial.T.{key}.dwellings"].value for key in ("existing", "planned", "added")]
    assert counts == [2, 7, 5]
    assert [values[f"tv.survey.grades.points.{grade}"].value for grade in "ABCDE"] == [0, 0, 1, 1, 0]


def test_the_zone_to_be_confirmed_is_the_shielded_zone_of_the_spare_loss(study):
    """By the rule SLp = E1 − 37. By hand, the zone is 269 m long at 10 dB and 393 m at 5 dB."""
    far = "neighbours: [{id: far, east_m: 0, north_m: 350, dwellings: 3}]"
    results = study(f"tv: {{transmitters: [{{id: T, voltage_dbuv: 42}}], {far}}}", TV).assess()
    assert_stands_alone(results)
    weak, at_5_db = results.values, study("tv: {transmitters: [{id: T, tolerable_loss_db: 5}]}", TV).assess().values
    at = "tv.presence.terrestrial.T"
    assert weak[f"{at}.to_confirm.structures.hall.length"].value == at_5_db[f"{at}.structures.hall.length"].value
    further_m2 = at_5_db[f"{at}.planned.area"].value - weak[f"{at}.planned.area"].value
    assert weak[f"{at}.to_confirm.area"].value == pytest.approx(further_m2)
    assert [weak[f"{at}.{key}.dwellings"].value for key in ("planned", "to_confirm")] == [7, 3]


def test_a_strong_signal_has_no_zone_to_be_confirmed(study):
    """The median of 38.4, 60.8 and 63.3 leaves 23.8 dB, which is more than the tolerable loss."""
    values = study("", TV).assess().values
    assert values["tv.presence.terrestrial.T.margin.spare_loss"].value == pytest.approx(23.8)
    assert not [key for key in values if "to_confirm" in key]


def test_a_transmitter_below_the_roof_is_out_of_range(study):
    findings = study("tv: {transmitters: [{id: T, height_m: 18}]}", TV).assess().findings
    assert "out_of_range" in {finding.code for finding in findings}


@pytest.mark.parametrize(
    ("revision", "files", "message"),
    [
        ("origin: null", {}, "depends on the latitude"),
        ("origin: {latitude: 41.5}", {}, "Tsugaru"),
        ("site: null", {}, "10 m lines"),
        ("buildings: null", {}, "nothing casts a shadow"),
        ("sunlight: {hokkaido: true}", {}, "cannot be so at latitude 35.61"),
        ("sunlight: {zones: [{id: rest, limit_class: 3}]}", {}, "Use 1 or 2"),
        ("sunlight: {zones: [{id: homes, plane_m: 4}]}", {}, "Use 1.5"),
        ("sunlight: {zones: [{id: homes, outline: null}]}", {}, "exactly one zone"),
        ("sunlight: {dwellings: [{id: S1, east_m: 20, north_m: -5}]}", {}, "in or on the building hall"),
        ("sunlight: {presence: {not_buildings: [hal]}}", {}, "Did you mean hall"),
        ("tv: {presence: {dish_height_m: null}}", {}, "dish_height_m: missing"),
        ("tv: {satellites: [{id: bs, longitude_deg: 60}]}", {}, "too low"),
        ("tv: {survey: {points: [{id: 1, east_m: 0, north_m: 99}]}}", {}, "not among the survey points"),
        ("", {"v.csv": "point,ch27\n1,-60\n"}, "v.csv:2"),
        ("", {"v.csv": "point,ch27\n1,60\n1,61\n"}, "line 2 has this point too"),
        ("", {"g.csv": "point,ch27\n1,F\n"}, "g.csv:2"),
    ],
)
def test_bad_input(study, revision, files, message):
    with pytest.raises(InputError, match=message):
        study(revision, **files)


def test_each_result_depends_on_what_moves_it(study, monkeypatch):
    monkeypatch.setattr(dependencies, "load", lambda _: study())
    trial = dependencies.Trial("")
    assert not trial.moved(trial.reworded_in_reverse())
    paths = [path for path in trial.numbers if "outline" not in path and "boundary" not in path]
    paths += [path for path in trial.numbers if path.endswith("[2][1]")]
    assert {path: missed for path in paths if (missed := trial.unexplained(path))} == {}
