"""Accounts of air quality that is not hourly."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from generator.inspection.account import Account, Kind, Settings, one_or_several, spread
from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import Grid
from generator.readers.machinery.table import keys_in
from generator.readers.subjects import samples
from generator.readers.subjects.hourly import Source
from generator.readers.subjects.station_years import StationYear, holds_station_years, read_station_years
from models.air.pollutants import Pollutant, ambient_unit


def _station_years(files: Files, sources: Sequence[Source], settings: Settings) -> Account:
    records = read_station_years(files, sources)
    by_pollutant: dict[Pollutant, list[StationYear]] = defaultdict(list)
    for record in records:
        by_pollutant[record.pollutant].append(record)
    return {
        "format": "annual statistics",
        "station_count": len({record.key[0] for record in records}),
        "fiscal_years": sorted({record.fiscal_year for record in records}),
        "series": {
            pollutant.value: {
                "unit": pollutant.units.ambient,
                "station_years": len(own),
                "with_daily_value": sum(record.daily is not None for record in own),
                **spread(np.array([record.mean for record in own])),
            }
            for pollutant, own in by_pollutant.items()
        },
    }


def _is_samples(grid: Grid, settings: Settings) -> bool:
    return not keys_in(grid, samples.SCHEMA, settings.options).isdisjoint(samples.SUBSTANCES)


def _samples(files: Files, sources: Sequence[Source], settings: Settings) -> Account:
    by_place: dict[str, list[samples.Sample]] = defaultdict(list)
    for sample in samples.read_samples(files, *sources[0]):
        by_place[sample.place].append(sample)
    return one_or_several("sampled results", "stations", {name: _place(name, own) for name, own in by_place.items()})


def _place(name: str, taken: Sequence[samples.Sample]) -> Account:
    """The statistics are of what was detected. The report has a rule of its own for the rest."""
    days = sorted(sample.date.isoformat() for sample in taken if sample.date)
    series = {}
    for key in samples.SUBSTANCES:
        if readings := [sample.readings[key] for sample in taken if key in sample.readings]:
            detected = np.array([reading.value for reading in readings if not reading.below_limit], dtype=float)
            counts = {"samples": len(readings), "below_limit": len(readings) - len(detected)}
            series[key] = {"unit": ambient_unit(key), **counts, **spread(detected)}
    return {"station": name or None, "period": {"first": days[0], "last": days[-1]} if days else None, "series": series}


STATION_YEARS = Kind(lambda grid, settings: holds_station_years(grid, settings.options), _station_years, joins=True)
SAMPLES = Kind(_is_samples, _samples)
