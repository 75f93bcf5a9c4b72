"""Dust fall at each place in each season, source by source."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generator.chapters.air.dust.schema import Dust, DustSource, WorkArea
from generator.chapters.air.dust.wind import RecordedWind, record_winds
from generator.chapters.air.long_term import add_sum
from generator.project.context import Context
from generator.project.parts import Point, Receptor
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.air import dust as model
from models.air.pollutants import DUST_FALL, ambient_unit
from models.common.rounding import decimals_in
from models.site.receptor_height import GROUND_LEVEL_M
from models.weather.periods import Season

UNIT, DECIMALS = ambient_unit(DUST_FALL), 2


@dataclass(frozen=True)
class DustEmitter:
    """A source with its recorded coefficients. `area` is that of a work area, over which its units are spread."""

    source: DustSource
    a: Value
    c: Value
    area: Value | None


class DustFall:
    def __init__(self, context: Context, section: Scope, dust: Dust) -> None:
        self.context, self.section, self.dust = context, section, dust
        self.seasons = [season for season in Season if any(dust.works_in(one, season) for one in dust.sources)]

    def record(self) -> None:
        section, dust = self.section, self.dust
        section.cite("dust_season")
        # In order of id, so that nothing depends on the order of the lists.
        emitters = [self._emitter(source) for source in sorted(dust.sources, key=lambda source: source.id)]
        winds = record_winds(self.context, section, dust, self.seasons)
        for season in self.seasons:
            if season not in winds:
                section.find(Level.WARNING, "dust_no_wind", season=section.at(season.key).names[-1])
        places = dust.places(self.context)
        layout = {"places": sorted(place.id for place in places), "seasons": [season.key for season in self.seasons]}
        chosen = [*dust.inputs("points", "receptors", "areas", "routes"), self.context.project.input("receptors")]
        section.dataset("layout", layout, chosen, self.context.words["dust.layout"])
        for place in places:
            self._check_range(place, emitters)
            self._record_place(place, emitters, winds)

    def _emitter(self, source: DustSource) -> DustEmitter:
        is_area, ground = isinstance(source, WorkArea), source.ground
        scope = self.section.at("areas" if is_area else "routes").at(source)
        scope.cite(source.METHOD)
        shape = source.inputs(source.SHAPE)
        if not is_area:
            scope.add("length", ground.area_m2 / model.STRIP_WIDTH_M, "m", 0, uses=shape)
        area = scope.add("area", ground.area_m2, "m²", 0, uses=shape) if is_area else None
        a = self._coefficient(scope, source, "a", "t/km²/day" if is_area else "t/km²/m²")
        return DustEmitter(source, a, self._coefficient(scope, source, "c", ""), area)

    def _coefficient(self, scope: Scope, source: DustSource, key: str, unit: str) -> Value:
        if own := source.coefficients:
            number, methods, uses = getattr(own, key), [], own.inputs(key)
        else:
            number = self.context.tables[source.TABLE].number(key, **{source.KIND: getattr(source, source.KIND)})
            methods, uses = [source.TABLE], source.inputs(source.KIND)
        decimals = max(decimals_in(number), 1) if key == "c" else None
        return scope.add(key, number, unit, decimals, methods=methods, uses=uses)

    def _check_range(self, place: Point, emitters: Sequence[DustEmitter]) -> None:
        words = self.context.words
        if isinstance(place, Receptor) and place.height_m != GROUND_LEVEL_M:
            what = words["dust.above_ground"].format(place=place.label, height=f"{place.height_m:g}")
            self.section.out_of_range("dust_season", what)
        for emitter in emitters:
            if emitter.source.ground.surrounds(place.position):
                what = words["dust.on_source"].format(place=place.label, source=emitter.source.label)
                self.section.out_of_range("dust_season", what)

    def _record_place(
        self, place: Point, emitters: Sequence[DustEmitter], winds: Mapping[Season, RecordedWind]
    ) -> None:
        words, limits = self.context.words, self.context.limits(DUST_FALL, "season")
        for season in self.seasons:
            scope = self.section.at("places").at(place).at(season.key)
            where = words["dust.place_in_season"].format(place=place.label, season=scope.names[-1])
            question = Question(words["monitoring.dust_fall"], words["dust.statistic"], where, UNIT, limits)
            if season not in winds:
                scope.cannot_compare("total", question, "dust_no_wind")
                continue
            parts: dict[str, list[Value]] = {"machines": [], "vehicles": []}
            for emitter in emitters:
                if self.dust.works_in(emitter.source, season):
                    part = self._contribution(scope, place, season, emitter, winds[season])
                    parts["machines" if emitter.area else "vehicles"].append(part)
            sums = [add_sum(scope, key, "C", values, DECIMALS) for key, values in parts.items() if values]
            scope.compare(add_sum(scope, "total", "C", sums, DECIMALS), question)

    def _contribution(
        self, scope: Scope, place: Point, season: Season, emitter: DustEmitter, wind: RecordedWind
    ) -> Value:
        source, dust = emitter.source, self.dust
        count, days = source.count_in(season), dust.days_in(source, season)
        fall = source.ground.dust_fall(place.position, wind.wind, emitter.a.value, emitter.c.value, count, days)
        uses: list[Source] = [
            emitter.a,
            emitter.c,
            source.input(source.COUNT, season.key),
            dust.calendar_of(source).input("days_per_month", season.key),
            source.input(source.SHAPE),
            *place.inputs("east_m", "north_m"),
            wind.dataset,
            *([emitter.area] if emitter.area else []),
        ]
        group, methods = scope.at("areas" if emitter.area else "routes"), ["dust_season", source.METHOD]
        return group.add(source.id, fall, UNIT, DECIMALS, name=source.label, small=True, methods=methods, uses=uses)
