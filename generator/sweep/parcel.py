"""A case with all the files that it reads, for a worker that cannot see the user's disk."""

import os
from dataclasses import dataclass, replace
from functools import cache
from importlib import metadata, resources
from pathlib import Path, PureWindowsPath

from generator.cache import PACKAGES, fingerprint, folder_fingerprint
from generator.errors import InputError
from generator.project.data_file import FileBlock
from generator.project.extends import project_file
from generator.staging import scratch_folder
from generator.study.load import load
from generator.sweep.cases import Assessed, Case, Ending, Failed, assess

SAME_PROGRAM = "Install the same asesu on the scheduler and on every worker as on this computer."
RELATIVE_PATHS = "Write it from the folder of the project file, so that the file can be sent to the cluster."


@dataclass(frozen=True)
class Parcel:
    """`contents` are by their path from `folder`, the steps to the project's folder from the top of its disk."""

    program: str
    folder: tuple[str, ...]
    project: str
    overrides: dict[str, str]
    contents: dict[str, bytes]
    hashes: dict[str, str]


@cache
def program() -> str:
    """The version, and a mark of the code, tables and wording, which may differ within a version."""
    mark = fingerprint([folder_fingerprint(Path(str(resources.files(package)))) for package in PACKAGES])
    return f"asesu {metadata.version('asesu')} ({mark[:12]})"


def pack(case: Case) -> Parcel:
    study = load(case.project, case.overrides)
    files = study.files
    named = [block for block in study.project.walk() if isinstance(block, FileBlock)]
    if absolute := [block for block in named if PureWindowsPath(block.file).anchor]:
        message = f"is an absolute path. {RELATIVE_PATHS}"
        raise InputError(*(fault for block in absolute for fault in study.error(block.input(), message).problems))
    paths = [
        *(files.root / name for name in files.hashes),
        *(files.root / font for _, font in study.project.report.fonts if font),
        *(path for block in named if (path := block.path(study)).is_file()),
        *(path for folder in study.template_folders for path in folder.glob("wording/*.toml")),
    ]
    contents = {files.name(path): path.read_bytes() for path in paths}
    folder = Path(os.path.normpath(files.root.absolute())).parts[1:]
    return Parcel(program(), folder, project_file(case.project).name, case.overrides, contents, files.hashes)


def assess_parcel(parcel: Parcel) -> Ending:
    if parcel.program != program():
        return Failed((f"the worker has {program()}, and this computer {parcel.program}. {SAME_PROGRAM}",))
    with scratch_folder() as top:
        root = Path(top, *parcel.folder)
        root.mkdir(parents=True, exist_ok=True)
        for name, data in parcel.contents.items():
            path = Path(os.path.normpath(root / name))
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
        ending = assess(Case(root / parcel.project, parcel.overrides))
    if isinstance(ending, Assessed) and parcel.hashes.items() <= ending.results.files.items():
        return ending
    advice = f"the worker did not read the files that were sent. Is a path absolute? {RELATIVE_PATHS}"
    if isinstance(ending, Assessed):
        return Failed((advice,), is_bad_input=True)
    lost_a_file = any("no file" in reason or "no such file" in reason for reason in ending.reasons)
    return replace(ending, reasons=(*ending.reasons, advice)) if lost_a_file else ending
