"""The words of a traffic table: hours, directions and classes of vehicle, in Japanese and English."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from generator.readers.machinery import dates
from generator.readers.machinery.faults import CellError
from generator.readers.machinery.text import fold, narrow
from models.traffic import CROSS_SECTION, HOURS_IN_DAY, Vehicle

CLASSES = {
    Vehicle.LIGHT: ("小型車", "小型", "小型車類", "小型自動車", "light", "small"),
    Vehicle.HEAVY: ("大型車", "大型", "大型車類", "大型自動車", "heavy", "large"),
    Vehicle.MOTORCYCLE: (
        "二輪車",
        "二輪",
        "自動二輪",
        "自動二輪車",
        "動力付き二輪車",
        "バイク",
        "motorcycle",
        "motorcycles",
    ),
}
PARTS_OF_CLASSES = {
    Vehicle.LIGHT: ("乗用車", "小型貨物", "小型貨物車", "car", "cars"),
    Vehicle.HEAVY: (
        "バス",
        "普通貨物",
        "普通貨物車",
        "大型貨物",
        "大型貨物車",
        "中型車",
        "中型",
        "bus",
        "buses",
        "medium",
    ),
}
DIRECTIONS = {
    "up": ("上り", "上り線", "上り方向", "上り車線"),
    "down": ("下り", "下り線", "下り方向", "下り車線"),
    "inbound": ("入方向", "流入"),
    "outbound": ("出方向", "流出"),
    **{
        f"{point}bound": tuple(kanji + ending for ending in ("行", "行き", "向き", "方向"))
        for point, kanji in (("north", "北"), ("south", "南"), ("east", "東"), ("west", "西"))
    },
}
SUMS = (
    "合計",
    "計",
    "総計",
    "小計",
    "断面",
    "両方向",
    "上下",
    "往復",
    "全車",
    "全車種",
    "自動車類",
    "total",
    "both",
    "all",
)
COUNTS = ("交通量", "台数", "count", "counts", "volume", "traffic", "vehicles", "vehicle", "veh")
SPEEDS = ("速度", "走行速度", "旅行速度", "車速", "speed")
FILLERS = ("平均", "時間別", "時間帯別", "mean", "average", "hourly", "directions")

COUNT_UNIT = re.compile(r"台(?:/(?:1?時間?|h))?|(?:veh|vehicles)(?:/h(?:our|r)?)?|vph")
SPEED_UNIT = re.compile(r"(?<![a-z])(?:km[/_ ]?(?:h|時)|kph|m[/_]s|mph)(?![a-z])")
_BRACKETED_COUNT_UNIT = re.compile(r"[(\[]\s*((?:[^()\[\]]*台(?!数)|veh|vph)[^()\[\]]*?)\s*[)\]]")
_DERIVED = re.compile(r"率|割合|%|規制|制限|share|ratio|percent|limit")
_SEPARATORS = re.compile(r"[\s_\-/・:()\[\]〔〕【】]+")
_DESTINATION = re.compile(r"\S+(?:方面|方向|行き?)(?!\S)|\bto(?:wards?)? \S+")
_SUMMARY = re.compile(r"計|昼間|夜間|平均|\d時間|全日|終日|日交通量|率|total|sum|mean|average|^day|^daily|^night|hours")
_ALL_DIRECTIONS = re.compile(
    r"計$|合計|断面|[両双全]方向|上下|往復|上り.*下り|\+|^(?:total|both|twoway|all(?:directions)?$)"
)
_SPAN = re.compile(r"(.+?)\s*(?:[-~ー]|から|to)\s*(?:翌日?)?(.*)")
_LAST_MINUTE = re.compile(r"(?<=[:時])59分?$")
_DIRECTION_IDS = {fold(word): key for key, words in DIRECTIONS.items() for word in (key, *words)}


def direction_id(text: str) -> str:
    """What names a direction in results: `up` for 上り, and the user's own word where we know none."""
    word = fold(text)
    if not word or _ALL_DIRECTIONS.search(word):
        return CROSS_SECTION
    return _DIRECTION_IDS.get(word) or re.sub(r"\W", "_", word)


def is_summary(text: str) -> bool:
    """Whether a label is that of a total or a mean, such as 昼間12時間計."""
    return _SUMMARY.search(fold(text)) is not None


@dataclass(frozen=True)
class Hour:
    """An hour as labelled. It `is_start` for certain if written as 7時台 or 7:00～8:00."""

    number: int
    is_start: bool


def parse_hour(text: str) -> Hour | None:
    """None for a total over several hours."""
    word = narrow(text).lower().removeprefix("翌").strip()
    if is_summary(word):
        return None
    if not (span := _SPAN.fullmatch(word)):
        return Hour(dates.parse_hour(word), word.endswith("時台"))
    try:
        start = dates.parse_hour(span[1])
        end, rounded_up = _LAST_MINUTE.subn("00" if ":" in span[2] else "", span[2])
        length = (dates.parse_hour(end) + rounded_up - start) % HOURS_IN_DAY if end else 1
    except CellError:
        raise CellError(text, "is not one hour of the clock. Write it as 7時台 or 7:00～8:00.") from None
    return Hour(start, is_start=True) if length == 1 else None


@dataclass(frozen=True)
class Subject:
    """What a heading says of the numbers under it. `tags` are its other words, such as general or 平日."""

    direction: str = ""
    kind: str = ""
    is_speed: bool = False
    is_count: bool = False
    unit: str = ""
    tags: tuple[str, ...] = ()


@dataclass(frozen=True)
class Vocabulary:
    """Our words and the project's. A class that is in `classes` is the sum of the kinds listed there and no others."""

    classes: Mapping[Vehicle, Sequence[str]] = field(default_factory=dict)
    directions: Sequence[str] = ()

    def vehicle(self, kind: str) -> Vehicle | None:
        """The class that a kind counts towards; None for one that `classes` leaves out."""
        for vehicle, kinds in self.classes.items():
            if fold(kind) in map(fold, kinds):
                return vehicle
        known = self._known.get(fold(kind))
        return None if known in self.classes else known

    def adds_up(self, kind: str) -> bool:
        """Whether a kind is surely but a part of its class, so that adding it to others counts nothing twice."""
        parts = (*self.classes.values(), *PARTS_OF_CLASSES.values())
        return any(fold(kind) in map(fold, kinds) for kinds in parts)

    def describe(self, heading: str) -> Subject | None:
        """None for a column that is worked out from the others, such as 大型車混入率."""
        text = unicodedata.normalize("NFKC", heading).casefold()
        if _DERIVED.search(text):
            return None
        count_unit, text = _take(_BRACKETED_COUNT_UNIT, text)
        speed_unit, text = _take(SPEED_UNIT, text)
        kind, text = _take(self._kinds, _spaced(text))
        speed, text = _take(_any_of(SPEEDS), text)
        text, counts = _any_of((*SUMS, *COUNTS)).subn(" ", _any_of(FILLERS).sub(" ", text))
        direction, text = _take(self._directions, text)
        destination, text = _take(_DESTINATION, text)
        unit = speed_unit or ("" if COUNT_UNIT.fullmatch(count_unit) else count_unit)
        return Subject(direction or destination, kind, bool(speed or speed_unit), counts > 0, unit, tuple(text.split()))

    @cached_property
    def _known(self) -> dict[str, Vehicle]:
        tables = (CLASSES, PARTS_OF_CLASSES)
        return {fold(kind): vehicle for table in tables for vehicle, kinds in table.items() for kind in kinds}

    @cached_property
    def _kinds(self) -> re.Pattern[str]:
        return _any_of((*self._known, *(kind for kinds in self.classes.values() for kind in kinds)))

    @cached_property
    def _directions(self) -> re.Pattern[str]:
        """Whole words only, as 関東方向 is not 東方向."""
        words = (*_DIRECTION_IDS, *self.directions)
        return re.compile(rf"(?<!\S)(?:{_any_of(words).pattern})(?!\S)")


def _spaced(text: str) -> str:
    return _SEPARATORS.sub(" ", unicodedata.normalize("NFKC", text).casefold()).strip()


@lru_cache(64)
def _any_of(words: tuple[str, ...]) -> re.Pattern[str]:
    """The longest of the words. Japanese ones may run on from their neighbours; English ones may not."""
    longest_first = sorted(filter(None, map(_spaced, words)), key=len, reverse=True)
    return re.compile(
        "|".join(rf"(?<![a-z]){re.escape(w)}(?![a-z])" if w.isascii() else re.escape(w) for w in longest_first)
    )


def _take(pattern: re.Pattern[str], text: str) -> tuple[str, str]:
    """The first match, and the text without it."""
    found = pattern.search(text)
    return (found[found.lastindex or 0], f"{text[: found.start()]} {text[found.end() :]}") if found else ("", text)
