"""The units that headings name, and how they convert."""

import re

from generator.readers.machinery.text import fold

# Each family gives the size of its units against the first. Spellings of one unit share an entry.
FAMILIES: tuple[dict[str, float], ...] = (
    {"m/s m/sec ms-1 mps": 1, "km/h km/時 kph": 1 / 3.6, "kt knot knots ノット": 1852 / 3600, "cm/s": 0.01},
    # An energy per area is that of one hour.
    {"kW/m2 kWh/m2": 1, "W/m2 Wh/m2": 0.001, "MJ/m2 MJ/m2/h MJ": 1 / 3.6, "kJ/m2": 1 / 3600, "cal/cm2/h": 0.01163},
    {"ppm": 1, "ppb": 0.001},
    {"mg/m3": 1, "µg/m3": 1e-3, "ng/m3": 1e-6, "pg/m3": 1e-9, "g/m3": 1e3},
    {"pg-TEQ/m3": 1, "ng-TEQ/m3": 1e3, "fg-TEQ/m3": 1e-3},
    {"t/km2/month t/km2/月 t/km2/30日 t/km2/30d g/m2/month g/m2/月 g/m2/30日": 1},
    {"g/h g/時": 1, "kg/h kg/時": 1000, "g/s": 3600},
    {"m": 1, "km": 1000, "cm": 0.01, "mm": 0.001},
    {"°C C degC 度C 度": 1},
    {"% percent pct %RH": 1},
    {"tenths 10分比 10分量 十分比 0-10": 1},
    {"degrees degree deg ° 度": 1},
)
_SIZES = [{fold(name): size for names, size in family.items() for name in names.split()} for family in FAMILIES]
_SCALED = re.compile(r"[x×]?(0\.0*1|10+)(\D.*)")


def is_unit(text: str) -> bool:
    return any(_size(text, sizes) for sizes in _SIZES)


def factor(unit: str, to: str) -> float | None:
    """What a value in `unit` is multiplied by to be in `to`, or None if it cannot be. A unit may be scaled: 0.1m/s."""
    if fold(unit) == fold(to):
        return 1
    for sizes in _SIZES:
        if (size := _size(unit, sizes)) and (wanted := _size(to, sizes)):
            return size / wanted
    return None


def convertible_to(unit: str) -> list[str]:
    """One spelling of each unit that converts to this one."""
    family = next((family for family, sizes in zip(FAMILIES, _SIZES, strict=True) if fold(unit) in sizes), {unit: 1})
    return [names.split()[0] for names in family]


def _size(unit: str, sizes: dict[str, float]) -> float | None:
    name = fold(unit)
    if name not in sizes and (scaled := _SCALED.fullmatch(name)) and scaled[2] in sizes:
        return float(scaled[1]) * sizes[scaled[2]]
    return sizes.get(name)
