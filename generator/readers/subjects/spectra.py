"""Unweighted one-third-octave levels from 1 to 80 Hz: a row for each band, and a column for each spectrum.

frequency_hz,L1,L2
1,58.2,55.0
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from generator.errors import InputError, Problem
from generator.readers.machinery.cells import Notation
from generator.readers.machinery.columns import Column, Label, Schema
from generator.readers.machinery.files import Files
from generator.readers.machinery.options import ReadOptions
from generator.readers.machinery.qualifiers import another_quantity, harmless
from generator.readers.machinery.rows import Row, collect, read_rows
from generator.readers.machinery.summaries import is_summary
from generator.readers.machinery.text import fold
from models.acoustics.low_frequency import BANDS_HZ
from models.common.arrays import FloatArray

FREQUENCY = Label(
    "frequency_hz",
    ("frequency", "band_hz", "band", "周波数", "中心周波数", "Hz"),
    unit="Hz",
    qualifiers=(harmless("1/3\\s*(?:オクターブ|oct(?:ave)?)(?:バンド)?"),),
    holds=lambda text: Notation(decimal_mark=None, unit="Hz").number(text) in BANDS_HZ,
    fewest_bare=len(BANDS_HZ),
    is_summary=lambda text: is_summary(text) or fold(text) in ("ap", "oa", "o.a.", "allpass", "overall"),
)
_WEIGHTED = r"[ac]\s*特性|db\s*\(?[acg]\)?(?![a-z])|[ac][ -]weight"
_OF_A_LEVEL = (
    another_quantity(f"{_WEIGHTED}|g特性", in_notes=_WEIGHTED),
    harmless("平坦特性|z特性|音圧レベル|パワーレベル|flat"),
)
LOUDEST_DB = 200


def read_spectra(files: Files, path: Path, options: ReadOptions, names: Sequence[str]) -> dict[str, FloatArray]:
    """The columns of these names, each in the order of `BANDS_HZ`."""
    levels: dict[float, list[float]] = {}

    def take(row: Row) -> None:
        band = row.number(FREQUENCY.key)
        found = [row.number(name, at_least=0, at_most=LOUDEST_DB) for name in names]
        if band not in BANDS_HZ:
            message = "is not a one-third-octave band from 1 to 80 Hz. Give its nominal centre, or remove the row."
            raise InputError(row.problem(FREQUENCY.key, message))
        if levels.setdefault(band, found) is not found:
            raise InputError(row.problem(FREQUENCY.key, "repeats an earlier row. Keep one."))

    # One file may serve several places, each of which reads its own spectra.
    schema = Schema(FREQUENCY, *(Column(name, unit="dB", qualifiers=_OF_A_LEVEL) for name in names), quiet=True)
    collect(read_rows(files, path, schema, options), take)
    if lacking := ", ".join(f"{band:g}" for band in BANDS_HZ if band not in levels):
        raise InputError(Problem(files.name(path), None, f"has no row for {lacking} Hz. Give every band."))
    return dict(zip(names, np.array([levels[band] for band in BANDS_HZ]).T, strict=True))
