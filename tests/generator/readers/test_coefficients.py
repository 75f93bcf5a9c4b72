from importlib.resources import files

import pytest

from generator.errors import InputError
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import NO_OPTIONS
from generator.readers.subjects.coefficients import read_replacement
from generator.study.load import load
from models.common import provenance
from models.common.tables import shipped, shipped_names


def write(folder, name, old="", new=""):
    text = (files("models.data") / "tables" / f"{name}.csv").read_text(encoding="utf-8")
    assert old in text
    (folder / "own.csv").write_text(text.replace(old, new), encoding="utf-8")
    return folder / "own.csv"


@pytest.mark.parametrize("name", shipped_names())
def test_a_shipped_table_can_replace_itself(tmp_path, name):
    assert read_replacement(Files(tmp_path), write(tmp_path, name), NO_OPTIONS, shipped(name)) == shipped(name)
    assert name in provenance.records()


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        ("sigma_z", "C,0,0.918,0.1068\n", "", "no row for stability C"),
        ("sigma_z", "A,300", "A,600", "must rise"),
        ("sigma_z", "C,0,", "C,10,", "must begin at 0"),
        ("sigma_z", "C,0,", "A-B,0,1,0.1\nC,0,", "A-B"),
        ("sigma_z", "0.918", "918", "out of range"),
        ("sigma_z", "0.1068", "0", "out of range"),
        ("wind_exponent", "A,0.10", "A,0.10\nA,0.2", "repeats"),
        ("wind_exponent", "A,0.10", "A,2", "from 0 to 1"),
        ("no2_exponential", "0.83", "1.3", "from 0 to 1"),
        ("stability", "inf", "8", "Write inf"),
        ("speed_classes", "2.0,2.5", "2.0,25", "outside its class"),
    ],
)
def test_a_table_that_would_mislead(tmp_path, name, old, new, said):
    with pytest.raises(InputError, match=said):
        read_replacement(Files(tmp_path), write(tmp_path, name, old, new), NO_OPTIONS, shipped(name))


def test_a_replacement_is_used_and_cited(project):
    path = project(
        "coefficients: [{id: daily_value, table: own.csv, source: Own}]\nbackground: {SPM: 0.02}\n"
        "air: {stacks: [{id: main, concentrations: {SPM: 0, SO2: null}}], daily_conversion: {SPM: {road_manual: 2012}}}"
    )
    write(path.parent, "daily_value", "1.71,0.37,0.0063,0.0014", "2,0,0.01,0")
    results = load(path).assess()
    assert results.values["air.stack.annual.SPM.R1.daily"].value == pytest.approx(2 * 0.02 + 0.01)  # closed form
    assert results.methods["daily_value"].source.en == "Own"
    assert results.tables["daily_value"].number("a0", pollutant="SPM") == 2
    assert "own.csv" in results.files


def test_a_replacement_that_nothing_uses_is_a_finding(project):
    path = project("coefficients: [{id: no2_road, table: own.csv, source: Own}]")
    write(path.parent, "no2_road")
    assert "unused" in {finding.code for finding in load(path).assess().findings}
