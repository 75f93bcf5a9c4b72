"""A spectrum as results, and how it stands to the reference values (参照値).

Those are neither limits nor targets, so nothing here is a comparison and nothing has a verdict.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from generator.results.printing import number_in
from generator.results.recorder import Scope, Source, step
from generator.results.records import Level, Value
from models.acoustics.levels import energy_sum_db
from models.acoustics.low_frequency import BANDS_HZ, by_band, g_weighted_db
from models.common.arrays import FloatArray
from models.common.tables import Tables
from models.common.text import Text

REFERENCES = ("rattle", "discomfort")


@dataclass(frozen=True)
class Spectrum:
    bands: dict[float, Value]
    g: Value

    @property
    def levels_db(self) -> list[float]:
        return [level.value for level in self.bands.values()]


def band_name(band_hz: float) -> Text:
    return Text(f"{band_hz:g}Hz", f"{band_hz:g} Hz")


def record_spectrum(
    at: Scope, tables: Tables, levels_db: FloatArray, uses: Callable[[float], list[Source]], methods: Sequence[str] = ()
) -> Spectrum:
    """`uses` gives what a band comes from."""
    bands = {
        band: at.at("bands").add(step(band), level, "dB", 1, name=band_name(band), methods=methods, uses=uses(band))
        for band, level in zip(BANDS_HZ, levels_db, strict=True)
    }
    at.add("flat", float(energy_sum_db(levels_db)), "dB", 1, uses=bands.values())
    g = at.add("g", float(g_weighted_db(levels_db, tables)), "dB", 1, methods=["g_weighting"], uses=bands.values())
    return Spectrum(bands, g)


def set_against_references(at: Scope, tables: Tables, spectrum: Spectrum, place: Text) -> bool:
    """Record how near each reference comes, and return whether any is reached. Levels count as they are printed."""
    reached: dict[str, list[float] | list[str]] = {}
    differences = []
    for kind in REFERENCES:
        table, here = f"{kind}_reference", at.at(kind)
        references = by_band(table, tables)
        over = {band: spectrum.bands[band].value - reference for band, reference in references.items()}
        nearest, levels = max(over, key=over.__getitem__), [spectrum.bands[band] for band in references]
        here.add("band", nearest, "Hz", None, methods=[table], uses=levels)
        differences.append(here.add("difference", over[nearest], "dB", 1, methods=[table], uses=levels))
        reached[kind] = bands = [band for band, level in references.items() if _reaches(spectrum.bands[band], level)]
        if bands:
            _note(at, place, Text.join(map(band_name, bands), "、", ", "), kind)
    g, of_g = spectrum.g, {str(row["kind"]): float(row["level_db"]) for row in tables["g_reference"]}
    for kind, level in of_g.items():
        here = at.at(f"g_{kind}")
        differences.append(here.add("difference", g.value - level, "dB", 1, methods=["g_reference"], uses=[g]))
    reached["g"] = kinds = [kind for kind, level in of_g.items() if _reaches(g, level)]
    for kind in kinds:
        _note(at, place, at.recorder.words["low_frequency.g"], kind)
    at.dataset("reached", reached, differences)
    return any(reached.values())


def _reaches(level: Value, reference_db: float) -> bool:
    return float(number_in(level.printed)) >= reference_db


def _note(at: Scope, place: Text, what: Text, kind: str) -> None:
    reference = at.recorder.words[f"low_frequency.{kind}"]
    at.find(Level.WARNING, "reference_reached", place=place, what=what, reference=reference)
