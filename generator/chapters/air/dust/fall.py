"""Dust fall at each place in each season, source by source."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.chapters.air.annual_means import OutsideSite
from generator.chapters.air.dust.schema import Dust, DustSource, WorkArea
from generator.chapters.air.dust.wind import RecordedWind, record_winds
from generator.chapters.air.long_term import add_sum
from generator.chapters.air.position import record_position
from generator.project.context import Context
from generator.project.parts import Point, Receptor
from generator.readers.subjects.machine_schedule import SHIFTS, Shift
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.air import dust as model
from models.air.pollutants import DUST_FALL, ambient_unit
from models.common.rounding import decimals_for, decimals_in
from models.geometry.outside import centre_of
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
    def __init__(self, context: Context, section: Scope, dust: Dust, background: Value | None) -> None:
        self.context, self.section, self.dust, self.background = context, section, dust, background
        section.cite("dust_season")
        # In order of id, so that nothing depends on the order of the lists.
        emitters = [self._emitter(source) for source in sorted(dust.sources, key=lambda source: source.id)]
        by_season = {season: [one for one in emitters if dust.works_in(one.source, season)] for season in Season}
        self.at_work = {season: own for season, own in by_season.items() if own}
        self.winds = {}
        for shift in SHIFTS:
            if seasons := [season for season in self.at_work if shift in self._shifts_in(season)]:
                self.winds[shift] = record_winds(context, section, dust, shift, seasons)

    def record(self) -> None:
        section, dust, context = self.section, self.dust, self.context
        predicted = [season for season in self.at_work if self._has_wind(season)]
        for season in self.at_work:
            if season not in predicted:
                section.find(Level.WARNING, "dust_no_wind", season=section.at(season.key).names[-1])
        places = dust.places(context)
        layout = {"places": sorted(place.id for place in places), "seasons": [season.key for season in self.at_work]}
        chosen = [*dust.inputs("points", "receptors", "areas", "routes"), context.project.input("receptors")]
        section.dataset("layout", layout, chosen, context.words["dust.layout"])
        for season in self.at_work if dust.maximum else ():
            self._record_maximum(season)
        for place in places:
            if isinstance(place, Receptor) and place.height_m != GROUND_LEVEL_M:
                what = context.words["dust.above_ground"].format(place=place.label, height=f"{place.height_m:g}")
                section.out_of_range("dust_season", what)
            for season in self.at_work:
                self._record_place(place, season, place.inputs("east_m", "north_m"))

    def _shifts_in(self, season: Season) -> set[Shift]:
        return {self.dust.shift_of(emitter.source) for emitter in self.at_work[season]}

    def _has_wind(self, season: Season) -> bool:
        return all(season in self.winds[shift] for shift in self._shifts_in(season))

    def _emitter(self, source: DustSource) -> DustEmitter:
        is_area, ground = isinstance(source, WorkArea), source.ground
        scope = self.section.at("areas" if is_area else "routes").at(source)
        scope.cite(source.METHOD)
        shape = source.inputs(source.SHAPE)
        if not is_area:
            scope.add("length", ground.area_m2 / model.STRIP_WIDTH_M, "m", 0, uses=shape)
        places = min(0, decimals_for(ground.area_m2, 3))
        area = scope.add("area", ground.area_m2, "m²", places, uses=shape) if is_area else None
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

    def _record_maximum(self, season: Season) -> None:
        """Of the machines alone: where a route leaves the site, the maximum of both would lie on the road."""
        site, areas = self.context.project.site, [emitter for emitter in self.at_work[season] if emitter.area]
        if not (site and areas and self._has_wind(season)):
            return
        peak = model.highest_fall([self._dusting(emitter, season) for emitter in areas], site.boundary)
        place = Point.model_construct(
            id="max", name=self.context.words[OutsideSite.term], east_m=peak.east_m, north_m=peak.north_m
        )
        found_by = [site.input("boundary"), *(given for emitter in areas for given in self._uses(emitter, season))]
        scope = self._record_place(place, season, found_by)
        record_position(scope, peak.seen_from(centre_of(site.boundary)), scope.recorder.values[f"{scope.id}.machines"])

    def _record_place(self, place: Point, season: Season, placed_by: Sequence[Source]) -> Scope:
        words, limits = self.context.words, self.context.limits(DUST_FALL, "season")
        scope = self.section.at("places").at(place).at(season.key)
        where = words["dust.place_in_season"].format(place=place.label, season=scope.names[-1])
        question = Question(words["monitoring.dust_fall"], words["dust.statistic"], where, UNIT, limits)
        if not self._has_wind(season):
            scope.cannot_compare("total", question, "dust_no_wind")
            return scope
        parts: dict[str, list[Value]] = {"machines": [], "vehicles": []}
        for emitter in self.at_work[season]:
            part = self._contribution(scope, place, season, emitter, placed_by)
            parts["machines" if emitter.area else "vehicles"].append(part)
        sums = [add_sum(scope, key, "C", values, DECIMALS) for key, values in parts.items() if values]
        total = add_sum(scope, "total", "C", sums, DECIMALS)
        scope.compare(total, question)
        if self.background:
            add_sum(scope, "with_background", "C", [total, self.background], DECIMALS)
        return scope

    def _contribution(
        self, scope: Scope, place: Point, season: Season, emitter: DustEmitter, placed_by: Sequence[Source]
    ) -> Value:
        source = emitter.source
        if source.ground.surrounds(place.position):
            what = self.context.words["dust.on_source"].format(place=place.label, source=source.label)
            self.section.out_of_range("dust_season", what)
        fall, uses = (
            float(self._dusting(emitter, season).at(place.position)),
            [*self._uses(emitter, season), *placed_by],
        )
        group, methods = scope.at("areas" if emitter.area else "routes"), ["dust_season", source.METHOD]
        return group.add(source.id, fall, UNIT, DECIMALS, name=source.label, small=True, methods=methods, uses=uses)

    def _wind(self, emitter: DustEmitter, season: Season) -> RecordedWind:
        return self.winds[self.dust.shift_of(emitter.source)][season]

    def _dusting(self, emitter: DustEmitter, season: Season) -> model.Dusting:
        source, wind = emitter.source, self._wind(emitter, season).wind
        count, days = source.count_in(season), self.dust.days_in(source, season)
        return model.Dusting(source.ground, wind, emitter.a.value, emitter.c.value, count, days)

    def _uses(self, emitter: DustEmitter, season: Season) -> list[Source]:
        source = emitter.source
        return [
            emitter.a,
            emitter.c,
            source.input(source.COUNT, season.key),
            self.dust.calendar_of(source).input("days_per_month", season.key),
            source.input(source.SHAPE),
            *(source.inputs("shift") if self.dust.is_by_shift else []),
            self._wind(emitter, season).dataset,
            *([emitter.area] if emitter.area else []),
        ]
