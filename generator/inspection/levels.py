"""Accounts of a day of noise or vibration."""

import re
from collections.abc import Sequence

import numpy as np

from generator.inspection.account import Account, Kind, Settings, spread, tidy
from generator.readers.machinery.columns import Schema
from generator.readers.machinery.files import Files
from generator.readers.machinery.grid import Grid, read_grids
from generator.readers.machinery.table import keys_in
from generator.readers.subjects.hourly import Source
from generator.readers.subjects.levels import HOUR, NOISE, VIBRATION, read_levels
from models.acoustics.levels import energy_mean_db


def _schema_of(grid: Grid, settings: Settings) -> Schema | None:
    """A project says which a table holds. Here it is noise if it has an LAeq and no word of vibration."""
    is_vibration = any(re.search("振動|(?i:^lv)", cell) for row in grid.top for cell in row)
    for schema in (VIBRATION,) if is_vibration else (NOISE, VIBRATION):
        if keys_in(grid, schema, settings.options) >= {HOUR.key, schema.columns[1].key}:
            return schema
    return None


def _levels(files: Files, sources: Sequence[Source], settings: Settings) -> Account:
    path, options = sources[0]
    schemas = (_schema_of(grid, settings) for grid in read_grids(next(files.documents(path)), options))
    schema = next(filter(None, schemas))
    series = {}
    for key, hourly in read_levels(files, path, schema, options).items():
        below = sum(reading.below_limit for reading in hourly.values())
        levels = np.array([reading.value for reading in hourly.values()], float)
        series[key] = {"unit": "dB", "valid_hours": len(hourly), **spread(levels), "below_limit": below}
        if key == "LAeq":
            series[key]["mean"] = tidy(float(energy_mean_db(levels)))
    return {"format": "noise levels" if schema is NOISE else "vibration levels", "series": series}


LEVELS = Kind(_schema_of, _levels)
