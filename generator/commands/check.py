"""`asesu check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator import terminal
from generator.commands.arguments import AsJson
from models.common.text import Language

if TYPE_CHECKING:
    from generator.review.check.review import Review
    from generator.study.source import Obtained

NOT_PASSED = 1


def check(
    project: Annotated[Path, typer.Argument(metavar="PROJECT", help="A project, or a stored results.json.")],
    claims: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The figures that a report prints, as CSV or Excel.")
    ] = None,
    blank: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Only write an empty .xlsx or .csv sheet for --claims.")
    ] = None,
    as_json: AsJson = False,
    unfolded: Annotated[bool, typer.Option("--all", help="List every comparison, and each finding in full.")] = False,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Also write review.html and review.pdf.")
    ] = None,
    lang: Annotated[Language | None, typer.Option(help="Default: en on the terminal, and ja in files.")] = None,
) -> None:
    """Show the exceedances, the findings and the thinnest margins. Exits 1 for an exceedance or an error."""
    from generator.review.check.as_json import as_json as to_json
    from generator.review.check.blank import write_blank
    from generator.review.check.claims import read_claims
    from generator.review.check.listing import listing
    from generator.review.check.phrases import Phrases
    from generator.review.check.review import Review
    from generator.review.check.summary import summary
    from generator.study.source import obtain
    from generator.wording import Wording

    if blank and (claims or as_json or output):
        raise typer.BadParameter("it shows no result, so run it without --claims, --json and -o.", param_hint="--blank")
    obtained = obtain(project)
    terminal.warn(obtained.warnings)
    results, say = obtained.results, Phrases(Wording.load(obtained.template_folders))
    if blank:
        write_blank(blank, results, say, lang or "ja")
        terminal.show(str(blank))
        return
    claimed, warnings = read_claims(claims, results) if claims else ([], [])
    terminal.warn(warnings)
    review = Review(results, say, tuple(claimed))
    if output:
        _write_sheet(review, obtained, lang or "ja", output, whole=unfolded)
    if as_json:
        terminal.show_json(to_json(review))
    else:
        terminal.show(summary(review, lang or "en"))
        if unfolded:
            terminal.show("\n" + listing(review, lang or "en"))
    if not review.passed:
        raise typer.Exit(NOT_PASSED)


def _write_sheet(review: "Review", obtained: "Obtained", lang: Language, folder: Path, *, whole: bool) -> None:
    from generator.render.document import compose_sheet, open_document
    from generator.render.sheet import write_sheet

    document = open_document(review.results, lang, obtained.root, obtained.template_folders)
    title = f"{document.project.project.name[lang]} {review.say('title')[lang]}"
    sheet = compose_sheet(document, "sheet/check.j2", title, review=review, whole=whole)
    files, warnings = write_sheet(sheet, folder, "review")
    terminal.warn(warnings)
    for file in files:
        terminal.tell(f"wrote {file}")
