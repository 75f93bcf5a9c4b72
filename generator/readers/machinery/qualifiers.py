"""The qualifiers that tables of many subjects share. A subject's own stand beside its columns."""

from generator.readers.machinery.columns import Qualifier

# The facts that a qualifier can set.
OTHER_QUANTITY = "another quantity"
HOUR_LABEL = "time is the"
TIME_ZONE = "time zone"
INTERVAL = "interval in minutes"
HEIGHT = "height in m"
COMPASS = "compass points"
SENSE = "wind blows"
UNIT_HINT = "unit"
HOURLY_RATE = "scaled to"


def harmless(pattern: str) -> Qualifier:
    return Qualifier(pattern)


def another_quantity(pattern: str, in_notes: str = "") -> Qualifier:
    """Words that make a column something else than its name alone says."""
    return Qualifier(pattern, OTHER_QUANTITY, in_notes=in_notes)


def hints_at_unit(in_notes: str) -> Qualifier:
    """Words of a title that put the unit of a column in doubt, unless it is stated."""
    return Qualifier("(?!)", UNIT_HINT, in_notes=in_notes)


def english(words: str) -> str:
    """A pattern for any of the words, each as a whole word."""
    return rf"(?<![a-z])(?:{words})(?![a-z])"


_FOOTNOTE_MARK = harmless(r"(?:※|注)\d*\)?|\*\d*$")
OF_EVERY_LABEL = (
    _FOOTNOTE_MARK,
    harmless("(?:名称?|番号|区分|別)$|^(?:調査|測定|観測)|単位|" + english(r"name|no\.?|id|units?")),
)
OF_EVERY_VALUE = (
    _FOOTNOTE_MARK,
    another_quantity(
        r"最大瞬間|瞬間|最大|最高|最小|最低|最多|標準偏差|σ|品質情報|フラグ|"
        + english("max|maximum|min|minimum|gust|peak|std|stdev|sd|sigma|flag|qc")
    ),
    harmless("(?:速報|確定|暫定|確報)値?|(?:実測|(?:自動)?測定|観測|調査|分析)(?:結果)?|結果|濃度|平均|単位|値"),
    harmless(english("mean|avg|smp|ave|average|observed|measured|value|concentration|conc|provisional|units?")),
)

_MINUTES = r"(?<![\d.時:度])(\d+)(?:\s*分(?![の比量類])間?(?:毎|ごと|隔|間隔)?|[\s\-]*min(?:ute)?s?(?![a-z]))"
_LONGER_MEAN = r"(?<!\d)(?:[2-9]|\d\d+)\s*時間(?:移動)?平均|移動平均|(?:running|moving|rolling) (?:mean|average)"
AVERAGING = (
    Qualifier(_MINUTES, INTERVAL, in_notes=f"{_MINUTES}(?!.*1時間.*(?:集計|合計|平均))", trusted=True),
    Qualifier(r"(?<!\d)1時間|時間値|時別|毎時|" + english("hourly|1h"), INTERVAL, "60"),
    harmless("毎正時|正時前?|前"),
    another_quantity(
        f"日平均|{_LONGER_MEAN}", in_notes=rf"{_LONGER_MEAN}|^\W*(?:日平均値|日別値|daily (?:mean|average)s?)\W*$"
    ),
)
"""For a value in a row that is timed."""

_JST = r"(?:utc|gmt)\s*\+\s*0?9(?::?00)?|\+09:?00|日本(?:標準)?時間?|asia/tokyo|" + english("jst")
_UTC = english("utc|gmt") + r"(?!\s*[+\-]\s*0*[1-9])|協定世界時|世界(?:標準)?時|グリニッジ"
_OTHER_ZONE = r"(?:utc|gmt)\s*(?:\+\s*(?!0?9)|-\s*)0*[1-9]|夏時間|サマータイム|" + english(
    "[ecmp][sd]t|cest|cet|bst|dst"
)
_END = "終了|終端|終わり|後端|" + english("end|ending")
_START = "開始|始端|始まり|時台|" + english("start|starting|begin|beginning")
_RUNS_FROM = r"(?<!\d)(\d+)時の?\D*は\s*\1(?:時|:00)(?:から|~)"  # 10時の値は10時から11時まで
_RUNS_TO = r"(?<!\d)(\d+)時の?\D*は\s*\d+(?:時|:00)(?:から|~)\1(?!\d)"
_TIMES_ARE = r"(?:時刻|時間|日時|times?|hours?|timestamps?)(?:は|:| is| are| marks?)[^\d]*(?:1時間[^\d]*)?"
JAPAN_TIME = Qualifier(_JST, TIME_ZONE, "JST", in_notes=_JST, trusted=True)
UTC = Qualifier(_UTC, TIME_ZONE, "UTC", in_notes=_UTC)
OF_A_TIME = (
    JAPAN_TIME,
    UTC,
    Qualifier("(?!)", TIME_ZONE, in_notes=_OTHER_ZONE),
    Qualifier(
        _END, HOUR_LABEL, "end", in_notes=f"{_TIMES_ARE}(?:{_END})|hour[ -]ending|前1時間|{_RUNS_TO}", trusted=True
    ),
    Qualifier(
        _START, HOUR_LABEL, "start", in_notes=f"{_TIMES_ARE}(?:{_START})|hour[ -]beginning|{_RUNS_FROM}", trusted=True
    ),
    harmless(r"^ts$|西暦|和暦|24時間制|[ymdhs]{2,}(?:[/\-:. ][ymdhs]+)*(?![a-z])|[01]\s*[~\-]\s*2[34]時?|時刻|時$"),
    harmless("^[月火水木金土日](?:曜日?)?$"),
)

MEASURED_AT = Qualifier(
    r"(?:地上高?|高さ|高度|gl\s*\+?|h\s*=|at )?\s*(?<![\d.])(\d+(?:\.\d+)?)\s*m(?![a-z/])(?:高|地点)?", HEIGHT
)

_TOWARDS = "吹いてい?行?く(?:方向|向き)?|吹き去る(?:方向)?|風下(?:側|方向)?|流向|" + english(
    "blowing to(?:wards?)?|towards?|to|downwind"
)
_FROM = "吹いて(?:くる|来る)(?:方向|向き)?|風上(?:側|方向)?|" + english("(?:blowing |coming )?from|upwind")
_POINTS = r"(?<!\d)(16|36|8)[\s\-]*(?:方位|dirc?(?![a-z])|points?|sectors?)"
OF_A_DIRECTION = (
    Qualifier(_POINTS, COMPASS, in_notes=_POINTS, trusted=True),
    Qualifier(_TOWARDS, SENSE, "towards", in_notes="吹いて[い行]く|吹き去る|風向は[^、]*風下|blow(?:s|ing) to"),
    Qualifier(_FROM, SENSE, "from"),
    harmless("360方位|方位|真北(?:基準)?|コード|" + english("code")),
)
