"""A height above the ground that looks like an elevation. The expected findings follow from the documented rule."""

import pytest

from generator.study.load import load
from tests.generator.chapters import test_on_site, test_roadside, test_sound_chapters, test_sunlight_and_tv


@pytest.fixture
def found(project):
    def run(revision, **files):
        findings = load(project(revision, **files)).assess().findings
        return [finding for finding in findings if finding.code.startswith("height_")]

    return run


def beside_stack(height_m, stack_m):
    return f"""
receptors: [{{id: A, east_m: 0, north_m: 800, height_m: {height_m}}}, {{id: B, east_m: 0, north_m: 800}}]
air: {{stacks: [{{id: main, height_m: {stack_m}}}], stack_gas: {{map: {{points: 21}}}}}}
"""


def test_a_dwelling_given_its_elevation(found):
    (finding,) = found(beside_stack(186.5, 59))
    assert (finding.code, finding.level, finding.section) == ("height_like_elevation", "warning", "air.stack")
    assert finding.message.en.startswith("receptors[A].height_m is a height above the ground, and 186.5 m is")
    assert "59 m high" in finding.message.en
    assert "建築物、煙突等の高さは最大で59mである。" in finding.message.ja


@pytest.mark.parametrize(
    ("height_m", "stack_m", "levels"),
    [(30, 10, []), (31, 10, ["warning"]), (45, 59, []), (60, 130, []), (100, 130, ["note"])],
)
def test_an_upper_floor_is_told_from_an_elevation(found, height_m, stack_m, levels):
    assert [finding.level for finding in found(beside_stack(height_m, stack_m))] == levels


SITE = {"base.yaml": test_on_site.BASE}
ROAD = test_roadside.FILES | {"base.yaml": test_roadside.FILES["roadside.yaml"]}
SHADE = test_sunlight_and_tv.FILES | {
    "base.yaml": test_sunlight_and_tv.BASE + test_sunlight_and_tv.SUNLIGHT + test_sunlight_and_tv.TV
}
SOUND = test_sound_chapters.FILES
PLACE = "places: [{id: P, side: left, from_boundary_m: 30, height_m: 86, area: {type: A}}]"


@pytest.mark.parametrize(
    ("revision", "files", "key", "sections"),
    [
        ("receptors: [{id: R1, height_m: 86}]", SITE, "receptors[R1].height_m", ["noise.construction", "noise.plant"]),
        ("noise: {construction: {height_m: 86}}", SITE, "noise.construction.height_m", ["noise.construction"]),
        ("noise: {plant: {height_m: 86}}", SITE, "noise.plant.height_m", ["noise.plant"]),
        (test_roadside.on_road("noise", "height_m: 86"), ROAD, "roads[A].height_m", ["noise.operation_traffic"]),
        (test_roadside.on_road("noise", PLACE), ROAD, "places[P].height_m", ["noise.operation_traffic"]),
        ("noise: {survey: {points: [{id: N, height_m: 86}]}}", ROAD, "[N].height_m", ["noise.operation_traffic"]),
        (
            "noise: {survey: {points: [{id: N, height_m: 86}]}, operation_traffic: null}",
            ROAD,
            "points[N].height_m",
            ["noise.survey"],
        ),
        (
            test_sound_chapters.AIRCRAFT.replace("area_type: I}", "area_type: I, height_m: 86}"),
            SOUND,
            "aircraft_noise.receptors[A].height_m",
            ["aircraft_noise.flights"],
        ),
        (
            test_sound_chapters.LOW.replace("background: A}", "background: A, height_m: 86}"),
            SOUND,
            "low_frequency.receptors[B].height_m",
            ["low_frequency.plant"],
        ),
        ("sunlight: {dwellings: [{id: S1, height_m: 86}]}", SHADE, "dwellings[S1].height_m", ["sunlight.presence"]),
        ("sunlight: {plane_m: 86}", SHADE, "sunlight.plane_m", ["sunlight.survey", "sunlight.presence"]),
        ("tv: {presence: {antenna_height_m: 86}}", SHADE, "antenna_height_m", ["tv.presence"]),
        ("tv: {presence: {dish_height_m: 86}}", SHADE, "dish_height_m", ["tv.presence"]),
    ],
)
def test_each_section_that_rests_on_the_height_says_so(found, revision, files, key, sections):
    findings = found(revision, **files)
    assert [(finding.code, finding.section) for finding in findings] == [("height_like_elevation", s) for s in sections]
    assert all(key in finding.message.en for finding in findings)
