"""From bytes to text, and from the many ways of typing a word to one."""

import codecs
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from generator.errors import InputError, Problem
from generator.readers.machinery.options import Encoding

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
DOS_END_OF_FILE = "\x1a"
CACHED_SPELLINGS = 2**14

_NARROW = (
    {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys(map(ord, "−‐‑‒–—―"), ord("-"))
    | dict.fromkeys(map(ord, "\u3000\u00a0\u2009\u202f"), ord(" "))
    | {ord("〜"): ord("~")}
)
_NOT_PART_OF_A_NAME = re.compile(r"[\s_\-/・·*^()\[\]〔〕【】\u200b\ufeff\ufe00-\ufe0f\U000e0100-\U000e01ef]|\.(?!\d)")
_NUMERIC = re.compile(r"[<>+\-'▲]?[\d.,:/\-~ ]*\d[\d.,:/\-~ ]*%?")


def decode_text(data: bytes, name: str, encoding: Encoding | None = None, remedy: str = "Save it as UTF-8.") -> str:
    """The text of a file in UTF-8, UTF-16 or cp932 (Windows' Shift_JIS). A byte-order mark overrules `encoding`."""
    marked = next((codec for mark, codec in BYTE_ORDER_MARKS.items() if data.startswith(mark)), None)
    known = marked or _unmarked_utf16(data) or encoding
    tried = [known] if known else ["utf-8", "cp932"]
    line = 1
    for codec in tried:
        try:
            text = data.decode(codec)
        except UnicodeDecodeError as error:
            line = max(line, data.count(b"\n", 0, error.start) + 1)
            continue
        if "\0" in text:
            raise InputError(Problem(name, None, "is not a text file. Save it as UTF-8 text."))
        if not known and codec == "cp932" and _is_euc_jp(data):
            raise InputError(Problem(name, None, f"could be EUC-JP or cp932. {remedy}"))
        return text.lstrip("\ufeff").rstrip(DOS_END_OF_FILE)
    raise InputError(Problem(name, line, f"is not {' or '.join(tried)} text. {remedy}"))


def _unmarked_utf16(data: bytes) -> str | None:
    """UTF-16 gives itself away by the zero byte beside each digit, comma and line break."""
    start = data[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) * 10 <= len(start):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_euc_jp(data: bytes) -> bool:
    """EUC-JP often passes for cp932, as a run of half-width katakana."""
    try:
        return re.search("[ぁ-んァ-ヶ一-龠]", data.decode("euc-jp")) is not None
    except UnicodeDecodeError:
        return False


def narrow(text: str) -> str:
    """Full-width digits, letters and signs as ASCII. Unlike NFKC, this does not turn 10² into 102."""
    return text if text.isascii() else text.translate(_NARROW)


def plain(text: str) -> str:
    """Words in one width and in lower case, with their punctuation: ＮＯ₂（µg/㎥） is no2(ug/m3)."""
    return narrow(unicodedata.normalize("NFKC", text)).casefold().replace("μ", "u")


@lru_cache(CACHED_SPELLINGS)
def fold(text: str) -> str:
    """A name without its width, case, spaces and punctuation, so that `NOx (g/h)` equals `nox_g_h`."""
    return _NOT_PART_OF_A_NAME.sub("", plain(text))


def spelling(heading: str) -> str:
    """A heading as an entry of `columns` must match it. Unlike `fold`, this keeps 1-11 and 11-1 apart."""
    return re.sub(r"[\s()\[\]〔〕【】]", "", plain(heading))


def pattern_for(names: Iterable[str]) -> re.Pattern[str]:
    """Finds the longest of the names in `plain` text, with or without spaces. A Latin one must be a whole word."""
    alternatives = []
    for name in sorted(filter(None, set(map(fold, names))), key=lambda name: (-len(name), name)):
        before = "(?<![a-z])" if name[0].isascii() else ""
        after = r"(?![a-z\d])" if name[-1].isascii() else ""
        alternatives.append(before + r"[-_ /]*".join(map(re.escape, name)) + after)
    return re.compile("|".join(alternatives) or "(?!)")


def is_numeric(text: str) -> bool:
    """Whether a cell has digits and no word: a number, a date or a time."""
    return _NUMERIC.fullmatch(narrow(text)) is not None
