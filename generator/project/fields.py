"""The kinds of value that a project file holds."""

import posixpath
import re
from datetime import date
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from generator.project.yaml_tree import Scalar, plain
from models.common.text import Text

RESERVED_IDS = ("max", "map", "background", "daily_conversion")  # these stand beside receptors in the ids of results
SMALLEST, LARGEST = 1e-12, 1e12  # products and quotients of such numbers stay finite


def _plain(value: Any) -> Any:
    return plain(value) if isinstance(value, str) else value


def _not_vanishing(value: float) -> float:
    if 0 < value < SMALLEST:
        raise ValueError(f"is too small. Give {SMALLEST:g} or more.")
    return value


def _identifier(value: str) -> str:
    if not re.fullmatch(r"[\w-]{1,64}", value):
        raise ValueError("cannot be an id. Use up to 64 letters, digits, - and _, and put the rest in name.")
    if value in RESERVED_IDS:
        raise ValueError("is kept for the ids of results. Choose another.")
    return value


def _text(value: Any) -> Any:
    if isinstance(value, Text):
        return value
    sides = value if isinstance(value, dict) else {"ja": value}
    if not sides or sides.keys() - {"ja", "en"} or not all(isinstance(s, str) and s.strip() for s in sides.values()):
        raise ValueError("is not text. Write plain text (in quotes if it holds a colon), or {ja: …, en: …}.")
    return Text(str(sides.get("ja", sides.get("en"))).strip(), str(sides.get("en", sides.get("ja"))).strip())


def _date(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    parts = re.fullmatch(r"(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?", plain(value))
    try:
        return date(*map(int, parts.groups() if parts else (0, 0, 0)))
    except ValueError:
        raise ValueError("is not a date. Write it as 2026-04-01.") from None


def _path(value: Any) -> Any:
    """A path is written from the folder of the file that names it, and kept from the project's folder."""
    if not isinstance(value, Scalar):
        return value
    written = value.replace("\\", "/")
    if not written or "\0" in written:
        raise ValueError("is not a path. Name a file or a folder.")
    is_absolute = re.match(r"[A-Za-z]:/|/", written)
    return written if is_absolute else posixpath.normpath(posixpath.join(posixpath.dirname(value.origin.file), written))


_STRING = {"type": "string", "minLength": 1}
_BILINGUAL = {"type": "object", "properties": {"ja": _STRING, "en": _STRING}, "additionalProperties": False}

Typed = BeforeValidator(_plain)
Number = Annotated[float, Field(ge=-LARGEST, le=LARGEST), Typed]
Positive = Annotated[float, Field(gt=0, le=LARGEST), AfterValidator(_not_vanishing), Typed]
NonNegative = Annotated[float, Field(ge=0, le=LARGEST), AfterValidator(_not_vanishing), Typed]
Count = Annotated[int, Field(ge=1, le=1_000_000), Typed]
Coordinate = Annotated[float, Field(ge=-1e6, le=1e6), Typed]
Id = Annotated[str, AfterValidator(_identifier), Typed, WithJsonSchema({"type": ["string", "integer"]})]
Prose = Annotated[Text, BeforeValidator(_text), WithJsonSchema({"anyOf": [_STRING, _BILINGUAL]})]
Day = Annotated[date, BeforeValidator(_date)]
ProjectPath = Annotated[str, BeforeValidator(_path)]


def between(low: float, high: float) -> Any:
    """For `Annotated[float, between(0, 100), Typed]`."""
    return Field(ge=low, le=high)
