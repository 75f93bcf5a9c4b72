"""The quantities that hourly files hold. A new one is one more entry here."""

import math
from dataclasses import dataclass

from generator.readers.machinery.columns import Column
from generator.readers.machinery.qualifiers import AVERAGING, MEASURED_AT, OF_A_DIRECTION, another_quantity, harmless

_QUALIFIERS = (
    *AVERAGING,
    MEASURED_AT,
    harmless("^(?:風向[・･/]風速|風速[・･/]風向|風|気象|地上気象|大気質|大気汚染物質|放射|wind)$|スカラー"),
)
_OKTAS = r"[8八]分[量比]|オクタ|o[ck]tas?"
_OWN = {
    "NO2": (another_quantity(r"no\s*\+\s*no2|/\s*nox"),),
    "NOx": (harmless(r"no\s*\+\s*no2"),),
    "cloud": (another_quantity(_OKTAS, in_notes=_OKTAS),),
}


@dataclass(frozen=True)
class Element:
    """A quantity, with the range that nature allows and the jump from both neighbouring hours that makes a spike.

    A value above `suspect` is a spike whatever its neighbours are.
    """

    column: Column
    lowest: float
    highest: float
    spike: float = math.inf
    suspect: float = math.inf

    @property
    def name(self) -> str:
        return self.column.key

    @property
    def unit(self) -> str:
        return self.column.unit or ""


def _column(name: str, aliases: str, unit: str, usual: tuple[float, float] | None, needs_unit: bool = False) -> Column:
    return Column(name, tuple(aliases.split()), False, unit, needs_unit, (*_OWN.get(name, ()), *_QUALIFIERS), usual)


WIND_SPEED = Element(_column("wind_speed", "風速 平均風速 speed ws wind wspd", "m/s", (0.4, 12)), 0, 75, spike=15)
_DIRECTION_NAMES = ("風向", "風向き", "direction", "wd", "wind_dir", "wdir", "dir")
WIND_DIRECTION = Element(
    Column(
        "wind_direction",
        _DIRECTION_NAMES,
        False,
        "degrees",
        qualifiers=(*OF_A_DIRECTION, harmless("ベクトル"), *_QUALIFIERS),
    ),
    0,
    360,
)
TEMPERATURE = Element(_column("temperature", "気温 温度 temp air_temperature", "°C", (-20, 35)), -50, 50, spike=10)
HUMIDITY = Element(_column("humidity", "湿度 相対湿度 hum rh relative_humidity", "%", (10, 105)), 0, 105, spike=60)
SOLAR_RADIATION = Element(
    _column("solar_radiation", "日射量 全天日射量 日射 solar", "kW/m²", (0.005, 0.8), needs_unit=True), -0.05, 1.5
)
NET_RADIATION = Element(
    _column("net_radiation", "放射収支量 放射収支 net", "kW/m²", (-0.15, 0.6), needs_unit=True), -0.4, 1.2
)
CLOUD = Element(_column("cloud", "雲量 全雲量 cloud_cover cloud_amount", "tenths", None), 0, 10)


def _pollutant(name: str, aliases: str, unit: str, usual: tuple[float, float], spike: float, suspect: float) -> Element:
    """Analysers drift a little below zero, and their faults, which are published too, reach far above any air."""
    return Element(_column(name, aliases, unit, usual, needs_unit=True), -spike / 2, 200 * suspect, spike, suspect)


WEATHER = (WIND_SPEED, WIND_DIRECTION, TEMPERATURE, HUMIDITY, SOLAR_RADIATION, NET_RADIATION, CLOUD)
POLLUTANTS = (
    _pollutant("NO", "一酸化窒素", "ppm", (-0.01, 0.2), spike=0.3, suspect=1),
    _pollutant("NO2", "二酸化窒素", "ppm", (0.0002, 0.08), spike=0.1, suspect=0.3),
    _pollutant("NOx", "窒素酸化物", "ppm", (0.0002, 0.3), spike=0.4, suspect=1.3),
    _pollutant("SO2", "二酸化硫黄 二酸化いおう", "ppm", (-0.01, 0.05), spike=0.1, suspect=0.5),
    _pollutant("SPM", "浮遊粒子状物質", "mg/m³", (0.0005, 0.15), spike=0.3, suspect=0.9),
    Element(_column("PM2.5", "微小粒子状物質 PM25", "µg/m³", (0.3, 80)), -75, 5000, spike=150, suspect=500),
    _pollutant("Ox", "光化学オキシダント オキシダント", "ppm", (0.001, 0.12), spike=0.1, suspect=0.4),
    _pollutant("CO", "一酸化炭素", "ppm", (0.01, 2.5), spike=10, suspect=30),
)

ELEMENTS = {element.name: element for element in (*WEATHER, *POLLUTANTS)}
ELEMENT_COLUMNS = tuple(element.column for element in ELEMENTS.values())
UNNEEDED = (
    *("気圧", "現地気圧", "海面気圧", "降水量", "雨量", "積雪", "降雪"),
    *("日照時間", "露点温度", "蒸気圧", "視程", "大気安定度"),
    *("NMHC", "CH4", "THC", "SP", "非メタン炭化水素", "メタン", "全炭化水素", "pressure", "precipitation", "rain"),
)
"""What such files often hold beside, and no chapter uses."""
