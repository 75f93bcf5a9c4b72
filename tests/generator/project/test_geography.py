import base64
import io
import json
import math
import re
import subprocess
import sys

import jsonschema
import numpy as np
import pytest
from PIL import Image
from ruamel.yaml import YAML
from scipy.interpolate import RegularGridInterpolator

from generator.errors import InputError
from generator.project.geography.frame import Frame, zone_to_degrees
from generator.render.document import compose
from generator.render.gis.write import write_geojson
from generator.study.json_schema import project_schema
from generator.study.load import load
from models.geometry.grid import Grid

# The worked example of GSI's conversion service, at Tsukuba in zone 9, with its convergence and scale factor.
LATITUDE, LONGITUDE, X, Y = 36.103774791666666, 140.08785504166664, 11543.6883, 22916.2436
CONVERGENCE_DEG, SCALE = 0.149977778, 0.99990647
AT_TSUKUBA = f"origin: {{zone: 9, x_m: {X}, y_m: {Y}}}\n"
NEAR = "origin: {latitude: 36.095, longitude: 140.085, zone: 9}\n"
SQUARE = [[Y, X], [Y + 50, X], [Y + 50, X + 50], [Y, X + 50], [Y, X]]


def layer(*features, epsg=None):
    crs = {"crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{epsg}"}}} if epsg else {}
    listed = [
        {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
        for properties, kind, coordinates in features
    ]
    return json.dumps({"type": "FeatureCollection", **crs, "features": listed}).replace('{"type": "F', '\n{"type": "F')


def faults(path):
    with pytest.raises(InputError) as caught:
        load(path)
    return list(map(str, caught.value.problems))


def test_published_conversion():
    assert zone_to_degrees(9, X, Y) == pytest.approx((LATITUDE, LONGITUDE), abs=1e-9)


def test_north_is_true_north_and_metres_are_true_metres():
    east, north = Frame(LATITUDE, LONGITUDE).from_zone(9, X + 100, Y)
    assert math.degrees(math.atan2(east, north)) == pytest.approx(CONVERGENCE_DEG, abs=1e-4)
    assert math.hypot(east, north) == pytest.approx(100 / SCALE, abs=1e-4)


def test_degrees_and_zone_give_the_same_results(project):
    forms = (f"latitude: {LATITUDE}, longitude: {LONGITUDE}", f"x_m: {X}, y_m: {Y}", f"x_m: {X}, y_m: {Y}, zone: IX")
    first, *others = (load(project(f"{NEAR}receptors: [{{id: R1, {form}}}]")).assess() for form in forms)
    assert first.inputs["receptors"][0]["north_m"] == pytest.approx(973.7, abs=0.1)  # 110.96 km to the degree
    assert all(other.values == first.values and other.inputs == first.inputs for other in others)


def test_every_form_of_an_outline_agrees_and_fits_the_json_schema(project):
    pairs = [[x, y] for y, x in SQUARE[:-1]]
    forms = [
        {"x_y_m": pairs},
        {"latitude_longitude": [zone_to_degrees(9, *pair) for pair in pairs]},
        [{"x_m": x, "y_m": y} for x, y in pairs],
        {"geojson": "site.geojson", "feature": "a"},
    ]
    files = {"site.geojson": layer(({"id": "a"}, "MultiPolygon", [[SQUARE]]), ({"id": "b"}, "Point", []), epsg=6677)}
    validator, found = jsonschema.Draft202012Validator(json.loads(project_schema())), []
    for form in forms:
        path = project(f"{AT_TSUKUBA}site: {{boundary: {json.dumps(form)}}}", **files)
        validator.validate(YAML(typ="safe").load(path))
        found.append(load(path).project.site.boundary)
    assert found[0][0] == (0, 0) and all(boundary == found[0] for boundary in found)


def test_layers_become_entries_that_a_revision_can_change(project):
    road = "width_m: 6, left_boundary_m: 4, right_boundary_m: 4, lanes: [{id: up, offset_m: 0, width_m: 3}]"
    files = {
        "gis/middle.yaml": f"extends: ../base.yaml\n{AT_TSUKUBA}buildings: {{geojson: b.json, ignore: [memo]}}\n"
        f"roads: [{{geojson: r.json, {road}}}]",
        "gis/b.json": layer(
            ({"fid": 1, "id": 7, "height_m": 9, "name": None, "memo": "x"}, "Polygon", [SQUARE]), epsg=6677
        ),
        "gis/r.json": layer(({"id": "r", "speed_km_h": 40}, "LineString", [[Y - 50, X], [Y + 50, X]]), epsg=6677),
        "project.yaml": "extends: gis/middle.yaml\nbuildings: [{id: 7, height_m: 20}]",
    }
    study = load(project(**files))
    (building,), (road,) = study.project.buildings, study.project.roads
    assert (building.id, building.height_m, len(building.outline)) == ("7", 20, 4)
    assert road.position == pytest.approx((0, 0), abs=0.002)
    assert road.bearing_deg == pytest.approx(90 + CONVERGENCE_DEG, abs=0.06)
    assert str(study.origins["buildings[7].outline"]) == "gis/b.json:3" and "gis/b.json" in study.files.hashes


def test_every_misplaced_point_is_reported_once(project):
    points = {
        f"latitude: {LONGITUDE}, longitude: {LATITUDE}": "are swapped",
        f"x_m: {Y}, y_m: {X}": "axes look swapped",
        f"x_m: {X}, y_m: {Y}, zone: 8": "Did you mean zone 9?",
        "latitude: 35.1, longitude: 140.08": "km from the origin",
        "latitude: 36.1": "longitude is missing",
        "latitude: north, longitude: 140": "is not a number",
        "latitude: 36.1, longitude: 140.08, east_m: 0": "two ways",
        "x_m: 0, y_m: 1e30": "off the earth",
        "east_m: 0, north_m: 500, height_m: -1": "too small",
    }
    listed = "".join(f"\n  - {{id: P{n}, {point}}}" for n, point in enumerate(points))
    for n, (fault, said) in enumerate(zip(faults(project(f"{NEAR}receptors:{listed}")), points.values(), strict=True)):
        assert fault.startswith(f"project.yaml:{n + 4}: receptors[P{n}]") and said in fault


@pytest.mark.parametrize(
    ("origin", "text", "said"),
    [
        ("", layer(({"id": "a"}, "Point", [LONGITUDE, LATITUDE])), "need the project's `origin`"),
        ("origin: {latitude: 140, longitude: 36}\n", layer(({"id": "a"}, "Point", [140, 36])), "origin: latitude 140"),
        ("origin: {latitude: 36, longitude: 140, zone: 2}\n", layer(({"id": "a"}, "Point", [140, 36])), "outside zone"),
        (NEAR, layer(({"id": "a"}, "Point", [LATITUDE, LONGITUDE])), "r.json:3: receptors[a]: latitude 140"),
        (NEAR, layer(({"id": "a"}, "Point", [Y, X])), "name their zone"),
        (NEAR, layer(({"id": "a"}, "Point", [Y, X]), epsg=3857), "3857 is not read"),
        (NEAR, layer(({"id": "a", "hieght_m": 3}, "Point", [Y, X]), epsg=6677), "Did you mean height_m?"),
        (NEAR, layer(({"id": "a"}, "Polygon", [SQUARE]), epsg=6677), "a Polygon cannot place"),
        (NEAR, layer(({"id": "a"}, "Point", None)), "no point, line or polygon"),
        (NEAR, layer(({}, "Point", [Y, X]), epsg=6677), "id: missing"),
        (NEAR, "{\n,", "r.json:2: is not valid JSON"),
        (NEAR, "[]", "is not GeoJSON"),
    ],
)
def test_a_faulty_layer_is_one_fault(project, origin, text, said):
    (fault,) = faults(project(f"{origin}receptors: {{geojson: r.json}}", **{"r.json": text}))
    assert said in fault


def test_pyproj_is_imported_only_when_needed(project):
    script = "import sys, pathlib, generator.study.load as m; m.load(pathlib.Path(sys.argv[1])); print(*sys.modules)"
    path = project("origin: {latitude: 36, longitude: 140}")
    assert "pyproj" not in subprocess.check_output([sys.executable, "-c", script, path], text=True).split()


def north_east_in(colour):
    image = Image.new("RGB", (40, 40), "white")
    image.paste(colour, (20, 0, 40, 20))
    image.save(buffer := io.BytesIO(), "PNG")
    return buffer.getvalue()


def first_map(results, root):
    document = compose(results, "ja", root)
    index, drawing = next((n, it) for n, it in enumerate(document.drawings) if it.name == "locations")
    return document.draw(index, "d"), document.tasks.fingerprint(drawing)


@pytest.mark.parametrize(
    ("placed", "terms"),
    [
        ("world_file: m.pgw", (100, 0, 0, -100, Y - 1950, X + 1950)),
        ("world_file: m.pgw", (0.001, 0, 0, -0.001, LONGITUDE - 0.0195, LATITUDE + 0.0195)),
        ("corners: [[-2000, 2000], [2000, 2000], [2000, -2000], [-2000, -2000]]", ()),
    ],
)
def test_the_base_map_lies_the_right_way_round(project, placed, terms):
    files = {"m.png": north_east_in("red"), "m.pgw": "\n".join(map(str, terms))}
    path = project(f"{AT_TSUKUBA}base_map: {{file: m.png, credit: 架空の図, {placed}}}", **files)
    svg, _ = first_map(load(path).assess(), path.parent)
    image = Image.open(io.BytesIO(base64.b64decode(re.search(r'data:image/\w+;base64,([^"]*)', svg)[1])))
    rows, columns = np.nonzero(np.asarray(image) < 200)
    assert (columns.min(), rows.max()) == pytest.approx((550, 550), abs=8) and len(rows) > 290_000
    assert "背景図：架空の図" in svg


def test_fills_let_the_base_map_show(project):
    revision = "base_map: {file: m.png, credit: x, corners: [[-9, 9], [9, 9], [9, -9], [-9, -9]]}"
    path = project(revision, **{"m.png": north_east_in("red")})
    document = compose(load(path).assess(), "en", path.parent)
    svg = document.draw(next(n for n, it in enumerate(document.drawings) if it.name == "contours"), "d")
    assert (
        'fill-opacity="0.09"' in svg and svg.count("#e8e8e8") == 1
    )  # the palest grey, 0.91, is solid in the key alone


def test_the_image_keys_the_drawing_and_results_do_without_it(project, tmp_path):
    revision = "base_map: {file: m.png, credit: x, corners: [[-9, 9], [9, 9], [9, -9], [-9, -9]]}"
    prints = set()
    for colour in ("red", "blue"):
        path = project(revision, **{"m.png": north_east_in(colour)})
        prints.add(first_map(results := load(path).assess(), path.parent)[1])
    assert len(prints) == 2 and "m.png" in results.files
    assert "背景図" not in first_map(results, tmp_path)[0]


def test_a_faulty_base_map(project):
    revision = "base_map: {file: m.png, credit: x, corners: [[-9, 9], [%s], [9, -9], [%s]]}"
    assert "mirror" in faults(project(revision % ("-9, -9", "9, 9"), **{"m.png": north_east_in("red")}))[0]
    assert "m.png: is not a whole" in faults(project(revision % ("9, 9", "-9, -9"), **{"m.png": "text"}))[0]


def test_export(project):
    results = load(project(f"{NEAR}receptors: [{{id: R1, x_m: {X}, y_m: {Y}}}]")).assess()
    layers = {name: json.loads(data)["features"] for name, data in write_geojson(results, "en").items()}
    points = {feature["properties"]["id"]: feature for feature in layers["receptors.geojson"]}
    assert points.keys() == {key for key in results.values if ".R1." in key} | {"air.stack.annual.SO2.R1.daily"}
    daily = points["air.stack.annual.SO2.R1.daily"]
    assert daily["geometry"]["coordinates"] == pytest.approx([LONGITUDE, LATITUDE], abs=1e-7)
    assert (daily["properties"]["verdict"], daily["properties"]["unit"]) == ("not_evaluated", "ppm")

    content, frame = results.datasets["air.stack.annual.SO2.map"].content, Frame(36.095, 140.085)
    surface = RegularGridInterpolator(Grid(**content["grid"]).axes, np.transpose(content["values"]), bounds_error=False)
    assert layers["contours.geojson"]
    for feature in layers["contours.geojson"]:
        vertices = [frame.from_degrees(lat, lon) for lon, lat in feature["geometry"]["coordinates"][0]]
        assert np.nanmedian(surface(vertices)) == pytest.approx(feature["properties"]["level"], rel=1e-3)


def test_export_needs_an_origin(project, asesu, tmp_path):
    run = asesu("build", project(), "--format", "geojson", "-o", tmp_path / "out")
    assert run.code == 2 and "origin: missing" in run.err


@pytest.mark.parametrize(
    "feature",
    [
        '"properties": {"id": "A"}, "geometry": {"type": "Point", "coordinates": [true, 11543]}',
        '"properties": {"id": "A"}, "geometry": {"type": "Point", "coordinates": "12"}',
        '"properties": {"id": "A", "id": "B"}, "geometry": {"type": "Point", "coordinates": [22916, 11543]}',
    ],
    ids=["a boolean", "a string", "a key twice"],
)
def test_geojson_that_could_be_misread_is_refused(project, feature):
    crs = '"crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::6677"}}'
    text = f'{{"type": "FeatureCollection", {crs}, "features": [{{"type": "Feature", {feature}}}]}}'
    with pytest.raises(InputError, match=r"points\.geojson.*(that can be read|twice)"):
        load(project(AT_TSUKUBA + "receptors: {geojson: points.geojson}", **{"points.geojson": text}))
