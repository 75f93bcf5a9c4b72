"""`asesu explain`."""

import shutil
import sys
from typing import Annotated

import typer

from generator import terminal
from generator.commands.arguments import Lang, ProjectPath
from generator.errors import InputError, Problem


def explain(
    project: ProjectPath,
    value_id: Annotated[
        str, typer.Argument(metavar="VALUE_ID", help="The id of a value or a comparison. A prefix lists its ids.")
    ],
    depth: Annotated[int | None, typer.Option(min=1, metavar="N", help="Open only this many levels.")] = None,
    lang: Lang = "en",
) -> None:
    """Trace a value to its inputs and methods. PROJECT may be a stored results.json."""
    from generator.review.explain import ids
    from generator.review.explain.derivation import Derivation
    from generator.review.explain.tree import Tree
    from generator.study.source import obtain
    from generator.wording import Wording

    obtained = obtain(project)
    terminal.warn(obtained.warnings)
    derivation = Derivation(obtained.results, Wording.load(obtained.template_folders), lang)
    refs = derivation.refs
    if value_id in refs:
        width = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
        terminal.show("\n".join(Tree(derivation, depth, width).lines(refs[value_id])))
    elif listed := ids.under(value_id, refs):
        terminal.show("\n".join(ids.listing(listed, derivation)))
    else:
        message = f"no result has this id. {ids.remedy(value_id, refs)}"
        raise InputError(Problem(str(project), None, message, value_id))
