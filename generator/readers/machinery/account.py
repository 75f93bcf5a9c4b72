"""What was made of every piece of text in a table. `asesu inspect` prints it."""

from dataclasses import dataclass, field

from generator.errors import Problem


@dataclass(frozen=True)
class ColumnEntry:
    """`read_as` is None for a column that is passed over. `because` then says why, and otherwise how it is read."""

    place: str
    heading: str
    read_as: str | None
    unit: str = ""
    because: str = ""


@dataclass
class Account:
    """`notes` hold what was taken from each line of the title and each note, by its line and text."""

    file: str
    layout: list[str] = field(default_factory=list)
    columns: list[ColumnEntry] = field(default_factory=list)
    notes: dict[tuple[int | None, str], list[str]] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)
    renames_met: set[str] = field(default_factory=set)

    def pass_over(self, place: str, heading: str, because: str) -> None:
        self.columns.append(ColumnEntry(place, heading, None, because=because))

    def took(self, line: int | None, text: str, what: str) -> None:
        taken = self.notes.setdefault((line, text), [])
        if what not in taken:
            taken.append(what)
