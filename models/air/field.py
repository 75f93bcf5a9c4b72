"""The annual mean of one substance from sources that work in different weather, such as by day and by night."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from models.air.annual import AnnualModel, Crowd, PointSource, Release, summed
from models.air.no2 import ExponentialModel
from models.common.arrays import FloatArray, Floats, Surface, at_heights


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
class CrowdedField(Field):
    """The same sums for thousands of sources that share a few releases. An emission may be negative.

    Every value is read off the tables, to about one part in 100,000. The layers' models differ only in their weather.
    """

    _surfaces: dict[float, Surface] = field(default_factory=dict, init=False, repr=False)

    def at(self, east_m: Floats, north_m: Floats, z_m: Floats) -> FloatArray:
        """The annual mean at points, read off the tables of their heights."""
        return at_heights(super().surface, east_m, north_m, z_m)

    def surface(self, z_m: float) -> Surface:
        """As `Field.surface`, and made once for each height."""
        if z_m not in self._surfaces:
            self._surfaces[z_m] = partial(summed, list(self._across_layers(z_m)))
        return self._surfaces[z_m]

    def _across_layers(self, z_m: float) -> Iterator[Crowd]:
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
            yield Crowd(self.layers[0].model, sum(parts[1:], parts[0]), np.array(sources))
