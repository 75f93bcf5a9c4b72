"""Which columns the words of a title or a note are about."""

import re
from collections.abc import Iterator, Sequence

from generator.errors import Problem
from generator.readers.machinery.choosing import Use
from generator.readers.machinery.columns import ALWAYS_UNNEEDED, Label
from generator.readers.machinery.faults import quoted
from generator.readers.machinery.headings import column_of, pieces
from generator.readers.machinery.strips import Frame, Remark
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import fold, pattern_for, plain

UNIT_WORD = re.compile(
    r"単位\s*(?:[:=は(】\]]|\s)|(?<![a-z])units?\s*(?:[:=(]|is\b|are\b|of\b|\s(?=\S+$))", re.MULTILINE
)
_JOINING_WORDS = re.compile(r"単位|units?|及び|および|and|[のは:=、,;]")


class Prose:
    """The remarks of one table beside the columns that are read. All text here has been made `plain`."""

    def __init__(self, frame: Frame, uses: Sequence[Use]) -> None:
        self.frame, self.uses = frame, uses
        self.numeric = [use for use in uses if use.has_numbers]
        self.problems: list[Problem] = []
        self._names = {use: pattern_for(name for name in use.column.names if len(name) > 1) for use in uses}
        passed_over = (pieces(entry.heading)[0] for entry in frame.account.columns)
        self._others = pattern_for(filter(self._is_a_quantity, passed_over))

    def _is_a_quantity(self, heading: str) -> bool:
        """Whether a column that is passed over is one that a remark can be about, as 気圧 is and 備考 is not."""
        if fold(heading) in map(fold, ALWAYS_UNNEEDED) or is_summary(heading) or UNIT_WORD.search(plain(heading)):
            return False
        return len(heading) > 1 and not column_of(heading, self.frame.schema)

    def sentences(self) -> Iterator[tuple[Remark, str]]:
        for remark in self.frame.remarks:
            for sentence in re.split(r"。|\.\s", plain(remark.text)):
                yield remark, sentence

    def clauses(self, sentence: str) -> Iterator[str]:
        """Parted at commas, but for those in a list of names."""
        held = ""
        for part in re.split("[、,;]", sentence):
            held += f" {part}"
            if not self.is_only_names(held):
                yield held
                held = ""
        if held:
            yield held

    def name_of(self, use: Use, text: str) -> re.Match[str] | None:
        return self._names[use].search(self._others.sub(" ", text.replace("no.", "")))

    def named_in(self, text: str) -> tuple[Use, ...]:
        """The columns that have numbers and are named. The 時間 of 10分間の時間 is no column of hours."""
        measured = (use for use in self.uses if use.column.unit or not isinstance(use.column, Label))
        return tuple(use for use in measured if self.name_of(use, text))

    def is_about_others(self, text: str) -> bool:
        """Whether words name only columns that are passed over."""
        return bool(self._others.search(text)) and not self.named_in(text)

    def is_about_absent(self, text: str) -> bool:
        """As COは… is, above a table that has no CO."""
        subject, said, _ = text.strip().partition("は")
        column = column_of(re.split(r"[\s:)※]", subject)[-1], self.frame.schema) if said else None
        is_absent = all(use.column is not column for use in self.uses)
        return self.frame.schema.is_value(column) and is_absent and not self.named_in(text)

    def without_names(self, text: str) -> str:
        for pattern in (self._others, *self._names.values()):
            text = pattern.sub("", text)
        return _JOINING_WORDS.sub("", text).strip()

    def is_only_names(self, text: str) -> bool:
        return not fold(self.without_names(text))

    def took(self, remark: Remark, what: str) -> None:
        self.frame.account.took(remark.line, remark.text, what)

    def stop(self, remark: Remark, cause: str, remedy: str) -> None:
        self.problems.append(self.frame.problem(remark.line, doubt_of(remark, cause, remedy)))


def doubt_of(remark: Remark, cause: str, remedy: str) -> str:
    """The message for a remark that stops the read."""
    words = re.split(r'["\\]', remark.text)[0][:24].strip()
    last_resort = f'Only if these words have no bearing on the numbers as written, write `ignore_notes: ["{words}"]`.'
    return " ".join(filter(None, (f"{quoted(remark.text)}: {cause}.", remedy, last_resort)))
