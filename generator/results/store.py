"""`results.json`. The same results give the same bytes, with one record on each line."""

import json
import math
import re
from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from generator.errors import InputError, Problem
from generator.results.printing import number_in
from generator.results.records import FORMAT, Results, Value
from models.common.rounding import as_decimal
from models.common.tables import Cell

NO_UPPER_END = "inf"  # the last band of a table has none, and JSON has no number for that
MOST_FAULTS_LISTED = 5
REMEDY = "Use a results.json as `asesu build` wrote it."


@cache
def _adapter() -> TypeAdapter[Results]:
    return TypeAdapter(Results)


def _line(item: Any) -> str:
    return json.dumps(item, ensure_ascii=False, allow_nan=False)


def _part(part: Any) -> str:
    if part and isinstance(part, dict):
        return "{\n" + ",\n".join(f"  {_line(key)}: {_line(item)}" for key, item in part.items()) + "\n }"
    if part and isinstance(part, list):
        return "[\n" + ",\n".join(f"  {_line(item)}" for item in part) + "\n ]"
    return _line(part)


def _with_cells(results: Results, old: Cell, new: Cell) -> Results:
    tables = {
        name: replace(table, rows=tuple(tuple(new if cell == old else cell for cell in row) for row in table.rows))
        for name, table in results.tables.items()
    }
    return replace(results, tables=tables)


def dumps(results: Results) -> bytes:
    parts = _adapter().dump_python(_with_cells(results, math.inf, NO_UPPER_END), mode="json")
    return ("{\n" + ",\n".join(f" {_line(key)}: {_part(part)}" for key, part in parts.items()) + "\n}\n").encode()


def loads(data: bytes, name: str = "results.json") -> Results:
    """Fields that this version does not know are passed over, and so is the re-encoding of an editor or a shell."""
    try:
        text = data.decode(json.detect_encoding(data))
        results = _adapter().validate_json(text)
    except UnicodeDecodeError:
        raise InputError(Problem(name, None, f"is cut short, or is not UTF-8 text. {REMEDY}")) from None
    except ValidationError as error:
        _check_format(_format_of(text, name), name)
        raise InputError(*_faults(error, name)) from None
    _check_format(results.format, name)
    for key, value in results.values.items():
        if key != value.id or not math.isfinite(value.value):
            raise InputError(Problem(name, None, f"has another id, or is not a number. {REMEDY}", f"values.{key}"))
    values = {key: _with_detection_marked(value) for key, value in results.values.items()}
    return _with_cells(replace(results, values=values), NO_UPPER_END, math.inf)


def _with_detection_marked(value: Value) -> Value:
    """The first release had only the `<` that is printed. A tiny result has one too, but lies under half its figure."""
    figure = re.fullmatch(r"<([\d,]+(?:\.\d+)?)", value.printed)
    is_below = figure and as_decimal(value.value) >= number_in(figure[1]) * Decimal("0.5")
    return replace(value, below_detection=True) if is_below else value


def _format_of(text: str, name: str) -> object:
    try:
        content = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(Problem(name, error.lineno, f"is cut short, or is not JSON. {REMEDY}")) from None
    except (RecursionError, ValueError):
        return None
    match content:
        case {"format": int(number)} if number > FORMAT or "values" in content:
            return number
    return None


def _check_format(number: object, name: str) -> None:
    if isinstance(number, int) and number > FORMAT:
        raise InputError(Problem(name, None, f"is in format {number}, and this asesu reads {FORMAT}. Upgrade asesu."))
    if number != FORMAT:
        raise InputError(Problem(name, None, f"holds no results of asesu. {REMEDY}"))


def _faults(error: ValidationError, name: str) -> list[Problem]:
    return [
        Problem(name, None, f"is damaged ({fault['msg'].lower()}). {REMEDY}", ".".join(map(str, fault["loc"])))
        for fault in error.errors()[:MOST_FAULTS_LISTED]
    ]
