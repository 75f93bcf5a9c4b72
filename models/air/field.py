"""The annual mean of one substance from sources that work in different weather, such as by day and by night."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from models.air.annual import AnnualModel, PointSource, Release
from models.air.no2 import ExponentialModel
from models.common.arrays import FloatArray, Floats, Surface

PAIRS_AT_ONCE = 16_000  # of a source and a point: few enough to stay in the processor's cache


@dataclass(frozen=True)
class Layer:
    """Sources and the weather of their working hours. Their emissions are means over the whole year."""

    model: AnnualModel
    sources: Sequence[PointSource]


@dataclass(frozen=True)
class Field:
    """The sum of its layers, in the unit of their emissions times s/m³. Positions and heights are in m."""

    layers: Sequence[Layer]

    def at(self, east_m: Floats, north_m: Floats, z_m: Floats) -> FloatArray:
        """The annual mean at points, with every formula evaluated in full."""
        parts = [layer.model.concentration(layer.sources, east_m, north_m, z_m) for layer in self.layers]
        return np.sum(parts, axis=0)

    def surface(self, z_m: float) -> Surface:
        """The annual mean at one height as a function of (east, north), for maps and searches."""
        parts = [layer.model.surface(layer.sources, z_m) for layer in self.layers]
        return lambda east_m, north_m: np.sum([part(east_m, north_m) for part in parts], axis=0)

    def oxidised(self, oxidation: ExponentialModel) -> "Field":
        """The NO2 of a field of NOx."""
        return type(self)([Layer(replace(layer.model, oxidation=oxidation), layer.sources) for layer in self.layers])


@dataclass(frozen=True)
class _Crowd:
    """Sources that one table serves. `sources` has a row (east, north, factor on the table) for each."""

    model: AnnualModel
    table: FloatArray
    sources: FloatArray

    def at(self, east_m: FloatArray, north_m: FloatArray) -> FloatArray:
        east, north, factor = self.sources.T
        total, step = np.zeros(len(east_m)), max(1, PAIRS_AT_ONCE // len(factor))
        for start in range(0, len(total), step):
            part = slice(start, start + step)
            dilution = self.model.read_off(self.table, east - east_m[part, None], north - north_m[part, None])
            total[part] = (dilution * factor).sum(axis=1)
        return total


@dataclass(frozen=True)
class CrowdedField(Field):
    """The same sums for thousands of sources that share a few releases. An emission may be negative.

    Every value is read off the tables, to about one part in 100,000. The layers' models differ only in their weather.
    """

    _surfaces: dict[float, Surface] = field(default_factory=dict, init=False, repr=False)

    def at(self, east_m: Floats, north_m: Floats, z_m: Floats) -> FloatArray:
        """The annual mean at points, read off the tables of their heights."""
        east, north, z = np.broadcast_arrays(east_m, north_m, z_m)
        total = np.zeros(z.shape)
        for height in np.unique(z):
            level = z == height
            total[level] = _summed(list(self._by_layer(float(height))), east[level], north[level])
        return total

    def surface(self, z_m: float) -> Surface:
        """As `Field.surface`, and made once for each height."""
        if z_m not in self._surfaces:
            self._surfaces[z_m] = partial(_summed, list(self._across_layers(z_m)))
        return self._surfaces[z_m]

    def _by_layer(self, z_m: float) -> Iterator[_Crowd]:
        for layer in self.layers:
            alike = defaultdict(list)
            for source in layer.sources:
                alike[source.release].append((source.east_m, source.north_m, source.emission))
            for release, sources in alike.items():
                yield _Crowd(layer.model, layer.model.tabulated(release, z_m), np.array(sources))

    def _across_layers(self, z_m: float) -> Iterator[_Crowd]:
        """Places whose emission is divided alike between the layers share a table, so each is visited once."""
        places: dict[tuple[Release, float, float], FloatArray] = defaultdict(lambda: np.zeros(len(self.layers)))
        for index, layer in enumerate(self.layers):
            for source in layer.sources:
                places[source.release, source.east_m, source.north_m][index] += source.emission
        alike = defaultdict(list)
        for (release, east, north), emissions in places.items():
            if size := np.abs(emissions).sum():
                alike[release, tuple((emissions / size).round(10))].append((east, north, size))
        for (release, mix), sources in alike.items():
            parts = [w * layer.model.tabulated(release, z_m) for w, layer in zip(mix, self.layers, strict=True) if w]
            yield _Crowd(self.layers[0].model, sum(parts[1:], parts[0]), np.array(sources))


def _summed(crowds: Sequence[_Crowd], east_m: FloatArray, north_m: FloatArray) -> FloatArray:
    east, north = np.broadcast_arrays(east_m, north_m)
    total = sum((crowd.at(east.ravel(), north.ravel()) for crowd in crowds), np.zeros(east.size))
    return total.reshape(east.shape)
