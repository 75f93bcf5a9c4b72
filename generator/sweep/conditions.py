"""What tells the cases of a sweep apart, in words."""

from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Self

from generator.results.input_tree import is_file
from generator.study.labels import Labels, is_prose
from generator.sweep.cases import Assessed, Ending
from generator.sweep.table import Table
from generator.wording import Wording
from models.common.text import Text


@dataclass(frozen=True)
class Conditions:
    """`values` has a row for each case, with a cell for each of the `names`."""

    names: list[Text]
    values: list[list[Text]]

    @classmethod
    def of(cls, table: Table, words: Wording) -> Self:
        labels = Labels(words, [ending.results.inputs for ending in table.assessed.values()])
        names = [labels.name(key) if key else words["sweep.file"] for key in table.settings[0]]
        values = [
            [_value(key, written, ending, words) for key, written in setting.items()]
            for setting, ending in zip(table.settings, table.endings, strict=True)
        ]
        return cls(names, values)


def _value(key: str, written: str, ending: Ending, words: Wording) -> Text:
    """As the case read it. A file goes by its name, which is all that tells it from the others."""
    if not isinstance(ending, Assessed):
        return Text.of(written)
    labels = Labels(words, [ending.results.inputs])
    item = labels.stored(key)
    if not key or is_file(item) or key.endswith(".file"):
        return Text.of(str(PurePosixPath(written).with_suffix("")))
    is_cut_short = isinstance(item, list | dict) and not is_prose(item)  # and two cases might then read the same
    return Text.of(written) if is_cut_short or (item is None and written != "null") else labels.value(key, item)
