"""ZIP archives, opened within the limits and never unpacked to disk."""

import io
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from generator.errors import InputError, Problem
from generator.readers.machinery import limits

ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
ENCRYPTED_FLAG, UTF8_NAME_FLAG = 0x1, 0x800
DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError, OSError, ValueError)


@dataclass
class Allowance:
    """What has been unpacked so far, counted across an archive and the archives inside it."""

    members: int = 0
    unpacked_bytes: int = 0

    def spend(self, name: str, members: list[zipfile.ZipInfo]) -> None:
        self.members += len(members)
        self.unpacked_bytes += sum(member.file_size for member in members)
        limits.check_member_count(name, self.members)
        if self.unpacked_bytes > limits.MAX_UNPACKED_BYTES:
            raise limits.too_large(name, f"{limits.MAX_UNPACKED_BYTES // limits.MEGABYTE:,} MB unpacked")


class Archive:
    """The files of a ZIP, by their path inside it."""

    def __init__(self, name: str, data: bytes, allowance: Allowance) -> None:
        self.name = name
        with self._reporting_damage():
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        entries = [entry for entry in self._zip.infolist() if not entry.orig_filename.endswith(("/", "\\"))]
        allowance.spend(name, entries)
        self.members = dict(sorted(((_path_of(entry), entry) for entry in entries), key=lambda pair: pair[0]))
        if len(self.members) < len(entries):
            raise InputError(Problem(name, None, "holds two files of the same name. Pack it again without one."))

    def read(self, path: str) -> bytes:
        member = self.members[path]
        limits.check_file_size(f"{self.name}/{path}", member.file_size)
        if member.flag_bits & ENCRYPTED_FLAG:
            raise InputError(Problem(self.name, None, "has a password. Unpack it and name the folder."))
        with self._reporting_damage(), self._zip.open(member) as stream:
            return stream.read(member.file_size + 1)

    @contextmanager
    def _reporting_damage(self) -> Iterator[None]:
        try:
            yield
        except DAMAGE as error:
            message = f"cannot be unpacked ({error}). Download or save it again."
            raise InputError(Problem(self.name, None, message)) from None


def _path_of(entry: zipfile.ZipInfo) -> str:
    """Windows writes names in cp932 and macOS in UTF-8, neither saying so; `zipfile` takes both for cp437."""
    path = entry.orig_filename
    if not entry.flag_bits & UTF8_NAME_FLAG and not path.isascii():
        for codec in ("utf-8", "cp932"):
            with suppress(UnicodeError):
                path = path.encode("cp437").decode(codec)
                break
    return path.replace("\\", "/")
