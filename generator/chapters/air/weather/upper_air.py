"""Temperature and wind by height, with the temperature gradients and the inversions."""

from itertools import pairwise
from typing import Any

from generator.chapters.activity import expect
from generator.project.block import Input
from generator.project.context import Context
from generator.project.weather.upper_air import UpperAir
from generator.readers.subjects.upper_air import SEASONS, TIMES, Profiles
from generator.results.recorder import Scope, step
from generator.results.records import Value
from models.common.rounding import decimals_in
from models.common.text import Text
from models.geometry.compass import POINTS, sector_of
from models.weather.upper_air import Profile, gradient_c_100m, inversions

UNITS = {"temperature": "°C", "wind": "m/s"}
MOST_DECIMALS = 2


def record_upper_air(context: Context, weather: Scope, block: UpperAir) -> None:
    """Values go under `SEASON.QUANTITY.TIME`, and the dataset `profiles` says which there are."""
    scope, tables = weather.at("upper_air"), context.read(block)
    expect(scope, block, "station", "period", "method")
    layout = {}
    for season in SEASONS:
        if given := {key: table for key, table in tables.items() if season in table.values}:
            layout[season] = _record_season(scope.at(season), season, given, block)
    scope.dataset("profiles", layout, block.inputs(*tables))


def _record_season(scope: Scope, season: str, tables: dict[str, Profiles], block: UpperAir) -> dict[str, Any]:
    heights: set[float] = set()
    found = []
    for key, table in tables.items():
        profiles = table.values[season]
        for time in filter(profiles.__contains__, TIMES):
            heights.update(profiles[time])
            values = _record_profile(scope.at(key).at(time), profiles[time], UNITS[key], block.input(key))
            if key == "temperature" and len(values) > 1:
                _record_gradients(scope, time, profiles[time], values)
                found += _record_inversions(scope.at("inversions").at(time), time, profiles[time], values)
    directions = tables["wind"].directions.get(season, {}) if "wind" in tables else {}
    return {
        "heights_m": {step(height): height for height in sorted(heights | directions.keys())},
        "directions": {step(z): "calm" if d is None else POINTS[sector_of(d)] for z, d in directions.items()},
        "inversions": found,
    }


def _height(height_m: float) -> Text:
    return Text(f"高度{height_m:g}m", f"{height_m:g} m")


def _record_profile(scope: Scope, profile: Profile, unit: str, table: Input) -> dict[float, Value]:
    decimals = min(max(1, *map(decimals_in, profile.values())), MOST_DECIMALS)
    return {z: scope.add(step(z), value, unit, decimals, name=_height(z), uses=[table]) for z, value in profile.items()}


def _record_gradients(season: Scope, time: str, profile: Profile, values: dict[float, Value]) -> None:
    """A layer's gradient is named by its top."""

    def record(scope: Scope, key: str, name: Text, lower_m: float, upper_m: float, decimals: int) -> None:
        scope.add(
            key,
            gradient_c_100m(profile, lower_m, upper_m),
            "°C/100m",
            decimals,
            name=name,
            formula=f"100 × (T2 - T1) / ({upper_m:.12g} - {lower_m:.12g})",
            terms={"T1": values[lower_m], "T2": values[upper_m]},
        )

    for lower_m, upper_m in pairwise(profile):
        record(season.at("gradient").at(time), step(upper_m), _height(upper_m), lower_m, upper_m, 1)
    record(season.at("mean_gradient"), time, season.recorder.words[f"met.{time}"], min(profile), max(profile), 2)


def _record_inversions(scope: Scope, time: str, profile: Profile, values: dict[float, Value]) -> list[dict[str, str]]:
    """Numbered from the ground up."""
    found = []
    for number, inversion in enumerate(inversions(profile), 1):
        here, base, top = scope.at(str(number), Text.of(str(number))), inversion.base_m, inversion.top_m
        for key, height_m in (("base", base), ("top", top)):
            here.add(key, height_m, "m", decimals_in(height_m), uses=values.values())
        terms = {"T1": values[base], "T2": values[top]}
        here.add("rise", profile[top] - profile[base], "°C", 1, uses=(), small=True, formula="T2 - T1", terms=terms)
        found.append({"time": time, "number": str(number), "kind": inversion.kind.value})
    return found
