"""From an inventory to a field of concentration: points for its places, and the weather of each time band."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from generator.chapters.air.airport.inventory import Emission, Place
from generator.chapters.air.airport.schema import Airport
from generator.chapters.air.airport.totals import band_name, step, term
from generator.chapters.air.annual_means import Emitted
from generator.chapters.air.weather.assess import STABILITY_GROUPS, joint_frequency
from generator.chapters.air.weather.day_and_night import divided_table
from generator.project.context import Context
from generator.results.recorder import Scope, Source
from models.air.aircraft import mean_rate
from models.air.annual import AnnualModel, PointSource, Release
from models.air.field import CrowdedField, Layer
from models.air.pollutants import Pollutant
from models.air.shapes import Spot
from models.traffic.airfield import TimeBand
from models.weather import time_bands
from models.weather.frequency import JointFrequency


class Dispersion:
    """Records the weather of each band as `<section>.weather.bands.<band>`."""

    def __init__(self, context: Context, section: Scope, airport: Airport, bands: Iterable[TimeBand]) -> None:
        assert context.project.weather
        self.context, self.airport, self.weather = context, airport, context.project.weather
        self.scope, self.climate = step(section, "weather"), context.read(self.weather)
        self.uses: list[Source] = [joint_frequency(section)]
        self._table: JointFrequency | None = None
        if not self.climate.hours:
            self._table, neutral_by_day = divided_table(context, self.scope)
            self.uses.append(neutral_by_day)
        self._models = {band: self._model(band) for band in sorted(bands)}
        self._spots: dict[tuple[Place, float], list[Spot]] = {}

    def field(
        self, pollutant: Pollutant, emissions: Sequence[Emission], less: Sequence[Emission] = (), *, finer: int = 1
    ) -> CrowdedField:
        """The emissions are subtracted before they are dispersed, so what does not change gives exactly nothing."""
        grams: dict[tuple[TimeBand, Place], list[float]] = defaultdict(list)
        for sign, inventory in ((1, emissions), (-1, less)):
            for emission in inventory:
                for band, amount in emission.grams.items() if emission.pollutant is pollutant else ():
                    grams[band, emission.place].append(sign * amount)
        sources: dict[TimeBand, list[PointSource]] = defaultdict(list)
        for (band, place), parts in grams.items():
            if rate := mean_rate(pollutant, math.fsum(parts)):
                sources[band] += [
                    PointSource(spot.east_m, spot.north_m, Release(spot.height_m, place.heat_j_s), rate * spot.share)
                    for spot in self._laid(place, self.airport.spacing_m / finer)
                ]
        return CrowdedField([Layer(self._models[band], sources[band]) for band in sorted(sources)])

    def emitted(self, pollutant: Pollutant, emissions: Sequence[Emission], less: Sequence[Emission] = ()) -> Emitted:
        airport, own = self.airport, [emission for emission in (*emissions, *less) if emission.pollutant is pollutant]
        methods = [*airport.dispersion_methods, "airport_sources", "airport_difference"]
        if airport.boilers:
            methods += ["concawe", "briggs", *(() if airport.plume_in_weak_wind else ("weak_wind_rise",))]
        uses = [source for emission in own for source in (*emission.uses, *emission.timing, *emission.place.uses)]
        return Emitted(
            self.field(pollutant, emissions, less),
            (*methods, *(method for emission in own for method in emission.methods)),
            [*uses, *self.uses, *airport.dispersion_inputs, airport.input("spacing_m")],
        )

    def _laid(self, place: Place, spacing_m: float) -> list[Spot]:
        if (place, spacing_m) not in self._spots:
            self._spots[place, spacing_m] = place.shape.spots(spacing_m)
        return self._spots[place, spacing_m]

    def _model(self, band: TimeBand) -> AnnualModel:
        frequency, hours = None, self.climate.hours
        if self._table:
            frequency = time_bands.estimated_for(self._table, band.hours)
        elif hours and (among := hours.classed & time_bands.within(hours.weather.hour_ending, band.hours)).any():
            frequency = hours.joint_frequency(among)
        if not frequency:
            message = f"holds no weather for the hours {band}, when the airport emits. Give weather of the whole day."
            raise self.context.error(self.weather.input(), message)
        at = step(self.scope, "bands").at(str(band), band_name(self.scope, band))
        conditions = list(frequency.conditions())
        for key, classes in STABILITY_GROUPS.items():
            share = math.fsum(c.shares.sum() for c in conditions if c.stability in classes)
            at.add(key, 100 * share, "%", 1, name=self.context.words[f"group.{key}"], uses=self.uses)
        at.add("calm", 100 * frequency.calm.sum(), "%", 1, name=term(at, "calm"), uses=self.uses)
        return self.airport.annual_model(frequency, self.weather.anemometer_height_m, self.context.tables)
