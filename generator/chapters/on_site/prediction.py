"""Records what a set of sources gives on the site boundary, on a map and at dwellings."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import shapely

from generator.chapters.activity import expect
from generator.chapters.decibels import with_tenths
from generator.chapters.maps import map_content
from generator.chapters.on_site.schema import Dwelling, SiteActivity
from generator.project.block import Entry, Input
from generator.project.context import Context
from generator.project.parts import Point, Receptor
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.acoustics.areas import Band
from models.acoustics.field import BoundaryLevels, Levels, level_at_db, on_boundary, total_db, with_present_db
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict
from models.geometry.boundary import Boundary
from models.geometry.grid import Position
from models.geometry.maximum import Peak
from models.geometry.outside import centre_of

DECIMALS = 1
MAP_MARGIN = 0.06  # of the length of the boundary


@dataclass(frozen=True, eq=False)
class Emitter:
    """A source, with all that its level rests on alone and, in a plant, the time bands in which it runs."""

    entry: Entry
    uses: Sequence[Source]
    levels: Levels
    runs: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Field:
    """Sources that run together, in order of id."""

    emitters: Sequence[Emitter]
    methods: Sequence[str]
    shared: Sequence[Source]

    @property
    def uses(self) -> list[Source]:
        return [*self.shared, *(source for emitter in self.emitters for source in emitter.uses)]

    @property
    def sources(self) -> list[Levels]:
        return [emitter.levels for emitter in self.emitters]


@dataclass(frozen=True)
class Case:
    """A stage of the works or a time band, and what is asked of its level on the boundary."""

    key: str
    name: Text
    statistic: Text
    limits: list[Limit]
    is_stage: bool = False


@dataclass(frozen=True)
class Prediction:
    """`factor` is noise or vibration. Noise has a height, and may have fences and other obstacles."""

    context: Context
    section: Scope
    activity: SiteActivity
    factor: str
    height_m: float = 0.0
    fences: Sequence[Sequence[Position]] = ()
    is_screened: bool = False

    @cached_property
    def corners(self) -> list[Position]:
        assert self.context.project.site
        return self.context.project.site.boundary

    @cached_property
    def boundary(self) -> Boundary:
        return Boundary(self.corners, self.fences)

    @cached_property
    def dwellings(self) -> list[tuple[Dwelling, Point]]:
        return [(dwelling, dwelling.place(self.context.project.receptors)) for dwelling in self.activity.receptors]

    def word(self, key: str, **fields: object) -> Text:
        return self.context.words[f"on_site.{key}"].format(**fields)

    def expect_sources(self) -> None:
        has_present = any(dwelling.present_db for dwelling in self.activity.receptors)
        expect(self.section, self.activity, "levels_source", *(["present_source"] if has_present else []))

    def to_boundary_m(self, geometry: shapely.Geometry) -> float:
        return float(self.boundary.site.exterior.distance(geometry))

    def on_boundary(self, cases: Sequence[tuple[Case, Field]]) -> None:
        """Cases that share a field are worked out once, and have one map: the day's, if that is among them."""
        search = partial(on_boundary, height_m=self.height_m, boundary=self.boundary, is_screened=self.is_screened)
        found = {field: search(field.sources) for field in dict.fromkeys(field for _, field in cases)}
        for case, field in cases:
            self._record(case, field, found[field])
        for field, there in found.items():
            alike = [case for case, its in cases if its is field]
            self._map(field, alike, there.peak)

    def at_dwellings(
        self,
        case: Case,
        fields: Sequence[Field],
        limits: Callable[[Dwelling], list[Limit] | None],
        *,
        needs_present: bool,
    ) -> None:
        """Each takes the highest of the fields. `limits` gives None where no comparison is called for."""
        period: Band = "day" if case.is_stage or case.key == "day" else "night"
        for dwelling, place in self.dwellings:
            scope = self.section.at("receptors").at(case.key, case.name).at(place)
            value = self._contribution(scope, place, fields)
            present = dwelling.present_db.get(period)
            if present is not None:
                value = _total(scope, value, present, dwelling.input("present_db", period))
            if (applying := limits(dwelling)) is None:
                continue
            is_alone = present is None and not needs_present
            statistic = self.word("alone", statistic=case.statistic) if is_alone else case.statistic
            subject = self.word(f"{self.factor}.dwellings")
            question = Question(subject, statistic, self._place(case, place.label), "dB", applying)
            if not applying:
                scope.cannot_compare("total", question, "on_site_no_area")
            elif present is None and needs_present:
                scope.cannot_compare("total", question, "on_site_no_present")
            else:
                scope.compare(value, question, background=present)

    @property
    def _height(self) -> list[Input]:
        return self.activity.inputs("height_m") if self.height_m else []

    @property
    def _setting(self) -> list[Input]:
        return [Input("site.boundary"), *self._height]

    def _record(self, case: Case, field: Field, found: BoundaryLevels) -> None:
        scope = self.section.at("boundary").at(case.key, case.name)
        top, position = self._peak(scope.at("max"), field, found.peak)
        self._judge(scope, case, top, self.word("max"))
        for emitter, share in zip(field.emitters, found.shares_db, strict=True):
            of_source, uses = scope.at("max").at("sources").at(emitter.entry), [*position, *emitter.uses, *field.shared]
            of_source.add("level", share, "dB", DECIMALS, rated=True, methods=field.methods, uses=uses)
        for point in self.activity.boundary_points:
            level = level_at_db([field.sources], self.height_m, self.boundary.nearest(point.position))
            uses = [*point.inputs("east_m", "north_m"), *self._setting, *field.uses]
            value = scope.at(point).add("level", level, "dB", DECIMALS, rated=True, methods=field.methods, uses=uses)
            self._judge(scope, case, value, point.label)
        if found.outside:
            outside, _ = self._peak(scope.at("outside"), field, found.outside)
            self._note_if_higher_outside(case, top, outside)

    def _contribution(self, scope: Scope, place: Point, fields: Sequence[Field]) -> Value:
        height_m, height = self.height_m, self._height
        if height and isinstance(place, Receptor):
            height_m, height = place.height_m, place.inputs("height_m")
        level = level_at_db([field.sources for field in fields], height_m, place.position)
        uses = [*place.inputs("east_m", "north_m"), *height, *(source for field in fields for source in field.uses)]
        methods = [method for field in fields for method in field.methods]
        contribution = scope.add("contribution", level, "dB", DECIMALS, rated=True, methods=methods, uses=uses)
        return with_tenths(scope, contribution)

    def _peak(self, scope: Scope, field: Field, peak: Peak) -> tuple[Value, list[Value]]:
        add = partial(scope.add, methods=[*field.methods, "site_boundary"], uses=[*self._setting, *field.uses])
        east, north = add("east", peak.east_m, "m", 0), add("north", peak.north_m, "m", 0)
        bearing = peak.seen_from(centre_of(self.corners)).bearing_deg
        scope.add("bearing", bearing, "°", 0, uses=[east, north, Input("site.boundary")])
        return add("level", peak.value, "dB", DECIMALS, rated=True), [east, north]

    def _place(self, case: Case, place: Text) -> Text:
        return self.word("in_stage", place=place, stage=case.name) if case.is_stage else place

    def _judge(self, scope: Scope, case: Case, level: Value, place: Text) -> None:
        subject = self.word(f"{self.factor}.boundary")
        question = Question(subject, case.statistic, self._place(case, place), "dB", case.limits)
        if case.limits or case.is_stage:
            scope.compare(level, question)
        else:
            scope.cannot_compare(level.id.removeprefix(f"{scope.id}."), question, "on_site_no_limits")

    def _note_if_higher_outside(self, case: Case, top: Value, outside: Value) -> None:
        for limit in case.limits:
            if (limit.verdict(top.value), limit.verdict(outside.value)) == (Verdict.MET, Verdict.EXCEEDED):
                self.section.find(Level.WARNING, "on_site_outside", case=case.name, top=outside, limit=limit.figure)

    def _map(self, field: Field, cases: Sequence[Case], peak: Peak) -> None:
        area, first = self.activity.map, next((case for case in cases if case.key == "day"), cases[0])
        reach = self.boundary.site.buffer(MAP_MARGIN * self.boundary.site.length).bounds
        grid = area.grid(self.corners, [reach[:2], reach[2:]])
        if not grid.holds(peak.east_m, peak.north_m):
            self.section.find(Level.WARNING, "maximum_off_map", key=area.input("half_width_m").path)
        levels = grid.sample(partial(total_db, field.sources, self.height_m))
        content = map_content(grid, levels, "dB") | {"cases": [case.key for case in cases]}
        uses = [area.input(), *self._setting, *field.uses]
        self.section.at("boundary").at(first.key, first.name).dataset("map", content, uses)


def _total(scope: Scope, contribution: Value, present_db: float, given: Input) -> Value:
    present = scope.add("present", present_db, "dB", None, formula="L", terms={"L": given})
    level, increase = with_present_db(contribution.value, present_db)
    formula, terms = "10 × log10(10^(Lc/10) + 10^(Lp/10))", {"Lc": contribution, "Lp": present}
    total = scope.add("total", level, "dB", DECIMALS, rated=True, methods=["site_sum"], formula=formula, terms=terms)
    with_tenths(scope, total)
    scope.add("increase", increase, "dB", DECIMALS, formula="L - Lp", terms={"L": total, "Lp": present})
    return total
