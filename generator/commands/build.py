"""`asesu build`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator import terminal
from generator.commands.arguments import Jobs, Lang, ProjectPath
from generator.errors import InputError

if TYPE_CHECKING:
    from generator.build import Options
    from generator.cache import Cache


def build(
    project: ProjectPath,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Default: output/<project folder>.")
    ] = None,
    formats: Annotated[
        str | None,
        typer.Option("--format", metavar="LIST", help="Any of pdf,html,docx,xlsx,geojson. Default: pdf,html."),
    ] = None,
    chapter: Annotated[str | None, typer.Option(metavar="NAME", help="Write one chapter, such as noise.")] = None,
    lang: Lang = "ja",
    final: Annotated[
        bool, typer.Option("--final", help="Write the final edition, or refuse if an item is open.")
    ] = False,
    watch: Annotated[bool, typer.Option("--watch", help="Write the HTML again whenever a file is saved.")] = False,
    no_cache: Annotated[bool, typer.Option("--no-cache", help="Neither read nor write the cache.")] = False,
    jobs: Jobs = None,
) -> None:
    """Write the report and results.json. Exits 0 even if a standard is exceeded."""
    from generator.build import Options, default_folder
    from generator.cache import Cache
    from generator.processes import usable_cores

    named = (
        [name.strip().lower() for name in formats.split(",")] if formats is not None else ["html"] if watch else None
    )
    run = _Run(
        project,
        output or default_folder(project),
        Options(named, lang, chapter, final),
        Cache() if no_cache else Cache.of_user(),
    )
    if watch:
        run.watch(jobs or usable_cores())
    else:
        run.once(jobs or usable_cores())


class _Run:
    def __init__(self, project: Path, folder: Path, options: "Options", cache: "Cache") -> None:
        self.project, self.folder, self.options, self.cache = project, folder, options, cache
        self.sources = [project if project.is_dir() else project.parent]

    def once(self, workers: int) -> None:
        from generator.build import build as write
        from generator.study.load import load

        with terminal.progress() as step:
            step("reading the project")
            study = load(self.project)
            study.progress = step
            read = [study.files.root / name for name in study.files.hashes]
            self.sources = list(dict.fromkeys([*self.sources, *read, *study.template_folders]))
            built = write(study, self.folder, self.options, self.cache, workers)
        terminal.warn(built.warnings)
        counts = (f"{count} {verdict.replace('_', ' ')}" for verdict, count in built.verdicts.items())
        terminal.tell(f"comparisons: {', '.join(counts) or 'none'}")
        print(*built.files, sep="\n", flush=True)

    def watch(self, workers: int) -> None:
        """Until Ctrl-C. After the first build this process has everything imported, and is quicker than new workers."""
        from generator.watch import snapshot, wait_for_change

        try:
            while True:
                before = snapshot(self.sources, self.folder)  # so that a save during the build is not missed
                try:
                    self.once(workers)
                except InputError as error:
                    terminal.tell(error)
                terminal.tell("watching for changes; Ctrl-C stops")
                wait_for_change(self.sources, self.folder, snapshot(self.sources, self.folder) | before)
                workers = 1
        except KeyboardInterrupt:
            return
