"""results.json stands alone: its references resolve and its formulas give its values."""

import json
from pathlib import Path

import pytest

from generator.results import store
from generator.study.load import load
from tests.standalone import assert_stands_alone

ROAD = """
background: {NO2: 0.008, NOx: 0.012, SPM: 0.02}
air:
  daily_conversion: {NO2: {road_manual: 2012}, SPM: {a0: 1.7, a1: 0.4, b0: 0.006, b1: 0.001}}
  stack_gas: {no2_conversion: {method: road_manual}}
  stacks:
    - {id: main, concentrations: {NOx: 30, SPM: 0.01, SO2: null}}
    - {id: 2, east_m: 90, north_m: 0, height_m: 30, wet_gas_m3n_h: 900, dry_gas_m3n_h: 800, oxygen_percent: 5,
       gas_temperature_c: 90, exit_speed_m_s: 9, concentrations: {NOx: 80}}
"""
POWER = """
background: {NOx: 0.012}
air: {stack_gas: {no2_conversion: {method: power_law, a: 0.3, b: 0.8}}, stacks: [{id: main, concentrations: {NOx: 30}}]}
"""


@pytest.mark.parametrize(
    ("revision", "base"), [("", "stack"), (ROAD, "smallest"), (POWER, "smallest")], ids=["all", "road", "power"]
)
def test_results_stand_alone(project, revision, base):
    assert_stands_alone(load(project(revision, base=base)).assess())


def test_the_same_bytes_from_any_working_directory(project, monkeypatch):
    path = project()
    written = store.dumps(load(path).assess())
    monkeypatch.chdir(path.parent)
    assert store.dumps(load(Path()).assess()) == written
    assert path.parent.name.encode() not in written
    assert json.loads(written)["format"] == 1
