"""How much input is accepted. Ten years of hourly weather are about 8 MB, or 3,653 daily pages."""

from generator.errors import InputError, Problem

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 1_000 * MEGABYTE
MAX_MEMBERS = 50_000
MAX_ZIP_DEPTH = 3
MAX_ROWS = 2_000_000
MAX_CELLS = 30_000_000


def too_large(name: str, limit: str) -> InputError:
    return InputError(Problem(name, None, f"is over the limit of {limit}. Split it, or leave out what is not needed."))


def check_file_size(name: str, size_bytes: int) -> None:
    if size_bytes > MAX_FILE_BYTES:
        raise too_large(name, f"{MAX_FILE_BYTES // MEGABYTE:,} MB for one file")


def check_member_count(name: str, count: int) -> None:
    if count > MAX_MEMBERS:
        raise too_large(name, f"{MAX_MEMBERS:,} files")


def check_table_size(name: str, rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise too_large(name, f"{MAX_ROWS:,} rows or {MAX_CELLS:,} cells")
