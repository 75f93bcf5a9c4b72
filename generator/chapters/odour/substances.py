"""The odour index and the 22 specified substances (特定悪臭物質), in the order of the law."""

from generator.readers.subjects.laboratory import Analyte
from models.common.text import Text
from models.odour.odour import Substance


def _analyte(substance: Substance) -> Analyte:
    english = substance.removeprefix("n_").replace("_", " ")  # at the head of a cell, N- would mean nitrogen
    return Analyte(substance.value, Text(substance.japanese, english), "ppm", (english.replace("sulph", "sulf"),))


INDEX = Analyte("index", Text("臭気指数", "odour index"), "", ("odor index",))
ANALYTES = {analyte.key: analyte for analyte in (INDEX, *map(_analyte, Substance))}
