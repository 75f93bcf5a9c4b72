"""A sweep as text: on the terminal, and as CSV."""

import csv
import io
import re
from collections.abc import Iterator

from generator.sweep.table import Row, Table
from generator.terminal import columns, printable
from generator.wording import Wording
from models.common.text import Language
from models.evaluation.limits import Verdict

COLUMNS = ("id", "name", "unit", "value", "printed", "limit", "verdict", "reason")


def on_terminal(table: Table, words: Wording, lang: Language) -> str:
    names = [words["sweep.case"].format(number=case + 1)[lang] for case in range(len(table.cases))]
    failed = table.failed

    def say(key: str) -> str:
        return words[key][lang]

    def cells(texts: list[str | None]) -> list[str]:
        return [say("sweep.failed") if case in failed else text or "-" for case, text in enumerate(texts)]

    conditions = [", ".join(f"{key}={value}".removeprefix("=") for key, value in it.items()) for it in table.settings]
    lines = [(say("sweep.result"), say("sweep.unit"), *names)]
    for row in table.rows:
        lines.append((row.id, row.unit, *cells([value.printed if value else None for value in row.values])))
        for judged in row.judged:
            verdicts = [say(f"sweep.{it.verdict}") if it else None for it in judged.comparisons]
            lines.append((f"  {(judged.limit or words['sweep.no_limit'])[lang]}", "", *cells(verdicts)))
    for verdict in (Verdict.EXCEEDED, Verdict.NOT_EVALUATED):
        counts = [None if case in failed else str(table.count(case, verdict)) for case in range(len(names))]
        lines.append((say(f"sweep.all_{verdict}"), "", *cells(counts)))
    texts = [
        "\n".join(columns([tuple(map(printable, line)) for line in block], right=range(2, 2 + len(names))))
        for block in (zip(names, conditions, strict=True), lines)
    ]
    return "\n\n".join(texts if table.rows else [*texts, say("sweep.same")])


def as_csv(table: Table, lang: Language) -> bytes:
    """A line for each case, result and limit. The byte order mark lets Excel read the Japanese."""
    writer = csv.writer(text := io.StringIO())
    settings, failed = table.settings, table.failed
    writer.writerow(_as_text(cell) for cell in ("case", *(key or "file" for key in settings[0]), *COLUMNS))
    for case, setting in enumerate(settings):
        lines = [line for row in table.rows for line in _lines(row, case, lang)]
        if case in failed:
            lines = [{"verdict": "failed", "reason": " ".join(failed[case].reasons)}]
        for line in lines or [{}]:
            writer.writerow(map(_as_text, (str(case + 1), *setting.values(), *(line.get(key, "") for key in COLUMNS))))
    return text.getvalue().encode("utf-8-sig", "backslashreplace")


def _lines(row: Row, case: int, lang: Language) -> Iterator[dict[str, str]]:
    line = {"id": row.id, "name": row.name[lang], "unit": row.unit}
    if value := row.values[case]:
        line |= {"name": value.name[lang], "value": repr(float(value.value)), "printed": value.printed}
    compared = [(judged.limit, it) for judged in row.judged if (it := judged.comparisons[case])]
    for limit, comparison in compared:
        reason = comparison.reason[lang] if comparison.reason else ""
        yield line | {"limit": limit[lang] if limit else "", "verdict": comparison.verdict.value, "reason": reason}
    if not compared:
        yield line


def _as_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    is_number = re.fullmatch(r"[-+]?[\d,]*\.?\d+(e[-+]?\d+)?", cell)
    return f"'{cell}" if cell.lstrip().startswith(tuple("=+-@＝＋－＠")) and not is_number else cell
