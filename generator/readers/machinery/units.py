"""The units that headings name, and how they convert."""

import re
from functools import lru_cache

from generator.readers.machinery.text import CACHED_SPELLINGS, fold, plain

# Each family gives the size of its units against the first. Spellings of one unit share an entry.
FAMILIES: tuple[dict[str, float], ...] = (
    {
        "m/s m/sec m/秒 ms-1 mps meters/second": 1,
        "km/h km/時 kph": 1 / 3.6,
        "kt knot knots ノット": 1852 / 3600,
        "cm/s": 0.01,
        "mph": 0.44704,
    },
    # An energy per area is that of one hour.
    {
        "kW/m2 kWh/m2": 1,
        "W/m2 Wh/m2": 0.001,
        "MJ/m2 MJ/m2/h MJ": 1 / 3.6,
        "kJ/m2 kJ/m2/h": 1 / 3600,
        "cal/cm2/h": 0.01163,
    },
    {"ppm": 1, "ppb": 0.001},
    {"mg/m3": 1, "µg/m3": 1e-3, "ng/m3": 1e-6, "pg/m3": 1e-9, "g/m3": 1e3},
    {"pg-TEQ/m3": 1, "ng-TEQ/m3": 1e3, "fg-TEQ/m3": 1e-3},
    {"mg/L": 1, "µg/L": 1e-3},
    {"mg/kg µg/g mg/kg-dry mg/kg乾土": 1, "µg/kg": 1e-3},
    {"pg-TEQ/g pg-TEQ/g-dry": 1, "ng-TEQ/g": 1e3},
    {"t/km2/month t/km2/月 t/km2/30日 t/km2/30d g/m2/month g/m2/月 g/m2/30日": 1},
    {"g/h g/時": 1, "kg/h kg/時": 1000, "g/s": 3600, "kg/s": 3_600_000},
    {"g/km g/km/台 g/台/km": 1, "mg/km mg/km/台": 1e-3},
    {"g/kg": 1, "mg/kg": 1e-3},
    {"m": 1, "km": 1000, "cm": 0.01, "mm": 0.001, "ft": 0.3048},
    {"°C C 'C degC 度C 度": 1},
    {"% percent pct %RH": 1},
    {"tenths 10分比 10分量 十分比 0-10": 1},
    {"degrees degree deg ° 度": 1},
    {"dB デシベル": 1},
    {"dBµV dB": 1},
    {"Hz": 1},
    {"hours h hour 時間 時間/日 h/日 h/day 回 回数": 1},
    {"台/時 台/時間 台/1時間 台/h veh/h veh/hr veh/hour vehicles/h vehicles/hour vph 台 veh vehicles": 1}
    | {f"台/{minutes}分 台/{minutes}分間 veh/{minutes}min": 60 / minutes for minutes in (5, 10, 15, 20, 30)},
    {"回/日 便/日 機/日 回 便 機": 1, "回/週 便/週 機/週": 1 / 7, "回/年 便/年 機/年": 1 / 365},
    {"machines 台 台/日": 1},
    {"machine-days 台日 台日/月 台/月 台": 1},
    {"machine-hours 台時 台時/月 台時間 時間 時間/月 h": 1},
    {"基 台": 1},
)


@lru_cache(CACHED_SPELLINGS)
def _name(unit: str) -> str:
    """As `fold` gives it, but 台/日 is not 台日."""
    return fold(re.sub("台/(?=[日時])", "台毎", plain(unit)))


_SIZES = [{_name(name): size for names, size in family.items() for name in names.split()} for family in FAMILIES]
SPELLINGS = tuple(name for family in FAMILIES for names in family for name in names.split())
SCALE = r"[x×]?\s*(0\.0*1|10+)"
FACTOR = re.compile(
    r"[\d.]+\s*倍|[十百千]倍|[×*]\s*\d[\d.]*|(?<![a-z])x\s*(?:10+|0\.0*1)|10\^|10+分の1|[十百千]分の[1一]|[百千万]台|"
    r"(?<![\d/~\-])1/10+(?=\s*(?:単位|値|に|で|の値|[a-z°)]|$))|[\d.]+\s*(?:を乗|を掛|をかけ|で割|で除)|"
    r"(?:^|[\s(、])(?:換算係数|係数|倍率|乗率|スケール|scale|scale factor|factor|multiplier)\s*[:=は]?\s*\d[\d.]*|"
    r"multipl(?:y|ied)|divided? by|scaled|(?:tenth|hundred|hundredth|thousand)s of|in (?:hundreds|thousands)|"
    r"ビューフォート|風力階級|beaufort"
)
"""Words, made `plain`, which say that numbers are written larger or smaller than they are."""
_SCALED = re.compile(rf"{SCALE}(\D.*)")
_QUOTIENT = re.compile(r"[^\W\d][23]?\s*/\s*\w|\bper\b|あたり|当た?り|^°")
_ENERGY = re.compile(r"(?:wh|j)(?:m2)?$")


def is_unit(text: str) -> bool:
    return any(_size(text, sizes) for sizes in _SIZES)


def looks_like_one(text: str) -> bool:
    """Whether words are a unit or a factor, known or not."""
    return is_unit(text) or bool(FACTOR.search(plain(text)) or _QUOTIENT.search(plain(text)))


def is_scaled(unit: str) -> bool:
    """Whether a unit carries a factor, as 0.1m/s does."""
    return is_unit(unit) and all(_name(unit) not in sizes for sizes in _SIZES)


def unscaled(unit: str) -> str:
    return re.sub(f"^{SCALE}", "", _name(unit)) if is_scaled(unit) else unit


def is_energy(unit: str) -> bool:
    """Whether radiation in this unit is an amount for the time of its row, and not a rate."""
    return _ENERGY.search(fold(unit)) is not None


@lru_cache(CACHED_SPELLINGS)
def factor(unit: str, to: str) -> float | None:
    """What a value in `unit` is multiplied by to be in `to`, or None if it cannot be. A unit may be scaled: 0.1m/s."""
    if _name(unit) == _name(to):
        return 1
    for sizes in _SIZES:
        if (size := _size(unit, sizes)) and (wanted := _size(to, sizes)):
            return size / wanted
    return None


def convertible_to(unit: str) -> list[str]:
    """One spelling of each unit that converts to this one."""
    family = next((family for family, sizes in zip(FAMILIES, _SIZES, strict=True) if _name(unit) in sizes), {unit: 1})
    return [names.split()[0] for names in family]


def _size(unit: str, sizes: dict[str, float]) -> float | None:
    name = _name(unit)
    if name not in sizes and (scaled := _SCALED.fullmatch(name)) and scaled[2] in sizes:
        return float(scaled[1]) * sizes[scaled[2]]
    return sizes.get(name)
