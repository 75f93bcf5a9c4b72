"""The words of a traffic table: hours, directions and classes of vehicle, in Japanese and English."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from generator.readers.machinery import units
from generator.readers.machinery.text import fold
from models.traffic.counts import CROSS_SECTION, Vehicle

CLASSES = {
    Vehicle.LIGHT: ("小型車", "小型", "小型車類", "小型自動車", "light", "small"),
    Vehicle.HEAVY: ("大型車", "大型", "大型車類", "大型自動車", "heavy", "large"),
    Vehicle.MOTORCYCLE: (
        *("二輪車", "二輪", "自動二輪", "自動二輪車", "動力付き二輪車", "バイク"),
        *("motorcycle", "motorcycles"),
    ),
}
PARTS_OF_CLASSES = {
    Vehicle.LIGHT: (
        *("乗用車", "軽乗用車", "軽乗用", "小型貨物", "小型貨物車", "軽貨物", "軽貨物車", "貨客車"),
        *("car", "cars"),
    ),
    Vehicle.HEAVY: (
        *("バス", "普通貨物", "普通貨物車", "大型貨物", "大型貨物車", "中型車", "中型"),
        *("bus", "buses", "medium"),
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
TOTALS = ("合計", "計", "総計", "小計", "total")
SUMS = (*TOTALS, "断面", "両方向", "上下", "往復", "全車", "全車種", "自動車類", "both", "all")
COUNTS = ("時間交通量", "交通量", "台数", "count", "counts", "volume", "traffic", "vehicles", "vehicle", "veh")
SPEEDS = ("速度", "走行速度", "旅行速度", "車速", "speed")
FILLERS = (
    *("平均", "測定値", "観測値", "実測値", "値", "時間別", "時間帯別", "車種別", "方向別", "車種"),
    *("value", "mean", "average", "hourly", "directions"),
)

KNOWN_TAGS = re.compile(
    "平日|休日|土曜日?|日曜日?|現況|将来|一般|一般車両?|基礎|工事用?(?:車両)?|関連(?:車両)?|関係車両|計画|実測|調査結果|車両|"
    r"(?:no\.?|st\.?|地点)\s*\d*|\d+|weekday|holiday|general|project|existing|future"
)
DERIVED = re.compile(r"率|割合|[%％]|規制|制限|share|ratio|percent|limit")
"""A column that is worked out from the others, such as 大型車混入率."""
_MEASURE = re.compile(
    r"(?<![a-z])(?:km[/_ ]?(?:h|時)|kph|m[/_]s|mph)(?![a-z])|\d+\s*(?:分間?|min(?![a-z]))(?![^(\[]*[)\]])|"
    r"(?<=[(\[])[^()\[\]]*(?:台(?!数)|veh|vph|/|\d\s*(?:分|min|倍)|×)[^()\[\]]*(?=[)\]])|"
    r"(?<!\S)(?:[×x]?\d+|[百千])?(?:台(?!数)|veh(?=/)|vph)\S*"
)
_SEPARATORS = re.compile(r"[\s_\-/・:()\[\]〔〕【】]+")
_DESTINATION = re.compile(r"\S+(?:方面|方向|行き?)(?!\S)|\bto(?:wards?)? \S+|(?<!\S)至 ?\S+")
_ALL_DIRECTIONS = re.compile(
    r"計$|合計|断面|[両双全]方向|上下|往復|上り.*下り|\+|^(?:total|both|twoway|all(?:directions)?$)"
)
_DIRECTION_IDS = {fold(word): key for key, words in DIRECTIONS.items() for word in (key, *words)}


def direction_id(text: str) -> str:
    """What names a direction in results: `up` for 上り, and the user's own word where we know none."""
    word = fold(text)
    if not word or _ALL_DIRECTIONS.search(word):
        return CROSS_SECTION
    return _DIRECTION_IDS.get(word) or re.sub(r"\W", "_", word)


@dataclass(frozen=True)
class Subject:
    """What a heading says of the numbers under it. `tags` are its other words, such as general or 平日.

    `group` is the class that stands over a `kind`, and `is_total` says that 計 does or follows.
    `measures` are its words that look like a unit or an interval.
    """

    direction: str = ""
    kind: str = ""
    is_speed: bool = False
    is_count: bool = False
    group: str = ""
    is_total: bool = False
    measures: tuple[str, ...] = ()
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

    def adds_up(self, subject: Subject) -> bool:
        """Whether a kind is surely but a part of its class, so that adding it to others counts nothing twice."""
        parts = (*self.classes.values(), *PARTS_OF_CLASSES.values())
        return bool(subject.group) or any(fold(subject.kind) in map(fold, kinds) for kinds in parts)

    def is_known_tag(self, tag: str) -> bool:
        return KNOWN_TAGS.fullmatch(tag) is not None

    def describe(self, heading: str) -> Subject:
        text = unicodedata.normalize("NFKC", heading).casefold()
        measures = tuple(found.strip() for found in _MEASURE.findall(text))
        text = _spaced(_MEASURE.sub(" ", text))
        *groups, kind = self._kinds.findall(text) or [""]
        speed, text = _take(_any_of(SPEEDS), self._kinds.sub(" ", text))
        text, counts = _any_of(COUNTS).subn(" ", _any_of(FILLERS).sub(" ", text))
        is_total = _any_of(TOTALS).search(text) is not None
        text, sums = _any_of(SUMS).subn(" ", text)
        direction, text = _take(self._directions, text)
        destination, text = _take(_DESTINATION, text)
        is_speed = bool(speed) or any(units.factor(measure, "km/h") for measure in measures)
        group = next((group for group in groups if fold(group) != fold(kind)), "")
        tags = tuple(text.split())
        return Subject(direction or destination, kind, is_speed, counts + sums > 0, group, is_total, measures, tags)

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
