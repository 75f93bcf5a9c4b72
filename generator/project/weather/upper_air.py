"""`weather.upper_air`: temperature and wind by height."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from generator.project.block import Block, Fault
from generator.project.data_file import DataFile
from generator.project.fields import Prose
from generator.readers.machinery.faults import Faults
from generator.readers.subjects.upper_air import Profiles, read_temperatures, read_winds

if TYPE_CHECKING:
    from generator.project.context import Context


class UpperAir(Block):
    """Upper-air observations (上層気象). Give either table, or both."""

    temperature: DataFile | None = None
    """A table of mean temperature by height."""
    wind: DataFile | None = None
    """A table of mean wind speed, and perhaps the commonest direction, by height."""
    station: Prose | None = None
    """Where they were observed."""
    period: Prose | None = None
    """When they were observed."""
    method: Prose | None = None
    """How they were observed, such as GPSゾンデ."""
    source: Prose | None = None
    """Who observed or published the data."""

    def faults(self, context: "Context") -> Iterator[Fault]:
        if not (self.temperature or self.wind):
            yield Fault(self.input(), "names no table. Add `temperature`, `wind` or both.")

    def read(self, context: "Context") -> dict[str, Profiles]:
        """By the key that names the table."""
        tables = {}
        with Faults() as faults:
            for key, read in (("temperature", read_temperatures), ("wind", read_winds)):
                if table := getattr(self, key):
                    with faults.catch():
                        tables[key] = read(context.files, table.path(context), table)
        return tables
