"""From a path on the command line to a validated study."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pydantic import ValidationError

from generator.errors import InputError, Problem, in_order
from generator.project import yaml_tree
from generator.project.block import Block
from generator.project.context import Readable
from generator.project.data_file import FileBlock, is_file
from generator.project.extends import project_file, read_chain
from generator.project.geography.resolve import resolved
from generator.project.overrides import Overrides
from generator.project.salvage import Salvage
from generator.readers.machinery.files import Files
from generator.study.assessment import Study
from generator.study.schema import Project


def load(path: Path, overrides: Overrides | None = None) -> Study:
    """Read a project and its data files. Raises `InputError` with every fault that can be found."""
    file = project_file(path)
    if not is_file(file):
        message = "there is no such file. Name a project file or its folder; `asesu init DIR` writes one."
        raise InputError(Problem(str(file), None, message))
    files = Files(file.parent)
    problems: list[Problem] = []
    trees, chain = read_chain(file, files, problems)
    tree = resolved(trees, Project, overrides or {}, files, problems)

    try:
        project, whole = Project.model_validate(tree), True
    except ValidationError:
        salvage = Salvage()
        project, whole = salvage.block(Project, tree, "", tree.origin), False
        problems += salvage.problems
    project.place_at("")

    folders = [folder for link in chain if (folder := link.parent / "templates").is_dir()]
    study = Study(project, files, {"": tree.origin} | yaml_tree.origins(tree), list(dict.fromkeys(folders)))
    problems += _check(study, whole)
    if problems:
        raise InputError(*in_order(problems))
    return study


def _check(study: Study, whole: bool) -> list[Problem]:
    """Run every block's checks and read its files. Unless the project is `whole`, some fields are unset."""
    problems: list[Problem] = []
    faulty: set[int] = set()

    @contextmanager
    def gathering(block: Block) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            problems.extend(error.problems)
        except AttributeError:
            if whole:
                raise
            faulty.add(id(block))

    blocks = list(study.project.walk())
    for block in blocks:
        with gathering(block):
            for fault in block.faults(study):
                problems.append(study.problem(fault))
                faulty.add(id(block))
    for block in blocks:
        # A file that is absent or wrongly described has been reported, and reading it would only echo that.
        named = [inner for inner in block.walk() if isinstance(inner, FileBlock)]
        sound = all(id(part) not in faulty for part in (block, *named))
        if isinstance(block, Readable) and sound and all(file.is_whole for file in named):
            with gathering(block):
                study.read(block)
    with gathering(study.project):
        _ = study.words
    return problems
