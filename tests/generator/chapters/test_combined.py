"""Expected values are worked out here from the sections' own results and the printed formulas."""

import pytest

from generator.errors import InputError
from generator.study.load import load

BOTH = """
air:
  machines: {map: {points: 21}}
  dust: null
  combined:
    no2_conversion: {method: road_manual, fit_to: null}
    cases: [{id: works, %s}]
"""


def test_nox_is_added_before_it_is_converted(project):
    values = load(project(BOTH % "name: 工事中", "landfill")).assess().values

    def at(prefix, pollutant, key="contribution"):
        return values[f"air.{prefix}.annual.{pollutant}.R1.{key}"].value

    def no2(nox, background=0.005):
        return 0.0714 * nox**0.438 * (1 - background / (background + nox)) ** 0.801

    machines, road, case = "machines.phases.first", "construction_traffic.roads.yamabuki", "combined.cases.works"
    own, general = at(machines, "NOx") + at(road, "NOx"), at(road, "NOx", "general")
    assert at(case, "NO2") == pytest.approx(no2(own + general) - no2(general))
    assert at(case, "NO2", "total") == pytest.approx(0.004 + no2(own + general))
    assert at(case, "SPM", "total") == pytest.approx(0.017 + at(machines, "SPM") + at(road, "SPM", "with_general"))


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("parts: [machines.frist, machines.second]", "Did you mean machines.first?"),
        ("parts: [machines.first, machines.first]", "twice"),
        ("receptors: [R9]", "no receptor R9"),
        ("receptors: [R2]", "yamabuki gives no NOx or SPM at R2"),
    ],
)
def test_what_cannot_be_added_is_refused(project, case, expected):
    with pytest.raises(InputError, match=expected):
        load(project(BOTH % case, "landfill")).assess()
