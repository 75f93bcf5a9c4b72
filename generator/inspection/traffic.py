"""Accounts of traffic counts."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from generator.errors import InputError, Problem
from generator.inspection.account import Account, Kind, Settings, one_or_several, spread, tidy
from generator.readers.machinery.files import Files
from generator.readers.subjects.hourly import Source
from generator.readers.subjects.traffic import traffic_grid
from generator.readers.subjects.traffic.census import census_rows, is_census, read_section, why_no_section
from generator.readers.subjects.traffic.counts import read_counts
from generator.readers.subjects.traffic.layout import is_count
from models.traffic.counts import DAYTIME, WHOLE_DAY, Traffic


def _census(files: Files, sources: Sequence[Source], settings: Settings) -> Account:
    path, options = sources[0]
    rows = census_rows(files, traffic_grid(files, path, options, settings.vocabulary), options)
    if chosen := settings.census:
        if chosen not in rows:
            raise InputError(Problem(files.name(path), None, why_no_section(rows, *chosen), "census"))
        rows = {chosen: rows[chosen]}
    sections = {key: read_section(own) for key, own in rows.items()}
    if len(sections) == 1:
        (((code, number), section),) = sections.items()
        about = {"code": code, "section": number, "basis": section.basis.value, "observed_on": section.observed_on}
        return {"format": "road census", **about, **_traffic(section.traffic)}
    return {
        "format": "road census",
        "sections": len(sections),
        "by_code": dict(Counter(str(code) for code, _ in sections)),
        "by_hours_counted": dict(Counter(str(len(one.traffic.counted_hours)) for one in sections.values())),
        "by_basis": dict(Counter(one.basis.value for one in sections.values())),
    }


def _counts(files: Files, sources: Sequence[Source], settings: Settings) -> Account:
    path, options = sources[0]
    counts = read_counts(files, traffic_grid(files, path, options, settings.vocabulary), options, settings.vocabulary)
    return one_or_several("traffic count", "counts", {", ".join(one.tags): _traffic(one.traffic) for one in counts})


def _traffic(traffic: Traffic) -> Account:
    series = {}
    for vehicle in traffic.classes:
        hourly = traffic.hourly((vehicle,))
        series[vehicle.value] = {
            "unit": "vehicles/h",
            "valid_hours": int(np.isfinite(hourly).sum()),
            **spread(hourly),
            "daytime": tidy(traffic.total(DAYTIME, (vehicle,))),
            "daily": tidy(traffic.total(WHOLE_DAY, (vehicle,))),
        }
    if traffic.speeds_km_h is not None:
        speeds = np.array([traffic.mean_speed_km_h((hour,)) for hour in WHOLE_DAY])
        known = {"unit": "km/h", "valid_hours": int(np.isfinite(speeds).sum())}
        series["speed"] = known | spread(speeds) | {"mean": tidy(traffic.mean_speed_km_h())}
    return {
        "directions": list(traffic.directions),
        "peak_hour": traffic.peak_hour,
        "unknown_hours": [hour for hour in WHOLE_DAY if math.isnan(traffic.total((hour,)))],
        "series": series,
    }


CENSUS = Kind(lambda grid, settings: is_census(grid), _census)
COUNTS = Kind(lambda grid, settings: is_count(grid, settings.options, settings.vocabulary), _counts)
