"""How a reader says what its table holds.

    SCHEMA = Schema(
        Label("machine", ("機械",)),                  # says what a row is about
        Column("nox_g_h", ("NOx",), unit="g/h"),      # holds a value
    )

The machinery finds these in whatever layout the table has.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import fold, pattern_for


@dataclass(frozen=True)
class Qualifier:
    """Words that a heading may add to the name of its column, as a pattern for text made `plain`.

    They change nothing unless they set a `fact`: to `value`, or else to the pattern's first group. `in_notes` is how a
    title or a note says the same. Prose is easily misread, so there it stops the read unless it is `trusted`.
    """

    pattern: str
    fact: str = ""
    value: str = ""
    in_notes: str = ""
    trusted: bool = False

    def value_in(self, found: re.Match[str]) -> str:
        return self.value or next(filter(None, found.groups()), found[0])


@dataclass(frozen=True, eq=False)
class Column:
    """A column that a reader wants. Its key and aliases match in any case, width and punctuation.

    Numbers are converted to `unit`. A table that states none is taken to be in it, unless `needs_unit` says that
    several are in common use. A mean outside `usual` is a warning. A column that `repeats` may stand many times.
    `unit_remedy` is the advice for a wrong unit, where the option `units` is not the way to mend it.
    """

    key: str
    aliases: tuple[str, ...] = ()
    required: bool = True
    unit: str | None = None
    needs_unit: bool = False
    qualifiers: tuple[Qualifier, ...] = ()
    usual: tuple[float, float] | None = None
    repeats: bool = False
    unit_remedy: str = ""

    @property
    def names(self) -> tuple[str, ...]:
        return (self.key, *self.aliases)

    @cached_property
    def name_pattern(self) -> re.Pattern[str]:
        return pattern_for(self.names)


@dataclass(frozen=True, eq=False)
class Label(Column):
    """A column that says what a row is about: a date, a place, a season. A blank in it repeats the label above.

    With `holds`, which knows its values, they may stand across the top; bare numbers do so only from `fewest_bare`
    on. With `in_title`, which finds its values in a line of prose, the title may give it for the whole table.
    Of two columns of this label, the one with the fact and value in `prefer` is read.
    """

    holds: Callable[[str], object] | None = None
    fewest_bare: int = 1
    in_title: Callable[[str], Sequence[str]] | None = None
    is_summary: Callable[[str], bool] = is_summary
    prefer: tuple[str, str] | None = None


ITEM_NAMES = ("項目", "項目名", "測定項目", "調査項目", "観測項目", "要素", "item", "parameter", "variable", "element")
VALUE_NAMES = ("値", "測定値", "観測値", "実測値", "数値", "結果", "測定結果", "濃度", "1時間値", "value", "result")
UNIT_NAMES = ("単位", "unit", "units")
REMARK_NAMES = ("備考", "摘要", "注", "注記", "メモ", "特記事項", "note", "notes", "remarks", "comment")
ALWAYS_UNNEEDED = (*REMARK_NAMES, "no", "no.", "#", "番号", "連番", "index", "曜日", "天候", "天気", "weather", "出典")

FreeHeading = Callable[[str], tuple[Column, Sequence[str]] | None]
"""Reads a heading made of free words: its column, and those words that the machinery must still understand."""


class Schema:
    """The columns of one kind of table, and what else such a table may have.

    `unneeded` are headings that are known and not read. Any other column that holds something is warned of, or only
    listed if the schema is `quiet`. It is refused if, by its heading and cells, `must_be_known` says that passing it
    over could lose a result.
    A long table has a column of `items`, one of `values` and one of `units`.
    Where `rows_may_repeat` their labels, the reader cannot find a total that has none, so such a row is refused.
    Values that nothing names, as under the months of a schedule, are of the column `unnamed`.
    """

    def __init__(
        self,
        *columns: Column,
        unneeded: Sequence[str] = (),
        quiet: bool = False,
        rows_may_repeat: bool = False,
        must_be_known: Callable[[str, Sequence[str]], bool] = lambda heading, cells: False,
        complaint: Callable[[str], str] = lambda heading: "is not a heading that this table is known to have.",
        remedy: str = "",
        items: Sequence[str] = (),
        values: Sequence[str] = (),
        units: Sequence[str] = (),
        unnamed: Column | None = None,
        free_heading: FreeHeading | None = None,
    ) -> None:
        self.columns = columns
        self.labels = tuple(column for column in columns if isinstance(column, Label))
        self.unneeded = frozenset(map(fold, (*ALWAYS_UNNEEDED, *unneeded)))
        self.quiet = quiet
        self.rows_may_repeat = rows_may_repeat
        self.must_be_known = must_be_known
        self.complaint = complaint
        self.remedy = remedy
        self.unnamed = unnamed
        self.free_heading = free_heading
        self.item = Label("item", (*ITEM_NAMES, *items), required=False)
        self.value = Column("value", (*VALUE_NAMES, *values), required=False)
        self.unit = Column("unit", (*UNIT_NAMES, *units), required=False)
        # The reader's own columns come last, so that they keep a name that a long table uses too.
        self.every_column = (self.value, self.item, self.unit, *columns)
        self.by_name = {fold(name): column for column in self.every_column for name in column.names}

    def is_value(self, column: Column | None) -> bool:
        """Whether it is one of the reader's own columns of values."""
        return column not in (None, self.value, self.unit) and not isinstance(column, Label)

    def is_layout(self, column: Column | None) -> bool:
        """Whether it is one of the three columns that make a long table."""
        return column in (self.item, self.value, self.unit)
