"""The quantities that hourly files hold. A new one is one more entry here."""

import math
from dataclasses import dataclass, replace

from generator.readers.machinery.headings import Column


@dataclass(frozen=True)
class Element:
    """A quantity, with the range that nature allows and the jump from both neighbouring hours that makes a spike.

    A value above `suspect` is a spike whatever its neighbours are.
    """

    column: Column
    unit: str
    lowest: float
    highest: float
    spike: float = math.inf
    suspect: float = math.inf

    @property
    def name(self) -> str:
        return self.column.key


def _element(
    name: str, aliases: str, unit: str, lowest: float, highest: float, spike: float = math.inf, needs_unit: bool = False
) -> Element:
    return Element(Column(name, tuple(aliases.split()), False, unit, needs_unit), unit, lowest, highest, spike)


WIND_SPEED = _element("wind_speed", "風速 平均風速 speed ws wind wspd", "m/s", 0, 75, spike=15)
# What the numbers of a direction column mean is settled in `directions`, so its heading's unit is not converted.
WIND_DIRECTION = Element(
    Column("wind_direction", ("風向", "風向き", "direction", "wd", "wind_dir", "wdir", "dir"), False), "degrees", 0, 360
)
TEMPERATURE = _element("temperature", "気温 温度 temp air_temperature", "°C", -50, 50, spike=10)
HUMIDITY = _element("humidity", "湿度 相対湿度 hum rh relative_humidity", "%", 0, 105, spike=60)
SOLAR_RADIATION = _element("solar_radiation", "日射量 全天日射量 日射 solar", "kW/m²", -0.05, 1.5, needs_unit=True)
NET_RADIATION = _element("net_radiation", "放射収支量 放射収支 net", "kW/m²", -0.4, 1.2, needs_unit=True)
CLOUD = _element("cloud", "雲量 全雲量 cloud_cover cloud_amount", "tenths", 0, 10)


def _pollutant(name: str, aliases: str, unit: str, spike: float, suspect: float) -> Element:
    """Analysers drift a little below zero, and their faults, which are published too, reach far above any air."""
    element = _element(name, aliases, unit, -spike / 2, 200 * suspect, spike, needs_unit=unit != "µg/m³")
    return replace(element, suspect=suspect)


WEATHER = (WIND_SPEED, WIND_DIRECTION, TEMPERATURE, HUMIDITY, SOLAR_RADIATION, NET_RADIATION, CLOUD)
POLLUTANTS = (
    _pollutant("NO", "一酸化窒素", "ppm", spike=0.3, suspect=1),
    _pollutant("NO2", "二酸化窒素", "ppm", spike=0.1, suspect=0.3),
    _pollutant("NOx", "窒素酸化物", "ppm", spike=0.4, suspect=1.3),
    _pollutant("SO2", "二酸化硫黄 二酸化いおう", "ppm", spike=0.1, suspect=0.5),
    _pollutant("SPM", "浮遊粒子状物質", "mg/m³", spike=0.3, suspect=0.9),
    replace(_pollutant("PM2.5", "微小粒子状物質 PM25", "µg/m³", spike=150, suspect=500), highest=5000),
    _pollutant("Ox", "光化学オキシダント オキシダント", "ppm", spike=0.1, suspect=0.4),
    _pollutant("CO", "一酸化炭素", "ppm", spike=10, suspect=30),
)

ELEMENTS = {element.name: element for element in (*WEATHER, *POLLUTANTS)}
ELEMENT_COLUMNS = tuple(element.column for element in ELEMENTS.values())
