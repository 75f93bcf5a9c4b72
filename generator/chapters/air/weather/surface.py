"""What an hourly record shows: its wind roses, its statistics by month, and its likeness to other records."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from generator.project.block import Input
from generator.project.context import Context
from generator.project.weather import HourlyWind
from generator.results.recorder import Scope
from generator.results.records import Level
from models.common.arrays import FloatArray
from models.common.text import Text
from models.geometry.compass import POINTS
from models.weather import summary
from models.weather.frequency import speed_classes
from models.weather.hourly import HourlyWeather
from models.weather.periods import Season, day_of, season_of

LEAST_SHARE_OF_MONTH = 0.8


@dataclass(frozen=True)
class _Statistic:
    """`hours` is how many hours of observation stand behind it."""

    key: str
    number: float
    unit: str
    decimals: int
    hours: int
    also_from: Sequence[Input] = ()


def rose(wind_percent: FloatArray, calm_percent: float) -> dict[str, object]:
    """As a dataset holds it. `wind_percent` is indexed [speed class, sector]."""
    return {"percent": wind_percent.round(10).tolist(), "calm_percent": round(float(calm_percent), 10)}


def record_directions(scope: Scope, percents: FloatArray, uses: Sequence[Input]) -> None:
    """`percents` has north first and calm last."""
    for point, percent in zip((*POINTS, "calm"), percents, strict=True):
        name = scope.recorder.words.get(f"point.{point}")
        scope.at("direction").add(point, percent, "%", 1, name=name, methods=["speed_classes"], uses=uses)


class Surface:
    """Records one station. `borrowed` are the elements that it has from another."""

    def __init__(self, context: Context, scope: Scope, wind: HourlyWind, borrowed: Sequence[str] = ()) -> None:
        weather = context.project.weather
        assert weather
        self.scope, self.uses, self.place = scope, wind.hours_from, weather.place
        self.hours, self.classes = summary.on_whole_days(wind.weather), speed_classes(context.tables)
        self.solar_from = weather.inputs("latitude", "longitude")
        self.solar_from += weather.borrowed_from if "solar_radiation" in borrowed else []
        self.net_from = weather.borrowed_from if "net_radiation" in borrowed else []

    def record(self) -> None:
        scope, days = self.scope, day_of(self.hours.hour_ending)
        scope.dataset("period", {"first": str(days[0]), "last": str(days[-1])}, self.uses)
        counts = summary.count_winds(self.hours, self.classes)
        record_directions(scope, 100 * counts.by_direction / counts.hours, self.uses)
        self._record_period(scope, self.hours, self._statistics(self.hours))
        self._record_seasons(counts)

        months, sparse = days.astype("datetime64[M]"), {}
        for month in np.unique(months):
            hours = self.hours.where(months == month)
            statistics = list(self._statistics(hours))
            self._record_period(scope.at("monthly").at(str(month), Text.of(str(month))), hours, statistics)
            whole_h = ((month + 1).astype("datetime64[h]") - month.astype("datetime64[h]")).astype(int)
            sparse[str(month)] = [one.key for one in statistics if one.hours < LEAST_SHARE_OF_MONTH * whole_h]
        scope.dataset("sparse", sparse, [*self.uses, *self.solar_from, *self.net_from])

    def _record_seasons(self, whole: summary.WindCounts) -> None:
        periods = {"all": whole}
        for season in Season:
            hours = self.hours.where(season_of(self.hours.hour_ending) == season)
            if (counts := summary.count_winds(hours, self.classes)).hours:
                periods[season.key] = counts
                self._record_period(self.scope.at("seasons").at(season.key), hours, self._wind(hours))
        roses = {key: rose(100 * one.wind / one.hours, 100 * one.calm / one.hours) for key, one in periods.items()}
        self.scope.dataset("wind_roses", {"speed_classes": list(map(str, self.classes)), **roses}, self.uses)

    def _record_period(self, scope: Scope, hours: HourlyWeather, statistics: Iterable[_Statistic]) -> None:
        for one in statistics:
            scope.add(one.key, one.number, one.unit, one.decimals, uses=[*self.uses, *one.also_from])
        prevailing = summary.count_winds(hours, self.classes).prevailing
        scope.dataset("prevailing", {"points": [POINTS[sector] for sector in prevailing]}, self.uses)

    def _wind(self, hours: HourlyWeather) -> Iterator[_Statistic]:
        counts = summary.count_winds(hours, self.classes)
        yield _Statistic("wind_hours", counts.hours, "h", 0, counts.hours)
        if (speeds := _known(hours.speed_m_s)).size:
            yield _Statistic("mean_speed", speeds.mean(), "m/s", 1, speeds.size)
            yield _Statistic("max_speed", speeds.max(), "m/s", 1, speeds.size)
        if counts.hours:
            yield _Statistic("calm_share", 100 * counts.calm / counts.hours, "%", 1, counts.hours)
        for sector in counts.prevailing[:1]:
            yield _Statistic("prevailing_share", 100 * counts.by_direction[sector] / counts.hours, "%", 1, counts.hours)

    def _statistics(self, hours: HourlyWeather) -> Iterator[_Statistic]:
        yield from self._wind(hours)
        if (temperatures := _known(hours.temperature_c)).size:
            for key, number in (
                ("mean", temperatures.mean()),
                ("max", temperatures.max()),
                ("min", temperatures.min()),
            ):
                yield _Statistic(f"{key}_temperature", number, "°C", 1, temperatures.size)
        if (humidities := _known(hours.humidity_percent)).size:
            yield _Statistic("mean_humidity", humidities.mean(), "%", 0, humidities.size)
        solar = hours.solar_kw_m2
        if self.place:
            solar = summary.dark_at_night(hours.hour_ending, solar, self.place)
        for key, kw_m2, also_from in (
            ("daily_solar_radiation", solar, self.solar_from),
            ("daily_net_radiation", hours.net_radiation_kw_m2, self.net_from),
        ):
            if (totals := summary.daily_totals_mj_m2(kw_m2)).size:
                yield _Statistic(key, totals.mean(), "MJ/m²", 1, summary.HOURS_IN_DAY * totals.size, also_from)


def _known(values: FloatArray) -> FloatArray:
    return values[np.isfinite(values)]


def record_correlations(scope: Scope, winds: Sequence[HourlyWind]) -> None:
    """Each pair once, in order of id."""
    for a, b in combinations(sorted(winds, key=lambda wind: wind.id), 2):
        if found := summary.vector_correlation(a.weather, b.weather):
            pair, uses = scope.at("correlation").at(a.id, a.name).at(b.id, b.name), [*a.hours_from, *b.hours_from]
            pair.add("coefficient", found.coefficient, "", 3, uses=uses, methods=["vector_correlation"])
            pair.add("hours", found.hours, "h", 0, uses=uses)
        else:
            scope.find(Level.NOTE, "weather_no_shared_hours", first=a.name, second=b.name)
