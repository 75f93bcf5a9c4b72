"""Hourly records in any format that is registered in `formats`."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, groupby
from pathlib import Path

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery.faults import MOST_LISTED, Faults, counted
from generator.readers.machinery.files import Document, Files
from generator.readers.machinery.framing import NoRows
from generator.readers.machinery.grid import Grid, read_grids
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly.block import Block
from generator.readers.subjects.hourly.elements import ELEMENTS
from generator.readers.subjects.hourly.formats import FORMATS, own_table
from generator.readers.subjects.hourly.screening import screen
from generator.readers.subjects.hourly.station import Series, Station, join

__all__ = ["Series", "Source", "Station", "read_hourly"]

Source = tuple[Path, ReadOptions]


@dataclass(frozen=True)
class _Found:
    format: str
    block: Block

    @property
    def is_named_by_title(self) -> bool:
        """Such a name only describes. It does not part a table from others that give none."""
        return self.format == own_table.FORMAT.name and not self.block.named_in_file


def read_hourly(files: Files, sources: Sequence[Source]) -> list[Station]:
    """A station for each name in the files, folders and ZIPs, in the order met. Files of one name are joined.

    Paths that share one object of options are read as the files of one folder are.
    """
    by_station: dict[str, list[_Found]] = defaultdict(list)
    with Faults() as faults:
        for _, together in groupby(sources, key=lambda source: id(source[1])):
            paths, (options, *_) = zip(*together, strict=True)
            name = files.name(paths[0])
            with faults.catch():
                for found in _choose(_read_source(files, paths, options), options.station, name):
                    by_station[fold(found.block.station)].append(found)
    named = [group for name, group in by_station.items() if name]
    if len(named) == 1 and all(one.is_named_by_title for one in named[0]):
        named[0] += by_station.pop("", [])
    stations = []
    with Faults() as faults:
        for group in by_station.values():
            with faults.catch():
                stations.append(_station(files, group))
    return stations


def _read_source(files: Files, paths: Sequence[Path], options: ReadOptions) -> list[_Found]:
    """A month with no rows yet, among others that have some, is only warned of."""
    found: list[_Found] = []
    empty: list[Problem] = []
    with Faults() as faults:
        for document in chain.from_iterable(map(files.documents, paths)):
            with faults.catch():
                found += _read_document(files, document, options, empty)
    if empty and not found:
        raise InputError(*empty)
    files.warn(*(replace(problem, message="has its headings and no rows, and adds nothing.") for problem in empty))
    accounts = list({id(one.block.account): one.block.account for one in found if one.block.account}.values())
    files.accounts += accounts
    files.warn(*_first_few(warning for account in accounts for warning in account.warnings))
    if accounts:
        files.check_renames(files.name(paths[0]), options, accounts)
    if not (found := [one for one in found if one.block.station or one.block.values]):
        reasons = [warning for account in accounts for warning in account.warnings][:MOST_LISTED]
        message = f"has no column of {', '.join(ELEMENTS)}. Say what each is in `columns`."
        raise InputError(*reasons, Problem(files.name(paths[0]), None, message))
    return found


def _read_document(files: Files, document: Document, options: ReadOptions, empty: list[Problem]) -> list[_Found]:
    """Every sheet that holds hourly data. The others, such as a cover, are passed over with a warning."""
    found, others = [], []
    grids = read_grids(document, options)
    with Faults() as faults:
        for grid in grids:
            with faults.catch():
                try:
                    found += (blocks := _recognise(grid, options))
                    others += [] if blocks else [grid]
                except NoRows as error:
                    empty += error.problems
    if len(others) == len(grids):
        message = (
            f"is in none of the known formats ({', '.join(known.name for known in FORMATS)}). A table of your own "
            "needs headings such as 日時, 風向, 風速(m/s) and NO2(ppm), or `columns` to say what its own stand for."
        )
        raise InputError(Problem(document.name, None, message))
    message = "passed over, as it has no headings of hourly data. Set `sheet` to read one sheet only."
    files.warn(*(Problem(grid.name, None, message) for grid in others))
    return found


def _recognise(grid: Grid, options: ReadOptions) -> list[_Found]:
    for known in FORMATS:
        if blocks := known.read(grid, options):
            return [_Found(known.name, block) for block in blocks]
    return []


def _choose(found: list[_Found], wanted: str | None, source: str) -> list[_Found]:
    """Apply the `station` option, which picks from named stations and names a single unnamed one."""
    if wanted is None:
        return found
    names = dict.fromkeys(one.block.station for one in found if one.block.station)
    is_named = fold(wanted) in map(fold, names)
    if not is_named and (len(names) > 1 or any(one.block.named_in_file for one in found)):
        raise InputError(Problem(source, None, f"has no station {wanted}. {suggest(wanted, names)}", "station"))
    if is_named and len(names) == 1 and all(one.is_named_by_title for one in found):
        is_named = False
    chosen = [one for one in found if not is_named or fold(one.block.station) == fold(wanted)]
    if is_named and (unnamed := [one.block.file for one in found if not one.block.station]):
        message = f"names no station, unlike the files beside it. List it by itself, with `station: {wanted}` if it is."
        raise InputError(Problem(unnamed[0], None, message))
    return [replace(one, block=replace(one.block, station=wanted, named_in_file=True)) for one in chosen]


def _station(files: Files, group: list[_Found]) -> Station:
    blocks = [one.block for one in group]
    station, warnings = join(blocks[0].station, ", ".join(dict.fromkeys(one.format for one in group)), blocks)
    files.warn(*warnings, *screen(station))
    return station


def _first_few(warnings: Iterable[Problem]) -> Iterator[Problem]:
    """Keeps a folder of like files from burying the other warnings."""
    listed = list(warnings)
    yield from listed[:MOST_LISTED]
    if rest := listed[MOST_LISTED:]:
        yield Problem(rest[0].file, None, f"and {counted(len(rest), 'more warning')}, from this file on.")
