"""What the user can say about a file that the file does not say itself."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Literal

Encoding = Literal["utf-8", "cp932", "euc-jp", "cp1252"]
DecimalMark = Literal["point", "comma"]
DateOrder = Literal["ymd", "dmy", "mdy"]
HourLabel = Literal["end", "start"]
DirectionCoding = Literal["degrees", "north_is_16", "north_is_1", "north_is_0", "tens_of_degrees"]


@dataclass(frozen=True)
class ReadOptions:
    """Each field is a key of the project file, written beside the path. None is needed for a file that is clear."""

    sheet: str | None = None
    """The sheet of a workbook."""
    encoding: Encoding | None = None
    """The encoding of a text file that has no byte-order mark."""
    station: str | None = None
    """The station to take from files that name theirs, or the name to give to files that do not."""
    hour_label: HourLabel | None = None
    """Whether a time in the user's own hourly table is the end or the start of its hour."""
    direction_coding: DirectionCoding | None = None
    """What a number in a direction column means."""
    date_order: DateOrder | None = None
    """How to read a date such as 04/05/2024."""
    decimal_mark: DecimalMark | None = None
    """How to read a number such as 1,234."""
    units: Mapping[str, str] = field(default_factory=dict)
    """The unit of each column whose heading gives none, by the column's key or heading."""
    missing: tuple[str | float, ...] = ()
    """Codes that stand for no value, such as 9999."""
    columns: Mapping[str | int, str | int] = field(default_factory=dict)
    """What a column is, by its heading or as `column D`: a heading that is understood, or `ignore`."""
    ignore_notes: tuple[str, ...] = ()
    """Words of a title or a note that has no bearing on the numbers."""

    def but(self, **changes: Any) -> "ReadOptions":
        """A copy with some options changed."""
        return ReadOptions(**{option.name: getattr(self, option.name) for option in fields(ReadOptions)} | changes)


NO_OPTIONS = ReadOptions()
