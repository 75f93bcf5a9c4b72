"""The words that head a total, a mean or an extreme."""

import re
from enum import Enum
from functools import lru_cache

from generator.readers.machinery.text import CACHED_SPELLINGS, fold


class Summary(Enum):
    SUM = "合計|総計|小計|累計|計|積算値?|(?:sub|grand)?total|sum"
    MEAN = "平均値?|mean|average|avg"
    HIGHEST = "最大値?|最高値?|max|maximum|highest"
    LOWEST = "最小値?|最低値?|min|minimum|lowest"
    OTHER = "最多(?:風向)?|標準偏差|(?:有効)?(?:測定|観測)(?:時間数?|日数|数)|欠測(?:時間数?|数)|データ数|静穏率"


# Only these may stand before the word, so that a machine called 流量計 is no total.
_SCOPE = (
    r"日|月|週|年|月間|年間|期間|全期間|四季|時間|時刻別?|昼間|夜間|朝|夕|昼|夜|全日|終日|全体|全|総|の|中|"
    r"\d+時間値?|\d+h|平均値|エネルギー|パワー|算術|daily|monthly|annual|hourly|period|daytime|day|night"
)
_HOURS_COVERED = re.compile(r"(\d+)(?:時間|h)(?!値)")
_PART_OF_DAY = re.compile("昼|夜|朝|夕|daytime|night|平均値の")
_PATTERNS = {kind: re.compile(f"(?:{_SCOPE})*(?:{kind.value})") for kind in Summary}
LONGEST_WORD = 24


@lru_cache(CACHED_SPELLINGS)
def summary_of(text: str) -> Summary | None:
    """What 合計, 日平均値 or 昼間12時間計(台) stands for."""
    word = fold(re.sub(r"[(（].*", "", text) or text)
    if len(word) > LONGEST_WORD:
        return None
    return next((kind for kind, pattern in _PATTERNS.items() if pattern.fullmatch(word)), None)


def is_summary(text: str) -> bool:
    return not text[-1:].isdigit() and summary_of(text) is not None


def may_cover(text: str, parts: int) -> bool:
    """Whether a summary can be of this many rows or columns. Which ones 昼間 alone covers, the table does not say."""
    if hours := _HOURS_COVERED.search(fold(text)):
        return int(hours[1]) == parts
    return not _PART_OF_DAY.search(fold(text))
