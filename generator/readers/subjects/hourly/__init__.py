"""Hourly records in any format that is registered in `formats`."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.errors import InputError, Problem, suggest
from generator.readers.machinery.faults import MOST_LISTED, Faults, counted
from generator.readers.machinery.files import Document, Files
from generator.readers.machinery.grid import Grid, read_grids
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.text import fold
from generator.readers.subjects.hourly.block import Block
from generator.readers.subjects.hourly.formats import FORMATS
from generator.readers.subjects.hourly.screening import screen
from generator.readers.subjects.hourly.station import Series, Station, join

__all__ = ["Series", "Source", "Station", "read_hourly"]

Source = tuple[Path, ReadOptions]


@dataclass(frozen=True)
class _Found:
    format: str
    block: Block


def read_hourly(files: Files, sources: Sequence[Source]) -> list[Station]:
    """A station for each name in the files, folders and ZIPs, in the order met. Files of one name are joined."""
    by_station: dict[str, list[_Found]] = defaultdict(list)
    with Faults() as faults:
        for path, options in sources:
            with faults.catch():
                for found in _choose(_read_source(files, path, options), options.station, files.name(path)):
                    by_station[fold(found.block.station)].append(found)
    stations = []
    with Faults() as faults:
        for group in by_station.values():
            with faults.catch():
                stations.append(_station(files, group))
    return stations


def _read_source(files: Files, path: Path, options: ReadOptions) -> list[_Found]:
    found: list[_Found] = []
    with Faults() as faults:
        for document in files.documents(path):
            with faults.catch():
                found += _read_document(files, document, options)
    return found


def _read_document(files: Files, document: Document, options: ReadOptions) -> list[_Found]:
    """Every sheet that holds hourly data. The others, such as a cover, are passed over with a warning."""
    sheets = [(grid, _recognise(grid, options)) for grid in read_grids(document, options)]
    if not any(found for _, found in sheets):
        message = (
            f"is in none of the known formats ({', '.join(known.name for known in FORMATS)}). "
            "A table of your own needs headings such as 日時, 風向, 風速(m/s) and NO2(ppm), or datetime and wind_speed."
        )
        raise InputError(Problem(document.name, None, message))
    message = "passed over, as it has no headings of hourly data. Set `sheet` to read one sheet only."
    files.warn(*(Problem(grid.name, None, message) for grid, found in sheets if not found))
    return [one for _, found in sheets for one in found]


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
    chosen = [one for one in found if not is_named or fold(one.block.station) == fold(wanted)]
    if is_named and (unnamed := [one.block.file for one in found if not one.block.station]):
        message = f"names no station, unlike the files beside it. List it by itself, with `station: {wanted}` if it is."
        raise InputError(Problem(unnamed[0], None, message))
    return [replace(one, block=replace(one.block, station=wanted)) for one in chosen]


def _station(files: Files, group: list[_Found]) -> Station:
    blocks = [one.block for one in group]
    station, warnings = join(blocks[0].station, ", ".join(dict.fromkeys(one.format for one in group)), blocks)
    files.warn(*_first_few(warning for block in blocks for warning in block.warnings), *warnings, *screen(station))
    return station


def _first_few(warnings: Iterable[Problem]) -> Iterator[Problem]:
    """Keeps a folder of like files from burying the other warnings."""
    listed = list(warnings)
    yield from listed[:MOST_LISTED]
    if rest := listed[MOST_LISTED:]:
        yield Problem(rest[0].file, None, f"and {counted(len(rest), 'more warning')}, from this file on.")
