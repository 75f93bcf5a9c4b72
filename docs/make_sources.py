"""Write docs/sources.md from `data`. Run `.venv/bin/python docs/make_sources.py` after changing a record or a limit."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from models.common.provenance import Record, records, sources
from models.common.tables import shipped_names
from models.common.text import Text
from models.evaluation.limits import Limit, national_limits

PAGE = Path(__file__).with_name("sources.md")
INTRODUCTION = """\
# Sources

Written from `data/` by `docs/make_sources.py`; do not edit. [Methods](methods.md#standing) explains the standings.
"""


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return f"## {title}\n\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def cite(source: Text | None) -> str:
    return next((f"`{key}`" for key, text in sources().items() if text == source), "")


def record_row(record: Record) -> list[str]:
    name = f"`{record.id}`" + (" (table)" if record.id in shipped_names() else "")
    valid_range = record.valid_range.en if record.valid_range else ""
    return [name, f"{record.title.en} ({record.title.ja})", cite(record.source), record.standing, valid_range]


def limit_row(limit: Limit) -> list[str]:
    dates = (("from", limit.in_force_from), ("until", limit.in_force_until))
    return [
        limit.subject,
        limit.statistic,
        f"{limit.figure} {limit.unit}",
        f"{limit.name.en} ({limit.name.ja})",
        "unrounded" if limit.judged_decimals is None else f"to {10**-limit.judged_decimals:g}",
        " ".join(f"{word} {day}" for word, day in dates if day) or "any date",
        cite(limit.source),
        limit.standing,
    ]


def page() -> str:
    record_header = ["Id", "Title", "Source", "Standing", "Valid range"]
    limit_header = ["Subject", "Statistic", "Limit", "Kind", "Judged", "In force", "Source", "Standing"]
    documents = ([f"`{key}`", text.en, text.ja] for key, text in sources().items())
    return "\n".join(
        [
            INTRODUCTION,
            table("Methods and tables", record_header, map(record_row, records().values())),
            table("Limits", limit_header, map(limit_row, national_limits())),
            table("Documents", ["Source", "English", "Japanese"], documents),
        ]
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
