"""An account of data files as plain text."""

from collections.abc import Iterator
from typing import Any

from generator.inspection.account import Account
from generator.terminal import columns, printable

MOST_LISTED = 24
MOST_NAMED = 3
INDENT = "  "
LONGEST_TEXT = 36
NO_BEARING = "no unit, factor, interval or time zone of a column that is read"


def lines(account: Account, indent: str = "") -> Iterator[str]:
    for key, item in account.items():
        if key == "contents":
            for part in item:
                yield from ("", *lines(part, indent))
        elif key in ("stations", "counts", "sheets"):
            for name, part in item.items():
                yield from ("", f"{indent}{printable(name) or '(unnamed)'}", *lines(part, indent + INDENT))
        elif key == "tables":
            for table in item:
                yield from ("", *(indent + line for line in _reading(table)))
        elif key == "series":
            yield from (indent + INDENT + line for line in _table(item))
        elif key != "warnings" and item not in (None, []):
            yield f"{indent}{_heading(key)}: {_shown(item, MOST_NAMED if key in ('files', 'gaps') else MOST_LISTED)}"


def _table(series: dict[str, Account]) -> list[str]:
    keys = list(dict.fromkeys(key for facts in series.values() for key in facts))
    rows = [["series", *map(_heading, keys)]]
    rows += [[printable(name), *(_shown(facts.get(key)) for key in keys)] for name, facts in series.items()]
    return columns(rows, right=range(2, len(rows[0])))


def _reading(table: Account) -> Iterator[str]:
    yield f"read from {_shown(table['files'], MOST_NAMED)}"
    yield from (INDENT + printable(step) for step in table["layout"])
    rows = [["where", "text", "read as", "unit", "how"]]
    for column in table["columns"]:
        read_as = column["read_as"] or "passed over"
        rows.append([column["place"], column["heading"], read_as, column["unit"] or "", column["how"] or ""])
    for note in table["notes"]:
        place = f"line {note['line']}" if note["line"] else "sheet"
        rows.append([place, note["text"], note["read_as"] or "passed over", "", "" if note["read_as"] else NO_BEARING])
    shown = [[printable(_short(cell) if at == 1 else cell) for at, cell in enumerate(row)] for row in rows]
    yield from (INDENT + line for line in columns(shown))


def _short(text: str) -> str:
    return text if len(text) <= LONGEST_TEXT else text[: LONGEST_TEXT - 1] + "…"


def _heading(key: str) -> str:
    return key.replace("_m_s", " (m/s)").replace("_", " ")


def _shown(item: Any, most: int = MOST_LISTED) -> str:
    match item:
        case None:
            return "-"
        case float():
            return f"{item:,.0f}" if abs(item) >= 1000 else f"{item:.4g}"
        case dict():
            return ", ".join(f"{printable(key)} {_shown(value)}" for key, value in item.items())
        case list():
            rest = f" and {len(item) - most:,} more" if len(item) > most else ""
            return ("; " if isinstance(item[0], dict) else ", ").join(map(_shown, item[:most])) + rest
    return printable(str(item))
