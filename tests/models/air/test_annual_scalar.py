"""The annual sum against a plain scalar one, which shares no code, coefficient table or reader with it."""

import csv

import numpy as np
import pytest

from models.air.annual import AnnualModel, PointSource, Release
from models.air.no2 import ExponentialModel, OzoneByStability
from models.geometry.compass import offset
from tests.scalar_annual import annual


@pytest.mark.parametrize("release", [Release(130, 2.4e6), Release(25, 2e5), Release(3)], ids=["tall", "low", "cold"])
@pytest.mark.parametrize(("plume_from", "to_no2"), [(1.0, False), (0.5, False), (1.0, True)])
def test_agrees_with_the_scalar_sum(airport, wind_csv, release, plume_from, to_no2):
    rows = list(csv.DictReader(wind_csv.read_text(encoding="utf-8").splitlines()))
    rng = np.random.default_rng(2)
    east, north = offset(np.geomspace(5, 40_000, 40), rng.uniform(0, 360, 40))
    z = rng.uniform(0, 20, 40)
    ozone = OzoneByStability(0.028, 0.023, 0.013, 0.010), OzoneByStability(0.015, 0.013, 0.008, 0.007)
    oxidation = ExponentialModel.of_manual("stack", *ozone) if to_no2 else None
    model = AnnualModel(airport, 10, plume_in_weak_wind=plume_from < 1, oxidation=oxidation)
    expected = [annual(rows, release, *point, plume_from, to_no2) for point in zip(east, north, z, strict=True)]
    assert model.concentration([PointSource(0, 0, release, 1)], east, north, z) == pytest.approx(expected, 1e-9, 0)
