"""The encoding of stdout and stderr, which on Japanese Windows is cp932 as soon as they are piped."""

import codecs
import io
import json
import re
import sys

from generator.characters import SELECTORS, Level, by_level

_SPELL_OUT = "asesu.spell_out"
_LOOKALIKES = {"µ": "μ", "·": "・", "–": "-", "—": "―", "\u00a0": " "}


def set_up() -> None:
    """Keep the encoding that the reader of a pipe expects, unless it has no Japanese. No character is an error."""
    codecs.register_error(_SPELL_OUT, _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            has_japanese = bool("環".encode(stream.encoding, "ignore"))
            stream.reconfigure(encoding=stream.encoding if has_japanese else "utf-8", errors=_SPELL_OUT)


def safe_json(text: str) -> str:
    """In ASCII, which every program decodes alike, unless it goes to a terminal that can show it all."""
    if sys.stdout.isatty() and codecs.lookup(sys.stdout.encoding).name == "utf-8":
        return text
    return re.sub(r"[^\x00-\x7f]+", lambda found: json.dumps(found[0]).strip('"'), text)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """m³ as m^3 and NO₂ as NO_2, so that 10³ never reads as 103. What has no such form is an escape."""
    assert isinstance(error, UnicodeEncodeError)
    rest = error.object[error.start :]
    level, text = by_level(rest, keeping="")[0]
    if level is not Level.BASE:
        mark = "^" if level is Level.SUPERSCRIPT else "_"
        return mark + text.replace("−", "-"), error.start + len(text)
    character = rest[0]
    if character in SELECTORS:
        return "", error.start + 1
    return _LOOKALIKES.get(character) or character.encode("ascii", "backslashreplace").decode(), error.start + 1
