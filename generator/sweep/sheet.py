"""The sheet 複数案の比較."""

from generator.render.document import Document, compose_sheet, open_document
from generator.study.load import load
from generator.sweep.conditions import Conditions
from generator.sweep.headlines import differing
from generator.sweep.table import Row, Table
from models.common.text import Language


def compose_sweep(table: Table, lang: Language) -> Document:
    """In the fonts and templates of the first case that was assessed."""
    case, first = next(iter(table.assessed.items()))
    study = load(table.cases[case].project, table.cases[case].overrides)
    document = open_document(first.results, lang, study.files.root, study.template_folders)
    by_section: dict[str, list[Row]] = {}
    for row in table.rows:
        by_section.setdefault(row.section.id, []).append(row)
    words = document.translator.words
    context = {
        "by_section": by_section,
        "conditions": Conditions.of(table, words),
        "headlines": differing(table, words),
    }
    title = document.translator.word("sweep.title")
    return compose_sheet(document, "sheet/sweep.j2", title, sweep=table, **context)
