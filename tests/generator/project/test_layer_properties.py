"""Layers as PLATEAU and GSI export them: with heights in the system, and properties under their own names."""

import json

import jsonschema
import pytest
from ruamel.yaml import YAML

from generator.errors import InputError
from generator.study.json_schema import project_schema
from generator.study.load import load

WEST, EAST, SOUTH, NORTH = 139.69977901, 139.70022099, 35.69990987, 35.70009013
RING = [[WEST, SOUTH, 31.5], [EAST, SOUTH, 31.5], [EAST, NORTH, 31.5], [WEST, NORTH, 31.5], [WEST, SOUTH, 31.5]]
FOOTPRINT = {"type": "MultiPolygon", "coordinates": [[RING]]}
PROJECT = """\
format: 1
project: {name: 試験事業, assessed_on: 2026-04-01}
origin: {latitude: 35.7, longitude: 139.7}
sunlight: {plane_m: 4, map: {points: 21}, dwellings: [{id: S1, east_m: 0, north_m: 55}]}
"""
MAPPED = "properties: {id: gml_id, height_m: measuredHeight}"


@pytest.fixture
def write(tmp_path):
    """A project with these lines, and b.geojson with a feature for each set of properties, from its line 2."""

    def make(lines, *properties, crs="urn:ogc:def:crs:EPSG::6697", geometry=FOOTPRINT):
        features = ",\n".join(
            json.dumps({"type": "Feature", "properties": it, "geometry": geometry}) for it in properties
        )
        system = json.dumps({"type": "name", "properties": {"name": crs}})
        (tmp_path / "b.geojson").write_text(
            f'{{"type": "FeatureCollection", "crs": {system}, "features": [\n{features}]}}'
        )
        (tmp_path / "project.yaml").write_text(PROJECT + lines, "utf-8")
        return tmp_path / "project.yaml"

    return make


def buildings(keys=""):
    return f"buildings: {{geojson: b.geojson, {keys}}}"


def faults(path):
    with pytest.raises(InputError) as caught:
        load(path)
    return list(map(str, caught.value.problems))


@pytest.mark.parametrize(
    ("keys", "properties"),
    [("", {"id": "b", "height_m": 40}), (MAPPED, {"gml_id": "b", "measuredHeight": 40, "height_m": 5, "id": 1})],
)
def test_a_plateau_building_casts_its_shadow(write, keys, properties):
    path = write(buildings(keys), properties)
    jsonschema.validate(
        YAML(typ="safe").load(path.read_text("utf-8").replace("2026-04-01", "'2026-04-01'")),
        json.loads(project_schema()),
    )
    study = load(path)
    hours = [value.printed for key, value in study.assess().values.items() if "S1" in key and value.unit == "h"]
    assert "3.10" in hours
    assert study.project.buildings[0].id == "b" and not study.files.warnings


@pytest.mark.parametrize(
    ("crs", "position"),
    [
        *((name, [139.7, 35.7, 30]) for name in ("EPSG:6697", "EPSG:6667", "EPSG:4979", "urn:ogc:def:crs:OGC::CRS84h")),
        *(
            (name, [-12066.0, -33275.0, 30])
            for name in ("EPSG:10170", "EPSG:6677+6695", "urn:ogc:def:crs,crs:EPSG::6677,crs:EPSG::6695")
        ),
    ],
)
def test_a_system_with_heights_places_a_point_and_gives_no_height(write, crs, position):
    point = {"type": "Point", "coordinates": position}
    lines = "receptors: {geojson: b.geojson, height_m: 2, properties: {id: 番号, name: 名称, name_en: title}}\n"
    lines += "buildings: [{id: b, height_m: 9, outline: [[0, 0], [9, 0], [9, 9]]}]"
    path = write(lines, {"番号": 7, "名称": "学校", "title": "School"}, crs=crs, geometry=point)
    (receptor,) = load(path).project.receptors
    assert (receptor.east_m, receptor.north_m) == pytest.approx((0, 0), abs=5)
    assert (receptor.id, receptor.name.ja, receptor.name.en, receptor.height_m) == ("7", "学校", "School", 2)


@pytest.mark.parametrize("code", ["6696", "6695", "6666", "99999", "Tokyo"])
def test_another_datum_or_no_plane_is_refused(write, code):
    (fault,) = faults(write(buildings(), {"id": "b", "height_m": 40}, crs=f"EPSG:{code}"))
    assert f"{code} is not read" in fault


def test_an_outline_is_chosen_by_a_mapped_id(write):
    lines = "buildings: [{id: p, height_m: 9, outline: {geojson: b.geojson, feature: y, properties: {id: gml_id}}}]"
    study = load(write(lines, {"gml_id": "x"}, {"gml_id": "y"}))
    assert str(study.origins["buildings[p].outline[0]"]) == "b.geojson:3"


def test_an_unknown_property_is_one_fault_that_names_the_key_to_map_it(write):
    (fault,) = faults(write(buildings("height_m: 9"), *({"id": name, "measuredHeight": 40} for name in "ab")))
    assert fault.startswith("b.geojson:2: buildings[a].measuredHeight: unknown property.")
    assert "`properties: {KEY: measuredHeight}`" in fault and "`ignore: [measuredHeight]`" in fault


@pytest.mark.parametrize(
    ("keys", "height", "said"),
    [
        (MAPPED, -9999, "b.geojson:2: buildings[b].height_m: measuredHeight is -9999, which stands for unknown."),
        (MAPPED, "-9999.0", "stands for unknown"),
        (MAPPED, None, "buildings[b].height_m: missing"),
        ("height_m: 9, properties: {height_m: measuredheight}", 4, "project.yaml:5: buildings.properties.height_m: no"),
        ("properties: {measuredHeight: height_m}", 4, "Write the key first: `height_m: measuredHeight`."),
        ("properties: [measuredHeight]", 4, "does not pair keys with properties"),
    ],
)
def test_a_height_that_cannot_be_had_is_one_fault(write, keys, height, said):
    (fault,) = faults(write(buildings(keys), {"gml_id": "b", "measuredHeight": height}))
    assert said in fault


def test_a_height_that_stands_in_is_said(write):
    features = (
        {"gml_id": key, "measuredHeight": it, "usage": 1} for key, it in {"a": 40, "b": -9999, "c": None}.items()
    )
    study = load(write(buildings(f"{MAPPED}, height_m: 9, ignore: '*'"), *features))
    assert [building.height_m for building in study.project.buildings] == [40, 9, 9]
    (warning,) = map(str, study.files.warnings)
    assert "buildings.height_m: stands in for 2 of 3 features, whose measuredHeight is empty or -9999: b, c." in warning


def test_the_wildcard_does_not_hide_the_layers_heights(write):
    study = load(write(buildings("height_m: 9, ignore: '*'"), {"id": "b", "measuredHeight": 40, "usage": 1}))
    (warning,) = study.files.warnings
    assert "`properties: {height_m: measuredHeight}`" in warning.message
