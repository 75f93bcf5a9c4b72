"""Seeded synthetic years of hourly weather, for examples and tests. Nothing here is observed.

    weather = synthetic_year(Rose(percent, mean_speed_m_s), LatLon(35.6, 140.2), fiscal_year=2024, seed=1)
    write_csv(path, weather, "drawn to follow …")

`python -m scripts.synthetic.weather` writes the station of examples/incinerator again.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.random import Generator

from generator.readers.machinery.files import Files
from generator.readers.subjects.joint_frequency import read_joint_frequency
from models.common.arrays import FloatArray, IntArray
from models.geometry.compass import POINTS, SECTOR_DEG, SECTORS, sector_of
from models.weather.classes import CALM_UP_TO_M_S
from models.weather.frequency import SPEED_STEP_M_S, JointFrequency
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of
from models.weather.sun import LatLon, elevation_deg, is_daytime

CALM = -1  # among sectors
HOUR = np.timedelta64(1, "h")
OPEN_CLASS_TAIL_M_S = 1.5
SPEED_BANDS = 8


@dataclass(frozen=True)
class Rose:
    """The frequency and mean speed of each of the 16 directions, north first."""

    percent: Sequence[float]
    mean_speed_m_s: Sequence[float]
    calm_percent: float = 0.0


def synthetic_year(target: JointFrequency | Rose, place: LatLon, fiscal_year: int, seed: int) -> HourlyWeather:
    """April to March in a temperate climate.

    The hours by direction, and for a table by speed class too, are the target's to within one. Stability is not
    drawn from a table: it follows from the wind and the sky.
    """
    rng = np.random.default_rng(seed)
    first, end = (np.datetime64(f"{year}-04-01T00:00") for year in (fiscal_year, fiscal_year + 1))
    times = np.arange(first, end, HOUR) + HOUR
    hours = np.arange(1, len(times) + 1)
    summer = np.cos(2 * np.pi * (hours / 24 - 124) / 365.25)  # 1 in early August
    afternoon = np.cos(2 * np.pi * (hours - 14) / 24)  # 1 at 14:00

    cloud = np.clip(np.round(6.5 + 0.8 * summer + 5 * _drift(rng, len(times), 18)), 0, 10)
    clear = 1 - 0.75 * (cloud / 10) ** 3
    sun = np.sin(np.radians(elevation_deg(times - np.timedelta64(30, "m"), place))).clip(min=0)
    solar = np.where(is_daytime(times, place), sun**1.15 * clear, np.nan)
    net = 0.72 * np.nan_to_num(solar) - 0.062 + 0.0052 * cloud
    temperature = 15.5 + 10.5 * summer + (1 + 3 * clear) * afternoon + 2 * _drift(rng, len(times), 72)
    humidity = 58 + 8 * summer - 14 * clear * afternoon + 1.6 * cloud + 6 * _drift(rng, len(times), 24)

    speeds, sectors = _winds(rng, target, len(times))
    # Deal the winds out: the strong ones to windy hours, and southerlies to summer and the afternoon.
    windiness = 0.5 * afternoon + _drift(rng, len(times), 12)
    southerly = 0.7 * summer + 0.3 * afternoon + _drift(rng, len(times), 24)
    heading = np.degrees(np.arctan2(0.7 * _drift(rng, len(times), 24), -southerly)) % 360
    dealt = np.empty(len(times), dtype=np.intp)
    bands = (np.array_split(np.argsort(key, kind="stable"), SPEED_BANDS) for key in (windiness, speeds))
    for when, which in zip(*bands, strict=True):
        dealt[when[np.argsort(heading[when])]] = which[np.argsort(sectors[which] + rng.random(len(which)))]

    return HourlyWeather(
        hour_ending=times,
        speed_m_s=speeds[dealt],
        direction_deg=np.where(sectors == CALM, np.nan, sectors * SECTOR_DEG)[dealt],
        solar_kw_m2=solar.round(2),
        net_radiation_kw_m2=net.round(3),
        cloud_tenths=cloud,
        temperature_c=temperature.round(1),
        humidity_percent=humidity.clip(15, 100).round(),
    )


def _drift(rng: Generator, count: int, memory_h: float) -> FloatArray:
    """Noise of unit variance that forgets itself in about `memory_h` hours."""
    keep, series = math.exp(-1 / memory_h), rng.standard_normal(count)
    for hour in range(1, count):
        series[hour] = keep * series[hour - 1] + math.sqrt(1 - keep**2) * series[hour]
    return series


def _winds(rng: Generator, target: JointFrequency | Rose, count: int) -> tuple[FloatArray, IntArray]:
    """The speeds and sectors of a year, in no order of time."""
    least_m_s = CALM_UP_TO_M_S + SPEED_STEP_M_S
    if isinstance(target, Rose):
        sectors = _apportion(np.array([target.calm_percent, *target.percent]), count) - 1
        above_least = np.maximum(np.array(target.mean_speed_m_s)[sectors] - least_m_s, 0)
        speeds = least_m_s + above_least * rng.weibull(2, count) / math.gamma(1.5)
    else:
        cells = _apportion(np.append(target.calm.sum(), target.wind.sum(axis=(0, 1))), count) - 1
        sectors = np.where(cells < 0, CALM, cells % SECTORS)
        low, high = np.array([(c.low_m_s, c.high_m_s or np.nan) for c in target.speed_classes])[cells // SECTORS].T
        speeds = low + np.where(
            np.isnan(high), rng.exponential(OPEN_CLASS_TAIL_M_S, count), (high - low) * rng.random(count)
        )
    return np.where(sectors == CALM, CALM_UP_TO_M_S * rng.random(count), speeds).round(1), sectors


def _apportion(shares: FloatArray, count: int) -> IntArray:
    """`count` indices, each as often as its share says."""
    return np.searchsorted(shares.cumsum() / shares.sum(), (np.arange(count) + 0.5) / count)


def write_csv(path: Path, weather: HourlyWeather, note: str = "") -> None:
    """As an hourly table, under a line that marks it as synthetic. A column that is all NaN is left out."""
    days = day_of(weather.hour_ending)
    columns = {
        "date": list(map(str, days)),
        "hour": list(map(str, (weather.hour_ending - days) // HOUR)),
        "wind_direction": [
            "" if math.isnan(speed) else "calm" if math.isnan(degrees) else POINTS[sector_of(degrees)]
            for speed, degrees in zip(weather.speed_m_s, weather.direction_deg, strict=True)
        ],
    }
    for heading, values in {
        "wind_speed (m/s)": weather.speed_m_s,
        "temperature (°C)": weather.temperature_c,
        "humidity (%)": weather.humidity_percent,
        "solar_radiation (kW/m2)": weather.solar_kw_m2,
        "net_radiation (kW/m2)": weather.net_radiation_kw_m2,
        "cloud": weather.cloud_tenths,
    }.items():
        if np.isfinite(values).any():
            columns[heading] = ["" if math.isnan(value) else f"{value + 0:g}" for value in values]
    mark = f"# SYNTHETIC (合成データ): not observed. Made by scripts/synthetic/weather.py. {note}".strip()
    lines = [mark, ",".join(columns), *map(",".join, zip(*columns.values(), strict=True))]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def main() -> None:
    folder = Path(__file__).resolve().parents[2] / "examples" / "incinerator"
    table = read_joint_frequency(Files(folder), folder / "wind.csv")
    weather = synthetic_year(table, LatLon(35.61, 140.20), fiscal_year=2024, seed=1)
    unused = np.full(len(weather.hour_ending), np.nan)
    weather = replace(weather, net_radiation_kw_m2=unused, cloud_tenths=unused)
    write_csv(folder / "weather_synthetic.csv", weather, "Its wind follows wind.csv.")


if __name__ == "__main__":
    main()
