"""The one door to the disk: it reads files, folders and ZIPs, and remembers what it read."""

import hashlib
import os
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generator.errors import InputError, Problem, closest, suggest
from generator.readers.machinery import limits
from generator.readers.machinery.account import Account
from generator.readers.machinery.archive import ZIP_SIGNATURES, Allowance, Archive
from generator.readers.machinery.faults import counted, quoted
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import decode_text, spelling

__all__ = ["Document", "Files", "decode_text"]

DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods", ".zip")
LITTER_PREFIXES = (".", "~$", "__macosx", "thumbs.db", "desktop.ini")
PARTS_OF_AN_OFFICE_FILE = ("[Content_Types].xml", "mimetype")


@dataclass(frozen=True)
class Document:
    """One file, on disk or in a ZIP, under the name that messages give it."""

    name: str
    data: bytes


class Files:
    """Reads on behalf of one project. A relative path is taken from the working directory, as `open` takes it.

    `hashes` holds the SHA-256 of each file read from disk, `warnings` what the readers want the user to know, and
    `accounts` what they made of each table.
    """

    def __init__(self, root: Path) -> None:
        self.root = root
        self.hashes: dict[str, str] = {}
        self.warnings: list[Problem] = []
        self.accounts: list[Account] = []
        self.kept: dict[Hashable, Any] = {}  # what is too slow to read twice

    def name(self, path: Path) -> str:
        """The path from the root, the same on every machine."""
        try:
            return os.path.relpath(path, self.root).replace(os.sep, "/")
        except ValueError:  # On Windows no relative path leads to another drive.
            return "/".join(["..", *path.parts[1:]])

    def warn(self, *problems: Problem) -> None:
        self.warnings += [problem for problem in problems if problem not in self.warnings]

    def record(self, account: Account) -> None:
        self.accounts.append(account)
        self.warn(*account.warnings)

    def check_renames(self, name: str, options: ReadOptions, accounts: Sequence[Account]) -> None:
        """A mistyped heading in `columns` must not go unnoticed."""
        met = {key for account in accounts for key in account.renames_met}
        headings = dict.fromkeys(entry.heading for account in accounts for entry in account.columns if entry.heading)
        for key in map(str, options.columns):
            if spelling(key) not in met:
                remedy = f"Put the heading first, then what it is. {suggest(key, headings)}"
                raise InputError(Problem(name, None, f"no column is headed {quoted(key)}. {remedy}", "columns"))

    def read_bytes(self, path: Path) -> bytes:
        name = self.name(path)
        try:
            if not path.is_file():
                raise InputError(Problem(name, None, _why_no_file(path)))
            limits.check_file_size(name, path.stat().st_size)
            data = path.read_bytes()
        except OSError as error:
            raise self._unreadable(path, error) from None
        self.hashes[name] = hashlib.sha256(data).hexdigest()
        return data

    def documents(self, path: Path, suffixes: tuple[str, ...] = DATA_SUFFIXES) -> Iterator[Document]:
        """The file itself, or each data file in a folder or ZIP at any depth, in order of name."""
        paths = [path]
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            paths = [path / inner for inner in self._data_files(self.name(path), self._walk(path), suffixes)]
        for file in paths:
            document = Document(self.name(file), self.read_bytes(file))
            if len(paths) > 1 and suffixes == DATA_SUFFIXES and _is_zip_of_pictures(document):
                self.warn(Problem(document.name, None, "passed over, as it holds only pictures."))
            else:
                yield from self._unpack(document, suffixes, Allowance(), depth=1)

    def _walk(self, folder: Path) -> list[str]:
        def refuse(error: OSError) -> None:
            raise self._unreadable(Path(error.filename), error)

        found: list[str] = []
        seen = {folder.resolve()}
        for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
            places = {Path(parent, name).resolve(): name for name in sorted(folders) if not _is_litter(name)}
            folders[:] = [name for place, name in places.items() if place not in seen]
            seen.update(places)
            inside = Path(parent).relative_to(folder)
            found += [(inside / name).as_posix() for name in names]
            limits.check_member_count(self.name(folder), len(found))
        return sorted(found)

    def _unpack(
        self, document: Document, suffixes: tuple[str, ...], allowance: Allowance, depth: int
    ) -> Iterator[Document]:
        archive = Archive(document.name, document.data, allowance) if document.data.startswith(ZIP_SIGNATURES) else None
        if archive is None or any(part in archive.members for part in PARTS_OF_AN_OFFICE_FILE):
            yield document
            return
        if depth > limits.MAX_ZIP_DEPTH:
            raise limits.too_large(document.name, f"{limits.MAX_ZIP_DEPTH} ZIPs inside one another")
        for inner in self._data_files(document.name, list(archive.members), suffixes):
            yield from self._unpack(
                Document(f"{document.name}/{inner}", archive.read(inner)), suffixes, allowance, depth + 1
            )

    def _data_files(self, container: str, paths: list[str], suffixes: tuple[str, ...]) -> list[str]:
        visible = [path for path in paths if not any(map(_is_litter, path.split("/")))]
        if others := [path for path in visible if not _is_data(path, suffixes)]:
            message = f"passed over {counted(len(others), 'file')} that cannot be data, such as {others[0]}."
            self.warn(Problem(container, None, message))
        if len(others) == len(visible):
            kinds = "CSV, Excel or ZIP" if suffixes == DATA_SUFFIXES else ", ".join(suffixes)
            raise InputError(Problem(container, None, f"holds no data file. Put {kinds} files in it."))
        return [path for path in visible if _is_data(path, suffixes)]

    def _unreadable(self, path: Path, error: OSError) -> InputError:
        message = f"cannot be read ({error.strerror}). Close it in other programs and check its permissions."
        return InputError(Problem(self.name(path), None, message))


def _is_zip_of_pictures(document: Document) -> bool:
    """Such as the tiles of a base map, in a folder of data."""
    if not document.data.startswith(ZIP_SIGNATURES):
        return False
    names = Archive(document.name, document.data, Allowance()).members
    return bool(names) and all(name.lower().endswith((".png", ".jpg", ".jpeg")) for name in names)


def _is_litter(name: str) -> bool:
    return name not in (".", "..") and name.lower().startswith(LITTER_PREFIXES)


def _is_data(path: str, suffixes: tuple[str, ...]) -> bool:
    name = path.rpartition("/")[2].lower()
    return name.endswith(suffixes) and not name.startswith("readme")


def _why_no_file(path: Path) -> str:
    if path.exists():
        return f"is {'a folder' if path.is_dir() else 'not a regular file'}. Name a file."
    neighbours = [entry.name for entry in path.parent.iterdir()] if path.parent.is_dir() else []
    match = closest(path.name, neighbours)
    return f"no such file. Did you mean {match}?" if match else "no such file. Check the path."
