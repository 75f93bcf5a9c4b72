"""`python -m scripts.synthetic.construction_sites` writes the weather of examples/landfill and examples/windfarm."""

import csv
from dataclasses import replace
from pathlib import Path

import numpy as np

from models.weather.sun import LatLon
from scripts.synthetic.weather import Rose, synthetic_year, write_csv

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
# Invented: light winds along a valley that runs from north-west to south-east.
VALLEY = Rose(
    percent=(6, 3.5, 2.5, 2.5, 4, 7.5, 10, 7, 4, 2.5, 2, 2.5, 4.5, 9.5, 14, 10),
    mean_speed_m_s=(2.0, 1.5, 1.3, 1.3, 1.6, 2.0, 2.3, 2.1, 1.7, 1.4, 1.3, 1.4, 1.9, 2.7, 3.1, 2.7),
    calm_percent=8,
)


def _write(example: str, rose: Rose, place: LatLon, seed: int, note: str) -> None:
    weather = synthetic_year(rose, place, fiscal_year=2024, seed=seed)
    unused = np.full(len(weather.hour_ending), np.nan)
    weather = replace(weather, cloud_tenths=unused, humidity_percent=unused, temperature_c=unused)
    write_csv(EXAMPLES / example / "weather_synthetic.csv", weather, note)


def main() -> None:
    _, *rows, calm = csv.reader((EXAMPLES / "windfarm" / "wind_rose.csv").read_text(encoding="utf-8").splitlines())
    ridge = Rose([float(row[1]) for row in rows], [float(row[2]) for row in rows], float(calm[1]))
    _write("windfarm", ridge, LatLon(39.90, 141.30), 3, "Its wind follows wind_rose.csv.")
    _write("landfill", VALLEY, LatLon(36.40, 139.60), 2, "Its wind follows an invented rose.")


if __name__ == "__main__":
    main()
