"""What the pages on works and airports give a reviewer to recompute from. Expected figures follow from the inputs."""

import pytest

from generator.render.document import compose
from generator.study.load import load
from tests.generator.chapters import test_air_dust as dust
from tests.generator.chapters.test_airport import load_airport


def rows_of(document, table_id):
    [table] = [found for part in document.parts for found in part.body.xpath("//*[@id=$id]", id=table_id)]
    return [[cell.text_content().strip() for cell in row] for row in table.xpath(".//tbody/tr")]


def test_dust_places_its_sources_and_compares_the_worst_season(report):
    route = "{routes: [{id: road, path: [[-1500.04, 0], [1500, 0]]}]}"
    document = report(f"air: {{dust: {route}}}", **dust.files(dust.ROAD))
    assert rows_of(document, "air.dust.corners")[0][-1] == "(−1500, 0) (1500, 0)"
    [[*_, spring, summer, autumn, winter]] = rows_of(document, "air.dust.fall")
    seasons = {"春季": spring, "夏季": summer, "秋季": autumn, "冬季": winter}
    worst = max(seasons, key=lambda season: float(seasons[season]))
    assert rows_of(document, "air.dust.comparison") == [["道路端", worst, seasons[worst], "10", "○"]]


def test_machines_print_the_weather_of_their_hours_and_one_schedule(project):
    study = load(project("air: {construction_traffic: null, dust: null, combined: null}", "landfill"))
    results = study.assess()
    joint = results.datasets["air.machines.shifts.day.joint_frequency"].content
    in_wind = sum(share for by_speed in joint["wind_percent"].values() for shares in by_speed for share in shares)
    assert in_wind + sum(joint["calm_percent"].values()) == pytest.approx(100, abs=1e-3)
    assert results.values["air.machines.sources.cell1.area"].printed == "30,900"  # 30,850 by the shoelace formula
    document = compose(results, "ja", study.files.root)
    assert rows_of(document, "air.machines.joint.day")
    numbers = {it.number for part in document.parts for it in part.targets if it.id.startswith("air.machines.schedule")}
    assert len(numbers) == 1


def test_an_airport_method_has_the_source_that_its_author_names(project, text_of):
    study = load_airport(project)
    path = study.files.root / "project.yaml"
    checked = "checked: [{id: aircraft_emission, against: 県の技術指針, date: 2026-03-02}]"
    path.write_text(f"{path.read_text(encoding='utf-8')}\n{checked}\n", encoding="utf-8")
    text = text_of(compose(load(path).assess(), "ja", study.files.root), "air")
    assert text.count("この方法は、") == 1
    assert "この方法は、県の技術指針によった。" in text
