"""`asesu diff`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from generator import terminal
from generator.commands.arguments import AsJson
from models.common.text import Language

DIFFERS = 1


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A project, or a stored results.json.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Likewise.")],
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="DIR", help="Write the 新旧対照表 as diff.html and diff.pdf."),
    ] = None,
    as_json: AsJson = False,
    unfolded: Annotated[
        bool, typer.Option("--all", help="Also give every value by its id, and every table and figure in the sheet.")
    ] = False,
    lang: Annotated[Language | None, typer.Option(help="Default: en on the terminal, ja in the 新旧対照表.")] = None,
) -> None:
    """Show what differs between two revisions. Exits 1 if anything does."""
    from generator.review.diff.pair import obtain_both

    before, after = obtain_both(old, new)
    terminal.warn(dict.fromkeys([*before.warnings, *after.warnings]))

    from generator.review.diff import account, changes, digest, report_json, summary
    from generator.wording import Wording

    found = changes.compare(before.results, after.results)
    if as_json:
        terminal.show_json(json.dumps(report_json.as_json(found), ensure_ascii=False, indent=1))
    else:
        words = Wording.load(after.template_folders)
        terminal.show(summary.summary(digest.Digest(found, words), lang or "en"))
        if unfolded and found:
            terminal.show("\n" + summary.in_full(account.Account(found, words, lang or "en")))
    if output is not None:
        from generator.render.sheet import write_sheet
        from generator.sheets.diff import NAME, compose_diff

        with terminal.progress() as step:
            step("comparing the reports")
            document = compose_diff(found, before, after, (_short(old), _short(new)), lang or "ja", whole=unfolded)
            step("writing the sheet")
            files, warnings = write_sheet(document, output, NAME)
        terminal.warn([*document.warnings, *warnings])
        terminal.tell("\n".join(map(str, files)))
    raise typer.Exit(DIFFERS if found else 0)


def _short(path: Path) -> str:
    """The last two steps: a sheet is handed to others, who need not see the author's folders."""
    return "/".join(path.resolve().parts[1:][-2:])
