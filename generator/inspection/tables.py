"""What was made of each column, title line and note of the tables that were read."""

from collections.abc import Sequence

from generator.inspection.account import Account
from generator.readers.machinery import account as reading
from generator.readers.machinery.title import TITLE


def table_accounts(read: Sequence[reading.Account]) -> list[Account]:
    """Tables that were read alike, such as a year of daily pages, are listed once."""
    alike: dict[object, Account] = {}
    for table in read:
        taken = [(line, text, tuple(what)) for (line, text), what in table.notes.items()]
        key = (tuple(table.layout), tuple(table.columns), tuple(taken))
        if key not in alike:
            columns = sorted((entry for entry in table.columns if entry.place != TITLE), key=_in_order_of_the_sheet)
            alike[key] = {
                "files": {},
                "layout": table.layout,
                "columns": [_column(entry) for entry in columns],
                "notes": [
                    {"line": line, "text": text, "read_as": "; ".join(what) or None} for line, text, what in taken
                ],
            }
        alike[key]["files"][table.file] = None
    return [account | {"files": list(account["files"])} for account in alike.values()]


def _column(entry: reading.ColumnEntry) -> Account:
    facts = {"read_as": entry.read_as, "unit": entry.unit or None, "how": entry.because or None}
    return {"place": entry.place, "heading": entry.heading, **facts}


def _in_order_of_the_sheet(entry: reading.ColumnEntry) -> tuple[bool, int, str]:
    first = entry.place.partition(" to ")[0]
    return not first.startswith("column"), len(first), first
