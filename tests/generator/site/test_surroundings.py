"""The neighbours' buildings, the land and the existing sources, from the site to the chapters."""

import numpy as np
import pytest
import shapely

from generator.errors import InputError
from generator.render.document import compose
from generator.study.load import load
from models.shadow.hours import Day, shade_hours
from models.shadow.neighbours import longest_on_h
from models.shadow.prism import Prism
from tests import dependencies
from tests.standalone import assert_stands_alone

BASE = """\
format: 2
project: {name: 試験, assessed_on: 2026-04-01}
origin: {latitude: 35.61, longitude: 140.20}
site: {boundary: [[-50, -30], [50, -30], [50, 10], [-50, 10]]}
zones:
  - {id: town, name: 住居地域, outline: [[-500, 10], [500, 10], [500, 500], [-500, 500]], odour: {index: 12}}
  - {id: rest, name: 工業地域, odour: {index: 16}}
buildings:
  - {id: hall, outline: [[-30, -20], [30, -20], [30, 0], [-30, 0]], height_m: 30}
  - {id: old, name: 旧工場, outline: [[-5, -20], [5, -20], [5, 0], [-5, 0]], height_m: 8, state: demolished}
receptors:
  - {id: R1, name: 保育所, kind: nursery, east_m: 0, north_m: 25}
  - {id: R2, east_m: 200, north_m: -10}
surroundings:
  land_use: 北側は住宅地である。
  buildings:
    - {id: N1, outline: [[-5, 20], [5, 20], [5, 30], [-5, 30]]}
    - {id: N2, kind: flats, dwellings: 6, outline: [[15, 20], [25, 20], [25, 30], [15, 30]]}
    - {id: N3, kind: other, outline: [[-5, -70], [5, -70], [5, -60], [-5, -60]]}
  existing_sources:
    - {id: old, of: [odour, soil]}
    - {id: farm, name: 養豚場, east_m: -350, north_m: -10, of: odour}
odour: {leakage: {}}
sunlight: {plane_m: 4, map: {points: 21}}
tv:
  transmitters:
    - {id: T, bearing_deg: 180, distance_km: 10, height_m: 300, channels: [27], tolerable_loss_db: 10,
       ground_factor: 1.5, widened: false}
  presence: {antenna_height_m: 10}
"""


@pytest.fixture
def study(project):
    return lambda revision="", **files: load(project(revision, **{"base.yaml": BASE, **files}))


def counts(results, prefix, *keys):
    return [results.values[f"{prefix}.{key}"].value for key in keys]


def test_a_building_and_the_receptor_in_it_count_once(study):
    """By construction: R1 stands in N1, and only N1 and N2 lie north of the hall. The old shed shades neither."""
    results = study().assess()
    assert_stands_alone(results)
    assert counts(results, "sunlight.survey.neighbours", "housing", "sensitive", "other", "all") == [2, 1, 1, 4]
    planned = [f"planned.{use}.total" for use in ("housing", "sensitive", "other")]
    assert counts(results, "sunlight.presence.shaded", "existing.all.total", "added", *planned) == [0, 2, 1, 1, 0]
    assert counts(results, "tv.presence.terrestrial.T.planned", "buildings", "dwellings") == [2, 6]


def test_a_building_is_left_out_with_its_receptor(study):
    results = study("left_out: [{receptors: R1, of: [sunlight, tv]}]").assess()
    assert counts(results, "sunlight.presence.shaded.planned", "all.total") == [1]
    assert counts(results, "tv.presence.terrestrial.T.planned", "buildings") == [1]


@pytest.mark.parametrize("seed", range(4))
def test_the_longest_shade_on_a_plan_is_that_of_a_fine_grid_over_it(seed):
    random, day = np.random.default_rng(seed), Day(35.6)
    hall = Prism(shapely.box(-20, -15, 20, 0), random.uniform(20, 40))
    east, north = random.uniform((-50, 5), (40, 25))
    grid = np.meshgrid(np.linspace(east, east + 10, 101), np.linspace(north, north + 10, 101))
    sampled = shade_hours([hall], *grid, day, 4).max()
    assert 0 < sampled <= longest_on_h([hall], shapely.box(east, north, east + 10, north + 10), day, 4) < sampled + 0.05


def test_neighbours_are_listed_by_their_numbers(study):
    added = ", ".join(f"{{id: P{n}, east_m: {300 + n}, north_m: 300, kind: house}}" for n in (101, 12, 2))
    listed = [one.named.id for one in study(f"receptors: [{added}]").project.premises]
    assert [key for key in listed if key.startswith("P")] == ["P2", "P12", "P101"]


def test_the_first_survey_says_it_and_the_others_refer_back(study, text_of):
    """By construction, the nursery's wall is 10 m north of the boundary, and the farm 300 m west of it."""
    loaded = study()
    document = compose(loaded.assess(), "ja", loaded.files.root)
    assert text_of(document).count("北側は住宅地である。") == 1
    assert "対象事業実施区域は工業地域に位置し、周辺には住居地域がある。" in text_of(document, "odour")
    assert "住居地域北 10m" in text_of(document, "odour.survey.around.facilities")
    sources = text_of(document, "odour.survey.around.listed")
    assert "旧工場対象事業実施区域内" in sources
    assert "養豚場西 300m" in sources
    assert "既存の発生源" not in text_of(document, "tv")


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize(
    "revision",
    [
        "surroundings: {existing_sources: [{id: old, of: air}, {id: farm, of: air}]}",
        "site: null\nzones: null\nodour: {limits: {index: 16}}",
        "receptors: null\nsurroundings: {land_use: null, existing_sources: null}\nbuildings: [{id: hall, height_m: 5}]",
    ],
    ids=["no source", "no site", "no shade"],
)
def test_each_branch_composes(study, text_of, revision, lang):
    loaded = study(revision)
    results = loaded.assess()
    text = text_of(compose(results, lang, loaded.files.root))
    assert text.count("【要記入】") == sum(finding.code == "blank" for finding in results.findings)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("buildings: [{id: N1, kind: house}]", "not that of the receptor R1"),
        ("buildings: [{id: N2, dwellings: null}]", "dwellings: missing"),
        ("buildings: [{id: N3, outline: [[40, 0], [45, 0], [45, 5]]}]", "lies on the site"),
        ("buildings: [{id: N3, outline: [[0, 90], [9, 99], [9, 90], [0, 99]]}]", "crosses itself"),
        ("buildings: [{id: R2, outline: [[0, 90], [9, 90], [9, 99]]}]", "is also that of receptors"),
        ("existing_sources: [{id: olde, of: air}]", "Did you mean old"),
        ("existing_sources: [{id: farm, north_m: null}]", "a position has both"),
    ],
)
def test_bad_input(study, change, message):
    with pytest.raises(InputError, match=message):
        study(f"surroundings: {{{change}}}")


def test_format_1_refuses_the_key(project):
    with pytest.raises(InputError, match="is a key of format 2"):
        load(project("surroundings: {land_use: 農地}"))


def test_each_count_depends_on_what_moves_it(study, monkeypatch):
    monkeypatch.setattr(dependencies, "load", lambda _: study("tv: {transmitters: [{id: T, voltage_dbuv: 42}]}"))
    trial = dependencies.Trial("")
    paths = [path for path in trial.numbers if path.endswith(("[0][1]", "height_m", "plane_m", "voltage_dbuv"))]
    assert {path: missed for path in paths if (missed := trial.unexplained(path))} == {}
