"""`python -m scripts.synthetic.tunnel_road` writes the weather of examples/tunnel-road again. It is not observed."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from models.weather.sun import LatLon
from scripts.synthetic.weather import Rose, synthetic_year, write_csv

VALLEY = Rose(
    percent=(9, 5, 3, 3, 4, 5, 6, 8, 7, 4, 3, 3, 4, 7, 11, 12),
    mean_speed_m_s=(2.8, 2.2, 1.8, 1.8, 2.0, 2.3, 2.7, 3.0, 2.9, 2.2, 1.9, 1.9, 2.4, 3.1, 3.6, 3.4),
    calm_percent=6,
)


def main() -> None:
    weather = synthetic_year(VALLEY, LatLon(35.3, 139.3), fiscal_year=2024, seed=4)
    unused = ("cloud_tenths", "temperature_c", "humidity_percent")
    blank = np.full(len(weather.hour_ending), np.nan)
    path = Path(__file__).resolve().parents[2] / "examples" / "tunnel-road" / "weather_synthetic.csv"
    write_csv(path, replace(weather, **dict.fromkeys(unused, blank)), "Its wind follows an invented rose.")


if __name__ == "__main__":
    main()
