"""Records what a set of sources gives on the site boundary, on a map and at dwellings."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import shapely

from generator.chapters.activity import expect
from generator.chapters.decibels import with_tenths
from generator.chapters.maps import map_content
from generator.chapters.on_site.schema import FACTORY_BANDS, Dwelling, FactoryLimits, SiteActivity, Stage
from generator.project.block import Entry, Input
from generator.project.context import Context
from generator.project.parts import Point, Receptor
from generator.results.recorder import Question, Scope, Source
from generator.results.records import Level, Value
from models.acoustics.areas import JUDGED_ALONE, Band
from models.acoustics.field import BoundaryLevels, Levels, level_at_db, on_boundary, total_db, with_present_db
from models.common.text import Text
from models.evaluation.limits import Limit, Verdict
from models.geometry.boundary import Boundary
from models.geometry.grid import Position
from models.geometry.maximum import Peak
from models.geometry.outside import centre_of

DECIMALS = 1
RANGES = "factory_ranges"
SURVEYED = {"noise": "LAeq", "vibration": "L10"}
MAP_MARGIN = 0.06  # of the length of the boundary


@dataclass(frozen=True, eq=False)
class SiteEmitter:
    """A source, with all that its level rests on alone and, in a plant, the time bands in which it runs."""

    entry: Entry
    uses: Sequence[Source]
    levels: Levels
    runs: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Field:
    """Sources that run together, in order of id. Noise may be screened, by fences and by buildings."""

    emitters: Sequence[SiteEmitter]
    methods: Sequence[str]
    shared: Sequence[Source]
    fences: Sequence[Sequence[Position]] = ()
    is_screened: bool = False

    @property
    def uses(self) -> list[Source]:
        return [*self.shared, *(source for emitter in self.emitters for source in emitter.uses)]

    @property
    def sources(self) -> list[Levels]:
        return [emitter.levels for emitter in self.emitters]


@dataclass(frozen=True)
class Case:
    """A stage of the works or a time band, and what is asked of its level on the boundary.

    A stage has a `short_name`, which follows the name of a place.
    """

    key: str
    name: Text
    statistic: Text
    limits: list[Limit]
    short_name: Text | None = None

    @property
    def is_stage(self) -> bool:
        return self.short_name is not None


class Prediction:
    """`factor` is noise or vibration. Noise has a height."""

    def __init__(self, context: Context, section: Scope, activity: SiteActivity, factor: str) -> None:
        assert context.project.site
        self.context, self.section, self.activity, self.factor = context, section.worded("on_site"), activity, factor
        self.corners, self.site = context.project.site.boundary, Boundary(context.project.site.boundary).site
        self.height_m, self._height = getattr(activity, "height_m", 0.0), activity.inputs(*activity.RECEPTOR_HEIGHTS)
        self._setting = [Input("site.boundary"), *self._height]
        self.dwellings = [(dwelling, dwelling.place(context.project.receptors)) for dwelling in activity.receptors]
        has_present = any(dwelling.present_db for dwelling in activity.receptors)
        expect(section, activity, "levels_source", *(["present_source"] if has_present else []))

    def word(self, key: str, **fields: object) -> Text:
        return self.context.words[f"on_site.{key}"].format(**fields)

    def to_boundary_m(self, geometry: shapely.Geometry) -> float:
        return float(self.site.exterior.distance(geometry))

    def stage_case(self, stage: Stage, statistic: str) -> Case:
        limits = self.context.limits(f"construction_{self.factor}", "boundary")
        short_name = self.word("month", month=stage.month) if stage.month else stage.label
        return Case(stage.id, stage.label, self.word(statistic, band=self.word("band.day")), limits, short_name)

    def band_case(self, band: str, statistic: str, limits: FactoryLimits | None = None) -> Case:
        name = self.word(f"band.{band}")
        return Case(band, name, self.word(statistic, band=name), [self._limit(limits, band)] if limits else [])

    def by_band(self, limits: FactoryLimits | None, plant: Field) -> dict[str, Field]:
        """Records the boundary in each band in which anything runs. Bands with the same sources share a field."""
        running = {band: tuple(it for it in plant.emitters if band in it.runs) for band in FACTORY_BANDS}
        states = {emitters: replace(plant, emitters=emitters) for emitters in running.values()}
        fields: dict[str, Field] = {band: states[emitters] for band, emitters in running.items() if emitters}
        self.on_boundary([(self.band_case(band, f"{self.factor}.by_band", limits), fields[band]) for band in fields])
        return fields

    def on_boundary(self, cases: Sequence[tuple[Case, Field]]) -> None:
        """Cases that share a field are worked out once, and have one map: the day's, if that is among them."""
        found = {field: self._search(field) for field in dict.fromkeys(field for _, field in cases)}
        for case, field in cases:
            self._record(case, field, found[field])
        for field, there in found.items():
            self._map(field, [case for case, its in cases if its is field], there.peak)

    def at_dwellings(self, case: Case, fields: Sequence[Field]) -> None:
        """Each takes the highest of the fields. Noise is judged only together with the present level."""
        period: Band = "day" if case.is_stage or case.key == "day" else "night"
        for dwelling, place in self.dwellings:
            scope = self.section.at("receptors").at(case.key, case.name).at(place)
            value = self._contribution(scope, place, fields)
            if present := self._present(scope, dwelling, period):
                value = _total(scope, value, present)
            if (limits := dwelling.limits(self.context, period)) is None:
                continue
            is_alone = present is None and self.factor in JUDGED_ALONE
            statistic = self.word("alone", statistic=case.statistic) if is_alone else case.statistic
            subject = self.word(f"{self.factor}.dwellings")
            question = Question(subject, statistic, self._place(case, place.label), "dB", limits)
            if not limits:
                scope.cannot_compare("total", question, "on_site_no_area")
            elif present is None and not is_alone:
                scope.cannot_compare("total", question, "on_site_no_present")
            else:
                scope.compare(value, question, background=present.value if present else None)

    def _present(self, scope: Scope, dwelling: Dwelling, period: Band) -> Value | None:
        if (typed := dwelling.present_db.get(period)) is not None:
            return scope.add(
                "present", typed, "dB", None, formula="L", terms={"L": dwelling.input("present_db", period)}
            )
        surveyed = f"{self.factor}.survey.points.{dwelling.surveyed_at}.{SURVEYED[self.factor]}.{period}"
        if not (level := scope.recorder.values.get(surveyed)):
            return None
        add = partial(scope.add, formula="L", terms={"L": level}, uses=[dwelling.input("surveyed_at")])
        if level.below_detection:
            return add("present", level.value, "dB", None, below_detection=True)
        return with_tenths(scope, add("present", level.value, "dB", DECIMALS, rated=True))

    def _limit(self, limits: FactoryLimits, band: str) -> Limit:
        figure, name = limits.bands[band].limit_db, self.word(f"band.{band}")
        if limits.zone:
            self.section.cite(RANGES)
            row = {"factor": self.factor, "zone": f"zone_{limits.zone}", "band": band}
            low, high = (self.context.tables[RANGES].number(end, **row) for end in ("lowest_db", "highest_db"))
            if not low <= figure <= high:
                level, code = (Level.WARNING, "on_site_looser") if figure > high else (Level.NOTE, "on_site_stricter")
                key = limits.input(band, "limit_db").path
                self.section.find(level, code, key=key, figure=figure, zone=limits.zone, low=low, high=high)
        limit = Limit(
            id="regulation",
            subject=f"factory_{self.factor}",
            statistic=band,
            name=limits.name or self.word("regulation"),
            figure=str(figure),
            unit="dB",
            wording=self.word("in_zone" if limits.zone else "in_band", zone=limits.zone, band=name, figure=figure),
            source=limits.source,
        )
        return self.context.as_judged(limit.as_supplied())

    def _search(self, field: Field) -> BoundaryLevels:
        boundary, named = Boundary(self.corners, field.fences), [it.position for it in self.activity.boundary_points]
        return on_boundary(field.sources, self.height_m, boundary, named, is_screened=field.is_screened)

    def _record(self, case: Case, field: Field, found: BoundaryLevels) -> None:
        scope = self.section.at("boundary").at(case.key, case.name)
        top, position = self._peak(scope.at("max"), field, found.peak)
        self._judge(scope, case, top, self.word("max_in_stage" if case.is_stage else "max"))
        for emitter, share in zip(field.emitters, found.shares_db, strict=True):
            of_source, uses = scope.at("max").at("sources").at(emitter.entry), [*position, *emitter.uses, *field.shared]
            of_source.add("level", share, "dB", DECIMALS, rated=True, methods=field.methods, uses=uses)
            if isinstance(source := emitter.entry, Point):
                distance_m = math.dist(source.position, (found.peak.east_m, found.peak.north_m))
                of_source.add("distance", distance_m, "m", 0, uses=[*position, *source.inputs("east_m", "north_m")])
        for point, level in zip(self.activity.boundary_points, found.named_db, strict=True):
            uses = [*point.inputs("east_m", "north_m"), *self._setting, *field.uses]
            value = scope.at(point).add("level", level, "dB", DECIMALS, rated=True, methods=field.methods, uses=uses)
            self._judge(scope, case, value, point.label)
        if found.outside:
            outside, position = self._peak(scope.at("outside"), field, found.outside)
            distance_m = self.to_boundary_m(shapely.Point(found.outside.east_m, found.outside.north_m))
            scope.at("outside").add("distance", distance_m, "m", 0, uses=[*position, Input("site.boundary")])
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
        return self.word("in_stage", place=place, stage=case.short_name) if case.is_stage else place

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
        reach = self.site.buffer(MAP_MARGIN * self.site.length).bounds
        grid = area.grid(self.corners, [reach[:2], reach[2:]])
        area.note_if_off(self.section, grid, peak)
        levels = grid.sample(partial(total_db, field.sources, self.height_m))
        content = map_content(grid, levels, "dB") | {"cases": [case.key for case in cases]}
        uses = [area.input(), *self._setting, *field.uses]
        self.section.at("boundary").at(first.key, first.name).dataset("map", content, uses)


def _total(scope: Scope, contribution: Value, present: Value) -> Value:
    level, increase = with_present_db(contribution.value, present.value)
    formula, terms = "10 × log10(10^(Lc/10) + 10^(Lp/10))", {"Lc": contribution, "Lp": present}
    total = scope.add("total", level, "dB", DECIMALS, rated=True, methods=["site_sum"], formula=formula, terms=terms)
    with_tenths(scope, total)
    scope.add("increase", increase, "dB", DECIMALS, formula="L - Lp", terms={"L": total, "Lp": present})
    return total
