"""The arguments that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

from models.common.text import Language

ProjectPath = Annotated[
    Path, typer.Argument(metavar="PROJECT", help="A YAML file, or a folder that holds project.yaml.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Lang = Annotated[Language, typer.Option(help="The language of what is written.")]
Jobs = Annotated[
    int | None, typer.Option("-j", "--jobs", min=1, max=61, metavar="N", help="Processes. Default: the cores, up to 4.")
]
