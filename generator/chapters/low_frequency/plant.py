"""Low-frequency sound from the plant, at the receptors and over a map."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from generator.chapters.activity import expect
from generator.chapters.low_frequency.schema import LowFrequencyPlant, LowFrequencyReceptor, LowFrequencySource
from generator.chapters.low_frequency.spectrum import Spectrum, record_spectrum, set_against_references
from generator.chapters.maps import map_content
from generator.project.context import Context
from generator.results.recorder import Scope, Source
from generator.results.records import Level, Value
from models.acoustics.levels import energy_sum_db, level_db
from models.acoustics.low_frequency import NEAREST_M, spreading_db
from models.common.arrays import FloatArray
from models.geometry.outside import highest_outside
from models.site.receptor_height import GROUND_LEVEL_M

DECAY = ("low_frequency_decay",)
PLACE = ("east_m", "north_m", "height_m")


@dataclass(frozen=True)
class Emitter:
    """A source with the power levels of one of its units."""

    source: LowFrequencySource
    power: Spectrum

    def loss_db(self, distance_m: FloatArray | float) -> FloatArray:
        """From the power level of one unit to the level that all give."""
        return spreading_db(distance_m) - level_db(self.source.count)


def assess_plant(
    context: Context,
    section: Scope,
    plant: LowFrequencyPlant,
    receptors: Sequence[LowFrequencyReceptor],
    present: Mapping[str, Spectrum],
) -> None:
    expect(section, plant, "spectra_source")
    emitters = [_emitter(context, section, plant, source) for source in sorted(plant.sources, key=lambda s: s.id)]
    reached = [
        _predict(context, section.at("receptors").at(receptor), emitters, receptor, present) for receptor in receptors
    ]
    if any(reached):
        expect(section, plant, "response")
    _map(context, section, plant, emitters, receptors)


def _emitter(context: Context, section: Scope, plant: LowFrequencyPlant, source: LowFrequencySource) -> Emitter:
    power = context.read(plant)[source.id] + (spreading_db(source.measured_at_m) if source.measured_at_m else 0)
    uses: list[Source] = [plant.input("spectra"), *source.inputs("levels", "measured_at_m")]
    at = section.at("sources").at(source).at("power")
    return Emitter(source, record_spectrum(at, context.tables, power, lambda _: uses, DECAY))


def _distance(at: Scope, source: LowFrequencySource, receptor: LowFrequencyReceptor) -> Value:
    metres = math.dist((*source.position, source.height_m), (*receptor.position, receptor.height_m))
    uses = [*source.inputs(*PLACE), *receptor.inputs(*PLACE)]
    distance = at.at("sources").at(source).add("distance", metres, "m", 0, uses=uses)
    if metres < (source.measured_at_m or NEAREST_M):
        at.out_of_range(*DECAY, distance.name)
    return distance


def _predict(
    context: Context,
    at: Scope,
    emitters: list[Emitter],
    receptor: LowFrequencyReceptor,
    present: Mapping[str, Spectrum],
) -> bool:
    """Whether the future level reaches a reference value."""
    tables, before = context.tables, present[receptor.background or receptor.id]
    distances = [_distance(at, emitter.source, receptor) for emitter in emitters]
    arriving = [e.power.levels_db - e.loss_db(r.value) for e, r in zip(emitters, distances, strict=True)]
    on_the_way: list[Source] = [*distances, *(emitter.source.input("count") for emitter in emitters)]
    added = record_spectrum(
        at.at("contribution"),
        tables,
        energy_sum_db(arriving, axis=0),
        lambda band: [*(emitter.power.bands[band] for emitter in emitters), *on_the_way],
        DECAY,
    )
    total = record_spectrum(
        at.at("total"),
        tables,
        energy_sum_db([before.levels_db, added.levels_db], axis=0),
        lambda band: [before.bands[band], added.bands[band], receptor.input("background")],
        DECAY,
    )
    at.add("increase", total.g.value - before.g.value, "dB", 1, formula="L - B", terms={"L": total.g, "B": before.g})
    return set_against_references(at.at("total"), tables, total, receptor.label)


def _map(
    context: Context,
    section: Scope,
    plant: LowFrequencyPlant,
    emitters: list[Emitter],
    receptors: Sequence[LowFrequencyReceptor],
) -> None:
    """The G-weighted contribution, and its maximum on or beyond the boundary of the site."""

    def surface(east: FloatArray, north: FloatArray) -> FloatArray:
        def level(emitter: Emitter) -> FloatArray:
            source = emitter.source
            across = np.hypot(east - source.east_m, north - source.north_m)
            return emitter.power.g.value - emitter.loss_db(np.hypot(across, source.height_m - GROUND_LEVEL_M))

        return energy_sum_db([level(emitter) for emitter in emitters], axis=0)

    site = context.project.site
    placed = [at for emitter in emitters for at in emitter.source.inputs(*PLACE, "count")]
    uses: list[Source] = [*(emitter.power.g for emitter in emitters), *placed]
    grid = plant.map.grid(
        [e.source.position for e in emitters], [*(r.position for r in receptors), *(site.boundary if site else ())]
    )
    if site:
        uses.append(site.input("boundary"))
        peak, top = highest_outside(surface, site.boundary), section.at("max")
        for key, number, unit, decimals in (
            ("g", peak.value, "dB", 1),
            ("east", peak.east_m, "m", 0),
            ("north", peak.north_m, "m", 0),
        ):
            top.add(key, number, unit, decimals, methods=DECAY, uses=uses)
        if not grid.holds(peak.east_m, peak.north_m):
            section.find(Level.WARNING, "maximum_off_map", key=plant.map.input("half_width_m").path)
    framing = [plant.input("map"), *(at for receptor in receptors for at in receptor.inputs("east_m", "north_m"))]
    section.dataset("map", map_content(grid, grid.sample(surface), "dB"), [*uses, *framing])
