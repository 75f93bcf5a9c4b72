"""The abnormal-year test, by direction and by speed class."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from generator.chapters.activity import expect
from generator.chapters.air.weather.direction_steps import note_uneven_steps
from generator.project.block import Input
from generator.project.context import Context
from generator.project.weather import hourly_wind
from generator.project.weather.abnormal_year import AbnormalYear, CountTables
from generator.readers.machinery.text import fold
from generator.readers.subjects.joint_frequency import CALM_CLASS
from generator.readers.subjects.labels import DIRECTIONS
from generator.readers.subjects.yearly_counts import YearlyCounts
from generator.results.recorder import Scope, step
from generator.results.records import Dataset, Level, Value
from models.common.arrays import FloatArray
from models.common.text import Text
from models.weather import abnormal_year as model
from models.weather.abnormal_year import LEAST_COVERAGE, LEVELS_PERCENT, RejectionTest, Year
from models.weather.classes import SpeedClass
from models.weather.frequency import speed_classes
from models.weather.hourly import HourlyWeather
from models.weather.periods import day_of, fiscal_year_of
from models.weather.summary import HOURS_IN_DAY, count_winds

METHODS = ("abnormal_year",)
FEW_YEARS = 4  # under half of the customary ten
MOST_UNEVEN_TOTALS = 1.02


@dataclass(frozen=True)
class Sample:
    """The counts of each class in the tested year and in the earlier ones, or the `obstacle` to a test."""

    classes: Sequence[str | SpeedClass]
    tested_year: int
    tested: FloatArray
    uses: Sequence[Input]
    earlier: dict[int, FloatArray] = field(default_factory=dict)
    left_out: Sequence[int] = ()
    obstacle: str | None = None


def record_abnormal_year(context: Context, weather: Scope, block: AbnormalYear) -> None:
    scope, data = weather.at("abnormal_year"), context.read(block)
    if isinstance(data, CountTables):
        expect(scope, block, "station")
        samples = _of_tables(context, scope, block, data)
    else:
        note_uneven_steps(scope, data, block.input("hourly"))
        samples = _of_hours(context, scope, block, data)
    for by, sample in samples.items():
        _Test(scope.at(by), by, sample, block).record()


def _of_hours(context: Context, scope: Scope, block: AbnormalYear, past: HourlyWeather) -> dict[str, Sample]:
    """Each earlier year is scaled to the valid hours of the tested one, which evens out gaps and leap days."""
    wind, classes = hourly_wind(context, block.weather_station), speed_classes(context.tables)
    year = Year.starting(day_of(wind.weather.hour_ending)[0])
    tested = count_winds(year.of(wind.weather), classes)
    obstacle = None
    if count_winds(wind.weather, classes).hours > tested.hours + HOURS_IN_DAY:
        obstacle = "over_a_year"
    elif tested.hours < LEAST_COVERAGE * year.hours:
        obstacle = "incomplete"
    if day_of(past.hour_ending)[-1] >= year.first_day:
        scope.find(Level.NOTE, "abnormal_year_overlap")
    if past.station and wind.weather.station and fold(past.station) != fold(wind.weather.station):
        scope.find(Level.WARNING, "abnormal_year_other_station", tested=wind.weather.station, earlier=past.station)

    counted = {one: count_winds(one.of(past), classes) for one in model.years_before(year, past.hour_ending)}
    kept = {one.number: counts for one, counts in counted.items() if counts.hours >= LEAST_COVERAGE * one.hours}
    left_out = [one.number for one in counted if one.number not in kept]
    uses = [*wind.hours_from, *block.inputs("hourly", "weather_station")]
    scope.dataset("period", {"first": str(year.first_day), "last": str(year.end_day - np.timedelta64(1, "D"))}, uses)

    def sample(names: Sequence[str | SpeedClass], by: str) -> Sample:
        earlier = {number: getattr(one, by) * tested.hours / one.hours for number, one in kept.items()}
        return Sample(names, year.number, getattr(tested, by), uses, earlier, left_out, obstacle)

    return {"direction": sample(DIRECTIONS, "by_direction"), "speed": sample((CALM_CLASS, *classes), "by_speed")}


def _of_tables(context: Context, scope: Scope, block: AbnormalYear, tables: CountTables) -> dict[str, Sample]:
    """Counts are taken as printed. A year is incomplete if its total falls well short of the fullest year's."""
    assert context.project.weather
    year, record = tables.tested_year, context.read(context.project.weather).record
    if record and year not in fiscal_year_of(record.hour_ending):
        scope.find(Level.WARNING, "abnormal_year_other_year", year=str(year))

    def sample(by: str, table: YearlyCounts[str] | YearlyCounts[SpeedClass]) -> Sample:
        totals = {number: int(counts.sum()) for number, counts in table.counts.items() if number <= year}
        full = {n: total for n, total in totals.items() if total and total >= LEAST_COVERAGE * max(totals.values())}
        if full and (most := max(full.values())) > MOST_UNEVEN_TOTALS * (least := min(full.values())):
            name = context.words[f"met.{by}"]
            scope.find(Level.WARNING, "abnormal_year_uneven", by=name, least=f"{least:,}", most=f"{most:,}")
        return Sample(
            table.classes,
            year,
            table.counts[year].astype(float),
            block.inputs(f"{by}_counts", "tested_year"),
            earlier={number: table.counts[number].astype(float) for number in full if number < year},
            left_out=[number for number in totals if number not in full and number < year],
            obstacle=None if year in full else "incomplete",
        )

    given = (("direction", tables.direction), ("speed", tables.speed))
    return {by: sample(by, table) for by, table in given if table}


class _Test:
    def __init__(self, scope: Scope, by: str, sample: Sample, block: AbnormalYear) -> None:
        self.scope, self.sample, self.block, self.words = scope, sample, block, scope.recorder.words
        self.by = self.words[f"met.{by}"]
        self.names = dict(map(self._key_and_name, sample.classes))

    def record(self) -> None:
        scope, sample, years = self.scope, self.sample, len(self.sample.earlier)
        if obstacle := sample.obstacle or ("too_few_years" if years < model.LEAST_YEARS else None):
            reason = self.words[f"met.untested.{obstacle}"]
            scope.find(Level.WARNING, "abnormal_year_untested", by=self.by, reason=reason)
            scope.dataset("test_outcome", {"untested": obstacle}, sample.uses)
            return
        if sample.left_out:
            scope.find(Level.NOTE, "abnormal_year_left_out", years=_listed(Text.of(str(n)) for n in sample.left_out))
        if years <= FEW_YEARS:
            scope.find(Level.WARNING, "abnormal_year_few", count=years)

        by_class = dict(zip(self.names, np.array(list(sample.earlier.values())).T, strict=True))
        content = {
            "tested_year": sample.tested_year,
            "years": list(sample.earlier),
            "left_out": list(sample.left_out),
            "names": {key: vars(name) for key, name in self.names.items()},
            "counts": {key: counts.round(10).tolist() for key, counts in by_class.items()},
        }
        table = scope.dataset("yearly_counts", content, sample.uses)
        n = scope.add("earlier_years", years, "", 0, uses=[table])
        critical = {
            level: self._add_at_level(scope, "critical", level, model.critical_f(years, level), 2, [n])
            for level in LEVELS_PERCENT
        }
        tests = {
            key: RejectionTest(float(tested), counts, self.block.divisor)
            for (key, counts), tested in zip(by_class.items(), sample.tested, strict=True)
        }
        for key, test in tests.items():
            self._record_class(scope.at(key, self.names[key]), test, table, n, critical)
        self._conclude(tests, table)

    def _record_class(
        self, scope: Scope, test: RejectionTest, table: Dataset, n: Value, critical: dict[float, Value]
    ) -> None:
        divisor = self.block.input("divisor")
        tested, mean = (
            scope.add("tested", test.tested, "", 0, uses=[table]),
            scope.add("mean", test.mean, "", 1, uses=[table]),
        )
        deviation = scope.add("deviation", test.deviation, "", 1, uses=[table, divisor], methods=METHODS)
        if not test.is_possible:
            return
        terms = {"n": n, "X0": tested, "Xm": mean, "S": deviation}
        formula = "(n - 1) / (n + 1) × (X0 - Xm)^2 / S^2"
        scope.add("f0", test.f0, "", 2, uses=(), methods=METHODS, formula=formula, terms=terms)
        other = replace(test, divisor=test.divisor.other)
        scope.add("f0_other_divisor", other.f0, "", 2, uses=[table, divisor], methods=METHODS)
        for level, f in critical.items():
            for key, limit in zip(("lower", "upper"), test.limits(level), strict=True):
                self._add_at_level(scope, key, level, limit, 1, [mean, deviation, n, f])

    def _conclude(self, tests: dict[str, RejectionTest], table: Dataset) -> None:
        chosen = self.block.level_percent
        untestable = [key for key, test in tests.items() if not test.is_possible]
        rejected = {
            level: [key for key, test in tests.items() if test.is_possible and test.rejects(level)]
            for level in LEVELS_PERCENT
        }
        outcome = {
            "levels": {step(level): f"{level:g}" for level in LEVELS_PERCENT},
            "level": step(chosen),
            "rejected": {step(level): keys for level, keys in rejected.items()},
            "untestable": untestable,
            "highest": max((key for key in tests if key not in untestable), key=lambda k: tests[k].f0, default=None),
        }
        self.scope.dataset("test_outcome", outcome, [table, *self.block.inputs("divisor", "level_percent")])
        if untestable:
            self.scope.find(Level.NOTE, "abnormal_year_no_spread", by=self.by, classes=self._listed(untestable))
        # A rejection only at a laxer level than the project's is worth a note.
        level = chosen if rejected[chosen] else max(LEVELS_PERCENT)
        if keys := rejected[level]:
            gravity = Level.WARNING if level == chosen else Level.NOTE
            self.scope.find(gravity, "abnormal_year", by=self.by, classes=self._listed(keys), percent=f"{level:g}")

    def _add_at_level(
        self, scope: Scope, key: str, level: float, number: float, decimals: int, uses: Sequence[Value]
    ) -> Value:
        name = self.words["met.level"].format(level=f"{level:g}")
        return scope.at(key).add(step(level), number, "", decimals, name=name, methods=METHODS, uses=uses)

    def _key_and_name(self, one: str | SpeedClass) -> tuple[str, Text]:
        if isinstance(one, str):
            return one, self.words.get(f"point.{one}", self.words["calm"])
        if one.low_m_s == 0:
            return "calm", self.words["calm"]
        return step(one.low_m_s), Text(str(one).replace("-", "～"), str(one).replace("-", "–"))

    def _listed(self, keys: Iterable[str]) -> Text:
        return _listed(self.names[key] for key in keys)


def _listed(names: Iterable[Text]) -> Text:
    return Text.join(names, "、", ", ")
