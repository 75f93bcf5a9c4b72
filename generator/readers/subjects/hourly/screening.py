"""What is odd about a station's record. It is reported, and the record is left as it is."""

from collections.abc import Iterator

import numpy as np

from generator.errors import Problem
from generator.readers.machinery.faults import counted
from generator.readers.machinery.table import implausible
from generator.readers.subjects.hourly.elements import ELEMENTS, POLLUTANTS, WIND_DIRECTION, WIND_SPEED
from generator.readers.subjects.hourly.station import Station, spell_hour
from generator.readers.subjects.hourly.values import FEWEST_TO_JUDGE
from models.common.arrays import IntArray
from models.weather.frequency import has_wind_record, is_calm

MOST_OF_A_KIND = 5
OUTAGE_FROM_ROWS = 24  # longer than the night, when solar radiation and cloud are blank by design
PAUSE_FROM_HOURS = 32 * 24  # longer than a forgotten month
HOUR = np.timedelta64(1, "h")


def screen(station: Station) -> list[Problem]:
    return [*_gaps(station), *_outages(station), *_spikes(station), *_means(station), *_incomplete_wind(station)]


def _gaps(station: Station) -> Iterator[Problem]:
    """The longest runs of hours that no file has a row for, and a count of the rest."""
    times = station.hour_ending
    absent = np.diff(times) // HOUR - 1
    if any(element.name in station.series for element in POLLUTANTS) and absent.sum() > 2 * len(times):
        absent[absent >= PAUSE_FROM_HOURS] = 0  # Air is surveyed in seasonal campaigns, with pauses by design.
    longest_first = np.argsort(-absent, kind="stable")[: np.count_nonzero(absent)]
    for before in sorted(longest_first[:MOST_OF_A_KIND]):
        start = spell_hour(times[before] + HOUR)
        yield station.problem(before + 1, f"no rows for {counted(absent[before], 'hour')} before this, from {start}.")
    if (rest := longest_first[MOST_OF_A_KIND:]).size:
        message = f"and {counted(len(rest), 'more gap')} of {counted(absent[rest].sum(), 'hour')} in all, from here."
        yield station.problem(rest.min() + 1, message)


def _outages(station: Station) -> Iterator[Problem]:
    """The longest run of rows without one element, as when a month's file of that element was forgotten."""
    for name, series in station.series.items():
        filled = np.flatnonzero(np.isfinite(series.values) | (station.calm & (name == WIND_DIRECTION.name)))
        edges = np.concatenate([[-1], filled, [len(series.values)]])
        blanks = np.diff(edges) - 1
        if filled.size and blanks.max() >= OUTAGE_FROM_ROWS:
            start = edges[blanks.argmax()] + 1
            message = f"no value for {counted(blanks.max(), 'hour')} from {spell_hour(station.hour_ending[start])}."
            yield station.problem(start, message, name)


def spikes_in(station: Station, name: str) -> IntArray:
    """The hours whose value is far above, or far below, both neighbours, or is higher than is ever credible."""
    element, values = ELEMENTS[name], station.values(name)
    steps = np.where(np.diff(station.hour_ending) == HOUR, np.diff(values), np.nan)
    into, out_of = steps[:-1], steps[1:]
    found = values > element.suspect
    found[1:-1] |= (into * out_of < 0) & (np.minimum(abs(into), abs(out_of)) > element.spike)
    return np.flatnonzero(found)


def _spikes(station: Station) -> Iterator[Problem]:
    for name, series in station.series.items():
        spikes = spikes_in(station, name)
        for index in spikes[:MOST_OF_A_KIND]:
            value = series.values[index]
            if value > ELEMENTS[name].suspect:
                where = f"at {spell_hour(station.hour_ending[index])}"
            else:
                where = f"between {series.values[index - 1]:g} and {series.values[index + 1]:g}"
            yield station.problem(index, f"{value:g} {series.unit} {where} is a spike. It is used: check it.", name)
        if (rest := spikes[MOST_OF_A_KIND:]).size:
            yield station.problem(rest[0], f"and {counted(len(rest), 'more spike')}, from here.", name)


def _means(station: Station) -> Iterator[Problem]:
    """Spikes are left out here, being named by themselves."""
    for name, series in station.series.items():
        values = np.delete(series.values, spikes_in(station, name)[:MOST_OF_A_KIND])
        known = values[np.isfinite(values)]
        if known.size >= FEWEST_TO_JUDGE and (message := implausible(ELEMENTS[name].column, float(known.mean()))):
            yield Problem(station.origin(int(np.isfinite(series.values).argmax()), name)[0], None, message, name)
        if len(series.heights_m) > 1:
            heights = " and ".join(f"{height:g}" for height in series.heights_m)
            yield station.problem(0, f"joins files that measure it at {heights} m. Keep to one height.", name)


def _incomplete_wind(station: Station) -> Iterator[Problem]:
    """Hours that tell something of the wind but too little to count. Losing calms this way understates pollution."""
    if not {WIND_SPEED.name, WIND_DIRECTION.name} <= station.series.keys():
        return
    speed, direction = station.values(WIND_SPEED.name), station.values(WIND_DIRECTION.name)
    halves = ~station.calm & ~has_wind_record(speed, direction) & (np.isfinite(speed) | np.isfinite(direction))
    for hours, cause in (
        (station.calm & np.isnan(speed), "marked calm but with no speed"),
        (station.calm & np.isfinite(speed) & ~is_calm(speed), "marked calm but with a speed above a calm's"),
        (halves, "with only one of speed and direction"),
    ):
        if hours.any():
            message = f"{counted(hours.sum(), 'hour')} {cause}, from here, cannot count as wind. Complete the rows."
            yield station.problem(int(hours.argmax()), message, WIND_SPEED.name)
