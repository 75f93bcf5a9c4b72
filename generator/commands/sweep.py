"""`asesu sweep`."""

from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator import terminal
from generator.commands.arguments import Jobs
from generator.errors import InputError, Problem
from models.common.text import Language

if TYPE_CHECKING:
    from generator.sweep.cases import Ending
    from generator.sweep.table import Table

NAME = "sweep"
CASE_FAILED, BAD_INPUT = 1, 2


def sweep(
    projects: Annotated[
        list[Path], typer.Argument(metavar="PROJECT...", help="A project, and any revisions of it to compare.")
    ],
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="KEY=V1,V2", help="Values of one input. Repeat it for all combinations."),
    ] = None,
    values: Annotated[
        list[str] | None,
        typer.Option("--value", metavar="ID", help="Results to show; * is a wildcard. Default: those that differ."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Default: output/<project folder>.")
    ] = None,
    lang: Annotated[Language | None, typer.Option(help="Default: en on the terminal, ja in the files.")] = None,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster, as in tcp://HOST:8786.")
    ] = None,
) -> None:
    """Compare alternatives (複数案の比較) in a table, a sheet and CSV. Exits 1 if a case fails."""
    from generator.build import default_folder
    from generator.processes import usable_cores
    from generator.sweep import cases, listing, running, table
    from generator.wording import Wording

    if jobs and scheduler is not None:
        raise InputError(Problem("--jobs", None, "has no effect on a cluster. Remove it, or --scheduler."))
    wanted = cases.combinations(list(dict.fromkeys(projects)), settings or ())
    place = nullcontext(running.local(jobs or usable_cores())) if scheduler is None else running.cluster(scheduler)
    with place as workers, terminal.progress() as step:
        endings = running.run(wanted, workers, step)
    failures = [ending for ending in endings if isinstance(ending, cases.Failed)]
    if len(failures) == len(endings):
        _tell_of(endings)
        raise typer.Exit(BAD_INPUT if all(failure.is_bad_input for failure in failures) else CASE_FAILED)
    try:
        found = table.tabulate(wanted, endings, values or ())
        terminal.show(listing.on_terminal(found, Wording.load(), lang or "en"))
    finally:
        _tell_of(endings)
    _write(found, output or default_folder(projects[0]), lang or "ja")
    raise typer.Exit(CASE_FAILED if failures else 0)


def _tell_of(endings: "list[Ending]") -> None:
    """Each warning and each failure once, with the cases that have it."""
    from generator.sweep.cases import Failed

    said: dict[tuple[bool, str], list[str]] = {}
    for number, ending in enumerate(endings, 1):
        if isinstance(ending, Failed):
            messages = list(ending.reasons)
        else:
            messages = [*map(str, ending.warnings), *(finding.message.en for finding in ending.results.findings)]
        for message in dict.fromkeys(messages):
            said.setdefault((isinstance(ending, Failed), message), []).append(str(number))
    for (failed, message), numbers in sorted(said.items(), key=lambda item: item[0][0]):
        which = "every case" if len(numbers) == len(endings) else f"case {', '.join(numbers)}"
        terminal.tell(terminal.printable(f"{which} failed: {message}" if failed else f"warning: {which}: {message}"))


def _write(found: "Table", folder: Path, lang: Language) -> None:
    """The CSV comes first, so that the numbers are kept even if the sheet cannot be made."""
    from generator.output import publish
    from generator.render.sheet import write_sheet
    from generator.sweep.listing import as_csv
    from generator.sweep.sheet import compose_sweep

    terminal.tell(*publish(folder, {f"{NAME}.csv": as_csv(found, lang)}))
    with terminal.progress() as step:
        step("writing the sheet")
        files, warnings = write_sheet(compose_sweep(found, lang), folder, NAME)
    terminal.warn(warnings)
    terminal.tell("\n".join(map(str, files)))
